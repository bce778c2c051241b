/* Random programs, well typed by construction: nothing here asks the type checker.
 * docs/fuzzing.md says what they contain. */
#ifndef GEN_GENERATOR_H
#define GEN_GENERATOR_H

#include "gen/pcg.h"
#include "semantics/syntax/ast.h"

/* Raise it with any change to the programs that a seed gives. Logs record it. */
enum { GENERATOR_VERSION = 1 };

/* X(id, name, the percentage of programs that have it on) */
#define FEATURES(X)                            \
    X(FEATURE_INTERFACES, "interfaces", 65)    \
    X(FEATURE_OVERRIDES, "overrides", 85)      \
    X(FEATURE_SUPER, "super", 70)              \
    X(FEATURE_CTORS, "ctors", 50)              \
    X(FEATURE_VISIBILITY, "visibility", 50)    \
    X(FEATURE_FIELDS, "fields", 90)            \
    X(FEATURE_TAPS, "taps", 50)                \
    X(FEATURE_BRANCHES, "branches", 85)        \
    X(FEATURE_CONNECTIVES, "connectives", 75)  \
    X(FEATURE_LETS, "lets", 60)                \
    X(FEATURE_CASTS, "casts", 75)              \
    X(FEATURE_NULLS, "nulls", 80)              \
    X(FEATURE_THROW, "throw", 70)              \
    X(FEATURE_CATCH, "catch", 85)              \
    X(FEATURE_FINALLY, "finally", 75)          \
    X(FEATURE_RECURSION, "recursion", 35)      \
    X(FEATURE_RUNAWAY, "runaway", 6)           \
    X(FEATURE_BIG_INTEGERS, "big-integers", 8) \
    X(FEATURE_LONG_LISTS, "long-lists", 5)     \
    X(FEATURE_ODD_NAMES, "odd-names", 6)       \
    X(FEATURE_ODDITIES, "oddities", 40)

#define AS_FEATURE_ID(id, name, percent) id,
typedef enum { FEATURES(AS_FEATURE_ID) FEATURE_COUNT } Feature;

enum { DEFAULT_PROGRAM_SIZE = 250, MIN_PROGRAM_SIZE = 10, MAX_PROGRAM_SIZE = 100000 };

typedef struct {
    Level level;
    uint32_t size; /* about the mean number of nodes */
    uint8_t feature_percent[FEATURE_COUNT];
} GenSettings;

GenSettings default_gen_settings(void);

/* The names that programs are made of, interned once. Lives as long as `names`. */
typedef struct Vocabulary Vocabulary;
Vocabulary *vocabulary_new(Names *names);

/* A function of the settings and of `pcg`, which it advances. */
const Program *generate_program(Arena *arena, Vocabulary *vocabulary, const GenSettings *settings,
                                Pcg *pcg);

#endif
