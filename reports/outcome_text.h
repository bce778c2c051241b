/* Outcomes for people: one alone, or several side by side. */
#ifndef REPORTS_OUTCOME_TEXT_H
#define REPORTS_OUTCOME_TEXT_H

#include <stdio.h>

#include "semantics/domains/outcome.h"

typedef struct {
    const char *heading; /* may be NULL for a lone outcome */
    const Outcome *outcome;
} OutcomeColumn;

/* Marks with * the rows in which they differ. Of a large heap or a long output, several columns
 * show only such rows. */
void print_outcomes(FILE *out, Arena *arena, int indent, const OutcomeColumn *columns,
                    uint32_t count);

#endif
