/* Step rules for initializing classes (JLS 12.4.2). A class is usable if it is ready or in
 * progress. A use of one that is not puts `need C` above its own entry. The value v in focus waits,
 * and comes back when the class is usable, so that the use is tried again. */
#include "semantics/step/java/reference_rules.h"

/* [JS-ClassBegin]  ⟨v, need C · K⟩ → ⟨v, superclass C · K⟩   and a fresh C becomes in progress */
bool jstep_class_begin(Machine *m)
{
    if (class_state(m, m->top->class) != CLASS_FRESH)
        return false;
    set_class_state(&m->state, m->top->class, CLASS_IN_PROGRESS, m->top->node);
    advance_entry(m, JENTRY_SUPERCLASS, 0);
    return true;
}

/* [JS-ClassFailed]  ⟨v, need C · K⟩ → ⟨raise NoClassDefFoundError, K⟩   if C has failed */
bool jstep_class_failed(Machine *m)
{
    return class_state(m, m->top->class) == CLASS_FAILED &&
           machine_fail_with(m, failed_class_failure(&m->state, m->top->class, m->top->node));
}

/* [JS-SuperInit]  ⟨v, superclass C · K⟩ → ⟨v, need D · superclass C · K⟩   if D is the first that
 * is not usable of: the superclass of C, and then the interfaces of the class C that have a bridge
 */
bool jstep_super_init(Machine *m)
{
    if (needs_class(m, superclass_of(m->state.classes, m->top->class)))
        return true;
    TypeList interfaces = interfaces_initialized_with(m->state.classes, m->top->class);
    for (uint32_t i = 0; i < interfaces.count; i++)
        if (needs_class(m, interfaces.items[i]))
            return true;
    return false;
}

/* [JS-SuperReady]  ⟨v, superclass C · K⟩ → ⟨done, statics C 0 v · K⟩   otherwise */
bool jstep_super_ready(Machine *m)
{
    advance_entry(m, JENTRY_STATICS, 0);
    hold_value(m, m->focus.value);
    return focus_done(m);
}

static void mark_failed(Machine *m)
{
    fail_class(&m->state, m->top->class, value_ref(m->focus.value), m->top->node);
}

/* [JS-SuperThrow]  ⟨↑o, superclass C · K⟩ → ⟨↑o, K⟩   and C has failed */
bool jstep_super_throw(Machine *m)
{
    mark_failed(m);
    pop_entry(m);
    return true;
}

/* [JS-StaticNext]  ⟨done, statics C i v · K⟩ → ⟨S, initializer · statics C (i + 1) v · K⟩   if S is
 * static initializer i of C. The new frame is empty.
 * [JS-InitEnd]  ⟨done, initializer · K⟩ → ⟨done, K⟩   and the frame is popped */
bool jstep_static_next(Machine *m)
{
    const JavaType *class = m->state.classes->types[m->top->class].java;
    return machine_run_initializer(m, class->static_initializers, it_value());
}

/* [JS-ClassReady]  ⟨done, statics C i v · K⟩ → ⟨v, K⟩   after the last, and C is ready */
bool jstep_class_ready(Machine *m)
{
    set_class_state(&m->state, m->top->class, CLASS_READY, m->top->node);
    return give(m, held_value(m, 0));
}

/* [JS-ClassError]  ⟨↑o, statics C i v · K⟩ → ⟨↑o, K⟩   if ρ o ≤ Error, and C has failed */
bool jstep_class_error(Machine *m)
{
    return is_object_below(m, m->focus.value, TYPE_ERROR) && jstep_super_throw(m);
}

/* [JS-ClassWrap]  ⟨↑o, statics C i v · K⟩ → ⟨raise ExceptionInInitializerError with the cause o, K⟩
 * otherwise, and C has failed */
bool jstep_class_wrap(Machine *m)
{
    mark_failed(m);
    return machine_fail_with(
        m, initializer_failure(&m->state, value_ref(m->focus.value), m->top->node));
}
