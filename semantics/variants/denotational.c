/* Wrong denotations of expressions and commands; denotational_calls.c has those of calls. */
#include "semantics/denote/metalanguage.h"
#include "semantics/variants/as_reference.h"
#include "semantics/variants/variant.h"

static Result integers_wrap(Denoter *d, const Node *e, const Env *env)
{
    Result r = denote_as(d, D_ARITHMETIC, e, env);
    r.res.bits =
        (int64_t)((((uint64_t)r.res.bits & UINT32_MAX) ^ 0x80000000U)) - INT64_C(0x80000000);
    return r;
}

static Result equality_ignores_kinds(Denoter *d, const Node *e, const Env *env)
{
    Value v1, v2;
    Ref exc = denote_operands(d, e, env, &v1, &v2);
    return exc ? abruptly(e, exc)
               : normally(bool_value((v1.bits == v2.bits) == (e->binary.op == OP_EQUAL)));
}

static Result or_is_strict(Denoter *d, const Node *e, const Env *env)
{
    Value v1, v2;
    Ref exc = denote_operands(d, e, env, &v1, &v2);
    return exc ? abruptly(e, exc) : normally(bool_value(as_bool(d, v1) || as_bool(d, v2)));
}

static Result downcast_never_fails(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->test.operand, env);
    return v.exc ? abruptly(e, v.exc) : v;
}

static Result null_is_instance(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->test.operand, env);
    return v.exc ? abruptly(e, v.exc)
                 : normally(bool_value(is_null(v.res) || is_instance(d, v.res, e->target)));
}

static Result let_keeps_partial_result(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->scope.init, env);
    return v.exc ? v : denote_scope(d, e, env, v.res);
}

static Result throwing_call_assigns(Denoter *d, const Node *s, const Env *env)
{
    Result v = denote(d, s->assign.value, env);
    if (!v.exc || s->assign.value->kind == EXPR_CALL)
        store_assign(&d->state, env->store, s->slot, v.res, s);
    return abruptly(s, v.exc);
}

static Result null_update_throws_early(Denoter *d, const Node *s, const Env *env)
{
    Result o = denote(d, s->field.object, env);
    if (o.exc || is_null(o.res))
        return o.exc ? abruptly(s, o.exc) : denote_by(d, D_NULL_DEREF, s, env);
    Result v = denote(d, s->field.value, env);
    if (!v.exc)
        write_field(d, s, o.res, v.res);
    return abruptly(s, v.exc);
}

static Result throw_has_no_null_test(Denoter *d, const Node *s, const Env *env)
{
    Result v = denote(d, s->operand, env);
    if (v.exc || is_null(v.res))
        return abruptly(s, v.exc);
    return raise_at(d, s, as_object(d, v.res));
}

static Result catch_matches_exact_class(Denoter *d, const Node *clause, const Env *env)
{
    return normally(
        bool_value(class_of(&d->state, env->exc) == slot_type(env->store, clause->slot)));
}

/* Runs the first clause that matches, or if `each`, also later ones on what that throws. */
static void run_catches(Denoter *d, const Node *s, Env *pending, bool each)
{
    for (uint32_t i = 0; pending->exc && i < s->attempt.catches.count; i++) {
        const Node *clause = s->attempt.catches.items[i];
        if (!as_bool(d, denote_by(d, D_CATCH_MATCH, clause, pending).res))
            continue;
        pending->exc = denote_by(d, D_CATCH_BIND, clause, pending).exc;
        if (!each)
            return;
    }
}

static Env after_body(Denoter *d, const Node *s, const Env *env)
{
    Env pending = *env;
    pending.allocations_before = d->state.allocations;
    pending.exc = denote(d, s->attempt.body, env).exc;
    return pending;
}

static Result finish_try(Denoter *d, const Node *s, const Env *pending)
{
    return s->attempt.finalizer ? denote_by(d, D_FINALLY, s, pending) : abruptly(s, pending->exc);
}

static Result finally_runs_before_catch(Denoter *d, const Node *s, const Env *env)
{
    Env pending = after_body(d, s, env);
    if (!pending.exc)
        return finish_try(d, s, &pending);
    pending.exc = finish_try(d, s, &pending).exc;
    run_catches(d, s, &pending, false);
    return abruptly(s, pending.exc);
}

static Result sibling_catches(Denoter *d, const Node *s, const Env *env)
{
    Env pending = after_body(d, s, env);
    run_catches(d, s, &pending, true);
    return finish_try(d, s, &pending);
}

static Result handler_sees_old_store(Denoter *d, const Node *s, const Env *env)
{
    size_t bytes = env->store.method->slot_count * sizeof(Value);
    const Value *before = arena_copy(d->state.arena, env->store.slots, bytes, bytes);
    Env pending = after_body(d, s, env);
    for (uint32_t slot = 0;
         pending.exc && s->attempt.catches.count && slot < env->store.method->slot_count; slot++)
        if (!same_value(before[slot], env->store.slots[slot]))
            store_assign(&d->state, env->store, slot, before[slot], s);
    run_catches(d, s, &pending, false);
    return finish_try(d, s, &pending);
}

static Result first_exception_wins(Denoter *d, const Node *s, const Env *env)
{
    Ref second = denote(d, s->attempt.finalizer, env).exc;
    return abruptly(s, env->exc ? env->exc : second);
}

/* As if each method kept its pending exception in one register, which any catch clears. */
static Result callee_finally_forgets(Denoter *d, const Node *s, const Env *env)
{
    const Trace *trace = &d->state.trace;
    uint32_t first = trace->events.count;
    Result r2 = denote(d, s->attempt.finalizer, env);
    for (uint32_t i = first;
         !r2.exc && env->store.method->owner != NO_TYPE && i < trace->events.count; i++)
        if (trace->events.items[i].kind == EVENT_THROW)
            return done();
    return r2.exc ? r2 : abruptly(s, env->exc);
}

static Result null_deref_is_shared(Denoter *d, const Node *node, const Env *env)
{
    const Trace *trace = &d->state.trace;
    for (uint32_t i = 0; i < trace->events.count; i++) {
        const Event *event = &trace->events.items[i];
        if (event->kind == EVENT_CONTEXT && event->at == node && event->type == TYPE_NULL_DEREF)
            return raise_at(d, node, event->object);
    }
    return denote_as(d, D_NULL_DEREF, node, env);
}

static const Variant variants[] = {
    {"integers-wrap",
     "arithmetic wraps at 32 bits",
     PLANTED,
     SHALLOW,
     {DENOTE(D_ARITHMETIC, integers_wrap)}},
    {"equality-ignores-kinds",
     "0, false, it and null are all equal",
     PLANTED,
     SHALLOW,
     {DENOTE(D_EQUAL, equality_ignores_kinds)}},
    {"or-is-strict",
     "|| always evaluates both operands",
     PLANTED,
     SHALLOW,
     {DENOTE(D_OR, or_is_strict)}},
    {"downcast-never-fails",
     "a cast does not look at the object's class",
     IN_ALVES_FOSS_LAM,
     SHALLOW,
     {DENOTE(D_CAST, downcast_never_fails)}},
    {"null-is-instance",
     "null passes a type test, as it passes a cast",
     PLANTED,
     SHALLOW,
     {DENOTE(D_IS, null_is_instance)}},
    {"let-keeps-partial-result",
     "a let whose value throws passes on that res, not a default of its own type",
     PLANTED,
     SHALLOW,
     {DENOTE(D_LET, let_keeps_partial_result)}},
    {"throwing-call-assigns",
     "x := E.m() assigns the callee's res even if it throws",
     PLANTED,
     DEEP,
     {DENOTE(D_ASSIGN, throwing_call_assigns)}},
    {"null-update-throws-early",
     "null.f := E throws before evaluating E",
     IN_JAVA_LIGHT,
     SHALLOW,
     {DENOTE(D_UPDATE, null_update_throws_early)}},
    {"throw-has-no-null-test",
     "throw null makes exc null, and so does nothing",
     IN_ALVES_FOSS_LAM,
     SHALLOW,
     {DENOTE(D_THROW, throw_has_no_null_test)}},
    {"catch-matches-exact-class",
     "a catch does not take subclasses",
     IN_ALVES_FOSS_LAM,
     SHALLOW,
     {DENOTE(D_CATCH_MATCH, catch_matches_exact_class)}},
    {"finally-runs-before-catch",
     "on an exception, finally runs first and the catch after it",
     IN_ALVES_FOSS_LAM,
     SHALLOW,
     {DENOTE(D_TRY, finally_runs_before_catch)}},
    {"sibling-catches",
     "a later catch takes what an earlier one throws",
     PLANTED,
     DEEP,
     {DENOTE(D_TRY, sibling_catches)}},
    {"handler-sees-old-store",
     "a catch starts from the store from before the try",
     PLANTED,
     DEEP,
     {DENOTE(D_TRY, handler_sees_old_store)}},
    {"first-exception-wins",
     "when try and finally both throw, the first exception stays",
     IN_JAVA_LIGHT_PROSE,
     SHALLOW,
     {DENOTE(D_FINALLY, first_exception_wins)}},
    {"callee-finally-forgets",
     "a pending exception is lost when a finally in a callee catches another",
     PLANTED,
     DEEP,
     {DENOTE(D_FINALLY, callee_finally_forgets)}},
    {"null-deref-is-shared",
     "a place that meets null again raises the same NullDeref object again",
     PLANTED,
     DEEP,
     {DENOTE(D_NULL_DEREF, null_deref_is_shared)}},
};

const VariantList denote_variants = {variants, COUNT_OF(variants)};
