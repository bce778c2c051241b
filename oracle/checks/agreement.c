/* Dynamic dispatch and small steps give the same trace and outcome, up to renaming. */
#include "oracle/checks/checks.h"
#include "oracle/divergence.h"
#include "oracle/renaming.h"

Verdict fail_at_divergence(Trial *trial, Evaluator denotational)
{
    trial->failure.evaluator = denotational;
    const char *name = evaluator_name(denotational);
    RunSetup setup = rerun_setup(trial, UNTYPED);
    Divergence divergence = find_divergence(&setup, denotational);
    if (!divergence.found)
        return fail_at(trial, "final-state", NULL,
                       "the %s and step runs start alike, but end in different states", name);
    return fail_at(trial,
                   divergence.at_a_bound          ? "bounds"
                   : divergence.in_initialization ? "class-initialization"
                                                  : construct_name(divergence.node),
                   divergence.node, "the %s run %s, where the step run %s", name,
                   divergence.denotational, divergence.small_step);
}

Verdict check_agreement(Trial *trial)
{
    const Run *dynamic = &trial->runs[EVAL_DYNAMIC];
    const Run *step = &trial->runs[EVAL_STEP];
    if (hit_limit(dynamic) || hit_limit(step))
        return VERDICT_UNDECIDED;
    EventPair differing = first_different_events(dynamic->state, step->state);
    if (differing.a || differing.b || !outcomes_agree(&dynamic->outcome, &step->outcome))
        return fail_at_divergence(trial, EVAL_DYNAMIC);
    return VERDICT_PASSED;
}
