#include "oracle/renaming.h"

#include "semantics/domains/java/state.h"

Renaming renaming_between(const State *a, const State *b)
{
    Renaming renaming = {.a = a, .b = b};
    renaming.a_to_b = NEW_ZEROED(a->arena, Ref, a->address_limit);
    renaming.b_to_a = NEW_ZEROED(a->arena, Ref, b->address_limit);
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

bool refs_correspond(Renaming *renaming, Ref a, Ref b)
{
    Type class = class_of(renaming->a, a);
    if (class != class_of(renaming->b, b))
        return false;
    if (class == NO_TYPE)
        return (a == NO_REF) == (b == NO_REF);
    if (renaming->a_to_b[a] || renaming->b_to_a[b])
        return renaming->a_to_b[a] == b;
    if (renaming->a->java && !fixed_parts_agree(renaming, a, b))
        return false;
    renaming->a_to_b[a] = b;
    renaming->b_to_a[b] = a;
    return true;
}

bool values_correspond(Renaming *renaming, Value a, Value b)
{
    if (a.kind != b.kind)
        return false;
    return a.kind == VALUE_REF ? refs_correspond(renaming, value_ref(a), value_ref(b))
                               : a.bits == b.bits;
}

bool events_correspond(Renaming *renaming, const Event *a, const Event *b)
{
    return a->kind == b->kind && a->name == b->name && a->type == b->type &&
           (!(a->object | b->object) || refs_correspond(renaming, a->object, b->object)) &&
           values_correspond(renaming, a->value, b->value);
}

static inline const Event *next_compared(const Trace *trace, uint32_t *position)
{
    while (*position < trace->events.count) {
        const Event *event = &trace->events.items[(*position)++];
        if (event->kind != EVENT_CONTEXT)
            return event;
    }
    return NULL;
}

EventPair first_different_events(const State *a, const State *b)
{
    Renaming renaming = renaming_between(a, b);
    for (uint32_t in_a = 0, in_b = 0;;) {
        EventPair pair = {next_compared(&a->trace, &in_a), next_compared(&b->trace, &in_b)};
        if ((!pair.a && a->trace.truncated) || (!pair.b && b->trace.truncated))
            return (EventPair){NULL, NULL};
        if (!pair.a || !pair.b || !events_correspond(&renaming, pair.a, pair.b))
            return pair;
    }
}
