/* Planted faults in the rules of contracts. */
#include "semantics/contracts/terms.h"
#include "semantics/variants/variant.h"

static bool as_reference(Judge *j, ContractRuleId rule, const Matter *x)
{
    return reference_contract_rules.rule[rule](j, x);
}

static bool always(UNUSED Judge *j, UNUSED const Matter *x)
{
    return true;
}

static bool join_conjoins_preconditions(Judge *j, const Matter *x)
{
    for (uint32_t i = 0; i < x->spec->cases.count; i++)
        if (!case_holds(j, B_REQUIRES, x->spec->cases.items[i]))
            return false;
    return x->spec->cases.count > 0;
}

static bool join_omits_guard(Judge *j, const Matter *x)
{
    for (uint32_t i = 0; i < x->spec->cases.count; i++)
        if (!case_holds(j, B_ENSURES, x->spec->cases.items[i]))
            return false;
    return true;
}

static bool join_takes_one_case(Judge *j, const Matter *x)
{
    for (uint32_t i = x->spec->cases.count; i-- > 0;)
        if (case_holds(j, B_REQUIRES, x->spec->cases.items[i]))
            return case_holds(j, B_ENSURES, x->spec->cases.items[i]);
    return true;
}

static bool inheritance_skips_interfaces(Judge *j, const Matter *x)
{
    for (Type above = FIRST_DECLARED_TYPE; above < j->classes->type_count; above++)
        if (above == x->draft->type ||
            (is_class(j->classes, above) && is_subtype(j->classes, x->draft->type, above)))
            add_own_cases(j, x->draft, above);
    return true;
}

static bool inheritance_stops_at_parents(Judge *j, const Matter *x)
{
    const TypeInfo *type = &j->classes->types[x->draft->type];
    add_own_cases(j, x->draft, x->draft->method->owner);
    for (uint32_t i = 0; i < type->parent_count; i++)
        add_own_cases(j, x->draft, type->parents[i]);
    return true;
}

static bool invariant_replaces_inherited(Judge *j, const Matter *x)
{
    return as_reference(j, B_DECLARED_INVARIANT, x);
}

static bool declared_ignores_interfaces(Judge *j, const Matter *x)
{
    add_own_cases(j, x->draft, x->draft->method->owner);
    return true;
}

static bool partial_correctness(Judge *j, const Matter *x)
{
    return !j->world->terminates || as_reference(j, B_DELIVERS, x);
}

static bool invariant_not_restored(Judge *j, const Matter *x)
{
    return j->world->terminates && holds(j, B_JOIN_POST, x->spec);
}

static bool exception_excuses(Judge *j, const Matter *x)
{
    return (j->world->terminates && exception_value(j->world).kind == VALUE_REF) ||
           as_reference(j, B_DELIVERS, x);
}

static bool invariant_not_assumed(Judge *j, const Matter *x)
{
    return holds(j, B_JOIN_PRE, x->spec);
}

static bool refinement_ignores_frames(Judge *j, const Matter *x)
{
    const ContractRules *in_force = j->rules;
    ContractRules frameless = *in_force;
    frameless.rule[B_FRAME] = always;
    j->rules = &frameless;
    bool refined = as_reference(j, B_REFINES_POST, x);
    j->rules = in_force;
    return refined;
}

static bool precondition_covariant(Judge *j, const Matter *x)
{
    return as_reference(j, B_REFINES_PRE, &(Matter){x->above, .above = x->spec});
}

static bool liskov_wing_is_guarded(Judge *j, const Matter *x)
{
    return as_reference(j, B_REFINES_POST, x);
}

static bool old_reads_final_state(Judge *j, const Matter *x)
{
    return evaluate(j, x->node->operand, x->scope);
}

static bool model_reads_final_state(Judge *j, const Matter *x)
{
    Matter now = *x;
    now.scope.tense = j->world->terminates && !j->world->chooser ? FINAL : x->scope.tense;
    return as_reference(j, B_MODEL, &now);
}

static bool undefined_is_true(Judge *j, const Matter *x)
{
    return !evaluate_in(j, x->formula, x->formula->node, x->object, x->scope.tense) ||
           j->value.bits;
}

static bool frame_allows_whole_object(Judge *j, const Matter *x)
{
    return as_reference(j, B_FRAME, x) ||
           (x->one->frame.count && j->blame.location.object == j->world->self);
}

static const Variant variants[] = {
    {"join-conjoins-preconditions",
     "a join asks for the preconditions of all its cases",
     PLANTED,
     SHALLOW,
     {CONTRACT(B_JOIN_PRE, join_conjoins_preconditions)}},
    {"join-omits-guard",
     "a join promises each postcondition, without its old(pre) guard",
     PLANTED,
     SHALLOW,
     {CONTRACT(B_JOIN_POST, join_omits_guard)}},
    {"join-takes-one-case",
     "a join promises only what its last applicable case does",
     PLANTED,
     SHALLOW,
     {CONTRACT(B_JOIN_POST, join_takes_one_case)}},
    {"inheritance-skips-interfaces",
     "contracts are inherited from classes only",
     PLANTED,
     SHALLOW,
     {CONTRACT(B_INHERITED, inheritance_skips_interfaces)}},
    {"inheritance-stops-at-parents",
     "contracts are inherited from direct supertypes only",
     PLANTED,
     DEEP,
     {CONTRACT(B_INHERITED, inheritance_stops_at_parents)}},
    {"invariant-replaces-inherited",
     "a type's own invariant replaces those that it inherits",
     PLANTED,
     SHALLOW,
     {CONTRACT(B_INHERITED_INVARIANT, invariant_replaces_inherited)}},
    {"declared-ignores-interfaces",
     "an inherited method has only the contract of its body's class",
     PLANTED,
     DEEP,
     {CONTRACT(B_DECLARED, declared_ignores_interfaces)}},
    {"partial-correctness",
     "a body that never ends meets its contract",
     PLANTED,
     SHALLOW,
     {CONTRACT(B_DELIVERS, partial_correctness)}},
    {"invariant-not-restored",
     "a body need not end with the invariant",
     PLANTED,
     SHALLOW,
     {CONTRACT(B_DELIVERS, invariant_not_restored)}},
    {"exception-excuses",
     "a body that throws meets its contract",
     PLANTED,
     SHALLOW,
     {CONTRACT(B_DELIVERS, exception_excuses)}},
    {"invariant-not-assumed",
     "a body may not assume the invariant",
     PLANTED,
     SHALLOW,
     {CONTRACT(B_ASSUMES, invariant_not_assumed)}},
    {"refinement-ignores-frames",
     "the refinement test leaves out assignable",
     PLANTED,
     DEEP,
     {CONTRACT(B_REFINES_POST, refinement_ignores_frames)}},
    {"refinement-ignores-invariants",
     "the refinement test leaves out invariants",
     PLANTED,
     DEEP,
     {CONTRACT(B_REFINES_INVARIANT, always)}},
    {"refinement-ignores-preconditions",
     "the refinement test leaves out preconditions",
     PLANTED,
     SHALLOW,
     {CONTRACT(B_REFINES_PRE, always)}},
    {"precondition-covariant",
     "a subtype's precondition has to imply its supertype's",
     PLANTED,
     SHALLOW,
     {CONTRACT(B_REFINES_PRE, precondition_covariant)}},
    {"liskov-wing-is-guarded",
     "the stricter rule looks only within the precondition",
     PLANTED,
     SHALLOW,
     {CONTRACT(B_LISKOV_WING, liskov_wing_is_guarded)}},
    {"old-reads-final-state",
     "old(P) is P",
     PLANTED,
     SHALLOW,
     {CONTRACT(B_OLD, old_reads_final_state)}},
    {"model-reads-final-state",
     "after a call, a model field has no old value",
     PLANTED,
     SHALLOW,
     {CONTRACT(B_MODEL, model_reads_final_state)}},
    {"undefined-is-true",
     "a predicate that reads through null holds",
     PLANTED,
     SHALLOW,
     {CONTRACT(B_PREDICATE, undefined_is_true)}},
    {"frame-allows-whole-object",
     "one assignable field of self makes them all so",
     PLANTED,
     DEEP,
     {CONTRACT(B_FRAME, frame_allows_whole_object)}},
};

const VariantList contract_variants = {variants, COUNT_OF(variants)};
