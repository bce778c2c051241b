/* Java programs on a JVM: hosted within the bounds, standing alone, and unchanged. */
#include "oracle/likeness.h"
#include "oracle/outside/jdk.h"
#include "oracle/outside/panel.h"
#include "tests/support/shell.h"
#include "tests/support/trials.h"

#define MAIN(members, body) \
    "public class Main { " members " public static void main(String[] args) { " body " } }"
#define NORMAL(output) "{\"status\": \"normal\", \"output\": \"" output "\"}"
#define CUT_OFF(status) "{\"status\": \"" status "\"}"

/* Under a depth of 3 and a fuel of 30. */
static const struct {
    const char *source, *outcome;
} hosted[] = {
    {MAIN("static class In {}", "System.out.print(new In[0].getClass().getName() + "
                                "\"\\0\\u00e9\"); throw new E();") "class E extends Error {}",
     "{\"status\": \"exception\", \"output\": \"[LMain$In;\\u0000\xc3\xa9\", \"exc_class\": "
     "\"E\"}"},
    /* Just within each bound, and just past it. */
    {MAIN("static void m(int n) { if (n > 1) m(n - 1); }", "m(3);"), NORMAL("")},
    {MAIN("static void m(int n) { if (n > 1) m(n - 1); }", "m(4);"), CUT_OFF("depth")},
    {MAIN("", "for (int x : new int[15]) do {} while (false);"), NORMAL("")},
    {MAIN("static int n;", "while (n < 30) n++; if (n++ == 30) main(args);"), CUT_OFF("fuel")},
    {MAIN("", "int n = 1 << 20; System.out.print(new int[n].length);"), NORMAL("1048576")},
    {MAIN("", "int n = 1 << 20; int[][] a = new int[0][n + 1];"), CUT_OFF("size")},
    {MAIN("", "String s = \"x\"; for (int i = 0; i < 20; i++) s += s;"), NORMAL("")},
    {MAIN("", "String s = \"x\"; for (int i = 0; i < 21; i++) s = s + s;"), CUT_OFF("size")},
    {MAIN("", "String s = \"ab\".repeat(1 << 30);"), CUT_OFF("size")},
    {MAIN("", "new StringBuilder(\"x\".repeat(1 << 20)).append(1).reverse();"), CUT_OFF("size")},
    /* Which comes first. */
    {MAIN("", "int n = 1 << 21, z = 0; String s = \"x\".repeat(n / 2); s = s + s + 1 / z;"),
     CUT_OFF("size")},
    {MAIN("", "int n = 1 << 21; try { Object a = new int[n][-n]; } catch (Exception e) { "
              "System.out.print(e); }"),
     NORMAL("java.lang.NegativeArraySizeException: -2097152")},
    {MAIN("Main(int n) { this(new Main(n - 1), 1 / n); } Main(Main m, int n) {}", "new Main(3);"),
     CUT_OFF("depth")},
    /* Nothing hides a cut-off. */
    {MAIN("static int m() { try { return m(); } finally { return 1; } }", "m();"),
     CUT_OFF("depth")},
    {MAIN("", "try { new A(); } catch (Throwable e) {}") "class A { static { for (int i = 0; i < "
                                                         "99; i++) {} } }",
     CUT_OFF("fuel")},
    /* A constructor that throws gives its depth back; main's class starts at depth 0. */
    {MAIN("Main() { throw new Error(); }",
          "for (int i = 0; i < 5; i++) try { new Main(); } catch (Error e) {}"),
     NORMAL("")},
    {MAIN("static int f = m(4); static int m(int n) { return n > 1 ? m(n - 1) : 0; }", ""),
     CUT_OFF("depth")},
    /* Constants and overloads stay as they are. */
    {MAIN("static final String S = \"a\" + 1; Main(int x) {} Main(Object o, int x) { "
          "System.out.print(2); }",
          "new Main(null, 1); switch (\"a1b\") { case S + 'b': System.out.print(S + 'b' == "
          "\"a1b\"); }"),
     NORMAL("2true")},
    /* Identity hashes may differ, so there is no outcome to expect but ours. */
    {MAIN("", "System.out.print(new Main());"), NULL},
};

static const Question *asked(Fixture *f, const Harness *harness, const Program *program)
{
    const Trial *trial = run_trial(&f->arena, harness, program, (TrialOptions){0}, NULL);
    assert_string_equal(signature_of(f, trial), "none");
    return panel_ask(harness->panel, &f->arena, trial, 0);
}

static const Question *answered(Panel *panel, const Question *question)
{
    while (question->answer == ANSWER_PENDING)
        panel_serve(panel, 0.1);
    return question;
}

static void assert_agrees(Panel *panel, const Question *question)
{
    if (answered(panel, question)->answer != ANSWER_AGREES)
        fail_test("%s: %s on %.600s", question->detail, question->outcome, question->request);
}

static void check_hosted_programs(Fixture *f, const Harness *harness)
{
    const Question *questions[COUNT_OF(hosted)];
    for (size_t i = 0; i < COUNT_OF(hosted); i++)
        questions[i] = asked(f, harness, parsed(f, hosted[i].source));
    for (size_t i = 0; i < COUNT_OF(hosted); i++) {
        assert_agrees(harness->panel, questions[i]);
        if (hosted[i].outcome)
            assert_string_equal(questions[i]->outcome, hosted[i].outcome);
    }
}

static void check_generated_programs(Fixture *f, const Harness *harness)
{
    Campaign campaign = campaign_with(f, NULL, LEVEL_JAVA);
    VECTOR(const Question *) questions = {0};
    for (uint32_t i = 0; i < 8 * (NEAR_MISSES_AT_AN_INDEX + 1); i++) {
        const Program *program = campaign_program(&campaign, &f->arena, i % 8, i / 8);
        const Question *question = program ? asked(f, harness, program) : NULL;
        if (question)
            PUSH(&f->arena, questions, question);
    }
    assert_in_range(questions.count, 64, 72);
    for (uint32_t i = 0; i < questions.count; i++)
        assert_agrees(harness->panel, questions.items[i]);
}

/* As if the fault were in our own source. */
static const Question *under_a_wrong_checker(Fixture *f, Panel *panel, const char *variant,
                                             const char *source)
{
    Harness *harness = harness_with(f, variant);
    harness->reference = harness->rules;
    harness->panel = panel;
    const Question *question = answered(panel, asked(f, harness, parsed(f, source)));
    assert_int_equal(question->answer, ANSWER_FAILS);
    return question;
}

static void check_verdicts(Fixture *f, const Harness *harness)
{
    const Question *question =
        under_a_wrong_checker(f, harness->panel, "either-branch-assigns",
                              MAIN("", "int x; if (args != null) x = 1; else ; x++;"));
    assert_int_equal(question->failure, CHECK_IMPL_REJECTED);
    assert_contains(question->detail, "line 8: variable x might not have been initialized");
    question = under_a_wrong_checker(f, harness->panel, "constants-tell-nothing",
                                     MAIN("", "int x; if (true) x = 1; x++;"));
    assert_int_equal(question->failure, CHECK_IMPL_ACCEPTED);

    assert_null(asked(f, harness, parsed(f, MAIN("", "Object boxed = 1;"))));
    question = asked(f, harness, parsed(f, MAIN("", "int depth$$;")));
    assert_int_equal(question->answer, ANSWER_UNSUPPORTED);
}

/* Near miss 7 searches the text of an array, hash included, for a letter. */
static void check_near_miss_with_a_hash(Fixture *f, const Harness *harness)
{
    Campaign campaign = campaign_with(f, NULL, LEVEL_JAVA);
    campaign.harness.panel = harness->panel;
    campaign.settings.outside.jvm = true;
    _Atomic uint32_t near_miss;
    Examination examination = {.arena = &f->arena, .near_miss = &near_miss};
    examine_index(&campaign, &f->arena, 41027, NEW_ZEROED(&f->arena, Tally, 1), &examination);
    assert_int_equal(examination.asked.count, NEAR_MISSES_AT_AN_INDEX);
    for (uint32_t i = 0; i < examination.asked.count; i++) {
        assert_int_not_equal(examination.asked.items[i].near_miss, 7);
        assert_agrees(harness->panel, examination.asked.items[i].question);
    }
}

/* All in one test, as a JVM is slow to start. */
static void the_host_judges_and_runs_java_programs(void **state)
{
    Fixture *f = *state;
    OutsideSettings settings = default_settings().outside;
    settings.jvm = true;
    Harness *harness = harness_with(f, NULL);
    harness->panel = panel_new(&f->arena, &settings);
    check_hosted_programs(f, harness_under(&f->arena, harness, (Bounds){.depth = 3, .fuel = 30}));
    check_generated_programs(f, harness);
    check_verdicts(f, harness);
    check_near_miss_with_a_hash(f, harness);
    panel_close(harness->panel);
}

static void reading_what_java_leaves_open_is_noticed(void **state)
{
    static const struct {
        const char *source;
        bool reads;
    } cases[] = {
        {MAIN("", "int n = (\"\" + args).length();"), true},
        {MAIN("", "try { throw null; } catch (Exception e) { int n = (\"\" + e).length(); }"),
         true},
        {MAIN("", "try { Main m = (Main) new Object(); } catch (Exception e) { e.getMessage(); }"),
         true},
        {MAIN("", "try { throw null; } catch (Exception e) { e.getClass().getName(); }"), false},
        {MAIN("", "int n = new Error(\"a\").getMessage().hashCode();"), false},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Trial *trial = thorough_trial(*state, harness_with(*state, NULL), cases[i].source);
        assert_int_equal(trial->acceptance, WELL_TYPED);
        assert_int_equal(reads_what_java_leaves_open(trial->runs[EVAL_DYNAMIC].state),
                         cases[i].reads);
    }
}

static void unchanged_sources_cannot_take_the_host_down(void **state)
{
    Fixture *f = *state;
    const char *obstacle;
    Jdk *jdk = jdk_start(&f->arena, &(OutsideSettings){.timeout_ms = 1500}, &obstacle);
    assert_non_null(jdk);
    JdkRun run = jdk_run(
        jdk, &f->arena,
        "package p; public class Any { public static void main(String[] a) throws Exception {"
        "System.out.print(java.util.List.of(0.5, System.in.read()) + \"\\0\"); a[0] = null; } }",
        NULL);
    assert_int_equal(run.verdict, JDK_RAN);
    assert_int_equal(run.output_bytes, 10);
    assert_string_equal(run.output, "[0.5, -1]");
    assert_string_equal(run.exception_class, "java.lang.ArrayIndexOutOfBoundsException");

    run = jdk_run(jdk, &f->arena, MAIN("", "") " public class Second {}", NULL);
    assert_int_equal(run.verdict, JDK_REJECTED);
    assert_contains(run.why, "Second is public");

    run = jdk_run(jdk, &f->arena, MAIN("", "System.out.print(7); System.exit(3);"), "Main");
    assert_int_equal(run.verdict, JDK_RAN);
    assert_string_equal(run.output, "7");

    run = jdk_run(jdk, &f->arena,
                  MAIN("", "for (;;) try { Thread.sleep(99); } catch (Throwable e) {}"), NULL);
    assert_int_equal(run.verdict, JDK_NO_RESULT);
    assert_contains(run.why, "over 1500 ms");
    jdk_stop(jdk);
}

static void an_export_stands_alone_and_prints_its_outcome(void **state)
{
    write_scratch(*state, "a.java",
                  "class Error {} class Thread {}" MAIN(
                      "static int m(int n) { return n > 1 ? m(n - 1) + 1 : 1; }",
                      "System.out.println(m(20000));"));
    assert_string_equal(shell_expecting(*state, 0,
                                        "diffsem export a.java --to java --out B.java && "
                                        "java -XX:TieredStopAtLevel=1 B.java")
                            .out,
                        NORMAL("20000\\n") "\n");
    assert_contains(shell_expecting(*state, 2, "diffsem export a.java --to core").err,
                    "no core form");
    write_scratch(*state, "b.java", "class A {}");
    assert_contains(shell_expecting(*state, 2, "diffsem export b.java --to java").err, "no main");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(the_host_judges_and_runs_java_programs),
        SHELL_TEST(reading_what_java_leaves_open_is_noticed),
        SHELL_TEST(unchanged_sources_cannot_take_the_host_down),
        SHELL_TEST(an_export_stands_alone_and_prints_its_outcome),
    };
    return run_fixture_tests("java_jvm", tests, COUNT_OF(tests));
}
