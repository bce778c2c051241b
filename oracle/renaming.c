#include "oracle/renaming.h"

#include "semantics/domains/java/state.h"

Renaming renaming_between(const State *a, const State *b)
{
    Renaming renaming = {.a = a, .b = b};
    renaming.a_to_b = NEW_ZEROED(a->arena, Ref, a->address_limit);
    renaming.b_to_a = NEW_ZEROED(a->arena, Ref, b->address_limit);
    renaming.a_to_b[NO_REF] = renaming.b_to_a[NO_REF] = NO_REF + 1;
    return renaming;
}

/* No event shows a string's text or an array's length, and neither ever changes. */
static bool fixed_parts_agree(const Renaming *renaming, Ref a, Ref b)
{
    const Array *array = array_at(renaming->a, a);
    if (array)
        return array->length == array_at(renaming->b, b)->length;
    const JavaString *x = string_at(renaming->a, a);
    const JavaString *y = string_at(renaming->b, b);
    return x && y ? strings_equal(x, y) : x == y;
}

NOT_INLINED static bool pair_refs(Renaming *renaming, Ref a, Ref b)
{
    Type class = class_of(renaming->a, a);
    if (class != class_of(renaming->b, b))
        return false;
    if (class == NO_TYPE)
        return (a == NO_REF) == (b == NO_REF);
    if (renaming->a_to_b[a] || renaming->b_to_a[b])
        return false;
    if (renaming->a->java && !fixed_parts_agree(renaming, a, b))
        return false;
    renaming->a_to_b[a] = b + 1;
    renaming->b_to_a[b] = a + 1;
    return true;
}

bool refs_correspond(Renaming *renaming, Ref a, Ref b)
{
    bool are_paired = a < renaming->a->address_limit && renaming->a_to_b[a] == b + (uint64_t)1;
    return are_paired || pair_refs(renaming, a, b);
}

bool values_correspond(Renaming *renaming, Value a, Value b)
{
    int64_t compared = -(int64_t)(a.kind != VALUE_REF);
    return a.kind == b.kind && ((a.bits ^ b.bits) & compared) == 0 &&
           refs_correspond(renaming, value_ref(a), value_ref(b));
}

bool events_correspond(Renaming *renaming, const Event *a, const Event *b)
{
    return a->kind == b->kind && a->name == b->name && a->type == b->type &&
           refs_correspond(renaming, a->object, b->object) &&
           values_correspond(renaming, a->value, b->value);
}

static inline const Event *next_compared(const Event *event, const Event *end)
{
    while (event < end && event->kind == EVENT_CONTEXT)
        event++;
    return event;
}

INLINES_ITS_CALLS EventPair first_different_events(const State *a, const State *b)
{
    Renaming renaming = renaming_between(a, b);
    const Event *end_of_a = a->trace.events.items + a->trace.events.count;
    const Event *end_of_b = b->trace.events.items + b->trace.events.count;
    EventPair pair = {a->trace.events.items, b->trace.events.items};
    for (;; pair.a++, pair.b++) {
        pair = (EventPair){next_compared(pair.a, end_of_a), next_compared(pair.b, end_of_b)};
        if (pair.a == end_of_a || pair.b == end_of_b)
            break;
        if (!events_correspond(&renaming, pair.a, pair.b))
            return pair;
    }
    pair = (EventPair){pair.a == end_of_a ? NULL : pair.a, pair.b == end_of_b ? NULL : pair.b};
    bool was_cut = (!pair.a && a->trace.truncated) || (!pair.b && b->trace.truncated);
    return was_cut ? (EventPair){NULL, NULL} : pair;
}
