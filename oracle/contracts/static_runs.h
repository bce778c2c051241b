/* The runs of main that contracts allow under static dispatch. */
#ifndef ORACLE_CONTRACTS_STATIC_RUNS_H
#define ORACLE_CONTRACTS_STATIC_RUNS_H

#include "semantics/contracts/judge.h"
#include "semantics/domains/outcome.h"

enum { MAX_STATIC_OUTCOMES = 6 };

typedef struct {
    uint64_t runs;            /* that were tried and allowed */
    VECTOR(Outcome) outcomes; /* the first that differ */
    bool has_more_outcomes;
    /* A call that is outside its static type's contract in some run, so that anything may follow.
     */
    const Node *unbound_call;
} StaticRuns;

/* At each call it tries the outcomes at the edges of the contract, each also with a change to one
 * field that the contract does not read. The program must have contracts. */
StaticRuns static_runs(Arena *arena, const ContractRules *rules, const CheckedProgram *program,
                       TableKind table, Bounds bounds);

#endif
