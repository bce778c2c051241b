/* Follows main's dynamic run through the environment that contracts give static dispatch: at each
 * call, the entry of the static type is asked whether it allows what the receiver's body did. */
#ifndef ORACLE_CONTRACTS_FOLLOWED_RUN_H
#define ORACLE_CONTRACTS_FOLLOWED_RUN_H

#include "semantics/contracts/judge.h"
#include "semantics/domains/outcome.h"

/* A call at which a law fails. */
typedef struct {
    const Node *call; /* NULL if there was none */
    const char *site, *detail;
} Flaw;

typedef struct FollowedRun {
    Outcome outcome;
    uint32_t unbound_calls; /* outside the static type's contract, or the class's invariant */
    uint32_t overrides;     /* calls that ran another body, with another contract */
    uint32_t broken_bodies; /* that did not meet their own class's contract */
    uint32_t surprises;     /* that met it, and did what the static type's forbids */

    Flaw abstraction; /* a surprise at which the class's contract passes for a refinement */
    Flaw inheritance; /* under the inherited table */

    /* What the rules said at each call, those that were cut off included, and where that was. */
    VECTOR(uint32_t) judgements;
    VECTOR(const Node *) calls;
} FollowedRun;

FollowedRun follow_run(Arena *arena, const ContractRules *rules, uint64_t *fired,
                       const CheckedProgram *program, TableKind table, Bounds bounds);

#endif
