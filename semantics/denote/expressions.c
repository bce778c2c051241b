/* Expressions other than calls. The comments leave μ, ρ and h implicit. "v ← ⟦E⟧" is the papers'
 * clause for let: if E throws, the whole has [res: default, exc: that]; else v is its res. */
#include "semantics/denote/clauses.h"

/* [D-Variable]  ⟦x⟧ r = [res: r x, exc: null] */
Result denote_variable(Denoter *d, const Node *e, const Env *env)
{
    return normally(look_up(d, env->store, e->slot));
}

/* [D-Int]  ⟦n⟧ r = [res: n, exc: null] */
Result denote_int(UNUSED Denoter *d, const Node *e, UNUSED const Env *env)
{
    return normally(int_value(e->integer));
}

/* [D-Bool]  ⟦true⟧ r = [res: true, exc: null], and likewise false */
Result denote_bool(UNUSED Denoter *d, const Node *e, UNUSED const Env *env)
{
    return normally(bool_value(e->truth));
}

/* [D-Null]  ⟦null⟧ r = [res: null, exc: null] */
Result denote_null(UNUSED Denoter *d, UNUSED const Node *e, UNUSED const Env *env)
{
    return normally(null_value());
}

/* [D-It]  ⟦it⟧ r = [res: it, exc: null] */
Result denote_it(UNUSED Denoter *d, UNUSED const Node *e, UNUSED const Env *env)
{
    return normally(it_value());
}

/* [D-Not]  ⟦!E⟧ = v ← ⟦E⟧; ¬v */
Result denote_not(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->operand, env);
    return v.exc ? abruptly(e, v.exc) : normally(bool_value(!as_bool(d, v.res)));
}

/* [D-Negate]  ⟦-E⟧ = v ← ⟦E⟧; −v.  The range is symmetric, so this cannot overflow. */
Result denote_negate(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->operand, env);
    return v.exc ? abruptly(e, v.exc) : normally(int_value(-as_int(d, v.res)));
}

/* [D-Arithmetic]  ⟦E1 ⊕ E2⟧ = v1 ← ⟦E1⟧; v2 ← ⟦E2⟧; v1 ⊕ v2 if within ±(2^53 − 1), else overflow */
Result denote_arithmetic(Denoter *d, const Node *e, const Env *env)
{
    Value v1, v2;
    Ref exc = denote_operands(d, e, env, &v1, &v2);
    if (exc)
        return abruptly(e, exc);
    int64_t a = as_int(d, v1);
    int64_t b = as_int(d, v2);
    int64_t n;
    bool wrapped = e->binary.op == OP_ADD        ? __builtin_add_overflow(a, b, &n)
                   : e->binary.op == OP_SUBTRACT ? __builtin_sub_overflow(a, b, &n)
                                                 : __builtin_mul_overflow(a, b, &n);
    if (wrapped || n > MAX_INTEGER || n < -MAX_INTEGER)
        cut_off(d, STATUS_OVERFLOW);
    return normally(int_value(n));
}

/* [D-Compare]  ⟦E1 < E2⟧ = v1 ← ⟦E1⟧; v2 ← ⟦E2⟧; v1 < v2, and likewise ≤, > and ≥ */
Result denote_compare(Denoter *d, const Node *e, const Env *env)
{
    Value v1, v2;
    Ref exc = denote_operands(d, e, env, &v1, &v2);
    if (exc)
        return abruptly(e, exc);
    int64_t a = as_int(d, v1);
    int64_t b = as_int(d, v2);
    Operator op = e->binary.op;
    return normally(bool_value(op == OP_LESS      ? a < b
                               : op == OP_AT_MOST ? a <= b
                               : op == OP_GREATER ? a > b
                                                  : a >= b));
}

/* [D-Equal]  ⟦E1 = E2⟧ = v1 ← ⟦E1⟧; v2 ← ⟦E2⟧; whether v1 and v2 are the same value */
Result denote_equal(Denoter *d, const Node *e, const Env *env)
{
    Value v1, v2;
    Ref exc = denote_operands(d, e, env, &v1, &v2);
    if (exc)
        return abruptly(e, exc);
    bool same = v1.kind == v2.kind && v1.bits == v2.bits;
    return normally(bool_value(e->binary.op == OP_EQUAL ? same : !same));
}

/* [D-And]  ⟦E1 && E2⟧ = v ← ⟦E1⟧; if v then ⟦E2⟧ else false */
Result denote_and(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->binary.left, env);
    if (v.exc)
        return abruptly(e, v.exc);
    return as_bool(d, v.res) ? denote(d, e->binary.right, env) : normally(bool_value(false));
}

/* [D-Or]  ⟦E1 || E2⟧ = v ← ⟦E1⟧; if v then true else ⟦E2⟧ */
Result denote_or(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->binary.left, env);
    if (v.exc)
        return abruptly(e, v.exc);
    return as_bool(d, v.res) ? normally(bool_value(true)) : denote(d, e->binary.right, env);
}

/* [D-Cast]  ⟦(U) E⟧ = v ← ⟦E⟧; if v = null ∨ ρ v ≤ U then v else except(ClassCast) */
Result denote_cast(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->test.operand, env);
    if (v.exc)
        return abruptly(e, v.exc);
    return is_null(v.res) || is_instance(d, v.res, e->target) ? v
                                                              : denote_by(d, D_CLASS_CAST, e, env);
}

/* [D-Is]  ⟦E is U⟧ = v ← ⟦E⟧; v ≠ null ∧ ρ v ≤ U */
Result denote_is(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->test.operand, env);
    if (v.exc)
        return abruptly(e, v.exc);
    return normally(bool_value(!is_null(v.res) && is_instance(d, v.res, e->target)));
}

/* [D-Field]  ⟦E.f⟧ = v ← ⟦E⟧; if v ≠ null then h v f else except(NullDeref) */
Result denote_field(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->field.object, env);
    if (v.exc)
        return abruptly(e, v.exc);
    if (is_null(v.res))
        return denote_by(d, D_NULL_DEREF, e, env);
    Value content;
    if (!heap_read(&d->state, as_object(d, v.res), e->field.name.name, &content))
        get_stuck(d, "%s has no field %s", state_value_text(&d->state, v.res),
                  name_text(d->state.classes->names, e->field.name.name));
    return normally(content);
}

/* [D-Let]  ⟦let x be E in E1⟧ r = v ← ⟦E⟧ r; ⟦E1⟧ [r, x: v] */
Result denote_let(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->scope.init, env);
    return v.exc ? abruptly(e, v.exc) : denote_scope(d, e, env, v.res);
}

/* [D-NullDeref]  except(C) = let o = fresh ρ in ([ρ, o: C], [h, o: defaults], [res: default, exc:
 * o]) */
Result denote_null_deref(Denoter *d, const Node *node, UNUSED const Env *env)
{
    return raise_at(d, node, allocate(d, TYPE_NULL_DEREF, node));
}

/* [D-ClassCast]  except(ClassCast), in the same way */
Result denote_class_cast(Denoter *d, const Node *node, UNUSED const Env *env)
{
    return raise_at(d, node, allocate(d, TYPE_CLASS_CAST, node));
}
