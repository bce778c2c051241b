/* Loops. Each has a counter that nothing else assigns, so it ends after a few rounds; and a
 * condition that is either surely no constant, or `true`. */
#include "gen/java/statements.h"

#include "semantics/support/limits.h"

enum { MOST_NESTED_LOOPS = 2, RUNAWAY_ROUNDS = 250 };

typedef struct {
    uint32_t counter, target, rounds;
    bool runs_away; /* until the fuel is gone, so its body is kept short */
} Loop;

static const Node *declare_counter(Writer *g, Loop *loop, int64_t start)
{
    loop->counter = add_java_local(g, solid(J_INT), false);
    loop->rounds = odds(g, 75) ? 2 : pcg_below(g->pcg, repeats(g) ? 5 : 3);
    loop->runs_away = wants(g, FEATURE_RUNAWAY, 20);
    if (loop->runs_away)
        loop->rounds = RUNAWAY_ROUNDS;
    g->body->flow.assigned |= set_of(loop->counter);
    return binding_node(g, JAVA_LOCAL, loop->counter, int_node(g, start));
}

static const Node *stepped(Writer *g, NodeKind kind, const Loop *loop)
{
    return operator_node(g, kind, OP_ADD, local_expr(g, loop->counter).node, NULL);
}

/* counter < rounds, or that and more. What the rest assigns is not relied on. */
static const Node *goes_on(Writer *g, const Node *counter, const Loop *loop)
{
    Expr bound = maybe_tapped(g, maybe_failing(g, literal_of(g, J_INT, loop->rounds)), 20);
    const Node *test = binary_node(g, OP_LESS, counter, bound.node);
    if (!wants(g, FEATURE_CONNECTIVES, 12))
        return test;
    Set before = assigned_locals(g);
    const Node *more = random_condition(g, 3).e.node;
    g->body->flow.assigned = before;
    return operator_node(g, EXPR_AND, OP_AND, test, more);
}

/* `start` is what the body begins with. */
static const Node *loop_body(Writer *g, const Loop *loop, Statements start, uint32_t size)
{
    Body *body = g->body;
    Set indices = body->indices;
    body->indices |= set_if(loop->rounds <= 2, set_of(loop->counter));
    body->loops++;
    uint32_t first = body->local_count;
    if (loop->runs_away) {
        size = 0;
    } else if (body->loops < MOST_NESTED_LOOPS && odds(g, 25)) {
        emit_loop(g, &start, size * 2 / 3);
        size /= 4;
    } else if (wants(g, TOPIC_SWITCH, 45)) {
        emit_switch(g, &start, size);
        size /= 4;
    } else if (has(g, TOPIC_JUMPS) && wants(g, FEATURE_FINALLY, 20)) {
        emit_try(g, &start, size);
        size /= 4;
    }
    if (body->flow.alive && has(g, FEATURE_BRANCHES) &&
        wants(g, TOPIC_JUMPS, 25 * body->loops + 10))
        emit_guarded(g, &start, emit_jump);
    /* Or else nothing would show what a jump has skipped. */
    if (body->flow.alive && body->flow.continued && size < LEAST_BLOCK_SIZE)
        emit(g, &start, mark_statement(g));
    const Node *block = finish_block(g, &start, first, size, 8);
    body->loops--;
    body->indices = indices;
    return block;
}

static Node *loop_node(Writer *g, NodeKind kind, const Node *condition, const Node *block)
{
    return counted(g, java_loop(g->arena, kind, condition, block));
}

/* for (int i = 0; i < n; i++) */
static const Node *random_for(Writer *g, uint32_t size)
{
    Loop loop;
    const Node *init = declare_counter(g, &loop, 0);
    const Node *condition = goes_on(g, local_expr(g, loop.counter).node, &loop);
    Set entry = assigned_locals(g);
    loop.target = open_target(g, true, false);
    Node *node = loop_node(g, JAVA_FOR, condition, loop_body(g, &loop, (Statements){0}, size));
    start_path(g, entry);
    Statements update = {0};
    emit(g, &update, evaluate_node(g, stepped(g, odds(g, 70) ? JAVA_POSTFIX : JAVA_PREFIX, &loop)));
    if (odds(g, 20))
        emit(g, &update, mark_statement(g));
    node->loop.init = block_node(g, only(g, init));
    node->loop.update = block_node(g, listed(&update));
    drop_locals_from(g, loop.counter);
    return node;
}

/* int i = -1; while (++i < n) */
static const Node *random_while(Writer *g, Statements *out, uint32_t size)
{
    Loop loop;
    emit(g, out, declare_counter(g, &loop, -1));
    const Node *condition = goes_on(g, stepped(g, JAVA_PREFIX, &loop), &loop);
    Set entry = assigned_locals(g);
    loop.target = open_target(g, true, false);
    const Node *block = loop_body(g, &loop, (Statements){0}, size);
    start_path(g, entry);
    return loop_node(g, JAVA_WHILE, condition, block);
}

static const Node *constant_truth(Writer *g)
{
    if (wants(g, TOPIC_CONSTANTS, 50))
        return binary_node(g, OP_LESS, int_node(g, 0), literal_of(g, J_CHAR, 'a').node);
    return literal_of(g, J_BOOLEAN, true).node;
}

/* int i = -1; while (true) { if (++i >= n) break; ... }, or the same with for (;;) */
static const Node *random_endless_loop(Writer *g, Statements *out, uint32_t size)
{
    Loop loop;
    emit(g, out, declare_counter(g, &loop, -1));
    Set entry = assigned_locals(g);
    loop.target = open_target(g, true, false);
    const Node *is_over =
        binary_node(g, OP_AT_LEAST, stepped(g, JAVA_PREFIX, &loop), int_node(g, loop.rounds));
    Statements leave = {0};
    emit_ending(g, &leave, g->body->local_count, 0);
    emit_break(g, &leave, loop.target);
    start_path(g, entry);
    Statements start = {0};
    emit(g, &start, if_node(g, is_over, block_node(g, listed(&leave)), NULL));
    const Node *block = loop_body(g, &loop, start, size);
    end_path(g);
    if (odds(g, 60))
        return loop_node(g, JAVA_WHILE, constant_truth(g), block);
    Node *node = loop_node(g, JAVA_FOR, NULL, block);
    node->loop.init = block_node(g, (NodeList){0});
    node->loop.update = block_node(g, (NodeList){0});
    return node;
}

/* int i = 0; do ... while (++i < n) */
static const Node *random_do(Writer *g, Statements *out, uint32_t size)
{
    Body *body = g->body;
    Loop loop;
    emit(g, out, declare_counter(g, &loop, 0));
    Set entry = assigned_locals(g);
    loop.target = open_target(g, true, false);
    const Node *block = loop_body(g, &loop, (Statements){0}, size);
    if (set_has(body->flow.continued, loop.target))
        join_path(g, true, entry);
    /* javac counts what even an unreachable condition throws, so there it is kept plain. */
    bool is_once = !body->flow.alive || odds(g, 10);
    const Node *condition = is_once ? literal_of(g, J_BOOLEAN, false).node
                                    : goes_on(g, stepped(g, JAVA_PREFIX, &loop), &loop);
    return loop_node(g, JAVA_DO, condition, block);
}

static Expr items_to_go_over(Writer *g, Type array, bool runs_away)
{
    if (!runs_away)
        return random_receiver(g, array, odds(g, 65) ? 1 : 3);
    NodeList length = only(g, int_node(g, RUNAWAY_ROUNDS));
    return varying(creation_node(g, JAVA_NEW_ARRAY, type_plan(g, array)->name, length), array);
}

void emit_for_each(Writer *g, Statements *out, Type array, uint32_t size)
{
    Body *body = g->body;
    bool runs_away = dimensions_of(g->plan, array) == 1 && wants(g, FEATURE_RUNAWAY, 50);
    Expr items = items_to_go_over(g, array, runs_away);
    Set source = set_if(items.node->kind == JAVA_NAME, body->just_read & body->assignable);
    Type element = type_plan(g, items.type)->element;
    Type type = odds(g, 75) ? element : one_of(g, type_plan(g, element)->above);
    Set entry = assigned_locals(g);
    bool is_final = wants(g, TOPIC_FINAL, 30);
    Need need = {(uint8_t)type, set_has(g->plan->arrays, element)};
    Loop loop = {.counter = add_java_local(g, need, !is_final),
                 .rounds = RUNAWAY_ROUNDS,
                 .runs_away = runs_away};
    body->flow.assigned |= set_of(loop.counter);
    loop.target = open_target(g, true, false);
    Statements start = {0};
    if (!runs_away)
        show_locals(g, &start, (Expr){0}, set_of(loop.counter));
    /* A change to the array shows in later rounds; one to its variable does not. */
    if (!runs_away && odds(g, 25))
        emit_array_use(g, &start, 1);
    else if (source && odds(g, 75))
        emit(g, &start, evaluate_node(g, random_local_assignment(g, set_least(source), 2).node));
    Node *node = binding_node(g, JAVA_FOR_EACH, loop.counter, items.node);
    node->scope.is_final = is_final;
    node->scope.body = loop_body(g, &loop, start, size / 2);
    drop_locals_from(g, loop.counter);
    start_path(g, entry);
    emit(g, out, close_target(g, node));
}

/* { String s = "ab".repeat(n); while (s != null) s += s; }, where no other code can get at s */
void emit_doubling(Writer *g, Statements *out)
{
    Statements statements = {0};
    uint32_t text = add_java_local(g, solid(J_STRING), false);
    const Node *pair = string_of(g, g->java->texts[0]).node;
    NodeList times = only(g, int_node(g, MAX_JAVA_LENGTH / 4 + odds(g, 75)));
    const Node *half = call_node(g, pair, g->java->words[W_REPEAT], times);
    emit(g, &statements, binding_node(g, JAVA_LOCAL, text, half));
    const Node *doubled = odds(g, 50)
                              ? operator_node(g, JAVA_COMPOUND, OP_ADD, local_expr(g, text).node,
                                              local_expr(g, text).node)
                              : assign_node(g, local_expr(g, text).node,
                                            binary_node(g, OP_ADD, local_expr(g, text).node,
                                                        local_expr(g, text).node));
    const Node *condition = binary_node(g, OP_UNEQUAL, local_expr(g, text).node, null_expr(g).node);
    emit(g, &statements, loop_node(g, JAVA_WHILE, condition, evaluate_node(g, doubled)));
    drop_locals_from(g, text);

    emit(g, out, block_node(g, listed(&statements)));
}

void emit_loop(Writer *g, Statements *out, uint32_t size)
{
    if (g->body->loops >= MOST_NESTED_LOOPS) {
        emit_assignment(g, out, 4);
        return;
    }
    size = size > 16 ? size - 8 : 8;
    Set arrays = g->plan->arrays;
    if (arrays && odds(g, 40)) {
        emit_for_each(g, out, one_of(g, set_or_else(arrays & types_at_hand(g), arrays)), size);
        return;
    }
    const Node *loop;
    /* After a loop whose condition is `true`, what it assigned before its breaks counts. */
    bool has_to_assign = g->body->pending && wants(g, FEATURE_BRANCHES, 60);
    if (!has_to_assign && odds(g, 40))
        loop = random_for(g, size);
    else if (!has_to_assign && odds(g, 38))
        loop = random_do(g, out, size);
    else if (has_to_assign || wants(g, FEATURE_BRANCHES, 40))
        loop = random_endless_loop(g, out, size);
    else
        loop = random_while(g, out, size);
    emit(g, out, close_target(g, loop));
}
