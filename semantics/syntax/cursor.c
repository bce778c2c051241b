#include "semantics/syntax/cursor.h"

#include "semantics/support/deep_stack.h"
#include "semantics/support/limits.h"

void parse_error(Parser *p, Place at, const RuleInfo *rule, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    *p->error = (Diagnostic){at, rule, arena_vprintf(p->arena, format, arguments)};
    va_end(arguments);
    jump_back(p->give_up);
}

static _Noreturn void expected_at(Parser *p, Place at, const char *what)
{
    Token found = p->token;
    const char *text = p->lexer.source + found.at;
    if (found.kind == TOKEN_ERROR)
        parse_error(p, found.at, p->lexer.error.rule, "%s", p->lexer.error.message);
    if (found.kind == TOKEN_EOF)
        parse_error(p, at, &syntax_rule, "expected %s, found the end of the file", what);
    const char *hint = "";
    if (found.kind == TOKEN_IMPLIES)
        hint = ", which stands only in contracts";
    else if (found.kind == TOKEN_EQUAL && p->previous == TOKEN_EQUAL)
        hint = "; equality is written '='";
    else if (found.kind == TOKEN_ELSE && p->previous == TOKEN_SEMICOLON)
        hint = "; no ';' stands before 'else'";
    else if (is_keyword(found.kind) && strstr(what, "name"))
        hint = ", which is a reserved word";
    parse_error(p, at, &syntax_rule, "expected %s, found '%.*s'%s", what,
                (int)(found.end - found.at), text, hint);
}

void expected(Parser *p, const char *what)
{
    expected_at(p, p->token.at, what);
}

INLINES_ITS_CALLS Token advance(Parser *p)
{
    Token taken = p->token;
    static const int8_t nesting[TOKEN_KIND_COUNT] = {
        [TOKEN_OPEN] = 1, [TOKEN_BEGIN] = 1, [TOKEN_CLOSE] = -1, [TOKEN_END] = -1};
    p->brackets += nesting[taken.kind];
    if (p->brackets > MAX_BRACKET_NESTING)
        parse_error(p, taken.at, &limit_rule, "brackets are nested more than %d deep",
                    MAX_BRACKET_NESTING);
    p->previous = taken.kind;
    p->previous_end = taken.end;
    p->token = next_token(&p->lexer);
    return taken;
}

bool accept_token(Parser *p, TokenKind kind)
{
    if (p->token.kind != kind)
        return false;
    advance(p);
    return true;
}

void expect(Parser *p, TokenKind kind)
{
    /* A forgotten ';' belongs to the line before the token that shows it up. */
    bool forgotten = kind == TOKEN_SEMICOLON && p->token.kind != TOKEN_IMPLIES;
    if (!accept_token(p, kind))
        expected_at(p, forgotten ? p->previous_end : p->token.at,
                    arena_printf(p->arena, "'%s'", token_spelling(kind)));
}

Ident expect_name(Parser *p, const char *what)
{
    if (p->token.kind != TOKEN_NAME)
        expected(p, what);
    Token token = advance(p);
    return (Ident){token.name, token.at};
}

void add_level(Parser *p)
{
    if (++p->height > MAX_TREE_HEIGHT)
        parse_error(p, p->token.at, &limit_rule, "the program is nested more than %d levels deep",
                    MAX_TREE_HEIGHT);
}
