/* Runs for people, a line for each step or event. */
#ifndef REPORTS_TRACE_TEXT_H
#define REPORTS_TRACE_TEXT_H

#include <stdio.h>

#include "oracle/run.h"

/* Runs the machine and prints its steps from `first` to `last`, counted from 1: the rule, the
 * control that it leaves, and what it did. Calls indent. */
void print_steps(FILE *out, int indent, const RunSetup *setup, uint64_t first, uint64_t last);

/* The calls, writes and throws of a finished run. */
void print_events(FILE *out, const State *state);

#endif
