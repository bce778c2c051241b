#include "oracle/checks/contracts.h"

enum { BRIEF_STATES = 120 };

const FollowedRun *followed_run(Trial *trial, TableKind table)
{
    if (!trial->followed[table]) {
        FollowedRun *run = NEW(trial->arena, FollowedRun);
        *run = follow_run(trial->arena, &trial->harness->rules.contracts,
                          trial->coverage->fired + FIRST_CONTRACT_RULE, trial->checked, table,
                          trial->harness->bounds);
        trial->followed[table] = run;
    }
    return trial->followed[table];
}

static ContractVerdicts search(Trial *trial, const Rulebook *rules, TableKind table,
                               PropertySet wanted, uint64_t states)
{
    /* Generated bodies need a few calls, whatever the campaign allows main. */
    Bounds bounds = {.depth = 16, .fuel = 200};
    Inquiry inquiry = {&rules->contracts,
                       trial->coverage->fired + FIRST_CONTRACT_RULE,
                       table,
                       bounds,
                       .states = states,
                       .wanted = wanted};
    return judge_contracts(trial->arena, trial->checked, inquiry);
}

ContractVerdicts brief_search(Trial *trial, const Rulebook *rules, TableKind table,
                              PropertySet wanted)
{
    return search(trial, rules, table, wanted, BRIEF_STATES);
}

ContractVerdicts patient_search(Trial *trial, const Rulebook *rules, TableKind table,
                                PropertySet wanted)
{
    ContractVerdicts verdicts = brief_search(trial, rules, table, wanted);
    return verdicts.refuted ? verdicts
                            : search(trial, rules, table, wanted, DEFAULT_CONTRACT_STATES);
}
