/* The native methods of String that make no string. */
#include "semantics/domains/java/native_call.h"

NativeResult string_length(const NativeCall *call)
{
    return giving(int_value(own_units(call).length));
}

NativeResult string_is_empty(const NativeCall *call)
{
    return giving(bool_value(own_units(call).length == 0));
}

/* The JDK's wording depends on how it stores the string. */
NativeResult string_char_at(const NativeCall *call)
{
    Units text = own_units(call);
    int32_t index = int_arg(call, 0);
    if (index >= 0 && (uint32_t)index < text.length)
        return giving(int_value(text.units[index]));
    return is_latin1(text)
               ? throwing(call, TYPE_STRING_INDEX, "String index out of range: %d", index)
               : throwing(call, TYPE_STRING_INDEX, "index %d, length %u", index, text.length);
}

NativeResult string_equals(const NativeCall *call)
{
    const JavaString *other = string_arg(call, 0);
    return giving(bool_value(other && same_units(own_units(call), units_of(other))));
}

NativeResult string_hash_code(const NativeCall *call)
{
    return giving(int_value((int32_t)units_hash(own_units(call))));
}

NativeResult string_compare_to(const NativeCall *call)
{
    Units text = own_units(call);
    const JavaString *other = string_arg(call, 0);
    if (!other)
        return throwing_null_pointer(call);
    for (uint32_t i = 0; i < text.length && i < other->length; i++)
        if (text.units[i] != other->units[i])
            return giving(int_value(text.units[i] - other->units[i]));
    return giving(int_value((int64_t)text.length - other->length));
}

static bool occurs_at(Units text, Units part, int64_t offset)
{
    return offset >= 0 && offset + part.length <= text.length &&
           same_units(units_between(text, offset, offset + part.length), part);
}

/* Looks for the first argument, a string or a code point, from `from` on in steps of `step`. */
static NativeResult search(const NativeCall *call, int64_t from, int step)
{
    Units text = own_units(call);
    uint16_t pair[2];
    Units part = {pair, 0};
    if (call->args[0].kind == VALUE_NULL)
        return throwing_null_pointer(call);
    if (call->args[0].kind == VALUE_REF)
        part = units_of(string_arg(call, 0));
    else if (int_arg(call, 0) >= 0 && int_arg(call, 0) <= 0x10ffff)
        part.length = (uint32_t)(put_code_point(pair, int_arg(call, 0)) - pair);
    else
        return giving(int_value(-1));
    for (int64_t at = from < text.length ? from : text.length; at >= 0 && at <= text.length;
         at += step)
        if (occurs_at(text, part, at))
            return giving(int_value(at));
    return giving(int_value(-1));
}

NativeResult string_index_of(const NativeCall *call)
{
    int32_t from = optional_int_arg(call, 1, 0);
    return search(call, from < 0 ? 0 : from, 1);
}

NativeResult string_last_index_of(const NativeCall *call)
{
    return search(call, optional_int_arg(call, 1, INT32_MAX), -1);
}

NativeResult string_starts_with(const NativeCall *call)
{
    const JavaString *prefix = string_arg(call, 0);
    int32_t offset = optional_int_arg(call, 1, 0);
    if (offset >= 0 && !prefix)
        return throwing_null_pointer(call);
    return giving(bool_value(prefix && occurs_at(own_units(call), units_of(prefix), offset)));
}

NativeResult string_ends_with(const NativeCall *call)
{
    Units text = own_units(call);
    const JavaString *suffix = string_arg(call, 0);
    if (!suffix)
        return throwing_null_pointer(call);
    return giving(
        bool_value(occurs_at(text, units_of(suffix), (int64_t)text.length - suffix->length)));
}

static void copy_chars(const NativeCall *call, Units text, Ref into, int32_t offset)
{
    for (uint32_t i = 0; i < text.length; i++)
        array_write(call->state, into, offset + (int64_t)i, int_value(text.units[i]), call->at);
}

NativeResult string_get_chars(const NativeCall *call)
{
    Units text = own_units(call);
    int32_t begin = int_arg(call, 0);
    int32_t end = int_arg(call, 1);
    const Array *into = array_at(call->state, value_ref(call->args[2]));
    int32_t offset = int_arg(call, 3);
    if (!is_range(begin, end, text.length))
        return throwing_bad_range(call, begin, end, text.length);
    if (!into)
        return throwing_null_pointer(call);
    if (!is_span(offset, end - begin, into->length))
        return throwing_bad_span(call, offset, end - begin, into->length);
    copy_chars(call, units_between(text, begin, end), value_ref(call->args[2]), offset);
    return giving(it_value());
}

NativeResult string_to_char_array(const NativeCall *call)
{
    Units text = own_units(call);
    Ref ref = new_array(call->state, call->method->result, &(int64_t){text.length}, 1, call->at);
    for (uint32_t i = 0; ref && i < text.length; i++)
        call->state->objects[ref].array->items[i] = int_value(text.units[i]);
    return giving_object(ref);
}
