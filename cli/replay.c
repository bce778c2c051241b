#include <inttypes.h>

#include "cli/commands.h"
#include "cli/recording.h"
#include "cli/trial_of_file.h"
#include "corpus/retrial.h"
#include "corpus/settings.h"
#include "reports/commands.h"
#include "reports/explanation.h"
#include "reports/format.h"
#include "reports/summary.h"
#include "semantics/support/json.h"

static void print_replay(Request *request, const Finding *finding, const ProgramFile *file,
                         const Retrial *retrial)
{
    Arena *arena = &request->arena;
    const GuardedTrial *result = &retrial->result;
    Words variants = request->settings.variants;
    printf("Finding %" PRId64 ", %s, ", finding->id, signature_text(arena, &finding->signature));
    if (retrial->fate == FAILS_DIFFERENTLY)
        printf("now fails differently, as %s,", signature_text(arena, &result->signature));
    else
        fputs(retrial->fate == STILL_FAILS ? "still fails" : "now passes", stdout);
    printf(" under %s", variants.count ? words_text(arena, variants) : "the reference rules");
    if (retrial->doubt)
        printf(", which shows nothing, as %s", retrial->doubt);
    printf(".\n%s.\n\n", finding_hits_text(arena, finding));
    if (has_option(request, "original"))
        printf("The original program, %s:\n", counted(arena, finding->original_nodes, "node"));
    else
        printf("The program, %s:\n", finding_size_text(arena, finding));
    print_numbered(stdout, file->source);
    putchar('\n');
    if (result->failed) {
        print_file_failure(result, file);
    } else {
        printf("%s. When it was logged: %s\n",
               result->trial->checked ? "No check fails" : "The type checker now rejects it",
               finding->detail);
        print_standard_error(stdout, finding->errors);
    }
    printf("\nTo reproduce:\n%s", command_for_program(arena, &request->settings, file->source));
}

/* A verdict under other rules, or on another program, is none on the finding. A log that cannot be
 * written just now is no reason to withhold an explanation, or to wait. */
static void record_verdict(Request *request, const LoggedFinding *logged, const Retrial *retrial)
{
    Arena *arena = &request->arena;
    Settings as_logged = logged->settings;
    as_logged.bounds = logged->finding.bounds;
    if (retrial->doubt || has_option(request, "original") ||
        settings_difference(arena, &as_logged, &request->settings))
        return;
    VerdictRecord verdict =
        verdict_on(arena,
                   (VerdictRecord){.variants = words_text(arena, as_logged.variants),
                                   .at = timestamp_now(arena),
                                   .build = build_name(arena),
                                   .command = "replay"},
                   &logged->finding, retrial);
    Log log;
    log_open(&log, arena, log_path(request), LOG_WRITE);
    log_save_verdicts(&log, (VerdictRecords){&verdict, 1, 1}, (HuntRecords){0});
    log_close(&log);
    if (log.error && retrial->fate != STILL_FAILS)
        caution("the verdict was not logged: %s", log.error);
}

static ExitStatus replay_finding(Request *request, const LoggedFinding *logged)
{
    static const char *const fate_names[] = {"still-fails", "fails-differently", "passes"};
    Arena *arena = &request->arena;
    const Finding *finding = &logged->finding;
    const char *source = has_option(request, "original") ? finding->original : finding->source;
    ProgramFile file;
    if (!make_rules(request) || !parse_logged_source(request, finding->id, source, &file))
        return EXIT_BAD_INPUT;
    if (!start_outsiders(request))
        return EXIT_ENVIRONMENT;
    Retrial retrial = retry_program(arena, harness_of(request), finding, file.program);
    if (has_option(request, "json")) {
        json_t *json = file_trial_to_json(arena, &retrial.result);
        json_object_update_new(
            json, json_pack("{ss so so}", "verdict", fate_names[retrial.fate], "finding",
                            finding_to_json(arena, finding), "command",
                            text_to_json(arena, command_for_program(arena, &request->settings,
                                                                    file.source))));
        print_json(request, json);
    } else {
        print_replay(request, finding, &file, &retrial);
    }
    record_verdict(request, logged, &retrial);
    return status_of_trial(&retrial.result);
}

static ExitStatus replay(Request *request)
{
    LoggedFinding logged;
    ExitStatus status = look_up_finding(request, &logged);
    if (status != EXIT_CLEAN)
        return status;
    request->settings = logged.settings;
    request->settings.bounds = logged.finding.bounds;
    return apply_options(request) ? replay_finding(request, &logged) : EXIT_BAD_INPUT;
}

const Command replay_command = {
    .name = "replay",
    .operands = "ID",
    .least_operands = 1,
    .most_operands = 1,
    .options = "original reference variant depth fuel checks db json " OUTSIDE_OPTIONS,
    .summary = "Run a finding's minimized program again, and explain it.",
    .details = "It uses the variants and bounds that the finding was made with, unless given "
               "others, and says\n"
               "whether it still fails, fails differently (both exit 1), or passes (exit 0).",
    .run = replay,
};
