/* Specification inheritance yields behavioural subtyping (Leavens and Naumann's Theorem 30), and
 * asks no more than it must (Lemma 27). Both are tried at each call of the run, and the first by a
 * search too, where effort allows. */
#include "oracle/checks/contracts.h"

Verdict check_inheritance(Trial *trial)
{
    if (!trial->checked->contracts)
        return VERDICT_NOT_MADE;
    const FollowedRun *run = followed_run(trial, TABLE_INHERITED);
    if (run->inheritance.call)
        return fail_at(trial, run->inheritance.site, run->inheritance.call, "%s",
                       run->inheritance.detail);
    if (trial->options.effort == EFFORT_QUICK)
        return run->calls.count ? VERDICT_PASSED : VERDICT_UNDECIDED;
    ContractVerdicts verdicts =
        brief_search(trial, &trial->harness->rules, TABLE_INHERITED, 1U << PROPERTY_SUBTYPING);
    if (verdicts.witnesses.count)
        return fail_at(trial, "search", NULL, "in the inherited table, %s",
                       witness_line(trial->arena, verdicts.witnesses.items));
    return VERDICT_PASSED;
}
