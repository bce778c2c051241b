/* The log, for commands that only look something up in it or add a little to it. */
#ifndef CLI_RECORDING_H
#define CLI_RECORDING_H

#include "cli/request.h"
#include "corpus/records.h"
#include "corpus/verdicts.h"

/* As logs name this build. */
const char *build_name(Arena *arena);

/* The finding whose id is the first operand. Complains itself. */
ExitStatus look_up_finding(Request *request, LoggedFinding *found);

/* Returns `status`, unless a log that --db names could not be written. For the default log, which a
 * campaign may well be holding, that is only a warning. */
ExitStatus record(Request *request, VerdictRecords verdicts, HuntRecords hunts, ExitStatus status);

#endif
