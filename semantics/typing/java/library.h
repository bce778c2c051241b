/* How the library differs from a program, and what to say where it falls short of java.lang. */
#ifndef SEMANTICS_TYPING_JAVA_LIBRARY_H
#define SEMANTICS_TYPING_JAVA_LIBRARY_H

#include "semantics/typing/java/context.h"

/* The number that types.h gives the library's class, or NO_TYPE. */
Type known_class(const char *name);

/* Adds what lang.jlib leaves unsaid: the package, and whether the class is a wrapper. */
void describe_library_class(JavaChecker *c, JavaType *java);

/* For a name that is no type's. Returns unless it is a class's of the real java.lang. */
void refuse_if_lacking_type(JavaChecker *c, Ident name);

/* What java.lang.NAME stands for, whatever the program declares; or NO_TYPE. */
Type java_lang_type(JavaChecker *c, Ident name);

/* For a member that `site` does not have. Returns unless it has one in the real Java. */
void refuse_if_lacking_member(JavaChecker *c, Type site, Ident name);

/* For a call that no method of `site` takes. Returns unless one of the real Java may. */
void refuse_if_lacking_method(JavaChecker *c, Type site, Ident name, NodeList args);

/* Rejects a method of `type` that has the signature of one that the library leaves out. */
void reject_if_overriding_lacking_method(JavaChecker *c, Type type);

#endif
