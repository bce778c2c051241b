/* Which outside implementations take part, and how. docs/outside.md describes each setting. */
#ifndef ORACLE_OUTSIDE_SETTINGS_H
#define ORACLE_OUTSIDE_SETTINGS_H

#include <stdbool.h>
#include <stdint.h>

enum { MAX_OUTSIDERS = 8 }; /* the JVM among them */

typedef struct {
    const char *const *items;
    uint32_t count;
} Words;

typedef struct {
    Words commands;
    uint64_t timeout_ms;
    uint32_t every;     /* commands get one program in this many */
    bool finished_only; /* and only those that are not cut off */
    bool near_misses;
    uint32_t minimize; /* so many hits of each kind, for each implementation */

    bool jvm, uses_ecj;
    uint32_t jvm_every;
    Words jvm_flags;
} OutsideSettings;

static inline uint32_t outsider_count(const OutsideSettings *outside)
{
    return outside->commands.count + outside->jvm;
}

#endif
