#include "semantics/syntax/printer.h"
#include "semantics/syntax/tree.h"
#include "tests/support/trials.h"

static const Program *desugared(Fixture *f, const char *source)
{
    return desugar_program(&f->arena, &reference_desugar_rules, checked(f, source),
                           NEW_ZEROED(&f->arena, uint64_t, DESUGAR_RULE_COUNT));
}

static void it_is_the_reports_translation(void **state)
{
    Fixture *f = *state;
    const Program *core = desugared(f, "class A { public f: A; ctor(x: int) {} } main(t1: bool, a: "
                                       "A) { t1 := a.f = new A(1); a.f.f := null }");
    assert_string_equal(print_node_briefly(&f->arena, &f->names, false, core->main.body, 400),
                        "t1 := let t2 be a.f in let t6 be let t3 be new A() in let t4 be 1 in let "
                        "t5 be t3.init1(t4) in t3 in t2 = t6; "
                        "var t7: A in t7 := a.f; var t8: A in t8 := null; t7.f := t8");
}

static void awkward_programs_keep_their_types_and_outcomes(void **state)
{
    static const char *const sources[] = {
        "main(b: bool) { b := (let x be null in x = null) && (let x be 1 in x = 1) }",
        "class A { meth m(a: A, b: bool): bool { res := b } } main(b: bool) { b := let n be null "
        "in new A().m(n, true || b) }",
        "main(b: bool) { if (let x be 1 in x = 1) || b then { var x: bool in b := !x } }",
        "class A { meth init1() {} ctor() {} } class B extends A { ctor(x: int) { super.init1() } "
        "} main(a: A) { a := new B(1) }",
        "main(n: int) { try { throw null } catch (e: NullDeref) { throw new ClassCast() } catch "
        "(e: ClassCast) { n := 1 } finally { n := n + 2 } }",
        "main(t1: int, t2: int) { let t3 be null in t3; throw let t4 be t1 + 1 in null }",
    };
    for (size_t i = 0; i < COUNT_OF(sources); i++)
        assert_int_equal(thorough_trial(*state, harness_with(*state, NULL), sources[i])
                             ->verdicts[CHECK_DESUGARING],
                         VERDICT_PASSED);
}

static void a_core_program_stays_as_it_is(void **state)
{
    Fixture *f = *state;
    Campaign campaign = campaign_with(f, NULL, LEVEL_CORE);
    for (uint64_t index = 0; index < 200; index++) {
        const Program *program = campaign_program(&campaign, &f->arena, index, 0);
        const Node *differing;
        assert_true(
            programs_equal(program, desugared(f, print_program(&f->arena, program)), &differing));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(it_is_the_reports_translation),
        TEST(awkward_programs_keep_their_types_and_outcomes),
        TEST(a_core_program_stays_as_it_is),
    };
    return run_fixture_tests("desugar", tests, COUNT_OF(tests));
}
