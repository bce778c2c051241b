/* The choices that make one state, in the order in which its parts were first read. Running the
 * same code again after each tape_advance goes through every state, depth first. */
#ifndef ORACLE_CONTRACTS_TAPE_H
#define ORACLE_CONTRACTS_TAPE_H

#include <stdbool.h>

#include "semantics/support/arena.h"

typedef enum {
    PICK_DEFAULT, /* null, it or false; for a field of the final state, as it was */
    PICK_NUMBER,  /* an integer, or 0 and 1 for a bool */
    PICK_NULL,
    PICK_OLD, /* `n` counts the world's objects of that sort */
    PICK_FRESH,
    PICK_ANOTHER, /* one more object, of class `n` */
} PickKind;

typedef struct {
    PickKind kind;
    int64_t n;
} Pick;

typedef struct {
    uint32_t first, count, taken;
} Fork;

typedef struct {
    Arena *arena;
    VECTOR(Pick) picks; /* of each fork in turn */
    VECTOR(Fork) forks;
    uint32_t position;
} Tape;

void tape_clear(Tape *tape);

/* Whether the next choice is on the tape already. If not, it needs its fork. */
static inline bool tape_replays(const Tape *tape)
{
    return tape->position < tape->forks.count;
}

void tape_open_fork(Tape *tape);
void tape_offer(Tape *tape, PickKind kind, int64_t n);
bool tape_offers(const Tape *tape, PickKind kind, int64_t n);

static inline Fork *newest_fork(const Tape *tape)
{
    return &tape->forks.items[tape->forks.count - 1];
}

Pick tape_take(Tape *tape);

/* Rewinds, with the last choice that has an alternative changed. False if none has. */
bool tape_advance(Tape *tape);

/* The choices that were taken, and a tape that has just those. */
const Pick *tape_taken(Arena *arena, const Tape *tape);
void tape_load(Tape *tape, const Pick *picks, uint32_t count);

#endif
