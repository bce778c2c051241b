/* Each check that compares runs fires on a fault of its own kind in Java, and names the place. */
#include "oracle/divergence.h"
#include "semantics/denote/java/metalanguage.h"
#include "semantics/variants/as_reference.h"
#include "tests/support/trials.h"

static const Trial *trial_with(Fixture *f, DenoteRuleId id, DenoteRule *rule, const char *members,
                               const char *body)
{
    Harness *harness = harness_with(f, NULL);
    if (rule)
        harness->rules.denote.rule[id] = rule;
    return thorough_trial(
        f, harness,
        arena_printf(&f->arena, "class T { %s public static void main(String[] args) { %s } }",
                     members, body));
}

static void assert_fails(Fixture *f, DenoteRuleId id, DenoteRule *rule, const char *members,
                         const char *body, const char *signature)
{
    assert_string_equal(signature_of(f, trial_with(f, id, NULL, members, body)), "none");
    assert_string_equal(signature_of(f, trial_with(f, id, rule, members, body)), signature);
}

static Result conversion_does_nothing(Denoter *d, const Node *e, const Env *env)
{
    return denote(d, e->operand, env);
}

static Result throws_a_plain_object(Denoter *d, const Node *s, UNUSED const Env *env)
{
    return abruptly(s, made(d, new_object(&d->state, TYPE_OBJECT, s)));
}

static void a_denotation_must_lie_in_its_domain(void **state)
{
    assert_fails(*state, JD_CONVERT, conversion_does_nothing, "", "int i = 200; i = (byte) i;",
                 "preservation:JD-Convert");
    assert_fails(*state, JD_THROW, throws_a_plain_object, "", "throw null;",
                 "preservation:JD-Throw");
}

static Result appends_backwards(Denoter *d, const Node *e, const Env *env)
{
    Env swapped = *env;
    swapped.given = &(Given){.left = env->given->right, .right = env->given->left};
    return denote_as(d, JD_APPEND, e, &swapped);
}

static Result array_has_one_item(Denoter *d, const Node *e, const Env *env)
{
    denote(d, e->call.args.items[0], env);
    return normally(ref_value(made(d, new_array(&d->state, e->type, &(int64_t){1}, 1, e))));
}

static void strings_and_arrays_differ_though_nothing_is_printed(void **state)
{
    assert_fails(*state, JD_APPEND, appends_backwards, "", "String s = \"a\"; s = s + \"b\";",
                 "agreement:concatenation");
    assert_fails(*state, JD_NEW_ARRAY, array_has_one_item, "", "int[] a = new int[2];",
                 "agreement:array-creation");
}

static Result returns_zero(Denoter *d, const Node *s, const Env *env)
{
    denote(d, s->operand, env);
    return jump_by(d, s, int_value(0));
}

static Result break_does_nothing(UNUSED Denoter *d, UNUSED const Node *s, UNUSED const Env *env)
{
    return done();
}

static void a_wrong_jump_is_blamed_where_it_starts(void **state)
{
    const char *members = "static int f() { try { return 1; } finally {} }";
    assert_fails(*state, JD_RETURN, returns_zero, members, "int x = f();", "agreement:return");
    const Trial *trial = trial_with(*state, JD_BREAK, break_does_nothing, "",
                                    "int i = 0; l: { if (i == 0) break l; i++; }");
    assert_string_equal(signature_of(*state, trial), "agreement:break");
    assert_contains(trial->failure.detail,
                    "finishes normally, where the step run leaves by `break l");
}

static const char *const overriding =
    "static class A { public boolean equals(Object o) { return true; } }";

static Result nominal_call_is_dynamic(Denoter *d, const Node *e, const Env *env)
{
    return denote_as(d, JD_CALL, e, env);
}

static Result nominal_call_negates(Denoter *d, const Node *e, const Env *env)
{
    return normally(bool_value(!as_bool(d, denote_as(d, JD_CALL_NOMINAL, e, env).res)));
}

static void static_dispatch_is_held_to_the_class_table(void **state)
{
    /* Both methods are native, so no event tells them apart. */
    assert_fails(*state, JD_CALL_NOMINAL, nominal_call_is_dynamic, "",
                 "Object o = \"\"; boolean b = o.equals(o);", "dispatch:method-call");
    /* Parting later on excuses nothing before. */
    assert_fails(*state, JD_CALL_NOMINAL, nominal_call_negates, overriding,
                 "A a = new A(); boolean b = a.equals(a); b = ((Object) a).equals(null);",
                 "dispatch:method-call");
}

static void a_native_body_may_be_the_other_one(void **state)
{
    const Trial *trial = trial_with(*state, JD_CALL, NULL, overriding,
                                    "Object o = new A(); System.out.print(o.equals(null));");
    assert_false(trial->failed);
    assert_true(trial->dispatch_sensitive);
}

static Result round_is_free(Denoter *d, const Node *loop, const Env *env)
{
    d->fuel++;
    return denote_as(d, JD_ROUND, loop, env);
}

static Result library_needs_an_index(Denoter *d, const Node *site, const Env *env)
{
    if (env->mu->index == 0)
        cut_off(d, STATUS_DEPTH);
    return denote_as(d, JD_APPROXIMATE, site, env);
}

static void bounds_are_tried_where_they_bite(void **state)
{
    assert_fails(*state, JD_ROUND, round_is_free, "", "for (int i = 0; i < 4; i++) ;",
                 "approximation:tight-bounds");
    assert_fails(*state, JD_APPROXIMATE, library_needs_an_index, "", "",
                 "approximation:bottom-too-soon");
}

/* Otherwise a finding would be blamed on wherever the two first keep their books differently. */
static void the_reference_runs_never_part(void **state)
{
    Fixture *f = *state;
    Campaign campaign = campaign_with(f, NULL, LEVEL_JAVA);
    for (uint64_t index = 0; index < 300; index++) {
        const Program *program = campaign_program(&campaign, &f->arena, index, 0);
        const Trial *trial =
            run_trial(&f->arena, &campaign.harness, program, (TrialOptions){0}, NULL);
        RunSetup setup = rerun_setup(trial, UNTYPED);
        Divergence divergence = find_divergence(&setup, EVAL_DYNAMIC);
        if (divergence.found)
            fail_test("in program %u, one run %s and the other %s", (unsigned)index,
                      divergence.denotational, divergence.small_step);
        arena_reset(&f->arena);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_denotation_must_lie_in_its_domain),
        TEST(strings_and_arrays_differ_though_nothing_is_printed),
        TEST(a_wrong_jump_is_blamed_where_it_starts),
        TEST(static_dispatch_is_held_to_the_class_table),
        TEST(a_native_body_may_be_the_other_one),
        TEST(bounds_are_tried_where_they_bite),
        TEST(the_reference_runs_never_part),
    };
    return run_fixture_tests("java_checks", tests, COUNT_OF(tests));
}
