/* What a search finds out about a program's contracts. docs/contracts.md describes it. */
#ifndef ORACLE_CONTRACTS_VERDICTS_H
#define ORACLE_CONTRACTS_VERDICTS_H

#include "oracle/contracts/witness.h"

typedef uint32_t PropertySet;
enum { ALL_PROPERTIES = (1 << PROPERTY_COUNT) - 1 };

enum { DEFAULT_CONTRACT_STATES = 40000 };

typedef struct {
    const ContractRules *rules;
    uint64_t *fired;
    TableKind table;
    Bounds bounds;
    uint64_t seed;
    uint64_t states; /* for each question */
    PropertySet wanted;
    /* Otherwise each property stops at its first witness, which is not simplified; bodies do not
     * guide the search; and there are no clients and no warnings. */
    bool explains;
} Inquiry;

typedef struct {
    const char *kind; /* as docs/contracts.md lists them */
    const char *message;
    Place at;
} Warning;

typedef struct {
    PropertySet refuted;
    VECTOR(Witness) witnesses;
    VECTOR(Warning) warnings;

    SearchCounts counts;
} ContractVerdicts;

static inline bool is_refuted(const ContractVerdicts *verdicts, Property property)
{
    return verdicts->refuted >> property & 1;
}

/* NULL if it is not refuted. What refutes subtyping refutes Liskov and Wing's rules too. */
const Witness *witness_against(const ContractVerdicts *verdicts, Property property);

/* A function of its arguments. A program without contracts refutes nothing. */
ContractVerdicts judge_contracts(Arena *arena, const CheckedProgram *program, Inquiry inquiry);

#endif
