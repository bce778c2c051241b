/* A program that only the changed checker accepts runs safely under the reference evaluators and
 * run-time typing. If it does, the rule may have been relaxed on purpose, so that is no finding. */
#include "oracle/checks/checks.h"

Verdict check_soundness(Trial *trial)
{
    if (trial->acceptance != ONLY_IN_FORCE)
        return VERDICT_NOT_MADE;
    for (Evaluator evaluator = EVAL_DYNAMIC; evaluator <= EVAL_STEP; evaluator++) {
        const Run *run = &trial->runs[evaluator];
        if (run->outcome.status != STATUS_STUCK)
            continue;
        trial->failure.evaluator = evaluator;
        return fail_at(
            trial, changed_rule_to_blame(trial), run->node,
            "only the changed checker accepts this program (%s: %s), and its %s run goes wrong: %s",
            trial->rejection.rule->name, trial->rejection.message, evaluator_name(evaluator),
            run->outcome.reason);
    }
    return VERDICT_PASSED;
}
