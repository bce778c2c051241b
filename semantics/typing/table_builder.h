/* Lays out the class table and applies the class rules to each type. */
#ifndef SEMANTICS_TYPING_TABLE_BUILDER_H
#define SEMANTICS_TYPING_TABLE_BUILDER_H

#include "semantics/typing/checker.h"

/* Method bodies are left unchecked, with slots for self, res and the parameters only. */
void build_class_table(Checker *c, const Program *program);

Method resolve_signature(Checker *c, const MethodDecl *decl, Type owner);

/* For the class rules. Each type's arrays have room for its own members and all its parents'. */

void inherit_supertypes(Checker *c, Type type, Type parent);

/* Both do nothing if the type has a member of that name already. */
void add_field(TypeInfo *type, const Field *field);
void add_method(TypeInfo *type, const Method *method);

#endif
