/* Spells out the calls of toString in string concatenation. As with javac 17, they come after all
 * operands of a chain of + are evaluated, so operands may have to wait in lets. */
#ifndef SEMANTICS_TYPING_JAVA_CONCATENATION_H
#define SEMANTICS_TYPING_JAVA_CONCATENATION_H

#include "semantics/typing/java/context.h"

/* For the root of a tree of JAVA_CONCAT. */
void close_concatenation(JavaChecker *c, Node *root);

/* For a += on strings, whose right side is open. */
void close_appending(JavaChecker *c, Node *e);

#endif
