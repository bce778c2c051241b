/* Smaller candidates for a program. They are only guesses: whoever is offered one decides whether
 * it is well typed and still of interest. */
#ifndef GEN_SMALLER_H
#define GEN_SMALLER_H

#include "gen/survey.h"

/* Embed it as a first member. */
typedef struct Shrinker Shrinker;
struct Shrinker {
    Arena *arena;  /* for candidates; `offer` may reset it */
    Survey survey; /* of the best so far */
    bool stopped;
    /* Returns true if it took the candidate and renewed the survey, or if it set `stopped`. */
    bool (*offer)(Shrinker *shrinker, const Program *candidate);
};

/* Offers every kind of candidate at every place, and says whether any was taken. */
bool shrink_once_over(Shrinker *shrinker);

/* The same for a survey that has only its `program`, as no checker accepts that. */
bool shrink_blindly_once_over(Shrinker *shrinker);

/* Nodes first, then details such as parameters, types and the size of constants. Candidates that
 * are not lower must be refused, or shrinking would not end. */
uint64_t program_complexity(const Program *program);

/* Types A, B, ... and I, J, ...; fields f, g, ...; methods m, n, ...; variables x, y, ... */
const Program *rename_canonically(Arena *arena, const Program *program);

#endif
