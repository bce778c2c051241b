#include "gen/choice.h"

/* For each set of a byte: its members, a nibble each from the least up; and how many they are. */
#define MEMBERS_0(above) (above), (above) << 4
#define MEMBERS_1(above) MEMBERS_0(above), MEMBERS_0((above) << 4 | 1)
#define MEMBERS_2(above) MEMBERS_1(above), MEMBERS_1((above) << 4 | 2)
#define MEMBERS_3(above) MEMBERS_2(above), MEMBERS_2((above) << 4 | 3)
#define MEMBERS_4(above) MEMBERS_3(above), MEMBERS_3((above) << 4 | 4)
#define MEMBERS_5(above) MEMBERS_4(above), MEMBERS_4((above) << 4 | 5)
#define MEMBERS_6(above) MEMBERS_5(above), MEMBERS_5((above) << 4 | 6)
static const uint32_t members_of[] = {MEMBERS_6(0U), MEMBERS_6(7U)};
#define SIZES_2(n) (n), (n) + 1, (n) + 1, (n) + 2
#define SIZES_4(n) SIZES_2(n), SIZES_2((n) + 1), SIZES_2((n) + 1), SIZES_2((n) + 2)
#define SIZES_6(n) SIZES_4(n), SIZES_4((n) + 1), SIZES_4((n) + 1), SIZES_4((n) + 2)
static const uint8_t size_of[] = {SIZES_6(0), SIZES_6(1), SIZES_6(1), SIZES_6(2)};

uint32_t set_pick(Pcg *pcg, Set set)
{
    uint32_t first = set_least(set);
    set >>= first;
    if (set <= UINT8_MAX)
        return first + (members_of[set] >> 4 * pcg_below(pcg, size_of[set]) & 7);
    uint32_t skipped = pcg_below(pcg, set_size(set));
    for (; set > UINT16_MAX && skipped >= size_of[set & UINT8_MAX]; set >>= 8, first += 8)
        skipped -= size_of[set & UINT8_MAX];
    uint32_t low = size_of[set & UINT8_MAX];
    uint32_t shift = either(skipped >= low, 8, 0);
    return first + shift +
           (members_of[set >> shift & UINT8_MAX] >> 4 * (skipped - either(skipped >= low, low, 0)) &
            7);
}
