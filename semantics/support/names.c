#include "semantics/support/names.h"

/* Most names are too short for strncmp to pay for its call. */
static inline bool is_spelled(const char *held, const char *spelling, size_t length)
{
    size_t same = 0;
    while (same < length && held[same] && held[same] == spelling[same])
        same++;
    return same == length && !held[same];
}

static Name *bucket_of(const Names *names, const char *spelling, size_t length)
{
    uint32_t hash = 2166136261U; /* FNV-1a */
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (uint8_t)spelling[i]) * 16777619U;
    for (hash ^= hash >> 16;; hash++) {
        Name *bucket = &names->buckets[hash & (names->bucket_count - 1)];
        if (*bucket == NAME_NONE || is_spelled(name_text(names, *bucket), spelling, length))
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
    /* Not by snprintf, which costs more than all else that desugaring does for a temporary. */
    char spelling[32];
    char *end = spelling + sizeof spelling;
    char *start = end;
    do
        *--start = (char)('0' + number % 10);
    while (number /= 10);
    for (size_t i = strnlen(prefix, 16); i > 0; i--)
        *--start = prefix[i - 1];
    return names_intern(names, start, (size_t)(end - start));
}
