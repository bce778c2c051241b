/* Turns the members of a type's declaration into Fields and Methods, whose code is yet unchecked.
 */
#ifndef SEMANTICS_TYPING_JAVA_DECLARATIONS_H
#define SEMANTICS_TYPING_JAVA_DECLARATIONS_H

#include "semantics/typing/java/context.h"

/* Also makes the implicit constructor, and a method for each initializer. */
void declare_members(JavaChecker *c, Type type);

/* A method of `owner` that no program declares, with no parameters and no result. */
Method made_up_method(JavaChecker *c, Type owner, Name name, Modifiers modifiers);

enum { ACCESS_MODIFIERS = MOD_PUBLIC | MOD_PROTECTED | MOD_PRIVATE };

#endif
