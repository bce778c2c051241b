/* Counts and numbers the well-typed core commands of each size, with the integers 0 and 1. */
#ifndef GEN_TERMS_H
#define GEN_TERMS_H

#include "semantics/typing/class_table.h"

enum { MAX_TERM_SIZE = 12 };

/* A body to fill. It starts with at most three variables, and its table has at most four declared
 * types, no private or protected field, and no method with two parameters. */
typedef struct {
    const ClassTable *classes;
    const Method *method;
    uint32_t number; /* below 16, and its own */
} Hole;

/* Remembers counts. Lives as long as `names`. */
typedef struct TermCounts TermCounts;
TermCounts *term_counts_new(Names *names);

uint64_t command_count(TermCounts *counts, const Hole *hole, uint32_t size);
const Node *nth_command(Arena *arena, TermCounts *counts, const Hole *hole, uint32_t size,
                        uint64_t index);

#endif
