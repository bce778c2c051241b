/* Each check fires on a fault of its own kind, and holds its peace otherwise. */
#include "semantics/denote/metalanguage.h"
#include "semantics/syntax/build.h"
#include "semantics/syntax/rewrite.h"
#include "tests/support/trials.h"

static const char *const override =
    "class A { meth m(): int { res := 1 } } class B extends A { meth m(): int { res := 2 } } "
    "main(x: int) { x := let a: A be new B() in a.m() }";

static void variants_fail_the_check_that_is_theirs(void **state)
{
    static const char *const cases[][3] = {
        {"null-has-type-object", "main(e: Thrwbl) { e := null }", "typing:T-Null"},
        {"throw-any-object", "main() { throw new Object() }", "soundness:T-Throw"},
        {"catch-uses-old-context", "main() { try { throw null } catch (e: Thrwbl) {} }",
         "progress:D-CatchMatch"},
        {"null-downcast-has-no-rule", "main() { (Thrwbl) null }", "progress:cast"},
        {"downcast-never-fails", "main() { (Thrwbl) new Object() }", "preservation:D-Cast"},
        {"new-gives-ctor-result", "class A { ctor() {} } main() { new A() }",
         "preservation:S-ReturnNew"},
        {"allocator-reuses-addresses",
         "class A { meth m(n: int) { new A(); if n > 0 then new A().m(n - 1) } } main() { new "
         "A().m(9) }",
         "preservation:S-NewPlain"},
        {"interface-excludes-null", "interface I {} main(i: I) {}", "preservation:V-Interface"},
        {"at-least-is-strict", "main(b: bool) { if 1 >= 1 then b := true }",
         "agreement:comparison"},
        {"static-call-is-dynamic", override, "dispatch:call"},
        {"inheriting-costs-an-index",
         "class A { meth m() {} } class B extends A {} main() { new B().m() }",
         "approximation:bottom-too-soon"},
        {"ctor-ignores-depth", "class A { ctor() {} } main() { new A() }",
         "approximation:tight-bounds"},
        {"desugar-skips-nullary-ctor", "class A { ctor() { throw null } } main() { new A() }",
         "desugaring:outcome"},
        {"desugar-hoisted-let-loses-type",
         "main() { true && let o: Object be new NullDeref() in o is Thrwbl }",
         "desugaring:ill-typed"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(
            signature_of(*state,
                         thorough_trial(*state, harness_with(*state, cases[i][0]), cases[i][1])),
            cases[i][2]);
        assert_string_equal(
            signature_of(*state, thorough_trial(*state, harness_with(*state, NULL), cases[i][1])),
            "none");
    }
}

static void traces_are_compared_where_outcomes_agree(void **state)
{
    const Trial *trial = thorough_trial(*state, harness_with(*state, "bool-var-starts-true"),
                                        "main() { var b: bool in skip }");
    assert_true(
        outcomes_agree(&trial->runs[EVAL_DYNAMIC].outcome, &trial->runs[EVAL_STEP].outcome));
    assert_string_equal(signature_of(*state, trial), "agreement:var");
    assert_contains(trial->failure.detail,
                    "`bind b = false`, where the step run does `bind b = true`");
}

/* Behind the domains' back, so that the trace does not show it. */
static bool finish_and_scribble(Machine *m)
{
    m->store.slots[FIRST_PARAM_SLOT] = int_value(7);
    return reference_step_rules.rule[S_FINISH](m);
}

static void outcomes_are_compared_where_traces_agree(void **state)
{
    Harness *harness = harness_with(*state, NULL);
    harness->rules.step.rule[S_FINISH] = finish_and_scribble;
    assert_string_equal(signature_of(*state, thorough_trial(*state, harness, "main(n: int) {}")),
                        "agreement:final-state");
    assert_string_equal(signature_of(*state, thorough_trial(*state, harness, "main(b: bool) {}")),
                        "preservation:S-Finish");
}

static Result no_denotation(Denoter *d, UNUSED const Node *node, UNUSED const Env *env)
{
    get_stuck(d, "no clause");
}

static void two_stuck_evaluators_have_not_agreed(void **state)
{
    Harness *harness = harness_with(*state, NULL);
    harness->rules.denote.rule[D_SKIP] = no_denotation;
    harness->rules.step.rule[S_SKIP] = NULL;
    assert_string_equal(signature_of(*state, thorough_trial(*state, harness, "main() {}")),
                        "progress:D-Skip");
    harness->checks &= ~(1U << CHECK_PROGRESS);
    assert_string_equal(signature_of(*state, thorough_trial(*state, harness, "main() {}")),
                        "agreement:final-state");
}

static Result static_call_gives_it(Denoter *d, const Node *node, const Env *env)
{
    return abruptly(node->call.receiver,
                    reference_denote_rules.rule[D_CALL_STATIC](d, node, env).exc);
}

static Result static_call_adds_one(Denoter *d, const Node *node, const Env *env)
{
    return normally(
        int_value(1 + reference_denote_rules.rule[D_CALL_STATIC](d, node, env).res.bits));
}

static void static_dispatch_is_checked_in_its_own_right(void **state)
{
    const char *source = "class A { meth m(): int {} } main(x: int) { x := new A().m() }";
    Harness *harness = harness_with(*state, NULL);
    harness->rules.denote.rule[D_CALL_STATIC] = static_call_gives_it;
    assert_string_equal(signature_of(*state, thorough_trial(*state, harness, source)),
                        "preservation:D-CallStatic");
    harness->rules.denote.rule[D_CALL_STATIC] = static_call_adds_one;
    assert_string_equal(signature_of(*state, thorough_trial(*state, harness, source)),
                        "dispatch:call");
}

static void another_body_is_dispatch_sensitive_and_no_finding(void **state)
{
    const Trial *trial = thorough_trial(*state, harness_with(*state, NULL), override);
    assert_false(trial->failed);
    assert_true(trial->dispatch_sensitive);
    assert_int_equal(trial->verdicts[CHECK_DISPATCH], VERDICT_UNDECIDED);
}

static Result int_depends_on_the_index(UNUSED Denoter *d, UNUSED const Node *node, const Env *env)
{
    return normally(int_value(env->mu->index == 0));
}

static void a_chain_that_does_not_ascend_is_found(void **state)
{
    Harness *harness = harness_with(*state, NULL);
    harness->rules.denote.rule[D_INT] = int_depends_on_the_index;
    assert_string_equal(
        signature_of(*state, thorough_trial(*state, harness, "main(x: int) { x := 0 }")),
        "approximation:not-ascending");
}

static const Node *leave_as_it_is(UNUSED Desugarer *x, const Node *node)
{
    return node;
}

static void desugaring_must_reach_core(void **state)
{
    Harness *harness = harness_with(*state, NULL);
    harness->rules.desugar.rule[X_THROW] = leave_as_it_is;
    assert_string_equal(
        signature_of(*state, thorough_trial(*state, harness, "main() { throw null }")),
        "desugaring:not-core");
}

static void a_tree_that_prints_as_another_is_found(void **state)
{
    Fixture *f = *state;
    const Program *program = parsed(f, "main(x: int) { x := 1 }");
    program =
        replace_node(&f->arena, program, program->main.body->assign.value, expr_int(&f->arena, -1));
    const Trial *trial = run_trial(&f->arena, harness_with(f, NULL), program,
                                   (TrialOptions){.effort = EFFORT_SAMPLE}, NULL);
    assert_string_equal(signature_of(f, trial), "round-trip:code");
}

static void a_generated_program_must_be_well_typed(void **state)
{
    Fixture *f = *state;
    const Trial *trial =
        run_trial(&f->arena, harness_with(f, NULL), parsed(f, "main() { throw 1 }"),
                  (TrialOptions){.as_generated = true}, NULL);
    assert_string_equal(signature_of(f, trial), "typing:T-Throw");
}

static void a_relaxed_rule_that_runs_safely_is_no_finding(void **state)
{
    const Trial *trial = thorough_trial(*state, harness_with(*state, "assignment-narrows"),
                                        "main(e: Thrwbl, o: Object) { e := o }");
    assert_int_equal(trial->acceptance, ONLY_IN_FORCE);
    assert_int_equal(trial->verdicts[CHECK_SOUNDNESS], VERDICT_PASSED);
    assert_false(trial->failed);
}

static void a_signature_does_not_depend_on_the_sample(void **state)
{
    Fixture *f = *state;
    Harness *harness = harness_with(f, "let-is-never-unbound");
    harness->rules.step.rule[S_COMPARE] =
        harness_with(f, "at-least-is-strict")->rules.step.rule[S_COMPARE];
    const Program *program = parsed(f, "main(b: bool) { b := (let x be 1 in x) >= 1 }");
    for (Effort effort = EFFORT_QUICK; effort <= EFFORT_THOROUGH; effort++)
        assert_string_equal(signature_of(f, run_trial(&f->arena, harness, program,
                                                      (TrialOptions){.effort = effort}, NULL)),
                            "preservation:S-LetEnd");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(variants_fail_the_check_that_is_theirs),
        TEST(traces_are_compared_where_outcomes_agree),
        TEST(outcomes_are_compared_where_traces_agree),
        TEST(two_stuck_evaluators_have_not_agreed),
        TEST(static_dispatch_is_checked_in_its_own_right),
        TEST(another_body_is_dispatch_sensitive_and_no_finding),
        TEST(a_chain_that_does_not_ascend_is_found),
        TEST(desugaring_must_reach_core),
        TEST(a_tree_that_prints_as_another_is_found),
        TEST(a_generated_program_must_be_well_typed),
        TEST(a_relaxed_rule_that_runs_safely_is_no_finding),
        TEST(a_signature_does_not_depend_on_the_sample),
    };
    return run_fixture_tests("checks", tests, COUNT_OF(tests));
}
