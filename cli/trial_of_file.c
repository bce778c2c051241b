#include "cli/trial_of_file.h"

#include "oracle/probe.h"
#include "oracle/process.h"
#include "reports/explanation.h"
#include "semantics/domains/outcome_json.h"
#include "semantics/syntax/level.h"

/* A user's program may run long under any rules, so more fuel buys more patience. */
#define SECONDS_PER_CALL 1e-4

bool try_file(Request *request, const ProgramFile *file, Expectation expectation, FileTrial *result)
{
    *result = (FileTrial){.harness = harness_for(&request->rules, request->settings.bounds,
                                                 request->settings.checks)};
    TrialOptions options = {.known_well_typed = expectation == EXPECT_WELL_TYPED,
                            .effort = EFFORT_THOROUGH};
    if (expectation != EXPECT_GOOD_INPUT || request->settings.variants.count) {
        double patience = HANG_SECONDS + SECONDS_PER_CALL * (double)request->settings.bounds.fuel;
        Probe probe =
            probe_program(&request->arena, &result->harness, file->program, options, patience);
        if (probe_crashed(&probe)) {
            result->failed = true;
            result->signature = probe.signature;
            return true;
        }
    }
    result->harness.panel = request->panel;
    options.consults = true;
    const Trial *trial = result->trial =
        run_trial(&request->arena, &result->harness, file->program, options, NULL);
    result->failed = trial->failed;
    result->signature = trial->failure.signature;
    Diagnostic error = trial->rejection;
    if (trial->acceptance == ILL_TYPED
            ? trial->failed || expectation != EXPECT_GOOD_INPUT
            : program_is_within(file->program, request->settings.gen.level, &error))
        return true;
    show_error(request, file, &error);
    return false;
}

ExitStatus status_of_trial(const FileTrial *result)
{
    if (result->failed)
        return EXIT_FINDING;
    for (uint32_t i = 0; i < panel_size(result->harness.panel); i++) {
        const Question *question = result->trial->opinions[i];
        if (question && question->answer == ANSWER_UNSUPPORTED)
            return complain(EXIT_ENVIRONMENT,
                            "%s does not support this program, so it was not tested: %s",
                            outsider_name(result->harness.panel, i), question->detail);
    }
    return EXIT_CLEAN;
}

void print_file_failure(const FileTrial *result, const ProgramFile *file)
{
    if (result->trial)
        print_failure(stdout, result->trial, file->source);
    else
        printf("Check 'crash' fails: the process that ran the rules ended by %s.\n",
               result->signature.site);
}

json_t *file_trial_to_json(Arena *arena, const FileTrial *result)
{
    const Trial *trial = result->trial;
    json_t *failure = json_null();
    if (result->failed)
        failure = json_pack("{ss ss ss}", "check", check_info[result->signature.check].name,
                            "signature", signature_text(arena, &result->signature), "detail",
                            trial ? trial->failure.detail : "the rules crashed or hung");
    json_t *outcomes = json_object();
    for (Evaluator e = EVAL_DYNAMIC; trial && trial->checked && e <= EVAL_STEP; e++)
        json_object_set_new(outcomes, evaluator_name(e), outcome_to_json(&trial->runs[e].outcome));
    json_t *checks = json_object();
    for (CheckId check = 0; trial && check < OWN_CHECK_COUNT; check++)
        if (trial->verdicts[check] != VERDICT_NOT_MADE)
            json_object_set_new(checks, check_info[check].name,
                                json_string(verdict_name(trial->verdicts[check])));
    return json_pack("{so so so so sb}", "failure", failure, "outside_outcomes",
                     trial ? outside_outcomes_to_json(trial) : json_object(), "outcomes", outcomes,
                     "checks", checks, "dispatch_sensitive", trial && trial->dispatch_sensitive);
}
