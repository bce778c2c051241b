/* Compares two runs up to a one-to-one renaming of references, which it builds as it goes. */
#ifndef ORACLE_RENAMING_H
#define ORACLE_RENAMING_H

#include "semantics/domains/state.h"

typedef struct {
    const State *a, *b;
    Ref *a_to_b, *b_to_a; /* the partner plus one, or 0 */
} Renaming;

/* Both runs must be over, and of one checked program. */
Renaming renaming_between(const State *a, const State *b);

/* Objects correspond only if they are of one class; strings, of one text; arrays, of one length. */
bool refs_correspond(Renaming *renaming, Ref a, Ref b);
bool values_correspond(Renaming *renaming, Value a, Value b);
bool events_correspond(Renaming *renaming, const Event *a, const Event *b);

/* The first events in which the traces differ; NULL for a trace that has ended. Both are NULL if
 * the traces agree as far as they were kept. Allocations are left out: renaming hides their order.
 */
typedef struct {
    const Event *a, *b;
} EventPair;
EventPair first_different_events(const State *a, const State *b);

#endif
