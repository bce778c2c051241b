/* How tightly each form binds, for the parser and the printer alike. */
#ifndef SEMANTICS_SYNTAX_PRECEDENCE_H
#define SEMANTICS_SYNTAX_PRECEDENCE_H

#include "semantics/syntax/ast.h"

typedef enum {
    BINDS_LET,
    BINDS_IMPLIES,
    BINDS_OR,
    BINDS_AND,
    BINDS_EQUAL,
    BINDS_COMPARE,
    BINDS_SUM,
    BINDS_PRODUCT,
    BINDS_UNARY,
    BINDS_POSTFIX,
} Precedence;

static inline Precedence precedence_of(Operator op)
{
    static const Precedence table[] = {
        [OP_ADD] = BINDS_SUM,          [OP_SUBTRACT] = BINDS_SUM,    [OP_MULTIPLY] = BINDS_PRODUCT,
        [OP_LESS] = BINDS_COMPARE,     [OP_AT_MOST] = BINDS_COMPARE, [OP_GREATER] = BINDS_COMPARE,
        [OP_AT_LEAST] = BINDS_COMPARE, [OP_EQUAL] = BINDS_EQUAL,     [OP_UNEQUAL] = BINDS_EQUAL,
        [OP_AND] = BINDS_AND,          [OP_OR] = BINDS_OR,           [OP_IMPLIES] = BINDS_IMPLIES,
    };
    return table[op];
}

#endif
