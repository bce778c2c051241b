/* Small sets, and random choices from sets and from weighted lists. */
#ifndef GEN_CHOICE_H
#define GEN_CHOICE_H

#include "gen/pcg.h"
#include "semantics/support/compiler.h"

/* Of numbers below SET_CAPACITY. */
typedef uint64_t Set;
enum { SET_CAPACITY = 64 };

static inline Set set_of(uint32_t member)
{
    return (Set)1 << member;
}

static inline Set set_below(uint32_t limit)
{
    return ((Set)(limit < SET_CAPACITY) << limit % SET_CAPACITY) - 1;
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

uint32_t set_pick(Pcg *pcg, Set set);

/* for (Set rest = set; rest;) { uint32_t member = set_take(&rest); ... } */
static inline uint32_t set_take(Set *set)
{
    uint32_t least = set_least(*set);
    *set &= *set - 1;
    return least;
}

/* `first ? a : b`, without a branch. */
static inline Set set_either(bool first, Set a, Set b)
{
    return b ^ ((a ^ b) & -(Set)first);
}

/* `preferred` if that has members, else `otherwise`. */
static inline Set set_or_else(Set preferred, Set otherwise)
{
    return set_either(preferred, preferred, otherwise);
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

/* Running totals of weights, all below 2^15. */
typedef union {
    uint16_t up_to[MENU_CAPACITY];
    uint64_t fours[MENU_CAPACITY / 4];
} Menu;

/* Counts the totals that the draw reaches, four to a word: vector registers take longer. */
static inline uint32_t menu_pick(Pcg *pcg, const Menu *menu)
{
    const uint64_t ones = UINT64_MAX / UINT16_MAX;
    uint64_t draws = (pcg_below(pcg, menu->up_to[MENU_CAPACITY - 1]) | 1U << 15) * ones;
    uint64_t reached = 0;
#pragma GCC unroll 4
    for (size_t i = 0; i < COUNT_OF(menu->fours); i++)
        reached += (draws - menu->fours[i]) >> 15 & ones;
    return (uint32_t)(reached * ones >> 48);
}

#endif
