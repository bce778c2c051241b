/* What the parts of judge_contracts share. */
#ifndef ORACLE_CONTRACTS_INQUEST_H
#define ORACLE_CONTRACTS_INQUEST_H

#include "oracle/contracts/goals.h"
#include "oracle/contracts/verdicts.h"

typedef struct {
    Arena *arena;
    const CheckedProgram *program;
    const ClassTable *classes;
    Inquiry inquiry;
    Search *search;
    ContractVerdicts verdicts;
} Inquest;

/* explain.c: the witness of the search's world, at which `goal` holds. */
Witness explain_state(Inquest *q, Goal *goal);

/* warnings.c. The first is due with the search at a state without an allowed outcome. */
void warn_if_join_is_at_fault(Inquest *q);
void warn_if_body_always_overflows(Inquest *q); /* due after a search of it */
void warn_of_idle_contracts(Inquest *q);

/* "Square.setW" */
const char *member_text(const Inquest *q, Type type, const Method *method);

#endif
