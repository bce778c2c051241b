#include "semantics/syntax/rewrite.h"

#include "semantics/syntax/tree.h"

static void rename_ident(Rewriter *r, Namespace space, const Ident *in_copy)
{
    if (r->rename && in_copy)
        ((Ident *)in_copy)->name = r->rename(r, space, in_copy->name);
}

static Namespace namespace_in(const Node *node)
{
    if (node->kind == EXPR_FIELD || node->kind == STMT_UPDATE || node->kind == JAVA_SELECT)
        return OF_FIELDS;
    return node->kind == EXPR_CALL || node->kind == EXPR_SUPER || node->kind == JAVA_CALL
               ? OF_METHODS
               : OF_VARIABLES;
}

const Node *rewrite_node(Rewriter *r, const Node *node)
{
    Children old;
    find_children(node, &old);
    uint32_t count = old.count;
    const Node *few[4];
    const Node **children = count <= COUNT_OF(few) ? few : NEW_ARRAY(r->arena, const Node *, count);
    /* Before the children, so that `rename` meets a binder ahead of its uses. */
    Node renamed = *node;
    if (r->rename) {
        rename_ident(r, namespace_in(node), member_or_variable_in(&renamed));
        rename_ident(r, OF_TYPES, type_named_in(&renamed));
    }
    for (uint32_t i = 0; i < count; i++)
        children[i] = rewrite_node(r, nth_child(&old, i));
    Node *copy = with_children(r->arena, &renamed, children);
    if (node->kind == JAVA_LITERAL && node->literal.string) { /* the original's arena may go */
        size_t bytes = sizeof(JavaString) + node->literal.string->length * sizeof(uint16_t);
        copy->literal.string = arena_copy(r->arena, node->literal.string, bytes, bytes);
    }
    return r->revise ? r->revise(r, node, copy) : copy;
}

static const Node *rewrite_if_any(Rewriter *r, const Node *node)
{
    return node ? rewrite_node(r, node) : NULL;
}

static const Ident *rewrite_types(Rewriter *r, const Ident *types, uint32_t count)
{
    types = COPY_OF(r->arena, types, count);
    for (uint32_t i = 0; i < count; i++)
        rename_ident(r, OF_TYPES, &types[i]);
    return types;
}

static void rewrite_clauses(Rewriter *r, MethodDecl *method)
{
    Clause *clauses = COPY_OF(r->arena, method->clauses, method->clause_count);
    for (uint32_t c = 0; c < method->clause_count; c++) {
        const Node **terms = COPY_OF(r->arena, clauses[c].terms.items, clauses[c].terms.count);
        for (uint32_t i = 0; i < clauses[c].terms.count; i++)
            terms[i] = rewrite_node(r, terms[i]);
        clauses[c].terms.items = terms;
    }
    method->clauses = clauses;
}

static void rewrite_specs(Rewriter *r, TypeDecl *type)
{
    SpecDecl *specs = COPY_OF(r->arena, type->specs, type->spec_count);
    for (uint32_t i = 0; i < type->spec_count; i++) {
        if (specs[i].field.name.name)
            rename_ident(r, OF_FIELDS, &specs[i].field.name);
        if (specs[i].field.type.name)
            rename_ident(r, OF_TYPES, &specs[i].field.type);
        specs[i].term = rewrite_if_any(r, specs[i].term);
    }
    type->specs = specs;
}

static void rewrite_method(Rewriter *r, MethodDecl *method)
{
    rename_ident(r, OF_METHODS, &method->name);
    rename_ident(r, OF_TYPES, &method->result);
    method->params = COPY_OF(r->arena, method->params, method->param_count);
    for (uint32_t i = 0; i < method->param_count; i++) {
        rename_ident(r, OF_VARIABLES, &method->params[i].name);
        rename_ident(r, OF_TYPES, &method->params[i].type);
    }
    if (method->final_params)
        method->final_params = COPY_OF(r->arena, method->final_params, method->param_count);
    if (method->throws_count)
        method->throws = rewrite_types(r, method->throws, method->throws_count);
    if (method->clause_count)
        rewrite_clauses(r, method);
    method->body = rewrite_if_any(r, method->body);
}

static void rewrite_type(Rewriter *r, TypeDecl *type)
{
    rename_ident(r, OF_TYPES, &type->name);
    rename_ident(r, OF_TYPES, &type->superclass);
    type->interfaces = rewrite_types(r, type->interfaces, type->interface_count);
    type->fields = COPY_OF(r->arena, type->fields, type->field_count);
    for (uint32_t i = 0; i < type->field_count; i++) {
        rename_ident(r, OF_FIELDS, &type->fields[i].binder.name);
        rename_ident(r, OF_TYPES, &type->fields[i].binder.type);
        draft_field(type, i)->init = rewrite_if_any(r, type->fields[i].init);
    }
    if (type->spec_count)
        rewrite_specs(r, type);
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
