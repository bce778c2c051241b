/* The Java parser's place among the tokens, and its ways out. */
#ifndef SEMANTICS_SYNTAX_JAVA_CURSOR_H
#define SEMANTICS_SYNTAX_JAVA_CURSOR_H

#include <setjmp.h>

#include "semantics/syntax/java/lexer.h"

typedef struct {
    Arena *arena;
    JavaLexer lexer;
    JavaToken token;         /* the next one to take */
    VECTOR(JavaToken) ahead; /* from `first_ahead` on, those that were peeked at */
    uint32_t first_ahead;
    JavaTokenKind previous;
    Place previous_end;
    int32_t brackets;
    uint32_t height;
    uint32_t deepest;         /* the greatest height in what was read since descend_in_java */
    const Node *in_brackets;  /* the expression that was last read in brackets */
    const Node *call_of_main; /* any one */
    Place override_at;        /* of the last @Override */
    bool main_has_varargs, is_library;
    Diagnostic *error;
    jmp_buf give_up;
} JavaParser;

_Noreturn void java_parse_error(JavaParser *p, Place at, const RuleInfo *rule, const char *format,
                                ...) PRINTF_LIKE(4);
_Noreturn void java_syntax_error(JavaParser *p, Place at, const char *message);
_Noreturn void refuse_java(JavaParser *p, Place at, const char *construct);

/* "expected WHAT, found ..." at the next token; or a refusal, if Java outside the subset is why. */
_Noreturn void java_expected(JavaParser *p, const char *what);

/* The same for a symbol, which as with javac belongs right after the token before. */
_Noreturn void java_missing(JavaParser *p, const char *what);

/* Takes the next token, whatever it is, counts brackets, and returns the token's place. */
Place take_token(JavaParser *p);
Place demand_token(JavaParser *p, JavaTokenKind kind);
Ident demand_name(JavaParser *p, const char *what);

/* The token `distance` after the next. */
JavaToken peek_token(JavaParser *p, uint32_t distance);

/* Whether that token is the name `word`, which is a keyword only in some places. */
bool peek_is_word(JavaParser *p, uint32_t distance, const char *word);

static inline JavaTokenKind peek_kind(JavaParser *p, uint32_t distance)
{
    return peek_token(p, distance).kind;
}

static inline bool take_if(JavaParser *p, JavaTokenKind kind)
{
    if (p->token.kind != kind)
        return false;
    take_token(p);
    return true;
}

/* These bound the tree's height. Each recursion descends, and ascends with what that returned.
 * Between them, each link of a chain such as a + b + c sinks all that was read so far. */
uint32_t descend_in_java(JavaParser *p);
void sink_in_java(JavaParser *p);
void ascend_in_java(JavaParser *p, uint32_t deepest_outside);

#endif
