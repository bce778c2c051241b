#include "semantics/support/names.h"

#include <stdio.h>

static Name *bucket_of(const Names *names, const char *spelling, size_t length)
{
    uint32_t hash = 2166136261U; /* FNV-1a */
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (uint8_t)spelling[i]) * 16777619U;
    for (hash ^= hash >> 16;; hash++) {
        Name *bucket = &names->buckets[hash & (names->bucket_count - 1)];
        const char *held = name_text(names, *bucket);
        if (*bucket == NAME_NONE || (strncmp(held, spelling, length) == 0 && !held[length]))
            return bucket;
    }
}

static void rehash(Names *names, uint32_t bucket_count)
{
    names->bucket_count = bucket_count;
    names->buckets = NEW_ZEROED(&names->arena, Name, bucket_count);
    for (Name name = 1; name < names_count(names); name++)
        *bucket_of(names, name_text(names, name), strlen(name_text(names, name))) = name;
}

void names_init(Names *names)
{
#define AS_SPELLING(id, spelling) spelling,
    static const char *const known[] = {KNOWN_NAMES(AS_SPELLING) JAVA_NAMES(AS_SPELLING)};
    *names = (Names){0};
    for (size_t i = 0; i < COUNT_OF(known); i++)
        PUSH(&names->arena, names->spellings, known[i]);
    rehash(names, 512);
}

void names_free(Names *names)
{
    arena_free(&names->arena);
}

Name names_intern(Names *names, const char *spelling, size_t length)
{
    Name *bucket = bucket_of(names, spelling, length);
    if (*bucket != NAME_NONE || length == 0)
        return *bucket;
    char *copy = arena_copy(&names->arena, spelling, length, length + 1);
    copy[length] = '\0';
    Name name = *bucket = names_count(names);
    PUSH(&names->arena, names->spellings, copy);
    if (name * 2 > names->bucket_count)
        rehash(names, names->bucket_count * 4);
    return name;
}

Name names_numbered(Names *names, const char *prefix, uint32_t number)
{
    char spelling[32];
    int length = snprintf(spelling, sizeof spelling, "%.16s%u", prefix, number);
    return names_intern(names, spelling, (size_t)length);
}
