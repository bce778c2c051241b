/* Step rules for =, op=, ++ and --. A place p is a target whose parts are values: x, v.f, v.C.f or
 * v[v']. All end in p := □, which has the old value too unless it is a plain assignment. ++ and --
 * are op= with the right side 1. */
#include "semantics/step/java/integers.h"
#include "semantics/step/java/reference_rules.h"

static const Node *target_on_top(const Machine *m)
{
    return m->top->node->binary.left;
}

/* [JS-Target]  ⟨x = E, K⟩ → ⟨E, x := □ · K⟩    ⟨x op= E, K⟩ → ⟨r x, x (□) op= E · K⟩   if x ∈ dom r
 *              any other target starts on its first part, or on `it` for C.f */
bool jstep_target(Machine *m)
{
    const Node *write = m->focus.node;
    const Node *target = write->binary.left;
    if (target->kind != EXPR_VARIABLE)
        return descend_if_any(m, JENTRY_TARGET, target_part(target, 0));
    if (write->kind == JAVA_ASSIGN)
        return descend(m, JENTRY_SET_LOCAL, write->binary.right);
    Value old = variable_value(m, target->slot);
    if (old.kind == VALUE_UNBOUND)
        return decline(m, "the variable is not bound");
    push_entry(m, JENTRY_OLD, write);
    return focus_value(m, old);
}

/* [JS-TargetIndex]  ⟨v, □[E1] = E2 · K⟩ → ⟨E1, v[□] = E2 · K⟩   and likewise for op= */
bool jstep_target_index(Machine *m)
{
    const Node *target = target_on_top(m);
    if (m->top->held_count + 1 >= target_part_count(target))
        return false;
    hold_value(m, m->focus.value);
    return focus_on(m, target_part(target, 1));
}

/* [JS-AssignValue]  ⟨v, t = E · K⟩ → ⟨E, p := □ · K⟩   where v makes the target t the place p */
bool jstep_assign_value(Machine *m)
{
    const Node *write = m->top->node;
    if (write->kind != JAVA_ASSIGN)
        return false;
    hold_value(m, m->focus.value);
    advance_entry(m, entry_to_set(write->binary.left), 0);
    return focus_on(m, write->binary.right);
}

/* [JS-ReadTarget]  ⟨v, t op= E · K⟩ → ⟨v, t · p (□) op= E · K⟩   so the rules for a read of t go
 * on, with the same parts */
bool jstep_read_target(Machine *m)
{
    const Node *target = target_on_top(m);
    hold_value(m, m->focus.value);
    Value array = held_value(m, 0);
    advance_entry(m, JENTRY_OLD, 0);
    if (target->kind == JAVA_INDEX) {
        push_entry(m, JENTRY_INDEX, target);
        hold_value(m, array);
    } else {
        push_entry(m, target->kind == JAVA_FIELD ? JENTRY_FIELD : JENTRY_STATIC, target);
    }
    return true;
}

/* [JS-OldValue]  ⟨v, p (□) op= E · K⟩ → ⟨E, v op □ · p (v) := narrow □ · K⟩ */
bool jstep_old_value(Machine *m)
{
    const Node *update = m->top->node;
    hold_value(m, m->focus.value);
    advance_entry(m, JENTRY_NARROW, 0);
    push_entry(m, JENTRY_RIGHT, update);
    hold_value(m, m->focus.value);
    return update->kind == JAVA_COMPOUND ? focus_on(m, update->binary.right)
                                         : focus_value(m, int_value(1));
}

/* [JS-Narrow]  ⟨n, p (v) := narrow □ · K⟩ → ⟨wrap T n, p (v) := □ · K⟩   for the type T of p; a
 * boolean or a String stays as it is */
bool jstep_narrow(Machine *m)
{
    const Node *target = target_on_top(m);
    Value result = m->focus.value;
    if (result.kind == VALUE_INT)
        result.bits = wrapped_to(target->type, (uint64_t)result.bits);
    advance_entry(m, entry_to_set(target), 0);
    return focus_value(m, result);
}

/* x++ and x-- give the old value, and all others what they wrote. */
static bool give_result(Machine *m)
{
    bool gives_old = m->top->node->kind == JAVA_POSTFIX;
    return give(m, gives_old ? held_value(m, m->top->held_count - 1) : m->focus.value);
}

/* [JS-SetLocal]  ⟨v, x := □ · K⟩ → ⟨the result, K⟩   r := [r | x: v] */
bool jstep_set_local(Machine *m)
{
    assign_variable(m, target_on_top(m)->slot, m->focus.value, m->top->node);
    return give_result(m);
}

static bool write_field(Machine *m, Ref object)
{
    if (!field_write(&m->state, object, target_on_top(m)->field.member, m->focus.value,
                     m->top->node))
        return decline(m, "it needs null or an object with that field");
    return give_result(m);
}

/* [JS-SetField]  ⟨v, o.f := □ · K⟩ → ⟨the result, K⟩   h := [h | o.f: v]
 * [JS-SetFieldNull]  ⟨v, null.f := □ · K⟩ → ⟨raise NullPointerException, K⟩ */
bool jstep_set_field(Machine *m)
{
    return held_value(m, 0).kind != VALUE_NULL && write_field(m, value_ref(held_value(m, 0)));
}

/* [JS-SetStaticInit]  ⟨v, C.f := □ · K⟩ → ⟨v, need C · C.f := □ · K⟩   unless C is usable */
bool jstep_set_static_init(Machine *m)
{
    return needs_class(m, target_on_top(m)->field.member->owner);
}

/* [JS-SetStatic]  ⟨v, C.f := □ · K⟩ → ⟨the result, K⟩   h := [h | C.f: v], otherwise */
bool jstep_set_static(Machine *m)
{
    return write_field(m, NO_REF);
}

/* [JS-StoreNull]  ⟨v, null[i] := □ · K⟩ → ⟨raise NullPointerException, K⟩
 * [JS-StoreBounds]  ⟨v, a[i] := □ · K⟩ → ⟨raise ArrayIndexOutOfBoundsException, K⟩   unless i is an
 * index of a */
bool jstep_store_bounds(Machine *m)
{
    return machine_fails_on_index(m, held_value(m, 0), held_value(m, 1));
}

/* [JS-StoreCheck]  ⟨o, a[i] := □ · K⟩ → ⟨raise ArrayStoreException, K⟩   otherwise, if ρ a = T[]
 * and not ρ o ≤ T */
bool jstep_store_check(Machine *m)
{
    Type stored = object_class(m, m->focus.value);
    Value array = held_value(m, 0);
    if (stored == NO_TYPE || !array_in(m, array) ||
        is_object_below(m, m->focus.value, element_type(m->state.classes, object_class(m, array))))
        return false;
    return machine_fail_with(m, store_failure(&m->state, stored, m->top->node));
}

/* [JS-Store]  ⟨v, a[i] := □ · K⟩ → ⟨the result, K⟩   h := [h | a i: v], otherwise */
bool jstep_store(Machine *m)
{
    Value index = held_value(m, 1);
    if (!has_integer(m, index) || !array_write(&m->state, value_ref(held_value(m, 0)), index.bits,
                                               m->focus.value, m->top->node))
        return decline(m, "it needs an array and an index of it");
    return give_result(m);
}
