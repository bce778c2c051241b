/* Why a trial failed, for a person who has a minute. */
#ifndef REPORTS_EXPLANATION_H
#define REPORTS_EXPLANATION_H

#include <stdio.h>

#include "oracle/trial.h"

/* The check and what it found, the place in `source`, the outcomes side by side, and the small
 * steps that lead there. The trial's program must have been parsed from `source`. */
void print_failure(FILE *out, const Trial *trial, const char *source);

/* By the trial's rules. The reference must accept the program. */
const char *desugared_text(const Trial *trial);

/* Of an outside implementation, if there is any. */
void print_standard_error(FILE *out, const char *errors);

/* The three outcomes, any from outside, and the desugared program's if that was the failure. */
void print_trial_outcomes(FILE *out, int indent, const Trial *trial);

#endif
