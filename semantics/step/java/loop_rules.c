/* Step rules for loops. The entries of a while, do or for loop L are `test L`, `body L`, and for a
 * for loop `for □`, which awaits its start or its update. All keep the locals of that start. */
#include "semantics/step/java/reference_rules.h"

/* [JS-While]  ⟨while (E) S, K⟩ → ⟨E, test L · K⟩ */
bool jstep_while(Machine *m)
{
    return descend(m, JENTRY_TEST, m->focus.node->loop.condition);
}

/* [JS-Do]  ⟨do S while (E), K⟩ → ⟨true, test L · K⟩ */
bool jstep_do(Machine *m)
{
    push_entry(m, JENTRY_TEST, m->focus.node);
    return focus_value(m, bool_value(true));
}

/* [JS-For]  ⟨for (S1; E; S2) S, K⟩ → ⟨S1, for □ · K⟩ */
bool jstep_for(Machine *m)
{
    return descend(m, JENTRY_FOR_HEAD, m->focus.node->loop.init);
}

/* [JS-ForTest]  ⟨done, for □ · K⟩ → ⟨E, test L · K⟩   with true for an E that is absent */
bool jstep_for_test(Machine *m)
{
    const Node *condition = m->top->node->loop.condition;
    advance_entry(m, JENTRY_TEST, 0);
    return condition ? focus_on(m, condition) : focus_value(m, bool_value(true));
}

/* [JS-LoopExit]  ⟨false, test L · K⟩ → ⟨done, K⟩   and the loop's locals are unbound */
bool jstep_loop_exit(Machine *m)
{
    return focus_is(m, false) && leave_construct(m) && focus_done(m);
}

/* [JS-LoopFuel]  ⟨true, test L · K⟩ → fuel   if none is left */
bool jstep_loop_fuel(Machine *m)
{
    return focus_is(m, true) && runs_out_of_fuel(m);
}

/* [JS-LoopRound]  ⟨true, test L · K⟩ → ⟨S, body L · K⟩   otherwise, and one fuel is spent */
bool jstep_loop_round(Machine *m)
{
    if (!focus_is(m, true))
        return false;
    m->calls_made++;
    advance_entry(m, JENTRY_BODY, 0);
    return focus_on(m, m->top->node->loop.body);
}

/* [JS-LoopAgain]  ⟨done, body L · K⟩ → ⟨S2, for □ · K⟩   in a for; otherwise ⟨E, test L · K⟩ */
bool jstep_loop_again(Machine *m)
{
    const Node *loop = m->top->node;
    if (loop->kind != JAVA_FOR)
        return jstep_for_test(m);
    advance_entry(m, JENTRY_FOR_HEAD, 0);
    return focus_on(m, loop->loop.update);
}

/* [JS-EachArray]  ⟨for (T x : E) S, K⟩ → ⟨E, for (T x : □) S · K⟩ */
bool jstep_each_array(Machine *m)
{
    return descend(m, JENTRY_EACH_ARRAY, m->focus.node->scope.init);
}

/* [JS-EachStart]  ⟨a, for (T x : □) S · K⟩ → ⟨done, each a 0 · K⟩
 * [JS-EachNull]  ⟨null, for (T x : □) S · K⟩ → ⟨raise NullPointerException, K⟩ */
bool jstep_each_start(Machine *m)
{
    if (!array_in(m, m->focus.value))
        return false;
    advance_entry(m, JENTRY_EACH_ROUND, 0);
    hold_value(m, m->focus.value);
    return focus_done(m);
}

/* [JS-EachEnd]  ⟨done, each a i · K⟩ → ⟨done, K⟩   if i is the length of a
 * [JS-EachFuel]  ⟨done, each a i · K⟩ → fuel   otherwise, if none is left */
bool jstep_each_end(Machine *m)
{
    const Array *array = array_in(m, held_value(m, 0));
    return array && m->top->index == array->length && leave_construct(m);
}

/* [JS-EachRound]  ⟨done, each a i · K⟩ → ⟨S, scope x · each a (i + 1) · K⟩   r := [r, x: h a i],
 * otherwise, and one fuel is spent */
bool jstep_each_round(Machine *m)
{
    const Array *array = array_in(m, held_value(m, 0));
    uint32_t index = m->top->index;
    if (!array || index >= array->length)
        return decline(m, "no item is left");
    m->calls_made++;
    advance_entry(m, JENTRY_EACH_ROUND, index + 1);
    return enter_scope(m, m->top->node, array->items[index]);
}
