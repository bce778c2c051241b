/* Constructors of nodes. The result may be given a place before anyone else sees it. */
#ifndef SEMANTICS_SYNTAX_BUILD_H
#define SEMANTICS_SYNTAX_BUILD_H

#include "semantics/syntax/ast.h"

static inline Ident ident(Name name)
{
    return (Ident){.name = name};
}

static inline Binder binder(Name name, Name type)
{
    return (Binder){ident(name), ident(type)};
}

/* Copies the array. */
NodeList node_list(Arena *arena, const Node *const *items, uint32_t count);

Node *node_leaf(Arena *arena, NodeKind kind);                       /* null, it, skip */
Node *node_unary(Arena *arena, NodeKind kind, const Node *operand); /* !, -, throw, E; */

Node *expr_variable(Arena *arena, Ident name);
Node *expr_int(Arena *arena, int64_t value);
Node *expr_bool(Arena *arena, bool truth);
Node *expr_binary(Arena *arena, Operator op, const Node *left, const Node *right);
Node *expr_test(Arena *arena, NodeKind kind, Ident type, const Node *operand); /* cast, is */
Node *expr_field(Arena *arena, const Node *object, Ident field);
Node *expr_call(Arena *arena, const Node *receiver, Ident method, NodeList args);
Node *expr_super(Arena *arena, Ident method, NodeList args);
Node *expr_new(Arena *arena, Ident class_name, NodeList args);
Node *expr_let(Arena *arena, Binder variable, const Node *init, const Node *body);

/* Of no commands, skip; of one, that one. Copies the array. */
const Node *stmt_sequence(Arena *arena, const Node *const *items, uint32_t count);
const Node *stmt_sequence_in_place(Arena *arena, NodeList commands); /* which must last */
Node *stmt_var(Arena *arena, Binder variable, const Node *body);
Node *stmt_assign(Arena *arena, Ident variable, const Node *value);
Node *stmt_update(Arena *arena, const Node *object, Ident field, const Node *value);
Node *stmt_if(Arena *arena, const Node *condition, const Node *then, const Node *otherwise);
Node *stmt_try(Arena *arena, const Node *body, NodeList catches, const Node *finalizer);
Node *clause_catch(Arena *arena, Binder variable, const Node *body);

/* first; rest, as one flat sequence */
const Node *stmt_prepend(Arena *arena, const Node *first, const Node *rest);

/* var x: T in x := init; rest */
Node *stmt_var_init(Arena *arena, Binder variable, const Node *init, const Node *rest);

#endif
