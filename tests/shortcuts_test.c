/* What a campaign does to be fast changes no result: each shortcut is held against the long way. */
#include "oracle/renaming.h"
#include "semantics/denote/java/metalanguage.h"
#include "semantics/variants/as_reference.h"
#include "tests/support/trials.h"

enum { PROGRAMS = 150 };

static void assert_same_run(const Run *quick, const Run *thorough)
{
    const Trace *a = &quick->state->trace;
    const Trace *b = &thorough->state->trace;
    assert_true(outcomes_agree(&quick->outcome, &thorough->outcome));
    assert_int_equal(a->events.count, b->events.count);
    for (uint32_t i = 0; i < a->events.count; i++)
        assert_memory_equal(&a->events.items[i], &b->events.items[i],
                            offsetof(Event, value) + sizeof(Value));
}

/* The thorough one has a tree of its own, copies it, and inlines no rule of an evaluator. */
static void assert_trials_agree(Fixture *f, const Campaign *campaign, uint64_t index)
{
    TrialOptions options[] = {{.owns_tree = campaign_owns_trees(campaign), .effort = EFFORT_QUICK},
                              {.effort = EFFORT_THOROUGH, .end = CHECK_APPROXIMATION}};
    const Trial *trials[2];
    for (size_t i = 0; i < COUNT_OF(trials); i++) {
        trials[i] = run_trial(&f->arena, &campaign->harness,
                              campaign_program(campaign, &f->arena, index, 0), options[i], NULL);
        assert_false(trials[i]->failed);
    }
    assert_int_equal(trials[0]->checked->size, trials[1]->checked->size);
    for (Evaluator evaluator = EVAL_DYNAMIC; evaluator <= EVAL_STEP; evaluator++)
        assert_same_run(&trials[0]->runs[evaluator], &trials[1]->runs[evaluator]);
    assert_memory_equal(trials[0]->coverage->fired, trials[1]->coverage->fired,
                        FIRST_VALUE_RULE * sizeof(uint64_t));
}

static void a_quick_trial_runs_as_a_thorough_one(void **state)
{
    Fixture *f = *state;
    static const Level levels[] = {LEVEL_CORE, LEVEL_FULL, LEVEL_JAVA};
    for (size_t i = 0; i < COUNT_OF(levels); i++) {
        Campaign campaign = campaign_with(f, NULL, levels[i]);
        for (uint64_t index = 0; index < PROGRAMS; index++) {
            arena_reset(&f->arena);
            assert_trials_agree(f, &campaign, index);
        }
    }
}

static Result appends_backwards(Denoter *d, const Node *e, const Env *env)
{
    Given swapped = {.left = env->given->right, .right = env->given->left};
    return denote_as(d, JD_APPEND, e,
                     &(Env){.mu = env->mu, .store = env->store, .given = &swapped});
}

static Result makes_one_item_more(Denoter *d, const Node *e, const Env *env)
{
    int64_t length = denote(d, e->call.args.items[0], env).res.bits + 1;
    return normally(ref_value(made(d, new_array(&d->state, e->type, &length, 1, e))));
}

static bool traces_differ_with(Fixture *f, DenoteRuleId id, DenoteRule *rule)
{
    Harness *harness = harness_with(f, NULL);
    if (rule)
        harness->rules.denote.rule[id] = rule;
    const Trial *trial =
        thorough_trial(f, harness,
                       "class T { public static void main(String[] args) { "
                       "String s = \"a\"; s = s + \"b\"; int[] a = new int[2]; } }");
    return first_different_events(trial->runs[EVAL_DYNAMIC].state, trial->runs[EVAL_STEP].state).a;
}

/* No event shows either, and the runs allocate in step. */
static void texts_and_lengths_are_compared(void **state)
{
    assert_false(traces_differ_with(*state, JD_APPEND, NULL));
    assert_true(traces_differ_with(*state, JD_APPEND, appends_backwards));
    assert_true(traces_differ_with(*state, JD_NEW_ARRAY, makes_one_item_more));
}

/* Two allocations and then two calls, at addresses that count from `first`. */
static State calls_on(Fixture *f, const CheckedProgram *program, Ref first, const Ref placed[2],
                      const Ref called[2])
{
    State state;
    state_init(&state, &f->arena, &program->classes);
    for (size_t i = 0; i < 2; i++)
        assert_true(heap_place(&state, first + placed[i], TYPE_OBJECT, NULL));
    for (size_t i = 0; i < 2; i++)
        record_call(&state, &program->main, first + called[i], NULL);
    return state;
}

static void a_renaming_is_one_to_one_whatever_the_order_of_allocation(void **state)
{
    Fixture *f = *state;
    const CheckedProgram *program = checked(f, "main() {}");
    static const Ref in_order[] = {0, 1}, backwards[] = {1, 0}, twice[] = {0, 0}, far[] = {0, 999};
    State usual = calls_on(f, program, 1, in_order, in_order);
    const struct {
        const Ref *placed, *called;
        bool agrees;
    } cases[] = {{in_order, in_order, true},
                 {backwards, in_order, true},
                 {in_order, twice, false},
                 {twice, twice, false},
                 {in_order, far, false}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        State other = calls_on(f, program, 5, cases[i].placed, cases[i].called);
        assert_int_equal(!first_different_events(&usual, &other).a, cases[i].agrees);
        assert_int_equal(!first_different_events(&other, &usual).a, cases[i].agrees);
    }
}

enum { SAMPLE_ONE_IN = 5, BROKEN_ONE_IN = 20 };

static void assert_rates(Fixture *f, uint64_t first, uint64_t count, uint64_t slack)
{
    Campaign campaign = campaign_with(f, NULL, LEVEL_FULL);
    campaign.settings.gen.size = 10;
    campaign.settings.sample = SAMPLE_ONE_IN;
    campaign.settings.near_misses = BROKEN_ONE_IN;
    Tally tally = {0};
    uint32_t broken = 0;
    for (uint64_t index = first; index < first + count; index++) {
        _Atomic uint32_t near_miss;
        arena_reset(&f->arena);
        examine_index(&campaign, &f->arena, index, &tally,
                      &(Examination){.arena = &f->arena, .near_miss = &near_miss});
        broken += near_miss > 0;
    }
    assert_in_range(tally.counters[verdict_counter(CHECK_ROUND_TRIP, VERDICT_PASSED)],
                    count / SAMPLE_ONE_IN - slack, count / SAMPLE_ONE_IN + slack);
    assert_in_range(broken, count / BROKEN_ONE_IN - slack, count / BROKEN_ONE_IN + slack);
}

static void rare_work_keeps_its_rates_in_short_campaigns_and_in_runs(void **state)
{
    assert_rates(*state, 0, 60, 2);
    assert_rates(*state, 1000000, 10240, 64);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_quick_trial_runs_as_a_thorough_one),
        TEST(texts_and_lengths_are_compared),
        TEST(a_renaming_is_one_to_one_whatever_the_order_of_allocation),
        TEST(rare_work_keeps_its_rates_in_short_campaigns_and_in_runs),
    };
    return run_fixture_tests("shortcuts", tests, COUNT_OF(tests));
}
