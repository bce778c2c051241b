#include "cli/commands.h"
#include "cli/output.h"
#include "cli/trial_of_file.h"
#include "oracle/finding.h"
#include "oracle/outside/panel.h"
#include "reports/summary.h"

static ExitStatus shrink_file(Request *request)
{
    ProgramFile file;
    GuardedTrial result;
    if (!make_rules(request) || !load_program(request, request->operands.items[0], &file))
        return EXIT_BAD_INPUT;
    if (!start_outsiders(request))
        return EXIT_ENVIRONMENT;
    if (!try_file(request, &file, &result))
        return EXIT_BAD_INPUT;
    if (!result.failed) {
        if (has_option(request, "json"))
            puts("null");
        fprintf(stderr, "%s fails no check, so there is nothing to shrink%s\n", file.path,
                request->settings.variants.count || request->panel ? ""
                : result.trial->checked && result.trial->checked->contracts
                    ? "; `diffsem contracts` minimizes the states that refute its contracts"
                    : "; did you mean to give a --variant?");
        return status_of_trial(&result);
    }

    Arena *arena = &request->arena;
    Finding finding = {.signature = result.signature, .hits = 1};
    if (result.trial && is_outside_check(result.signature.check)) {
        finding.detail = result.trial->failure.detail;
        finding.errors = result.trial->failure.errors;
    }
    panel_stop(request->panel);
    describe_finding(arena, harness_of(request), file.program, request->settings.shrink_budget,
                     &finding);
    if (!has_option(request, "quiet"))
        fprintf(stderr, "%s: %s\n  %s\n", signature_text(arena, &finding.signature),
                finding_size_text(arena, &finding), finding.detail);
    if (has_option(request, "json"))
        print_json(request, finding_to_json(arena, &finding));
    bool wants_text = has_option(request, "out") || !has_option(request, "json");
    return wants_text && write_result(request, finding.source) != EXIT_CLEAN ? EXIT_ENVIRONMENT
                                                                             : EXIT_FINDING;
}

const Command shrink_command = {
    .name = "shrink",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .options = "depth fuel checks shrink-budget level variant out json " OUTSIDE_OPTIONS,
    .summary = "Minimize a program that fails a check.",
    .details = "Prints the smallest program found that fails in the same way, and exits 1, as that "
               "is a finding.\n"
               "The defaults are --depth 20000 and --fuel 1000000.",
    .runs_users_programs = true,
    .run = shrink_file,
};
