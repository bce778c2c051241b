/* Calls, and the method environments that they consult, in the notation of expressions.c. */
#include "semantics/denote/clauses.h"

static inline Result call_entry(Denoter *d, const Node *e, const Env *env, Dispatch dispatch)
{
    Result o = denote(d, e->call.receiver, env);
    ARGUMENTS_OF(d, e, args);
    Ref exc = o.exc ? o.exc : denote_arguments(d, e, env, args);
    if (exc)
        return abruptly(e, exc);
    if (is_null(o.res))
        return denote_by(d, D_NULL_DEREF, e, env);
    Ref self = as_object(d, o.res);
    Type type = dispatch == DISPATCH_STATIC ? e->call.receiver->type : class_of(&d->state, self);
    return apply_entry(d, e, env, type, self, args);
}

/* [D-Call]  ⟦E.m(Es)⟧ μ = o ← ⟦E⟧; vs ← ⟦Es⟧;
 *           if o = null then except(NullDeref) else μ(ρ o, m) [self: o, z: vs] */
Result denote_call(Denoter *d, const Node *e, const Env *env)
{
    return call_entry(d, e, env, DISPATCH_DYNAMIC);
}

/* [D-CallStatic]  the same with μ(T, m), where Γ ⊢ E: T and μ is an extended environment */
Result denote_call_static(Denoter *d, const Node *e, const Env *env)
{
    return call_entry(d, e, env, DISPATCH_STATIC);
}

/* [D-Super]  ⟦super.m(Es)⟧ μ r = vs ← ⟦Es⟧; μ(super (Γ self), m) [self: r self, z: vs] */
Result denote_super(Denoter *d, const Node *e, const Env *env)
{
    ARGUMENTS_OF(d, e, args);
    Ref exc = denote_arguments(d, e, env, args);
    if (exc)
        return abruptly(e, exc);
    return apply_entry(d, e, env, e->target, as_object(d, look_up(d, env->store, SLOT_SELF)), args);
}

/* [D-New]  ⟦new C(Es)⟧ μ = let o = fresh ρ in, under [ρ, o: C] and [h, o: defaults],
 *          vs ← ⟦Es⟧; u ← μ(C, ctor) [self: o, z: vs] if C has a ctor; o */
Result denote_new(Denoter *d, const Node *e, const Env *env)
{
    Ref o = allocate(d, e->target, e);
    ARGUMENTS_OF(d, e, args);
    Ref exc = denote_arguments(d, e, env, args);
    if (!exc && d->state.classes->types[e->target].ctor)
        exc = apply_entry(d, e, env, e->target, o, args).exc;
    return exc ? abruptly(e, exc) : normally(ref_value(o));
}

/* [D-Entry]  μ(C, m) is the meaning of the m that C declares; if C inherits m from B, μ(B, m) */
Result denote_entry(Denoter *d, const Node *site, const Env *env)
{
    return run_body_of(d, site, env, env->call->type);
}

/* [D-EntryNominal]  as D-Entry for a class; for an interface, μ(I, m) r = μ(ρ (r self), m) r */
Result denote_entry_nominal(Denoter *d, const Node *site, const Env *env)
{
    Type type = env->call->type;
    bool has_bodies = is_class(d->state.classes, type);
    return run_body_of(d, site, env, has_bodies ? type : class_of(&d->state, env->call->self));
}

/* [D-Approximate]  μ_0(C, m) = λs. ⊥        μ_j+1(C, m) = methSem(C, m) μ_j
 * Each application also spends one unit of fuel, which the papers do not have. */
Result denote_approximate(Denoter *d, const Node *site, const Env *env)
{
    if (env->mu->index == 0)
        cut_off(d, STATUS_DEPTH);
    if (d->fuel == 0)
        cut_off(d, STATUS_FUEL);
    d->fuel--;

    const Invocation *call = env->call;
    need_stack(d, call->method->slot_count);
    Value slots[call->method->slot_count];
    Store r = store_empty(call->method, slots);
    record_call(&d->state, call->method, call->self, site);
    store_bind(&d->state, r, SLOT_SELF, ref_value(call->self), site);
    for (uint32_t i = 0; i < call->arg_count; i++)
        store_bind(&d->state, r, FIRST_PARAM_SLOT + i, call->args[i], site);
    MethodEnv previous = {env->mu->apply, env->mu->index - 1};
    return denote_by(d, D_METHOD, site, &(Env){.mu = &previous, .store = r});
}

/* [D-Method]  methSem(C, m) μ r = let r1 = ⟦body⟧ μ [r, res: default U] in [res: r1 res, exc: r1
 * exc] */
Result denote_method(Denoter *d, const Node *site, const Env *env)
{
    const Method *method = env->store.method;
    store_bind(&d->state, env->store, SLOT_RES, default_value(method->result), site);
    Ref exc = denote(d, method->body, env).exc;
    return result_with(look_up(d, env->store, SLOT_RES), exc);
}
