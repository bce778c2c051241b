/* Numbers and durations as people write them. */
#ifndef CORPUS_QUANTITY_H
#define CORPUS_QUANTITY_H

#include <stdbool.h>
#include <stdint.h>

/* 1000000, 1_000_000, 1,000,000, 1e6, 2.5e6, 100k, 1M, 0xff. False unless it is a whole number. */
bool read_count(const char *text, uint64_t *count);

/* 90 (seconds), 500ms, 1.5s, 90m, 8h, 1h30m, 2d, "8 hours". */
bool read_duration(const char *text, uint64_t *milliseconds);

#endif
