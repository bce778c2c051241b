/* The native methods of Integer and Long, and Character.digit. */
#include "semantics/domains/java/characters.h"
#include "semantics/domains/java/native_call.h"

enum { MIN_RADIX = 2, MAX_RADIX = 36, DECIMAL = 10 };

/* False if it is no numeral, or lies outside [-most - 1, most]. */
static bool read_numeral(Units text, uint32_t radix, uint64_t most, int64_t *number)
{
    bool negative = text.length && text.units[0] == '-';
    uint32_t first = negative || (text.length && text.units[0] == '+');
    uint64_t magnitude = 0;
    for (uint32_t i = first; i < text.length; i++) {
        uint32_t digit = digit_value(text.units[i]);
        if (digit >= radix || magnitude > (most + negative - digit) / radix)
            return false;
        magnitude = magnitude * radix + digit;
    }
    *number = (int64_t)(negative ? 0 - magnitude : magnitude);
    return first < text.length;
}

static NativeResult refuse_numeral(const NativeCall *call, const JavaString *text, int32_t radix)
{
    Arena *arena = call->state->arena;
    Type class = library_class(call, "NumberFormatException");
    if (!text)
        return throwing(call, class, "Cannot parse null string");
    if (radix < MIN_RADIX)
        return throwing(call, class, "radix %d less than Character.MIN_RADIX", radix);
    if (radix > MAX_RADIX)
        return throwing(call, class, "radix %d greater than Character.MAX_RADIX", radix);
    return throwing(call, class, "For input string: \"%s\"%s", encoded(arena, units_of(text)),
                    radix == DECIMAL ? "" : arena_printf(arena, " under radix %d", radix));
}

static bool is_radix(int32_t radix)
{
    return radix >= MIN_RADIX && radix <= MAX_RADIX;
}

NativeResult character_digit(const NativeCall *call)
{
    uint32_t digit = digit_value((uint16_t)int_arg(call, 0));
    int32_t radix = int_arg(call, 1);
    return giving(int_value(is_radix(radix) && digit < (uint32_t)radix ? (int32_t)digit : -1));
}

static NativeResult parse(const NativeCall *call, uint64_t most)
{
    const JavaString *text = string_arg(call, 0);
    int32_t radix = optional_int_arg(call, 1, DECIMAL);
    int64_t number;
    return text && is_radix(radix) && read_numeral(units_of(text), (uint32_t)radix, most, &number)
               ? giving(int_value(number))
               : refuse_numeral(call, text, radix);
}

NativeResult integer_parse_int(const NativeCall *call)
{
    return parse(call, INT32_MAX);
}

NativeResult long_parse_long(const NativeCall *call)
{
    return parse(call, INT64_MAX);
}

static NativeResult spell(const NativeCall *call, bool negative)
{
    uint64_t bits = (uint64_t)call->args[0].bits;
    int32_t radix = is_radix(int_arg(call, 1)) ? int_arg(call, 1) : DECIMAL;
    Digits room;
    return giving_text(call,
                       number_units(&room, negative, negative ? 0 - bits : bits, (uint32_t)radix));
}

NativeResult long_to_string(const NativeCall *call)
{
    return spell(call, call->args[0].bits < 0);
}

NativeResult long_to_unsigned_string(const NativeCall *call)
{
    return spell(call, false);
}

NativeResult long_bit_count(const NativeCall *call)
{
    return giving(int_value(__builtin_popcountll((uint64_t)call->args[0].bits)));
}
