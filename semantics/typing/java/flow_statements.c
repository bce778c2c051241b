/* The flow rules for statements other than throw and try: JLS 14.22 and 16.2. */
#include "semantics/typing/java/flow_reference.h"

/* [JF-Reachable]  each statement is reachable */
void jf_reachable(Flow *flow, const Node *s)
{
    if (!flow->is_reachable)
        reject_flow(flow, JF_REACHABLE, s->at, "unreachable statement");
}

static void flow_statements(Flow *flow, NodeList statements)
{
    for (uint32_t i = 0; i < statements.count; i++)
        flow_statement(flow, statements.items[i]);
}

/* [JF-Block]  each statement starts where the one before completes normally */
void jf_block(Flow *flow, const Node *s)
{
    uint32_t outer = flow->next_address;
    flow_statements(flow, s->sequence);
    flow->next_address = outer;
}

/* [JF-Local]  x is unassigned after T x;      in T x = E, it is so before E, and assigned after */
void jf_local(Flow *flow, const Node *s)
{
    FlowVariable *local = watch_variable(flow, s);
    if (!s->scope.init)
        return;
    if (s->scope.is_final)
        local->assignability = ASSIGNED_NEVER;
    flow_value(flow, s->scope.init);
    flow->now.assigned |= local->bit;
    if (s != flow->skippable) { /* it stays assigned, so its address is free again */
        local->bit = 0;
        flow->next_address--;
    }
}

/* [JF-If]  each branch starts when the condition has its value, and is reachable even if that is a
 * constant; the whole completes where either does. A missing else is an empty one. */
void jf_if(Flow *flow, const Node *s)
{
    Branches condition = flow_condition(flow, s->branch.condition);
    flow->now = condition.when_true;
    flow_statement(flow, s->branch.then);
    Definite after_then = flow->now;
    bool then_completes = flow->is_reachable;
    flow->now = condition.when_false;
    flow->is_reachable = true;
    if (s->branch.otherwise)
        flow_statement(flow, s->branch.otherwise);
    join_path(flow, after_then, then_completes);
}

/* A condition that is left out is the constant true. */
static bool is_always(const Node *condition, bool truth)
{
    if (!condition)
        return truth;
    return condition->kind == JAVA_LITERAL && (condition->literal.bits != 0) == truth;
}

static void flow_loop_body(Flow *flow, const Node *loop, const Node *body)
{
    uint32_t first_jump = flow->jumps.count;
    flow_statement(flow, body);
    land_jumps(flow, first_jump, JAVA_CONTINUE, loop);
}

/* Goes from a loop's start back to its start, and returns what holds when the loop ends instead. */
typedef Definite Round(Flow *flow, const Node *loop);

/* If a round may assign a final from outside, a second round starts with that known. Loops inside
 * need no second round of their own then: theirs found all that does not come from this start. */
static Definite flow_rounds(Flow *flow, const Node *loop, Round *round)
{
    Definite start = flow->now;
    Definite at_end = round(flow, loop);
    uint64_t lost = start.unassigned & ~flow->now.unassigned & bits_below(flow, flow->next_address);
    if (lost && !flow->is_second_round) {
        flow->now = (Definite){start.assigned, start.unassigned & ~lost};
        flow->is_reachable = flow->is_second_round = true;
        round(flow, loop);
        flow->is_second_round = false;
    }
    return at_end;
}

static Definite while_round(Flow *flow, const Node *s)
{
    Branches condition = {flow->now, VACUOUS};
    if (s->loop.condition)
        condition = flow_condition(flow, s->loop.condition);
    flow->now = condition.when_true;
    flow->is_reachable = !is_always(s->loop.condition, false);
    flow_loop_body(flow, s, s->loop.body);
    flow->is_reachable = true; /* it is no error if the update is not */
    if (s->kind == JAVA_FOR)
        flow_statements(flow, s->loop.update->sequence);
    return condition.when_false;
}

/* [JF-While]  the body starts when the condition is true, and is unreachable if that is the
 * constant false. The loop ends at a break; and when the condition is false, unless it is the
 * constant true. */
void jf_while(Flow *flow, const Node *s)
{
    uint32_t outer = flow->next_address;
    uint32_t first_jump = flow->jumps.count;
    if (s->kind == JAVA_FOR)
        flow_statements(flow, s->loop.init->sequence);
    flow->now = flow_rounds(flow, s, while_round);
    flow->is_reachable = !is_always(s->loop.condition, true);
    land_jumps(flow, first_jump, JAVA_BREAK, s);
    flow->next_address = outer;
}

static Definite do_round(Flow *flow, const Node *s)
{
    flow_loop_body(flow, s, s->loop.body);
    Branches condition = flow_condition(flow, s->loop.condition);
    flow->now = condition.when_true;
    return condition.when_false;
}

/* [JF-Do]  the condition starts where the body completes or continues. The loop ends at a break;
 * and when the condition is false, if that is reached and is not the constant true. */
void jf_do(Flow *flow, const Node *s)
{
    uint32_t first_jump = flow->jumps.count;
    flow->now = flow_rounds(flow, s, do_round);
    flow->is_reachable = flow->is_reachable && !is_always(s->loop.condition, true);
    land_jumps(flow, first_jump, JAVA_BREAK, s);
}

static Definite for_each_round(Flow *flow, const Node *s)
{
    Definite start = flow->now;
    flow_loop_body(flow, s, s->scope.body);
    return start;
}

/* [JF-ForEach]  the body starts with the variable assigned. The loop ends before any round, after
 * any, or at a break. */
void jf_for_each(Flow *flow, const Node *s)
{
    uint32_t first_jump = flow->jumps.count;
    flow_value(flow, s->scope.init);
    watch_bound_variable(flow, s);
    Definite without_rounds = flow_rounds(flow, s, for_each_round);
    join_path(flow, without_rounds, true);
    land_jumps(flow, first_jump, JAVA_BREAK, s);
    flow->next_address--;
}

/* [JF-Switch]  a label is reached from the selector, with the switch's own locals unassigned, and
 * from the statement before. The switch ends after its last statement, at a break, and after the
 * selector if no label is default. */
void jf_switch(Flow *flow, const Node *s)
{
    uint32_t outer = flow->next_address;
    uint32_t first_jump = flow->jumps.count;
    flow_value(flow, s->choice.selector);
    uint64_t own = ~bits_below(flow, outer);
    Definite selected = {flow->now.assigned & ~own, flow->now.unassigned | own};
    bool has_default = false;
    for (uint32_t i = 0; i < s->choice.body.count; i++) {
        const Node *item = flow->skippable = s->choice.body.items[i];
        if (item->kind == JAVA_CASE) {
            has_default = has_default || !item->operand;
            join_path(flow, selected, true);
        } else {
            flow_statement(flow, item);
        }
    }
    if (!has_default)
        join_path(flow, selected, true);
    land_jumps(flow, first_jump, JAVA_BREAK, s);
    flow->next_address = outer;
}

/* [JF-Labelled]  L: S ends where S does, and at each break L */
void jf_labelled(Flow *flow, const Node *s)
{
    uint32_t first_jump = flow->jumps.count;
    flow_statement(flow, s->jump.body);
    land_jumps(flow, first_jump, JAVA_BREAK, s);
}

/* [JF-Jump]  what holds before a break, continue or return goes to its target; anything holds after
 * it, where nothing is reachable */
void jf_jump(Flow *flow, const Node *s)
{
    if (s->kind == JAVA_RETURN && s->operand)
        flow_value(flow, s->operand);
    if (s->kind != JAVA_RETURN || flow->field_count) /* only blank finals outlive a return */
        PUSH(flow->c->arena, flow->jumps, (PendingJump){s, flow->now});
    end_abruptly(flow);
}
