/* Blocks, and the choice among the forms of statement. */
#include "gen/java/statements.h"

enum { LEAST_COMPOUND_SIZE = 14, MOST_COMPOUND_SIZE = 75, MOST_NESTING = 5 };

static void emit_conditional_jump(Writer *g, Statements *out, uint32_t size)
{
    if (can_jump(g) && has(g, FEATURE_BRANCHES))
        emit_guarded(g, out, emit_jump);
    else
        emit_assignment(g, out, size);
}

static void emit_late_local(Writer *g, Statements *out, uint32_t size);

/* X(form, weight, what it needs) */
#define SIMPLE_FORMS(X)                      \
    X(emit_print, 7, ANY_PROGRAM)            \
    X(emit_local, 6, ANY_PROGRAM)            \
    X(emit_assignment, 8, ANY_PROGRAM)       \
    X(emit_call, 9, ANY_PROGRAM)             \
    X(emit_saved_results, 2, ANY_PROGRAM)    \
    X(emit_drill, 4, TOPIC_EDGE_VALUES)      \
    X(emit_array_use, 7, TOPIC_ARRAYS)       \
    X(emit_conditional_jump, 3, TOPIC_JUMPS) \
    X(emit_oddity, 1, FEATURE_ODDITIES)
#define COMPOUND_FORMS(X)                    \
    X(emit_if, 4, FEATURE_BRANCHES)          \
    X(emit_loop, 7, TOPIC_LOOPS)             \
    X(emit_switch, 7, TOPIC_SWITCH)          \
    X(emit_labelled, 4, TOPIC_JUMPS)         \
    X(emit_try, 9, ANY_PROGRAM)              \
    X(emit_late_local, 6, TOPIC_LATE_LOCALS) \
    X(emit_class_uses, 3, TOPIC_INITIALIZERS)

typedef void StatementForm(Writer *g, Statements *out, uint32_t size);
static StatementForm *const forms[] = {SIMPLE_FORMS(AS_FORM) COMPOUND_FORMS(AS_FORM)};

void choose_java_statement_menu(Writer *g)
{
    static const Share shares[] = {SIMPLE_FORMS(AS_SHARE) COMPOUND_FORMS(AS_SHARE)};
    g->statement_menu = swarmed_menu(g, shares, COUNT_OF(shares));
}

static bool is_compound(uint32_t form)
{
    return form >= COUNT_OF(((Share[]){SIMPLE_FORMS(AS_SHARE)}));
}

static void emit_compound(Writer *g, Statements *out, uint32_t form, uint32_t size)
{
    Body *body = g->body;
    Set before = assigned_locals(g);
    body->depth++;
    forms[form](g, out, size);
    body->depth--;
    /* To javac, an `if` can always complete. */
    if (!body->flow.alive && body->must_complete && body->depth == 0) {
        const Node **last = &out->items[out->count - 1];
        *last =
            if_node(g, literal_of(g, J_BOOLEAN, true).node, block_node(g, only(g, *last)), NULL);
        start_path(g, before);
    }
}

/* T x; and then a statement on whose paths x is mostly assigned. */
static void emit_late_local(Writer *g, Statements *out, uint32_t size)
{
    Body *body = g->body;
    if (has(g, FEATURE_BRANCHES) && wants(g, TOPIC_FINAL, 30)) {
        emit_blank_final(g, out, size);
        return;
    }
    Type type = random_type(g->plan, g->pcg, g->plan->inhabited);
    uint32_t local = add_java_local(g, solid(type), true);
    emit(g, out, binding_node(g, JAVA_LOCAL, local, NULL));
    body->pending |= set_of(local);
    uint32_t form = menu_pick(g->pcg, &g->statement_menu);
    if (is_compound(form) && forms[form] != emit_late_local)
        forms[form](g, out, size);
    else if (wants(g, TOPIC_LOOPS, 30))
        emit_loop(g, out, size);
    else if (has(g, FEATURE_BRANCHES) && odds(g, 50))
        emit_if(g, out, size);
    else
        emit_labelled(g, out, size);
    body->pending &= ~set_of(local);
    if (body->flow.alive)
        show_locals(g, out, (Expr){0}, set_of(local));
}

static void emit_statement(Writer *g, Statements *out, uint32_t room)
{
    const Body *body = g->body;
    bool may_nest = room >= LEAST_COMPOUND_SIZE && body->depth < MOST_NESTING &&
                    body->target_count + 4 < MOST_TARGETS && body->local_count < MOST_LOCALS;
    uint32_t form = menu_pick(g->pcg, &g->statement_menu);
    while (is_compound(form) && !may_nest)
        form = menu_pick(g->pcg, &g->statement_menu);
    if (!is_compound(form)) {
        forms[form](g, out, pcg_between(g->pcg, 2, room < 10 ? 4 : 8));
        return;
    }
    room = room < MOST_COMPOUND_SIZE ? room : MOST_COMPOUND_SIZE;
    emit_compound(g, out, form, pcg_between(g->pcg, (LEAST_COMPOUND_SIZE + room) / 3, room));
}

void emit_statements(Writer *g, Statements *out, uint32_t size)
{
    /* A statement is seldom smaller than this. */
    enum { LEAST_ROOM = 5 };
    uint32_t end = g->nodes + size;
    do
        emit_statement(g, out, end - g->nodes);
    while (g->body->flow.alive && g->nodes + LEAST_ROOM < end);
}

void emit_ending(Writer *g, Statements *out, uint32_t first, uint32_t jump_percent)
{
    Body *body = g->body;
    if (!body->flow.alive)
        return;
    for (Set rest = body->pending & ~body->flow.assigned; rest;) {
        uint32_t local = set_take(&rest);
        if (odds(g, 85))
            emit(g, out, evaluate_node(g, random_local_assignment(g, local, 1).node));
    }
    show_locals(g, out, (Expr){0}, body->unshown & ~set_below(first));
    if (odds(g, jump_percent))
        emit_jump(g, out);
}

const Node *finish_block(Writer *g, Statements *out, uint32_t first, uint32_t size,
                         uint32_t jump_percent)
{
    if (size >= LEAST_BLOCK_SIZE && g->body->flow.alive)
        emit_statements(g, out, size);
    else if (out->count == 0)
        emit(g, out, mark_statement(g));
    emit_ending(g, out, first, jump_percent);
    drop_locals_from(g, first);
    return block_node(g, listed(out));
}

const Node *random_block(Writer *g, uint32_t size, uint32_t jump_percent)
{
    Statements statements = {0};
    return finish_block(g, &statements, g->body->local_count, size, jump_percent);
}
