#include "semantics/support/suggest.h"

enum { LONGEST_WORD = 64 };

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Levenshtein's, a row at a time. `b` has at most LONGEST_WORD bytes. */
static size_t edit_distance(const char *a, const char *b)
{
    size_t length = strlen(b);
    size_t row[LONGEST_WORD + 1];
    for (size_t j = 0; j <= length; j++)
        row[j] = j;
    for (; *a; a++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            size_t substituted = diagonal + (*a != b[j - 1]);
            diagonal = row[j];
            row[j] = least(substituted, least(row[j], row[j - 1]) + 1);
        }
    }
    return row[length];
}

void suggestion_consider(Suggestion *suggestion, const char *known)
{
    size_t typed_length = strlen(suggestion->typed);
    if (typed_length > LONGEST_WORD)
        return;
    size_t distance = edit_distance(known, suggestion->typed);
    if (distance <= 1 + typed_length / 4 &&
        (!suggestion->best || distance < suggestion->distance)) {
        suggestion->best = known;
        suggestion->distance = distance;
    }
}

const char *suggestion_text(Arena *arena, const Suggestion *suggestion, const char *otherwise)
{
    return suggestion->best ? arena_printf(arena, "; did you mean '%s'?", suggestion->best)
                            : otherwise;
}
