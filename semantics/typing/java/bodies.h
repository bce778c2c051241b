/* Checks the code of a type's methods, constructors and initializers. */
#ifndef SEMANTICS_TYPING_JAVA_BODIES_H
#define SEMANTICS_TYPING_JAVA_BODIES_H

#include "semantics/typing/java/context.h"

/* Due for every type before any check_bodies: one constant may need another, of any class. */
void find_constants(JavaChecker *c, Type type);

/* The literal of a constant variable, or NULL. */
const Node *constant_of(JavaChecker *c, const Field *field);

/* Also lists the type's initializers. */
void check_bodies(JavaChecker *c, Type type);

/* A method that calls the program's main. It has no body if there is none. */
Method entry_method(JavaChecker *c, uint32_t declared_count);

#endif
