#include "semantics/support/names.h"

typedef struct NameBucket {
    uint64_t key;
    Name name;
} NameBucket;

/* Up to this length, which is that of most names, a key tells the whole spelling. */
enum { SPELLED_BY_KEY = 7 };

static uint64_t key_of(const char *spelling, size_t length)
{
    uint64_t key = 0;
    for (size_t i = 0; i < length; i++)
        key = key * 257 + (uint8_t)spelling[i] + 1;
    return key | (uint64_t)(length > SPELLED_BY_KEY) << 63;
}

static bool is_spelled(const char *held, const char *spelling, size_t length)
{
    return strnlen(held, length + 1) == length && memcmp(held, spelling, length) == 0;
}

/* The bucket with that spelling, or else an empty one, which gets its key. */
static Name *bucket_of(const Names *names, const char *spelling, size_t length)
{
    uint64_t key = key_of(spelling, length);
    for (uint64_t probe = key * UINT64_C(0x9E3779B97F4A7C15) >> 32;; probe++) {
        NameBucket *bucket = &names->buckets[probe & (names->bucket_count - 1)];
        if (bucket->name == NAME_NONE)
            bucket->key = key;
        else if (bucket->key != key ||
                 (length > SPELLED_BY_KEY &&
                  !is_spelled(name_text(names, bucket->name), spelling, length)))
            continue;
        return &bucket->name;
    }
}

static void rehash(Names *names, uint32_t bucket_count)
{
    names->bucket_count = bucket_count;
    names->buckets = NEW_ZEROED(&names->arena, NameBucket, bucket_count);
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
