/* The code of methods, constructors and initializers. `size` is about how many nodes to make. */
#ifndef GEN_JAVA_BODIES_H
#define GEN_JAVA_BODIES_H

#include "gen/java/statements.h"

/* bodies.c */

/* With a size of 0 it only shows that it ran, and calls no method. */
MethodDecl random_method(Writer *g, uint32_t method, uint32_t size);

MethodDecl declare_tap(Writer *g, uint32_t tap);
MethodDecl declare_message_constructor(Writer *g, Type exception);

/* initializers.c */

/* The declarations of the fields and initializer blocks of `type`. */
void add_random_fields(Writer *g, Type type, TypeDecl *decl, uint32_t size);

Set blank_finals(const Writer *g, Type class, bool is_static);
const Node *blank_assignment(Writer *g, uint32_t field);
void hide_fields(Body *body, Set fields); /* from code that runs before they are assigned */

#endif
