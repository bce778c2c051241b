#include "semantics/typing/java/facts.h"

enum { FIRST_CAPACITY = 512 };

Facts no_facts(Arena *arena)
{
    return (Facts){NEW_ZEROED(arena, Fact, FIRST_CAPACITY), FIRST_CAPACITY - 1, 0};
}

static void grow(Arena *arena, Facts *facts)
{
    Facts old = *facts;
    facts->mask = old.mask * 2 + 1;
    facts->entries = NEW_ZEROED(arena, Fact, facts->mask + 1);
    for (uint32_t i = 0; i <= old.mask; i++)
        if (old.entries[i].key)
            *fact_entry(facts, old.entries[i].key) = old.entries[i];
}

Fact *record_fact(Arena *arena, Facts *facts, uint64_t key)
{
    if (facts->count * 2 > facts->mask)
        grow(arena, facts);
    Fact *entry = fact_entry(facts, key);
    facts->count += !entry->key;
    entry->key = key;
    return entry;
}
