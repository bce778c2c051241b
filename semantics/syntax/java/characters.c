#include "semantics/syntax/java/characters.h"

#include <utf8proc.h>

/* Reads \uXXXX, with any number of u's. Returns what follows, or NULL. */
static const char *read_escape(const char *from, uint32_t *unit)
{
    if (from[0] != '\\' || from[1] != 'u')
        return NULL;
    const char *digits = from + 1 + strspn(from + 1, "u");
    *unit = 0;
    for (int i = 0; i < 4; i++) {
        if (digit_value(digits[i]) == 16)
            return NULL;
        *unit = *unit * 16 + digit_value(digits[i]);
    }
    return digits + 4;
}

/* One escape, or two that make a surrogate pair. */
static const char *read_escaped_point(const char *from, uint32_t *point)
{
    const char *rest = read_escape(from, point);
    if (!rest || (*point & 0xFC00) != HIGH_SURROGATES)
        return rest;
    uint32_t low = 0;
    const char *after_pair = read_escape(rest, &low);
    if (!after_pair || (low & 0xFC00) != LOW_SURROGATES)
        return rest;
    *point = SUPPLEMENTARY_PLANES + ((*point & 0x3FF) << 10) + (low & 0x3FF);
    return after_pair;
}

static size_t encode(uint32_t point, char *out)
{
    static const uint8_t first_bits[] = {0, 0, 0xC0, 0xE0, 0xF0};
    size_t length = point >= SUPPLEMENTARY_PLANES ? 4 : point >= 0x800 ? 3 : 2;
    if (point > 0 && point < 0x80)
        length = 1;
    for (size_t i = length - 1; i > 0; i--, point >>= 6)
        out[i] = (char)(0x80 | (point & 0x3F));
    out[0] = (char)(first_bits[length] | point);
    return length;
}

/* JLS 3.3: the second backslash of a pair starts no escape, unless the first was an escape. */
void replace_unicode_escapes(JavaLexer *lexer, const char *source)
{
    lexer->text = source;
    if (!strstr(source, "\\u"))
        return;
    size_t room = strlen(source) + 1;
    char *text = NEW_ARRAY(lexer->arena, char, room);
    Place *places = NEW_ARRAY(lexer->arena, Place, room);
    size_t length = 0;
    bool after_backslash = false;
    bool after_escape = false;
    for (const char *from = source; *from;) {
        size_t first = length;
        Place at = (Place)(from - source);
        after_escape = from[0] == '\\' && from[1] == 'u' && (!after_backslash || after_escape);
        if (after_escape) {
            uint32_t point = 0;
            from = read_escaped_point(from, &point);
            if (!from) {
                lexical_error(lexer, source + at, &java_syntax_rule,
                              "illegal Unicode escape: four hexadecimal digits must follow \\u");
                return;
            }
            length += encode(point, text + length);
        } else {
            text[length++] = *from++;
        }
        after_backslash = text[first] == '\\' && !after_backslash;
        while (first < length)
            places[first++] = at;
    }
    text[length] = '\0';
    places[length] = (Place)(room - 1);
    lexer->text = text;
    lexer->places = places;
}

uint32_t take_code_point(const char **next)
{
    const uint8_t *byte = (const uint8_t *)*next;
    uint32_t point = *byte++;
    if (point >= 0xC0) {
        uint32_t more = point >= 0xF0 ? 3 : point >= 0xE0 ? 2 : 1;
        for (point &= 0x3FU >> more; more > 0 && (*byte & 0xC0) == 0x80; more--)
            point = point << 6 | (*byte++ & 0x3FU);
    }
    *next = (const char *)byte;
    return point;
}

static utf8proc_category_t category_of(uint32_t point)
{
    return utf8proc_category((utf8proc_int32_t)point);
}

bool can_start_java_name(uint32_t point)
{
    utf8proc_category_t category = category_of(point);
    return (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO) ||
           category == UTF8PROC_CATEGORY_NL || category == UTF8PROC_CATEGORY_SC ||
           category == UTF8PROC_CATEGORY_PC;
}

bool can_continue_java_name(uint32_t point)
{
    utf8proc_category_t category = category_of(point);
    return can_start_java_name(point) || category == UTF8PROC_CATEGORY_ND ||
           category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_MC;
}

bool is_ignored_in_java_name(uint32_t point)
{
    return point <= 0x08 || (point >= 0x0E && point <= 0x1B) || (point >= 0x7F && point <= 0x9F) ||
           category_of(point) == UTF8PROC_CATEGORY_CF;
}
