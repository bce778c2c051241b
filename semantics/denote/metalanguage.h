/* What denotational rules are written with. */
#ifndef SEMANTICS_DENOTE_METALANGUAGE_H
#define SEMANTICS_DENOTE_METALANGUAGE_H

#include "semantics/denote/denote.h"

/* ⟦node⟧ μ (ρ, h, r) */
static inline Result denote(Denoter *d, const Node *node, const Env *env)
{
    return d->for_kind[node->kind](d, node, env);
}

Result apply_shared_part(Denoter *d, DenoteRuleId rule, const Node *node, const Env *env);

/* One of the shared parts, as the table in force has it. */
static inline Result denote_by(Denoter *d, DenoteRuleId rule, const Node *node, const Env *env)
{
    return d->inlined[rule] ? d->inlined[rule](d, node, env)
                            : apply_shared_part(d, rule, node, env);
}

/* The ways out. */
_Noreturn void end_run(Denoter *d, Status status, const char *reason);
_Noreturn void cut_off(Denoter *d, Status status);
COLD _Noreturn void get_stuck(Denoter *d, const char *format, ...) PRINTF_LIKE(2);
COLD _Noreturn void wrong_kind(Denoter *d, Value value, const char *wanted);

/* Call before putting `count` values on the C stack. */
void need_stack(Denoter *d, size_t count);

/* (Result){res, exc}, which gcc would put together on the stack and stall on reading back. */
static inline Result result_with(Value res, Ref exc)
{
    union {
        uint32_t halves[2];
        uint64_t word;
    } tail = {{res.kind, exc}};
    if (!__builtin_constant_p(tail.word))
        __asm__("" : "+r"(tail.word));
    union {
        uint64_t words[2];
        Result result;
    } whole = {{(uint64_t)res.bits, tail.word}};
    _Static_assert(sizeof(Result) == sizeof whole.words, "a result has no padding");
    return whole.result;
}

static inline Result normally(Value res)
{
    return result_with(res, NO_REF);
}

static inline Result done(void)
{
    return normally(it_value());
}

/* [res: default T, exc: exc] for the type T of `node` */
static inline Result abruptly(const Node *node, Ref exc)
{
    return result_with(default_value(node->type), exc);
}

/* These get stuck on a value of another kind. */
static inline int64_t as_int(Denoter *d, Value value)
{
    if (value.kind != VALUE_INT)
        wrong_kind(d, value, "an integer");
    return value.bits;
}

static inline bool as_bool(Denoter *d, Value value)
{
    if (value.kind != VALUE_BOOL)
        wrong_kind(d, value, "a boolean");
    return value.bits;
}

static inline Ref as_object(Denoter *d, Value value)
{
    if (class_of(&d->state, value_ref(value)) == NO_TYPE)
        wrong_kind(d, value, "an object");
    return value_ref(value);
}

static inline bool is_null(Value value)
{
    return value.kind == VALUE_NULL;
}

/* ρ v ≤ T */
static inline bool is_instance(Denoter *d, Value value, Type type)
{
    return is_subtype(d->state.classes, class_of(&d->state, as_object(d, value)), type);
}

/* r x */
Value look_up(Denoter *d, Store store, uint32_t slot);

/* o = fresh ρ, with [ρ, o: C] and [h, o: default fields] */
Ref allocate(Denoter *d, Type class, const Node *at);

/* Makes `exc` pending, as a throw by `node`. */
Result raise_at(Denoter *d, const Node *node, Ref exc);

/* [h | o.f: v] for the field that `update` names */
void write_field(Denoter *d, const Node *update, Value object, Value value);

/* ⟦body⟧ under [r, x: value] and then r − x, for a let, var or catch */
Result denote_scope(Denoter *d, const Node *node, const Env *env, Value value);

/* Left to right, until one throws; returns what it threw, or NO_REF. */
Ref denote_operands(Denoter *d, const Node *binary, const Env *env, Value *left, Value *right);
Ref denote_arguments(Denoter *d, const Node *call, const Env *env, Value *args);

/* Room for the arguments of `call`, on the C stack. */
#define ARGUMENTS_OF(d, node, name)         \
    need_stack(d, (node)->call.args.count); \
    Value name[(node)->call.args.count + 1]

/* μ(type, m)(ρ, h, [self, z: args]) for the method or ctor that `site` names */
Result apply_entry(Denoter *d, const Node *site, const Env *env, Type type, Ref self,
                   const Value *args);

/* The entry that is the body which class `holder` has for the call in `env`. */
Result run_body_of(Denoter *d, const Node *site, const Env *env, Type holder);

#endif
