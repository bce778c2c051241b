/* What is due around each application of a rule: counting it, and showing its work to the observer.
 *
 * A run whose state vets values has little to show. There, a reference rule is applied in an
 * inlined form, which the compiler makes of the rule and `apply_inlined`. */
#ifndef SEMANTICS_DENOTE_APPLICATION_H
#define SEMANTICS_DENOTE_APPLICATION_H

#include "semantics/denote/metalanguage.h"
#include "semantics/domains/val.h"

/* Fills in `for_kind`, with no rule inlined. */
void apply_rules_in_full(Denoter *d);

/* For a run that vets values. */
void inline_reference_rules(Denoter *d);

extern const DenoteRules inlined_denote_rules;

void show_changes(Denoter *d);
void show_result(Denoter *d, const Node *node, Result result);

static inline void settle(Denoter *d)
{
    if (RARELY(d->state.trace.settled != d->state.trace.events.count))
        show_changes(d);
}

static inline void vet_result(Denoter *d, const Node *node, Result result)
{
    if (RARELY(result.exc || !passes_vetting(&d->state, result.res, node->type)))
        show_result(d, node, result);
}

/* The others are shared parts, whose results need not have their node's type. */
static inline bool denotes_a_node(DenoteRuleId rule)
{
    return rule <= D_TRY || rule == D_CALL_STATIC || rule == JD_CALL_NOMINAL ||
           (rule >= JD_FIELD && rule <= JD_TRY && rule != JD_CASE);
}

static inline bool is_for_a_leaf(DenoteRuleId rule)
{
    return rule <= D_IT || rule == JD_LITERAL || rule == JD_THIS;
}

ALWAYS_INLINED static inline Result apply_inlined(Denoter *d, DenoteRuleId rule, const Node *node,
                                                  const Env *env)
{
    if (denotes_a_node(rule) && !is_for_a_leaf(rule))
        need_stack(d, 0);
    d->fired[rule]++;
    Result result = reference_denote_rules.rule[rule](d, node, env);
    settle(d);
    if (denotes_a_node(rule))
        vet_result(d, node, result);
    return result_with(result.res, result.exc);
}

#endif
