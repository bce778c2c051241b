/* Deep copies of programs, changed on the way. */
#ifndef SEMANTICS_SYNTAX_REWRITE_H
#define SEMANTICS_SYNTAX_REWRITE_H

#include "semantics/syntax/ast.h"

typedef enum { OF_TYPES, OF_FIELDS, OF_METHODS, OF_VARIABLES } Namespace;
enum { NAMESPACE_COUNT = OF_VARIABLES + 1 };

/* Embed it as a first member. Either function may be NULL. */
typedef struct Rewriter Rewriter;
struct Rewriter {
    Arena *arena;
    Name (*rename)(Rewriter *rewriter, Namespace space, Name name);
    /* Gets each node's copy, its names and children rewritten, and returns what takes its place. */
    const Node *(*revise)(Rewriter *rewriter, const Node *original, Node *copy);
};

const Node *rewrite_node(Rewriter *rewriter, const Node *node);

/* The declarations of the result are its own: the caller may edit them before anyone else looks. */
Program *rewrite_program(Rewriter *rewriter, const Program *program);

Program *copy_program(Arena *arena, const Program *program);

/* `old` is known by its address. */
Program *replace_node(Arena *arena, const Program *program, const Node *old,
                      const Node *replacement);

const Node *replace_within(Arena *arena, const Node *root, const Node *old,
                           const Node *replacement);

/* The parts of such a copy, for editing. */
static inline TypeDecl *draft_type(Program *draft, uint32_t type)
{
    return (TypeDecl *)&draft->types[type];
}

static inline FieldDecl *draft_field(TypeDecl *type, uint32_t field)
{
    return (FieldDecl *)&type->fields[field];
}

static inline MethodDecl *draft_method(TypeDecl *type, uint32_t method)
{
    return (MethodDecl *)&type->methods[method];
}

static inline Binder *draft_param(MethodDecl *method, uint32_t param)
{
    return (Binder *)&method->params[param];
}

/* For an array and its count, such as `type->fields` and `type->field_count`. Both make a new
 * array. */
#define REMOVE_AT(arena, array, count, index) \
    ((array) = array_without(arena, array, (count)--, index, sizeof *(array)))
#define APPEND(arena, array, count, item) \
    ((array) = array_with(arena, array, (count)++, item, sizeof *(array)))

const void *array_without(Arena *arena, const void *array, uint32_t count, uint32_t index,
                          size_t item_bytes);
const void *array_with(Arena *arena, const void *array, uint32_t count, const void *item,
                       size_t item_bytes);

#endif
