/* The library and the state of Java runs, with the installed JDK as the judge. */
#include "semantics/domains/outcome_json.h"
#include "semantics/typing/java/library_gaps.h"
#include "semantics/typing/java/natives.h"
#include "semantics/typing/java/types.h"
#include "tests/support/shell.h"
#include "tests/support/trials.h"

static const char *with_main(Fixture *f, const char *body)
{
    return arena_printf(&f->arena, "class Main { public static void main(String[] a) { %s } }",
                        body);
}

static const Trial *clean_trial(Fixture *f, const char *body)
{
    const Trial *trial = thorough_trial(f, harness_with(f, NULL), with_main(f, body));
    assert_string_equal(signature_of(f, trial), "none");
    assert_non_null(trial->checked);
    return trial;
}

static const Outcome *outcome_of_main(Fixture *f, const char *body)
{
    return &clean_trial(f, body)->runs[EVAL_STEP].outcome;
}

static void random_calls_and_characters_agree_with_the_jdk(void **state)
{
    json_t *report = parsed_json(
        *state,
        shell_expecting(*state, 0,
                        "diffsem suite --json --checks agreement \"$ROOT/tests/fixtures/library\"")
            .out);
    assert_int_equal(number_at(report, "same"), 2);
    assert_int_equal(number_at(report, "rejected_by_both"), 0);
    assert_int_equal(number_at(report, "normalized.messages"), 0);
}

static Type library_type(const ClassTable *classes, const char *name)
{
    for (Type type = TYPE_OBJECT; type < classes->java->first_declared; type++)
        if (strcmp(type_text(classes, type), name) == 0)
            return type;
    return NO_TYPE;
}

static bool has_or_refuses(const ClassTable *classes, Type type, const char *member)
{
    for (Type super = TYPE_OBJECT; super < classes->java->first_declared; super++) {
        const TypeDecl *decl = classes->types[super].decl;
        if (!decl || !is_subtype(classes, type, super))
            continue;
        bool known = missing_member(type_text(classes, super), member);
        for (uint32_t i = 0; i < decl->method_count; i++)
            known = known || !strcmp(name_text(classes->names, decl->methods[i].name.name), member);
        for (uint32_t i = 0; i < decl->field_count; i++)
            known = known || !strcmp(classes->types[super].own_fields[i].spelling, member);
        if (known)
            return true;
    }
    return false;
}

static void all_of_java_lang_is_there_or_known_to_be_missing(void **state)
{
    Fixture *f = *state;
    const ClassTable *classes = &checked(f, with_main(f, ""))->classes;
    const char *line = shell_expecting(f, 0, "java \"$ROOT/tests/fixtures/Members.java\"").out;
    assert_contains(line, "String charAt\n");
    char class[100];
    char member[100];
    for (; sscanf(line, "%99s %99s", class, member) == 2; line = strchr(line, '\n') + 1) {
        Type type = library_type(classes, class);
        if ((type == NO_TYPE) != (missing_class(class) != NULL))
            fail_test("%s must be either in the library or among its gaps", class);
        if (type == NO_TYPE || (type == TYPE_OBJECT && member[0] == ':'))
            continue;
        if (member[0] != ':' && !has_or_refuses(classes, type, member))
            fail_test("%s.%s is neither in the library nor among its gaps", class, member);
        if (member[0] == ':' && !is_wrapper_class(class))
            assert_string_equal(type_text(classes, superclass_of(classes, type)), member + 1);
    }
}

static void each_native_is_declared_and_each_declaration_is_implemented_or_refused(void **state)
{
    const ClassTable *classes = &checked(*state, with_main(*state, ""))->classes;
    bool declared[NATIVE_COUNT] = {false};
    for (Type type = TYPE_OBJECT; type < classes->java->first_declared; type++) {
        const TypeInfo *info = &classes->types[type];
        for (uint32_t i = 0; info->decl && i < info->decl->method_count; i++) {
            const Method *method = &info->own_methods[i];
            declared[method->java.native] = true;
            if (method->java.native == NATIVE_MISSING)
                assert_non_null(missing_member(type_text(classes, type),
                                               name_text(classes->names, method->name)));
        }
    }
    for (Native native = NOT_NATIVE; native < NATIVE_COUNT; native++)
        assert_true(declared[native]);
}

static void every_way_to_a_long_string_or_array_is_cut_off_just_past_the_bound(void **state)
{
    static const char *const ways[] = {
        "int[] x = new int[N];",
        "int[][] x = new int[0][N];",
        "\"a\".repeat(N);",
        "String s = \"a\".repeat(N - 1) + 1;",
        "\"a\".repeat(N - 1).concat(\"b\");",
        "\"ab\".replace(\"b\", \"c\".repeat(N - 1));",
        "\"\\u00df\".concat(\"a\".repeat(N - 2)).toUpperCase();",
        "new StringBuilder(\"a\").append(\"b\".repeat(N - 1));",
        "new StringBuilder().setLength(N);",
    };
    Fixture *f = *state;
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        for (int excess = 0; excess <= 1; excess++) {
            const char *body =
                arena_printf(&f->arena, "int N = %d; %s", MAX_JAVA_LENGTH + excess, ways[i]);
            Harness *harness = harness_with(f, NULL);
            RunSetup setup = {&f->arena,       &harness->rules, checked(f, with_main(f, body)),
                              harness->bounds, UNTYPED,         NEW_ZEROED(&f->arena, Coverage, 1)};
            assert_int_equal(run_evaluator(&setup, EVAL_STEP).outcome.status,
                             excess ? STATUS_SIZE : STATUS_NORMAL);
            arena_reset(&f->arena);
        }
    }
}

static void arrays_and_output_count_toward_the_heap(void **state)
{
    Fixture *f = *state;
    write_scratch(f, "Rows.java", with_main(f, "long[][] x = new long[100000][100000];"));
    write_scratch(f, "Loud.java",
                  with_main(f, "String s = \"a\".repeat(1000000); for (;;) System.out.print(s);"));
    assert_contains(shell_expecting(f, 2, "diffsem run --eval step Rows.java").err, "limits");
    assert_contains(shell_expecting(f, 2, "diffsem run --eval step Loud.java").err,
                    "too much output");
}

static void identity_hashes_are_numbered_as_they_are_asked_for(void **state)
{
    const Outcome *outcome =
        outcome_of_main(*state, "Object x = new Object(), y = new int[0];"
                                "System.out.print(y + \" \" + x + \" \" + y.hashCode());");
    assert_string_equal(outcome->output, "[I@1 java.lang.Object@2 1");
    assert_int_equal(outcome->identity_hashes, 2);
}

static void an_outcome_survives_json(void **state)
{
    Fixture *f = *state;
    const Outcome *outcome =
        outcome_of_main(f, "System.out.print(\"a\\0\\u00e9\"); throw new Error();");
    const char *text = json_to_text(&f->arena, outcome_to_json(outcome));
    assert_string_equal(text, "{\"status\": \"exception\", \"output\": \"a\\u0000\xc3\xa9\", "
                              "\"exc_class\": \"java.lang.Error\"}");
    json_t *json = json_from_text(text);
    Outcome read;
    assert_null(outcome_from_json(&f->arena, &f->names, json, NULL, 0, &read));
    assert_true(outcomes_agree(outcome, &read));
    json_object_del(json, "exc_class");
    assert_contains(outcome_from_json(&f->arena, &f->names, json, NULL, 0, &read), "exc_class");
    json_decref(json);

    assert_false(outcomes_agree(
        outcome, outcome_of_main(f, "System.out.print(\"a\\0e\"); throw new Error();")));
    assert_false(outcomes_agree(
        outcome, outcome_of_main(f, "System.out.print(\"a\\0\\u00e9\"); throw null;")));
    assert_string_equal(json_to_text(&f->arena, outcome_to_json(outcome_of_main(
                                                    f, "for (;;) System.out.print(1);"))),
                        "{\"status\": \"fuel\"}");
}

static void run_shows_the_output_and_a_trace_shows_strings(void **state)
{
    Fixture *f = *state;
    write_scratch(f, "Main.java",
                  with_main(f, "System.out.print(\"a\\nb\\33\"); throw new Error();"));
    assert_string_equal(shell_expecting(f, 0, "diffsem run --quiet Main.java").out,
                        "status  exception\nexc     java.lang.Error\noutput  a\n        b?\n");
    const char *trace = shell_expecting(f, 0, "diffsem run --eval dynamic --trace Main.java").out;
    assert_contains(trace, "print \"a\\nb\\u001b\"#");
    assert_contains(trace, "class Main is ready");
    assert_contains(shell_expecting(f, 0, "diffsem run --eval step --trace Main.java").out,
                    "no value");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(random_calls_and_characters_agree_with_the_jdk),
        SHELL_TEST(all_of_java_lang_is_there_or_known_to_be_missing),
        TEST(each_native_is_declared_and_each_declaration_is_implemented_or_refused),
        TEST(every_way_to_a_long_string_or_array_is_cut_off_just_past_the_bound),
        SHELL_TEST(arrays_and_output_count_toward_the_heap),
        TEST(identity_hashes_are_numbered_as_they_are_asked_for),
        TEST(an_outcome_survives_json),
        SHELL_TEST(run_shows_the_output_and_a_trace_shows_strings),
    };
    return run_fixture_tests("java-library", tests, COUNT_OF(tests));
}
