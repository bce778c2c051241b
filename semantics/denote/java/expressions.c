/* Java's expressions other than variables and calls, in the notation of ../expressions.c. The res
 * of an expression that throws is never looked at. "wrap T n" is n narrowed to the type T. */
#include "semantics/denote/java/clauses.h"

/* [JD-Literal]  ⟦c⟧ = c; for a text, the one object that literals have for it */
Result denote_java_literal(Denoter *d, const Node *e, UNUSED const Env *env)
{
    return normally(literal_value(d, e, e));
}

/* [JD-This]  ⟦this⟧ r = r this */
Result denote_java_this(Denoter *d, UNUSED const Node *e, const Env *env)
{
    return normally(look_up(d, env->store, SLOT_SELF));
}

/* [JD-Convert]  ⟦(T) E⟧ = v ← ⟦E⟧; wrap T v */
Result denote_java_convert(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->operand, env);
    return v.exc ? v : normally(narrowed(d, v.res, e->type));
}

/* [JD-Concat]  ⟦E1 + E2⟧ = v1 ← ⟦E1⟧; v2 ← ⟦E2⟧; append v1 v2, where one of them is a String */
Result denote_java_concat(Denoter *d, const Node *e, const Env *env)
{
    Value v1, v2;
    Ref exc = denote_operands(d, e, env, &v1, &v2);
    return exc ? abruptly(e, exc)
               : denote_given(d, JD_APPEND, e, env, (Given){.left = v1, .right = v2});
}

/* [JD-Unary]  ⟦⊖E⟧ = v ← ⟦E⟧; wrap T (⊖v), for the promoted type T of E */
Result denote_java_unary(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->binary.left, env);
    if (v.exc)
        return v;
    uint64_t n = (uint64_t)as_int(d, v.res);
    Operator op = e->binary.op;
    return normally(int_value(wrapped(op == OP_ADD        ? n
                                      : op == OP_SUBTRACT ? 0 - n
                                                          : ~n,
                                      e->target)));
}

/* [JD-Binary]  ⟦E1 ⊕ E2⟧ = v1 ← ⟦E1⟧; v2 ← ⟦E2⟧; v1 ⊕ v2 */
Result denote_java_binary(Denoter *d, const Node *e, const Env *env)
{
    Value v1, v2;
    Ref exc = denote_operands(d, e, env, &v1, &v2);
    return exc ? abruptly(e, exc) : operate(d, e, env, v1, v2);
}

/* [JD-Conditional]  ⟦E ? E1 : E2⟧ = v ← ⟦E⟧; if v then ⟦E1⟧ else ⟦E2⟧ */
Result denote_java_conditional(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->branch.condition, env);
    return v.exc ? v : denote(d, as_bool(d, v.res) ? e->branch.then : e->branch.otherwise, env);
}

/* [JD-Cast]  ⟦(U) E⟧ = v ← ⟦E⟧; if v = null ∨ ρ v ≤ U then v else except(ClassCastException) */
Result denote_java_cast(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->test.operand, env);
    if (v.exc || is_null(v.res) || is_instance(d, v.res, e->target))
        return v;
    Type class = class_of(&d->state, value_ref(v.res));
    return raise_fresh(d, e, cast_failure(&d->state, class, e->target, e));
}

/* [JD-Instanceof]  ⟦E instanceof U⟧ = v ← ⟦E⟧; v ≠ null ∧ ρ v ≤ U */
Result denote_java_instanceof(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->test.operand, env);
    return v.exc ? v : normally(bool_value(!is_null(v.res) && is_instance(d, v.res, e->target)));
}

/* [JD-Length]  ⟦E.length⟧ = a ← ⟦E⟧; if a ≠ null then |h a| else except(NullPointerException) */
Result denote_java_length(Denoter *d, const Node *e, const Env *env)
{
    Result a = denote(d, e->operand, env);
    if (a.exc)
        return a;
    return is_null(a.res) ? denote_by(d, JD_NULL_POINTER, e, env)
                          : normally(int_value(as_array(d, a.res)->length));
}

/* [JD-NewArray]  ⟦new T[Es]⟧ = ns ← ⟦Es⟧; except(NegativeArraySizeException) for the first
 *                negative one; if there is none, a fresh array of defaults, or of such arrays */
Result denote_java_new_array(Denoter *d, const Node *e, const Env *env)
{
    ARGUMENTS_OF(d, e, values);
    Ref exc = denote_arguments(d, e, env, values);
    if (exc)
        return abruptly(e, exc);
    uint32_t count = e->call.args.count;
    need_stack(d, count);
    int64_t lengths[count + 1];
    for (uint32_t i = 0; i < count; i++) {
        lengths[i] = as_int(d, values[i]);
        if (lengths[i] < 0)
            return raise_fresh(d, e, negative_size_failure(&d->state, lengths[i], e));
    }
    return normally(ref_value(made(d, new_array(&d->state, e->type, lengths, count, e))));
}

/* [JD-Array]  ⟦{E0, …, En}⟧ = let a be a fresh array in, for each i, v ← ⟦Ei⟧; [h | a[i]: v]; a */
Result denote_java_array(Denoter *d, const Node *e, const Env *env)
{
    int64_t length = e->call.args.count;
    Ref a = made(d, new_array(&d->state, e->type, &length, 1, e));
    for (uint32_t i = 0; i < length; i++) {
        Result v = denote(d, e->call.args.items[i], env);
        if (v.exc)
            return v;
        if (!array_write(&d->state, a, i, v.res, e))
            get_stuck(d, "the new array has no item %u", i);
    }
    return normally(ref_value(a));
}

/* [JD-NullPointer]  except(NullPointerException) */
Result denote_java_null_pointer(Denoter *d, const Node *node, UNUSED const Env *env)
{
    return raise_fresh(d, node, null_pointer_failure(&d->state, node));
}
