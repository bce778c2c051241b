/* Interned identifiers: equal spellings have equal, small, dense numbers. */
#ifndef SEMANTICS_SUPPORT_NAMES_H
#define SEMANTICS_SUPPORT_NAMES_H

#include "semantics/support/arena.h"

typedef uint32_t Name;

/* Every table starts with these. */
#define KNOWN_NAMES(X)              \
    X(NAME_NONE, "")                \
    X(NAME_INT, "int")              \
    X(NAME_BOOL, "bool")            \
    X(NAME_UNIT, "unit")            \
    X(NAME_NULL, "null")            \
    X(NAME_OBJECT, "Object")        \
    X(NAME_THRWBL, "Thrwbl")        \
    X(NAME_NULL_DEREF, "NullDeref") \
    X(NAME_CLASS_CAST, "ClassCast") \
    X(NAME_SELF, "self")            \
    X(NAME_RES, "res")              \
    X(NAME_EXC, "exc")              \
    X(NAME_MAIN, "main")            \
    X(NAME_CTOR, "ctor")

#define AS_NAME_ID(id, spelling) id,
enum { KNOWN_NAMES(AS_NAME_ID) KNOWN_NAME_COUNT };

/* A table outlives the programs that use it. The numbers depend on what was interned before,
 * so no result may depend on their order. */
typedef struct {
    Arena arena;
    VECTOR(const char *) spellings;
    Name *buckets;
    uint32_t bucket_count;
} Names;

void names_init(Names *names);
void names_free(Names *names);
Name names_intern(Names *names, const char *spelling, size_t length);

/* `prefix`, of at most 16 bytes, followed by `number`. */
Name names_numbered(Names *names, const char *prefix, uint32_t number);

static inline const char *name_text(const Names *names, Name name)
{
    return names->spellings.items[name];
}

static inline uint32_t names_count(const Names *names)
{
    return names->spellings.count;
}

#endif
