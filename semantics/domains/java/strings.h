/* Making and comparing Java's strings. */
#ifndef SEMANTICS_DOMAINS_JAVA_STRINGS_H
#define SEMANTICS_DOMAINS_JAVA_STRINGS_H

#include "semantics/domains/java/objects.h"

enum { UNITS_PER_CELL = sizeof(Value) / sizeof(uint16_t) };

/* Some UTF-16 that lives elsewhere. */
typedef struct {
    const uint16_t *units;
    uint32_t length;
} Units;

/* Room for a sign and 64 binary digits. */
typedef struct {
    uint16_t units[65];
} Digits;

static inline Units units_of(const JavaString *string)
{
    return (Units){string->units, string->length};
}

static inline Units units_between(Units all, int64_t begin, int64_t end)
{
    return (Units){all.units + begin, (uint32_t)(end - begin)};
}

static inline bool same_units(Units a, Units b)
{
    return a.length == b.length &&
           (a.units == b.units || memcmp(a.units, b.units, a.length * sizeof *a.units) == 0);
}

/* Returns the end of the copy. */
static inline uint16_t *put_units(uint16_t *into, Units units)
{
    return mempcpy(into, units.units, units.length * sizeof *into);
}

static inline bool is_high_surrogate(uint32_t unit)
{
    return unit >= 0xd800 && unit < 0xdc00;
}

static inline bool is_low_surrogate(uint32_t unit)
{
    return unit >= 0xdc00 && unit < 0xe000;
}

static inline int32_t paired(uint16_t high, uint16_t low)
{
    return 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);
}

/* As one unit or two. Returns their end. */
uint16_t *put_code_point(uint16_t *into, int32_t code_point);

/* Moves `at` past it. A lone surrogate stands for itself. */
int32_t next_code_point(Units units, uint32_t *at);

/* The JDK stores such a string in bytes, which shows in a few results. */
bool is_latin1(Units text);

/* String.hashCode's. */
uint32_t units_hash(Units units);

Units number_units(Digits *room, bool negative, uint64_t magnitude, uint32_t radix);

/* The string conversion of JLS 5.1.11, for a primitive, a String or null. */
Units converted(const State *state, Digits *room, Value value, Type type);

/* For the messages of exceptions, in the arena. `encoded` is not strict UTF-8, so that NULs and
 * lone surrogates survive the way back. */
Units decoded(Arena *arena, const char *utf8);
const char *encoded(Arena *arena, Units units);

/* Adds UTF-8, with ? for a lone surrogate. `high` is one that still waits for its partner, or 0. */
void text_add_units(Text *text, Units units, bool ends_line, uint16_t *high);

/* A fresh String whose units the caller fills in. It is not held against the size bound. */
Ref blank_string(State *state, uint32_t length, uint16_t **units, const Node *at);

/* Both are fresh. */
Ref new_string(State *state, Units units, const Node *at);
Ref joined_string(State *state, Units left, Units right, const Node *at);

/* The pool's object for the text. If there is none yet it is `candidate`, or a fresh one for
 * NO_REF. */
Ref pooled_string(State *state, Units units, Ref candidate, const Node *at);

#endif
