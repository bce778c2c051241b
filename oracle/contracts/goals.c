#include "oracle/contracts/goals.h"

static bool is_eligible(Search *s, Tense tense)
{
    return !s->keeps_invariant || invariant_holds(s->judge, s->spec, s->world.self, tense);
}

bool breaks_precondition_rule(Search *s)
{
    return is_eligible(s, INITIAL) && !refines(s->judge, B_REFINES_PRE, s->spec, s->above);
}

bool breaks_invariant_rule(Search *s)
{
    return !judge_by(s->judge, B_REFINES_INVARIANT,
                     (Matter){s->spec, s->above, .scope.tense = INITIAL});
}

static bool has_frame(const Spec *spec)
{
    for (uint32_t i = 0; i < spec->cases.count; i++)
        if (spec->cases.items[i]->has_frame)
            return true;
    return false;
}

/* Goes on to a final state of which `rule` holds for `spec`, with all that `above` reads chosen.
 * A frame holds or not only once the choosing is over, so the caller has to ask again. */
static bool next_plausible_state(Search *s, ContractRuleId rule, bool is_bound, bool bystanders)
{
    while (next_final_state(s)) {
        if ((is_bound && !holds(s->judge, rule, s->spec)) || !is_eligible(s, FINAL))
            continue;
        holds(s->judge, rule, s->above);
        if (has_frame(s->above))
            disturb_final_state(s, bystanders);
        s->world.is_open = false;
        return true;
    }
    return false;
}

static bool some_final_state_breaks(Search *s, ContractRuleId rule)
{
    /* A bystander makes the worse witness, so it comes last. */
    for (int bystanders = 0; bystanders <= has_frame(s->above); bystanders++) {
        restart_final_states(s);
        while (next_plausible_state(s, B_JOIN_POST, true, bystanders))
            if (!refines(s->judge, rule, s->spec, s->above) && !s->judge->inconclusive)
                return true;
    }
    return false;
}

bool breaks_postcondition_rule(Search *s)
{
    return is_eligible(s, INITIAL) && holds(s->judge, B_JOIN_PRE, s->above) &&
           some_final_state_breaks(s, B_REFINES_POST);
}

bool body_breaks_postcondition_rule(Search *s)
{
    return is_eligible(s, INITIAL) && holds(s->judge, B_JOIN_PRE, s->above) && run_body(s, NULL) &&
           s->world.terminates && is_eligible(s, FINAL) &&
           !refines(s->judge, B_REFINES_POST, s->spec, s->above);
}

bool breaks_liskov_wing(Search *s)
{
    return is_eligible(s, INITIAL) && some_final_state_breaks(s, B_LISKOV_WING);
}

static bool finds_outcome(Search *s, const Spec *spec)
{
    restart_final_states(s);
    s->gave_up = false;
    while (next_final_state(s)) {
        if (!holds(s->judge, B_DELIVERS, spec))
            continue;
        s->world.is_open = false;
        if (holds(s->judge, B_DELIVERS, spec))
            return true;
    }
    return false;
}

bool may_have_outcome(Search *s, const Spec *spec)
{
    return finds_outcome(s, spec) || s->gave_up;
}

bool has_no_allowed_outcome(Search *s)
{
    Judge *j = s->judge;
    if (!holds(j, B_ASSUMES, s->spec) || j->inconclusive)
        return false;
    bool is_met = finds_outcome(s, s->spec) || (run_body(s, NULL) && holds(j, B_DELIVERS, s->spec));
    s->gave_up = s->gave_up && !is_met;
    return !is_met && !s->gave_up;
}

bool body_breaks_contract(Search *s)
{
    return holds(s->judge, B_ASSUMES, s->spec) && run_body(s, NULL) &&
           !holds(s->judge, B_DELIVERS, s->spec);
}

bool ctor_breaks_invariant(Search *s)
{
    World *w = &s->world;
    make_receiver_fresh(s);
    return run_body(s, NULL) && w->terminates && w->exc.kind == VALUE_NULL &&
           !invariant_holds(s->judge, s->spec, w->self, FINAL);
}

/* Reading an invariant may bring in further objects. */
static bool all_began_in_order(Search *s)
{
    Judge *j = s->judge;
    Blame blame = j->blame;
    for (uint32_t i = 0; i < s->world.old.count; i++) {
        Ref object = s->world.old.items[i];
        if (!invariant_holds(j, spec_of(j, class_of(s->world.state, object), NAME_NONE), object,
                             INITIAL))
            return false;
    }
    j->blame = blame;
    return true;
}

bool body_breaks_visible_state(Search *s)
{
    if (s->method->name == NAME_CTOR)
        make_receiver_fresh(s);
    else if (!holds(s->judge, B_ASSUMES, s->spec))
        return false;
    run_body(s, &s->breach);
    return s->breach.method && all_began_in_order(s);
}

bool main_breaks_visible_state(Search *s)
{
    run_main(s, &s->breach);
    return s->breach.method;
}

bool meets_precondition(Search *s)
{
    return case_holds(s->judge, B_REQUIRES, s->one) &&
           invariant_holds(s->judge, s->spec, s->world.self, INITIAL);
}

bool meets_invariant(Search *s)
{
    return invariant_holds(s->judge, s->spec, s->world.self, INITIAL);
}

bool starts_without_invariant(Search *s)
{
    make_receiver_fresh(s);
    return !invariant_holds(s->judge, s->spec, s->world.self, FINAL);
}

static bool client_may_call(Search *s)
{
    return holds(s->judge, B_ASSUMES, s->above) &&
           invariant_holds(s->judge, s->spec, s->world.self, INITIAL);
}

static bool conforms_and_surprises(Search *s)
{
    Judge *j = s->judge;
    return (!holds(j, B_ASSUMES, s->spec) || holds(j, B_DELIVERS, s->spec)) &&
           !holds(j, B_DELIVERS, s->above);
}

bool body_surprises(Search *s)
{
    return client_may_call(s) && run_body(s, NULL) && conforms_and_surprises(s);
}

bool outcome_surprises(Search *s)
{
    if (!client_may_call(s))
        return false;
    bool is_bound = holds(s->judge, B_ASSUMES, s->spec);
    while (next_plausible_state(s, B_DELIVERS, is_bound, false))
        if (conforms_and_surprises(s) && !s->judge->inconclusive)
            return true;
    return false;
}

bool nothing_is_promised(Search *s)
{
    s->world.terminates = false;
    return client_may_call(s) && conforms_and_surprises(s);
}
