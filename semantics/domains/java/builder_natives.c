/* The native methods of StringBuilder. Its text is the start of a char[] that no one else has. */
#include "semantics/domains/java/native_call.h"

enum { FIRST_CAPACITY = 16 };

typedef struct {
    Value *items;
    uint32_t length, capacity;
} Buffer;

/* Only a wrong rule can leave the length beyond the array. */
static Buffer own_buffer(const NativeCall *call)
{
    State *state = call->state;
    Type class = call->method->owner;
    Ref chars = value_ref(*field_cell(state, call->self, class, BUILDER_CHARS));
    uint32_t length = (uint32_t)field_cell(state, call->self, class, BUILDER_LENGTH)->bits;
    Array *array = array_at(state, chars) ? state->objects[chars].array : NULL;
    if (!array || length > array->length)
        return (Buffer){NEW_ZEROED(state->arena, Value, 1), 0, 0};
    return (Buffer){array->items, length, array->length};
}

static void set_own_field(const NativeCall *call, uint32_t index, Value value)
{
    field_write(call->state, call->self, declared_field(call->state, call->method->owner, index),
                value, call->at);
}

/* Makes room for `length`, and keeps the text. False if the run has to end. */
static bool resize(const NativeCall *call, Buffer *buffer, uint64_t length)
{
    State *state = call->state;
    if (!is_within_size(state, length))
        return false;
    if (length > buffer->capacity) {
        int64_t capacity = FIRST_CAPACITY;
        while ((uint64_t)capacity < length)
            capacity *= 2;
        Type type = declared_field(state, call->method->owner, BUILDER_CHARS)->type;
        Ref chars = new_array(state, type, &capacity, 1, call->at);
        if (!chars)
            return false;
        buffer->items = memcpy(state->objects[chars].array->items, buffer->items,
                               buffer->length * sizeof(Value));
        set_own_field(call, BUILDER_CHARS, ref_value(chars));
    }
    set_own_field(call, BUILDER_LENGTH, int_value((int64_t)length));
    return true;
}

static NativeResult splice(const NativeCall *call, uint32_t begin, uint32_t end, Units text)
{
    Buffer buffer = own_buffer(call);
    if (!resize(call, &buffer, (uint64_t)buffer.length - (end - begin) + text.length))
        return ending_run();
    if (begin + text.length != end)
        memmove(buffer.items + begin + text.length, buffer.items + end,
                (buffer.length - end) * sizeof(Value));
    for (uint32_t i = 0; i < text.length; i++)
        buffer.items[begin + i] = int_value(text.units[i]);
    return giving_self(call);
}

static NativeResult insert_arg(const NativeCall *call, uint32_t offset, uint32_t arg)
{
    Digits room;
    Units text;
    if (!text_arg(call, arg, &room, &text))
        return throwing_null_pointer(call);
    /* The text of a char[] is a copy, which is never freed. */
    return spend_cells(call->state, text.length / UNITS_PER_CELL)
               ? splice(call, offset, offset, text)
               : ending_run();
}

NativeResult builder_append(const NativeCall *call)
{
    return insert_arg(call, own_buffer(call).length, 0);
}

NativeResult builder_insert(const NativeCall *call)
{
    uint32_t length = own_buffer(call).length;
    int32_t offset = int_arg(call, 0);
    return is_span(offset, 0, length)
               ? insert_arg(call, (uint32_t)offset, 1)
               : throwing(call, TYPE_STRING_INDEX, "offset %d, length %u", offset, length);
}

static NativeResult refuse_range(const NativeCall *call, int32_t begin, int32_t end)
{
    return throwing(call, TYPE_STRING_INDEX, "start %d, end %d, length %u", begin, end,
                    own_buffer(call).length);
}

NativeResult builder_replace(const NativeCall *call)
{
    int32_t length = (int32_t)own_buffer(call).length;
    int32_t begin = int_arg(call, 0);
    int32_t end = int_arg(call, 1) < length ? int_arg(call, 1) : length;
    const JavaString *text = string_arg(call, 2);
    if (!is_range(begin, end, (uint32_t)length))
        return refuse_range(call, begin, end);
    return text ? splice(call, (uint32_t)begin, (uint32_t)end, units_of(text))
                : throwing_null_pointer(call);
}

static void swap(Value *a, Value *b)
{
    Value kept = *a;
    *a = *b;
    *b = kept;
}

/* A surrogate pair keeps its order. */
NativeResult builder_reverse(const NativeCall *call)
{
    Buffer buffer = own_buffer(call);
    Value *items = buffer.items;
    for (uint32_t i = 0; i < buffer.length / 2; i++)
        swap(&items[i], &items[buffer.length - 1 - i]);
    for (uint32_t i = 1; i < buffer.length; i++) {
        if (is_low_surrogate((uint32_t)items[i - 1].bits) &&
            is_high_surrogate((uint32_t)items[i].bits)) {
            swap(&items[i - 1], &items[i]);
            i++;
        }
    }
    return giving_self(call);
}

NativeResult builder_char_at(const NativeCall *call)
{
    Buffer buffer = own_buffer(call);
    int32_t index = int_arg(call, 0);
    return is_span(index, 1, buffer.length)
               ? giving(buffer.items[index])
               : throwing(call, TYPE_STRING_INDEX, "index %d, length %u", index, buffer.length);
}

NativeResult builder_set_length(const NativeCall *call)
{
    Buffer buffer = own_buffer(call);
    int32_t length = int_arg(call, 0);
    if (length < 0)
        return throwing(call, TYPE_STRING_INDEX, "String index out of range: %d", length);
    if (!resize(call, &buffer, (uint32_t)length))
        return ending_run();
    for (uint32_t i = buffer.length; i < (uint32_t)length; i++)
        buffer.items[i] = int_value(0);
    return giving(it_value());
}

NativeResult builder_substring(const NativeCall *call)
{
    Buffer buffer = own_buffer(call);
    int32_t begin = int_arg(call, 0);
    int32_t end = int_arg(call, 1);
    if (!is_range(begin, end, buffer.length))
        return refuse_range(call, begin, end);
    return giving_part(call,
                       char_units(call->state, buffer.items + begin, (uint32_t)(end - begin)));
}
