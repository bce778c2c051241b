/* Nodes seen alike whatever their kind: children, size and equality. */
#ifndef SEMANTICS_SYNTAX_TREE_H
#define SEMANTICS_SYNTAX_TREE_H

#include "semantics/syntax/ast.h"

/* Children are numbered in the order in which they are written. Child 0 of a leaf is NULL. */
uint32_t child_count(const Node *node);
const Node *child_at(const Node *node, uint32_t index);

/* The same, found once, for a walk that has to be fast. */
typedef struct {
    uint32_t count, before_list;
    NodeList list;
    const Node *singles[5];
} Children;

void find_children(const Node *node, Children *children);

static inline const Node *nth_child(const Children *children, uint32_t index)
{
    uint32_t in_list = index - children->before_list;
    if (in_list < children->list.count)
        return children->list.items[in_list];
    return children->singles[index < children->before_list ? index : children->before_list];
}

/* A copy of `node` with other children, as many as it had. */
Node *with_children(Arena *arena, const Node *node, const Node *const *children);

Node *copy_node(Arena *arena, const Node *node);

bool binds_a_variable(const Node *node); /* a let, var or catch; in Java also a local or for-each */

/* Whether the node reads, assigns or binds a variable. A checked one then has its `slot`. */
bool names_a_variable(const Node *node);

/* The names that the node itself holds, or NULL: a variable, field, method or label; a type. */
const Ident *member_or_variable_in(const Node *node);
const Ident *type_named_in(const Node *node);

/* Counts type, field, method and main declarations, catch clauses, commands and expressions.
 * A whole sequence is one command; parameters are not counted. */
uint32_t program_size(const Program *program);
uint32_t node_size(const Node *node);
uint32_t contract_size(const TypeDecl *type); /* its specs, clauses and their terms */

/* Equality up to places. Both programs must use one table of names. Where they differ in code,
 * `differing` is the innermost node of `a` that does; otherwise NULL. */
bool programs_equal(const Program *a, const Program *b, const Node **differing);

#endif
