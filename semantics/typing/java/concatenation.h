/* Spells out the calls of toString in string concatenation (JLS 15.18.1): each comes as soon as its
 * operand is evaluated. */
#ifndef SEMANTICS_TYPING_JAVA_CONCATENATION_H
#define SEMANTICS_TYPING_JAVA_CONCATENATION_H

#include "semantics/typing/java/context.h"

/* For a + and for a += on strings, whose operands are checked. */
void become_concatenation(JavaChecker *c, Node *e);
void become_appending(JavaChecker *c, Node *e);

#endif
