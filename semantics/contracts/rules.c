/* The rules of contracts. s and t are the initial and final states; numbers are those of Leavens
 * and Naumann's definitions. */
#include "semantics/contracts/terms.h"

const RuleInfo contract_rule_info[CONTRACT_RULE_COUNT] = {CONTRACT_RULES(AS_RULE_INFO)};

/* [B-Old]  ⟦old(node)⟧ (s, t) = ⟦node⟧ s */
static bool old_value(Judge *j, const Matter *x)
{
    return evaluate(j, x->node->operand, (Scope){x->scope.slots, INITIAL});
}

/* [B-Model]  ⟦object.f⟧ = ⟦P⟧ [self: object], for the nearest `represents f := P` of its class */
static bool model_value(Judge *j, const Matter *x)
{
    const Formula *term = representation_of(j, x->object, x->node->field.name.name);
    return term && evaluate_in(j, term, term->node, x->object, x->scope.tense);
}

/* [B-Predicate]  the formula holds of `object` if it has a value, and that is true */
static bool predicate(Judge *j, const Matter *x)
{
    return evaluate_in(j, x->formula, x->formula->node, x->object, x->scope.tense) && j->value.bits;
}

static bool all_hold(Judge *j, Formulas formulas, Ref self, Tense tense, BlameKind kind)
{
    for (uint32_t i = 0; i < formulas.count; i++) {
        if (!judge_by(
                j, B_PREDICATE,
                (Matter){.formula = formulas.items[i], .object = self, .scope.tense = tense})) {
            j->blame = (Blame){kind, .formula = formulas.items[i]};
            return false;
        }
    }
    return true;
}

/* [B-Requires]  pre(one) = ⋀ requires */
static bool case_requires(Judge *j, const Matter *x)
{
    return all_hold(j, x->one->preconditions, j->world->self, INITIAL, BLAME_REQUIRES);
}

/* [B-Ensures]  post(one) = ⋀ ensures ∧ frame */
static bool case_ensures(Judge *j, const Matter *x)
{
    return all_hold(j, x->one->postconditions, j->world->self, FINAL, BLAME_ENSURES) &&
           (!x->one->has_frame || judge_by(j, B_FRAME, *x));
}

static bool is_among(Locations locations, Location at)
{
    for (uint32_t i = 0; i < locations.count; i++)
        if (locations.items[i].object == at.object && locations.items[i].position == at.position)
            return true;
    return false;
}

/* [B-Frame]  frame(one) = ∀ o ∈ dom s, f · t o f ≠ s o f ⟹ o.f is assignable in s */
static bool case_frame(Judge *j, const Matter *x)
{
    World *w = j->world;
    Locations assignable = {0};
    for (uint32_t i = 0; i < x->one->frame.count; i++)
        add_locations(j, x->one->frame.items[i], &assignable);
    for (uint32_t i = 0; i < w->old.count; i++) {
        for (Location at = {w->old.items[i], 0};
             at.position < class_info(w, at.object)->field_count; at.position++) {
            if (may_have_changed(w, at) && !is_among(assignable, at) && has_changed(w, at)) {
                j->blame = (Blame){BLAME_FRAME, .one = x->one, .location = at};
                return false;
            }
        }
    }
    return true;
}

/* [B-JoinPre]  pre(spec) = ⋁ pre(case), which is false without any (26) */
static bool join_pre(Judge *j, const Matter *x)
{
    j->blame = (Blame){.kind = BLAME_REQUIRES};
    for (uint32_t i = 0; i < x->spec->cases.count; i++)
        if (case_holds(j, B_REQUIRES, x->spec->cases.items[i]))
            return true;
    return false;
}

/* [B-JoinPost]  post(spec) = ⋀ (old(pre(case)) ⟹ post(case)) (26); a lone case stands as written */
static bool join_post(Judge *j, const Matter *x)
{
    SpecCases cases = x->spec->cases;
    for (uint32_t i = 0; i < cases.count; i++)
        if ((cases.count == 1 || case_holds(j, B_REQUIRES, cases.items[i])) &&
            !case_holds(j, B_ENSURES, cases.items[i]))
            return false;
    return true;
}

/* [B-Invariant]  inv(spec) of `object` = ⋀ invariant */
static bool invariant(Judge *j, const Matter *x)
{
    return all_hold(j, x->spec->invariant, x->object, x->scope.tense, BLAME_INVARIANT);
}

/* [B-Declared]  ST(T, m) = the cases that T writes if it declares m, else ⊔ ST(parent, m) */
static bool declared_cases(Judge *j, const Matter *x)
{
    Spec *draft = x->draft;
    const TypeInfo *type = &j->classes->types[draft->type];
    add_own_cases(j, draft, draft->type);
    for (uint32_t i = 0; draft->method->owner != draft->type && i < type->parent_count; i++)
        if (find_method(j->classes, type->parents[i], draft->method->name))
            add_cases(j, draft, spec_of(j, type->parents[i], draft->method->name)->cases);
    return true;
}

/* [B-DeclaredInvariant]  ST(T) = the invariants that T writes, or if none, ⋂ ST(parent) */
static bool declared_invariant(Judge *j, const Matter *x)
{
    const TypeInfo *type = &j->classes->types[x->draft->type];
    Formulas own = j->contracts->types[x->draft->type].invariants;
    add_invariants(j, x->draft, own);
    for (uint32_t i = 0; own.count == 0 && i < type->parent_count; i++)
        add_invariants(j, x->draft, spec_of(j, type->parents[i], NAME_NONE)->invariant);
    return true;
}

/* [B-Inherited]  ST(T, m) = ⊔ { the cases that U writes | T ≤ U } (29) */
static bool inherited_cases(Judge *j, const Matter *x)
{
    for (Type above = FIRST_DECLARED_TYPE; above < j->classes->type_count; above++)
        if (is_subtype(j->classes, x->draft->type, above))
            add_own_cases(j, x->draft, above);
    return true;
}

/* [B-InheritedInvariant]  ST(T) = ⋂ { the invariants that U writes | T ≤ U } (29) */
static bool inherited_invariant(Judge *j, const Matter *x)
{
    for (Type above = FIRST_DECLARED_TYPE; above < j->classes->type_count; above++)
        if (is_subtype(j->classes, x->draft->type, above))
            add_invariants(j, x->draft, j->contracts->types[above].invariants);
    return true;
}

/* [B-Assumes]  s ∈ inv(spec) ∩ pre(spec) (20) */
static bool assumes(Judge *j, const Matter *x)
{
    return invariant_holds(j, x->spec, j->world->self, INITIAL) && holds(j, B_JOIN_PRE, x->spec);
}

/* [B-Delivers]  t ≠ ⊥,  (s, t) ∈ post(spec),  t ∈ inv(spec) (2, 20) */
static bool delivers(Judge *j, const Matter *x)
{
    j->blame = (Blame){.kind = BLAME_TERMINATION};
    return j->world->terminates && holds(j, B_JOIN_POST, x->spec) &&
           invariant_holds(j, x->spec, j->world->self, FINAL);
}

/* [B-RefinesPre]  pre(above) ⟹ pre(spec) (Lemma 25) */
static bool refines_pre(Judge *j, const Matter *x)
{
    return !holds(j, B_JOIN_PRE, x->above) || holds(j, B_JOIN_PRE, x->spec);
}

/* [B-RefinesPost]  old(pre(above)) ∧ post(spec) ⟹ post(above) (Lemma 25) */
static bool refines_post(Judge *j, const Matter *x)
{
    return !holds(j, B_JOIN_PRE, x->above) || !holds(j, B_JOIN_POST, x->spec) ||
           holds(j, B_JOIN_POST, x->above);
}

/* [B-RefinesInvariant]  inv(spec) ⟹ inv(above), of the receiver in the scope's state (22) */
static bool refines_invariant(Judge *j, const Matter *x)
{
    Ref self = j->world->self;
    return !invariant_holds(j, x->spec, self, x->scope.tense) ||
           invariant_holds(j, x->above, self, x->scope.tense);
}

/* [B-LiskovWing]  post(spec) ⟹ post(above) */
static bool liskov_wing(Judge *j, const Matter *x)
{
    return !holds(j, B_JOIN_POST, x->spec) || holds(j, B_JOIN_POST, x->above);
}

const ContractRules reference_contract_rules = {{
    [B_OLD] = old_value,
    [B_MODEL] = model_value,
    [B_PREDICATE] = predicate,
    [B_REQUIRES] = case_requires,
    [B_ENSURES] = case_ensures,
    [B_FRAME] = case_frame,
    [B_JOIN_PRE] = join_pre,
    [B_JOIN_POST] = join_post,
    [B_INVARIANT] = invariant,
    [B_DECLARED] = declared_cases,
    [B_DECLARED_INVARIANT] = declared_invariant,
    [B_INHERITED] = inherited_cases,
    [B_INHERITED_INVARIANT] = inherited_invariant,
    [B_ASSUMES] = assumes,
    [B_DELIVERS] = delivers,
    [B_REFINES_PRE] = refines_pre,
    [B_REFINES_POST] = refines_post,
    [B_REFINES_INVARIANT] = refines_invariant,
    [B_LISKOV_WING] = liskov_wing,
}};
