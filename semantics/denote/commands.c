/* Commands, in the notation of expressions.c. A command that throws keeps the store it has. */
#include "semantics/denote/clauses.h"

/* [D-Skip]  ⟦skip⟧ r = [r, exc: null] */
Result denote_skip(UNUSED Denoter *d, UNUSED const Node *s, UNUSED const Env *env)
{
    return done();
}

/* [D-Sequence]  ⟦S1; S2⟧ r = let r1 = ⟦S1⟧ r in if r1 exc = null then ⟦S2⟧ (r1 − exc) else r1 */
Result denote_sequence(Denoter *d, const Node *s, const Env *env)
{
    Ref exc = NO_REF;
    for (uint32_t i = 0; i < s->sequence.count && !exc; i++)
        exc = denote(d, s->sequence.items[i], env).exc;
    return abruptly(s, exc);
}

/* [D-Var]  ⟦var x: T in S⟧ r = (⟦S⟧ [r, x: default T]) − x */
Result denote_var(Denoter *d, const Node *s, const Env *env)
{
    return denote_scope(d, s, env, default_value(slot_type(env->store, s->slot)));
}

/* [D-Assign]  ⟦x := E⟧ r = v ← ⟦E⟧ r; [[r | x: v], exc: null] */
Result denote_assign(Denoter *d, const Node *s, const Env *env)
{
    Result v = denote(d, s->assign.value, env);
    if (v.exc)
        return abruptly(s, v.exc);
    store_assign(&d->state, env->store, s->slot, v.res, s);
    return done();
}

/* [D-Update]  ⟦E1.f := E2⟧ = o ← ⟦E1⟧; v ← ⟦E2⟧; if o ≠ null then [h | o.f: v] else
 * except(NullDeref) */
Result denote_update(Denoter *d, const Node *s, const Env *env)
{
    Result o = denote(d, s->field.object, env);
    if (o.exc)
        return abruptly(s, o.exc);
    Result v = denote(d, s->field.value, env);
    if (v.exc)
        return abruptly(s, v.exc);
    if (is_null(o.res))
        return denote_by(d, D_NULL_DEREF, s, env);
    write_field(d, s, o.res, v.res);
    return done();
}

/* [D-Evaluate]  ⟦E⟧ r = v ← ⟦E⟧ r; [r, exc: null] */
Result denote_evaluate(Denoter *d, const Node *s, const Env *env)
{
    return abruptly(s, denote(d, s->operand, env).exc);
}

/* [D-Throw]  ⟦throw E⟧ r = v ← ⟦E⟧ r; if v ≠ null then [r, exc: v] else except(NullDeref) */
Result denote_throw(Denoter *d, const Node *s, const Env *env)
{
    Result v = denote(d, s->operand, env);
    if (v.exc)
        return abruptly(s, v.exc);
    return is_null(v.res) ? denote_by(d, D_NULL_DEREF, s, env)
                          : raise_at(d, s, as_object(d, v.res));
}

/* [D-If]  ⟦if E then S1 else S2⟧ = v ← ⟦E⟧; if v = true then ⟦S1⟧ else ⟦S2⟧ */
Result denote_if(Denoter *d, const Node *s, const Env *env)
{
    Result v = denote(d, s->branch.condition, env);
    if (v.exc)
        return abruptly(s, v.exc);
    const Node *branch = as_bool(d, v.res) ? s->branch.then : s->branch.otherwise;
    return branch ? denote(d, branch, env) : done();
}

/* [D-Try]  ⟦try S catches finally S'⟧ r = let r1 = ⟦S⟧ r in
 *          let r2 = (if r1 exc ≠ null and a catch matches then the first such on r1 else r1) in
 *          the finally part on r2, or r2 if there is none */
Result denote_try(Denoter *d, const Node *s, const Env *env)
{
    Env pending = *env;
    pending.allocations_before = d->state.allocations;
    pending.exc = denote(d, s->attempt.body, env).exc;
    for (uint32_t i = 0; pending.exc && i < s->attempt.catches.count; i++) {
        const Node *clause = s->attempt.catches.items[i];
        if (as_bool(d, denote_by(d, D_CATCH_MATCH, clause, &pending).res)) {
            pending.exc = denote_by(d, D_CATCH_BIND, clause, &pending).exc;
            break;
        }
    }
    return s->attempt.finalizer ? denote_by(d, D_FINALLY, s, &pending) : abruptly(s, pending.exc);
}

/* [D-CatchMatch]  catch (x: T) matches (ρ1, h1, r1) when ρ1 (r1 exc) ≤ T */
Result denote_catch_match(Denoter *d, const Node *clause, const Env *env)
{
    Type caught = slot_type(env->store, clause->slot);
    return normally(bool_value(is_instance(d, ref_value(env->exc), caught)));
}

/* [D-CatchBind]  catch (x: T) S on r1 = (⟦S⟧ ([r1, x: r1 exc] − exc)) − x */
Result denote_catch_bind(Denoter *d, const Node *clause, const Env *env)
{
    return denote_scope(d, clause, env, ref_value(env->exc));
}

/* [D-Finally]  finally S on r1 = let r2 = ⟦S⟧ (r1 − exc) in
 *              if r2 exc = null then [r2 | exc: r1 exc] else r2 */
Result denote_finally(Denoter *d, const Node *s, const Env *env)
{
    Result r2 = denote(d, s->attempt.finalizer, env);
    return r2.exc ? r2 : abruptly(s, env->exc);
}
