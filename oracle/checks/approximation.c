/* The j-th method environment gives ⊥ exactly when a deeper small-step run attempts a call with j
 * calls active, and any other result at j is also the result at j + 1. The evaluators also
 * agree under bounds that the run just reaches, which a campaign's own bounds seldom are. */
#include "oracle/checks/checks.h"
#include "oracle/renaming.h"

#include <inttypes.h>

/* Every j up to here is tried; beyond, the middle and the edge. */
enum { EVERY_INDEX_UP_TO = 4 };

static Outcome outcome_at(RunSetup *setup, uint32_t j)
{
    setup->bounds.depth = j;
    return run_evaluator(setup, EVAL_DYNAMIC).outcome;
}

static uint32_t next_index(uint32_t j, uint32_t last)
{
    if (j < EVERY_INDEX_UP_TO || j + 1 >= last)
        return j + 1;
    return j < last / 2 ? last / 2 : last - 1;
}

static Verdict compare_under(Trial *trial, RunSetup setup, Bounds bounds)
{
    arena_reset(setup.arena);
    setup.bounds = bounds;
    Run dynamic = run_evaluator(&setup, EVAL_DYNAMIC);
    Run step = run_evaluator(&setup, EVAL_STEP);
    EventPair differing = first_different_events(dynamic.state, step.state);
    if (hit_limit(&dynamic) || hit_limit(&step) ||
        (!differing.a && !differing.b && outcomes_agree(&dynamic.outcome, &step.outcome)))
        return VERDICT_PASSED;
    return fail_at(trial, "tight-bounds", NULL,
                   "with --depth %u --fuel %" PRIu64
                   " the dynamic and step runs differ: they end as %s and as %s",
                   bounds.depth, bounds.fuel, status_name(dynamic.outcome.status),
                   status_name(step.outcome.status));
}

/* With half the fuel that the run needs; and with both bounds reached at its first nested call. */
static Verdict compare_under_tight_bounds(Trial *trial, RunSetup setup)
{
    Bounds starved = {setup.bounds.depth, (trial->runs[EVAL_DYNAMIC].calls + 1) / 2};
    if (compare_under(trial, setup, starved) == VERDICT_FAILED)
        return VERDICT_FAILED;
    setup.bounds.depth = trial->runs[EVAL_STEP].deepest_attempt > 0;
    arena_reset(setup.arena);
    return compare_under(trial, setup,
                         (Bounds){setup.bounds.depth, run_evaluator(&setup, EVAL_DYNAMIC).calls});
}

/* Resets the setup's arena between runs, as a long run leaves hundreds of megabytes there. */
static Verdict compare_approximations(Trial *trial, RunSetup setup)
{
    uint32_t depth = setup.bounds.depth++;
    Run deeper = run_evaluator(&setup, EVAL_STEP);
    if (hit_limit(&deeper))
        return VERDICT_UNDECIDED;

    /* An attempt with j calls active came after one with each smaller number. */
    uint32_t enough = (uint32_t)(deeper.deepest_attempt + 1);
    uint32_t last = enough < depth ? enough : depth;
    for (uint32_t j = 0; j <= last; j = next_index(j, last)) {
        arena_reset(setup.arena);
        Outcome outcome = outcome_at(&setup, j);
        bool bottom = outcome.status == STATUS_DEPTH;
        Outcome next = bottom ? outcome : outcome_at(&setup, j + 1);
        if (outcome.status == STATUS_LIMIT || next.status == STATUS_LIMIT)
            return VERDICT_UNDECIDED;
        if (bottom != (j < enough))
            return fail_at(trial, bottom ? "bottom-too-soon" : "bottom-too-late", NULL,
                           "environment %u gives %s, but the step run %s a call with %u active", j,
                           bottom ? "bottom" : status_name(outcome.status),
                           bottom ? "never attempts" : "attempts", j);
        if (!outcomes_agree(&outcome, &next))
            return fail_at(trial, "not-ascending", NULL,
                           "environment %u gives a result (%s) that environment %u changes (to %s)",
                           j, status_name(outcome.status), j + 1, status_name(next.status));
    }
    setup.bounds.depth = depth;
    return compare_under_tight_bounds(trial, setup);
}

Verdict check_approximation(Trial *trial)
{
    Arena scratch = {0};
    RunSetup setup = rerun_setup(trial, UNTYPED);
    setup.arena = &scratch;
    Verdict verdict = compare_approximations(trial, setup);
    arena_free(&scratch);
    return verdict;
}
