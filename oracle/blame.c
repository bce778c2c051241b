#include "oracle/blame.h"

#include "oracle/divergence.h"

RunSetup setup_for_tracing(const Trial *trial)
{
    RunSetup setup = rerun_setup(trial, UNTYPED);
    if (trial->acceptance == ONLY_IN_FORCE)
        setup.rules = &trial->harness->reference;
    return setup;
}

bool has_step_at_fault(const Trial *trial)
{
    return trial->failed && trial->checked && trial->failure.signature.check <= CHECK_DISPATCH;
}

uint64_t step_at_fault(const Trial *trial, const RunSetup *setup)
{
    if (trial->failure.evaluator == EVAL_STEP)
        return trial->runs[EVAL_STEP].steps + !trial->runs[EVAL_STEP].violation.rule;
    Divergence divergence = find_divergence(setup, trial->failure.evaluator);
    return divergence.found ? divergence.step : trial->runs[EVAL_STEP].steps;
}

const char *rule_at_fault(const Trial *trial)
{
    const char *site = trial->failure.signature.site;
    if (rule_named(site) < RULE_COUNT)
        return site;
    const Harness *harness = trial->harness;
    const char *changed = NULL;
    bool desugaring = trial->failure.signature.check == CHECK_DESUGARING;
    uint32_t end = desugaring ? FIRST_DENOTE_RULE : FIRST_VALUE_RULE;
    for (uint32_t rule = desugaring ? FIRST_DESUGAR_RULE : FIRST_DENOTE_RULE; rule < end; rule++) {
        if (!trial->coverage->fired[rule] ||
            !rulebooks_differ(&harness->rules, &harness->reference, rule, rule + 1))
            continue;
        if (changed)
            return NULL;
        changed = rule_info(rule)->name;
    }
    return changed;
}
