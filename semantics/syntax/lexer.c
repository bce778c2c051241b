#include "semantics/syntax/lexer.h"

#include <inttypes.h>
#include <utf8proc.h>

#include "semantics/support/limits.h"
#include "semantics/syntax/word_hints.h"

const RuleInfo syntax_rule = {"Syntax", NULL};
static const RuleInfo literal_rule = {"Literal", "an integer is at most 2^53 - 1"};

typedef struct {
    char usual[12], other[5];
    uint8_t usual_length, other_length;
} Spelling;

#define AS_SPELLING(kind, usual, other) \
    [kind] = {usual, other, sizeof(usual) - 1, sizeof(other) - 1},
static const Spelling spellings[TOKEN_KIND_COUNT] = {KEYWORDS(AS_SPELLING) SYMBOLS(AS_SPELLING)};

const char *token_spelling(TokenKind kind)
{
    return spellings[kind].usual;
}

static Token fail(Lexer *lexer, Place at, const RuleInfo *rule, const char *message)
{
    lexer->error = (Diagnostic){at, rule, message};
    return (Token){.kind = TOKEN_ERROR, .at = at, .end = at};
}

typedef struct {
    int32_t point;
    uint32_t length;
} Character;

static inline Character character_at(const char *text)
{
    if ((uint8_t)*text < 0x80)
        return (Character){*text, 1};
    int32_t point;
    utf8proc_ssize_t length = utf8proc_iterate((const uint8_t *)text, -1, &point);
    return length > 0 ? (Character){point, (uint32_t)length} : (Character){0xFFFD, 1};
}

static bool in_categories(int32_t point, utf8proc_category_t first, utf8proc_category_t last)
{
    utf8proc_category_t category = utf8proc_category(point);
    return category >= first && category <= last;
}

/* Beyond ASCII: no-break and other spaces, and the invisible marks that pasting leaves. */
static inline bool is_space(int32_t point)
{
    if (point < 0x80)
        return point == ' ' || (point >= '\t' && point <= '\r');
    return point == 0x85 || point == 0xFEFF || point == 0x2060 ||
           (point >= 0x200B && point <= 0x200F) ||
           in_categories(point, UTF8PROC_CATEGORY_ZS, UTF8PROC_CATEGORY_ZP);
}

static inline bool is_digit(int32_t point)
{
    return point >= '0' && point <= '9';
}

static inline bool starts_name(int32_t point)
{
    if (point < 0x80)
        return point == '_' || ((point | 0x20) >= 'a' && (point | 0x20) <= 'z');
    return in_categories(point, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_LO);
}

/* Many scripts cannot be written without their combining marks. */
static inline bool continues_name(int32_t point)
{
    return starts_name(point) || is_digit(point) ||
           (point >= 0x80 && in_categories(point, UTF8PROC_CATEGORY_MN, UTF8PROC_CATEGORY_NL));
}

/* False at a comment that never closes. */
static bool skip_blanks(Lexer *lexer)
{
    for (;;) {
        while (lexer->source[lexer->at] == ' ')
            lexer->at++;
        const char *text = lexer->source + lexer->at;
        Character next = character_at(text);
        if (is_space(next.point)) {
            lexer->at += next.length;
        } else if (text[0] == '/' && text[1] == '/') {
            lexer->at += (Place)strcspn(text, "\n");
        } else if (text[0] == '/' && text[1] == '*') {
            const char *close = text + 2;
            while (close[0] && !(close[0] == '*' && close[1] == '/'))
                close++;
            if (!*close)
                return false;
            lexer->at += (Place)(close + 2 - text);
        } else {
            return true;
        }
    }
}

static inline bool begins_with(const char *text, const char *word, size_t length)
{
    size_t same = 0;
    while (same < length && text[same] == word[same])
        same++;
    return length && same == length;
}

/* The first kind in [first, end) with a spelling that has this hint; or `end`. A symbol's hint is
 * its first byte. */
static inline TokenKind next_hinted_by(uint8_t hint, TokenKind first, TokenKind end)
{
#define AS_HINTS(kind, usual, other) [kind] = {LITERAL_HINT(usual), LITERAL_HINT(other)},
#define AS_INITIALS(kind, usual, other) [kind] = {(uint8_t)(usual)[0], (uint8_t)(other)[0]},
    static const uint8_t hints[TOKEN_KIND_COUNT][2] = {KEYWORDS(AS_HINTS) SYMBOLS(AS_INITIALS)};
    const uint8_t *found = memchr(hints + first, hint, (end - first) * sizeof *hints);
    return found ? (TokenKind)((found - (const uint8_t *)hints) / 2) : end;
}

static uint32_t word_length(const char *text)
{
    uint32_t length = 0;
    for (;;) {
        while (is_ascii_word_byte(text[length]))
            length++;
        Character next = character_at(text + length);
        if (next.point < 0x80 || !continues_name(next.point))
            return length;
        length += next.length;
    }
}

static Token lex_word(Lexer *lexer)
{
    Token token = {.kind = TOKEN_BE, .at = lexer->at};
    const char *text = lexer->source + lexer->at;
    uint32_t length = word_length(text);
    if (length > MAX_NAME_BYTES)
        return fail(lexer, token.at, &limit_rule,
                    arena_printf(lexer->arena, "a name is longer than %d bytes", MAX_NAME_BYTES));
    token.end = lexer->at += length;
    if (length == 1) /* as no keyword is */
        return (Token){TOKEN_NAME, token.at, token.end, names_intern(lexer->names, text, 1), 0};
    uint8_t hint = WORD_HINT(text, length);
    for (; (token.kind = next_hinted_by(hint, token.kind, TOKEN_OPEN)) != TOKEN_OPEN;
         token.kind++) {
        const Spelling *word = &spellings[token.kind];
        if ((word->usual_length == length && memcmp(text, word->usual, length) == 0) ||
            (word->other_length == length && memcmp(text, word->other, length) == 0))
            return token;
    }
    token.kind = TOKEN_NAME;
    token.name = names_intern(lexer->names, text, length);
    return token;
}

static Token lex_number(Lexer *lexer)
{
    Token token = {.kind = TOKEN_NUMBER, .at = lexer->at};
    for (token.end = token.at; is_digit(lexer->source[token.end]); token.end++) {
        token.number = token.number * 10 + (lexer->source[token.end] - '0');
        if (token.number > MAX_INTEGER)
            return fail(lexer, token.at, &literal_rule,
                        arena_printf(lexer->arena, "this integer is above %" PRId64, MAX_INTEGER));
    }
    if (continues_name(character_at(lexer->source + token.end).point))
        return fail(lexer, token.at, &syntax_rule,
                    "a number is digits alone, and a name cannot begin with one");
    lexer->at = token.end;
    return token;
}

static Token lex_symbol(Lexer *lexer)
{
    Place at = lexer->at;
    const char *text = lexer->source + at;
    for (TokenKind kind = TOKEN_OPEN;
         (kind = next_hinted_by((uint8_t)text[0], kind, TOKEN_KIND_COUNT)) != TOKEN_KIND_COUNT;
         kind++) {
        const Spelling *symbol = &spellings[kind];
        if (begins_with(text, symbol->usual, symbol->usual_length))
            return (Token){.kind = kind, .at = at, .end = lexer->at += symbol->usual_length};
        if (begins_with(text, symbol->other, symbol->other_length))
            return (Token){.kind = kind, .at = at, .end = lexer->at += symbol->other_length};
    }
    Character stray = character_at(text);
    const char *message =
        in_categories(stray.point, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_SO)
            ? arena_printf(lexer->arena, "unexpected character '%.*s' (U+%04X)", (int)stray.length,
                           text, (unsigned)stray.point)
            : arena_printf(lexer->arena, "unexpected invisible character U+%04X%s",
                           (unsigned)stray.point,
                           stray.point < ' ' ? "; is this a binary file?" : "");
    return fail(lexer, at, &syntax_rule, message);
}

/* The symbols that begin no other. */
static TokenKind lone_symbol(char byte)
{
    static const uint8_t kinds[UINT8_MAX + 1] = {
        ['('] = TOKEN_OPEN,  [')'] = TOKEN_CLOSE, ['.'] = TOKEN_DOT, [';'] = TOKEN_SEMICOLON,
        [','] = TOKEN_COMMA, ['{'] = TOKEN_BEGIN, ['}'] = TOKEN_END, ['+'] = TOKEN_PLUS,
        ['-'] = TOKEN_MINUS, ['*'] = TOKEN_TIMES};
    return kinds[(uint8_t)byte];
}

static Token lex_after_blanks(Lexer *lexer, Place after_last)
{
    if (!skip_blanks(lexer))
        return fail(lexer, lexer->at, &syntax_rule, "this comment is never closed with '*/'");
    int32_t first = character_at(lexer->source + lexer->at).point;
    if (first == 0)
        return (Token){.kind = TOKEN_EOF, .at = lexer->at = after_last, .end = after_last};
    if (starts_name(first))
        return lex_word(lexer);
    return is_digit(first) ? lex_number(lexer) : lex_symbol(lexer);
}

/* Most tokens are a lone symbol or a word, after one space or none. */
Token next_token(Lexer *lexer)
{
    if (lexer->error.rule)
        return (Token){.kind = TOKEN_ERROR, .at = lexer->error.at};
    Place after_last = lexer->at;
    Place at = lexer->at += lexer->source[after_last] == ' ';
    char first = lexer->source[at];
    if (lone_symbol(first))
        return (Token){.kind = lone_symbol(first), .at = at, .end = ++lexer->at};
    if (is_ascii_word_byte(first) && !is_digit(first))
        return lex_word(lexer);
    return lex_after_blanks(lexer, after_last);
}
