#include "oracle/minimize.h"

#include "semantics/syntax/level.h"
#include "semantics/syntax/printer.h"
#include "semantics/syntax/tree.h"
#include "tests/support/trials.h"

static Minimized shrunk(Fixture *f, const Harness *harness, const Program *program, uint32_t budget)
{
    TrialOptions options = {.effort = EFFORT_THOROUGH};
    const Trial *before = run_trial(&f->arena, harness, program, options, NULL);
    assert_true(before->failed);
    Minimized result = minimize(&f->arena, harness, program, &before->failure.signature, budget);
    const Trial *after = thorough_trial(f, harness, print_program(&f->arena, result.program));
    assert_string_equal(signature_of(f, after), signature_of(f, before));
    assert_int_equal(after->acceptance, before->acceptance);
    return result;
}

static const char *smallest(Fixture *f, const char *variant, const char *source)
{
    return print_program(
        &f->arena,
        shrunk(f, harness_with(f, variant), parsed(f, source), DEFAULT_SHRINK_BUDGET).program);
}

static void calls_and_lets_are_inlined_and_the_classes_go(void **state)
{
    assert_string_equal(
        smallest(*state, "at-least-is-strict",
                 "interface Ord { meth atLeast(other: int): bool; } class Base { private size: "
                 "int; meth twice(k: int): int { res := let j be k in j + j } } "
                 "class Box extends Base implements Ord { meth atLeast(other: int): bool { res := "
                 "self.twice(21) >= other } } "
                 "main(answer: bool, unused: Box) { var o: Ord in o := new Box(); answer := "
                 "o.atLeast(42) }"),
        "main(x: bool) { x := 0 >= 0 }\n");
}

static void classes_merge_and_get_canonical_names(void **state)
{
    assert_string_equal(
        smallest(
            *state, "static-call-is-dynamic",
            "class Top { meth speak(n: int): int { res := n } } class Middle extends Top { public "
            "pad: bool; } "
            "class Bottom extends Middle { meth speak(n: int): int { res := 2 } } "
            "main(result: int) { var pet: Top in pet := new Bottom(); result := pet.speak(5) }"),
        "class A {\n  meth m() {}\n}\nclass B extends A {\n  meth m() {}\n}\nmain(x: A) {\n  x := "
        "new B();\n  x.m()\n}\n");
}

static void a_rare_fault_does_not_slide_into_a_common_one(void **state)
{
    /* Shrinking the throw to `throw null` would fail too, but for the old context. */
    const char *text = smallest(*state, "as-printed",
                                "main(e: Thrwbl, n: int) { n := 3; e := new NullDeref(); try { "
                                "throw e } catch (c: Thrwbl) { n := 4 } }");
    assert_string_equal(
        text,
        "main(x: Thrwbl) {\n  x := new Thrwbl();\n  try { throw x } catch (y: Thrwbl) {}\n}\n");
}

static void generated_failures_end_at_a_small_local_minimum(void **state)
{
    Fixture *f = *state;
    static const char *const variants[] = {"first-exception-wins", "stale-inline-cache",
                                           "protected-is-private", "values-have-exact-class"};
    for (size_t i = 0; i < 2 * COUNT_OF(variants); i++) {
        Level level = (Level)(i % 2);
        Campaign campaign = campaign_with(f, variants[i / 2], level);
        const Program *program = NULL;
        for (uint64_t index = 0;
             !program ||
             !run_trial(&f->arena, &campaign.harness, program, (TrialOptions){0}, NULL)->failed;
             index++) {
            assert_true(index < 5000);
            arena_reset(&f->arena);
            program = campaign_program(&campaign, &f->arena, index, 0);
        }
        Minimized result = shrunk(f, &campaign.harness, program, DEFAULT_SHRINK_BUDGET);
        Diagnostic error;
        assert_int_equal(result.minimality, MINIMAL);
        assert_in_range(program_size(result.program), 2, 40);
        assert_true(program_is_within(result.program, level, &error));
        assert_string_equal(
            print_program(
                &f->arena,
                shrunk(f, &campaign.harness, result.program, DEFAULT_SHRINK_BUDGET).program),
            print_program(&f->arena, result.program));
    }
}

static void a_program_that_even_the_reference_wrongly_rejects_stays_well_typed(void **state)
{
    Fixture *f = *state;
    Campaign campaign = campaign_with(f, "protected-is-private", LEVEL_FULL);
    campaign.harness.reference =
        campaign.harness.rules; /* as if the fault were in our own source */
    const Trial *trial = NULL;
    for (uint64_t index = 0; !trial || !trial->failed; index++)
        trial = run_trial(&f->arena, &campaign.harness,
                          campaign_program(&campaign, &f->arena, index, 0),
                          (TrialOptions){.as_generated = true}, NULL);
    Minimized result = minimize(&f->arena, &campaign.harness, trial->program,
                                &trial->failure.signature, DEFAULT_SHRINK_BUDGET);
    assert_int_equal(result.minimality, MINIMAL);
    assert_in_range(checked(f, print_program(&f->arena, result.program))->size, 5,
                    program_size(trial->program) / 4);
}

static void a_long_chain_is_halved(void **state)
{
    Fixture *f = *state;
    Text vars = {.arena = &f->arena};
    Text sum = {.arena = &f->arena};
    text_add(&vars, "main(a: int, b: bool) {");
    text_add(&sum, "main(a: int) { (let b be null is Object in 0)");
    for (int i = 0; i < 3000; i++) {
        text_printf(&vars, "var x%d: int in x%d := a + 1;", i, i);
        text_add(&sum, " + a");
    }
    text_add(&vars, "b := null is Object }");
    text_add(&sum, " > 0 }");
    const Harness *harness = harness_with(f, "null-is-instance");
    const char *const sources[] = {text_string(&vars), text_string(&sum)};
    for (size_t i = 0; i < COUNT_OF(sources); i++)
        assert_int_equal(shrunk(f, harness, parsed(f, sources[i]), 2000).minimality, MINIMAL);
}

static void a_spent_budget_is_told_apart(void **state)
{
    Minimized result = shrunk(
        *state, harness_with(*state, "null-is-instance"),
        parsed(*state, "main(a: int, b: bool) { a := 1; a := 2; b := null is Object; a := 3 }"), 2);
    assert_int_equal(result.minimality, BUDGET_SPENT);
    assert_int_equal(result.candidates, 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(calls_and_lets_are_inlined_and_the_classes_go),
        TEST(classes_merge_and_get_canonical_names),
        TEST(a_rare_fault_does_not_slide_into_a_common_one),
        TEST(generated_failures_end_at_a_small_local_minimum),
        TEST(a_program_that_even_the_reference_wrongly_rejects_stays_well_typed),
        TEST(a_long_chain_is_halved),
        TEST(a_spent_budget_is_told_apart),
    };
    return run_fixture_tests("minimize", tests, COUNT_OF(tests));
}
