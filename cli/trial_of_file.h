/* A thorough trial of a user's program, for `run`, `shrink` and `replay`. */
#ifndef CLI_TRIAL_OF_FILE_H
#define CLI_TRIAL_OF_FILE_H

#include "cli/files.h"
#include "oracle/probe.h"

/* With the request's rules, settings and outside implementations. */
Harness *harness_of(Request *request);

/* Returns false if it complained, as it does of a program that every checker rejects. */
bool try_file(Request *request, const ProgramFile *file, GuardedTrial *result);

/* An outside implementation that could not judge the program is an error, never a pass. */
ExitStatus status_of_trial(const GuardedTrial *result);

void print_file_failure(const GuardedTrial *result, const ProgramFile *file);

/* With `failure` (null, or its check, signature and detail), `outcomes` and `checks`. */
json_t *file_trial_to_json(Arena *arena, const GuardedTrial *result);

#endif
