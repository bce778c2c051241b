/* Java's calls, and the method environments that they consult. An entry is found by a type and by
 * the declaration m that overloading chose. */
#include "semantics/denote/java/clauses.h"

typedef enum { BY_CLASS, BY_STATIC_TYPE, BY_DECLARATION } Selection;

static inline Result call_on_object(Denoter *d, const Node *e, const Env *env, Selection selection)
{
    Result o = denote(d, e->call.receiver, env);
    ARGUMENTS_OF(d, e, args);
    Ref exc = o.exc ? o.exc : denote_arguments(d, e, env, args);
    if (exc)
        return abruptly(e, exc);
    if (is_null(o.res))
        return denote_by(d, JD_NULL_POINTER, e, env);
    Ref self = as_object(d, o.res);
    Type type = selection == BY_CLASS         ? class_of(&d->state, self)
                : selection == BY_STATIC_TYPE ? e->call.receiver->type
                                              : e->call.method->owner;
    return invoke(d, e, env, type, e->call.method, self, args, e->call.args.count);
}

/* [JD-Call]  ⟦E.m(Es)⟧ μ = o ← ⟦E⟧; vs ← ⟦Es⟧;
 *            if o = null then except(NullPointerException) else μ(ρ o, m) [this: o, z: vs] */
Result denote_java_call(Denoter *d, const Node *e, const Env *env)
{
    return call_on_object(d, e, env, BY_CLASS);
}

/* [JD-CallNominal]  the same with μ(T, m), where Γ ⊢ E: T and μ is an extended environment */
Result denote_java_call_nominal(Denoter *d, const Node *e, const Env *env)
{
    return call_on_object(d, e, env, BY_STATIC_TYPE);
}

/* [JD-ExactCall]  the same with μ(C, m), where C declares m */
Result denote_java_exact_call(Denoter *d, const Node *e, const Env *env)
{
    return call_on_object(d, e, env, BY_DECLARATION);
}

/* [JD-StaticCall]  ⟦E.m(Es)⟧ μ = u ← ⟦E⟧, if there is one; vs ← ⟦Es⟧; initialize C;
 *                  μ(C, m) [z: vs], where C declares m */
Result denote_java_static_call(Denoter *d, const Node *e, const Env *env)
{
    Ref exc = e->call.receiver ? denote(d, e->call.receiver, env).exc : NO_REF;
    ARGUMENTS_OF(d, e, args);
    if (!exc)
        exc = denote_arguments(d, e, env, args);
    if (!exc)
        exc = initialize(d, e, env, e->call.method->owner);
    return exc ? abruptly(e, exc) : invoke_named(d, e, env, NO_REF, args);
}

/* [JD-Entry]  μ(C, m) is the meaning of m if C declares it, and otherwise of what C has for it */
Result denote_java_entry(Denoter *d, const Node *site, const Env *env)
{
    return run_method(d, site, env, method_at(d, env->call->type, env->call->method));
}

/* [JD-EntryNominal]  as JD-Entry; but if T is an interface, or m is abstract in T,
 *                    μ(T, m) r = μ(ρ (r this), m) r */
Result denote_java_entry_nominal(Denoter *d, const Node *site, const Env *env)
{
    const Invocation *call = env->call;
    const Method *method = method_at(d, call->type, call->method);
    if (site->kind == JAVA_CALL &&
        (is_interface(d->state.classes, call->type) || !is_concrete(method)))
        method = method_at(d, class_of(&d->state, call->self), call->method);
    return run_method(d, site, env, method);
}

static Result run_uncounted(Denoter *d, const Node *site, const Env *env)
{
    if (++d->java.uncounted_calls > MAX_UNCOUNTED_CALLS)
        end_run(d, STATUS_LIMIT, "too many initializers and library calls are active");
    Result r = denote_by(d, JD_METHOD, site, env);
    d->java.uncounted_calls--;
    return r;
}

/* [JD-Approximate]  μ_0(C, m) = λs. ⊥   and   μ_j+1(C, m) = methSem(m) μ_j, which spends fuel,
 *                   for what the program declares. For all else, μ_j(C, m) = methSem(m) μ_j. */
Result denote_java_approximate(Denoter *d, const Node *site, const Env *env)
{
    if (!env->call->method->java.is_counted)
        return run_uncounted(d, site, env);
    if (env->mu->index == 0)
        cut_off(d, STATUS_DEPTH);
    spend_fuel(d);
    MethodEnv previous = {env->mu->apply, env->mu->index - 1};
    return denote_by(d, JD_METHOD, site, &(Env){.mu = &previous, .call = env->call});
}

static void bind_arguments(Denoter *d, const Node *site, const Invocation *call, Store r)
{
    record_call(&d->state, call->method, call->self, site);
    if (call->self)
        store_bind(&d->state, r, SLOT_SELF, ref_value(call->self), site);
    for (uint32_t i = 0; i < call->arg_count; i++)
        store_bind(&d->state, r, FIRST_PARAM_SLOT + i, call->args[i], site);
}

/* [JD-Method]  methSem(m) μ r = let r1 = ⟦body⟧ μ r in r1 exc if there is one; v if r1 jump is
 *              return v; and otherwise `it`, if m is void */
Result denote_java_method(Denoter *d, const Node *site, const Env *env)
{
    const Method *method = env->call->method;
    need_stack(d, method->slot_count);
    Value slots[method->slot_count];
    Env inner = {.mu = env->mu, .store = store_empty(method, slots)};
    bind_arguments(d, site, env->call, inner.store);
    Ref exc = denote(d, method->body, &inner).exc;
    Jump jump = take_jump(d);
    if (exc)
        return abruptly(site, exc);
    if (jump.by ? jump.by->kind != JAVA_RETURN : method->result != TYPE_UNIT)
        get_stuck(d, "%s ends without a return", name_text(d->state.classes->names, method->name));
    return jump.by ? normally(jump.value) : done();
}

/* [JD-Native]  a native method means the same in every μ_j: what the domains say that it does */
Result denote_java_native(Denoter *d, const Node *site, const Env *env)
{
    const Invocation *call = env->call;
    NativeResult r = call_native(&d->state, call->method, call->self, call->args, site);
    if (r.ends_run)
        end_as_the_domains_say(d);
    return r.exception ? raise_at(d, site, r.exception) : normally(r.result);
}
