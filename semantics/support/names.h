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

/* And then these. In Java, NAME_CTOR and the others above are also ordinary names. */
#define JAVA_NAMES(X)          \
    X(NAME_VOID, "void")       \
    X(NAME_BOOLEAN, "boolean") \
    X(NAME_BYTE, "byte")       \
    X(NAME_SHORT, "short")     \
    X(NAME_CHAR, "char")       \
    X(NAME_LONG, "long")       \
    X(NAME_STRING, "String")   \
    X(NAME_THIS, "this") X(NAME_LENGTH, "length") X(NAME_INIT, "<init>") /* of a constructor */

#define AS_NAME_ID(id, spelling) id,
enum { KNOWN_NAMES(AS_NAME_ID) JAVA_NAMES(AS_NAME_ID) };
enum { KNOWN_NAME_COUNT = NAME_VOID };

/* A table outlives the programs that use it. The numbers depend on what was interned before,
 * so no result may depend on their order. */
typedef struct {
    Arena arena;
    VECTOR(const char *) spellings;
    struct NameBucket *buckets;
    uint32_t bucket_count;
    const struct JavaLibrary *java_library; /* checked on first use, and kept in `arena` */
} Names;

void names_init(Names *names);
void names_free(Names *names);
Name names_intern(Names *names, const char *spelling, size_t length);

static inline Name name_spelled(Names *names, const char *spelling)
{
    return names_intern(names, spelling, strlen(spelling));
}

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
