/* The Test Anything Protocol, for `regress`. */
#ifndef REPORTS_TAP_H
#define REPORTS_TAP_H

#include <stdio.h>

#include "corpus/case_result.h"

void tap_plan(FILE *out, uint32_t count);

/* A failure is followed by its explanation, which ends with `command`. */
void tap_result(FILE *out, Arena *arena, uint32_t number, const Case *c, const CaseResult *result,
                const char *command);

#endif
