/* Compares what we and the JDK make of one Java file. */
#ifndef ORACLE_SUITE_H
#define ORACLE_SUITE_H

#include "oracle/likeness.h"
#include "oracle/outside/jdk.h"
#include "oracle/probe.h"

typedef enum {
    SUITE_SAME,
    SUITE_DIFFERENT, /* or one of our own checks fails */
    SUITE_UNSUPPORTED,
    SUITE_CUT_OFF, /* on either side, so that there is nothing to compare */
    SUITE_VERDICT_COUNT,
} SuiteVerdict;

typedef struct {
    SuiteVerdict verdict;
    const char *reason;   /* the construct, the cut-off, or the difference; NULL if the same */
    Diagnostic rejection; /* ours; without a rule if we accept the file */
    const Trial *failed;  /* if one of our own checks fails, and the rules did not crash */
    const Outcome *ours, *theirs; /* NULL for a side that did not run it to its end */
    Likeness likeness;
} SuiteResult;

/* `source` is decoded already. The JDK is asked only if our side has an answer. */
SuiteResult compare_with_jdk(Arena *arena, Names *names, const Harness *harness, Jdk *jdk,
                             const char *source);

#endif
