/* Step rules for calls. Method calls, super calls and constructor calls all gather their operands
 * in g(v0, …, vn), where v0 is the receiver and the head g is .m, super.m or new C. */
#include "semantics/step/reference_rules.h"

/* [S-Receiver]  ⟨E0.m(E…), K⟩ → ⟨E0, .m(□, E…) · K⟩ */
bool step_receiver(Machine *m)
{
    return descend(m, ENTRY_OPERANDS, m->focus.node->call.receiver);
}

/* [S-Super]  ⟨super.m(E…), K⟩ → ⟨r self, super.m(□, E…) · K⟩ */
bool step_super(Machine *m)
{
    Value self = variable_value(m, SLOT_SELF);
    if (self.kind == VALUE_UNBOUND)
        return decline(m, "self is not bound");
    push_entry(m, ENTRY_OPERANDS, m->focus.node);
    return focus_value(m, self);
}

/* [S-New]  ⟨new C(E…), K⟩ → ⟨o, new C(□, E…) · K⟩   o := allocate C, if C has a ctor */
bool step_new(Machine *m)
{
    const Node *creation = m->focus.node;
    if (!machine_find_body(m, creation->target, creation))
        return false;
    Ref object = machine_allocate(m, creation->target, creation);
    push_entry(m, ENTRY_OPERANDS, creation);
    return focus_value(m, ref_value(object));
}

/* [S-NewPlain]  ⟨new C(), K⟩ → ⟨o, K⟩   o := allocate C, if C is a class without a ctor */
bool step_new_plain(Machine *m)
{
    const Node *creation = m->focus.node;
    if (!names_a_class(m, creation->target))
        return decline(m, "only a class has objects");
    if (machine_find_body(m, creation->target, creation))
        return false;
    if (creation->call.args.count > 0)
        return decline(m, "the class has no constructor to take the arguments");
    return focus_value(m, ref_value(machine_allocate(m, creation->target, creation)));
}

/* [S-Argument]  ⟨v, g(v…, □, E1, E2…) · K⟩ → ⟨E1, g(v…, v, □, E2…) · K⟩ */
bool step_argument(Machine *m)
{
    NodeList args = m->top->node->call.args;
    uint32_t next = m->top->held_count;
    if (next >= args.count)
        return false;
    hold_value(m, m->focus.value);
    return focus_on(m, args.items[next]);
}

static bool has_all_operands(const Machine *m)
{
    return m->top->held_count == m->top->node->call.args.count;
}

static bool is_ready_on_object(Machine *m)
{
    Value receiver = call_operand(m, 0);
    if (!has_all_operands(m) || receiver.kind == VALUE_NULL)
        return false;
    return object_class(m, receiver) != NO_TYPE ||
           decline(m, "the receiver is neither an object nor null");
}

/* [S-Dispatch]  ⟨vn, .m(v0, …, □) · K⟩ → ⟨vn, C::.m(v0, …, □) · K⟩   if ρ v0 = C */
bool step_dispatch(Machine *m)
{
    return m->top->node->kind == EXPR_CALL && is_ready_on_object(m) &&
           select_class(m, object_class(m, call_operand(m, 0)));
}

/* [S-DispatchStatic]  ⟨vn, g(v0, …, □) · K⟩ → ⟨vn, C::g(v0, …, □) · K⟩   if v0 ∈ dom ρ, and g is
 * new C, or is super.m written in a class whose superclass is C */
bool step_dispatch_static(Machine *m)
{
    const Node *call = m->top->node;
    return call->kind != EXPR_CALL && is_ready_on_object(m) && select_class(m, call->target);
}

/* [S-CallNull]  ⟨vn, g(v0, …, □) · K⟩ → ⟨raise NullDeref, K⟩   if v0 = null */
bool step_call_null(Machine *m)
{
    return has_all_operands(m) && call_operand(m, 0).kind == VALUE_NULL &&
           machine_raise_new(m, TYPE_NULL_DEREF, pop_entry(m));
}

/* [S-Depth]  ⟨vn, C::g(v0, …, □) · K⟩ → depth   if `depth` calls are active */
bool step_depth(Machine *m)
{
    if (machine_call_depth(m) < m->bounds.depth)
        return false;
    machine_halt(m, (Ending){.status = STATUS_DEPTH});
    return true;
}

/* [S-Fuel]  ⟨vn, C::g(v0, …, □) · K⟩ → fuel   otherwise, if `fuel` calls were made */
bool step_fuel(Machine *m)
{
    return runs_out_of_fuel(m);
}

/* [S-Enter]  ⟨vn, C::g(v0, …, □) · K⟩ → ⟨S, return · K⟩   otherwise, if C has for g the body S
 * with parameters x1 … xn and result type T. The new frame is [self: v0, x1: v1, …, xn: vn,
 * res: default T]. For new C the entry is return v0. */
bool step_enter(Machine *m)
{
    const Node *call = m->top->node;
    const Method *method = machine_find_body(m, m->top->index, call);
    if (!method)
        return decline(m, "the class has no body for that method");
    if (method->param_count != m->top->held_count)
        return decline(m, "the body takes another number of arguments");
    if (!machine_push_frame(m, method))
        return true;
    m->calls_made++;

    Value receiver = call_operand(m, 0);
    record_call(&m->state, method, value_ref(receiver), call);
    bind_variable(m, SLOT_SELF, receiver, call);
    for (uint32_t i = 0; i < method->param_count; i++)
        bind_variable(m, FIRST_PARAM_SLOT + i, call_operand(m, 1 + i), call);
    bind_variable(m, SLOT_RES, default_value(method->result), call);

    pop_entry(m);
    push_entry(m, ENTRY_RETURN, call);
    if (call->kind == EXPR_NEW)
        hold_value(m, receiver);
    return focus_on(m, method->body);
}

static bool return_with(Machine *m, Value result)
{
    if (result.kind == VALUE_UNBOUND)
        return decline(m, "the call has no result");
    machine_pop_frame(m);
    pop_entry(m);
    return focus_value(m, result);
}

/* [S-Return]  ⟨done, return · K⟩ → ⟨r res, K⟩   and the frame is popped */
bool step_return(Machine *m)
{
    return m->top->node->kind != EXPR_NEW && return_with(m, variable_value(m, SLOT_RES));
}

/* [S-ReturnNew]  ⟨done, return o · K⟩ → ⟨o, K⟩   and the frame is popped */
bool step_return_new(Machine *m)
{
    return m->top->node->kind == EXPR_NEW && return_with(m, held_value(m, 0));
}
