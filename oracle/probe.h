/* A trial in a child process, where a crash or a hang is one more way to fail. */
#ifndef ORACLE_PROBE_H
#define ORACLE_PROBE_H

#include "oracle/trial.h"

typedef struct {
    bool failed;
    Signature signature;
} Probe;

Probe probe_program(Arena *arena, const Harness *harness, const Program *program,
                    TrialOptions options, double seconds);

static inline bool probe_crashed(const Probe *probe)
{
    return probe->failed && probe->signature.check == CHECK_CRASH;
}

typedef struct {
    const Trial *trial; /* NULL if the rules crashed or hung */
    bool failed;
    Signature signature;
} GuardedTrial;

/* A thorough trial, with the harness's outside implementations. It gets a first go in a probe. */
GuardedTrial run_guarded_trial(Arena *arena, const Harness *harness, const Program *program,
                               bool as_generated);

/* Of one that failed. */
const char *guarded_detail(Arena *arena, const GuardedTrial *result);

#endif
