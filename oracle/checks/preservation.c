/* Every configuration of the machine is well typed, and every denotation lies in its domain. The
 * runs were typed as they went; this reads off what happened. */
#include "oracle/checks/checks.h"

/* If the reference run-time typing lets the run get further, the changed one is too strict. */
static bool typing_is_at_fault(const Trial *trial, Evaluator evaluator)
{
    const Harness *harness = trial->harness;
    if (!rulebooks_differ(&harness->rules, &harness->reference, FIRST_VALUE_RULE,
                          FIRST_CONTRACT_RULE))
        return false;
    Rulebook rules = harness->rules;
    rules.values = harness->reference.values;
    rules.configs = harness->reference.configs;
    RunSetup setup = rerun_setup(trial, TYPED_WHOLE);
    setup.rules = &rules;
    Run again = run_evaluator(&setup, evaluator);
    return !again.violation.rule || again.steps > trial->runs[evaluator].steps;
}

Verdict check_preservation(Trial *trial)
{
    Verdict verdict = VERDICT_PASSED;
    for (Evaluator evaluator = EVAL_DYNAMIC; evaluator <= EVAL_STEP; evaluator++) {
        const Run *run = &trial->runs[evaluator];
        if (hit_limit(run))
            verdict = VERDICT_UNDECIDED;
        if (!run->violation.rule)
            continue;
        trial->failure.evaluator = evaluator;
        const char *broken = run->violation.rule->name;
        return fail_at(trial, typing_is_at_fault(trial, evaluator) ? broken : run->rule, run->node,
                       "in the %s run, %s fails after %s: %s", evaluator_name(evaluator), broken,
                       run->rule, run->violation.detail);
    }
    return verdict;
}
