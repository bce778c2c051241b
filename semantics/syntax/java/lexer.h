/* The tokens of Java: JLS chapter 3. */
#ifndef SEMANTICS_SYNTAX_JAVA_LEXER_H
#define SEMANTICS_SYNTAX_JAVA_LEXER_H

#include "semantics/syntax/ast.h"

/* X(kind, spelling) */
#define JAVA_KEYWORDS(X)              \
    X(J_UNDERSCORE, "_")              \
    X(J_ABSTRACT, "abstract")         \
    X(J_ASSERT, "assert")             \
    X(J_BOOLEAN, "boolean")           \
    X(J_BREAK, "break")               \
    X(J_BYTE, "byte")                 \
    X(J_CASE, "case")                 \
    X(J_CATCH, "catch")               \
    X(J_CHAR, "char")                 \
    X(J_CLASS, "class")               \
    X(J_CONST, "const")               \
    X(J_CONTINUE, "continue")         \
    X(J_DEFAULT, "default")           \
    X(J_DO, "do")                     \
    X(J_DOUBLE, "double")             \
    X(J_ELSE, "else")                 \
    X(J_ENUM, "enum")                 \
    X(J_EXTENDS, "extends")           \
    X(J_FALSE, "false")               \
    X(J_FINAL, "final")               \
    X(J_FINALLY, "finally")           \
    X(J_FLOAT, "float")               \
    X(J_FOR, "for")                   \
    X(J_GOTO, "goto")                 \
    X(J_IF, "if")                     \
    X(J_IMPLEMENTS, "implements")     \
    X(J_IMPORT, "import")             \
    X(J_INSTANCEOF, "instanceof")     \
    X(J_INT, "int")                   \
    X(J_INTERFACE, "interface")       \
    X(J_LONG, "long")                 \
    X(J_NATIVE, "native")             \
    X(J_NEW, "new")                   \
    X(J_NULL, "null")                 \
    X(J_PACKAGE, "package")           \
    X(J_PRIVATE, "private")           \
    X(J_PROTECTED, "protected")       \
    X(J_PUBLIC, "public")             \
    X(J_RETURN, "return")             \
    X(J_SHORT, "short")               \
    X(J_STATIC, "static")             \
    X(J_STRICTFP, "strictfp")         \
    X(J_SUPER, "super")               \
    X(J_SWITCH, "switch")             \
    X(J_SYNCHRONIZED, "synchronized") \
    X(J_THIS, "this")                 \
    X(J_THROW, "throw")               \
    X(J_THROWS, "throws")             \
    X(J_TRANSIENT, "transient")       \
    X(J_TRUE, "true")                 \
    X(J_TRY, "try")                   \
    X(J_VOID, "void")                 \
    X(J_VOLATILE, "volatile")         \
    X(J_WHILE, "while")

/* A symbol comes before those that it begins with, and common ones come early. */
#define JAVA_SYMBOLS(X)                 \
    X(J_OPEN, "(")                      \
    X(J_CLOSE, ")")                     \
    X(J_SEMICOLON, ";")                 \
    X(J_BEGIN, "{")                     \
    X(J_END, "}")                       \
    X(J_COMMA, ",")                     \
    X(J_ELLIPSIS, "...")                \
    X(J_DOT, ".")                       \
    X(J_EQUAL, "==")                    \
    X(J_BECOMES, "=")                   \
    X(J_OPEN_INDEX, "[")                \
    X(J_CLOSE_INDEX, "]")               \
    X(J_INCREMENT, "++")                \
    X(J_PLUS_BECOMES, "+=")             \
    X(J_PLUS, "+")                      \
    X(J_DECREMENT, "--")                \
    X(J_MINUS_BECOMES, "-=")            \
    X(J_ARROW, "->")                    \
    X(J_MINUS, "-")                     \
    X(J_COLONS, "::")                   \
    X(J_COLON, ":")                     \
    X(J_QUESTION, "?")                  \
    X(J_UNEQUAL, "!=")                  \
    X(J_NOT, "!")                       \
    X(J_SHIFT_LEFT_BECOMES, "<<=")      \
    X(J_SHIFT_LEFT, "<<")               \
    X(J_AT_MOST, "<=")                  \
    X(J_LESS, "<")                      \
    X(J_SHIFT_UNSIGNED_BECOMES, ">>>=") \
    X(J_SHIFT_UNSIGNED, ">>>")          \
    X(J_SHIFT_RIGHT_BECOMES, ">>=")     \
    X(J_SHIFT_RIGHT, ">>")              \
    X(J_AT_LEAST, ">=")                 \
    X(J_GREATER, ">")                   \
    X(J_TIMES_BECOMES, "*=")            \
    X(J_TIMES, "*")                     \
    X(J_DIVIDE_BECOMES, "/=")           \
    X(J_DIVIDE, "/")                    \
    X(J_REMAINDER_BECOMES, "%=")        \
    X(J_REMAINDER, "%")                 \
    X(J_AND, "&&")                      \
    X(J_BIT_AND_BECOMES, "&=")          \
    X(J_BIT_AND, "&")                   \
    X(J_OR, "||")                       \
    X(J_BIT_OR_BECOMES, "|=")           \
    X(J_BIT_OR, "|")                    \
    X(J_BIT_XOR_BECOMES, "^=")          \
    X(J_BIT_XOR, "^")                   \
    X(J_COMPLEMENT, "~")                \
    X(J_AT, "@")

#define AS_JAVA_TOKEN_KIND(kind, spelling) kind,
typedef enum {
    J_EOF,
    J_ERROR, /* the lexer's `error` says why; nothing follows */
    J_NAME,
    J_NUMBER,
    J_CHARACTER,
    J_STRING,
    JAVA_KEYWORDS(AS_JAVA_TOKEN_KIND) JAVA_SYMBOLS(AS_JAVA_TOKEN_KIND) JAVA_TOKEN_KIND_COUNT
} JavaTokenKind;

typedef struct {
    JavaTokenKind kind;
    Place at, end;
    bool is_long, is_decimal; /* J_NUMBER; only a decimal one can be 2^31 or 2^63 */
    union {
        Name name;                /* J_NAME */
        uint64_t number;          /* J_NUMBER, J_CHARACTER */
        const JavaString *string; /* J_STRING */
    };
} JavaToken;

typedef struct {
    Arena *arena;
    Names *names;
    const char *text;    /* the source with its Unicode escapes replaced */
    const Place *places; /* of each byte of `text` in the source; NULL if they are one */
    const char *next;
    Place origin; /* of the source's first byte */
    Diagnostic error;
} JavaLexer;

extern const RuleInfo java_syntax_rule;

JavaLexer start_java_lexer(Arena *arena, Names *names, const char *source, Place origin);
void read_java_token(JavaLexer *lexer, JavaToken *token);

/* Of a keyword or symbol. */
const char *java_token_spelling(JavaTokenKind kind);

static inline bool is_java_keyword(JavaTokenKind kind)
{
    return kind >= J_UNDERSCORE && kind <= J_WHILE;
}

#endif
