#include "cli/trial_of_file.h"

#include "oracle/outside/opinions.h"
#include "reports/exhibit.h"
#include "reports/explanation.h"
#include "semantics/syntax/level.h"

Harness *harness_of(Request *request)
{
    Harness *harness = NEW(&request->arena, Harness);
    *harness = harness_for(&request->rules, request->settings.bounds, request->settings.checks);
    harness->panel = request->panel;
    return harness;
}

bool try_file(Request *request, const ProgramFile *file, GuardedTrial *result)
{
    Harness *harness = harness_of(request);
    harness->trusted =
        !request->settings.variants.count; /* a probe doubles the time of a long run */
    *result = run_guarded_trial(&request->arena, harness, file->program, false);
    if (!result->trial)
        return true;
    Diagnostic error = result->trial->rejection;
    bool is_rejected = !result->trial->checked && !result->failed;
    if (!is_rejected && (result->trial->acceptance == ILL_TYPED ||
                         program_is_within(file->program, request->settings.gen.level, &error)))
        return true;
    show_error(request, file, &error);
    return false;
}

ExitStatus status_of_trial(const GuardedTrial *result)
{
    if (result->failed)
        return EXIT_FINDING;
    for (uint32_t i = 0; i < panel_size(result->trial->harness->panel); i++) {
        const Question *question = result->trial->opinions[i];
        if (question && question->answer == ANSWER_UNSUPPORTED)
            return complain(EXIT_ENVIRONMENT,
                            "%s does not support this program, so it was not tested: %s",
                            outsider_name(result->trial->harness->panel, i), question->detail);
    }
    return EXIT_CLEAN;
}

void print_file_failure(const GuardedTrial *result, const ProgramFile *file)
{
    if (result->trial)
        print_failure(stdout, result->trial, file->source);
    else
        printf("Check 'crash' fails: the process that ran the rules ended by %s.\n",
               result->signature.site);
}

json_t *file_trial_to_json(Arena *arena, const GuardedTrial *result)
{
    const Trial *trial = result->trial;
    json_t *failure = json_null();
    if (result->failed)
        failure = json_pack("{ss ss ss}", "check", check_info[result->signature.check].name,
                            "signature", signature_text(arena, &result->signature), "detail",
                            guarded_detail(arena, result));
    json_t *outcomes = trial ? own_outcomes_to_json(trial) : json_object();
    json_t *checks = json_object();
    for (CheckId check = 0; trial && check < OWN_CHECK_COUNT; check++)
        if (trial->verdicts[check] != VERDICT_NOT_MADE)
            json_object_set_new(checks, check_info[check].name,
                                json_string(verdict_name(trial->verdicts[check])));
    return json_pack("{so so so so sb}", "failure", failure, "outside_outcomes",
                     trial ? outside_outcomes_to_json(trial) : json_object(), "outcomes", outcomes,
                     "checks", checks, "dispatch_sensitive", trial && trial->dispatch_sensitive);
}
