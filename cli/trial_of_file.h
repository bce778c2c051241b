/* A thorough trial of a user's program, for `run`, `shrink` and `replay`. */
#ifndef CLI_TRIAL_OF_FILE_H
#define CLI_TRIAL_OF_FILE_H

#include "cli/files.h"
#include "oracle/outside/opinions.h"

typedef struct {
    Harness harness;
    const Trial *trial; /* NULL if the rules crashed */
    bool failed;
    Signature signature;
} FileTrial;

/* What it means if every checker rejects the program. */
typedef enum {
    EXPECT_GOOD_INPUT, /* an error to complain of */
    EXPECT_WELL_TYPED, /* a failure of the typing check */
    EXPECT_NOTHING,
} Expectation;

/* Changed rules and logged programs get a first go in a child process, as they may crash. Returns
 * false if it complained. */
bool try_file(Request *request, const ProgramFile *file, Expectation expectation,
              FileTrial *result);

/* An outside implementation that could not judge the program is an error, never a pass. */
ExitStatus status_of_trial(const FileTrial *result);

void print_file_failure(const FileTrial *result, const ProgramFile *file);

/* With `failure` (null, or its check, signature and detail), `outcomes` and `checks`. */
json_t *file_trial_to_json(Arena *arena, const FileTrial *result);

#endif
