/* Wrong denotations of calls, and wrong method environments, under either dispatch. */
#include "semantics/denote/metalanguage.h"
#include "semantics/variants/as_reference.h"
#include "semantics/variants/variant.h"

static Type class_above(const Denoter *d, Type class)
{
    const TypeInfo *info = &d->state.classes->types[class];
    return info->parent_count ? info->parents[0] : class;
}

static Result null_test_before_arguments(Denoter *d, const Node *e, const Env *env)
{
    Result o = denote(d, e->call.receiver, env);
    if (o.exc || is_null(o.res))
        return o.exc ? abruptly(e, o.exc) : denote_by(d, D_NULL_DEREF, e, env);
    ARGUMENTS_OF(d, e, args);
    Ref exc = denote_arguments(d, e, env, args);
    Ref self = as_object(d, o.res);
    return exc ? abruptly(e, exc) : apply_entry(d, e, env, class_of(&d->state, self), self, args);
}

static Result call_super_at(Denoter *d, const Node *e, const Env *env, bool one_up)
{
    ARGUMENTS_OF(d, e, args);
    Ref exc = denote_arguments(d, e, env, args);
    Ref self = as_object(d, look_up(d, env->store, SLOT_SELF));
    Type class = class_of(&d->state, self);
    return exc ? abruptly(e, exc)
               : apply_entry(d, e, env, one_up ? class_above(d, class) : class, self, args);
}

static Result super_is_cast_of_self(Denoter *d, const Node *e, const Env *env)
{
    return d->dispatch == DISPATCH_STATIC ? denote_as(d, D_SUPER, e, env)
                                          : call_super_at(d, e, env, false);
}

static Result super_of_run_time_class(Denoter *d, const Node *e, const Env *env)
{
    return call_super_at(d, e, env, true);
}

static Result ctor_is_inherited(Denoter *d, const Node *e, const Env *env)
{
    Result o = denote_as(d, D_NEW, e, env);
    const TypeInfo *types = d->state.classes->types;
    Type above = class_above(d, e->target);
    if (o.exc || types[e->target].ctor || !types[above].ctor || types[above].ctor->param_count)
        return o;
    Ref exc = apply_entry(d, e, env, above, value_ref(o.res), NULL).exc;
    return exc ? abruptly(e, exc) : o;
}

static Result static_self_call_is_dynamic(Denoter *d, const Node *e, const Env *env)
{
    bool on_self = e->call.receiver->kind == EXPR_VARIABLE && e->call.receiver->slot == SLOT_SELF;
    return denote_as(d, on_self ? D_CALL : D_CALL_STATIC, e, env);
}

static Result static_call_is_dynamic(Denoter *d, const Node *e, const Env *env)
{
    return denote_as(d, D_CALL, e, env);
}

static Result static_interface_takes_topmost(Denoter *d, const Node *site, const Env *env)
{
    const ClassTable *classes = d->state.classes;
    Type type = env->call->type;
    Type class = is_class(classes, type) ? type : class_of(&d->state, env->call->self);
    while (class != type && is_subtype(classes, class_above(d, class), type))
        class = class_above(d, class);
    return run_body_of(d, site, env, class);
}

static Result static_interface_has_no_entry(Denoter *d, const Node *site, const Env *env)
{
    return denote_as(d, D_ENTRY, site, env);
}

/* μ_j+1(C, m) = μ_j(B, m), where the papers have μ_j+1(B, m) */
static Result inheriting_costs_an_index(Denoter *d, const Node *site, const Env *env)
{
    const Method *method = find_method(d->state.classes, env->call->type, env->call->name);
    MethodEnv lower = *env->mu;
    lower.index -= method && method->owner != env->call->type && lower.index > 0;
    return denote_as(d, D_ENTRY, site, &(Env){.mu = &lower, .call = env->call});
}

static Result fuel_tested_before_depth(Denoter *d, const Node *site, const Env *env)
{
    if (d->fuel == 0)
        cut_off(d, STATUS_FUEL);
    return denote_as(d, D_APPROXIMATE, site, env);
}

static Result res_starts_as_null(Denoter *d, const Node *site, const Env *env)
{
    const Method *method = env->store.method;
    store_bind(&d->state, env->store, SLOT_RES,
               method->result == TYPE_UNIT ? null_value() : default_value(method->result), site);
    Ref exc = denote(d, method->body, env).exc;
    return (Result){look_up(d, env->store, SLOT_RES), exc};
}

static Result ctor_exception_dropped(Denoter *d, const Node *site, const Env *env)
{
    Result r = denote_as(d, D_METHOD, site, env);
    return site->kind == EXPR_NEW ? done() : r;
}

static const Variant variants[] = {
    {"null-test-before-arguments",
     "a call on null throws before evaluating its arguments",
     PLANTED,
     SHALLOW,
     {DENOTE(D_CALL, null_test_before_arguments)}},
    {"super-is-cast-of-self",
     "super.m() is ((B) self).m(), which still dispatches dynamically",
     IN_JAVA_LIGHT_PROSE,
     SHALLOW,
     {DENOTE(D_SUPER, super_is_cast_of_self)}},
    {"super-of-run-time-class",
     "super starts above the receiver's class, not above the class that it is written in",
     PLANTED,
     DEEP,
     {DENOTE(D_SUPER, super_of_run_time_class)}},
    {"ctor-is-inherited",
     "a class without a ctor runs its superclass's, if that takes no arguments",
     PLANTED,
     SHALLOW,
     {DENOTE(D_NEW, ctor_is_inherited)}},
    {"static-call-is-dynamic",
     "static dispatch goes by the receiver's class after all",
     PLANTED,
     SHALLOW,
     {DENOTE(D_CALL_STATIC, static_call_is_dynamic)}},
    {"static-self-call-is-dynamic",
     "under static dispatch, calls on self still go by its class",
     PLANTED,
     DEEP,
     {DENOTE(D_CALL_STATIC, static_self_call_is_dynamic)}},
    {"static-interface-takes-topmost",
     "an interface's entry is that of the highest class that implements it",
     PLANTED,
     DEEP,
     {DENOTE(D_ENTRY_NOMINAL, static_interface_takes_topmost)}},
    {"static-interface-has-no-entry",
     "static dispatch runs over an environment that is not extended to interfaces",
     PLANTED,
     SHALLOW,
     {DENOTE(D_ENTRY_NOMINAL, static_interface_has_no_entry)}},
    {"inheriting-costs-an-index",
     "an inherited entry comes from the previous approximation",
     PLANTED,
     SHALLOW,
     {DENOTE(D_ENTRY, inheriting_costs_an_index)}},
    {"fuel-tested-before-depth",
     "when both bounds are reached at one call, the run ends as fuel",
     PLANTED,
     DEEP,
     {DENOTE(D_APPROXIMATE, fuel_tested_before_depth)}},
    {"unit-res-starts-as-null",
     "unit has no default, as in the report's list of defaults, so res gets null",
     PLANTED,
     SHALLOW,
     {DENOTE(D_METHOD, res_starts_as_null)}},
    {"ctor-exception-dropped",
     "an exception that leaves a ctor is dropped with its result",
     PLANTED,
     SHALLOW,
     {DENOTE(D_METHOD, ctor_exception_dropped)}},
};

const VariantList denote_call_variants = {variants, COUNT_OF(variants)};
