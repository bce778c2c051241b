/* Desugaring gives a well-typed core program with the same outcome under each dispatch. The
 * reference checks and runs both programs, so that a failure here is the translation's. */
#include "oracle/checks/checks.h"
#include "semantics/syntax/level.h"

Verdict check_desugaring(Trial *trial)
{
    if (trial->program->is_java)
        return VERDICT_NOT_MADE;
    const Harness *harness = trial->harness;
    const Program *core =
        desugar_program(trial->arena, &harness->rules.desugar, trial->reference_checked,
                        trial->coverage->fired + FIRST_DESUGAR_RULE);
    RunSetup original = rerun_setup(trial, UNTYPED);
    original.rules = &harness->reference;
    original.program = trial->reference_checked;
    RunSetup desugared = original;
    Diagnostic error;
    /* With a slot for each temporary, every call of a long method would take a vast frame. */
    CheckerSetup checker = checker_setup(original.rules, original.coverage);
    checker.shares_slots = true;
    desugared.program = check_program(trial->arena, checker, core, &error);
    if (!desugared.program && error.rule == &limit_rule)
        return VERDICT_UNDECIDED;
    if (!desugared.program)
        return fail_at(trial, "ill-typed", NULL, "%s rejects the core program: %s",
                       error.rule->name, error.message);
    if (!program_is_within(core, LEVEL_CORE, &error))
        return fail_at(trial, "not-core", NULL, "the result is no core program: %s", error.message);

    bool reference_ran = !rulebooks_differ(&harness->rules, original.rules, 0, FIRST_STEP_RULE);
    for (Evaluator evaluator = EVAL_DYNAMIC; evaluator <= EVAL_STATIC; evaluator++) {
        Run before = reference_ran ? trial->runs[evaluator] : run_evaluator(&original, evaluator);
        Run after = run_evaluator(&desugared, evaluator);
        if (hit_limit(&before) || hit_limit(&after))
            return VERDICT_UNDECIDED;
        if (!outcomes_agree(&before.outcome, &after.outcome)) {
            trial->failure.evaluator = evaluator;
            trial->core_outcome = after.outcome;
            return fail_at(trial, "outcome", NULL,
                           "under %s dispatch, the core program has another outcome",
                           evaluator_name(evaluator));
        }
    }
    return VERDICT_PASSED;
}
