/* Finds where a denotational run and the small-step run first part, by running both again and
 * noting each construct that starts or finishes, and each event. Up to that moment they agree, so
 * the innermost unfinished construct is the one whose rule is at fault. */
#ifndef ORACLE_DIVERGENCE_H
#define ORACLE_DIVERGENCE_H

#include "oracle/run.h"

typedef struct {
    bool found;
    bool at_a_bound; /* one run is cut off by depth or fuel, and the other is not, or differently */
    bool in_initialization;                /* of a Java class, which many constructs may set off */
    const Node *node;                      /* NULL outside main's body */
    uint64_t step;                         /* the small step that showed it */
    const char *denotational, *small_step; /* what each did next, as in "gives 3" */
} Divergence;

Divergence find_divergence(const RunSetup *setup, Evaluator denotational);

#endif
