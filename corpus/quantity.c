#include "corpus/quantity.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>

#include "semantics/support/compiler.h"

/* digits × 10^exponent, kept exact */
typedef struct {
    uint64_t digits;
    int exponent;
} Decimal;

static bool is_digit(char c)
{
    return isdigit((unsigned char)c);
}

/* A comma separates only thousands, so that 1,5 is refused and not read as 15. */
static bool is_separator(const char *at)
{
    return (*at == '_' && is_digit(at[1])) || (*at == ',' && strspn(at + 1, "0123456789") == 3);
}

static bool read_decimal(const char **text, Decimal *number)
{
    const char *at = *text;
    *number = (Decimal){0, 0};
    if (!is_digit(*at))
        return false;
    for (bool fraction = false;; at++) {
        if (*at == '.' && !fraction && is_digit(at[1])) {
            fraction = true;
        } else if (is_digit(*at)) {
            if (__builtin_mul_overflow(number->digits, 10U, &number->digits) ||
                __builtin_add_overflow(number->digits, (unsigned)(*at - '0'), &number->digits))
                return false;
            number->exponent -= fraction;
        } else if (fraction || !is_separator(at)) {
            break;
        }
    }
    if ((*at == 'e' || *at == 'E') && is_digit(at[1 + (at[1] == '+')])) {
        char *end;
        long power = strtol(at + 1, &end, 10);
        number->exponent += power > 99 ? 99 : (int)power;
        at = end;
    }
    *text = at;
    return true;
}

static bool scale_exactly(Decimal number, uint64_t unit, uint64_t *result)
{
    if (__builtin_mul_overflow(number.digits, unit, result))
        return false;
    for (; number.exponent > 0; number.exponent--)
        if (__builtin_mul_overflow(*result, 10U, result))
            return false;
    for (; number.exponent < 0; number.exponent++, *result /= 10)
        if (*result % 10)
            return false;
    return true;
}

bool read_count(const char *text, uint64_t *count)
{
    if (text[0] == '0' && text[1] == 'x' && isxdigit((unsigned char)text[2])) {
        char *end;
        errno = 0;
        *count = strtoull(text, &end, 16);
        return !errno && !*end;
    }
    Decimal number;
    if (!read_decimal(&text, &number))
        return false;
    uint64_t unit = *text == 'k' || *text == 'K' ? 1000 : *text == 'M' ? 1000000 : 1;
    return !text[unit > 1] && scale_exactly(number, unit, count);
}

static uint64_t milliseconds_in(const char *unit, size_t length)
{
    static const struct {
        const char *spellings[5];
        uint64_t milliseconds;
    } units[] = {
        {{"ms"}, 1},
        {{"s", "sec", "secs", "second", "seconds"}, 1000},
        {{"m", "min", "mins", "minute", "minutes"}, 60000},
        {{"h", "hr", "hrs", "hour", "hours"}, 3600000},
        {{"d", "day", "days"}, 86400000},
    };
    for (size_t i = 0; i < COUNT_OF(units); i++)
        for (size_t j = 0; j < COUNT_OF(units[i].spellings) && units[i].spellings[j]; j++)
            if (strlen(units[i].spellings[j]) == length &&
                strncmp(unit, units[i].spellings[j], length) == 0)
                return units[i].milliseconds;
    return 0;
}

bool read_duration(const char *text, uint64_t *milliseconds)
{
    *milliseconds = 0;
    for (bool first = true; first || *text; first = false) {
        Decimal number;
        if (!read_decimal(&text, &number))
            return false;
        text += strspn(text, " ");
        size_t length = strspn(text, "abcdefghijklmnopqrstuvwxyz");
        uint64_t unit = first && !*text ? 1000 : milliseconds_in(text, length);
        uint64_t part;
        if (!unit || !scale_exactly(number, unit, &part) ||
            __builtin_add_overflow(*milliseconds, part, milliseconds))
            return false;
        text += length;
        text += strspn(text, " ");
    }
    return true;
}
