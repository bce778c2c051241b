/* For variants that are wrong only some of the time. */
#ifndef SEMANTICS_VARIANTS_AS_REFERENCE_H
#define SEMANTICS_VARIANTS_AS_REFERENCE_H

#include "semantics/variants/rulebook.h"

static inline Result denote_as(Denoter *d, DenoteRuleId rule, const Node *node, const Env *env)
{
    return reference_denote_rules.rule[rule](d, node, env);
}

static inline bool step_as(Machine *m, StepRuleId rule)
{
    return reference_step_rules.rule[rule](m);
}

/* Takes a rule away. */
static inline bool no_step_rule(UNUSED Machine *m)
{
    return false;
}

#endif
