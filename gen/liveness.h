/* Which code a program really runs. Breaking any other could show no unsoundness. */
#ifndef GEN_LIVENESS_H
#define GEN_LIVENESS_H

#include "gen/survey.h"

typedef VECTOR(const Site *) Sites;

/* Those that a short run by the reference rules starts on; never none. */
Sites live_sites(Arena *arena, const CheckedProgram *program, const Survey *survey);

#endif
