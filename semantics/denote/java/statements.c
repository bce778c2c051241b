/* Java's statements. One ends abruptly if it leaves an exc or a jump in the store. "S; …" goes on
 * only if S does not. "land J" ends the pending jump if it is a J that names this statement. */
#include "semantics/denote/java/clauses.h"

static Result run_from(Denoter *d, NodeList statements, uint32_t first, const Env *env)
{
    Result r = done();
    for (uint32_t i = first; i < statements.count && goes_on(d, r); i++)
        if (statements.items[i]->kind != JAVA_CASE)
            r = denote(d, statements.items[i], env);
    return r;
}

/* [JD-Block]  ⟦{S1 … Sn}⟧ = ⟦S1⟧; …; ⟦Sn⟧ */
Result denote_java_block(Denoter *d, const Node *s, const Env *env)
{
    return run_from(d, s->sequence, 0, env);
}

/* [JD-Local]  ⟦T x⟧ r = r − x        ⟦T x = E⟧ r = v ← ⟦E⟧ (r − x); [r, x: v] */
Result denote_java_local(Denoter *d, const Node *s, const Env *env)
{
    store_unbind(env->store, s->slot);
    if (!s->scope.init)
        return done();
    Result v = denote(d, s->scope.init, env);
    if (!v.exc)
        store_bind(&d->state, env->store, s->slot, v.res, s);
    return abruptly(s, v.exc);
}

/* Whether the loop's condition, if it has one, gives true. What that throws goes to `r`. */
static bool holds(Denoter *d, const Node *loop, const Env *env, Result *r)
{
    if (!loop->loop.condition)
        return true;
    Result v = denote(d, loop->loop.condition, env);
    r->exc = v.exc;
    return !v.exc && as_bool(d, v.res);
}

static Result after_break(Denoter *d, const Node *s, Result r)
{
    land(d, JAVA_BREAK, s);
    return r;
}

/* [JD-While]  ⟦while (E) S⟧ = fix w. (v ← ⟦E⟧; if v then (round S; w)), and land break */
Result denote_java_while(Denoter *d, const Node *s, const Env *env)
{
    Result r = done();
    while (goes_on(d, r) && holds(d, s, env, &r))
        r = denote_by(d, JD_ROUND, s, env);
    return after_break(d, s, r);
}

/* [JD-Do]  ⟦do S while (E)⟧ = fix w. (round S; v ← ⟦E⟧; if v then w), and land break */
Result denote_java_do(Denoter *d, const Node *s, const Env *env)
{
    Result r;
    do
        r = denote_by(d, JD_ROUND, s, env);
    while (goes_on(d, r) && holds(d, s, env, &r));
    return after_break(d, s, r);
}

/* [JD-For]  ⟦for (S1; E; S2) S⟧ = ⟦S1⟧; fix w. (v ← ⟦E⟧; if v then (round S; ⟦S2⟧; w)),
 *           and land break */
Result denote_java_for(Denoter *d, const Node *s, const Env *env)
{
    Result r = denote(d, s->loop.init, env);
    while (goes_on(d, r) && holds(d, s, env, &r)) {
        r = denote_by(d, JD_ROUND, s, env);
        if (goes_on(d, r))
            r = denote(d, s->loop.update, env);
    }
    return after_break(d, s, r);
}

/* [JD-ForEach]  ⟦for (T x : E) S⟧ = a ← ⟦E⟧; if a = null then except(NullPointerException) else,
 *               for each i in turn, round S with x: h a i; and land break */
Result denote_java_for_each(Denoter *d, const Node *s, const Env *env)
{
    Result a = denote(d, s->scope.init, env);
    if (a.exc)
        return abruptly(s, a.exc);
    if (is_null(a.res))
        return denote_by(d, JD_NULL_POINTER, s, env);
    const Array *array = as_array(d, a.res);
    Result r = done();
    for (uint32_t i = 0; i < array->length && goes_on(d, r); i++)
        r = denote_given(d, JD_ROUND, s, env, (Given){.left = array->items[i]});
    return after_break(d, s, r);
}

/* [JD-Round]  round S = spend fuel; ⟦S⟧, with a for-each's variable bound; and land continue */
Result denote_java_round(Denoter *d, const Node *loop, const Env *env)
{
    spend_fuel(d);
    Result r = loop->kind == JAVA_FOR_EACH ? denote_scope(d, loop, env, env->given->left)
                                           : denote(d, loop->loop.body, env);
    land(d, JAVA_CONTINUE, loop);
    return r;
}

/* Where the switch goes on for `selector`; past its end if nowhere. */
static uint32_t chosen_label(Denoter *d, NodeList body, const Env *env, Value selector)
{
    uint32_t fallback = body.count;
    for (uint32_t i = 0; i < body.count; i++) {
        const Node *label = body.items[i];
        if (label->kind != JAVA_CASE)
            continue;
        if (as_bool(d, denote_given(d, JD_CASE, label, env, (Given){.left = selector}).res))
            return i;
        if (!label->operand)
            fallback = i;
    }
    return fallback;
}

/* [JD-Switch]  ⟦switch (E) {Ss}⟧ = v ← ⟦E⟧; if v = null then except(NullPointerException) else the
 *              Ss after the label that matches v, or else after default; and land break */
Result denote_java_switch(Denoter *d, const Node *s, const Env *env)
{
    Result v = denote(d, s->choice.selector, env);
    if (v.exc)
        return abruptly(s, v.exc);
    if (is_null(v.res))
        return denote_by(d, JD_NULL_POINTER, s, env);
    uint32_t label = chosen_label(d, s->choice.body, env, v.res);
    return after_break(d, s, run_from(d, s->choice.body, label, env));
}

/* [JD-Case]  case c matches v when c = v, or their texts are equal; default matches nothing */
Result denote_java_case(Denoter *d, const Node *label, const Env *env)
{
    const Node *c = label->operand;
    if (!c)
        return normally(bool_value(false));
    if (c->kind != JAVA_LITERAL)
        get_stuck(d, "the label is no constant");
    Value v = env->given->left;
    return normally(bool_value(c->literal.type == NAME_STRING
                                   ? strings_equal(as_string(d, v), c->literal.string)
                                   : as_int(d, v) == c->literal.bits));
}

/* [JD-Labelled]  ⟦L: S⟧ = ⟦S⟧, and land break */
Result denote_java_labelled(Denoter *d, const Node *s, const Env *env)
{
    return after_break(d, s, denote(d, s->jump.body, env));
}

/* [JD-Break] [JD-Continue]  ⟦break L⟧ r = [r, jump: break L], and likewise continue */
Result denote_java_jump(Denoter *d, const Node *s, UNUSED const Env *env)
{
    return jump_by(d, s, it_value());
}

/* [JD-Return]  ⟦return E⟧ r = v ← ⟦E⟧ r; [r, jump: return v], where no E gives `it` */
Result denote_java_return(Denoter *d, const Node *s, const Env *env)
{
    Result v = s->operand ? denote(d, s->operand, env) : done();
    return v.exc ? abruptly(s, v.exc) : jump_by(d, s, v.res);
}

/* [JD-Throw]  ⟦throw E⟧ r = v ← ⟦E⟧ r; if v ≠ null then [r, exc: v] else
 *             except(NullPointerException) */
Result denote_java_throw(Denoter *d, const Node *s, const Env *env)
{
    Result v = denote(d, s->operand, env);
    if (v.exc)
        return abruptly(s, v.exc);
    return is_null(v.res) ? denote_by(d, JD_NULL_POINTER, s, env)
                          : raise_at(d, s, as_object(d, v.res));
}

/* [JD-Try]  as D-Try, with the same two rules for a catch; a jump passes every catch */
Result denote_java_try(Denoter *d, const Node *s, const Env *env)
{
    Env pending = *env;
    pending.allocations_before = d->state.allocations;
    pending.exc = denote(d, s->attempt.body, env).exc;
    const Node *clause = matching_catch(d, s, &pending);
    if (clause)
        pending.exc = denote_by(d, D_CATCH_BIND, clause, &pending).exc;
    return s->attempt.finalizer ? denote_by(d, JD_FINALLY, s, &pending) : abruptly(s, pending.exc);
}

/* [JD-Finally]  finally S on r1 = let r2 = ⟦S⟧ (r1 − exc − jump) in
 *               if r2 is abrupt then r2 else [r2 | exc: r1 exc, jump: r1 jump] */
Result denote_java_finally(Denoter *d, const Node *s, const Env *env)
{
    Jump jump = take_jump(d);
    Result r2 = denote(d, s->attempt.finalizer, env);
    if (!goes_on(d, r2))
        return r2;
    d->java.jump = jump;
    return abruptly(s, env->exc);
}
