#include <signal.h>

#include "cli/case_files.h"
#include "cli/commands.h"
#include "cli/recording.h"
#include "cli/trial_of_file.h"
#include "corpus/settings.h"
#include "oracle/outside/panel.h"
#include "oracle/process.h"
#include "reports/commands.h"
#include "reports/exhibit.h"
#include "reports/format.h"
#include "reports/tap.h"
#include "semantics/support/json.h"

#define REHEARSAL_SECONDS_PER_CASE 0.001

typedef struct {
    Request *request;
    Cases cases;
    Harness harness;
    VerdictRecord blank;
    VerdictRecords verdicts;
    Names names_seen;
    json_t *results; /* with --json, which replaces TAP */
    Tally tally;     /* for its coverage */
    uint32_t done, failed, skipped;
} Regression;

/* History goes by name, so a name that another file has used is told apart by its own. */
static const char *logged_name(Regression *r, const Case *c)
{
    Arena *arena = &r->request->arena;
    return is_first_of_its_name(arena, &r->names_seen, c->name)
               ? c->name
               : arena_printf(arena, "%s (%s)", c->name, c->file);
}

static const char *outsiders_that_agreed(Arena *arena, const Trial *trial)
{
    Text names = {.arena = arena};
    for (uint32_t i = 0; trial && i < panel_size(trial->harness->panel); i++)
        if (trial->opinions[i] && trial->opinions[i]->answer == ANSWER_AGREES)
            text_printf(&names, "%s%s", names.length ? "," : "",
                        outsider_name(trial->harness->panel, i));
    return text_string(&names);
}

static const char *checks_left_out(Arena *arena, CheckSet checks)
{
    Text names = {.arena = arena};
    for (CheckId check = 0; check < CHECK_CRASH; check++)
        if (!has_check(checks, check))
            text_printf(&names, "%s%s", names.length ? "," : "", check_info[check].name);
    return text_string(&names);
}

static uint32_t all_rules_fired(const Tally *tally)
{
    uint32_t count = 0;
    for (uint32_t rule = 0; rule < RULE_COUNT; rule++)
        count += tally->coverage.fired[rule] > 0;
    return count;
}

/* One child for all costs far less than a probe for each, which is left for when this one dies. */
static void rehearse_cases(void *argument, UNUSED int output)
{
    Regression *r = argument;
    r->harness.trusted = true;
    r->harness.panel = NULL;
    Arena scratch = {0};
    for (uint32_t i = 0; i < r->cases.count; i++) {
        run_case(&scratch, &r->request->names, &r->harness, &r->cases.items[i]);
        arena_reset(&scratch);
    }
}

static void try_case(Regression *r, Arena *scratch, const Case *c)
{
    Arena *arena = &r->request->arena;
    CaseResult result = run_case(scratch, &r->request->names, &r->harness, c);
    const char *command =
        result.failure ? command_for_case(scratch, &r->request->settings, c) : NULL;
    VerdictRecord verdict = r->blank;
    verdict.name = logged_name(r, c);
    verdict.file = c->file;
    verdict.operand = c->operand;
    verdict.agreed = outsiders_that_agreed(arena, result.trial);
    if (result.failure) {
        verdict.failure = arena_printf(arena, "%s", result.failure);
        verdict.exhibit = json_to_text(arena, case_exhibit(scratch, c, &result, command));
    }
    PUSH(arena, r->verdicts, verdict);
    for (uint32_t rule = 0; result.trial && rule < RULE_COUNT; rule++)
        r->tally.coverage.fired[rule] += result.trial->coverage->fired[rule];
    r->done++;
    r->failed += result.failure != NULL;
    r->skipped += case_was_skipped(&result);
    if (!r->results)
        tap_result(stdout, scratch, r->done, c, &result, command);
    else
        json_array_append_new(r->results, json_pack("{ss so si ss ss? so}", "name", c->name, "file",
                                                    text_to_json(scratch, c->file), "line",
                                                    (int)c->line, "verdict",
                                                    result.failure  ? "failed"
                                                    : result.detail ? "skipped"
                                                                    : "passed",
                                                    "signature", result.failure, "detail",
                                                    text_to_json(scratch, result.detail)));
}

static bool select_cases(Request *request, Cases *cases)
{
    const char *name = option_value(request, "case");
    uint32_t kept = 0;
    for (uint32_t i = 0; i < cases->count; i++)
        if (!name || strcmp(one_line(&request->arena, cases->items[i].name),
                            one_line(&request->arena, name)) == 0)
            cases->items[kept++] = cases->items[i];
    cases->count = kept;
    if (!kept)
        complain(EXIT_BAD_INPUT, "there is no case called '%s'", name);
    return kept;
}

static ExitStatus regress(Request *request)
{
    Arena *arena = &request->arena;
    Cases cases = {0};
    if (!make_rules(request) || !load_cases(request, &cases) || !select_cases(request, &cases))
        return EXIT_BAD_INPUT;
    if (!start_outsiders(request))
        return EXIT_ENVIRONMENT;
    Regression r = {request,
                    cases,
                    *harness_of(request),
                    {.of_case = true,
                     .variants = words_text(arena, request->settings.variants),
                     .at = timestamp_now(arena),
                     .build = build_name(arena),
                     .left_out = checks_left_out(arena, request->settings.checks),
                     .command = has_option(request, "case") ? "replay" : "regress"},
                    .results = has_option(request, "json") ? json_array() : NULL};
    r.harness.trusted = !run_isolated(arena, rehearse_cases, &r,
                                      HANG_SECONDS + REHEARSAL_SECONDS_PER_CASE * cases.count)
                             .death;
    /* A reader that has seen enough must not keep verdicts from the log. */
    signal(SIGPIPE, SIG_IGN);
    names_init(&r.names_seen);
    if (!r.results)
        tap_plan(stdout, cases.count);
    Arena scratch = {0};
    for (uint32_t i = 0; i < cases.count; i++) {
        try_case(&r, &scratch, &cases.items[i]);
        arena_reset(&scratch);
    }
    arena_free(&scratch);
    names_free(&r.names_seen);
    if (r.results)
        print_json(request, r.results);
    else
        printf("# %s: %u passed, %u failed, %u skipped; %u of %d rules fired\n",
               counted(arena, r.done, "case"), r.done - r.failed - r.skipped, r.failed, r.skipped,
               all_rules_fired(&r.tally), RULE_COUNT);
    if (r.skipped == r.done)
        return complain(EXIT_ENVIRONMENT, "every case was unsupported, so nothing was tested");
    return record(request, r.verdicts, (HuntRecords){0}, r.failed ? EXIT_FINDING : EXIT_CLEAN);
}

const Command regress_command = {
    .name = "regress",
    .operands = "[PATH...]",
    .most_operands = UINT32_MAX,
    .options = "case checks variant db json " OUTSIDE_OPTIONS " impl-finished-only",
    .summary = "Run YAML cases under every evaluator and check, and print TAP.",
    .details =
        "A PATH is a file of cases, or a folder of them; the default is the shipped corpus.\n"
        "Each verdict is logged, for `diffsem report`.",
    .runs_users_programs = true,
    .run = regress,
};
