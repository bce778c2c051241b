/* Puts the questions that each property comes to: one for each class, supertype and method. */
#include "oracle/contracts/client.h"
#include "oracle/contracts/inquest.h"

enum {
    MAX_WITNESSES = 5,           /* for each property */
    FULL_BUDGET_QUESTIONS = 120, /* with more, each gets less */
    LEAST_STATES = 64,
    MOST_FINAL_STATES = 4000,
    MOST_CASES_OF_A_TESTED_JOIN = 16,
};

static uint32_t witness_count(const Inquest *q, Property property)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < q->verdicts.witnesses.count; i++)
        count += q->verdicts.witnesses.items[i].property == property;
    return count;
}

static bool is_open(const Inquest *q, Property property)
{
    return (q->inquiry.wanted >> property & 1) &&
           witness_count(q, property) <
               (q->inquiry.explains && property != PROPERTY_LISKOV_WING ? MAX_WITNESSES : 1);
}

/* A subclass that inherits a fault would show it again, and so would each supertype that has it. */
static bool is_news(const Inquest *q, const Witness *w)
{
    for (uint32_t i = 0; i < q->verdicts.witnesses.count; i++) {
        const Witness *old = &q->verdicts.witnesses.items[i];
        bool same_clause =
            old->clauses.count == w->clauses.count &&
            (!w->clauses.count || old->clauses.items[0].at == w->clauses.items[0].at);
        bool same_class = old->class == w->class && w->supertype;
        if (old->property == w->property && old->culprit == w->culprit &&
            (same_clause || same_class))
            return false;
    }
    return true;
}

/* Refinement takes no account of invariants, but a state that has them is the better witness. If
 * there is none, the search goes back to where it was. */
static bool finds_state_with_invariant(Search *s, Goal *goal)
{
    uint32_t count = s->initial.position;
    const Pick *picks = tape_taken(s->judge->arena, &s->initial);
    SearchCounts counts = s->counts;
    s->keeps_invariant = true;
    s->keeps_invariant = find_state(s, goal);
    if (!s->keeps_invariant)
        return_to_state(s, goal, picks, count);
    s->counts = counts;
    return s->keeps_invariant;
}

static bool refutes(Inquest *q, Property property, Goal *goal)
{
    Search *s = q->search;
    if (!is_open(q, property) || !find_state(s, goal))
        return false;
    bool needs_broken_invariant = q->inquiry.explains && s->above && s->method &&
                                  s->spec->invariant.count && !finds_state_with_invariant(s, goal);
    if (q->inquiry.explains)
        simplify_state(s, goal);
    Witness witness = explain_state(q, goal);
    s->keeps_invariant = false;
    if (needs_broken_invariant)
        witness.summary = arena_printf(
            q->arena,
            "%s. That takes a state without the invariant of %s, which refinement does not assume",
            witness.summary, witness.class);
    witness.property = property;
    q->verdicts.refuted |= 1U << property;
    if (!is_news(q, &witness))
        return true;
    if (q->inquiry.explains && property == PROPERTY_SUBTYPING)
        witness.client = surprised_client(s);
    if (q->inquiry.explains && property == PROPERTY_SATISFIABLE)
        warn_if_join_is_at_fault(q);
    PUSH(q->arena, q->verdicts.witnesses, witness);
    return true;
}

/* An invariant that a class has itself needs no search. Inherited ones keep their order. */
static bool has_all_invariants(const Spec *spec, const Spec *above)
{
    uint32_t shared = 0;
    for (uint32_t i = 0; i < spec->invariant.count && shared < above->invariant.count; i++)
        shared += spec->invariant.items[i] == above->invariant.items[shared];
    return shared == above->invariant.count;
}

/* A join refines each join of some of its cases. Searching for an exception tests the rules of
 * joins, not the program, and along a chain of overrides it takes cubic time. */
static bool is_long_join_over(const Spec *spec, const Spec *above)
{
    uint32_t shared = 0;
    for (uint32_t i = 0; i < spec->cases.count && shared < above->cases.count; i++)
        shared += spec->cases.items[i] == above->cases.items[shared];
    return spec->cases.count > MOST_CASES_OF_A_TESTED_JOIN && shared == above->cases.count &&
           shared > 1;
}

static void ask_of_invariants(Inquest *q, Type class, Type above)
{
    const Spec *own = spec_of(q->search->judge, class, NAME_NONE);
    const Spec *promised = spec_of(q->search->judge, above, NAME_NONE);
    if (has_all_invariants(own, promised))
        return;
    search_for(q->search, class, own, promised);
    refutes(q, PROPERTY_SUBTYPING, breaks_invariant_rule);
}

static void ask_of_refinement(Inquest *q, const Spec *spec, const Spec *above)
{
    if (above->cases.count == 0 || same_cases(spec, above) || is_long_join_over(spec, above))
        return;
    search_for(q->search, spec->type, spec, above);
    if (!refutes(q, PROPERTY_SUBTYPING, breaks_precondition_rule) &&
        !refutes(q, PROPERTY_SUBTYPING, breaks_postcondition_rule) &&
        !(q->inquiry.explains && refutes(q, PROPERTY_SUBTYPING, body_breaks_postcondition_rule)))
        refutes(q, PROPERTY_LISKOV_WING, breaks_liskov_wing);
}

static void ask_of_supertype(Inquest *q, Type class, Type above)
{
    Search *s = q->search;
    const TypeInfo *info = &q->classes->types[above];
    ask_of_invariants(q, class, above);
    for (uint32_t m = 0; m < info->method_count; m++) {
        const Spec *promised = spec_of(s->judge, above, info->methods[m]->name);
        const Spec *own = spec_of(s->judge, class, info->methods[m]->name);
        ask_of_refinement(q, own, promised);
        /* An interface has no objects of its own, so its contract is tried on those below it. */
        if (is_interface(q->classes, above) && promised->cases.count &&
            q->inquiry.table == TABLE_DECLARED) {
            search_for(s, class, promised, NULL);
            refutes(q, PROPERTY_SATISFIABLE, has_no_allowed_outcome);
        }
    }
}

static void ask_of_bodies(Inquest *q, Type class)
{
    Search *s = q->search;
    const TypeInfo *info = &q->classes->types[class];
    for (uint32_t m = 0; m < info->method_count; m++) {
        search_for(s, class, spec_of(s->judge, class, info->methods[m]->name), NULL);
        if (s->spec->cases.count == 0)
            continue;
        refutes(q, PROPERTY_SATISFIABLE, has_no_allowed_outcome);
        if (!refutes(q, PROPERTY_IMPLEMENTED, body_breaks_contract) && q->inquiry.explains &&
            is_open(q, PROPERTY_IMPLEMENTED))
            warn_if_body_always_overflows(q);
        if (q->program->contracts->invariant_count)
            refutes(q, PROPERTY_VISIBLE_STATES, body_breaks_visible_state);
    }
    if (!info->ctor || !q->program->contracts->invariant_count)
        return;
    search_for(s, class, spec_of(s->judge, class, NAME_NONE), NULL);
    s->method = info->ctor;
    if (s->spec->invariant.count)
        refutes(q, PROPERTY_IMPLEMENTED, ctor_breaks_invariant);
    refutes(q, PROPERTY_VISIBLE_STATES, body_breaks_visible_state);
}

static SearchBudget budget_for(const ClassTable *classes, uint64_t states)
{
    uint64_t questions = 1;
    for (Type class = FIRST_DECLARED_TYPE; class < classes->type_count; class ++)
        for (Type above = FIRST_DECLARED_TYPE;
             is_class(classes, class) && above < classes->type_count; above++)
            questions += is_subtype(classes, class, above)
                             ? 3 * (uint64_t)classes->types[above].method_count
                             : 0;
    if (questions > FULL_BUDGET_QUESTIONS && states > DEFAULT_CONTRACT_STATES / 10)
        states = states / questions * FULL_BUDGET_QUESTIONS + LEAST_STATES;
    return (SearchBudget){states - states / 4, states / 4,
                          states / 4 < MOST_FINAL_STATES ? (uint32_t)(states / 4) + LEAST_STATES
                                                         : MOST_FINAL_STATES};
}

static void ask_everything(Inquest *q)
{
    const ClassTable *classes = q->classes;
    for (Type class = FIRST_DECLARED_TYPE; class < classes->type_count; class ++) {
        if (!is_class(classes, class))
            continue;
        for (Type above = FIRST_DECLARED_TYPE; above < classes->type_count; above++)
            if (above != class && is_subtype(classes, class, above))
                ask_of_supertype(q, class, above);
        ask_of_bodies(q, class);
    }
    search_for(q->search, TYPE_OBJECT, spec_of(q->search->judge, TYPE_OBJECT, NAME_NONE), NULL);
    if (q->program->contracts->invariant_count)
        refutes(q, PROPERTY_VISIBLE_STATES, main_breaks_visible_state);
    if (is_refuted(&q->verdicts, PROPERTY_SUBTYPING))
        q->verdicts.refuted |= 1U << PROPERTY_LISKOV_WING;
}

ContractVerdicts judge_contracts(Arena *arena, const CheckedProgram *program, Inquiry inquiry)
{
    Inquest q = {arena, program, &program->classes, .inquiry = inquiry};
    if (!program->contracts) {
        PUSH(arena, q.verdicts.warnings,
             (Warning){"no-contract", "the program has no contracts, so nothing was tested", 0});
        return q.verdicts;
    }
    Judge *judge = judge_new(arena, inquiry.rules, program, inquiry.table, inquiry.fired);
    Search *s = q.search = search_new(judge, program, inquiry.bounds,
                                      budget_for(q.classes, inquiry.states), inquiry.seed);
    s->steering = inquiry.explains ? NEW(arena, Steering) : NULL;
    ask_everything(&q);
    q.verdicts.counts = s->counts;
    if (inquiry.explains)
        warn_of_idle_contracts(&q);
    search_free(s);
    return q.verdicts;
}

const Witness *witness_against(const ContractVerdicts *verdicts, Property property)
{
    for (uint32_t i = 0; i < verdicts->witnesses.count; i++)
        if (verdicts->witnesses.items[i].property == property)
            return &verdicts->witnesses.items[i];
    return property == PROPERTY_LISKOV_WING ? witness_against(verdicts, PROPERTY_SUBTYPING) : NULL;
}
