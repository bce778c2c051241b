/* The tokens of .cjml. */
#ifndef SEMANTICS_SYNTAX_LEXER_H
#define SEMANTICS_SYNTAX_LEXER_H

#include "semantics/syntax/ast.h"

/* X(kind, spelling, the papers' other spelling). From `also` on, the words are those of
 * contracts, which are reserved at every level. */
#define KEYWORDS(X)                           \
    X(TOKEN_BE, "be", "")                     \
    X(TOKEN_BOOL, "bool", "")                 \
    X(TOKEN_CATCH, "catch", "")               \
    X(TOKEN_CLASS, "class", "")               \
    X(TOKEN_CTOR, "ctor", "")                 \
    X(TOKEN_ELSE, "else", "")                 \
    X(TOKEN_EXTENDS, "extends", "ext")        \
    X(TOKEN_FALSE, "false", "")               \
    X(TOKEN_FINALLY, "finally", "")           \
    X(TOKEN_GHOST, "ghost", "gho")            \
    X(TOKEN_IF, "if", "")                     \
    X(TOKEN_IMPLEMENTS, "implements", "impl") \
    X(TOKEN_IN, "in", "")                     \
    X(TOKEN_INT, "int", "")                   \
    X(TOKEN_INTERFACE, "interface", "")       \
    X(TOKEN_IS, "is", "")                     \
    X(TOKEN_IT, "it", "")                     \
    X(TOKEN_LET, "let", "")                   \
    X(TOKEN_MAIN, "main", "")                 \
    X(TOKEN_METH, "meth", "")                 \
    X(TOKEN_NEW, "new", "")                   \
    X(TOKEN_NULL, "null", "")                 \
    X(TOKEN_PRIVATE, "private", "priv")       \
    X(TOKEN_PROTECTED, "protected", "prot")   \
    X(TOKEN_PUBLIC, "public", "pub")          \
    X(TOKEN_SKIP, "skip", "")                 \
    X(TOKEN_SUPER, "super", "")               \
    X(TOKEN_THEN, "then", "")                 \
    X(TOKEN_THROW, "throw", "")               \
    X(TOKEN_TRUE, "true", "")                 \
    X(TOKEN_TRY, "try", "")                   \
    X(TOKEN_UNIT, "unit", "")                 \
    X(TOKEN_VAR, "var", "")                   \
    X(TOKEN_ALSO, "also", "")                 \
    X(TOKEN_ASSIGNABLE, "assignable", "")     \
    X(TOKEN_ENSURES, "ensures", "")           \
    X(TOKEN_INVARIANT, "invariant", "")       \
    X(TOKEN_MODEL, "model", "")               \
    X(TOKEN_NOTHING, "nothing", "")           \
    X(TOKEN_REPRESENTS, "represents", "")     \
    X(TOKEN_REQUIRES, "requires", "")

/* A symbol comes before those that it begins with. The operators come last. */
#define SYMBOLS(X)               \
    X(TOKEN_OPEN, "(", "")       \
    X(TOKEN_CLOSE, ")", "")      \
    X(TOKEN_DOT, ".", "")        \
    X(TOKEN_SEMICOLON, ";", "")  \
    X(TOKEN_BECOMES, ":=", "")   \
    X(TOKEN_COLON, ":", "")      \
    X(TOKEN_COMMA, ",", "")      \
    X(TOKEN_BEGIN, "{", "")      \
    X(TOKEN_END, "}", "")        \
    X(TOKEN_PLUS, "+", "")       \
    X(TOKEN_MINUS, "-", "−")     \
    X(TOKEN_TIMES, "*", "")      \
    X(TOKEN_IMPLIES, "==>", "⇒") \
    X(TOKEN_EQUAL, "=", "")      \
    X(TOKEN_UNEQUAL, "!=", "≠")  \
    X(TOKEN_NOT, "!", "¬")       \
    X(TOKEN_AT_MOST, "<=", "≤")  \
    X(TOKEN_LESS, "<", "")       \
    X(TOKEN_AT_LEAST, ">=", "≥") \
    X(TOKEN_GREATER, ">", "")    \
    X(TOKEN_AND, "&&", "∧")      \
    X(TOKEN_OR, "||", "∨")

#define AS_TOKEN_KIND(kind, spelling, other) kind,
typedef enum {
    TOKEN_EOF,
    TOKEN_ERROR, /* the lexer's `error` says why; nothing follows */
    TOKEN_NAME,
    TOKEN_NUMBER,
    KEYWORDS(AS_TOKEN_KIND) SYMBOLS(AS_TOKEN_KIND) TOKEN_KIND_COUNT
} TokenKind;

typedef struct {
    TokenKind kind;
    Place at, end;
    Name name;      /* TOKEN_NAME */
    int64_t number; /* TOKEN_NUMBER */
} Token;

typedef struct {
    Arena *arena;
    Names *names;
    const char *source;
    Place at;
    Diagnostic error;
} Lexer;

extern const RuleInfo syntax_rule;

Token next_token(Lexer *lexer);

/* Of a keyword or symbol. */
const char *token_spelling(TokenKind kind);

static inline bool is_keyword(TokenKind kind)
{
    return kind >= TOKEN_BE && kind <= TOKEN_REQUIRES;
}

#endif
