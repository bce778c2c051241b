/* Where each case and finding stands: against its own history, or against a baseline's. */
#ifndef REPORTS_REVIEW_H
#define REPORTS_REVIEW_H

#include <jansson.h>

#include "corpus/history.h"

typedef struct {
    Arena *arena;
    Names *names;
    const char *now, *build; /* for the verdicts of its own retrials */
    const History *current;
    const History *baseline; /* or NULL */
} Review;

/* The `cases` of docs/reports.md, the most pressing first. Findings are tried again on the way.
 * Only commands and plug-ins that the current log names are run. The caller owns each result. */
json_t *review_subjects(const Review *review);

/* The names of the baseline's cases that the current log has not run. */
json_t *cases_not_run(const Review *review);

#endif
