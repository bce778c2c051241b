/* The results of `hunt`. */
#ifndef REPORTS_HUNT_TABLE_H
#define REPORTS_HUNT_TABLE_H

#include <stdio.h>

#include "oracle/finding.h"

typedef struct {
    const char *variant;
    uint64_t seed;
    const Finding *finding; /* NULL if the variant escaped */
    uint64_t programs;      /* up to the finding, or in all */
    double seconds;         /* likewise, without minimizing */
} HuntResult;

typedef struct {
    const HuntResult *results; /* each variant's seeds together */
    uint32_t variant_count, seed_count;
} Hunt;

/* A row for each variant, with medians over its seeds. */
void print_hunt(FILE *out, Arena *arena, const Hunt *hunt);

/* An object for each variant and seed. The caller owns the result. */
json_t *hunt_to_json(Arena *arena, const Hunt *hunt);

#endif
