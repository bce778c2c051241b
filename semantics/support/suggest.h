/* "Did you mean ...?" */
#ifndef SEMANTICS_SUPPORT_SUGGEST_H
#define SEMANTICS_SUPPORT_SUGGEST_H

#include "semantics/support/arena.h"

/* Start one with only `typed` set. */
typedef struct {
    const char *typed;
    const char *best; /* NULL while nothing is close */
    size_t distance;
} Suggestion;

void suggestion_consider(Suggestion *suggestion, const char *known);

/* "; did you mean 'best'?", or `otherwise`. */
const char *suggestion_text(Arena *arena, const Suggestion *suggestion, const char *otherwise);

#endif
