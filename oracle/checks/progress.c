/* No evaluator is stuck on a well-typed program. */
#include "oracle/checks/checks.h"

Verdict check_progress(Trial *trial)
{
    Verdict verdict = VERDICT_PASSED;
    for (Evaluator evaluator = EVAL_DYNAMIC; evaluator <= EVAL_STEP; evaluator++) {
        const Run *run = &trial->runs[evaluator];
        if (hit_limit(run) || run->violation.rule) {
            verdict = VERDICT_UNDECIDED;
        } else if (run->outcome.status == STATUS_STUCK) {
            trial->failure.evaluator = evaluator;
            /* The machine is stuck for want of a rule, so there is none to name. */
            const char *site = evaluator == EVAL_STEP ? construct_name(run->node) : run->rule;
            return fail_at(trial, site, run->node, "the %s run is stuck: %s",
                           evaluator_name(evaluator), run->outcome.reason);
        }
    }
    return verdict;
}
