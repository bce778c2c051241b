#include "tests/support/fixture.h"

#include "semantics/support/deep_stack.h"
#include "semantics/syntax/parser.h"
#include "semantics/typing/checker.h"

typedef struct {
    const char *name;
    const struct CMUnitTest *tests;
    size_t count;
} Group;

static int create_fixture(void **state)
{
    Fixture *fixture = calloc(1, sizeof *fixture);
    if (!fixture)
        return 1;
    names_init(&fixture->names);
    *state = fixture;
    return 0;
}

static int destroy_fixture(void **state)
{
    Fixture *fixture = *state;
    arena_free(&fixture->arena);
    names_free(&fixture->names);
    free(fixture);
    return 0;
}

int fixture_reset(void **state)
{
    arena_reset(&((Fixture *)*state)->arena);
    return 0;
}

static int run_group(void *argument)
{
    const Group *group = argument;
    return _cmocka_run_group_tests(group->name, group->tests, group->count, create_fixture,
                                   destroy_fixture);
}

int run_fixture_tests(const char *group, const struct CMUnitTest *tests, size_t count)
{
    return run_on_deep_stack(run_group, &(Group){group, tests, count});
}

void fail_test(const char *format, ...)
{
    Arena arena = {0};
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(&arena, format, arguments);
    va_end(arguments);
    /* A failed assertion is the one way into the TAP diagnostic. */
    _assert_true(0, message, __FILE__, __LINE__);
    abort();
}

static _Noreturn void fail_on(Fixture *fixture, const char *source, const Diagnostic *error)
{
    Text text = {.arena = &fixture->arena};
    diagnostic_render(&text, "test", source, error);
    fail_test("%s", text_string(&text));
}

const Program *parsed(Fixture *fixture, const char *source)
{
    Diagnostic error;
    bool is_java = strstr(source, "void main");
    const Program *program = parse_as(&fixture->arena, &fixture->names, is_java, source, &error);
    if (!program)
        fail_on(fixture, source, &error);
    return program;
}

const CheckedProgram *checked(Fixture *fixture, const char *source)
{
    CheckerSetup setup = reference_checker(&fixture->arena);
    Diagnostic error;
    const CheckedProgram *program =
        check_program(&fixture->arena, setup, parsed(fixture, source), &error);
    if (!program)
        fail_on(fixture, source, &error);
    return program;
}

static void add_bindings(Text *text, const Names *names, const Binding *bindings, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        text_printf(text, "%s%s=%s", i ? " " : "", name_text(names, bindings[i].name),
                    value_text(text->arena, bindings[i].value));
}

const char *outcome_line(Fixture *fixture, const Outcome *outcome)
{
    Text text = {.arena = &fixture->arena};
    text_printf(&text, "%s%s", status_name(outcome->status), outcome->store_count ? " " : "");
    add_bindings(&text, outcome->names, outcome->store, outcome->store_count);
    if (outcome->status == STATUS_EXCEPTION)
        text_printf(&text, " exc=%s", value_text(text.arena, outcome->exception));
    for (uint32_t i = 0; i < outcome->object_count; i++) {
        const OutcomeObject *object = &outcome->objects[i];
        text_printf(&text, " #%u=%s{", i, name_text(outcome->names, object->class));
        add_bindings(&text, outcome->names, object->fields, object->field_count);
        text_add(&text, "}");
    }
    return text_string(&text);
}

void assert_contains(const char *text, const char *part)
{
    if (!strstr(text, part))
        fail_test("\"%s\" is not in:\n%.2000s", part, text);
}
