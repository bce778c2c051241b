/* The native methods of String that give a string. It is the receiver, or the literal "", just
 * where it is in OpenJDK 17, since programs can tell with ==. */
#include "semantics/domains/java/characters.h"
#include "semantics/domains/java/native_call.h"

/* For constructors. No one has seen the receiver yet. */
NativeResult string_become(const NativeCall *call)
{
    const JavaString *text = string_arg(call, 0);
    if (!text)
        return throwing_null_pointer(call);
    call->state->objects[call->self].string = text;
    return giving(it_value());
}

NativeResult string_concat(const NativeCall *call)
{
    const JavaString *other = string_arg(call, 0);
    if (!other)
        return throwing_null_pointer(call);
    if (other->length == 0)
        return giving_self(call);
    return giving_object(joined_string(call->state, own_units(call), units_of(other), call->at));
}

static NativeResult giving_range(const NativeCall *call, int64_t begin, int64_t end)
{
    Units text = own_units(call);
    return end - begin == text.length ? giving_self(call)
                                      : giving_part(call, units_between(text, begin, end));
}

NativeResult string_substring(const NativeCall *call)
{
    uint32_t length = own_units(call).length;
    int32_t begin = int_arg(call, 0);
    int32_t end = optional_int_arg(call, 1, length);
    return is_range(begin, end, length) ? giving_range(call, begin, end)
                                        : throwing_bad_range(call, begin, end, length);
}

static NativeResult without_margins(const NativeCall *call, bool (*is_margin)(uint16_t unit))
{
    Units text = own_units(call);
    uint32_t begin = 0;
    uint32_t end = text.length;
    while (begin < end && is_margin(text.units[begin]))
        begin++;
    while (begin < end && is_margin(text.units[end - 1]))
        end--;
    return giving_range(call, begin, end);
}

static bool is_space_or_control(uint16_t unit)
{
    return unit <= ' ';
}

NativeResult string_trim(const NativeCall *call)
{
    return without_margins(call, is_space_or_control);
}

NativeResult string_strip(const NativeCall *call)
{
    Units text = own_units(call);
    return text.length ? without_margins(call, is_whitespace) : giving_part(call, text);
}

/* Returns the length of the result, which it also writes unless `into` is NULL. */
static uint64_t substitute(Units text, Units target, Units replacement, uint16_t *into, bool *found)
{
    uint64_t length = 0;
    for (uint32_t at = 0; at <= text.length;) {
        bool matches = at + target.length <= text.length &&
                       same_units(units_between(text, at, at + target.length), target);
        if (matches) {
            if (into)
                put_units(into + length, replacement);
            length += replacement.length;
            *found = true;
        }
        if (matches && target.length) {
            at += target.length;
            continue;
        }
        if (at < text.length && into)
            into[length] = text.units[at];
        length += at++ < text.length;
    }
    return length;
}

static NativeResult replace(const NativeCall *call, Units target, Units replacement)
{
    Units text = own_units(call);
    bool found = false;
    uint64_t length = substitute(text, target, replacement, NULL, &found);
    if (!found || (target.length == 1 && same_units(target, replacement)))
        return giving_self(call);
    if (length == 0)
        return giving_part(call, units_between(text, 0, 0));
    if (!is_within_size(call->state, length))
        return ending_run();
    uint16_t *units = NULL;
    Ref ref = blank_string(call->state, (uint32_t)length, &units, call->at);
    if (ref)
        substitute(text, target, replacement, units, &found);
    return giving_object(ref);
}

NativeResult string_replace(const NativeCall *call)
{
    uint16_t target = (uint16_t)int_arg(call, 0);
    uint16_t replacement = (uint16_t)int_arg(call, 1);
    return replace(call, (Units){&target, 1}, (Units){&replacement, 1});
}

NativeResult string_replace_text(const NativeCall *call)
{
    const JavaString *target = string_arg(call, 0);
    const JavaString *replacement = string_arg(call, 1);
    return target && replacement ? replace(call, units_of(target), units_of(replacement))
                                 : throwing_null_pointer(call);
}

NativeResult string_repeat(const NativeCall *call)
{
    Units text = own_units(call);
    int32_t count = int_arg(call, 0);
    if (count < 0)
        return throwing(call, library_class(call, "IllegalArgumentException"),
                        "count is negative: %d", count);
    if (count == 1)
        return giving_self(call);
    uint64_t length = text.length * (uint64_t)count;
    if (length == 0)
        return giving_part(call, units_between(text, 0, 0));
    if (!is_within_size(call->state, length))
        return ending_run();
    uint16_t *units = NULL;
    Ref ref = blank_string(call->state, (uint32_t)length, &units, call->at);
    for (int32_t i = 0; ref && i < count; i++)
        units = put_units(units, text);
    return giving_object(ref);
}

NativeResult string_intern(const NativeCall *call)
{
    return giving_object(pooled_string(call->state, own_units(call), call->self, call->at));
}

static NativeResult value_of_span(const NativeCall *call)
{
    const Array *chars = array_at(call->state, value_ref(call->args[0]));
    if (!chars)
        return throwing_null_pointer(call);
    int32_t offset = optional_int_arg(call, 1, 0);
    int32_t count = optional_int_arg(call, 2, chars->length);
    if (!is_span(offset, count, chars->length))
        return throwing_bad_span(call, offset, count, chars->length);
    return giving_text(call, char_units(call->state, chars->items + offset, (uint32_t)count));
}

NativeResult string_value_of(const NativeCall *call)
{
    Type type = method_param(call->method, 0).type;
    if (!is_primitive(type))
        return value_of_span(call);
    Digits room;
    Units text = converted(call->state, &room, call->args[0], type);
    return type == TYPE_BOOL ? giving_object(pooled_string(call->state, text, NO_REF, call->at))
                             : giving_text(call, text);
}
