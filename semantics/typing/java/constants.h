/* Constant expressions (JLS 15.29). The evaluators have their own arithmetic. */
#ifndef SEMANTICS_TYPING_JAVA_CONSTANTS_H
#define SEMANTICS_TYPING_JAVA_CONSTANTS_H

#include "semantics/typing/java/context.h"

static inline bool is_constant(const Node *e)
{
    return e->kind == JAVA_LITERAL;
}

/* Whether it is a constant below int that the byte, short or char type can hold (JLS 5.2). */
bool constant_fits(const Node *e, Type type);

/* Turns `e` into the literal `value`, converted to `type`, and returns that type. */
Type become_constant(JavaChecker *c, Node *e, const Node *value, Type type);

/* Turns a checked operator, of type `type`, into a literal if its operands are. Returns `type`. */
Type fold(JavaChecker *c, Node *e, Type type);

/* A string that no class file can hold is an error at the end of its body, unless by then it has
 * been folded into a shorter constant. */
void note_if_overlong(JavaChecker *c, const Node *constant);
void require_short_strings(JavaChecker *c);

bool constants_equal(const Node *a, const Node *b);

#endif
