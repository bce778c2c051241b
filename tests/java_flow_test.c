#include "semantics/syntax/java/parser.h"
#include "semantics/variants/rulebook.h"
#include "tests/support/java_sources.h"

/* Its rule is NULL if the program is accepted. */
static Diagnostic verdict_on(Fixture *f, const char *source, Coverage *coverage)
{
    Diagnostic error = {0};
    const Program *program = parse_java_program(&f->arena, &f->names, source, &error);
    if (!program)
        fail_test("%.200s does not parse: %s", source, error.message);
    Rulebook rules = reference_rulebook();
    bool accepted = check_program(&f->arena, checker_setup(&rules, coverage), program, &error);
    return accepted ? (Diagnostic){0} : error;
}

/* Returns how many statements were walked. */
static uint64_t expect_rule(Fixture *f, const char *source, const char *expected)
{
    Coverage coverage = {0};
    Diagnostic error = verdict_on(f, source, &coverage);
    if (strcmp(error.rule ? error.rule->name : "ok", expected) != 0)
        fail_test("%.300s gives %s, not %s", source, error.rule ? error.message : "ok", expected);
    return coverage.fired[FIRST_JAVA_FLOW_RULE + JF_REACHABLE];
}

static void verdicts_are_javacs(void **state)
{
    JavaSamples samples = java_samples(*state, "tests/fixtures/java-flow.txt");
    for (uint32_t i = 0; i < samples.count; i++)
        expect_rule(*state, samples.items[i].source, samples.items[i].verdict);
}

/* Blank variables before the sample's push those into a later walk, or across two. */
static void verdicts_hold_beyond_the_first_walk(void **state)
{
    Fixture *f = *state;
    JavaSamples samples = java_samples(f, "tests/fixtures/java-flow.txt");
    const char *locals = repeated_text(f, "", "int blank#; ", 63, "");
    const char *fields = repeated_text(
        f, "", "final int own#; { own# = 0; } static final int all#; static { all# = 0; }", 64, "");
    for (uint32_t i = 0; i < samples.count; i++) {
        const char *source = samples.items[i].source;
        const char *method = strstr(source, " m(");
        const char *gap = strchr(method ? method : source, '{') + 1;
        expect_rule(f,
                    arena_printf(&f->arena, "%.*s%s%s", (int)(gap - source), source,
                                 method ? locals : fields, gap),
                    samples.items[i].verdict);
    }
}

static void errors_are_on_javacs_line(void **state)
{
    static const struct {
        const char *source;
        uint32_t line;
        const char *message;
    } cases[] = {
        {"class A { int m() {\n\n} }", 3, "missing return statement"},
        {"class A { void m() { return;\nint\nx; } }", 3, "unreachable statement"},
        {"class A { final int f; A() {\n\n} }", 3, "final field f might not have been initialized"},
        {"class A { final int f; A() {\nreturn;\n} }", 2, "final field f"},
        {"class A {\nfinal int f;\n}", 2, "final field f"},
        {"class A { void m() { final int x; for (;;)\nx = 1; } }", 2,
         "x might be assigned in a loop"},
        {"class A { void m() throws Exception { }\n{ m\n(); } }", 3, "Exception is unreported"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Diagnostic error = verdict_on(*state, cases[i].source, &(Coverage){0});
        assert_non_null(error.rule);
        assert_contains(error.message, cases[i].message);
        assert_int_equal(position_of(cases[i].source, error.at).line, cases[i].line);
    }
}

static void nested_loops_are_not_walked_exponentially(void **state)
{
    Fixture *f = *state;
    enum { DEPTH = 100 };
    const char *loops = repeated_text(f, "class A { void m(boolean c) {",
                                      "final int x#; while (c) { if (false) x# = 1;", DEPTH, "");
    uint64_t walked = expect_rule(f, repeated_text(f, loops, "}", DEPTH, "} }"), "ok");
    assert_in_range(walked, 5 * DEPTH, 5 * DEPTH * DEPTH);
}

static void initialized_locals_need_no_further_walk(void **state)
{
    const char *source =
        repeated_text(*state, "class A { void m(int x0) {", "final int x# = x@;", 5000, "} }");
    assert_int_equal(expect_rule(*state, source, "ok"), 5000 + 3);
}

static void nested_rethrows_do_not_multiply(void **state)
{
    Fixture *f = *state;
    const char *tries = repeated_text(f, "class A { void m(boolean c) throws Exception {", "try {",
                                      100, "throw new Exception();");
    expect_rule(
        f,
        repeated_text(f, tries, "} catch (Exception e) { if (c) throw e; throw e; }", 100, "} }"),
        "ok");
}

static void too_much_work_meets_a_limit(void **state)
{
    expect_rule(
        *state,
        repeated_text(*state,
                      repeated_text(*state, "class A { void m(boolean c) {", "l#:", 6000, "{"),
                      "if (c) break l1;", 18000, "} } }"),
        limit_rule.name);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(verdicts_are_javacs),
        TEST(verdicts_hold_beyond_the_first_walk),
        TEST(errors_are_on_javacs_line),
        TEST(nested_loops_are_not_walked_exponentially),
        TEST(initialized_locals_need_no_further_walk),
        TEST(nested_rethrows_do_not_multiply),
        TEST(too_much_work_meets_a_limit),
    };
    return run_fixture_tests("java flow", tests, COUNT_OF(tests));
}
