/* The checks, one a file. Each runs only if no earlier one has failed. */
#ifndef ORACLE_CHECKS_CHECKS_H
#define ORACLE_CHECKS_CHECKS_H

#include "oracle/trial.h"

typedef Verdict Check(Trial *trial);

Check check_typing, check_soundness, check_progress, check_preservation, check_agreement,
    check_dispatch, check_inheritance, check_abstraction, check_verdicts, check_approximation,
    check_desugaring, check_round_trip;

/* Fills in the trial's failure, but for its check, and returns VERDICT_FAILED. */
COLD Verdict fail_at(Trial *trial, const char *site, const Node *node, const char *format, ...)
    PRINTF_LIKE(4);

/* Fails at the construct where `denotational` first parts from the small-step run. */
COLD Verdict fail_at_divergence(Trial *trial, Evaluator denotational);

/* The changed rule of the checker that alone gives its verdict on the program, which the reference
 * does not share. A wrong type may be refused far from the rule that gave it. */
const char *changed_rule_to_blame(const Trial *trial);

static inline bool hit_limit(const Run *run)
{
    return run->outcome.status == STATUS_LIMIT;
}

static inline const char *construct_name(const Node *node)
{
    return node ? node_kind_name(node->kind) : "main";
}

#endif
