/* A trial as JSON, with what a reader needs to follow it. docs/reports.md lists the keys. */
#ifndef REPORTS_EXHIBIT_H
#define REPORTS_EXHIBIT_H

#include <jansson.h>

#include "corpus/case_result.h"

/* By evaluator; empty if nothing ran. The caller owns the result. */
json_t *own_outcomes_to_json(const Trial *trial);

/* The line at fault, and the small steps that lead to the failure, or else to the end. The trial's
 * program must have been parsed from `source`. The caller owns each result. */
json_t *trace_exhibit(const Trial *trial, const char *source);

/* That, with the outcomes and what is wrong with them. */
json_t *trial_exhibit(const Trial *trial, const char *source);

json_t *case_exhibit(Arena *arena, const Case *c, const CaseResult *result, const char *command);

#endif
