/* The integers at which a contract's comparisons change their minds. Terms are read as linear forms
 * over what is still unchosen, so `self.a + x = 1000` is met at once and not by luck. This only
 * suggests values: the rules alone judge a state. */
#ifndef ORACLE_CONTRACTS_EDGES_H
#define ORACLE_CONTRACTS_EDGES_H

#include "semantics/contracts/judge.h"

/* A formula about the receiver, and the state in which it is of interest. */
typedef struct {
    const Formula *formula;
    Tense tense;
} Watch;

typedef VECTOR(Watch) Watches;
typedef VECTOR(int64_t) Integers;

typedef struct {
    Integers roots;
    Integers values;  /* of the terms that have one by now */
    Integers guesses; /* from comparisons that have other unknowns too */
    bool is_curved;   /* unchosen integers are multiplied, so there may be other edges */
} Edges;

Edges edges_for(Judge *j, Watches watches, const Value *cell);

/* Chooses all that the formulas may read of the initial state. */
void choose_initial_reads(Judge *j, Watches watches);

#endif
