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

static inline uint32_t set_size(Set set)
{
    return (uint32_t)__builtin_popcountll(set);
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
    for (uint32_t skipped = pcg_below(pcg, set_size(set)); skipped > 0; skipped--)
        set &= set - 1;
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
