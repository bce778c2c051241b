/* Step rules for commands other than throw and try. */
#include "semantics/step/reference_rules.h"

/* [S-Skip]  ⟨skip, K⟩ → ⟨done, K⟩ */
bool step_skip(Machine *m)
{
    return focus_done(m);
}

/* [S-Sequence]  ⟨S1; S2…, K⟩ → ⟨S1, □; S2… · K⟩ */
bool step_sequence(Machine *m)
{
    const Node *sequence = m->focus.node;
    push_entry(m, ENTRY_SEQUENCE, sequence);
    advance_entry(m, ENTRY_SEQUENCE, 1);
    return focus_on(m, sequence->sequence.items[0]);
}

/* [S-Next]  ⟨done, □; S1; S2… · K⟩ → ⟨S1, □; S2… · K⟩    ⟨done, □; S · K⟩ → ⟨S, K⟩ */
bool step_next(Machine *m)
{
    NodeList commands = m->top->node->sequence;
    uint32_t next = m->top->index;
    if (next >= commands.count)
        return decline(m, "no command is left");
    if (next + 1 < commands.count)
        advance_entry(m, ENTRY_SEQUENCE, next + 1);
    else
        pop_entry(m);
    return focus_on(m, commands.items[next]);
}

/* [S-Var]  ⟨var x: T in S, K⟩ → ⟨S, scope x · K⟩   r := [r, x: default T] */
bool step_var(Machine *m)
{
    const Node *var = m->focus.node;
    return enter_scope(m, var, default_value(variable_type(m, var->slot)));
}

/* [S-ScopeEnd]  ⟨done, scope x · K⟩ → ⟨done, K⟩   r := r − x */
bool step_scope_end(Machine *m)
{
    return leave_scope(m);
}

/* [S-AssignValue]  ⟨x := E, K⟩ → ⟨E, x := □ · K⟩ */
bool step_assign_value(Machine *m)
{
    return descend(m, ENTRY_ASSIGN, m->focus.node->assign.value);
}

/* [S-Assign]  ⟨v, x := □ · K⟩ → ⟨done, K⟩   r := [r | x: v], if x ∈ dom r */
bool step_assign(Machine *m)
{
    const Node *assignment = m->top->node;
    if (variable_value(m, assignment->slot).kind == VALUE_UNBOUND)
        return decline(m, "the variable is not bound");
    assign_variable(m, assignment->slot, m->focus.value, assignment);
    pop_entry(m);
    return focus_done(m);
}

/* [S-UpdateObject]  ⟨E1.f := E2, K⟩ → ⟨E1, □.f := E2 · K⟩ */
bool step_update_object(Machine *m)
{
    return descend(m, ENTRY_UPDATE_OBJECT, m->focus.node->field.object);
}

/* [S-UpdateValue]  ⟨v, □.f := E2 · K⟩ → ⟨E2, v.f := □ · K⟩ */
bool step_update_value(Machine *m)
{
    advance_entry(m, ENTRY_UPDATE_VALUE, 0);
    hold_value(m, m->focus.value);
    return focus_on(m, m->top->node->field.value);
}

/* [S-Update]  ⟨v, o.f := □ · K⟩ → ⟨done, K⟩   h := [h | o.f: v], if o has the field f */
bool step_update(Machine *m)
{
    const Node *update = m->top->node;
    Value object = held_value(m, 0);
    if (object.kind == VALUE_NULL)
        return false;
    if (!heap_write(&m->state, value_ref(object), update->field.name.name, m->focus.value, update))
        return decline(m, "it needs null or an object with that field");
    pop_entry(m);
    return focus_done(m);
}

/* [S-UpdateNull]  ⟨v, null.f := □ · K⟩ → ⟨raise NullDeref, K⟩ */
bool step_update_null(Machine *m)
{
    return held_value(m, 0).kind == VALUE_NULL &&
           machine_raise_new(m, TYPE_NULL_DEREF, pop_entry(m));
}

/* [S-Evaluate]  ⟨E as a command, K⟩ → ⟨E, discard □ · K⟩ */
bool step_evaluate(Machine *m)
{
    return descend(m, ENTRY_DISCARD, m->focus.node->operand);
}

/* [S-Discard]  ⟨v, discard □ · K⟩ → ⟨done, K⟩ */
bool step_discard(Machine *m)
{
    pop_entry(m);
    return focus_done(m);
}

/* [S-IfCondition]  ⟨if E then S1 else S2, K⟩ → ⟨E, if □ then S1 else S2 · K⟩ */
bool step_if_condition(Machine *m)
{
    return descend(m, ENTRY_IF, m->focus.node->branch.condition);
}

/* [S-IfTrue]  ⟨true, if □ then S1 else S2 · K⟩ → ⟨S1, K⟩ */
bool step_if_true(Machine *m)
{
    const Node *then = m->top->node->branch.then;
    if (m->focus.value.kind != VALUE_BOOL)
        return decline(m, "it needs a boolean");
    if (!m->focus.value.bits)
        return false;
    pop_entry(m);
    return focus_on(m, then);
}

/* [S-IfFalse]  ⟨false, if □ then S1 else S2 · K⟩ → ⟨S2, K⟩   or ⟨done, K⟩ without an else */
bool step_if_false(Machine *m)
{
    const Node *otherwise = m->top->node->branch.otherwise;
    if (m->focus.value.kind != VALUE_BOOL || m->focus.value.bits)
        return false;
    pop_entry(m);
    return otherwise ? focus_on(m, otherwise) : focus_done(m);
}

/* [S-Finish]  ⟨done, ε⟩ → normal */
bool step_finish(Machine *m)
{
    machine_halt(m, (Ending){.status = STATUS_NORMAL});
    return true;
}
