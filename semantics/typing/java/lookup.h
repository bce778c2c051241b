/* The fields and methods that a type has under a name (JLS 8.2), and who may use them (JLS 6.6). */
#ifndef SEMANTICS_TYPING_JAVA_LOOKUP_H
#define SEMANTICS_TYPING_JAVA_LOOKUP_H

#include "semantics/typing/java/context.h"

/* Declared or inherited, or NULL. Rejects a name under which two are inherited. */
const Field *field_named(JavaChecker *c, Type type, Ident name);

/* Declared or inherited, static ones too: one for each signature. */
MethodList methods_named(JavaChecker *c, Type type, Ident name);

/* Due once JC-Methods is done with the type, and before its methods are looked up. */
void index_own_methods(JavaChecker *c, Type type);

/* What an heir of `parent` would inherit with the signature of `method`, or NULL. */
const Method *inheritable_like(JavaChecker *c, Type parent, const Method *method);

/* Whether `core.self` may use a member of `owner` through a value of type `site`. */
bool is_accessible(const JavaChecker *c, Modifiers modifiers, Type owner, Type site);

/* For a name that no such member of `site` has. Returns unless a superclass keeps one to itself. */
void reject_if_private_above(JavaChecker *c, Type site, Ident name, bool is_method);

#endif
