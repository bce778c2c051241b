/* Small sets, and random choices from sets and from weighted lists. */
#ifndef GEN_CHOICE_H
#define GEN_CHOICE_H

#include "gen/pcg.h"

/* Of numbers below SET_CAPACITY. */
typedef uint64_t Set;
enum { SET_CAPACITY = 64 };

static inline Set set_of(uint32_t member)
{
    return (Set)1 << member;
}

static inline Set set_below(uint32_t limit)
{
    return limit < SET_CAPACITY ? set_of(limit) - 1 : ~(Set)0;
}

static inline bool set_has(Set set, uint32_t member)
{
    return set >> member & 1;
}

/* Adds up pairs, nibbles and bytes. The builtin is a library call on baseline x86-64. */
static inline uint32_t set_size(Set set)
{
    const Set ones = ~(Set)0 / 255;
    set -= set >> 1 & 0x55 * ones;
    set = (set & 0x33 * ones) + (set >> 2 & 0x33 * ones);
    return (uint32_t)(((set + (set >> 4)) & 0x0F * ones) * ones >> 56);
}

/* These three need a set that is not empty. */
static inline uint32_t set_least(Set set)
{
    return (uint32_t)__builtin_ctzll(set);
}

static inline uint32_t set_greatest(Set set)
{
    return SET_CAPACITY - 1 - (uint32_t)__builtin_clzll(set);
}

static inline uint32_t set_pick(Pcg *pcg, Set set)
{
    /* Four at a time, as the end of a loop of random length is always mispredicted. */
    for (int32_t skipped = (int32_t)pcg_below(pcg, set_size(set));; skipped -= 4) {
        set &= set - (skipped > 0);
        set &= set - (skipped > 1);
        set &= set - (skipped > 2);
        if (skipped <= 3)
            break;
        set &= set - 1;
    }
    return set_least(set);
}

/* for (Set rest = set; rest;) { uint32_t member = set_take(&rest); ... } */
static inline uint32_t set_take(Set *set)
{
    uint32_t least = set_least(*set);
    *set &= *set - 1;
    return least;
}

/* `preferred` if that has members, else `otherwise`. */
static inline Set set_or_else(Set preferred, Set otherwise)
{
    return preferred ? preferred : otherwise;
}

/* The positions below `count` at which `table` has a member of `wanted`. */
typedef uint8_t SetTable[SET_CAPACITY];
static inline Set set_where(const SetTable table, uint32_t count, Set wanted)
{
    Set found = 0;
    for (uint32_t first = 0; first < count; first += 8) {
        Set eight = 0;
#pragma GCC unroll 8
        for (uint32_t i = 8; i-- > 0;)
            eight = 2 * eight + set_has(wanted, table[first + i] % SET_CAPACITY);
        found |= eight << first;
    }
    return found & set_below(count);
}

enum { MENU_CAPACITY = 16 };

/* Running totals of weights. */
typedef struct {
    uint16_t up_to[MENU_CAPACITY];
} Menu;

static inline uint32_t menu_pick(Pcg *pcg, const Menu *menu)
{
    uint16_t draw = (uint16_t)pcg_below(pcg, menu->up_to[MENU_CAPACITY - 1]);
    uint16_t choice = 0;
    for (int i = 0; i < MENU_CAPACITY; i++)
        choice = (uint16_t)(choice + (menu->up_to[i] <= draw));
    return choice;
}

#endif
