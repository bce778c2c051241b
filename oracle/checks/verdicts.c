/* The checkers of contracts are right: changed rules judge as the reference does, and the reference
 * finds what the generator built in. */
#include "gen/contracts/generator.h"
#include "oracle/checks/contracts.h"

static const char *changed_rule(const Harness *harness)
{
    for (uint32_t rule = FIRST_CONTRACT_RULE; rule < RULE_COUNT; rule++)
        if (rulebooks_differ(&harness->rules, &harness->reference, rule, rule + 1))
            return rule_info(rule)->name;
    return NULL;
}

static Verdict compare_runs(Trial *trial, TableKind table, const char *site)
{
    static const char *const questions[] = {
        "the static type's contract applies", "the class's own contract applies",
        "the body breaks its contract", "the static type's contract allows the outcome"};
    const FollowedRun *run = followed_run(trial, table);
    FollowedRun right = follow_run(trial->arena, &reference_contract_rules,
                                   NEW_ZEROED(trial->arena, uint64_t, CONTRACT_RULE_COUNT),
                                   trial->checked, table, trial->harness->bounds);
    for (uint32_t i = 0; i < right.calls.count; i++) {
        uint32_t differing = run->judgements.items[i] ^ right.judgements.items[i];
        if (!differing)
            continue;
        int bit = __builtin_ctz(differing);
        return fail_at(trial, site, right.calls.items[i],
                       "under the %s table, the reference finds it %s that %s at this call, and "
                       "the changed rules do not",
                       table_name(table), right.judgements.items[i] >> bit & 1 ? "true" : "false",
                       questions[bit]);
    }
    return VERDICT_PASSED;
}

static Verdict compare_searches(Trial *trial, TableKind table, const char *site)
{
    const Harness *harness = trial->harness;
    PropertySet wanted = 1U << PROPERTY_SUBTYPING | 1U << PROPERTY_LISKOV_WING;
    ContractVerdicts ours = brief_search(trial, &harness->rules, table, wanted);
    ContractVerdicts right = brief_search(trial, &harness->reference, table, wanted);
    if (ours.refuted == right.refuted)
        return VERDICT_PASSED;
    Property property = (Property)__builtin_ctz(ours.refuted ^ right.refuted);
    bool is_lax = is_refuted(&right, property);
    const ContractVerdicts *refuting = is_lax ? &right : &ours;
    return fail_at(trial, site, NULL, "under the %s table, only the %s refute %s: %s",
                   table_name(table), is_lax ? "reference rules" : "changed rules",
                   property_info[property].name,
                   witness_line(trial->arena, witness_against(refuting, property)));
}

/* What each intent says of subtyping and of bodies, in each table. */
typedef enum { OPEN, HOLDS, FAILS } Claim;
static const struct {
    Claim subtyping, implemented;
} claims[NO_INTENT][TABLE_COUNT] = {
    [INTENT_REFINE] = {{OPEN, HOLDS}, {HOLDS, HOLDS}},
    [INTENT_INHERIT] = {{OPEN, HOLDS}, {OPEN, HOLDS}},
    [INTENT_SURPRISE] = {{OPEN, OPEN}, {FAILS, HOLDS}},
    [INTENT_FAIL] = {{OPEN, FAILS}, {OPEN, FAILS}},
};

static Verdict try_claim(Trial *trial, Intent intent, TableKind table, Property property)
{
    bool of_bodies = property == PROPERTY_IMPLEMENTED;
    Claim claim = of_bodies ? claims[intent][table].implemented : claims[intent][table].subtyping;
    const FollowedRun *run = followed_run(trial, table);
    const char *evidence =
        (of_bodies ? run->broken_bodies : run->surprises) ? "main's run refutes it" : NULL;
    bool searches = trial->options.effort > EFFORT_QUICK;
    if (claim != OPEN && searches && (claim == FAILS || !evidence)) {
        ContractVerdicts verdicts = (claim == FAILS ? patient_search : brief_search)(
            trial, &trial->harness->rules, table, 1U << property);
        evidence =
            verdicts.witnesses.count ? witness_line(trial->arena, verdicts.witnesses.items) : NULL;
    }
    if (claim == HOLDS ? !evidence : claim == OPEN || evidence || !searches)
        return VERDICT_PASSED;
    return fail_at(trial, intent_info[intent].name, NULL,
                   "this program was built so that %s; but as to `%s` in the %s table, %s",
                   intent_info[intent].summary, property_info[property].name, table_name(table),
                   evidence ? evidence : "no state refutes it");
}

Verdict check_verdicts(Trial *trial)
{
    if (!trial->checked->contracts)
        return VERDICT_NOT_MADE;
    const char *changed = changed_rule(trial->harness);
    Intent intent = trial->options.as_generated ? intent_of(trial->program) : NO_INTENT;
    for (TableKind table = 0; table <= TABLE_DECLARED; table++) {
        bool searches = trial->options.effort > EFFORT_QUICK;
        if (changed && (compare_runs(trial, table, changed) == VERDICT_FAILED ||
                        (searches && compare_searches(trial, table, changed) == VERDICT_FAILED)))
            return VERDICT_FAILED;
        if (!changed && intent != NO_INTENT &&
            (try_claim(trial, intent, table, PROPERTY_SUBTYPING) == VERDICT_FAILED ||
             try_claim(trial, intent, table, PROPERTY_IMPLEMENTED) == VERDICT_FAILED))
            return VERDICT_FAILED;
    }
    trial->lacks_subtyping = intent == INTENT_SURPRISE;
    trial->is_surprised = trial->lacks_subtyping && followed_run(trial, TABLE_DECLARED)->surprises;
    return changed || intent != NO_INTENT ? VERDICT_PASSED : VERDICT_UNDECIDED;
}
