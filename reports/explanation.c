#include "reports/explanation.h"

#include "oracle/blame.h"
#include "oracle/outside/panel.h"
#include "reports/format.h"
#include "reports/outcome_text.h"
#include "reports/trace_text.h"
#include "semantics/domains/outcome_json.h"
#include "semantics/syntax/parser.h"
#include "semantics/syntax/printer.h"

enum { STEPS_SHOWN = 20, QUOTE_WIDTH = 70, MAX_CORE_NODES_SHOWN = 60 };

static const Outcome *outcome_in(const Trial *trial, const Question *question)
{
    Outcome *outcome = NEW(trial->arena, Outcome);
    json_t *json = json_from_text(question->outcome);
    outcome_from_json(trial->arena, trial->program->names, json, question->variables,
                      question->variable_count, outcome);
    json_decref(json);
    return outcome;
}

void print_standard_error(FILE *out, const char *errors)
{
    if (!errors || !*errors)
        return;
    fputs("\nThe end of its standard error:\n", out);
    print_indented(out, 4, errors);
}

void print_trial_outcomes(FILE *out, int indent, const Trial *trial)
{
    OutcomeColumn columns[EVALUATOR_COUNT + 1 + MAX_OUTSIDERS];
    uint32_t count = 0;
    for (Evaluator e = EVAL_DYNAMIC; e <= EVAL_STEP; e++)
        columns[count++] = (OutcomeColumn){evaluator_name(e), &trial->runs[e].outcome};
    if (trial->core_outcome.names)
        columns[count++] = (OutcomeColumn){"desugared", &trial->core_outcome};
    for (uint32_t i = 0; i < panel_size(trial->harness->panel); i++)
        if (trial->opinions[i] && trial->opinions[i]->outcome)
            columns[count++] = (OutcomeColumn){outsider_name(trial->harness->panel, i),
                                               outcome_in(trial, trial->opinions[i])};
    print_outcomes(out, trial->arena, indent, columns, count);
}

static void print_place(FILE *out, const Trial *trial, const char *source)
{
    const Node *node = trial->failure.node;
    if (node)
        fprintf(out, "  at line %u: %s\n", position_of(source, node->at).line,
                print_node_briefly(trial->arena, trial->program->names, trial->program->is_java,
                                   node, QUOTE_WIDTH));
    else if (trial->rejection.rule)
        fprintf(out, "  at line %u, column %u\n", position_of(source, trial->rejection.at).line,
                position_of(source, trial->rejection.at).column);
}

static void print_leading_steps(FILE *out, const Trial *trial)
{
    RunSetup setup = setup_for_tracing(trial);
    uint64_t last = step_at_fault(trial, &setup);
    if (last == 0)
        return;
    fputs(trial->failure.evaluator == EVAL_STEP ? "\nThe small steps up to the failure:\n"
                                                : "\nThe small steps up to where the runs part:\n",
          out);
    print_steps(out, 0, &setup, last > STEPS_SHOWN ? last - STEPS_SHOWN + 1 : 1, last);
}

const char *desugared_text(const Trial *trial)
{
    uint64_t uncounted[DESUGAR_RULE_COUNT] = {0};
    const Program *core = desugar_program(trial->arena, &trial->harness->rules.desugar,
                                          trial->reference_checked, uncounted);
    return print_program(trial->arena, core);
}

static void print_core_program(FILE *out, const Trial *trial)
{
    if (trial->checked->size > MAX_CORE_NODES_SHOWN)
        return;
    fputs("\nDesugared:\n", out);
    print_indented(out, 4, desugared_text(trial));
}

static void print_round_trip(FILE *out, const Trial *trial)
{
    if (trial->checked->size > MAX_CORE_NODES_SHOWN)
        return;
    const char *printed = print_program(trial->arena, trial->program);
    fputs("\nPrinted:\n", out);
    print_indented(out, 4, printed);
    Diagnostic error;
    const Program *again =
        parse_as(trial->arena, trial->program->names, trial->program->is_java, printed, &error);
    if (again) {
        fputs("\nParsed again:\n", out);
        print_indented(out, 4, print_program_bracketed(trial->arena, again));
    }
}

void print_failure(FILE *out, const Trial *trial, const char *source)
{
    CheckId check = trial->failure.signature.check;
    fprintf(out, "Check '%s' fails at %s. It asks that %s.\n  %s\n", check_info[check].name,
            trial->failure.signature.site, check_info[check].summary, trial->failure.detail);
    print_place(out, trial, source);
    print_standard_error(out, trial->failure.errors);
    for (uint32_t i = 0; i < panel_size(trial->harness->panel); i++)
        if (trial->opinions[i] && trial->opinions[i]->answer == ANSWER_UNSUPPORTED)
            fprintf(out, "\n%s does not support this program: %s\n",
                    outsider_name(trial->harness->panel, i), trial->opinions[i]->detail);
    if (!trial->checked || is_contract_check(check))
        return;
    fputs("\nOutcomes (* where they differ):\n", out);
    print_trial_outcomes(out, 2, trial);
    if (check == CHECK_DESUGARING)
        print_core_program(out, trial);
    else if (check == CHECK_ROUND_TRIP)
        print_round_trip(out, trial);
    else if (has_step_at_fault(trial))
        print_leading_steps(out, trial);
}
