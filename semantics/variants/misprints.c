/* The rules of the two core papers, as printed in our copies. docs/errata.md discusses each. */
#include "semantics/denote/metalanguage.h"
#include "semantics/typing/typing_rules.h"
#include "semantics/variants/variant.h"

/* let r3 = [r1, x: r1 res] − exc */
static Result catch_binds_res(Denoter *d, const Node *clause, const Env *env)
{
    return denote_scope(d, clause, env, look_up(d, env->store, SLOT_RES));
}

/* ρ (r1 exc) ≤ T, with the ρ from before the try */
static Result catch_uses_old_context(Denoter *d, const Node *clause, const Env *env)
{
    if (d->state.objects[as_object(d, ref_value(env->exc))].serial >= env->allocations_before)
        get_stuck(d, "%s is not in the ref context from before the try",
                  state_value_text(&d->state, ref_value(env->exc)));
    return reference_denote_rules.rule[D_CATCH_MATCH](d, clause, env);
}

/* Val(I, ρ) = { o | ∃ C. C ≤ I ∧ o ∈ Val(C, ρ) } */
static bool interface_excludes_null(StateJudge *judge, Value value, Type interface)
{
    const ClassTable *classes = judge->state->classes;
    for (Type class = TYPE_OBJECT; class < classes->type_count; class ++)
        if (is_class(classes, class) && is_subtype(classes, class, interface) &&
            reference_value_rules.rule[V_CLASS](judge, value, class))
            return true;
    return false;
}

/* mtype(T, m) = z: Ts → U,  Γ ⊢ ys: Vs,  Vs ≤ U.  The papers have no constructors. */
static Type arguments_below_result(Checker *c, Node *e)
{
    if (e->kind == EXPR_NEW)
        return reference_typing_rules.rule[T_ARGUMENTS](c, e);
    const Method *method = require_arity(c, e);
    for (uint32_t i = 0; i < e->call.args.count; i++)
        require_below(c, e->call.args.items[i], method->result, "an argument of ", method->name);
    return TYPE_UNIT;
}

#define BOTH_PAPERS "the core JML report, and Leavens and Naumann, as printed"

static const Variant variants[] = {
    {"catch-binds-res",
     "a catch variable gets res instead of exc",
     BOTH_PAPERS,
     SHALLOW,
     {DENOTE(D_CATCH_BIND, catch_binds_res)}},
    {"catch-uses-old-context",
     "the exception's class is looked up in the context before the try",
     BOTH_PAPERS,
     SHALLOW,
     {DENOTE(D_CATCH_MATCH, catch_uses_old_context)}},
    {"interface-excludes-null",
     "null is no value of an interface that no class implements",
     BOTH_PAPERS,
     SHALLOW,
     {VALUE(V_INTERFACE, interface_excludes_null)}},
    {"arguments-below-result",
     "a call's arguments are compared with its result type",
     "Leavens and Naumann, as printed",
     SHALLOW,
     {TYPING(T_ARGUMENTS, arguments_below_result)}},
};

const VariantList misprints = {variants, COUNT_OF(variants)};
