/* What the parts of the Java lexer share. */
#ifndef SEMANTICS_SYNTAX_JAVA_CHARACTERS_H
#define SEMANTICS_SYNTAX_JAVA_CHARACTERS_H

#include "semantics/syntax/java/lexer.h"

enum { HIGH_SURROGATES = 0xD800, LOW_SURROGATES = 0xDC00, SUPPLEMENTARY_PLANES = 0x10000 };

/* Sets `text` and `places`, or else `error`. The text is UTF-8, but that an escape may give half a
 * surrogate pair, and that NUL takes two bytes. */
void replace_unicode_escapes(JavaLexer *lexer, const char *source);

/* Reads one character of such text. */
uint32_t take_code_point(const char **next);

bool can_start_java_name(uint32_t point);
bool can_continue_java_name(uint32_t point);

/* Such a character may stand inside a name, and is no part of it. */
bool is_ignored_in_java_name(uint32_t point);

/* Each starts at the literal's first character, fills in `token` and returns its kind. */
JavaTokenKind lex_java_number(JavaLexer *lexer, JavaToken *token);
JavaTokenKind lex_java_character(JavaLexer *lexer, JavaToken *token);
JavaTokenKind lex_java_string(JavaLexer *lexer, JavaToken *token);

static inline Place place_in_source(const JavaLexer *lexer, const char *in_text)
{
    Place offset = (Place)(in_text - lexer->text);
    return lexer->origin + (lexer->places ? lexer->places[offset] : offset);
}

static inline JavaTokenKind lexical_error(JavaLexer *lexer, const char *in_text,
                                          const RuleInfo *rule, const char *message)
{
    lexer->error = (Diagnostic){place_in_source(lexer, in_text), rule, message};
    return J_ERROR;
}

static inline bool ends_line(char byte)
{
    return byte == '\n' || byte == '\r' || byte == '\0';
}

/* 16 for a byte that is no digit in any radix. */
static inline uint32_t digit_value(char byte)
{
    uint32_t lower = (uint8_t)byte | 0x20U;
    if (byte >= '0' && byte <= '9')
        return (uint32_t)(byte - '0');
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : 16;
}

#endif
