/* The interfaces that are initialized with a class.
 *
 * JLS 12.4.2 initializes those that declare a default method. No program in the subset writes one,
 * but javac adds one, as a bridge, to an interface that declares a method whose result is narrower
 * than in some superinterface. */
#ifndef SEMANTICS_TYPING_JAVA_BRIDGES_H
#define SEMANTICS_TYPING_JAVA_BRIDGES_H

#include "semantics/typing/java/context.h"

/* Sets the type's `bridged`. Requires its methods, and the `bridged` of its parents. */
void list_bridged_interfaces(JavaChecker *c, Type type);

#endif
