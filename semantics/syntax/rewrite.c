#include "semantics/syntax/rewrite.h"

#include "semantics/syntax/tree.h"

static void rename_ident(Rewriter *r, Namespace space, const Ident *in_copy)
{
    if (r->rename && in_copy)
        ((Ident *)in_copy)->name = r->rename(r, space, in_copy->name);
}

static Namespace namespace_in(const Node *node)
{
    if (node->kind == EXPR_FIELD || node->kind == STMT_UPDATE)
        return OF_FIELDS;
    return node->kind == EXPR_CALL || node->kind == EXPR_SUPER ? OF_METHODS : OF_VARIABLES;
}

const Node *rewrite_node(Rewriter *r, const Node *node)
{
    uint32_t count = child_count(node);
    const Node *few[4];
    const Node **children = count <= COUNT_OF(few) ? few : NEW_ARRAY(r->arena, const Node *, count);
    /* Before the children, so that `rename` meets a binder ahead of its uses. */
    Node renamed = *node;
    if (r->rename) {
        rename_ident(r, namespace_in(node), member_or_variable_in(&renamed));
        rename_ident(r, OF_TYPES, type_named_in(&renamed));
    }
    for (uint32_t i = 0; i < count; i++)
        children[i] = rewrite_node(r, child_at(node, i));
    Node *copy = with_children(r->arena, &renamed, children);
    return r->revise ? r->revise(r, node, copy) : copy;
}

#define COPY_OF(arena, array, count) \
    arena_copy(arena, array, (count) * sizeof *(array), (count) * sizeof *(array))

static void rewrite_method(Rewriter *r, MethodDecl *method)
{
    rename_ident(r, OF_METHODS, &method->name);
    rename_ident(r, OF_TYPES, &method->result);
    method->params = COPY_OF(r->arena, method->params, method->param_count);
    for (uint32_t i = 0; i < method->param_count; i++) {
        rename_ident(r, OF_VARIABLES, &method->params[i].name);
        rename_ident(r, OF_TYPES, &method->params[i].type);
    }
    if (method->body)
        method->body = rewrite_node(r, method->body);
}

static void rewrite_type(Rewriter *r, TypeDecl *type)
{
    rename_ident(r, OF_TYPES, &type->name);
    rename_ident(r, OF_TYPES, &type->superclass);
    type->interfaces = COPY_OF(r->arena, type->interfaces, type->interface_count);
    for (uint32_t i = 0; i < type->interface_count; i++)
        rename_ident(r, OF_TYPES, &type->interfaces[i]);
    type->fields = COPY_OF(r->arena, type->fields, type->field_count);
    for (uint32_t i = 0; i < type->field_count; i++) {
        rename_ident(r, OF_FIELDS, &type->fields[i].binder.name);
        rename_ident(r, OF_TYPES, &type->fields[i].binder.type);
    }
    type->methods = COPY_OF(r->arena, type->methods, type->method_count);
    for (uint32_t i = 0; i < type->method_count; i++)
        rewrite_method(r, draft_method(type, i));
}

Program *rewrite_program(Rewriter *r, const Program *program)
{
    Program *copy = COPY_OF(r->arena, program, 1);
    copy->types = COPY_OF(r->arena, program->types, program->type_count);
    for (uint32_t i = 0; i < copy->type_count; i++)
        rewrite_type(r, draft_type(copy, i));
    rewrite_method(r, &copy->main);
    return copy;
}

Program *copy_program(Arena *arena, const Program *program)
{
    return rewrite_program(&(Rewriter){.arena = arena}, program);
}

typedef struct {
    Rewriter rewriter;
    const Node *old, *replacement;
} Replacer;

static const Node *replace_if_old(Rewriter *r, const Node *original, Node *copy)
{
    const Replacer *replacer = (const Replacer *)r;
    return original == replacer->old ? replacer->replacement : copy;
}

Program *replace_node(Arena *arena, const Program *program, const Node *old,
                      const Node *replacement)
{
    Replacer replacer = {{.arena = arena, .revise = replace_if_old}, old, replacement};
    return rewrite_program(&replacer.rewriter, program);
}

const Node *replace_within(Arena *arena, const Node *root, const Node *old, const Node *replacement)
{
    Replacer replacer = {{.arena = arena, .revise = replace_if_old}, old, replacement};
    return rewrite_node(&replacer.rewriter, root);
}

const void *array_without(Arena *arena, const void *array, uint32_t count, uint32_t index,
                          size_t item_bytes)
{
    char *result = arena_copy(arena, array, index * item_bytes, (count - 1) * item_bytes);
    memcpy(result + index * item_bytes, (const char *)array + (index + 1) * item_bytes,
           (count - index - 1) * item_bytes);
    return result;
}

const void *array_with(Arena *arena, const void *array, uint32_t count, const void *item,
                       size_t item_bytes)
{
    char *result = arena_copy(arena, array, count * item_bytes, (count + 1) * item_bytes);
    memcpy(result + count * item_bytes, item, item_bytes);
    return result;
}
