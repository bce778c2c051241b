#include "semantics/syntax/java/lexer.h"

#include <utf8proc.h>

#include "semantics/support/limits.h"
#include "semantics/syntax/java/characters.h"
#include "semantics/syntax/word_hints.h"

enum { CONTROL_Z = 0x1A, FIRST_SYMBOL = J_WHILE + 1 };

const RuleInfo java_syntax_rule = {"Syntax", NULL};

#define AS_SPELLING(kind, spelling) [kind] = {spelling, sizeof(spelling) - 1},
static const struct {
    char text[15];
    uint8_t length;
} spellings[JAVA_TOKEN_KIND_COUNT] = {JAVA_KEYWORDS(AS_SPELLING) JAVA_SYMBOLS(AS_SPELLING)};

const char *java_token_spelling(JavaTokenKind kind)
{
    return spellings[kind].text;
}

JavaLexer start_java_lexer(Arena *arena, Names *names, const char *source, Place origin)
{
    JavaLexer lexer = {.arena = arena, .names = names, .origin = origin};
    replace_unicode_escapes(&lexer, source);
    lexer.next = lexer.text;
    return lexer;
}

/* The bytes of a no-break or other wide space, or 0. javac refuses these, but pasting leaves them.
 */
static size_t wide_space_at(const char *next)
{
    int32_t point;
    utf8proc_ssize_t bytes = utf8proc_iterate((const uint8_t *)next, -1, &point);
    return bytes > 1 && utf8proc_category(point) == UTF8PROC_CATEGORY_ZS ? (size_t)bytes : 0;
}

/* Stops at a comment that never ends. */
static const char *after_space(const char *next)
{
    for (;;) {
        if (*next == ' ' || *next == '\n' || *next == '\t' || *next == '\f' || *next == '\r') {
            next++;
        } else if ((uint8_t)*next >= 0x80 && wide_space_at(next)) {
            next += wide_space_at(next);
        } else if (next[0] == '/' && next[1] == '/') {
            next += strcspn(next, "\n\r");
        } else if (next[0] == '/' && next[1] == '*') {
            const char *end = next + 2;
            while (*end && (end[0] != '*' || end[1] != '/'))
                end++;
            if (!*end)
                return next;
            next = end + 2;
        } else {
            return next;
        }
    }
}

/* The first kind in [first, end) that has this hint; or `end`. A symbol's is its first byte. */
static inline uint32_t next_hinted_by(uint8_t hint, uint32_t first, uint32_t end)
{
#define AS_HINT(kind, spelling) [kind] = LITERAL_HINT(spelling),
#define AS_INITIAL(kind, spelling) [kind] = (uint8_t)(spelling)[0],
    static const uint8_t hints[JAVA_TOKEN_KIND_COUNT] = {JAVA_KEYWORDS(AS_HINT)
                                                             JAVA_SYMBOLS(AS_INITIAL)};
    const uint8_t *found = memchr(hints + first, hint, end - first);
    return found ? (uint32_t)(found - hints) : end;
}

static JavaTokenKind keyword_or_name(const char *word, size_t length)
{
    uint8_t hint = WORD_HINT(word, length);
    for (uint32_t kind = J_UNDERSCORE;
         (kind = next_hinted_by(hint, kind, FIRST_SYMBOL)) < FIRST_SYMBOL; kind++)
        if (spellings[kind].length == length && memcmp(spellings[kind].text, word, length) == 0)
            return (JavaTokenKind)kind;
    return J_NAME;
}

static bool is_ascii_letter(char byte)
{
    return ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z') || byte == '_' || byte == '$';
}

/* The rest of a word that has more than ASCII's letters and digits. */
static COLD Text finish_unusual_word(JavaLexer *lexer, const char *start)
{
    Text word = {.arena = lexer->arena};
    text_add_bytes(&word, start, (size_t)(lexer->next - start));
    for (const char *after = lexer->next; *after; lexer->next = after) {
        uint32_t point = take_code_point(&after);
        if (can_continue_java_name(point))
            text_add_bytes(&word, lexer->next, (size_t)(after - lexer->next));
        else if (!is_ignored_in_java_name(point))
            break;
    }
    return word;
}

static JavaTokenKind lex_word(JavaLexer *lexer, JavaToken *token)
{
    const char *start = lexer->next;
    const char *end = start;
    while (is_ascii_word_byte(*end) || *end == '$')
        end++;
    lexer->next = end;
    const char *word = start;
    size_t length = (size_t)(end - start);
    if ((uint8_t)*end >= 0x7F || (*end < ' ' && !ends_line(*end))) {
        Text whole = finish_unusual_word(lexer, start);
        word = whole.bytes;
        length = whole.length;
    }
    if (length > MAX_NAME_BYTES)
        return lexical_error(
            lexer, start, &limit_rule,
            arena_printf(lexer->arena, "a name is longer than %d bytes", MAX_NAME_BYTES));
    JavaTokenKind kind = keyword_or_name(word, length);
    if (kind == J_NAME)
        token->name = names_intern(lexer->names, word, length);
    return kind;
}

static COLD JavaTokenKind illegal_character(JavaLexer *lexer, uint32_t point)
{
    bool is_quote = point >= 0x2018 && point <= 0x201F;
    const char *hint = is_quote ? "; Java takes only straight quotes" : "";
    return lexical_error(
        lexer, lexer->next, &java_syntax_rule,
        point > ' ' && point < 0x7F
            ? arena_printf(lexer->arena, "illegal character '%c'", (char)point)
            : arena_printf(lexer->arena, "illegal character U+%04X%s", point, hint));
}

static JavaTokenKind lex(JavaLexer *lexer, JavaToken *token)
{
    const char *start = lexer->next;
    if (is_ascii_letter(*start))
        return lex_word(lexer, token);
    if (digit_value(start[*start == '.']) < 10)
        return lex_java_number(lexer, token);
    if (*start == '"')
        return lex_java_string(lexer, token);
    if (*start == '\'')
        return lex_java_character(lexer, token);
    if (*start == '\0' || *start == CONTROL_Z)
        return J_EOF;
    if (start[0] == '/' && start[1] == '*')
        return lexical_error(lexer, start, &java_syntax_rule, "unclosed comment");
    for (uint32_t kind = FIRST_SYMBOL;
         (kind = next_hinted_by((uint8_t)*start, kind, JAVA_TOKEN_KIND_COUNT)) <
         JAVA_TOKEN_KIND_COUNT;
         kind++) {
        size_t length = spellings[kind].length;
        if (length == 1 || (start[1] == spellings[kind].text[1] &&
                            strncmp(start, spellings[kind].text, length) == 0)) {
            lexer->next += length;
            return (JavaTokenKind)kind;
        }
    }
    uint32_t point = take_code_point(&start);
    return can_start_java_name(point) ? lex_word(lexer, token) : illegal_character(lexer, point);
}

void read_java_token(JavaLexer *lexer, JavaToken *token)
{
    *token = (JavaToken){.kind = J_ERROR, .at = lexer->error.at, .end = lexer->error.at};
    if (lexer->error.rule)
        return;
    lexer->next = after_space(lexer->next);
    token->at = place_in_source(lexer, lexer->next);
    token->kind = lex(lexer, token);
    token->end = place_in_source(lexer, lexer->next);
}
