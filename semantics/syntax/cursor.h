/* The parser's place among the tokens, and its way out on an error. */
#ifndef SEMANTICS_SYNTAX_CURSOR_H
#define SEMANTICS_SYNTAX_CURSOR_H

#include <setjmp.h>

#include "semantics/syntax/lexer.h"

typedef struct {
    Arena *arena;
    Lexer lexer;
    Token token; /* the next one to take */
    TokenKind previous;
    Place previous_end;
    int32_t brackets;
    uint32_t height;
    bool in_contract;
    Diagnostic *error;
    jmp_buf give_up;
} Parser;

_Noreturn void parse_error(Parser *p, Place at, const RuleInfo *rule, const char *format, ...)
    PRINTF_LIKE(4);

/* "expected WHAT, found ..." at the next token. */
_Noreturn void expected(Parser *p, const char *what);

/* Takes the next token, whatever it is, and counts brackets. */
Token advance(Parser *p);
bool accept_token(Parser *p, TokenKind kind);
void expect(Parser *p, TokenKind kind);
Ident expect_name(Parser *p, const char *what);

/* Each recursion and each link of a chain adds a level; callers restore `height` afterwards. */
void add_level(Parser *p);

#endif
