#include "cli/commands.h"
#include "cli/trial_of_file.h"
#include "oracle/contracts/static_runs.h"
#include "oracle/outside/panel.h"
#include "reports/explanation.h"
#include "reports/format.h"
#include "reports/outcome_text.h"
#include "reports/trace_text.h"
#include "semantics/domains/outcome_json.h"

/* JSON on standard output stays JSON. */
static FILE *trace_stream(const Request *request)
{
    return has_option(request, "json") ? stderr : stdout;
}

static ExitStatus complain_of_limit(const Run *run)
{
    return complain(EXIT_BAD_INPUT,
                    "the run outgrew diffsem's limits: %s. Nothing is collected, so all that a run "
                    "allocates counts; a lower --depth or --fuel cuts it off sooner",
                    run->outcome.reason);
}

static ExitStatus run_one_evaluator(Request *request, ProgramFile *file, Evaluator evaluator)
{
    RunSetup setup = {
        &request->arena,          &request->rules, check_file(request, file, true),
        request->settings.bounds, UNTYPED,         NEW_ZEROED(&request->arena, Coverage, 1)};
    if (!setup.program)
        return EXIT_BAD_INPUT;
    Run run = run_evaluator(&setup, evaluator);
    if (run.outcome.status == STATUS_LIMIT)
        return complain_of_limit(&run);
    if (has_option(request, "trace")) {
        if (evaluator == EVAL_STEP)
            print_steps(trace_stream(request), 0, &setup, 1, UINT64_MAX);
        else
            print_events(trace_stream(request), run.state);
        fputc('\n', trace_stream(request));
    }
    if (has_option(request, "json"))
        print_json(request, outcome_to_json(&run.outcome));
    else
        print_outcomes(stdout, &request->arena, 0, &(OutcomeColumn){NULL, &run.outcome}, 1);
    return run.outcome.status == STATUS_STUCK ? EXIT_FINDING : EXIT_CLEAN;
}

static void print_success(Request *request, const Trial *trial)
{
    const Run *step = &trial->runs[EVAL_STEP];
    if (outcomes_agree(&trial->runs[EVAL_STATIC].outcome, &step->outcome))
        print_outcomes(stdout, trial->arena, 0, &(OutcomeColumn){NULL, &step->outcome}, 1);
    else
        print_trial_outcomes(stdout, 0, trial);
    if (has_option(request, "quiet"))
        return;
    const char *steps = counted(trial->arena, step->steps, "small step");
    if (trial->harness->checks != ALL_CHECKS)
        printf("\nAfter %s, none of the chosen checks fails.\n", steps);
    else if (trial->acceptance == ONLY_IN_FORCE)
        printf("\nOnly the changed checker accepts this program (%s: %s). It ran safely, in %s.\n",
               trial->rejection.rule->name, trial->rejection.message, steps);
    else if (trial->dispatch_sensitive)
        printf("\nDynamic dispatch and %s agree, and no check fails.\n"
               "Static dispatch picks another body at some call: the program is "
               "dispatch-sensitive, which is no fault.\n",
               steps);
    else
        printf("\nBoth dispatches and %s agree, and no check fails.\n", steps);
    for (uint32_t i = 0; i < panel_size(request->panel); i++)
        if (trial->opinions[i] && trial->opinions[i]->answer == ANSWER_AGREES)
            printf("%s agrees.\n", outsider_name(request->panel, i));
    if (step->state->trace.truncated)
        printf("Traces were compared on their first %s events.\n",
               with_commas(trial->arena, MAX_TRACE_EVENTS));
}

static ExitStatus run_all_evaluators(Request *request, const ProgramFile *file)
{
    GuardedTrial result;
    if (!try_file(request, file, &result))
        return EXIT_BAD_INPUT;
    const Trial *trial = result.trial;
    for (Evaluator e = EVAL_DYNAMIC; !result.failed && e <= EVAL_STEP; e++)
        if (trial->runs[e].outcome.status == STATUS_LIMIT)
            return complain_of_limit(&trial->runs[e]);
    if (has_option(request, "trace") && trial && trial->checked) {
        RunSetup setup = rerun_setup(trial, UNTYPED);
        print_steps(trace_stream(request), 0, &setup, 1, UINT64_MAX);
        fputc('\n', trace_stream(request));
    }
    if (has_option(request, "json"))
        print_json(request, file_trial_to_json(&request->arena, &result));
    else if (result.failed)
        print_file_failure(&result, file);
    else
        print_success(request, trial);
    return status_of_trial(&result);
}

static void print_static_runs(Request *request, const ProgramFile *file, const StaticRuns *runs)
{
    OutcomeColumn columns[MAX_STATIC_OUTCOMES];
    for (uint32_t i = 0; i < runs->outcomes.count; i++)
        columns[i] = (OutcomeColumn){
            runs->outcomes.count > 1 ? arena_printf(&request->arena, "run %u", i + 1) : NULL,
            &runs->outcomes.items[i]};
    if (runs->outcomes.count)
        print_outcomes(stdout, &request->arena, 0, columns, runs->outcomes.count);
    printf("%sOf the static runs that were tried, the contracts allow %s%s.\n",
           runs->runs ? "\n" : "", with_commas(&request->arena, runs->runs),
           runs->has_more_outcomes ? ", some with yet other outcomes" : "");
    if (!runs->runs && !runs->unbound_call)
        printf("At some call no outcome was found that its contract allows; `diffsem contracts` "
               "tests that.\n");
    if (runs->unbound_call)
        printf("The call at line %u can be outside its contract, and then anything may happen.\n",
               position_of(file->source, runs->unbound_call->at).line);
}

static ExitStatus run_by_contracts(Request *request, ProgramFile *file, TableKind table)
{
    const CheckedProgram *checked = check_file(request, file, true);
    if (!checked)
        return EXIT_BAD_INPUT;
    if (!checked->contracts)
        return complain(EXIT_BAD_INPUT, "%s has no contracts, so --table has nothing to run",
                        file->path);
    StaticRuns runs = static_runs(&request->arena, &request->rules.contracts, checked, table,
                                  request->settings.bounds);
    if (!has_option(request, "json")) {
        print_static_runs(request, file, &runs);
        return EXIT_CLEAN;
    }
    json_t *outcomes = json_array();
    for (uint32_t i = 0; i < runs.outcomes.count; i++)
        json_array_append_new(outcomes, outcome_to_json(&runs.outcomes.items[i]));
    print_json(request, json_pack("{sI so sb sb}", "runs", (json_int_t)runs.runs, "outcomes",
                                  outcomes, "more_outcomes", runs.has_more_outcomes,
                                  "anything_may_happen", runs.unbound_call != NULL));
    return EXIT_CLEAN;
}

static ExitStatus run_file(Request *request)
{
    const char *name = option_value(request, "eval");
    Evaluator evaluator = EVAL_DYNAMIC;
    while (name && strcmp(name, evaluator_name(evaluator)) != 0) {
        if (evaluator == EVAL_STEP)
            return complain(EXIT_BAD_INPUT, "--eval needs 'dynamic', 'static' or 'step', not '%s'",
                            name);
        evaluator++;
    }
    if (name && outsider_count(&request->settings.outside))
        return complain(EXIT_BAD_INPUT,
                        "--eval runs one evaluator alone, so it cannot go with --impl or --jvm");
    if (has_option(request, "table") && evaluator != EVAL_STATIC)
        return complain(EXIT_BAD_INPUT, "--table goes with --eval static");
    TableKind table = TABLE_INHERITED;
    ProgramFile file;
    if (!read_table_option(request, &table) || !make_rules(request) ||
        !load_program(request, request->operands.items[0], &file))
        return EXIT_BAD_INPUT;
    if (has_option(request, "table"))
        return run_by_contracts(request, &file, table);
    if (!start_outsiders(request))
        return EXIT_ENVIRONMENT;
    return name ? run_one_evaluator(request, &file, evaluator) : run_all_evaluators(request, &file);
}

const Command run_command = {
    .name = "run",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .options = "eval table depth fuel checks trace level variant json " OUTSIDE_OPTIONS,
    .summary = "Run a program under every evaluator, and make every check.",
    .details =
        "FILE may be - for standard input. The defaults are --depth 20000 and --fuel 1000000.\n"
        "With --eval static and --table, calls go by their contracts, and several runs may be "
        "allowed.",
    .runs_users_programs = true,
    .run = run_file,
};
