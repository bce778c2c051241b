/* Leads a search to the other side of the comparisons in a body. A state that took a new side is
 * tried again with each integer one higher; that gives the slope of each comparison, and so the
 * integer at which it turns. */
#ifndef ORACLE_CONTRACTS_STEERING_H
#define ORACLE_CONTRACTS_STEERING_H

#include "oracle/contracts/tape.h"
#include "semantics/syntax/ast.h"

enum { MAX_COMPARISONS = 64, MAX_LEADS = 128, SIDE_BITS = 1 << 14 };

/* The first that one run made, of integers. */
typedef struct {
    uint32_t count;
    struct {
        const Node *node;
        int64_t difference;
    } items[MAX_COMPARISONS];
} Comparisons;

typedef struct {
    const Pick *picks;
    uint32_t count;
} Lead;

typedef struct {
    Comparisons latest;
    uint64_t sides_seen[SIDE_BITS / 64]; /* by a hash of the comparison's place and its sign */
    Lead leads[MAX_LEADS];
    uint32_t lead_count;
} Steering;

/* Keeps the tape's state as a lead, if its run took a new side. */
void note_lead(Steering *steering, const Tape *tape);

/* Tries a state, which sets `latest` and may add a lead. True ends the steering. */
typedef bool Attempt(void *context);

/* Whether an attempt ended it. */
bool follow_leads(Steering *steering, Tape *tape, Attempt *attempt, void *context);

#endif
