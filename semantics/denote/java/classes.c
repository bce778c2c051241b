/* Making objects and initializing classes (JLS 12.5 and 12.4.2). */
#include "semantics/denote/java/clauses.h"

/* [JD-New]  ⟦new C(Es)⟧ μ = initialize C; let o = fresh ρ in, under [ρ, o: C] and [h, o: defaults],
 *           vs ← ⟦Es⟧; u ← μ(C, k) [this: o, z: vs] for the constructor k that was chosen; o */
Result denote_java_new(Denoter *d, const Node *e, const Env *env)
{
    if (!is_class(d->state.classes, e->target) || !e->call.method)
        get_stuck(d, "%s has no constructor", type_text(d->state.classes, e->target));
    Ref exc = initialize(d, e, env, e->target);
    if (exc)
        return abruptly(e, exc);
    Ref o = made(d, new_object(&d->state, e->target, e));
    ARGUMENTS_OF(d, e, args);
    exc = denote_arguments(d, e, env, args);
    if (!exc)
        exc = invoke_named(d, e, env, o, args).exc;
    return exc ? abruptly(e, exc) : normally(ref_value(o));
}

/* [JD-Chain]  ⟦this(Es)⟧ μ r = vs ← ⟦Es⟧; μ(C, k) [this: r this, z: vs], in a constructor of C
 *             ⟦super(Es)⟧ is the same at super C, and then calls each instance initializer of C */
Result denote_java_chain(Denoter *d, const Node *s, const Env *env)
{
    ARGUMENTS_OF(d, s, args);
    Ref exc = denote_arguments(d, s, env, args);
    Ref self = as_object(d, look_up(d, env->store, SLOT_SELF));
    if (!exc)
        exc = invoke_named(d, s, env, self, args).exc;
    Type class = env->store.method->owner;
    if (!exc && s->call.method->owner != class)
        exc = call_initializers(d, s, env, java_type(d, class)->instance_initializers, self);
    return abruptly(s, exc);
}

/* [JD-Initialize]  initialize C = nothing if C is ready or in progress;
 * except(NoClassDefFoundError) if it has failed. Otherwise C is in progress; initialize (super C);
 * initialize each interface of the class C that has a bridge; C's initializers; C is ready. If one
 * of those supertypes throws, C has failed too. */
Result denote_java_initialize(Denoter *d, const Node *site, const Env *env)
{
    Type class = env->given->class;
    ClassState state = d->state.java->class_states[class];
    if (state == CLASS_FAILED)
        return raise_fresh(d, site, failed_class_failure(&d->state, class, site));
    if (state != CLASS_FRESH)
        return done();

    need_stack(d, 0); /* a chain of superclasses recurses without evaluating anything */
    set_class_state(&d->state, class, CLASS_IN_PROGRESS, site);
    Type super = superclass_of(d->state.classes, class);
    Env pending = *env;
    pending.exc = super == NO_TYPE ? NO_REF : initialize(d, site, env, super);
    TypeList interfaces = interfaces_initialized_with(d->state.classes, class);
    for (uint32_t i = 0; i < interfaces.count && !pending.exc; i++)
        pending.exc = initialize(d, site, env, interfaces.items[i]);
    if (pending.exc) {
        fail_class(&d->state, class, pending.exc, site);
        return abruptly(site, pending.exc);
    }
    pending.exc = denote_by(d, JD_INITIALIZERS, site, env).exc;
    if (pending.exc)
        return denote_by(d, JD_INIT_FAILURE, site, &pending);
    set_class_state(&d->state, class, CLASS_READY, site);
    return done();
}

/* [JD-Initializers]  C's initializers = μ(C, i1) []; …; μ(C, in) [], for its static field
 *                    initializers and static blocks in the order written */
Result denote_java_initializers(Denoter *d, const Node *site, const Env *env)
{
    MethodList initializers = java_type(d, env->given->class)->static_initializers;
    return abruptly(site, call_initializers(d, site, env, initializers, NO_REF));
}

/* [JD-InitFailure]  if they throw o, C has failed; then o if ρ o ≤ Error, and otherwise
 *                   except(ExceptionInInitializerError) with the cause o */
Result denote_java_init_failure(Denoter *d, const Node *site, const Env *env)
{
    fail_class(&d->state, env->given->class, env->exc, site);
    if (is_instance(d, ref_value(env->exc), TYPE_ERROR))
        return abruptly(site, env->exc);
    return raise_fresh(d, site, initializer_failure(&d->state, env->exc, site));
}
