/* Every well-typed core program up to a size, over a family of small class tables, each once up to
 * renaming. Programs are numbered, smaller ones first. docs/finding-faults.md states the family. */
#ifndef GEN_ENUMERATE_H
#define GEN_ENUMERATE_H

#include "gen/terms.h"

/* Beyond this, counting takes minutes and the search years. */
enum { MAX_EXHAUSTIVE_SIZE = MAX_TERM_SIZE };

/* The family: programs in which each `skip` is a hole to fill. */
extern const char *const exhaustive_family[];
extern const uint32_t exhaustive_family_size;

/* Lives as long as `names`. */
typedef struct Enumeration Enumeration;
Enumeration *enumeration_new(Names *names, uint32_t max_size);

/* Of programs with at most `size` nodes in all their holes together. */
uint64_t enumeration_count(const Enumeration *enumeration, uint32_t size);

/* NULL past the last. */
const Program *enumerated_program(Arena *arena, Enumeration *enumeration, uint64_t index);

#endif
