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
static bool fixed_parts_agree(const State *of_a, Ref a, const State *of_b, Ref b)
{
    const Array *array = array_at(of_a, a);
    if (array)
        return array->length == array_at(of_b, b)->length;
    const JavaString *x = string_at(of_a, a);
    const JavaString *y = string_at(of_b, b);
    return x == y || (x && y && strings_equal(x, y));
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
    if (renaming->a->java && !fixed_parts_agree(renaming->a, a, renaming->b, b))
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

/* Where `a_to_b` sends the address, plus one; 0 if nowhere. */
static inline uint32_t image_of(const Ref *a_to_b, const State *a, Ref ref)
{
    return a_to_b[ref < a->address_limit ? ref : a->address_limit];
}

static bool all_fixed_parts_agree(const State *a, const State *b, const Ref *a_to_b)
{
    for (Ref ref = 1; ref < a->address_limit; ref++)
        if (a_to_b[ref] && (class_of(a, ref) != class_of(b, a_to_b[ref] - 1) ||
                            !fixed_parts_agree(a, ref, b, a_to_b[ref] - 1)))
            return false;
    return true;
}

/* Most runs also allocate in step with each other. Then their allocations give the renaming, and
 * the traces can be compared without a branch on the events. False does not mean that they differ.
 */
static bool agree_in_step(const State *a, const State *b)
{
    uint32_t count = a->trace.events.count;
    if (count != b->trace.events.count)
        return false;
    Ref *a_to_b = NEW_ZEROED(a->arena, Ref, a->address_limit + 2);
    Ref unused = a->address_limit + 1;
    a_to_b[NO_REF] = NO_REF + 1;
    uint64_t difference = 0;
    for (const Event *x = a->trace.events.items, *y = b->trace.events.items, *end = x + count;
         x < end && !difference; x++, y++) {
        bool allocates = x->kind == EVENT_CONTEXT;
        a_to_b[either(allocates, x->object, unused)] = y->object + 1;
        uint64_t as_ref = -(uint64_t)(x->value.kind == VALUE_REF);
        uint64_t renamed =
            (uint64_t)image_of(a_to_b, a, (Ref)((uint64_t)x->value.bits & as_ref)) - 1;
        difference = (x->kind ^ y->kind) | (x->name ^ y->name) | (x->type ^ y->type) |
                     (x->value.kind ^ y->value.kind) |
                     (image_of(a_to_b, a, x->object) ^ (y->object + 1)) |
                     ((((uint64_t)x->value.bits & ~as_ref) | renamed) ^ (uint64_t)y->value.bits) |
                     (allocates & (x->value.bits != NO_TYPE));
    }
    return !difference && (!a->java || all_fixed_parts_agree(a, b, a_to_b));
}

/* Both dispatches have one allocator, so their traces are mostly the same to the last address. */
static bool are_identical(const State *a, const State *b)
{
    uint32_t count = a->trace.events.count;
    if (a->java || count != b->trace.events.count)
        return false;
    for (uint32_t i = 0; i < count; i++)
        if (memcmp(&a->trace.events.items[i], &b->trace.events.items[i],
                   offsetof(Event, value) + sizeof(Value)) != 0)
            return false;
    return true;
}

INLINES_ITS_CALLS EventPair first_different_events(const State *a, const State *b)
{
    if (are_identical(a, b) || agree_in_step(a, b))
        return (EventPair){NULL, NULL};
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
