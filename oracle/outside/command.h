/* A user's shell command as a process with pipes, which never outlives its owner. */
#ifndef ORACLE_OUTSIDE_COMMAND_H
#define ORACLE_OUTSIDE_COMMAND_H

#include <stdbool.h>
#include <sys/types.h>

/* For what a command writes as it exits, such as a profile. */
#define PARTING_SECONDS 1.0

/* `guard` leads the command's process group. When the command ends, the guard notes how on `errors`
 * and kills all that the command started; it does the same when its owner dies. All descriptors are
 * non-blocking. */
typedef struct {
    pid_t guard; /* 0 while nothing runs */
    int input, output, errors;
} RunningCommand;

/* If `attachment` is given, the command can read it as the file /dev/fd/3. */
RunningCommand command_start(const char *command, const char *attachment);

/* Closes its input, and gives it a moment to end by itself. Stop it afterwards. */
void command_dismiss(RunningCommand *command);

/* Kills it, and all that it started. */
void command_stop(RunningCommand *command);

#endif
