/* Where in the small-step run a trial's failure lies. */
#ifndef ORACLE_BLAME_H
#define ORACLE_BLAME_H

#include "oracle/trial.h"

/* Runs the program again by the rules that the trial ran it by. */
RunSetup setup_for_tracing(const Trial *trial);

bool has_step_at_fault(const Trial *trial);

/* The failure's own step, or the one at which the run at fault parts from the small steps. */
uint64_t step_at_fault(const Trial *trial, const RunSetup *setup);

/* Of a trial that failed: the rule that the signature names. Where two runs just differ, the one
 * changed rule of theirs that fired. NULL if there is neither. */
const char *rule_at_fault(const Trial *trial);

#endif
