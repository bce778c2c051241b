/* The flow rules for expressions: JLS 16.1. */
#include "semantics/syntax/tree.h"
#include "semantics/typing/java/flow_reference.h"

/* [JF-Operands]  what holds after one operand holds before the next, and after the last */
void jf_operands(Flow *flow, const Node *e)
{
    if (e->kind == STMT_EVALUATE) {
        flow_value(flow, e->operand);
    } else if (e->kind == JAVA_BINARY || e->kind == JAVA_CONCAT || e->kind == JAVA_INDEX) {
        flow_value(flow, e->binary.left);
        flow_value(flow, e->binary.right);
    } else if (e->kind != JAVA_THIS && e->kind != EXPR_NULL) {
        Children children;
        find_children(e, &children);
        for (uint32_t i = 0; i < children.count; i++)
            flow_value(flow, nth_child(&children, i));
    }
}

/* [JF-Constant]  anything holds after true when false, and after false when true */
void jf_constant(Flow *flow, const Node *e)
{
    if (e->type == TYPE_BOOL)
        split_flow(flow, e->literal.bits ? flow->now : VACUOUS,
                   e->literal.bits ? VACUOUS : flow->now);
}

/* Only as f and this.f does a field take part in definite assignment. */
static bool names_open_field(const Flow *flow, const Node *e)
{
    return is_open_field(flow, e->field.member) &&
           (e->field.by_simple_name || (e->field.object && e->field.object->kind == JAVA_THIS));
}

static uint64_t bit_of(const Flow *flow, const Node *variable)
{
    if (variable->kind == EXPR_VARIABLE)
        return flow->variables[variable->slot].bit;
    return names_open_field(flow, variable) ? bit_of_field(flow, variable->field.member) : 0;
}

static const char *name_of(const Flow *flow, const Node *variable)
{
    return variable->kind == EXPR_VARIABLE ? spelled(flow->c, variable->variable.name)
                                           : variable->field.member->spelling;
}

static void flow_parts(Flow *flow, const Node *variable)
{
    if (variable->kind == JAVA_INDEX)
        flow_value(flow, variable);
    else if (variable->kind != EXPR_VARIABLE && variable->field.object)
        flow_value(flow, variable->field.object);
}

/* [JF-Read]  x is a local, or a blank final field in an initializer or constructor
 * ⟹  x is assigned before it is read */
void jf_read(Flow *flow, const Node *e)
{
    flow_parts(flow, e);
    if (bit_of(flow, e) & ~flow->now.assigned)
        reject_flow(flow, JF_READ, e->at, "variable %s might not have been initialized",
                    name_of(flow, e));
}

/* [JF-Assign]  x is assigned after x = E, x op= E and x++;  the last two read x first */
void jf_assign(Flow *flow, const Node *e)
{
    const Node *variable = e->binary.left;
    if (e->kind == JAVA_ASSIGN)
        flow_parts(flow, variable);
    else
        flow_value(flow, variable);
    if (e->kind == JAVA_ASSIGN || e->kind == JAVA_COMPOUND)
        flow_value(flow, e->binary.right);
    if (variable->kind == JAVA_INDEX)
        return;
    apply_flow_rule(flow, JF_FINAL, variable);
    flow->now.assigned |= bit_of(flow, variable);
}

static Assignability assignability_of(const Flow *flow, const Node *variable)
{
    if (variable->kind == EXPR_VARIABLE)
        return flow->variables[variable->slot].assignability;
    if (!(variable->field.member->java.modifiers & MOD_FINAL))
        return ASSIGNED_FREELY;
    return names_open_field(flow, variable) ? ASSIGNED_ONCE : ASSIGNED_NEVER;
}

/* JLS 4.12.4: a catch parameter is effectively final if it could be declared a blank final. */
static void assign_caught(Flow *flow, FlowVariable *parameter)
{
    if (parameter->bit & ~flow->now.unassigned && !parameter->is_reassigned)
        parameter->is_reassigned = flow->found_reassigned_catch = true;
}

/* [JF-Final]  x is final  ⟹  x has no initializer, is no parameter, and is unassigned before an
 * assignment to it;  a field is named as f or this.f, by the code that initializes its class or
 * object. After the assignment, x is not unassigned. */
void jf_final(Flow *flow, const Node *variable)
{
    Assignability assignability = assignability_of(flow, variable);
    uint64_t bit = bit_of(flow, variable);
    if (assignability == ASSIGNED_NEVER)
        reject_flow(flow, JF_FINAL, variable->at, "cannot assign a value to final variable %s",
                    name_of(flow, variable));
    if (assignability == ASSIGNED_ONCE && bit & ~flow->now.unassigned)
        reject_flow(flow, JF_FINAL, variable->at, "final variable %s might %s",
                    name_of(flow, variable),
                    flow->is_second_round ? "be assigned in a loop" : "already have been assigned");
    if (variable->kind == EXPR_VARIABLE && flow->variables[variable->slot].is_caught)
        assign_caught(flow, &flow->variables[variable->slot]);
    else if (assignability == ASSIGNED_FREELY)
        return;
    flow->now.unassigned &= ~bit;
    /* Where it was both assigned and unassigned, no run gets, so no catch sees the assignment. */
    flow->unassigned_in_try &= ~bit | flow->now.assigned;
}

/* [JF-Not]  after !E when true holds what holds after E when false, and the other way round */
void jf_not(Flow *flow, const Node *e)
{
    Branches operand = flow_condition(flow, e->operand);
    split_flow(flow, operand.when_false, operand.when_true);
}

/* [JF-Logical]  in E1 && E2, E2 starts when E1 is true; the whole is true when E2 is, and false
 * when either is.  || is the same with true and false exchanged. */
void jf_logical(Flow *flow, const Node *e)
{
    Branches left = flow_condition(flow, e->binary.left);
    flow->now = e->kind == EXPR_AND ? left.when_true : left.when_false;
    Branches right = flow_condition(flow, e->binary.right);
    if (e->kind == EXPR_AND)
        split_flow(flow, right.when_true, on_both(left.when_false, right.when_false));
    else
        split_flow(flow, on_both(left.when_true, right.when_true), right.when_false);
}

/* [JF-Conditional]  in E ? E1 : E2, E1 starts when E is true and E2 when it is false; the whole is
 * true when either branch is, and false when either is */
void jf_conditional(Flow *flow, const Node *e)
{
    Branches condition = flow_condition(flow, e->branch.condition);
    flow->now = condition.when_true;
    Branches then = flow_condition(flow, e->branch.then);
    flow->now = condition.when_false;
    Branches otherwise = flow_condition(flow, e->branch.otherwise);
    split_flow(flow, on_both(then.when_true, otherwise.when_true),
               on_both(then.when_false, otherwise.when_false));
}

/* [JF-Call]  after the receiver and the arguments, a call can throw what its callee declares */
void jf_call(Flow *flow, const Node *e)
{
    if (e->kind != JAVA_NEW && e->call.receiver)
        flow_value(flow, e->call.receiver);
    for (uint32_t i = 0; i < e->call.args.count; i++)
        flow_value(flow, e->call.args.items[i]);
    const JavaMethod *callee = &e->call.method->java;
    for (uint32_t i = 0; i < callee->throws_count; i++)
        may_throw(flow, callee->throws[i], e->at);
}
