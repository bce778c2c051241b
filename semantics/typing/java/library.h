/* How the library differs from a program, and what to say where it falls short of java.lang. */
#ifndef SEMANTICS_TYPING_JAVA_LIBRARY_H
#define SEMANTICS_TYPING_JAVA_LIBRARY_H

#include "semantics/typing/java/context.h"

/* The number that types.h gives the library's class, or NO_TYPE. */
Type known_class(const char *name);

/* Adds what lang.jlib leaves unsaid: the package, and whether the class is a wrapper. */
void describe_library_class(JavaChecker *c, JavaType *java);

/* For a name that is no type's. Returns unless it is a package's or a class's of the real Java. */
void refuse_if_lacking_type(JavaChecker *c, Ident name);

/* For a member that `site` does not have. Returns unless it has one in the real Java. */
void refuse_if_lacking_member(JavaChecker *c, Type site, Ident name);

#endif
