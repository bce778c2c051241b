#include "semantics/denote/metalanguage.h"
#include "tests/support/fixture.h"

static const char *outcome_under(Fixture *f, const char *source, Dispatch dispatch,
                                 const MethodEnv *mu, uint64_t fuel)
{
    Denoter *d = denoter_new(&f->arena, &reference_denote_rules, checked(f, source), dispatch,
                             NEW_ZEROED(&f->arena, uint64_t, DENOTE_RULE_COUNT));
    denote_main(d, mu, fuel);
    Outcome outcome = outcome_of(&d->state, d->main_store, d->ending);
    return outcome_line(f, &outcome);
}

static const char *const countdown = "class A { meth m(n: int): int { if n > 0 then res := 1 + "
                                     "self.m(n - 1) } } class B extends A {} "
                                     "main(x: int) { x := new B().m(2) }";

static void the_chain_ascends_from_bottom(void **state)
{
    for (uint32_t j = 0; j < 6; j++) {
        MethodEnv mu = approximation(j);
        assert_string_equal(outcome_under(*state, countdown, DISPATCH_DYNAMIC, &mu, 100),
                            j < 3 ? "depth" : "normal x=2");
    }
}

static void depth_is_tested_before_fuel(void **state)
{
    MethodEnv two = approximation(2);
    assert_string_equal(outcome_under(*state, countdown, DISPATCH_DYNAMIC, &two, 2), "depth");
    assert_string_equal(outcome_under(*state, countdown, DISPATCH_DYNAMIC, &two, 1), "fuel");
}

/* An environment that no class table denotes: each entry gives the number of its type. */
static Result give_the_type(UNUSED Denoter *d, UNUSED const MethodEnv *mu, UNUSED const Node *site,
                            const Invocation *call)
{
    return normally(int_value(call->type - FIRST_DECLARED_TYPE));
}

static void only_the_call_rule_chooses_the_entry(void **state)
{
    const char *source = "interface I { meth m(): int; } class A implements I { meth m(): int {} } "
                         "class B extends A {} "
                         "main(x: int, y: int) { x := let i: I be new B() in i.m(); y := let a: A "
                         "be new B() in a.m() }";
    MethodEnv mu = {give_the_type, 0};
    assert_string_equal(outcome_under(*state, source, DISPATCH_DYNAMIC, &mu, 0), "normal x=2 y=2");
    assert_string_equal(outcome_under(*state, source, DISPATCH_STATIC, &mu, 0), "normal x=0 y=1");
}

static void the_range_is_exact_at_both_ends(void **state)
{
    Fixture *f = *state;
    static const char *const cases[][2] = {
        {"9007199254740990 + 1", "normal x=9007199254740991"},
        {"9007199254740991 + 1", "overflow"},
        {"-9007199254740990 - 1", "normal x=-9007199254740991"},
        {"-9007199254740991 - 1", "overflow"},
        {"4294967296 * -4294967296", "overflow"},
        {"9007199254740991 * 9007199254740991 * 0", "overflow"},
    };
    MethodEnv mu = approximation(0);
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(
            outcome_under(f, arena_printf(&f->arena, "main(x: int) { x := %s }", cases[i][0]),
                          DISPATCH_DYNAMIC, &mu, 0),
            cases[i][1]);
}

static void a_full_stack_is_a_limit_and_no_outcome(void **state)
{
    Fixture *f = *state;
    Denoter *d = denoter_new(&f->arena, &reference_denote_rules,
                             checked(f, "class A { meth m() { self.m() } } main() { new A().m() }"),
                             DISPATCH_DYNAMIC, NEW_ZEROED(&f->arena, uint64_t, DENOTE_RULE_COUNT));
    d->stack_floor = (uintptr_t)__builtin_frame_address(0) - (1 << 20);
    denote_program(d, (Bounds){UINT32_MAX, UINT64_MAX});
    assert_int_equal(d->ending.status, STATUS_LIMIT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_chain_ascends_from_bottom),          TEST(depth_is_tested_before_fuel),
        TEST(only_the_call_rule_chooses_the_entry),   TEST(the_range_is_exact_at_both_ends),
        TEST(a_full_stack_is_a_limit_and_no_outcome),
    };
    return run_fixture_tests("denote", tests, COUNT_OF(tests));
}
