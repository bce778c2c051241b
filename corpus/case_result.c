#include "corpus/case_result.h"

#include "corpus/expectation.h"
#include "oracle/outside/panel.h"
#include "semantics/support/source.h"
#include "semantics/syntax/parser.h"

static void fail(CaseResult *result, const char *signature, const char *detail)
{
    result->failure = signature;
    result->detail = detail;
}

static void judge_rejection(Arena *arena, const Case *c, const Diagnostic *error,
                            CaseResult *result)
{
    uint32_t line = result->error_line = position_of(result->source, error->at).line;
    const char *rejection = arena_printf(arena, "%s rejects line %u of the program: %s",
                                         error->rule->name, line, error->message);
    if (!c->error_line)
        fail(result, arena_printf(arena, "rejected:%s", error->rule->name), rejection);
    else if (line != c->error_line)
        fail(result, "error:line",
             arena_printf(arena, "%s; the case expects line %u", rejection, c->error_line));
    else if (c->error_rule && strcmp(c->error_rule, error->rule->name) != 0)
        fail(result, "error:rule",
             arena_printf(arena, "%s; the case expects %s to", rejection, c->error_rule));
}

static void judge_runs(Arena *arena, const Case *c, CaseResult *result)
{
    for (Evaluator e = EVAL_DYNAMIC; e <= EVAL_STEP && !result->failure; e++) {
        const Outcome *outcome = &result->trial->runs[e].outcome;
        const char *expected = e == EVAL_STATIC ? c->expected_static : c->expected;
        const char *how = NULL;
        const char *key = expected ? unmet_key(arena, expected, outcome, &how) : NULL;
        if (outcome->status == STATUS_LIMIT)
            fail(result, "limit:run",
                 arena_printf(arena, "the run outgrew diffsem's limits: %s", outcome->reason));
        else if (key)
            fail(result, arena_printf(arena, "%s:%s", e == EVAL_STATIC ? "static" : "expect", key),
                 arena_printf(arena, "in the %s run, %s", evaluator_name(e), how));
    }
}

static void judge_verdicts(Arena *arena, const Case *c, CaseResult *result)
{
    const Trial *trial = result->trial;
    Inquiry inquiry = {&trial->harness->rules.contracts,
                       trial->coverage->fired + FIRST_CONTRACT_RULE,
                       c->table,
                       c->bounds,
                       .seed = 1,
                       .states = DEFAULT_CONTRACT_STATES,
                       .wanted = c->expected_to_hold | c->expected_to_fail,
                       .explains = true};
    if (inquiry.wanted >> PROPERTY_LISKOV_WING & 1)
        inquiry.wanted |= 1U << PROPERTY_SUBTYPING;
    ContractVerdicts verdicts = judge_contracts(arena, trial->checked, inquiry);
    PropertySet wrong =
        (verdicts.refuted & c->expected_to_hold) | (~verdicts.refuted & c->expected_to_fail);
    if (!wrong)
        return;
    Property property = (Property)__builtin_ctz(wrong);
    const char *name = property_info[property].name;
    const Witness *witness = witness_against(&verdicts, property);
    fail(
        result, arena_printf(arena, "contracts:%s", name),
        witness
            ? arena_printf(arena, "the case expects %s, but %s", name, witness_line(arena, witness))
            : arena_printf(arena, "the case expects a state that refutes %s, and none was found",
                           name));
}

static void note_refusal(Arena *arena, CaseResult *result)
{
    const Panel *panel = result->trial->harness->panel;
    for (uint32_t i = 0; i < panel_size(panel) && !result->detail; i++) {
        const Question *question = result->trial->opinions[i];
        if (question && question->answer == ANSWER_UNSUPPORTED)
            result->detail = arena_printf(arena, "%s does not support this program: %s",
                                          outsider_name(panel, i), question->detail);
    }
}

CaseResult run_case(Arena *arena, Names *names, const Harness *harness, const Case *c)
{
    CaseResult result = {.source = c->source};

    Diagnostic error;
    const Program *program = (c->is_java ? source_decode_exactly : source_decode)(
                                 arena, c->source, strlen(c->source), &result.source, &error)
                                 ? parse_as(arena, names, c->is_java, result.source, &error)
                                 : NULL;
    if (!program) {
        judge_rejection(arena, c, &error, &result);
        return result;
    }
    GuardedTrial guarded =
        run_guarded_trial(arena, harness_under(arena, harness, c->bounds), program, false);
    const Trial *trial = result.trial = guarded.trial;
    if (guarded.failed)
        fail(&result, signature_text(arena, &guarded.signature), guarded_detail(arena, &guarded));
    else if (!trial->checked)
        judge_rejection(arena, c, &trial->rejection, &result);
    else if (c->error_line)
        fail(&result, "error:accepted",
             arena_printf(arena,
                          "the program is accepted, where the case expects an error at line %u",
                          c->error_line));
    else
        judge_runs(arena, c, &result);
    if (!result.failure && (c->expected_to_hold | c->expected_to_fail))
        judge_verdicts(arena, c, &result);
    if (trial)
        note_refusal(arena, &result);
    return result;
}
