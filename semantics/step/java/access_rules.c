/* Step rules for reading fields and array items, and for making arrays. */
#include "semantics/step/java/reference_rules.h"

/* [JS-FieldObject]  ⟨E.f, K⟩ → ⟨E, □.f · K⟩ */
bool jstep_field_object(Machine *m)
{
    return descend(m, JENTRY_FIELD, m->focus.node->field.object);
}

static bool give_field(Machine *m, Ref object)
{
    Value value;
    if (!field_read(&m->state, object, m->top->node->field.member, &value))
        return decline(m, "it needs null or an object with that field");
    return give(m, value);
}

/* [JS-Constant]  ⟨v, □.C.f · K⟩ → ⟨the constant, K⟩   if f has one */
bool jstep_constant(Machine *m)
{
    const Node *constant = m->top->node->field.member->java.constant;
    return constant && give(m, literal_value(m, constant));
}

/* [JS-Field]  ⟨o, □.f · K⟩ → ⟨the constant of f, or else h o f, K⟩ */
bool jstep_field(Machine *m)
{
    return m->focus.value.kind == VALUE_REF &&
           (jstep_constant(m) || give_field(m, value_ref(m->focus.value)));
}

/* [JS-FieldNull]  ⟨null, □.f · K⟩ → ⟨raise NullPointerException, K⟩ */
bool jstep_field_null(Machine *m)
{
    return fails_on_null(m, m->focus.value);
}

/* [JS-Qualifier]  ⟨E.f, K⟩ → ⟨E, □.C.f · K⟩    ⟨C.f, K⟩ → ⟨it, □.C.f · K⟩   for f static in C */
bool jstep_qualifier(Machine *m)
{
    return descend_if_any(m, JENTRY_STATIC, m->focus.node->field.object);
}

/* [JS-StaticInit]  ⟨v, □.C.f · K⟩ → ⟨v, need C · □.C.f · K⟩   otherwise, unless C is usable */
bool jstep_static_init(Machine *m)
{
    return needs_class(m, m->top->node->field.member->owner);
}

/* [JS-Static]  ⟨v, □.C.f · K⟩ → ⟨h C.f, K⟩   otherwise */
bool jstep_static(Machine *m)
{
    return give_field(m, NO_REF);
}

/* [JS-LengthArray]  ⟨E.length, K⟩ → ⟨E, □.length · K⟩ */
bool jstep_length_array(Machine *m)
{
    return descend(m, JENTRY_LENGTH, m->focus.node->operand);
}

/* [JS-Length]  ⟨a, □.length · K⟩ → ⟨the length of h a, K⟩
 * [JS-LengthNull]  ⟨null, □.length · K⟩ → ⟨raise NullPointerException, K⟩ */
bool jstep_length(Machine *m)
{
    const Array *array = array_in(m, m->focus.value);
    return array && give(m, int_value(array->length));
}

/* [JS-Item]  ⟨i, a[□] · K⟩ → ⟨h a i, K⟩   if i is an index of a */
bool jstep_item(Machine *m)
{
    const Array *array = array_in(m, held_value(m, 0));
    Value index = m->focus.value;
    return array && has_integer(m, index) && (uint64_t)index.bits < array->length &&
           give(m, array->items[index.bits]);
}

/* [JS-ItemNull]  ⟨v, null[□] · K⟩ → ⟨raise NullPointerException, K⟩ */
bool jstep_item_null(Machine *m)
{
    return fails_on_null(m, held_value(m, 0));
}

/* [JS-ItemBounds]  ⟨i, a[□] · K⟩ → ⟨raise ArrayIndexOutOfBoundsException, K⟩   for any other i */
bool jstep_item_bounds(Machine *m)
{
    return machine_fails_on_index(m, held_value(m, 0), m->focus.value);
}

/* [JS-FirstLength]  ⟨new T[E1][E…], K⟩ → ⟨E1, new T[□][E…] · K⟩ */
bool jstep_first_length(Machine *m)
{
    return descend(m, JENTRY_LENGTHS, m->focus.node->call.args.items[0]);
}

/* [JS-NextLength]  ⟨n, new T[n…][□][E1][E2…] · K⟩ → ⟨E1, new T[n…][n][□][E2…] · K⟩ */
bool jstep_next_length(Machine *m)
{
    NodeList lengths = m->top->node->call.args;
    uint32_t next = m->top->held_count + 1;
    if (next >= lengths.count)
        return false;
    hold_value(m, m->focus.value);
    return focus_on(m, lengths.items[next]);
}

/* [JS-NegativeSize]  ⟨n, new T[n…][□] · K⟩ → ⟨raise NegativeArraySizeException, K⟩   for the first
 * length that is negative */
bool jstep_negative_size(Machine *m)
{
    for (uint32_t i = 0; i <= m->top->held_count; i++) {
        Value length = call_operand(m, i);
        if (length.kind == VALUE_INT && length.bits < 0)
            return machine_fail_with(m,
                                     negative_size_failure(&m->state, length.bits, m->top->node));
    }
    return false;
}

/* [JS-NewArray]  ⟨n, new T[n…][□] · K⟩ → ⟨a, K⟩   otherwise, for a fresh a with those lengths and
 * default items; or → size */
bool jstep_new_array(Machine *m)
{
    enum { MOST_DIMENSIONS = 255 }; /* JVMS 4.3.2 */
    const Node *creation = m->top->node;
    uint32_t count = m->top->held_count + 1;
    if (count > MOST_DIMENSIONS || count > creation->call.args.count)
        return decline(m, "it has too many lengths");
    int64_t lengths[MOST_DIMENSIONS];
    for (uint32_t i = 0; i < count; i++) {
        Value length = call_operand(m, i);
        if (length.kind != VALUE_INT || length.bits < 0)
            return decline(m, "it needs lengths that are not negative");
        lengths[i] = length.bits;
    }
    return give(m, made_object(m, new_array(&m->state, creation->type, lengths, count, creation)));
}

/* [JS-Array]  ⟨{E0, E…}, K⟩ → ⟨E0, a{0: □, E…} · K⟩    ⟨{}, K⟩ → ⟨a, K⟩   for a fresh array a */
bool jstep_array(Machine *m)
{
    const Node *initializer = m->focus.node;
    NodeList items = initializer->call.args;
    int64_t length = items.count;
    Value array = made_object(m, new_array(&m->state, initializer->type, &length, 1, initializer));
    if (items.count == 0)
        return focus_value(m, array);
    push_entry(m, JENTRY_ITEMS, initializer);
    hold_value(m, array);
    return focus_on(m, items.items[0]);
}

/* [JS-ArrayItem]  ⟨v, a{i: □, E1, E…} · K⟩ → ⟨E1, a{i + 1: □, E…} · K⟩
 *                 ⟨v, a{i: □} · K⟩ → ⟨a, K⟩   and in both h := [h | a i: v] */
bool jstep_array_item(Machine *m)
{
    const Node *initializer = m->top->node;
    Value array = held_value(m, 0);
    uint32_t next = m->top->index + 1;
    if (!array_write(&m->state, value_ref(array), m->top->index, m->focus.value, initializer))
        return decline(m, "it needs an array with room for the item");
    if (next >= initializer->call.args.count)
        return give(m, array);
    advance_entry(m, JENTRY_ITEMS, next);
    return focus_on(m, initializer->call.args.items[next]);
}
