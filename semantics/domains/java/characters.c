/* The native methods of Character, and those of String that change or ignore case. */
#include "semantics/domains/java/characters.h"

#include <utf8proc.h>

#include "semantics/domains/java/native_call.h"

enum {
    SHARP_S = 0xdf,
    DOTTED_CAPITAL_I = 0x130,
    DOT_ABOVE = 0x307,
    CAPITAL_SIGMA = 0x3a3,
    FINAL_SIGMA = 0x3c2,
    MAX_MAPPED_UNITS = 3, /* for each unit of a string whose case changes */
};

/* Java 17 has Unicode 13. These letters came later. */
static bool is_too_new(int32_t code_point)
{
    static const CharacterRange later[] = {
        {0x870, 0x887},   {0x889, 0x88e},   {0x8b5, 0x8b5},    {0x8c8, 0x8c9},   {0xc5d, 0xc5d},
        {0xcdd, 0xcdd},   {0x170d, 0x170d}, {0x171f, 0x171f},  {0x1b4c, 0x1b4c}, {0x2c2f, 0x2c2f},
        {0x2c5f, 0x2c5f}, {0x9ffd, 0x9fff}, {0xa7c0, 0xa7c1},  {0xa7d0, 0xa7d1}, {0xa7d3, 0xa7d3},
        {0xa7d5, 0xa7d9}, {0xa7f2, 0xa7f4}, {0x10570, 0x105bc}};
    return is_among(later, COUNT_OF(later), code_point);
}

static utf8proc_category_t category(int32_t code_point)
{
    return is_too_new(code_point) ? UTF8PROC_CATEGORY_CN : utf8proc_category(code_point);
}

static bool is_upper(int32_t code_point)
{
    static const CharacterRange others[] = {{0x2160, 0x216f}, {0x24b6, 0x24cf}};
    return category(code_point) == UTF8PROC_CATEGORY_LU ||
           is_among(others, COUNT_OF(others), code_point);
}

static bool is_lower(int32_t code_point)
{
    static const CharacterRange others[] = {
        {0xaa, 0xaa},     {0xba, 0xba},     {0x2b0, 0x2b8},   {0x2c0, 0x2c1},   {0x2e0, 0x2e4},
        {0x345, 0x345},   {0x37a, 0x37a},   {0x1d2c, 0x1d6a}, {0x1d78, 0x1d78}, {0x1d9b, 0x1dbf},
        {0x2071, 0x2071}, {0x207f, 0x207f}, {0x2090, 0x209c}, {0x2170, 0x217f}, {0x24d0, 0x24e9},
        {0x2c7c, 0x2c7d}, {0xa69c, 0xa69d}, {0xa770, 0xa770}, {0xa7f8, 0xa7f9}, {0xab5c, 0xab5f}};
    return category(code_point) == UTF8PROC_CATEGORY_LL ||
           is_among(others, COUNT_OF(others), code_point);
}

static int32_t upper(int32_t code_point)
{
    return code_point == SHARP_S || is_too_new(code_point) ? code_point
                                                           : utf8proc_toupper(code_point);
}

static int32_t lower(int32_t code_point)
{
    return is_too_new(code_point) ? code_point : utf8proc_tolower(code_point);
}

/* Each script's decimal digits are ten in a row, and no two such rows of this plane touch. */
uint32_t digit_value(uint16_t unit)
{
    enum { FULLWIDTH_OFFSET = 0xfee0 };
    uint32_t letter = (unit > FULLWIDTH_OFFSET ? unit - (uint32_t)FULLWIDTH_OFFSET : unit) | 0x20;
    if (letter >= 'a' && letter <= 'z')
        return letter - 'a' + 10;
    uint32_t digits = 0;
    while (category(unit - (int32_t)digits) == UTF8PROC_CATEGORY_ND)
        digits++;
    return digits ? digits - 1 : UINT32_MAX;
}

static uint16_t char_arg(const NativeCall *call)
{
    return (uint16_t)int_arg(call, 0);
}

NativeResult character_is_digit(const NativeCall *call)
{
    return giving(bool_value(category(char_arg(call)) == UTF8PROC_CATEGORY_ND));
}

NativeResult character_get_numeric_value(const NativeCall *call)
{
    uint32_t digit = digit_value(char_arg(call));
    return giving(
        int_value(digit == UINT32_MAX ? other_numeric_value(char_arg(call)) : (int32_t)digit));
}

static bool is_letter(uint16_t unit)
{
    utf8proc_category_t sort = category(unit);
    return sort >= UTF8PROC_CATEGORY_LU && sort <= UTF8PROC_CATEGORY_LO;
}

NativeResult character_is_letter(const NativeCall *call)
{
    return giving(bool_value(is_letter(char_arg(call))));
}

NativeResult character_is_alphabetic(const NativeCall *call)
{
    uint16_t unit = char_arg(call);
    return giving(bool_value(is_letter(unit) || category(unit) == UTF8PROC_CATEGORY_NL ||
                             is_other_alphabetic(unit)));
}

NativeResult character_is_upper_case(const NativeCall *call)
{
    return giving(bool_value(is_upper(char_arg(call))));
}

NativeResult character_is_lower_case(const NativeCall *call)
{
    return giving(bool_value(is_lower(char_arg(call))));
}

bool is_whitespace(uint16_t unit)
{
    static const CharacterRange spaces[] = {{0x9, 0xd},       {0x1c, 0x20},     {0x1680, 0x1680},
                                            {0x2000, 0x2006}, {0x2008, 0x200a}, {0x2028, 0x2029},
                                            {0x205f, 0x205f}, {0x3000, 0x3000}};
    return is_among(spaces, COUNT_OF(spaces), unit);
}

NativeResult character_is_whitespace(const NativeCall *call)
{
    return giving(bool_value(is_whitespace(char_arg(call))));
}

NativeResult character_to_upper_case(const NativeCall *call)
{
    return giving(int_value(upper(char_arg(call))));
}

NativeResult character_to_lower_case(const NativeCall *call)
{
    return giving(int_value(lower(char_arg(call))));
}

static int32_t code_point_around(Units text, uint32_t at)
{
    at -= at && is_low_surrogate(text.units[at]) && is_high_surrogate(text.units[at - 1]);
    return next_code_point(text, &at);
}

static int32_t case_difference(int32_t a, int32_t b)
{
    return lower(upper(a)) - lower(upper(b));
}

static int64_t compare_ignoring_case(Units a, Units b)
{
    bool by_units = is_latin1(a) || is_latin1(b);
    for (uint32_t i = 0; i < a.length && i < b.length; i++) {
        int32_t difference = case_difference(a.units[i], b.units[i]);
        if (difference && !by_units)
            difference = case_difference(code_point_around(a, i), code_point_around(b, i));
        if (difference)
            return difference;
    }
    return (int64_t)a.length - b.length;
}

NativeResult string_equals_ignore_case(const NativeCall *call)
{
    const JavaString *other = string_arg(call, 0);
    return giving(bool_value(other && !compare_ignoring_case(own_units(call), units_of(other))));
}

NativeResult string_compare_to_ignore_case(const NativeCall *call)
{
    const JavaString *other = string_arg(call, 0);
    return other ? giving(int_value(compare_ignoring_case(own_units(call), units_of(other))))
                 : throwing_null_pointer(call);
}

/* Writes what becomes of the character from `begin` to `end`, and returns the end of that. */
typedef uint16_t *CaseMapping(uint16_t *into, Units text, uint32_t begin, uint32_t end);

/* A small letter that folds to several, such as the sharp s, has those as its capitals. */
static uint16_t *put_upper(uint16_t *into, Units text, uint32_t begin, uint32_t end UNUSED)
{
    int32_t code_point = next_code_point(text, &begin);
    int32_t folded[MAX_MAPPED_UNITS];
    utf8proc_ssize_t count = is_upper(code_point)
                                 ? 1
                                 : utf8proc_decompose_char(code_point, folded, MAX_MAPPED_UNITS,
                                                           UTF8PROC_CASEFOLD, NULL);
    if (count < 2 || count > MAX_MAPPED_UNITS)
        return put_code_point(into, upper(code_point));
    for (utf8proc_ssize_t i = 0; i < count; i++)
        into = put_code_point(into, upper(folded[i]));
    return into;
}

/* Whether the word has a letter with case, from `at` on in steps of `step`. */
static bool word_has_case(Units text, int64_t at, int step)
{
    for (; at >= 0 && at < text.length; at += step) {
        uint16_t unit = text.units[at];
        utf8proc_category_t sort = category(unit);
        if (is_upper(unit) || is_lower(unit) || sort == UTF8PROC_CATEGORY_LT)
            return true;
        bool is_in_word = sort >= UTF8PROC_CATEGORY_LM && sort <= UTF8PROC_CATEGORY_NO;
        if (!is_in_word && !(unit && unit < 0x80 && strchr("'\"-._", unit)))
            return false;
    }
    return false;
}

static uint16_t *put_lower(uint16_t *into, Units text, uint32_t begin, uint32_t end)
{
    int32_t code_point = next_code_point(text, &(uint32_t){begin});
    if (code_point == CAPITAL_SIGMA && word_has_case(text, (int64_t)begin - 1, -1) &&
        !word_has_case(text, end, 1))
        return put_code_point(into, FINAL_SIGMA);
    into = put_code_point(into, lower(code_point));
    return code_point == DOTTED_CAPITAL_I ? put_code_point(into, DOT_ABOVE) : into;
}

/* The receiver, if nothing changes and nothing puts the JDK on its slow path. */
static NativeResult change_case(const NativeCall *call, CaseMapping *put)
{
    Units text = own_units(call);
    size_t bytes = sizeof(uint16_t) * MAX_MAPPED_UNITS * text.length;
    if (!spend_cells(call->state, bytes / sizeof(Value)))
        return ending_run();
    uint16_t *units = arena_alloc(call->state->arena, bytes);
    uint16_t *into = units;
    bool is_plain = true;
    for (uint32_t begin = 0, end = 0; begin < text.length; begin = end) {
        uint16_t unit = text.units[begin];
        is_plain = is_plain && unit != DOTTED_CAPITAL_I && !is_high_surrogate(unit) &&
                   !is_low_surrogate(unit);
        next_code_point(text, &end);
        into = put(into, text, begin, end);
    }
    Units changed = {units, (uint32_t)(into - units)};
    return is_plain && same_units(changed, text) ? giving_self(call) : giving_text(call, changed);
}

NativeResult string_to_upper_case(const NativeCall *call)
{
    return change_case(call, put_upper);
}

NativeResult string_to_lower_case(const NativeCall *call)
{
    return change_case(call, put_lower);
}
