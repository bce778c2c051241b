/* Makes the entries of a Java class table. */
#ifndef SEMANTICS_TYPING_JAVA_TYPE_TABLE_H
#define SEMANTICS_TYPING_JAVA_TYPE_TABLE_H

#include "semantics/typing/java/context.h"

/* Gives each declaration an entry, with no parents and no members yet, after the library's. */
void enter_types(JavaChecker *c, const Program *program);

/* Makes the type on first use. Every declared type must have its supertypes by then. */
Type array_of(JavaChecker *c, Type element, Place at);

void add_supertype(JavaChecker *c, Type type, Type super);
void add_supertypes_of(JavaChecker *c, Type type, Type parent);

static inline uint32_t row_words(const JavaChecker *c)
{
    return (c->type_capacity + 63) / 64;
}

/* With room for `capacity` members. */
MemberIndex new_member_index(JavaChecker *c, uint32_t capacity);

#endif
