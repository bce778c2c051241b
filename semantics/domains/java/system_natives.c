/* Printing, and System.arraycopy. */
#include "semantics/domains/java/native_call.h"
#include "semantics/domains/record.h"

static NativeResult print(const NativeCall *call, bool ends_line)
{
    State *state = call->state;
    JavaState *java = state->java;
    Digits room;
    Units text = {u"", 0};
    if (call->method->param_count && !text_arg(call, 0, &room, &text))
        return throwing_null_pointer(call);
    if (!spend_cells(state, text.length + ends_line))
        return ending_run();
    if (call->self != java->library.standard_output)
        return giving(it_value());
    Event event = {EVENT_PRINT, ends_line, TYPE_UNIT, NO_REF, it_value(), call->at};
    if (call->method->param_count) {
        event.type = method_param(call->method, 0).type;
        event.value = call->args[0];
    }
    record_event(state, event);
    text_add_units(&java->output, text, ends_line, &java->library.high_surrogate);
    return giving(it_value());
}

NativeResult stream_print(const NativeCall *call)
{
    return print(call, false);
}

NativeResult stream_println(const NativeCall *call)
{
    return print(call, true);
}

/* The source or the destination of a copy. */
typedef struct {
    const char *role;
    Ref ref;
    const Array *array;
    Type element;
    int32_t begin;
} Side;

static Side side_at(const NativeCall *call, uint32_t arg, const char *role)
{
    const State *state = call->state;
    Ref ref = value_ref(call->args[arg]);
    const Array *array = array_at(state, ref);
    return (Side){role, ref, array,
                  array ? element_type(state->classes, class_of(state, ref)) : NO_TYPE,
                  int_arg(call, arg + 1)};
}

static const char *kind_of(const State *state, const Side *side)
{
    return is_primitive(side->element) ? type_text(state->classes, side->element) : "object array";
}

/* Each of these two gives the JVM's complaint, or NULL. */
static const char *type_fault(const State *state, const Side sides[2])
{
    for (const Side *side = sides; side < sides + 2; side++)
        if (!side->array)
            return arena_printf(state->arena, "%s type %s is not an array", side->role,
                                binary_name(state, class_of(state, side->ref)));
    if (sides[0].element == sides[1].element ||
        !(is_primitive(sides[0].element) || is_primitive(sides[1].element)))
        return NULL;
    return arena_printf(state->arena, "type mismatch: can not copy %s[] into %s[]",
                        kind_of(state, &sides[0]), kind_of(state, &sides[1]));
}

static const char *range_fault(const State *state, const Side sides[2], int32_t count)
{
    for (const Side *side = sides; side < sides + 2; side++)
        if (side->begin < 0)
            return arena_printf(state->arena, "%s index %d out of bounds for %s[%u]", side->role,
                                side->begin, kind_of(state, side), side->array->length);
    if (count < 0)
        return arena_printf(state->arena, "length %d is negative", count);
    for (const Side *side = sides; side < sides + 2; side++) {
        uint32_t end = (uint32_t)side->begin + (uint32_t)count;
        if (end > side->array->length)
            return arena_printf(state->arena, "last %s index %u out of bounds for %s[%u]",
                                side->role, end, kind_of(state, side), side->array->length);
    }
    return NULL;
}

static NativeResult refuse_item(const NativeCall *call, Type from, Type into)
{
    const State *state = call->state;
    if (!is_subtype(state->classes, into, from))
        return throwing(call, TYPE_ARRAY_STORE,
                        "arraycopy: type mismatch: can not copy %s[] into %s[]",
                        binary_name(state, from), binary_name(state, into));
    return throwing(call, TYPE_ARRAY_STORE,
                    "arraycopy: element type mismatch: can not cast one of the elements of %s[] to "
                    "the type of the destination array, %s",
                    binary_name(state, from), binary_name(state, into));
}

/* The items before one that fails the store check stay copied. */
static NativeResult copy_items(const NativeCall *call, Side from, Side into, int32_t count)
{
    State *state = call->state;
    bool backwards = from.ref == into.ref && from.begin < into.begin;
    for (int32_t done = 0; done < count; done++) {
        int32_t i = backwards ? count - 1 - done : done;
        Value item = from.array->items[from.begin + i];
        Type class = class_of(state, value_ref(item));
        if (class != NO_TYPE && !is_subtype(state->classes, class, into.element))
            return refuse_item(call, from.element, into.element);
        array_write(state, into.ref, into.begin + i, item, call->at);
    }
    return giving(it_value());
}

NativeResult system_arraycopy(const NativeCall *call)
{
    const Side sides[2] = {side_at(call, 0, "source"), side_at(call, 2, "destination")};
    int32_t count = int_arg(call, 4);
    if (!sides[0].ref || !sides[1].ref)
        return throwing_null_pointer(call);
    const char *fault = type_fault(call->state, sides);
    if (fault)
        return throwing(call, TYPE_ARRAY_STORE, "arraycopy: %s", fault);
    fault = range_fault(call->state, sides, count);
    if (fault)
        return throwing(call, TYPE_ARRAY_INDEX, "arraycopy: %s", fault);
    return copy_items(call, sides[0], sides[1], count);
}
