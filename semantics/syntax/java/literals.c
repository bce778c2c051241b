/* Numbers, characters and strings: JLS 3.10. */
#include "semantics/syntax/java/characters.h"

static bool is_one_of(char byte, const char *set)
{
    return byte && strchr(set, byte);
}

static uint32_t take_radix_prefix(JavaLexer *lexer)
{
    const char *start = lexer->next;
    if (start[0] != '0')
        return 10;
    if (!is_one_of(start[1], "xXbB"))
        return digit_value(start[1]) < 10 || start[1] == '_' ? 8 : 10;
    lexer->next += 2;
    return is_one_of(start[1], "xX") ? 16 : 2;
}

/* Says whether the value has at most 64 bits, and its digits are all of the radix. */
static bool read_digits(const char *digit, const char *end, uint32_t radix, uint64_t *value)
{
    for (*value = 0; digit < end; digit++)
        if (*digit != '_' &&
            (digit_value(*digit) >= radix || __builtin_mul_overflow(*value, radix, value) ||
             __builtin_add_overflow(*value, digit_value(*digit), value)))
            return false;
    return true;
}

static uint64_t largest_for(const JavaToken *number)
{
    if (number->is_decimal)
        return UINT64_C(1) << (number->is_long ? 63 : 31);
    return number->is_long ? UINT64_MAX : UINT32_MAX;
}

JavaTokenKind lex_java_number(JavaLexer *lexer, JavaToken *token)
{
    const char *start = lexer->next;
    uint32_t radix = take_radix_prefix(lexer);
    const char *digits = lexer->next;
    const char *end = digits;
    while (digit_value(*end) < (radix == 16 ? 16 : 10) || *end == '_')
        end++;
    if (radix != 2 && is_one_of(*end, radix == 16 ? ".pP" : ".eEfFdD"))
        return lexical_error(lexer, start, &unsupported_rule, "unsupported: floating point");
    if (end == digits)
        return lexical_error(lexer, start, &java_syntax_rule, "this number has no digits");
    if (*digits == '_' || end[-1] == '_')
        return lexical_error(lexer, start, &java_syntax_rule,
                             "illegal underscore: it may stand only between digits");
    token->is_long = is_one_of(*end, "lL");
    token->is_decimal = radix == 10;
    lexer->next = end + token->is_long;
    if (read_digits(digits, end, radix, &token->number) && token->number <= largest_for(token))
        return J_NUMBER;
    bool bad_digit = radix < 10 && digits + strspn(digits, radix == 2 ? "01_" : "01234567_") < end;
    return lexical_error(lexer, start, &java_syntax_rule,
                         !bad_digit   ? "integer number too large"
                         : radix == 2 ? "a binary number has only the digits 0 and 1"
                                      : "a number that begins with 0 is octal, and has no 8 or 9");
}

/* One character or escape sequence; false after an error. */
static bool take_quoted(JavaLexer *lexer, uint32_t *point)
{
    static const char letters[] = "btnfrs\"'\\";
    static const char meanings[] = "\b\t\n\f\r \"'\\";
    const char *start = lexer->next;
    *point = take_code_point(&lexer->next);
    if (*point != '\\')
        return true;
    if (is_one_of(start[1], letters)) {
        *point = (uint8_t)meanings[strchr(letters, *lexer->next++) - letters];
        return true;
    }
    if (digit_value(start[1]) >= 8) {
        lexical_error(lexer, start, &java_syntax_rule, "illegal escape character");
        return false;
    }
    const char *limit = lexer->next + (start[1] <= '3' ? 3 : 2);
    for (*point = 0; lexer->next < limit && digit_value(*lexer->next) < 8; lexer->next++)
        *point = *point * 8 + digit_value(*lexer->next);
    return true;
}

JavaTokenKind lex_java_character(JavaLexer *lexer, JavaToken *token)
{
    const char *start = lexer->next++;
    if (*lexer->next == '\'')
        return lexical_error(lexer, start, &java_syntax_rule, "empty character literal");
    if (ends_line(*lexer->next))
        return lexical_error(lexer, start, &java_syntax_rule, "unclosed character literal");
    uint32_t point;
    if (!take_quoted(lexer, &point))
        return J_ERROR;
    if (*lexer->next != '\'')
        return lexical_error(lexer, start, &java_syntax_rule, "unclosed character literal");
    if (point >= SUPPLEMENTARY_PLANES)
        return lexical_error(lexer, start, &java_syntax_rule, "this character needs two chars");
    lexer->next++;
    token->number = point;
    return J_CHARACTER;
}

static void add_utf16(JavaString *string, uint32_t point)
{
    if (point >= SUPPLEMENTARY_PLANES) {
        point -= SUPPLEMENTARY_PLANES;
        string->units[string->length++] = (uint16_t)(HIGH_SURROGATES + (point >> 10));
        point = LOW_SURROGATES + (point & 0x3FF);
    }
    string->units[string->length++] = (uint16_t)point;
}

JavaTokenKind lex_java_string(JavaLexer *lexer, JavaToken *token)
{
    const char *start = lexer->next++;
    if (start[1] == '"' && start[2] == '"')
        return lexical_error(lexer, start, &unsupported_rule, "unsupported: text block");
    const char *end = lexer->next;
    for (; *end != '"'; end += *end == '\\' && !ends_line(end[1]) ? 2 : 1)
        if (ends_line(*end))
            return lexical_error(lexer, start, &java_syntax_rule, "unclosed string literal");

    /* No character has more units than bytes. */
    JavaString *string =
        arena_alloc(lexer->arena, sizeof *string + (size_t)(end - start) * sizeof *string->units);
    string->length = 0;
    for (uint32_t point; lexer->next < end; add_utf16(string, point))
        if (!take_quoted(lexer, &point))
            return J_ERROR;
    lexer->next++;
    token->string = string;
    return J_STRING;
}
