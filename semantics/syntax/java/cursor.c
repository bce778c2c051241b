#include "semantics/syntax/java/cursor.h"

#include "semantics/support/deep_stack.h"
#include "semantics/support/limits.h"
#include "semantics/syntax/java/productions.h"

void java_parse_error(JavaParser *p, Place at, const RuleInfo *rule, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    *p->error = (Diagnostic){at, rule, arena_vprintf(p->arena, format, arguments)};
    va_end(arguments);
    jump_back(p->give_up);
}

void java_syntax_error(JavaParser *p, Place at, const char *message)
{
    java_parse_error(p, at, &java_syntax_rule, "%s", message);
}

void refuse_java(JavaParser *p, Place at, const char *construct)
{
    java_parse_error(p, at, &unsupported_rule, "unsupported: %s", construct);
}

/* Lambdas, method references and class literals begin like other expressions, and show themselves
 * only after some types and parameters. The parser stumbles on the way there, so that is when to
 * look ahead for them. */
static void refuse_construct_ahead(JavaParser *p)
{
    JavaTokenKind before = p->previous;
    for (uint32_t distance = 0;; distance++) {
        JavaToken token = peek_token(p, distance);
        if (token.kind == J_ARROW)
            refuse_java(p, token.at, "lambda");
        if (token.kind == J_COLONS)
            refuse_java(p, token.at, "method reference");
        if (token.kind == J_CLASS && before == J_DOT)
            refuse_java(p, token.at, "class literal");
        if (!can_be_in_java_type(token.kind) && token.kind != J_VOID && token.kind != J_FINAL &&
            token.kind != J_ELLIPSIS && token.kind != J_CLOSE)
            return;
        before = token.kind;
    }
}

static void refuse_keyword(JavaParser *p)
{
    static const char *const constructs[JAVA_TOKEN_KIND_COUNT] = {
        [J_FLOAT] = "floating point",
        [J_DOUBLE] = "floating point",
        [J_ASSERT] = "assert",
        [J_ENUM] = "enum",
        [J_IMPORT] = "import",
        [J_PACKAGE] = "package",
        [J_SYNCHRONIZED] = "threads: synchronized",
        [J_AT] = "annotation",
    };
    if (constructs[p->token.kind])
        refuse_java(p, p->token.at, constructs[p->token.kind]);
}

static const char *describe_next(JavaParser *p)
{
    JavaTokenKind kind = p->token.kind;
    if (kind == J_EOF)
        return "the end of the file";
    if (kind >= J_NUMBER && kind <= J_STRING)
        return kind == J_NUMBER ? "a number" : kind == J_STRING ? "a string" : "a character";
    return arena_printf(p->arena, "'%s'",
                        kind == J_NAME ? name_text(p->lexer.names, p->token.name)
                                       : java_token_spelling(kind));
}

static _Noreturn void expected_at(JavaParser *p, Place at, const char *what, bool wants_name)
{
    if (p->token.kind == J_ERROR)
        java_parse_error(p, p->lexer.error.at, p->lexer.error.rule, "%s", p->lexer.error.message);
    refuse_construct_ahead(p);
    bool is_reserved = wants_name && is_java_keyword(p->token.kind);
    if (!is_reserved)
        refuse_keyword(p);
    java_parse_error(p, p->token.kind == J_EOF ? p->previous_end : at, &java_syntax_rule,
                     "expected %s, found %s%s", what, describe_next(p),
                     is_reserved ? ", which is a reserved word" : "");
}

void java_expected(JavaParser *p, const char *what)
{
    expected_at(p, p->token.at, what, false);
}

void java_missing(JavaParser *p, const char *what)
{
    expected_at(p, p->previous_end, what, false);
}

JavaToken peek_token(JavaParser *p, uint32_t distance)
{
    if (distance == 0)
        return p->token;
    while (p->ahead.count < p->first_ahead + distance) {
        PUSH(p->arena, p->ahead, (JavaToken){0});
        read_java_token(&p->lexer, &p->ahead.items[p->ahead.count - 1]);
    }
    return p->ahead.items[p->first_ahead + distance - 1];
}

bool peek_is_word(JavaParser *p, uint32_t distance, const char *word)
{
    JavaToken token = peek_token(p, distance);
    return token.kind == J_NAME && strcmp(name_text(p->lexer.names, token.name), word) == 0;
}

Place take_token(JavaParser *p)
{
    JavaTokenKind kind = p->token.kind;
    Place at = p->token.at;
    static const int8_t nesting[JAVA_TOKEN_KIND_COUNT] = {
        [J_OPEN] = 1,   [J_BEGIN] = 1, [J_OPEN_INDEX] = 1,
        [J_CLOSE] = -1, [J_END] = -1,  [J_CLOSE_INDEX] = -1};
    p->brackets += nesting[kind];
    if (p->brackets > MAX_BRACKET_NESTING)
        java_parse_error(p, at, &limit_rule, "brackets are nested more than %d deep",
                         MAX_BRACKET_NESTING);
    p->previous = kind;
    p->previous_end = p->token.end;
    if (!p->ahead.count) {
        read_java_token(&p->lexer, &p->token);
        return at;
    }
    p->token = p->ahead.items[p->first_ahead++];
    if (p->first_ahead == p->ahead.count)
        p->first_ahead = p->ahead.count = 0;
    return at;
}

Place demand_token(JavaParser *p, JavaTokenKind kind)
{
    if (p->token.kind != kind)
        java_missing(p, arena_printf(p->arena, "'%s'", java_token_spelling(kind)));
    return take_token(p);
}

Ident demand_name(JavaParser *p, const char *what)
{
    if (p->token.kind != J_NAME)
        expected_at(p, p->previous_end, what, true);
    Name name = p->token.name;
    return (Ident){name, take_token(p)};
}

void sink_in_java(JavaParser *p)
{
    if (++p->deepest > MAX_TREE_HEIGHT)
        java_parse_error(p, p->token.at, &limit_rule,
                         "the program is nested more than %d levels deep", MAX_TREE_HEIGHT);
}

uint32_t descend_in_java(JavaParser *p)
{
    uint32_t deepest_outside = p->deepest;
    p->deepest = p->height++;
    sink_in_java(p);
    return deepest_outside;
}

void ascend_in_java(JavaParser *p, uint32_t deepest_outside)
{
    p->height--;
    if (p->deepest < deepest_outside)
        p->deepest = deepest_outside;
}
