/* Constructors of Java's nodes, beside those of syntax/build.h. */
#ifndef SEMANTICS_SYNTAX_JAVA_BUILD_H
#define SEMANTICS_SYNTAX_JAVA_BUILD_H

#include "semantics/syntax/build.h"

Node *java_literal(Arena *arena, Name type, int64_t bits);
Node *java_string(Arena *arena, const char *ascii);
Node *java_identifier(Arena *arena, Ident name);
Node *java_select(Arena *arena, const Node *object, Ident name);

/* Any kind that uses `binary`; `right` is NULL where it has no second operand. */
Node *java_operation(Arena *arena, NodeKind kind, Operator op, const Node *left, const Node *right);
Node *java_assign(Arena *arena, const Node *target, const Node *value);
Node *java_conditional(Arena *arena, const Node *condition, const Node *then,
                       const Node *otherwise);

Node *java_call(Arena *arena, const Node *receiver, Ident method, NodeList args);
Node *java_creation(Arena *arena, NodeKind kind, Ident type, NodeList args); /* new, and arrays */
Node *java_chain(Arena *arena, NodeKind receiver, NodeList args); /* JAVA_THIS or JAVA_SUPER */

Node *java_block(Arena *arena, NodeList statements);
Node *java_local(Arena *arena, Binder variable, const Node *init);
Node *java_loop(Arena *arena, NodeKind kind, const Node *condition, const Node *body);
Node *java_jump(Arena *arena, NodeKind kind, Ident label, const Node *body); /* also a label */
Node *java_try(Arena *arena, const Node *body, NodeList catches, const Node *finalizer);
Node *java_catch(Arena *arena, Binder variable, const Node *body);

/* A new list, in which `added` takes the place of `removed` items from `at` on. */
NodeList list_splicing(Arena *arena, NodeList list, uint32_t at, uint32_t removed, NodeList added);

static inline NodeList list_inserting(Arena *arena, NodeList list, uint32_t at, const Node *item)
{
    return list_splicing(arena, list, at, 0, (NodeList){&item, 1});
}

#endif
