/* if and switch */
#include "gen/java/statements.h"

enum { MOST_CASES = 7 };

/* Leaves out the braces around a simple statement now and then. */
static const Node *unbraced(Writer *g, const Node *block)
{
    if (block->sequence.count != 1 || !odds(g, 40))
        return block;
    NodeKind kind = block->sequence.items[0]->kind;
    if (kind != STMT_EVALUATE && (kind < JAVA_BREAK || kind > JAVA_THROW))
        return block;
    g->nodes--;
    return block->sequence.items[0];
}

void emit_if(Writer *g, Statements *out, uint32_t size)
{
    Body *body = g->body;
    bool has_else = odds(g, body->pending ? 85 : 45);
    size = has_else ? size / 2 : size;
    Condition condition = random_condition(g, pcg_between(g->pcg, 1, 6));
    start_path(g, condition.if_true);
    const Node *then = unbraced(g, random_block(g, size * 3 / 4, 25));
    FlowFacts after_then = body->flow;
    start_path(g, condition.if_false);
    const Node *otherwise = NULL;
    if (has_else && size > 10 && odds(g, 15)) {
        Statements chain = {0};
        emit_if(g, &chain, size);
        otherwise = chain.items[0];
    } else if (has_else) {
        otherwise = unbraced(g, random_block(g, size * 3 / 4, after_then.alive ? 15 : 3));
    }
    join_path(g, after_then.alive, after_then.assigned);
    emit(g, out, if_node(g, condition.e.node, then, otherwise));
}

/* In a loop it mostly holds in one round only. */
static Condition random_guard(Writer *g)
{
    Set counters = g->body->indices;
    if (!counters || odds(g, 40))
        return random_condition(g, pcg_between(g->pcg, 1, 4));
    Expr counter = local_expr(g, one_of(g, counters));
    const Node *test = binary_node(g, OP_EQUAL, counter.node, int_node(g, odds(g, 50)));
    return (Condition){varying(test, J_BOOLEAN), assigned_locals(g), assigned_locals(g)};
}

void emit_guarded(Writer *g, Statements *out, void (*emit_then)(Writer *, Statements *))
{
    Body *body = g->body;
    Condition condition = random_guard(g);
    Statements then = {0};
    start_path(g, condition.if_true);
    emit_ending(g, &then, body->local_count, 0);
    emit_then(g, &then);
    join_path(g, true, condition.if_false);
    const Node *block = unbraced(g, block_node(g, listed(&then)));
    emit(g, out, if_node(g, condition.e.node, block, NULL));
}

/* final T x; if (c) x = a; else x = b; */
void emit_blank_final(Writer *g, Statements *out, uint32_t size)
{
    Body *body = g->body;
    Need need = solid(random_type(g->plan, g->pcg, g->plan->inhabited));
    uint32_t local = add_java_local(g, need, false);
    Node *declaration = binding_node(g, JAVA_LOCAL, local, NULL);
    declaration->scope.is_final = true;
    emit(g, out, declaration);
    Condition condition = random_condition(g, 3);
    const Node *arms[2];
    for (int i = 0; i < 2; i++) {
        start_path(g, i == 0 ? condition.if_true : condition.if_false);
        const Node *value = random_assigned(g, need, size / 8).node;
        arms[i] = evaluate_node(g, assign_node(g, local_expr(g, local).node, value));
    }
    start_path(g, (condition.if_true & condition.if_false) | set_of(local));
    body->unshown |= set_of(local);
    emit(g, out, if_node(g, condition.e.node, arms[0], arms[1]));
}

/* Labels are drawn from a few values, and selectors mostly take one of those. */
static Expr case_value(Writer *g, Type type, uint32_t which)
{
    static const int8_t numbers[MOST_CASES + 1] = {0, 1, 2, 3, -1, 5, INT8_MAX, INT8_MIN};
    if (type == J_STRING)
        return string_of(g, g->java->texts[which]);
    if (type == J_CHAR)
        return literal_of(g, odds(g, 80) ? J_CHAR : J_INT, 'a' + which);
    for (Set rest = locals_among(g, set_of(J_INT)) & assigned_locals(g); rest;) {
        uint32_t local = set_take(&rest);
        const Node *constant = g->body->locals[local].constant;
        if (constant && constant->literal.bits == numbers[which])
            return local_expr(g, local);
    }
    if (wants(g, TOPIC_CONSTANTS, 20))
        return computed(
            binary_node(g, OP_SUBTRACT, int_node(g, numbers[which] + 1), int_node(g, 1)), J_INT,
            false);
    return literal_of(g, J_INT, numbers[which]);
}

static Expr random_selector(Writer *g)
{
    if (wants(g, TOPIC_STRINGS, 65)) {
        Expr e = random_receiver(g, J_STRING, 1);
        return odds(g, 40) ? copy_of_string(g, e) : e;
    }
    if (g->body->indices && odds(g, 70))
        return local_expr(g, one_of(g, g->body->indices));
    if (wants(g, TOPIC_NARROW_TYPES, 40))
        return random_expr(g, solid(pcg_between(g->pcg, J_BYTE, J_CHAR)), 1);
    Expr e = random_expr(g, solid(J_INT), pcg_between(g->pcg, 1, 3));
    if (odds(g, 25))
        return e;
    return varying(binary_node(g, OP_BIT_AND, e.node, int_node(g, 3)), J_INT);
}

/* Its locals stay in scope in the groups that follow, without a value. */
static void emit_group(Writer *g, Statements *arms, uint32_t target, uint32_t size)
{
    Body *body = g->body;
    uint32_t first = body->local_count;
    if (odds(g, 12))
        return;
    if (size < LEAST_BLOCK_SIZE || odds(g, 40))
        emit(g, arms, mark_statement(g));
    else
        emit_statements(g, arms, size);
    emit_ending(g, arms, first, body->loops ? 60 : 15);
    if (body->flow.alive && odds(g, 50))
        emit_break(g, arms, target);
}

void emit_switch(Writer *g, Statements *out, uint32_t size)
{
    Body *body = g->body;
    Expr selector = random_selector(g);
    Set entry = assigned_locals(g);
    uint32_t first = body->local_count;
    uint32_t target = open_target(g, false, true);
    uint32_t count = pcg_between(g->pcg, 2, has(g, FEATURE_LONG_LISTS) ? MOST_CASES : 4);
    uint32_t default_at = odds(g, 75) ? pcg_below(g->pcg, count) : count;
    Set unused = set_below(count + 1);
    Statements arms = {0};
    for (uint32_t i = 0; i < count; i++) {
        const Node *label = NULL;
        start_path(g, entry);
        if (i != default_at) {
            uint32_t which = one_of(g, unused);
            unused &= ~set_of(which);
            label = case_value(g, selector.type, which).node;
        }
        emit(g, &arms, operand_node(g, JAVA_CASE, label));
        emit_group(g, &arms, target, size / count);
    }
    if (default_at == count)
        join_path(g, true, entry);
    drop_locals_from(g, first);
    Node *node = bare_node(g, JAVA_SWITCH);
    node->choice.selector = selector.node;
    node->choice.body = listed(&arms);
    emit(g, out, close_target(g, node));
}
