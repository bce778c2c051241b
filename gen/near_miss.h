/* Near misses: well-typed programs broken in one place. A sound checker rejects most, and the rest
 * are still well typed; an unsound one lets through some that then go wrong. */
#ifndef GEN_NEAR_MISS_H
#define GEN_NEAR_MISS_H

#include "gen/liveness.h"
#include "gen/pcg.h"

typedef struct {
    Arena *arena;
    Pcg *pcg;
    Survey survey;
    Sites live;
    struct JavaBreaker *java; /* made on first use */
} Breaker;

Breaker breaker_for(Arena *arena, const CheckedProgram *program, Pcg *pcg);

/* Another each time; NULL if a few tries find nothing to break. */
const Program *next_near_miss(Breaker *b);

#endif
