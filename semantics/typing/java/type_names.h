/* Which type a name stands for (JLS 6.5.5), and so which parents a type has. */
#ifndef SEMANTICS_TYPING_JAVA_TYPE_NAMES_H
#define SEMANTICS_TYPING_JAVA_TYPE_NAMES_H

#include "semantics/typing/java/context.h"

/* Fills in `parents` and `parents_first`, and rejects a cycle. */
void resolve_hierarchy(JavaChecker *c, uint32_t declared_count);

/* A type as written inside `core.self`, such as "Outer.Inner[]". Only a result may be void. */
Type type_named(JavaChecker *c, Ident name);
Type result_type_named(JavaChecker *c, Ident name);

/* One identifier inside `scope`, or after `outer` and a dot; NO_TYPE if it is no type's. */
Type find_simple_type(JavaChecker *c, Type scope, Ident name);
Type find_member_type(JavaChecker *c, Type outer, Ident name);

/* Whether `core.self` may use the members of a value of this type. */
bool is_accessible_type(const JavaChecker *c, Type type);

#endif
