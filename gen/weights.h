/* Swarm testing: each program has its own mix of forms. */
#ifndef GEN_WEIGHTS_H
#define GEN_WEIGHTS_H

#include "gen/context.h"

#define ALWAYS FEATURE_COUNT

typedef struct {
    uint8_t usual;
    Feature needs; /* or ALWAYS */
} Weight;

/* Leaves out what needs a feature that is off, and makes a few forms four times as likely:
 * faults that need several of one construct hide from an even mix. */
ALWAYS_INLINED static inline Menu swarm_menu(Context *g, const Weight *weights, uint32_t count)
{
    Menu menu;
    uint32_t favoured = pcg_next(&g->pcg);
    favoured &= favoured >> MENU_CAPACITY;
    Set features = g->plan.features | set_of(ALWAYS);
    uint32_t total = 0;
#pragma GCC unroll 16
    for (uint32_t i = 0; i < MENU_CAPACITY; i++) {
        if (i < count)
            total += (uint32_t)(weights[i].usual * set_has(features, weights[i].needs))
                     << 2 * set_has(favoured, i);
        menu.up_to[i] = (uint16_t)total;
    }
    return menu;
}

#endif
