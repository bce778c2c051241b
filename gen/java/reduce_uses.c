/* Edits of everything that a name stands for. */
#include "gen/java/reductions.h"

bool has_effect(const Node *expression)
{
    NodeKind kind = expression->kind;
    return kind == JAVA_ASSIGN || kind == JAVA_COMPOUND || kind == JAVA_PREFIX ||
           kind == JAVA_POSTFIX || kind == JAVA_CALL || kind == JAVA_NEW;
}

/* Without the empty statements that an edit has left. */
static const Node *swept(Arena *arena, Node *copy)
{
    if (copy->kind == STMT_EVALUATE && !has_effect(copy->operand))
        return node_leaf(arena, STMT_SKIP);
    NodeList *list = is_expression(copy) ? NULL : list_in(copy);
    if (!list)
        return copy;
    const Node **items = (const Node **)list->items;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < list->count; i++)
        if (items[i]->kind != STMT_SKIP)
            items[kept++] = items[i];
    list->count = kept;
    bool is_bare_try = copy->kind == JAVA_TRY && !kept && !copy->attempt.finalizer;
    return is_bare_try ? copy->attempt.body : copy;
}

static bool is_use(const UseReplacer *u, const Node *node)
{
    bool fits = u->of_method ? node->kind == JAVA_CALL
                             : node->kind == JAVA_NAME || node->kind == JAVA_SELECT;
    return fits && member_or_variable_in(node)->name == u->name;
}

static const Node *replace_use(Rewriter *r, const Node *original, Node *copy)
{
    const UseReplacer *u = (const UseReplacer *)r;
    NodeKind kind = original->kind;
    bool assigns = kind == JAVA_ASSIGN || kind == JAVA_COMPOUND;
    if ((assigns || kind == JAVA_PREFIX || kind == JAVA_POSTFIX) &&
        is_use(u, original->binary.left))
        return assigns ? copy->binary.right : u->value;
    return is_use(u, original) ? u->value : swept(r->arena, copy);
}

UseReplacer use_replacer(Arena *arena, Name name, bool of_method, const Node *value)
{
    return (UseReplacer){{.arena = arena, .revise = replace_use}, name, of_method, value};
}

typedef struct {
    Rewriter rewriter;
    Names *names;
    const char *simple_name;
    Name to;
} TypeEditor;

/* What follows the segment in the name, or NULL if it has none such. */
static const char *after_segment(const TypeEditor *e, Name name)
{
    for (const char *at = name_text(e->names, name);; at++) {
        size_t length = strcspn(at, ".[");
        if (strncmp(at, e->simple_name, length) == 0 && !e->simple_name[length])
            return at + length;
        at += length;
        if (*at != '.')
            return NULL;
    }
}

static bool is_qualifier(const TypeEditor *e, const Node *node)
{
    return (node->kind == JAVA_NAME || node->kind == JAVA_SELECT) &&
           after_segment(e, member_or_variable_in(node)->name);
}

static Name rename_type(Rewriter *r, Namespace space, Name name)
{
    const TypeEditor *e = (const TypeEditor *)r;
    const char *rest = space == OF_TYPES ? after_segment(e, name) : NULL;
    return rest ? name_spelled(e->names,
                               arena_printf(r->arena, "%s%s", name_text(e->names, e->to), rest))
                : name;
}

static const Node *rename_qualifier(Rewriter *r, UNUSED const Node *original, Node *copy)
{
    const TypeEditor *e = (const TypeEditor *)r;
    return is_qualifier(e, copy) ? type_as_qualifier(r->arena, e->names, e->to) : copy;
}

Program *with_type_renamed(const Reducer *r, const Program *draft, const char *simple_name, Name to)
{
    TypeEditor e = {{r->arena, rename_type, rename_qualifier}, r->names, simple_name, to};
    return rewrite_program(&e.rewriter, draft);
}

/* In the node or its expressions, but not in the statements inside it. */
static bool mentions(const TypeEditor *e, const Node *node)
{
    const Ident *type = type_named_in(node);
    bool found = (type && after_segment(e, type->name)) || is_qualifier(e, node);
    for (uint32_t i = 0, count = child_count(node); i < count && !found; i++)
        found = is_expression(child_at(node, i)) && mentions(e, child_at(node, i));
    return found;
}

static const Node *drop_if_mentioning(Rewriter *r, UNUSED const Node *original, Node *copy)
{
    if (is_expression(copy))
        return copy;
    return mentions((const TypeEditor *)r, copy) ? node_leaf(r->arena, STMT_SKIP)
                                                 : swept(r->arena, copy);
}

static const Ident *other_types(const TypeEditor *e, const Ident *types, uint32_t *count)
{
    for (uint32_t i = *count; i-- > 0;)
        if (after_segment(e, types[i].name))
            REMOVE_AT(e->rewriter.arena, types, *count, i);
    return types;
}

static bool signature_mentions(const TypeEditor *e, const MethodDecl *method)
{
    bool found = after_segment(e, method->result.name);
    for (uint32_t i = 0; i < method->param_count; i++)
        found = found || after_segment(e, method->params[i].type.name);
    return found;
}

static void drop_mentioning_members(const TypeEditor *e, TypeDecl *type)
{
    Arena *arena = e->rewriter.arena;
    if (after_segment(e, type->superclass.name))
        type->superclass.name = NAME_NONE;
    type->interfaces = other_types(e, type->interfaces, &type->interface_count);
    for (uint32_t f = type->field_count; f-- > 0;) {
        const FieldDecl *field = &type->fields[f];
        if (after_segment(e, field->binder.type.name) || (field->init && mentions(e, field->init)))
            REMOVE_AT(arena, type->fields, type->field_count, f);
    }
    for (uint32_t m = type->method_count; m-- > 0;) {
        MethodDecl *method = draft_method(type, m);
        method->throws = other_types(e, method->throws, &method->throws_count);
        if (signature_mentions(e, method))
            REMOVE_AT(arena, type->methods, type->method_count, m);
    }
}

Program *without_mentions(const Reducer *r, const Program *draft, const char *simple_name)
{
    TypeEditor e = {{r->arena, NULL, drop_if_mentioning}, r->names, simple_name, NAME_NONE};
    Program *result = rewrite_program(&e.rewriter, draft);
    for (uint32_t t = 0; t < result->type_count; t++)
        drop_mentioning_members(&e, draft_type(result, t));
    return result;
}
