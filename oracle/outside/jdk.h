/* Runs Java source texts unchanged and without bounds, one after another in one JVM host. */
#ifndef ORACLE_OUTSIDE_JDK_H
#define ORACLE_OUTSIDE_JDK_H

#include "oracle/outside/settings.h"
#include "semantics/support/arena.h"

typedef struct Jdk Jdk;

typedef enum {
    JDK_RAN,       /* to the end of main, to an uncaught exception, or to System.exit */
    JDK_REJECTED,  /* by javac, or it has no main */
    JDK_NO_RESULT, /* it ran out of time, printed over 2 MiB, or took the JVM down */
} JdkVerdict;

typedef struct {
    JdkVerdict verdict;
    const char *output; /* for JDK_RAN: UTF-8, with a NUL after it and maybe some inside */
    size_t output_bytes;
    const char *exception_class; /* the uncaught one, as getName() gives it; or NULL */
    const char *why;             /* for the other two */
} JdkRun;

/* Of the settings, it reads `jvm_flags`, and `timeout_ms` as the time that each run may take.
 * Returns NULL with the obstacle if there is no JDK, or the host does not start. */
Jdk *jdk_start(Arena *arena, const OutsideSettings *settings, const char **obstacle);

/* `source` is UTF-8, and its public class may have any name. `main_class` is as getName() gives it;
 * if NULL, it is the public class that has a main, or else the first. System.in is empty. */
JdkRun jdk_run(Jdk *jdk, Arena *arena, const char *source, const char *main_class);

void jdk_stop(Jdk *jdk);

#endif
