/* Near misses: well-typed programs broken in one place. A sound checker rejects most, and the rest
 * are still well typed; an unsound one lets through some that then go wrong. */
#ifndef GEN_NEAR_MISS_H
#define GEN_NEAR_MISS_H

#include "gen/pcg.h"
#include "gen/survey.h"

/* NULL if a few tries find nothing to break. */
const Program *near_miss_of(Arena *arena, const CheckedProgram *program, Pcg *pcg);

#endif
