/* Supertype abstraction (Leavens and Naumann's Theorems 12 and 24): where a body meets its contract
 * and that refines the static type's, the dynamic run is one that static dispatch allows. Each
 * table is tried. The hypotheses are asked of the very call in hand, so a search that missed
 * something cannot raise a false alarm. */
#include "oracle/checks/contracts.h"

static bool had_something_to_say(const FollowedRun *run)
{
    return status_has_state(run->outcome.status) && run->overrides && !run->unbound_calls &&
           !run->broken_bodies && !run->surprises;
}

Verdict check_abstraction(Trial *trial)
{
    if (!trial->checked->contracts)
        return VERDICT_NOT_MADE;
    Verdict verdict = VERDICT_UNDECIDED;
    const Outcome *dynamic = &trial->runs[EVAL_DYNAMIC].outcome;
    for (TableKind table = 0; table <= TABLE_DECLARED; table++) {
        const FollowedRun *run = followed_run(trial, table);
        if (run->abstraction.call)
            return fail_at(trial, run->abstraction.site, run->abstraction.call, "%s",
                           run->abstraction.detail);
        if (had_something_to_say(run) && !outcomes_agree(&run->outcome, dynamic))
            return fail_at(
                trial, "outcome", NULL,
                "static dispatch, allowed each outcome of the dynamic run, ends otherwise");
        verdict = had_something_to_say(run) ? VERDICT_PASSED : verdict;
    }
    return verdict;
}
