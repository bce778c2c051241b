/* break, continue and return, and the statements that they leave. */
#include "gen/java/statements.h"

uint32_t open_target(Writer *g, bool is_loop, bool is_switch)
{
    Body *body = g->body;
    body->targets[body->target_count] = (JumpTarget){is_loop, is_switch, false, ~(Set)0};
    return body->target_count++;
}

static const Node *labelled_node(Writer *g, NodeKind kind, Name label, const Node *statement)
{
    return counted(g, java_jump(g->arena, kind, ident(label), statement));
}

const Node *close_target(Writer *g, const Node *statement)
{
    Body *body = g->body;
    uint32_t target = --body->target_count;
    join_path(g, set_has(body->flow.broken, target), body->targets[target].assigned_at_breaks);
    body->flow.broken &= ~set_of(target);
    body->flow.continued &= ~set_of(target);
    if (!body->targets[target].is_labelled)
        return statement;
    return labelled_node(g, JAVA_LABELLED, g->java->labels[target], statement);
}

/* NAME_NONE if the jump goes there anyway, and is to do without. */
static Name label_for(Writer *g, NodeKind jump, uint32_t target)
{
    JumpTarget *targets = g->body->targets;
    uint32_t inner = g->body->target_count;
    while (inner > 0 && !targets[inner - 1].is_loop &&
           !(jump == JAVA_BREAK && targets[inner - 1].is_switch))
        inner--;
    if (inner == target + 1 && !wants(g, TOPIC_JUMPS, 15))
        return NAME_NONE;
    targets[target].is_labelled = true;
    return g->java->labels[target];
}

void emit_break(Writer *g, Statements *out, uint32_t target)
{
    Body *body = g->body;
    emit(g, out, labelled_node(g, JAVA_BREAK, label_for(g, JAVA_BREAK, target), NULL));
    body->flow.broken |= set_of(target);
    body->targets[target].assigned_at_breaks &= body->flow.assigned;
    end_path(g);
}

static void emit_continue(Writer *g, Statements *out, uint32_t target)
{
    emit(g, out, labelled_node(g, JAVA_CONTINUE, label_for(g, JAVA_CONTINUE, target), NULL));
    g->body->flow.continued |= set_of(target);
    end_path(g);
}

void emit_return(Writer *g, Statements *out)
{
    Type result = g->body->result;
    const Node *value = NULL;
    if (result != J_VOID) {
        Need need = {(uint8_t)result, !dares(g, J_NULL_POINTER)};
        uint32_t risk = g->body->risk;
        g->body->risk = risk && odds(g, 40) ? CERTAIN : risk;
        value = random_assigned(g, need, odds(g, 60) ? 1 : 4).node;
        g->body->risk = risk;
    }
    emit(g, out, operand_node(g, JAVA_RETURN, value));
    end_path(g);
}

static bool can_throw(const Writer *g)
{
    return g->body->handled && has(g, FEATURE_THROW);
}

static bool can_leave(const Writer *g)
{
    return has(g, TOPIC_JUMPS) && (g->body->target_count || g->body->may_return);
}

bool can_jump(const Writer *g)
{
    return can_throw(g) || can_leave(g);
}

void emit_jump(Writer *g, Statements *out)
{
    const Body *body = g->body;
    if (can_throw(g) && (!can_leave(g) || odds(g, 35))) {
        emit_throw(g, out);
    } else if (body->may_return && wants(g, TOPIC_JUMPS, body->target_count ? 30 : 100)) {
        emit_return(g, out);
    } else if (can_leave(g)) {
        /* Inner targets are more common, so outer ones are favoured. */
        uint32_t target = one_of(g, set_below(body->target_count));
        if (odds(g, 50))
            target = one_of(g, set_below(target + 1));
        if (body->targets[target].is_loop && odds(g, 55))
            emit_continue(g, out, target);
        else
            emit_break(g, out, target);
    }
}

void emit_labelled(Writer *g, Statements *out, uint32_t size)
{
    Body *body = g->body;
    uint32_t first = body->local_count;
    Statements inner = {0};
    open_target(g, false, false);
    if (wants(g, FEATURE_FINALLY, 60)) {
        emit_try(g, &inner, size);
    } else {
        emit_statements(g, &inner, size / 2);
        if (body->flow.alive && has(g, FEATURE_BRANCHES))
            emit_guarded(g, &inner, emit_jump);
    }
    const Node *block = finish_block(g, &inner, first, size / 4, 0);
    bool is_bare = inner.count == 1 && inner.items[0]->kind == JAVA_TRY;
    emit(g, out, close_target(g, is_bare ? inner.items[0] : block));
}
