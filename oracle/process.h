/* Child processes, in which rules under test may crash or hang without taking anything along. */
#ifndef ORACLE_PROCESS_H
#define ORACLE_PROCESS_H

#include <stdbool.h>
#include <sys/types.h>

#include "semantics/support/text.h"

/* What the rules may spend on one generated program before that counts as a hang. */
#define HANG_SECONDS 10.0

/* Says so, by errno, and ends the process with status 3. */
_Noreturn void no_process_to_be_had(void);

typedef struct {
    pid_t pid; /* 0 once it has been waited for */
    int output;
} Child;

/* Runs `job` in a fork, where it has only the standard files and `output`, ignores Ctrl-C, and dies
 * with its parent. */
Child child_start(void (*job)(void *argument, int output), void *argument);

/* For the job. Ends it if no one is reading. */
void child_write(int output, const void *bytes, size_t length);

/* Waits at most `seconds`. Returns how many bytes came, 0 if none did in time, and -1 at the end.
 */
ssize_t child_read(const Child *child, void *bytes, size_t room, double seconds);

/* Waits for the child, after killing it if asked. Returns NULL if it finished its job, and else how
 * it died: "SIGSEGV", "out-of-memory", "exit". */
const char *child_end(Arena *arena, Child *child, bool kill_first);

typedef struct {
    const char *death; /* as from child_end, or "hang" or "interrupted" */
    Text output;
} Isolated;

/* Runs `job` to its end in a child, for at most `seconds`. */
Isolated run_isolated(Arena *arena, void (*job)(void *argument, int output), void *argument,
                      double seconds);

/* After the first, SIGINT and SIGTERM only set what the second returns. */
void catch_interrupts(void);
bool interrupted(void);

double seconds_now(void);
unsigned available_cores(void);

#endif
