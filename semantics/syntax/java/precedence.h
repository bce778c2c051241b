/* How tightly Java's expressions bind, and how its operators are written. */
#ifndef SEMANTICS_SYNTAX_JAVA_PRECEDENCE_H
#define SEMANTICS_SYNTAX_JAVA_PRECEDENCE_H

#include "semantics/syntax/ast.h"

typedef enum {
    AS_ASSIGNMENT,
    AS_CONDITIONAL,
    AS_OR,
    AS_AND,
    AS_BIT_OR,
    AS_BIT_XOR,
    AS_BIT_AND,
    AS_EQUALITY,
    AS_RELATION, /* instanceof too */
    AS_SHIFT,
    AS_SUM,
    AS_PRODUCT,
    AS_UNARY,
    AS_POSTFIX,
} JavaPrecedence;

/* Of a binary operator. */
static inline JavaPrecedence java_precedence_of(Operator op)
{
    static const JavaPrecedence levels[OP_COMPLEMENT + 1] = {
        [OP_OR] = AS_OR,
        [OP_AND] = AS_AND,
        [OP_BIT_OR] = AS_BIT_OR,
        [OP_BIT_XOR] = AS_BIT_XOR,
        [OP_BIT_AND] = AS_BIT_AND,
        [OP_EQUAL] = AS_EQUALITY,
        [OP_UNEQUAL] = AS_EQUALITY,
        [OP_LESS] = AS_RELATION,
        [OP_AT_MOST] = AS_RELATION,
        [OP_GREATER] = AS_RELATION,
        [OP_AT_LEAST] = AS_RELATION,
        [OP_SHIFT_LEFT] = AS_SHIFT,
        [OP_SHIFT_RIGHT] = AS_SHIFT,
        [OP_SHIFT_UNSIGNED] = AS_SHIFT,
        [OP_ADD] = AS_SUM,
        [OP_SUBTRACT] = AS_SUM,
        [OP_MULTIPLY] = AS_PRODUCT,
        [OP_DIVIDE] = AS_PRODUCT,
        [OP_REMAINDER] = AS_PRODUCT,
    };
    return levels[op];
}

static inline const char *java_operator_text(Operator op)
{
    return op == OP_EQUAL ? "==" : operator_text(op);
}

#endif
