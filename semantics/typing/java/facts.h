/* What the checker has found out, in one hash table: it outlives no program and copies nothing. */
#ifndef SEMANTICS_TYPING_JAVA_FACTS_H
#define SEMANTICS_TYPING_JAVA_FACTS_H

#include "semantics/support/arena.h"

/* Beside each: the two parts of its key, and what it holds. */
typedef enum {
    FACT_TOP_LEVEL = 1, /* 0, name: a type */
    FACT_MEMBER_TYPE,   /* type, name: a type */
    FACT_BINARY_NAME,   /* 0, name: a type */
    FACT_FIELD,         /* type, name: a Field */
    FACT_METHODS,       /* type, name: a MethodList */
    FACT_ARRAY,         /* element type, 0: a type */
    FACT_SIGNATURE,     /* a signature, one more parameter type: a signature */
    FACT_DECLARED,      /* type, signature: a Method */
    FACT_LABEL,         /* 0, name: the labelled statement, while it is in scope */
    FACT_CASE,          /* the number of a switch, the hash of a label: the literal */
} FactKind;

typedef struct {
    uint64_t key; /* 0 in a free entry */
    union {
        uint32_t number;
        const void *pointer;
    };
} Fact;

typedef struct {
    Fact *entries;
    uint32_t mask, count;
} Facts;

/* `major` is below 2^28. */
static inline uint64_t fact_key(FactKind kind, uint32_t major, uint32_t minor)
{
    return (uint64_t)kind << 60 | (uint64_t)major << 32 | minor;
}

Facts no_facts(Arena *arena);

static inline Fact *fact_entry(const Facts *facts, uint64_t key)
{
    uint64_t mixed = (key ^ key >> 29) * UINT64_C(0x9E3779B97F4A7C15);
    for (uint32_t probe = (uint32_t)(mixed >> 32);; probe++) {
        Fact *entry = &facts->entries[probe & facts->mask];
        if (entry->key == key || !entry->key)
            return entry;
    }
}

/* Or NULL. */
static inline const Fact *find_fact(const Facts *facts, uint64_t key)
{
    const Fact *entry = fact_entry(facts, key);
    return entry->key ? entry : NULL;
}

/* The entry for `key`, zeroed if it is new. It is valid until the next call. */
Fact *record_fact(Arena *arena, Facts *facts, uint64_t key);

#endif
