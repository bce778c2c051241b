/* Shrinks a failing program for as long as it fails with the same signature. */
#ifndef ORACLE_MINIMIZE_H
#define ORACLE_MINIMIZE_H

#include "oracle/trial.h"

/* Budgets count, so that the result does not depend on the machine. Work is the nodes of each
 * candidate that is made, and the steps of each that is run. */
enum { DEFAULT_SHRINK_BUDGET = 20000, WORK_PER_CANDIDATE = 5000 };

typedef enum {
    MINIMAL, /* no candidate fails in the same way */
    BUDGET_SPENT,
    NOT_MINIMIZED, /* the rules hang on it */
    FLAKY,         /* an outside implementation's failure does not repeat */
} Minimality;

typedef struct {
    const Program *program;
    Minimality minimality;
    uint32_t candidates; /* that were put on trial */
} Minimized;

/* A core program stays core. Each candidate is well typed for the checker in force, or if the
 * failure is that this rejects it, for the reference. If both reject the program, the same
 * rule goes on rejecting it, and unless it is Java it only loses commands and unused declarations.
 */
Minimized minimize(Arena *arena, const Harness *harness, const Program *program,
                   const Signature *signature, uint32_t budget);

/* "local-minimum", "budget", "not-minimized" or "flaky" */
const char *minimality_name(Minimality minimality);

#endif
