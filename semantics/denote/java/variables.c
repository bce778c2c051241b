/* Reading and assigning Java's variables. "l ← locate X" evaluates the parts of X: its object, or
 * its array and index. load and save then test those, or initialize a static field's owner. */
#include "semantics/denote/java/clauses.h"

/* [JD-Field] [JD-Static] [JD-Index]  ⟦X⟧ = l ← locate X; load l */
Result denote_java_read(Denoter *d, const Node *e, const Env *env)
{
    Lvalue l;
    Ref exc = locate(d, e, env, &l);
    return exc ? abruptly(e, exc) : load(d, e, env, &l);
}

/* [JD-Assign]  ⟦X = E⟧ = l ← locate X; v ← ⟦E⟧; save l v */
Result denote_java_assign(Denoter *d, const Node *e, const Env *env)
{
    Lvalue l;
    Ref exc = locate(d, e->binary.left, env, &l);
    Result v = exc ? abruptly(e, exc) : denote(d, e->binary.right, env);
    return v.exc ? v : save(d, e, env, &l, v.res);
}

/* [JD-Compound]  ⟦X ⊕= E⟧ = l ← locate X; u ← load l; v ← ⟦E⟧; w ← u ⊕ v; save l (wrap T w),
 *                where Γ ⊢ X: T */
Result denote_java_compound(Denoter *d, const Node *e, const Env *env)
{
    Lvalue l;
    Ref exc = locate(d, e->binary.left, env, &l);
    Result u = exc ? abruptly(e, exc) : load(d, e, env, &l);
    Result v = u.exc ? u : denote(d, e->binary.right, env);
    Result w = v.exc ? v : operate(d, e, env, u.res, v.res);
    return w.exc ? w : save(d, e, env, &l, narrowed(d, w.res, l.variable->type));
}

/* [JD-Prefix]   ⟦++X⟧ = l ← locate X; u ← load l; save l (wrap T (u + 1)), and likewise −−
 * [JD-Postfix]  ⟦X++⟧ does the same, and gives u */
Result denote_java_step(Denoter *d, const Node *e, const Env *env)
{
    Lvalue l;
    Ref exc = locate(d, e->binary.left, env, &l);
    Result u = exc ? abruptly(e, exc) : load(d, e, env, &l);
    Result w = u.exc ? u : operate(d, e, env, u.res, int_value(1));
    Result saved = w.exc ? w : save(d, e, env, &l, narrowed(d, w.res, l.variable->type));
    return saved.exc || e->kind == JAVA_PREFIX ? saved : u;
}

/* [JD-IndexTest]  a[i] is except(NullPointerException) if a = null, and otherwise
 *                 except(ArrayIndexOutOfBoundsException) unless 0 ≤ i < |h a| */
Result denote_java_index_test(Denoter *d, const Node *e, const Env *env)
{
    if (is_null(env->given->left))
        return denote_by(d, JD_NULL_POINTER, e, env);
    uint32_t length = as_array(d, env->given->left)->length;
    int64_t i = as_int(d, env->given->right);
    return i >= 0 && i < length ? done()
                                : raise_fresh(d, e, index_failure(&d->state, i, length, e));
}

/* [JD-StoreCheck]  an object v goes into a, where ρ a = U[], if ρ v ≤ U; and otherwise
 *                  except(ArrayStoreException) */
Result denote_java_store_check(Denoter *d, const Node *e, const Env *env)
{
    Value v = env->given->right;
    Type array = class_of(&d->state, as_object(d, env->given->left));
    if (v.kind != VALUE_REF || is_instance(d, v, element_type(d->state.classes, array)))
        return done();
    return raise_fresh(d, e, store_failure(&d->state, class_of(&d->state, value_ref(v)), e));
}
