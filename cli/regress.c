#include "cli/case_files.h"
#include "cli/commands.h"
#include "cli/recording.h"
#include "cli/trial_of_file.h"
#include "corpus/settings.h"
#include "reports/commands.h"
#include "reports/exhibit.h"
#include "reports/format.h"
#include "reports/tap.h"
#include "semantics/domains/outcome_json.h"

typedef struct {
    Request *request;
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

static void try_case(Regression *r, Arena *scratch, const Case *c)
{
    Arena *arena = &r->request->arena;
    CaseResult result = run_case(scratch, &r->request->names, &r->harness, c);
    const char *command =
        result.failure ? command_for_case(scratch, &r->request->settings, c) : NULL;
    VerdictRecord verdict = r->blank;
    verdict.name = logged_name(r, c);
    verdict.file = c->file;
    if (result.failure) {
        verdict.failure = arena_printf(arena, "%s", result.failure);
        verdict.exhibit = json_to_text(arena, case_exhibit(scratch, c, &result, command));
    }
    if (!case_was_skipped(&result))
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
        if (!name || strcmp(cases->items[i].name, name) == 0)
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
                    *harness_of(request),
                    {.of_case = true,
                     .variants = words_text(arena, request->settings.variants),
                     .at = timestamp_now(arena),
                     .build = build_name(arena),
                     .command = has_option(request, "case") ? "replay" : "regress"},
                    .results = has_option(request, "json") ? json_array() : NULL};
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
               rules_fired(&r.tally), RULE_COUNT);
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
