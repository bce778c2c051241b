/* Smaller candidates for Java programs, and the minimizer's use of them. */
#include "gen/smaller.h"
#include "oracle/minimize.h"
#include "semantics/syntax/java/shapes.h"
#include "semantics/syntax/printer.h"
#include "semantics/syntax/tree.h"
#include "tests/support/java_sources.h"
#include "tests/support/trials.h"

static const char *on_one_line(Fixture *f, const Program *program)
{
    Text line = {.arena = &f->arena};
    for (const char *at = print_program(&f->arena, program); *at; at += strspn(at, " \n")) {
        size_t length = strcspn(at, " \n");
        text_printf(&line, "%s%.*s", line.length ? " " : "", (int)length, at);
        at += length;
    }
    return text_string(&line);
}

static Minimized shrunk(Fixture *f, const Harness *harness, const Program *program)
{
    TrialOptions options = {.as_generated = true, .effort = EFFORT_THOROUGH};
    const Trial *before = run_trial(&f->arena, harness, program, options, NULL);
    assert_true(before->failed);
    Minimized result =
        minimize(&f->arena, harness, program, &before->failure.signature, DEFAULT_SHRINK_BUDGET);
    const Program *reread = parsed(f, print_program(&f->arena, result.program));
    assert_string_equal(signature_of(f, run_trial(&f->arena, harness, reread, options, NULL)),
                        signature_of(f, before));
    assert_int_equal(result.minimality, MINIMAL);
    return result;
}

static const char *smallest(Fixture *f, const char *variant, const char *source)
{
    return on_one_line(f, shrunk(f, harness_with(f, variant), parsed(f, source)).program);
}

static void calls_and_locals_are_inlined_and_the_types_go(void **state)
{
    assert_string_equal(
        smallest(
            *state, "break-skips-finally",
            "public class Demo { interface Job { int work(int rounds, String unused) throws "
            "Exception; }"
            "private static final class Worker implements Job { private long done = 40;"
            "public int work(final int rounds, String unused) { for (int i = 0; i < rounds; i++) {"
            "try { if (i == 0) break; } finally { done += 2; } } return 1; } }"
            "public static void main(String[] argv) throws Exception { Job job = new Worker();"
            "System.out.println(\"got \" + job.work(3, null)); } }"),
        "class Main { static int f; public static void main(String[] args) { for (;;) try { break; "
        "} finally { f = 0; } } }");
}

static void candidates_that_loop_for_ever_do_not_spend_the_budget(void **state)
{
    Harness *harness = harness_with(*state, "break-skips-finally");
    harness->bounds.fuel = UINT64_C(1000000000000);
    const Program *program = parsed(
        *state, "class Main { public static void main(String[] args) { int i = 0; for (;;) { "
                "try { if (++i == 2) break; } finally { System.out.print(i); } } } }");
    assert_string_equal(on_one_line(*state, shrunk(*state, harness, program).program),
                        "class Main { public static void main(String[] args) { for (;;) try { "
                        "break; } finally { System.out.print(0); } } }");
}

/* The configuration is large, and ill typed for just two steps. */
static void a_passing_violation_is_blamed_on_its_first_step_at_any_size(void **state)
{
    Fixture *f = *state;
    for (uint32_t length = 0; length < 2000; length += 333) {
        const Trial *trial =
            thorough_trial(f, harness_with(f, "jump-leaves-locals-bound"),
                           arena_printf(&f->arena,
                                        "class Main { public static void main(String[] args) { "
                                        "a: for (int x : new int[%u]) { int y = 0; break a; } } }",
                                        length + 1));
        assert_string_equal(signature_of(f, trial), "preservation:JS-Leave");
    }
}

static void a_program_that_no_checker_accepts_keeps_its_error(void **state)
{
    assert_string_equal(
        smallest(*state, NULL,
                 "class Base { int size = 3; static class Part extends Base { int m(int a) { int b "
                 "= a + size;"
                 "while (a > 0) { boolean wrong = 7L * b; a--; } return b; } } }"
                 "class Top { public static void main(String[] args) { new Base.Part().m(2); } }"),
        "class Main { public static void main(String[] args) { boolean x = 0L; } }");
}

static void unused_declarations_go_in_bulk(void **state)
{
    Fixture *f = *state;
    const char *types = repeated_text(f, "", "class C# { int f; }", 500, "class Main { ");
    const char *source = repeated_text(f, types, "void m#() {}", 500,
                                       "public static void main(String[] args) { a: try { break a; "
                                       "} finally { args = null; } } }");
    Minimized result = shrunk(f, harness_with(f, "break-skips-finally"), parsed(f, source));
    assert_in_range(result.candidates, 1, 100);
    assert_int_equal(result.program->type_count, 1);
}

static void names_become_canonical_but_the_library_keeps_its_own(void **state)
{
    const Program *program =
        parsed(*state, "class Outer { interface Shape {} static class Box extends Error implements "
                       "Shape { static int length, w;"
                       "public String toString() { w: for (Outer.Box[] all = null;;) break w; "
                       "return getMessage(); } }"
                       "public static void main(String[] v) { Outer.Box.w = v.length; } }");
    assert_string_equal(
        on_one_line(*state, rename_canonically(&((Fixture *)*state)->arena, program)),
        "class Main { public static void main(String[] args) { Main.A.f = args.length; } interface "
        "I {} static class A extends Error implements I { static int length; static int f; public "
        "String toString() { f: for (Main.A[] x = null;;) break f; return getMessage(); } } }");
}

static void generated_failures_end_small(void **state)
{
    Fixture *f = *state;
    static const char *const variants[] = {"nested-finally-skipped", "hidden-field-overwritten",
                                           "this-call-initializes-again",
                                           "overloads-by-run-time-values"};
    for (size_t i = 0; i < COUNT_OF(variants); i++) {
        Campaign campaign = campaign_with(f, variants[i], LEVEL_JAVA);
        const Program *program;
        uint64_t index = 0;
        do {
            assert_in_range(index, 0, 2000);
            program = campaign_program(&campaign, &f->arena, index++, 0);
        } while (
            !run_trial(&f->arena, &campaign.harness, program, (TrialOptions){0}, NULL)->failed);
        assert_in_range(program_size(shrunk(f, &campaign.harness, program).program), 8, 30);
    }
}

typedef struct {
    Shrinker shrinker;
    Fixture *fixture;
    uint32_t offers;
} Inspector;

static bool inspect(Shrinker *shrinker, const Program *candidate)
{
    Inspector *inspector = (Inspector *)shrinker;
    const Node *differing;
    assert_non_null(class_with_main(candidate));
    assert_true(programs_equal(
        candidate, parsed(inspector->fixture, print_program(shrinker->arena, candidate)),
        &differing));
    inspector->offers += candidate != shrinker->survey.program;
    arena_reset(shrinker->arena);
    return false;
}

static void every_candidate_has_a_main_and_round_trips(void **state)
{
    Fixture *f = *state;
    Campaign campaign = campaign_with(f, NULL, LEVEL_JAVA);
    campaign.settings.gen.size = 70;
    Arena scratch = {0};
    Inspector inspector = {{.arena = &scratch, .offer = inspect}, f, 0};
    for (uint64_t index = 0; index < 6; index++) {
        inspector.shrinker.survey.program = campaign_program(&campaign, &f->arena, index, 0);
        assert_false(shrink_once_over(&inspector.shrinker));
    }
    arena_free(&scratch);
    assert_true(inspector.offers > 500);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(calls_and_locals_are_inlined_and_the_types_go),
        TEST(candidates_that_loop_for_ever_do_not_spend_the_budget),
        TEST(a_passing_violation_is_blamed_on_its_first_step_at_any_size),
        TEST(a_program_that_no_checker_accepts_keeps_its_error),
        TEST(unused_declarations_go_in_bulk),
        TEST(names_become_canonical_but_the_library_keeps_its_own),
        TEST(generated_failures_end_small),
        TEST(every_candidate_has_a_main_and_round_trips),
    };
    return run_fixture_tests("java_shrink", tests, COUNT_OF(tests));
}
