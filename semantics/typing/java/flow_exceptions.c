/* The flow rules for throw and try: JLS 11.2, 14.22 and 16.2.15. */
#include "semantics/typing/java/flow_reference.h"
#include "semantics/typing/java/types.h"

static bool is_checked(const Flow *flow, Type type)
{
    return type != TYPE_NULL && !is_subtype(flow->classes, type, TYPE_RUNTIME_EXCEPTION) &&
           !is_subtype(flow->classes, type, TYPE_ERROR);
}

void may_throw(Flow *flow, Type type, Place at)
{
    spend_on_flow(flow, 1, at);
    if (is_checked(flow, type))
        PUSH(flow->c->arena, flow->exceptions, (PendingException){type, at});
}

/* An error about exceptions stands only if the walk finds no catch parameter reassigned. */
static void doubt(Flow *flow, JavaFlowRuleId rule, Place at, Type exception, const char *why)
{
    if (!flow->doubt.rule)
        flow->doubt = (Diagnostic){
            at, &java_flow_rule_info[rule],
            arena_printf(flow->c->arena, "exception %s %s", type_spelled(flow->c, exception), why)};
}

/* [JF-Throw]  throw E can throw the type of E;  but if E is a catch parameter that is final, at
 * least in effect, only what its catch can get. Nothing after it is reachable. */
void jf_throw(Flow *flow, const Node *s)
{
    const Node *e = s->operand;
    flow_value(flow, e);
    const FlowVariable *variable = e->kind == EXPR_VARIABLE ? &flow->variables[e->slot] : NULL;
    if (variable && variable->is_caught && !variable->is_reassigned) {
        for (uint32_t i = 0; i < variable->caught.count; i++)
            may_throw(flow, variable->caught.items[i], s->at);
    } else {
        may_throw(flow, e->type, s->at);
    }
    end_abruptly(flow);
}

static Type caught_by(const Flow *flow, const Node *clause)
{
    return flow->method->slots[clause->slot].type;
}

static bool is_caught(Flow *flow, Type type, NodeList clauses, Place at)
{
    spend_on_flow(flow, 1 + clauses.count, at);
    for (uint32_t i = 0; i < clauses.count; i++)
        if (is_subtype(flow->classes, type, caught_by(flow, clauses.items[i])))
            return true;
    return false;
}

static void add_once(Flow *flow, ExceptionTypes *types, Type type)
{
    flow->work += types->count;
    for (uint32_t i = 0; i < types->count; i++)
        if (types->items[i] == type)
            return;
    PUSH(flow->c->arena, *types, type);
}

/* [JF-Catch]  no earlier catch names T or a type above it. If T is checked, and neither Exception
 * nor Throwable, the try block can throw a type above or below T. The catch can get the lower one
 * of each such pair, unless an earlier catch takes what is thrown. */
void jf_catch(Flow *flow, const Node *clause)
{
    Type type = caught_by(flow, clause);
    if (is_caught(flow, type, flow->earlier_catches, clause->at))
        doubt(flow, JF_CATCH, clause->at, type, "has already been caught");
    ExceptionTypes *caught = &flow->variables[clause->slot].caught;
    caught->count = 0;
    bool can_be_thrown = !is_checked(flow, type) || type == TYPE_EXCEPTION || type == TYPE_THRWBL;
    spend_on_flow(flow, flow->end_tried - flow->first_tried, clause->at);
    for (uint32_t i = flow->first_tried; i < flow->end_tried; i++) {
        Type thrown = flow->exceptions.items[i].type;
        bool is_below = is_subtype(flow->classes, thrown, type);
        if (!is_below && !is_subtype(flow->classes, type, thrown))
            continue;
        can_be_thrown = true;
        if (!is_caught(flow, thrown, flow->earlier_catches, clause->at))
            add_once(flow, caught, is_below ? thrown : type);
    }
    if (!can_be_thrown)
        doubt(flow, JF_CATCH, clause->at, type, "is never thrown in the block of this try");
}

static void flow_catch_block(Flow *flow, const Node *clause, Definite start)
{
    flow->now = start;
    flow->is_reachable = true;
    FlowVariable *parameter = watch_bound_variable(flow, clause);
    parameter->is_caught = true;
    if (clause->scope.is_final)
        parameter->assignability = ASSIGNED_NEVER;
    flow_statement(flow, clause->scope.body);
    flow->next_address--;
}

/* Checks the clauses, and drops the exceptions from `first` on that they take. */
static void catch_exceptions(Flow *flow, NodeList clauses, uint32_t first)
{
    flow->first_tried = first;
    flow->end_tried = flow->exceptions.count;
    for (uint32_t i = 0; i < clauses.count; i++) {
        flow->earlier_catches = (NodeList){clauses.items, i};
        apply_flow_rule(flow, JF_CATCH, clauses.items[i]);
    }
    flow->exceptions.count = first;
    for (uint32_t i = first; i < flow->end_tried; i++) {
        PendingException pending = flow->exceptions.items[i];
        if (!is_caught(flow, pending.type, clauses, pending.at))
            flow->exceptions.items[flow->exceptions.count++] = pending;
    }
}

/* [JF-Try]  a catch block starts with what was assigned before the try block, and what is
 * unassigned all through it. The whole completes where any of these blocks does. It can throw what
 * the catch blocks can, and what the try block can and no catch takes. */
void jf_try(Flow *flow, const Node *s)
{
    Definite before = flow->now;
    uint64_t unassigned_outside = flow->unassigned_in_try;
    uint32_t first_exception = flow->exceptions.count;
    flow->unassigned_in_try = before.unassigned;
    flow_statement(flow, s->attempt.body);
    flow->unassigned_in_try &= flow->now.unassigned;
    Definite at_any_point = {before.assigned, flow->unassigned_in_try};
    catch_exceptions(flow, s->attempt.catches, first_exception);
    for (uint32_t i = 0; i < s->attempt.catches.count; i++) {
        Definite after_others = flow->now;
        bool another_completes = flow->is_reachable;
        flow_catch_block(flow, s->attempt.catches.items[i], at_any_point);
        join_path(flow, after_others, another_completes);
    }
    if (!s->attempt.finalizer) /* otherwise JF-Finally goes on from here */
        flow->unassigned_in_try &= unassigned_outside & flow->now.unassigned;
}

/* What holds after both have run. */
static Definite in_turn(Definite first, Definite second)
{
    return (Definite){first.assigned | second.assigned, first.unassigned & second.unassigned};
}

#define DROP_BETWEEN(vector, first, end)                                       \
    do {                                                                       \
        for (uint32_t moved = (end); moved < (vector).count; moved++)          \
            (vector).items[moved - ((end) - (first))] = (vector).items[moved]; \
        (vector).count -= (end) - (first);                                     \
    } while (0)

/* [JF-Finally]  a finally block starts with what was assigned before the try, and what is
 * unassigned all through its other blocks. What it assigns is assigned on every way out of those.
 * If it cannot complete normally, there are none: no jump, no exception and no completion. */
void jf_finally(Flow *flow, const Node *s)
{
    Definite before = flow->now;
    uint64_t unassigned_outside = flow->unassigned_in_try;
    uint32_t first_jump = flow->jumps.count;
    uint32_t first_exception = flow->exceptions.count;
    apply_flow_rule(flow, JF_TRY, s);
    Definite after_others = flow->now;
    bool another_completes = flow->is_reachable;
    uint32_t end_jump = flow->jumps.count;
    uint32_t end_exception = flow->exceptions.count;

    flow->now = (Definite){before.assigned, flow->unassigned_in_try};
    flow->is_reachable = true;
    flow_statement(flow, s->attempt.finalizer);
    spend_on_flow(flow, flow->jumps.count - first_jump + flow->exceptions.count - first_exception,
                  s->at);
    if (flow->is_reachable) {
        flow->now.unassigned &= after_others.unassigned;
        for (uint32_t i = first_jump; i < end_jump; i++)
            flow->jumps.items[i].known = in_turn(flow->jumps.items[i].known, flow->now);
        flow->now = in_turn(after_others, flow->now);
        flow->is_reachable = another_completes;
    } else {
        DROP_BETWEEN(flow->jumps, first_jump, end_jump);
        DROP_BETWEEN(flow->exceptions, first_exception, end_exception);
    }
    flow->unassigned_in_try &= unassigned_outside & flow->now.unassigned;
}

static bool declares(Flow *flow, const Method *method, PendingException exception)
{
    spend_on_flow(flow, 1 + method->java.throws_count, exception.at);
    for (uint32_t i = 0; i < method->java.throws_count; i++)
        if (is_subtype(flow->classes, exception.type, method->java.throws[i]))
            return true;
    return false;
}

/* [JF-Reported]  a body can throw the checked T  ⟹  its method or constructor declares T or a type
 * above it. For an instance initializer, every constructor that runs it does; a static one throws
 * none. */
void jf_reported(Flow *flow, UNUSED const Node *body)
{
    const Method *method = flow->method;
    MethodList answerable = {&method, 1};
    bool is_shared = is_initializer(method) && !(method->java.modifiers & MOD_STATIC);
    if (is_shared)
        answerable = flow->classes->types[method->owner].java->constructors;
    for (uint32_t i = 0; i < flow->exceptions.count; i++) {
        PendingException pending = flow->exceptions.items[i];
        for (uint32_t m = 0; m < answerable.count; m++)
            if (!declares(flow, answerable.items[m], pending) &&
                !(is_shared && begins_with_this(answerable.items[m])))
                doubt(flow, JF_REPORTED, pending.at, pending.type,
                      "is unreported: it must be caught or declared to be thrown");
    }
}
