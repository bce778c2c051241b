/* Step rules for Java's calls. Each gathers its operands in g(v0, …, vn), where the head g has the
 * declaration that the call names. v0 is the receiver; of a static call, the qualifier or `it`. */
#include "semantics/step/java/reference_rules.h"

/* [JS-Receiver]  ⟨E0.m(E…), K⟩ → ⟨E0, g(□, E…) · K⟩    ⟨C.m(E…), K⟩ → ⟨it, g(□, E…) · K⟩ */
bool jstep_receiver(Machine *m)
{
    return descend_if_any(m, JENTRY_OPERANDS, m->focus.node->call.receiver);
}

/* Those of the class whose constructor is running. */
static MethodList instance_initializers(const Machine *m)
{
    return m->state.classes->types[m->store.method->owner].java->instance_initializers;
}

/* [JS-Chain]  ⟨this(E…), K⟩ → ⟨r this, g(□, E…) · K⟩
 *             ⟨super(E…), K⟩ → ⟨r this, g(□, E…) · instance 0 · K⟩   and without the second entry
 * in a class that has no instance initializers */
bool jstep_chain(Machine *m)
{
    const Node *chain = m->focus.node;
    Value self = variable_value(m, SLOT_SELF);
    if (self.kind == VALUE_UNBOUND)
        return decline(m, "this is not bound");
    if (chain->call.method->owner != m->store.method->owner && instance_initializers(m).count > 0)
        push_entry(m, JENTRY_INSTANCE, chain);
    push_entry(m, JENTRY_OPERANDS, chain);
    return focus_value(m, self);
}

/* [JS-New]  ⟨new C(E…), K⟩ → ⟨it, new C □ (E…) · K⟩ */
bool jstep_new(Machine *m)
{
    return descend_if_any(m, JENTRY_NEW, NULL);
}

/* [JS-NewInit]  ⟨it, new C □ (E…) · K⟩ → ⟨it, need C · new C □ (E…) · K⟩   unless C is usable */
bool jstep_new_init(Machine *m)
{
    return needs_class(m, m->top->node->target);
}

/* [JS-Allocate]  ⟨it, new C □ (E…) · K⟩ → ⟨o, g(□, E…) · K⟩   o := allocate C, otherwise */
bool jstep_allocate(Machine *m)
{
    const Node *creation = m->top->node;
    if (!names_a_class(m, creation->target))
        return decline(m, "only a class has objects");
    advance_entry(m, JENTRY_OPERANDS, 0);
    return focus_value(m, made_object(m, new_object(&m->state, creation->target, creation)));
}

/* [JS-Argument] goes on to the next argument as S-Argument does. The next four take the last.
 * [JS-CallInit]  ⟨vn, g(v0, …, □) · K⟩ → ⟨vn, need C · g(v0, …, □) · K⟩   if g is static in C, and
 * C is not usable */
bool jstep_call_init(Machine *m)
{
    const Node *call = m->top->node;
    return call->kind == JAVA_CALL_STATIC && needs_class(m, call->call.method->owner);
}

/* [JS-CallNull]  ⟨vn, g(null, …, □) · K⟩ → ⟨raise NullPointerException, K⟩   unless g is static */
bool jstep_call_null(Machine *m)
{
    return m->top->node->kind != JAVA_CALL_STATIC && fails_on_null(m, call_operand(m, 0));
}

/* [JS-Dispatch]  ⟨vn, g(o, …, □) · K⟩ → ⟨done, C::g(o, …, vn) · K⟩   if g is virtual and ρ o = C */
bool jstep_dispatch(Machine *m)
{
    if (m->top->node->kind != JAVA_CALL)
        return false;
    Type class = object_class(m, call_operand(m, 0));
    return class == NO_TYPE ? decline(m, "the receiver is neither an object nor null")
                            : machine_select(m, class);
}

/* [JS-Select]  ⟨vn, g(v0, …, □) · K⟩ → ⟨done, C::g(v0, …, vn) · K⟩   for any other g, of C */
bool jstep_select(Machine *m)
{
    const Node *call = m->top->node;
    return call->kind != JAVA_CALL && machine_select(m, call->call.method->owner);
}

static bool selected_is_counted(const Machine *m)
{
    return call_is_counted(m, machine_selected_method(m, m->top));
}

/* [JS-Depth]  ⟨done, C::g(v…) · K⟩ → depth   if the call counts, and `depth` such are active */
bool jstep_depth(Machine *m)
{
    if (counted_depth(m) < m->bounds.depth || !selected_is_counted(m))
        return false;
    machine_halt(m, (Ending){.status = STATUS_DEPTH});
    return true;
}

/* [JS-Fuel]  ⟨done, C::g(v…) · K⟩ → fuel   otherwise, if the call counts and no fuel is left */
bool jstep_fuel(Machine *m)
{
    return m->calls_made >= m->bounds.fuel && selected_is_counted(m) && runs_out_of_fuel(m);
}

static const Method *method_to_run(Machine *m)
{
    const Method *method = machine_selected_method(m, m->top);
    if (method && (method->body || method->java.native) &&
        method->param_count + 1 == m->top->held_count)
        return method;
    decline(m, "the class has no body for that method and these arguments");
    return NULL;
}

/* [JS-Enter]  ⟨done, C::g(v0, …, vn) · K⟩ → ⟨S, called v0 · K⟩   otherwise, if C has for g the body
 * S with the parameters x1 … xn. The new frame is [this: v0, x1: v1, …, xn: vn], without this if g
 * is static. A call that counts spends one fuel. */
bool jstep_enter(Machine *m)
{
    const Node *call = m->top->node;
    const Method *method = method_to_run(m);
    if (!method || method->java.native)
        return false;
    Value receiver = held_value(m, 0);
    if (!machine_start_call(m, method, receiver, call_is_counted(m, method), call))
        return true;
    for (uint32_t i = 0; i < method->param_count; i++)
        bind_variable(m, FIRST_PARAM_SLOT + i, held_value(m, 1 + i), call);
    pop_entry(m);
    push_entry(m, JENTRY_RETURN, call);
    hold_value(m, receiver);
    return focus_on(m, method->body);
}

/* new gives its object, this(…) and super(…) are done, and any other call gives the result. */
static bool end_call(Machine *m, Value result)
{
    NodeKind kind = m->top->node->kind;
    give(m, kind == JAVA_NEW ? held_value(m, 0) : result);
    return kind != JAVA_CHAIN || focus_done(m);
}

/* [JS-Native]  ⟨done, C::g(v…) · K⟩ → the call ends as the library says   if g is native in C */
bool jstep_native(Machine *m)
{
    const Method *method = method_to_run(m);
    if (!method || !method->java.native)
        return false;
    const Node *call = m->top->node;
    const Value *operands = m->held.items + m->top->first_held;
    Ref self = call->kind == JAVA_CALL_STATIC ? NO_REF : value_ref(operands[0]);
    NativeResult native = call_native(&m->state, method, self, operands + 1, call);
    if (native.ends_run) {
        machine_halt(m, m->state.java->cut_off);
        return true;
    }
    return native.exception ? machine_fail_with(m, native.exception) : end_call(m, native.result);
}

/* [JS-Return]  ⟨return v, called v0 · K⟩ → the call ends with v   and the frame is popped */
bool jstep_return(Machine *m)
{
    if (m->focus.node->kind != JAVA_RETURN)
        return false;
    machine_pop_frame(m);
    return end_call(m, m->focus.value);
}

/* [JS-BodyEnd]  ⟨done, called v0 · K⟩ → the call ends with it   and the frame is popped, if the
 * method is void or a constructor */
bool jstep_body_end(Machine *m)
{
    if (m->store.method->result != TYPE_UNIT)
        return decline(m, "the method ends without returning a result");
    machine_pop_frame(m);
    return end_call(m, it_value());
}

/* [JS-InstanceNext]  ⟨done, instance i · K⟩ → ⟨S, initializer · instance (i + 1) · K⟩   if S is
 * instance initializer i of the constructor's class. The new frame is [this: r this].
 * [JS-InstanceEnd]  ⟨done, instance i · K⟩ → ⟨done, K⟩   otherwise */
bool jstep_instance_next(Machine *m)
{
    return machine_run_initializer(m, instance_initializers(m), variable_value(m, SLOT_SELF));
}
