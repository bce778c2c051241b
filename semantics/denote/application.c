#include "semantics/denote/application.h"

_Static_assert((int)D_CATCH_BIND == (int)CLAUSE_CATCH, "the first rules are indexed by node kind");
_Static_assert(JD_TRY - JD_FIELD == JAVA_TRY - JAVA_FIELD, "and so are the first of Java's");

NOT_INLINED void show_changes(Denoter *d)
{
    if (d->observer && d->observer->changed && !d->observer->changed(d->observer))
        get_stuck(d, "the state left its domain");
    trace_settle(&d->state.trace);
}

NOT_INLINED void show_result(Denoter *d, const Node *node, Result result)
{
    if (d->observer && d->observer->finished && !d->observer->finished(d->observer, node, result))
        get_stuck(d, "the result is outside its domain");
}

/* How much of a rule's work the observer is shown. */
typedef enum { CHANGES, UNVETTED_RESULT, START_AND_RESULT } Showing;

/* Changes are looked at on each boundary between rules, so that the rule at work made them. */
ALWAYS_INLINED static inline Result apply_rule(Denoter *d, DenoteRuleId rule, const Node *node,
                                               const Env *env, Showing showing)
{
    settle(d);
    if (showing == START_AND_RESULT && d->observer->started)
        d->observer->started(d->observer, node);
    DenoteRuleId outer_rule = d->rule;
    const Node *outer_node = d->node;
    d->rule = rule;
    d->node = node;
    d->fired[rule]++;
    Result result = d->rules->rule[rule](d, node, env);
    settle(d);
    if (showing == START_AND_RESULT)
        show_result(d, node, result);
    else if (showing == UNVETTED_RESULT)
        vet_result(d, node, result);
    d->rule = outer_rule;
    d->node = outer_node;
    return result_with(result.res, result.exc);
}

NOT_INLINED Result apply_shared_part(Denoter *d, DenoteRuleId rule, const Node *node,
                                     const Env *env)
{
    return apply_rule(d, rule, node, env, CHANGES);
}

static DenoteRuleId rule_for(const Denoter *d, NodeKind kind)
{
    if (d->dispatch == DISPATCH_STATIC && (kind == EXPR_CALL || kind == JAVA_CALL))
        return kind == EXPR_CALL ? D_CALL_STATIC : JD_CALL_NOMINAL;
    return (DenoteRuleId)(kind < JAVA_FIELD ? kind : JD_FIELD + (kind - JAVA_FIELD));
}

static Result denote_in_full(Denoter *d, const Node *node, const Env *env)
{
    need_stack(d, 0);
    Showing showing = d->state.is_vetting ? UNVETTED_RESULT
                      : d->observer       ? START_AND_RESULT
                                          : CHANGES;
    return apply_rule(d, rule_for(d, node->kind), node, env, showing);
}

void apply_rules_in_full(Denoter *d)
{
#define AS_IN_FULL(kind, name) denote_in_full,
    static DenoteRule *const in_full[NODE_KIND_COUNT] = {NODE_KINDS(AS_IN_FULL)};
    memcpy(d->for_kind, in_full, sizeof in_full);
}

static void leave_out_changed_rules(Denoter *d)
{
    for (DenoteRuleId rule = 0; rule < DENOTE_RULE_COUNT; rule++)
        if (d->rules->rule[rule] != reference_denote_rules.rule[rule])
            d->inlined[rule] = NULL;
    for (NodeKind kind = 0; kind <= JAVA_TRY; kind++)
        if (!d->inlined[rule_for(d, kind)])
            d->for_kind[kind] = denote_in_full;
}

void inline_reference_rules(Denoter *d)
{
    DenoteRule *const *inlined = inlined_denote_rules.rule;
    memcpy(d->inlined, inlined, sizeof d->inlined);
    memcpy(d->for_kind, inlined, (STMT_TRY + 1) * sizeof *inlined);
    memcpy(d->for_kind + JAVA_FIELD, inlined + JD_FIELD,
           (JAVA_TRY - JAVA_FIELD + 1) * sizeof *inlined);
    d->for_kind[EXPR_CALL] = inlined[rule_for(d, EXPR_CALL)];
    d->for_kind[JAVA_CALL] = inlined[rule_for(d, JAVA_CALL)];
    if (memcmp(d->rules, &reference_denote_rules, sizeof *d->rules) != 0)
        leave_out_changed_rules(d);
}
