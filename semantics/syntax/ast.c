#include "semantics/syntax/ast.h"

const char *node_kind_name(NodeKind kind)
{
#define AS_KIND_NAME(kind, name) name,
    static const char *const names[NODE_KIND_COUNT] = {NODE_KINDS(AS_KIND_NAME)};
    return names[kind];
}

const char *operator_text(Operator op)
{
    static const char *const texts[] = {
        [OP_ADD] = "+",
        [OP_SUBTRACT] = "-",
        [OP_MULTIPLY] = "*",
        [OP_LESS] = "<",
        [OP_AT_MOST] = "<=",
        [OP_GREATER] = ">",
        [OP_AT_LEAST] = ">=",
        [OP_EQUAL] = "=",
        [OP_UNEQUAL] = "!=",
        [OP_AND] = "&&",
        [OP_OR] = "||",
        [OP_IMPLIES] = "==>",
        [OP_DIVIDE] = "/",
        [OP_REMAINDER] = "%",
        [OP_SHIFT_LEFT] = "<<",
        [OP_SHIFT_RIGHT] = ">>",
        [OP_SHIFT_UNSIGNED] = ">>>",
        [OP_BIT_AND] = "&",
        [OP_BIT_XOR] = "^",
        [OP_BIT_OR] = "|",
        [OP_COMPLEMENT] = "~",
    };
    return texts[op];
}

const char *level_name(Level level)
{
    static const char *const names[LEVEL_COUNT] = {"core", "full", "contracts", "java"};
    return names[level];
}
