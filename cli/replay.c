#include <inttypes.h>

#include "cli/commands.h"
#include "cli/trial_of_file.h"
#include "corpus/quantity.h"
#include "corpus/records.h"
#include "corpus/settings.h"
#include "reports/explanation.h"
#include "reports/format.h"
#include "reports/summary.h"

typedef enum { STILL_FAILS, FAILS_DIFFERENTLY, PASSES } Fate;

/* It needs neither the log nor a file. */
static const char *reproduction(Request *request, const char *source)
{
    const Settings *settings = &request->settings;
    Text text = {.arena = &request->arena};
    text_add(&text, "diffsem run -");
    for (uint32_t i = 0; i < settings->variants.count; i++)
        text_printf(&text, " --variant %s", shell_word(text.arena, settings->variants.items[i]));
    const OutsideSettings *outside = &settings->outside;
    for (uint32_t i = 0; i < outside->commands.count; i++)
        text_printf(&text, " --impl %s", shell_word(text.arena, outside->commands.items[i]));
    text_printf(&text, "%s%s%s", outside->near_misses ? " --impl-near-misses" : "",
                outside->jvm ? " --jvm" : "",
                outside->jvm && outside->uses_ecj ? " --jvm-compiler ecj" : "");
    for (uint32_t i = 0; outside->jvm && i < outside->jvm_flags.count; i++)
        text_printf(&text, " --jvm-flag=%s", shell_word(text.arena, outside->jvm_flags.items[i]));
    const char *separator = " --checks ";
    for (CheckId check = 0; settings->checks != ALL_CHECKS && check < CHECK_CRASH; check++) {
        if (has_check(settings->checks, check)) {
            text_printf(&text, "%s%s", separator, check_info[check].name);
            separator = ",";
        }
    }
    text_printf(&text, " --depth %u --fuel %" PRIu64 " <<'end-of-program'\n%send-of-program\n",
                settings->bounds.depth, settings->bounds.fuel, source);
    return text_string(&text);
}

static void print_replay(Request *request, const Finding *finding, const ProgramFile *file,
                         const FileTrial *result, Fate fate)
{
    Arena *arena = &request->arena;
    Words variants = request->settings.variants;
    printf("Finding %" PRId64 ", %s, ", finding->id, signature_text(arena, &finding->signature));
    if (fate == FAILS_DIFFERENTLY)
        printf("now fails differently, as %s,", signature_text(arena, &result->signature));
    else
        fputs(fate == STILL_FAILS ? "still fails" : "now passes", stdout);
    printf(" under %s.\n%s.\n\n",
           variants.count ? words_text(arena, variants) : "the reference rules",
           finding_hits_text(arena, finding));
    if (has_option(request, "original"))
        printf("The original program, %s:\n", counted(arena, finding->original_nodes, "node"));
    else
        printf("The program, %s:\n", finding_size_text(arena, finding));
    const char *line = file->source;
    for (uint32_t number = 1; *line; number++) {
        size_t length = strcspn(line, "\n");
        printf("%5u | %.*s\n", number, (int)length, line);
        line += length + (line[length] == '\n');
    }
    putchar('\n');
    if (result->failed)
        print_file_failure(result, file);
    else
        printf("%s. When it was logged: %s\n",
               result->trial && result->trial->checked ? "No check fails"
                                                       : "The type checker now rejects it",
               finding->detail);
    if (!result->failed)
        print_standard_error(stdout, finding->errors);
    printf("\nTo reproduce:\n%s", reproduction(request, file->source));
}

static ExitStatus replay_finding(Request *request, const Finding *finding)
{
    static const char *const fate_names[] = {"still-fails", "fails-differently", "passes"};
    ProgramFile file = {.path = arena_printf(&request->arena, "finding-%" PRId64, finding->id),
                        .source =
                            has_option(request, "original") ? finding->original : finding->source};
    FileTrial result;
    Expectation expectation =
        finding->signature.check == CHECK_TYPING ? EXPECT_WELL_TYPED : EXPECT_NOTHING;
    if (!make_rules(request) || !parse_source(request, &file))
        return EXIT_BAD_INPUT;
    if (!start_outsiders(request))
        return EXIT_ENVIRONMENT;
    if (!try_file(request, &file, expectation, &result))
        return EXIT_BAD_INPUT;
    if (result.trial && is_outside_check(finding->signature.check) &&
        is_outside_check(result.signature.check)) {
        blame_outsider((Trial *)result.trial, &finding->signature);
        result.signature = result.trial->failure.signature;
    }
    Fate fate = !result.failed                                                 ? PASSES
                : same_kind_of_failure(&result.signature, &finding->signature) ? STILL_FAILS
                                                                               : FAILS_DIFFERENTLY;
    if (has_option(request, "json")) {
        json_t *json = file_trial_to_json(&request->arena, &result);
        json_object_update_new(json, json_pack("{ss so ss}", "verdict", fate_names[fate], "finding",
                                               finding_to_json(&request->arena, finding), "command",
                                               reproduction(request, file.source)));
        print_json(request, json);
    } else {
        print_replay(request, finding, &file, &result, fate);
    }
    return status_of_trial(&result);
}

static ExitStatus replay(Request *request)
{
    const char *text = request->operands.items[0];
    uint64_t id;
    if (!read_count(text, &id) || id == 0 || id > UNLIMITED)
        return complain(EXIT_BAD_INPUT, "'%s' is no finding's id; `diffsem findings` lists them",
                        text);
    Log log;
    log_open(&log, &request->arena, log_path(request), LOG_READ);
    LoggedFindings found = log_findings(&log, (int64_t)id);
    if (!found.count)
        log_fail(&log, true, "there is no finding %s; `diffsem findings` lists them", text);
    ExitStatus status = finish_with_log(&log, EXIT_CLEAN);
    if (!found.count || status != EXIT_CLEAN)
        return status;
    request->settings = found.items[0].settings;
    request->settings.bounds = found.items[0].finding.bounds;
    request->settings.gen.level = LEVEL_FULL;
    return apply_options(request) ? replay_finding(request, &found.items[0].finding)
                                  : EXIT_BAD_INPUT;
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
