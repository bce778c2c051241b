/* What Java's denotational rules are written with, beyond the core's metalanguage. */
#ifndef SEMANTICS_DENOTE_JAVA_METALANGUAGE_H
#define SEMANTICS_DENOTE_JAVA_METALANGUAGE_H

#include "semantics/denote/metalanguage.h"
#include "semantics/domains/java/state.h"

/* A shared part, on `given`. */
static inline Result denote_given(Denoter *d, DenoteRuleId rule, const Node *node, const Env *env,
                                  Given given)
{
    return denote_by(d, rule, node, &(Env){.mu = env->mu, .store = env->store, .given = &given});
}

/* After the domains have reported that they cannot go on. */
COLD _Noreturn void end_as_the_domains_say(Denoter *d);

/* What the domains just made, unless they could not. */
static inline Ref made(Denoter *d, Ref ref)
{
    if (!ref)
        end_as_the_domains_say(d);
    return ref;
}

/* Raises a throwable that the domains just made. */
static inline Result raise_fresh(Denoter *d, const Node *node, Ref failure)
{
    return raise_at(d, node, made(d, failure));
}

static inline const JavaType *java_type(const Denoter *d, Type type)
{
    return d->state.classes->types[type].java;
}

/* These get stuck on anything else. */
const Array *as_array(Denoter *d, Value value);
const JavaString *as_string(Denoter *d, Value value);

Value literal_value(Denoter *d, const Node *literal, const Node *at);

/* JLS 5.1.3: the member of the integral `type` whose low bits are those of `bits`. */
static inline int64_t wrapped(uint64_t bits, Type type)
{
    if (type == TYPE_CHAR)
        return (int64_t)(bits & UINT16_MAX);
    unsigned width = type == TYPE_INT ? 32 : type == TYPE_LONG ? 64 : type == TYPE_SHORT ? 16 : 8;
    uint64_t sign = UINT64_C(1) << (width - 1);
    int64_t rest = (int64_t)(bits & (sign - 1));
    return bits & sign ? rest - (int64_t)(sign - 1) - 1 : rest;
}

/* Leaves a value alone unless `type` is integral. */
static inline Value narrowed(Denoter *d, Value value, Type type)
{
    return is_integral(type) ? int_value(wrapped((uint64_t)as_int(d, value), type)) : value;
}

/* left ⊕ right, for the operator of `e` and in the type in which `e` computes */
Result operate(Denoter *d, const Node *e, const Env *env, Value left, Value right);

/* A variable of any sort, with its parts evaluated and none of them tested. */
typedef struct {
    const Node *variable;
    Value holder; /* the object or array */
    Value index;
} Lvalue;

/* Returns what a part threw, or NO_REF. */
Ref locate(Denoter *d, const Node *variable, const Env *env, Lvalue *lvalue);

/* The tests and the access, on behalf of `e`. Both give the variable's value. */
Result load(Denoter *d, const Node *e, const Env *env, const Lvalue *lvalue);
Result save(Denoter *d, const Node *e, const Env *env, const Lvalue *lvalue, Value value);

static inline bool is_jumping(const Denoter *d)
{
    return d->java.jump.by != NULL;
}

/* Whether a statement with this result lets the next one run. */
static inline bool goes_on(const Denoter *d, Result result)
{
    return !result.exc && !is_jumping(d);
}

static inline Result jump_by(Denoter *d, const Node *s, Value value)
{
    d->java.jump = (Jump){s, value};
    return done();
}

/* Gives what is pending, which then is pending no more. */
static inline Jump take_jump(Denoter *d)
{
    Jump jump = d->java.jump;
    d->java.jump.by = NULL;
    return jump;
}

/* Ends a pending jump if it is a `kind` and names the statement `s`. */
static inline void land(Denoter *d, NodeKind kind, const Node *s)
{
    const Node *by = d->java.jump.by;
    if (by && by->kind == kind && by->slot == s->slot)
        take_jump(d);
}

static inline void spend_fuel(Denoter *d)
{
    if (d->fuel == 0)
        cut_off(d, STATUS_FUEL);
    d->fuel--;
}

/* The first clause of the try `s` that takes `pending->exc`; NULL if none does, or there is none.
 */
const Node *matching_catch(Denoter *d, const Node *s, const Env *pending);

/* Returns what initializing `class` threw, or NO_REF. The library's are ready from the start. */
static inline Ref initialize(Denoter *d, const Node *site, const Env *env, Type class)
{
    if (class < d->state.classes->java->first_declared)
        return NO_REF;
    return denote_given(d, JD_INITIALIZE, site, env, (Given){.class = class}).exc;
}

/* μ(type, method)(ρ, h, [this: self, z: args]). At its own owner, a method is its own entry. */
static inline Result invoke(Denoter *d, const Node *site, const Env *env, Type type,
                            const Method *method, Ref self, const Value *args, uint32_t arg_count)
{
    Invocation call = {type, method->name, self, args, arg_count, method};
    return env->mu->apply(d, env->mu, site, &call);
}

/* The very method or constructor that `site` names, on its arguments. */
static inline Result invoke_named(Denoter *d, const Node *site, const Env *env, Ref self,
                                  const Value *args)
{
    const Method *method = site->call.method;
    return invoke(d, site, env, method->owner, method, self, args, site->call.args.count);
}

/* Calls each in turn until one throws; returns what it threw, or NO_REF. */
Ref call_initializers(Denoter *d, const Node *site, const Env *env, MethodList methods, Ref self);

/* What `type` declares or inherits for `called`; maybe abstract, or NULL. */
static inline const Method *method_at(const Denoter *d, Type type, const Method *called)
{
    return type == called->owner ? called : find_override(d->state.classes, type, called);
}

static inline bool is_concrete(const Method *method)
{
    return method && (method->body || method->java.native);
}

/* The entry that is `method`, for the call in `env`. */
Result run_method(Denoter *d, const Node *site, const Env *env, const Method *method);

#endif
