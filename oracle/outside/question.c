#include "oracle/outside/question.h"

#include <inttypes.h>

#include "oracle/likeness.h"
#include "semantics/domains/outcome_json.h"
#include "semantics/syntax/java/shapes.h"
#include "semantics/syntax/printer.h"
#include "semantics/translate/export_java.h"
#include "semantics/translate/export_json.h"
#include "semantics/translate/java/export_json.h"
#include "semantics/translate/java/instrument.h"

enum { QUOTED_BYTES = 300 };

static const char *as_json_string(Arena *arena, const char *text)
{
    return json_to_text(arena, json_string_nocheck(text));
}

static CheckerSetup reference_of(const Trial *trial)
{
    return checker_setup(&trial->harness->reference, NEW_ZEROED(trial->arena, Coverage, 1));
}

static const char *request_to_command(const Trial *trial)
{
    Arena *arena = trial->arena;
    const Program *program = trial->program;
    const char *ast = program->is_java ? export_java_json(arena, reference_of(trial), program)
                      : trial->checked ? export_json(arena, trial->checked)
                                       : export_json_untyped(arena, program);
    return arena_printf(
        arena,
        "\"language\": \"%s\", \"source\": %s, \"ast\": %s, \"depth\": %u, \"fuel\": %" PRIu64
        "}\n",
        program->is_java ? "java" : "cjml", as_json_string(arena, print_program(arena, program)),
        ast, trial->harness->bounds.depth, trial->harness->bounds.fuel);
}

static const char *request_with_export(const Trial *trial)
{
    Arena *arena = trial->arena;
    Bounds bounds = trial->harness->bounds;
    const char *java = export_java(arena, trial->checked, bounds.depth, bounds.fuel, JAVA_HOSTED);
    return arena_printf(arena, "\"java\": %s}\n", as_json_string(arena, java));
}

/* A file is named after its public class, if it has one. */
static const char *file_name_for(const Program *program)
{
    for (uint32_t t = 0; t < program->type_count; t++)
        if (program->types[t].modifiers & MOD_PUBLIC && !is_nested(program, t))
            return name_text(program->names, program->types[t].name.name);
    return "Main";
}

/* Of an ill-typed program only the source goes, for the compiler's verdict. */
static const char *request_with_java(const Trial *trial, const char **obstacle)
{
    Arena *arena = trial->arena;
    Text request = {.arena = arena};
    text_printf(&request, "\"file\": %s, \"source\": %s",
                as_json_string(arena, file_name_for(trial->program)),
                as_json_string(arena, print_program(arena, trial->program)));
    if (trial->checked) {
        Instrumented bounded = instrument_java(arena, reference_of(trial), trial->program);
        *obstacle = bounded.obstacle;
        if (bounded.obstacle)
            return "";
        Bounds bounds = trial->harness->bounds;
        text_printf(&request, ", \"java\": %s, \"main\": %s, \"depth\": %u, \"fuel\": %" PRIu64,
                    as_json_string(arena, bounded.text), as_json_string(arena, bounded.main_class),
                    bounds.depth, bounds.fuel < INT64_MAX ? bounds.fuel : INT64_MAX - 1);
    }
    text_add(&request, "}\n");
    return text_string(&request);
}

static const Outcome *lasting_java_outcome(Arena *arena, const Outcome *outcome)
{
    Outcome *copy = NEW(arena, Outcome);
    *copy = *outcome;
    copy->output =
        arena_copy(arena, outcome->output, outcome->output_bytes + 1, outcome->output_bytes + 1);
    if (outcome->exception_class)
        copy->exception_class = arena_printf(arena, "%s", outcome->exception_class);
    return copy;
}

Question *question_about(Arena *arena, const Trial *trial, uint32_t outsider, bool in_java)
{
    const char *obstacle = NULL;
    const char *request = !in_java                  ? request_to_command(trial)
                          : trial->program->is_java ? request_with_java(trial, &obstacle)
                                                    : request_with_export(trial);
    size_t length = strlen(request);
    const MethodDecl *main = &trial->program->main;
    const char **variables = NEW_ARRAY(arena, const char *, main->param_count);
    for (uint32_t i = 0; i < main->param_count; i++)
        variables[i] = name_text(trial->program->names, main->params[i].name.name);
    Question *question = NEW(arena, Question);
    *question = (Question){arena,
                           outsider,
                           arena_copy(arena, request, length, length),
                           length,
                           .variables = variables,
                           .variable_count = main->param_count,
                           .in_java = in_java};
    if (obstacle) {
        question->answer = ANSWER_UNSUPPORTED;
        question->detail = arena_printf(arena, "%s", obstacle);
    }
    if (!trial->checked)
        return question;
    const Outcome *ours = &trial->runs[EVAL_DYNAMIC].outcome;
    question->expected = json_to_text(arena, outcome_to_json(ours));
    if (status_has_state(ours->status) && ours->output)
        question->java_outcome = lasting_java_outcome(arena, ours);
    return question;
}

void fail_question(Question *question, CheckId failure, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    question->detail = arena_vprintf(question->arena, format, arguments);
    va_end(arguments);
    question->answer = ANSWER_FAILS;
    question->failure = failure;
}

static const char *quoted(const Question *question, const char *text)
{
    return harmless_text(question->arena, text, strlen(text), QUOTED_BYTES);
}

static const char *reason_in(const Question *question, json_t *reason)
{
    return quoted(question, json_is_string(reason)
                                ? json_string_value(reason)
                                : json_to_text(question->arena, json_incref(reason)));
}

/* A Java program's output may differ in what Java leaves open. */
static bool is_as_expected(const Question *question, const Outcome *theirs)
{
    const Outcome *ours = question->java_outcome;
    if (!ours || !theirs->output)
        return theirs->status != STATUS_STUCK && strcmp(question->outcome, question->expected) == 0;
    return ours->status == theirs->status &&
           (!ours->exception_class ||
            strcmp(ours->exception_class, theirs->exception_class) == 0) &&
           output_likeness(question->arena, ours, theirs->output, theirs->output_bytes).alike;
}

static void judge_outcome(Question *question, const json_t *json)
{
    /* Names of its own, or made-up ones would pile up in the campaign's table. */
    Names names;
    names_init(&names);
    Outcome outcome;
    const char *flaw = outcome_from_json(question->arena, &names, json, question->variables,
                                         question->variable_count, &outcome);
    if (!flaw)
        question->outcome = json_to_text(question->arena, outcome_to_json(&outcome));
    names_free(&names);

    if (flaw)
        fail_question(question, CHECK_IMPL_MALFORMED, "replies with a malformed outcome: %s",
                      quoted(question, flaw));
    else if (!question->expected)
        fail_question(question, CHECK_IMPL_ACCEPTED, "runs this ill-typed program");
    else if (!is_as_expected(question, &outcome))
        fail_question(question, CHECK_IMPL_OUTCOME, "gives another outcome");
    else
        question->answer = ANSWER_AGREES;
}

static void judge_object(Question *question, const json_t *reply, const char *line, size_t length)
{
    json_t *id = json_object_get(reply, "id");
    json_t *outcome = json_object_get(reply, "outcome");
    json_t *rejected = json_object_get(reply, "rejected");
    json_t *unsupported = json_object_get(reply, "unsupported");
    bool accepted = question->in_java && json_object_get(reply, "accepted");
    question->ends_process = question->is_open && json_object_get(reply, "last");
    if (!json_is_integer(id) ||
        (outcome != NULL) + (rejected != NULL) + (unsupported != NULL) + accepted != 1) {
        fail_question(question, CHECK_IMPL_MALFORMED,
                      "replies without an id and just one of outcome, rejected and unsupported: %s",
                      harmless_text(question->arena, line, length, QUOTED_BYTES));
    } else if ((uint64_t)json_integer_value(id) != question->id) {
        fail_question(question, CHECK_IMPL_OUT_OF_ORDER, "replies with the id of %s request",
                      (uint64_t)json_integer_value(id) < question->id ? "an earlier" : "a later");
    } else if (accepted) {
        fail_question(question, CHECK_IMPL_ACCEPTED, "compiles this ill-typed program");
    } else if (outcome && question->is_open) {
        question->answer = ANSWER_AGREES;
        question->outcome = json_to_text(question->arena, json_incref(outcome));
    } else if (outcome) {
        judge_outcome(question, outcome);
    } else if (unsupported) {
        question->answer = ANSWER_UNSUPPORTED;
        question->detail = reason_in(question, unsupported);
    } else if (question->expected) {
        fail_question(question, CHECK_IMPL_REJECTED, "rejects this well-typed program: %s",
                      reason_in(question, rejected));
    } else {
        question->answer = ANSWER_AGREES;
        question->detail = reason_in(question, rejected);
    }
}

void judge_reply(Question *question, const char *line, size_t length)
{
    json_error_t error;
    json_t *reply = json_loadb(line, length, JSON_REJECT_DUPLICATES | JSON_ALLOW_NUL, &error);
    if (reply)
        judge_object(question, reply, line, length);
    else
        fail_question(question, CHECK_IMPL_MALFORMED, "replies with %s (%s): %s",
                      json_error_code(&error) == json_error_numeric_overflow
                          ? "a number far out of range"
                          : "what is no JSON",
                      quoted(question, error.text),
                      harmless_text(question->arena, line, length, QUOTED_BYTES));
    json_decref(reply);
}
