/* Step rules for raising, propagating and handling exceptions. ↑o is the exception o in focus. */
#include "semantics/step/reference_rules.h"

/* [S-ThrowOperand]  ⟨throw E, K⟩ → ⟨E, throw □ · K⟩ */
bool step_throw_operand(Machine *m)
{
    return descend(m, ENTRY_THROW, m->focus.node->operand);
}

/* [S-Throw]  ⟨o, throw □ · K⟩ → ⟨↑o, K⟩ */
bool step_throw(Machine *m)
{
    if (m->focus.value.kind == VALUE_NULL)
        return false;
    if (object_class(m, m->focus.value) == NO_TYPE)
        return decline(m, "it needs an object or null");
    const Node *command = pop_entry(m);
    return machine_raise(m, value_ref(m->focus.value), command);
}

/* [S-ThrowNull]  ⟨null, throw □ · K⟩ → ⟨raise NullDeref, K⟩ */
bool step_throw_null(Machine *m)
{
    return m->focus.value.kind == VALUE_NULL && machine_raise_new(m, TYPE_NULL_DEREF, pop_entry(m));
}

/* [S-Propagate]  ⟨↑o, k · K⟩ → ⟨↑o, K⟩   if k is none of scope, return, catch, handle, finally
 * and resume */
bool step_propagate(Machine *m)
{
    pop_entry(m);
    return true;
}

/* [S-ScopeThrow]  ⟨↑o, scope x · K⟩ → ⟨↑o, K⟩   r := r − x */
bool step_scope_throw(Machine *m)
{
    return leave_scope(m);
}

/* [S-ReturnThrow]  ⟨↑o, return · K⟩ → ⟨↑o, K⟩   and the frame is popped; likewise for return o' */
bool step_return_throw(Machine *m)
{
    machine_pop_frame(m);
    pop_entry(m);
    return true;
}

/* [S-Uncaught]  ⟨↑o, ε⟩ → exception o */
bool step_uncaught(Machine *m)
{
    if (object_class(m, m->focus.value) == NO_TYPE)
        return decline(m, "the exception is no object");
    machine_halt(m, (Ending){.status = STATUS_EXCEPTION, .exception = value_ref(m->focus.value)});
    return true;
}

/* [S-Try]  ⟨try S H… finally S', K⟩ → ⟨S, catch H… · finally S' · K⟩   without the entry for a
 * part that is absent */
bool step_try(Machine *m)
{
    const Node *attempt = m->focus.node;
    if (attempt->attempt.finalizer)
        push_entry(m, ENTRY_FINALLY, attempt);
    if (attempt->attempt.catches.count > 0)
        push_entry(m, ENTRY_CATCH, attempt);
    return focus_on(m, attempt->attempt.body);
}

/* [S-TryEnd]  ⟨done, catch H… · K⟩ → ⟨done, K⟩ */
bool step_try_end(Machine *m)
{
    pop_entry(m);
    return true;
}

static const Node *next_clause(const Machine *m)
{
    NodeList catches = m->top->node->attempt.catches;
    return m->top->index < catches.count ? catches.items[m->top->index] : NULL;
}

/* [S-CatchMatch]  ⟨↑o, catch (x: C) S, H… · K⟩ → ⟨↑o, handle (x: C) S · K⟩   if ρ o ≤ C */
bool step_catch_match(Machine *m)
{
    const Node *clause = next_clause(m);
    if (!clause || !is_object_below(m, m->focus.value, variable_type(m, clause->slot)))
        return false;
    pop_entry(m);
    push_entry(m, ENTRY_HANDLER, clause);
    return true;
}

/* [S-CatchSkip]  ⟨↑o, catch H1, H2… · K⟩ → ⟨↑o, catch H2… · K⟩   otherwise */
bool step_catch_skip(Machine *m)
{
    if (!next_clause(m))
        return false;
    advance_entry(m, ENTRY_CATCH, m->top->index + 1);
    return true;
}

/* [S-CatchNone]  ⟨↑o, catch · K⟩ → ⟨↑o, K⟩   when no clause is left */
bool step_catch_none(Machine *m)
{
    if (next_clause(m))
        return false;
    pop_entry(m);
    return true;
}

/* [S-CatchBind]  ⟨↑o, handle (x: C) S · K⟩ → ⟨S, scope x · K⟩   r := [r, x: o] */
bool step_catch_bind(Machine *m)
{
    const Node *clause = pop_entry(m);
    return enter_scope(m, clause, m->focus.value);
}

/* [S-Finally]  ⟨done, finally S · K⟩ → ⟨S, K⟩ */
bool step_finally(Machine *m)
{
    const Node *finalizer = m->top->node->attempt.finalizer;
    pop_entry(m);
    return focus_on(m, finalizer);
}

/* [S-FinallyThrow]  ⟨↑o, finally S · K⟩ → ⟨S, resume o · K⟩ */
bool step_finally_throw(Machine *m)
{
    advance_entry(m, ENTRY_RESUME, 0);
    hold_value(m, m->focus.value);
    return focus_on(m, m->top->node->attempt.finalizer);
}

/* [S-Resume]  ⟨done, resume o · K⟩ → ⟨↑o, K⟩ */
bool step_resume(Machine *m)
{
    Value pending = held_value(m, 0);
    pop_entry(m);
    return focus_throw(m, pending);
}

/* [S-Replace]  ⟨↑o', resume o · K⟩ → ⟨↑o', K⟩ */
bool step_replace(Machine *m)
{
    pop_entry(m);
    return true;
}
