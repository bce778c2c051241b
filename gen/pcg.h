/* O'Neill's pcg32 (XSH RR, 64 bits of state). Draw once a statement: C does not order the
 * operands of an expression, and a seed must mean the same to every compiler. */
#ifndef GEN_PCG_H
#define GEN_PCG_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t state, increment;
    uint32_t
        upcoming; /* of `state`. Made a draw ahead, so that a branch on it is settled sooner. */
} Pcg;

static inline uint32_t pcg_next(Pcg *pcg)
{
    uint32_t draw = pcg->upcoming;
    uint64_t state = pcg->state = pcg->state * UINT64_C(6364136223846793005) + pcg->increment;
    uint32_t shifted = (uint32_t)(((state >> 18) ^ state) >> 27);
    uint32_t rotation = (uint32_t)(state >> 59);
    pcg->upcoming = shifted >> rotation | shifted << (-rotation & 31);
    return draw;
}

static inline Pcg pcg_seeded(uint64_t seed, uint64_t stream)
{
    Pcg pcg = {0, stream << 1 | 1, 0};
    pcg_next(&pcg);
    pcg.state += seed;
    pcg_next(&pcg);
    return pcg;
}

/* Streams from one starting state are correlated, so the index scrambles the state as well. */
static inline Pcg pcg_for_index(uint64_t seed, uint64_t index)
{
    uint64_t mixed = seed + (index + 1) * UINT64_C(0x9E3779B97F4A7C15);
    mixed = (mixed ^ mixed >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    mixed = (mixed ^ mixed >> 27) * UINT64_C(0x94D049BB133111EB);
    return pcg_seeded(mixed ^ mixed >> 31, index);
}

/* From 0 to bound - 1; 0 if bound is. The bias, bound / 2^32, is too small to matter here. */
static inline uint32_t pcg_below(Pcg *pcg, uint32_t bound)
{
    return (uint32_t)((uint64_t)pcg_next(pcg) * bound >> 32);
}

/* The same if `wanted`; otherwise it draws nothing, and its result means nothing. No branch. */
static inline uint32_t pcg_below_if(Pcg *pcg, bool wanted, uint32_t bound)
{
    Pcg after = *pcg;
    uint32_t draw = pcg_below(&after, bound);
    pcg->state ^= (pcg->state ^ after.state) & -(uint64_t)wanted;
    pcg->upcoming ^= (pcg->upcoming ^ after.upcoming) & -(uint32_t)wanted;
    return draw;
}

static inline uint32_t pcg_between(Pcg *pcg, uint32_t least, uint32_t most)
{
    return least + pcg_below(pcg, most - least + 1);
}

static inline bool pcg_percent(Pcg *pcg, uint32_t percent)
{
    return (uint64_t)pcg_next(pcg) * 100 < (uint64_t)percent << 32;
}

#endif
