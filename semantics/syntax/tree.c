#include "semantics/syntax/tree.h"

/* Where a node keeps its children: some fixed ones, then a list, then one more. */
typedef struct {
    const Node *const *before[3];
    uint32_t before_count;
    const NodeList *list;
    const Node *const *after;
} Layout;

static inline Layout layout_of(const Node *n)
{
    switch (n->kind) {
    case EXPR_VARIABLE:
    case EXPR_INT:
    case EXPR_BOOL:
    case EXPR_NULL:
    case EXPR_IT:
    case STMT_SKIP:
        return (Layout){.before_count = 0};
    case EXPR_NOT:
    case EXPR_NEGATE:
    case STMT_EVALUATE:
    case STMT_THROW:
        return (Layout){.before = {&n->operand}, .before_count = 1};
    case EXPR_ARITHMETIC:
    case EXPR_COMPARE:
    case EXPR_EQUAL:
    case EXPR_AND:
    case EXPR_OR:
        return (Layout){.before = {&n->binary.left, &n->binary.right}, .before_count = 2};
    case EXPR_CAST:
    case EXPR_IS:
        return (Layout){.before = {&n->test.operand}, .before_count = 1};
    case EXPR_FIELD:
        return (Layout){.before = {&n->field.object}, .before_count = 1};
    case STMT_UPDATE:
        return (Layout){.before = {&n->field.object, &n->field.value}, .before_count = 2};
    case EXPR_CALL:
        return (Layout){.before = {&n->call.receiver}, .before_count = 1, .list = &n->call.args};
    case EXPR_SUPER:
    case EXPR_NEW:
        return (Layout){.list = &n->call.args};
    case EXPR_LET:
        return (Layout){.before = {&n->scope.init, &n->scope.body}, .before_count = 2};
    case STMT_VAR:
    case CLAUSE_CATCH:
        return (Layout){.before = {&n->scope.body}, .before_count = 1};
    case STMT_SEQUENCE:
        return (Layout){.list = &n->sequence};
    case STMT_ASSIGN:
        return (Layout){.before = {&n->assign.value}, .before_count = 1};
    case STMT_IF:
        return (Layout){.before = {&n->branch.condition, &n->branch.then, &n->branch.otherwise},
                        .before_count = n->branch.otherwise ? 3 : 2};
    case STMT_TRY:
        return (Layout){.before = {&n->attempt.body},
                        .before_count = 1,
                        .list = &n->attempt.catches,
                        .after = n->attempt.finalizer ? &n->attempt.finalizer : NULL};
    }
    UNREACHABLE();
}

uint32_t child_count(const Node *node)
{
    Layout layout = layout_of(node);
    return layout.before_count + (layout.list ? layout.list->count : 0) + (layout.after ? 1 : 0);
}

const Node *child_at(const Node *node, uint32_t index)
{
    Layout layout = layout_of(node);
    if (index < layout.before_count)
        return *layout.before[index];
    index -= layout.before_count;
    if (layout.list && index < layout.list->count)
        return layout.list->items[index];
    return layout.after ? *layout.after : NULL;
}

Node *copy_node(Arena *arena, const Node *node)
{
    Node *copy = NEW(arena, Node);
    *copy = *node;
    return copy;
}

Node *with_children(Arena *arena, const Node *node, const Node *const *children)
{
    Node *copy = copy_node(arena, node);
    Layout layout = layout_of(copy); /* points into the copy, so it may be written through */
    for (uint32_t i = 0; i < layout.before_count; i++)
        *(const Node **)layout.before[i] = *children++;
    if (layout.list) {
        size_t bytes = layout.list->count * sizeof *children;
        ((NodeList *)layout.list)->items = arena_copy(arena, children, bytes, bytes);
        children += layout.list->count;
    }
    if (layout.after)
        *(const Node **)layout.after = *children;
    return copy;
}

bool binds_a_variable(const Node *node)
{
    return node->kind == EXPR_LET || node->kind == STMT_VAR || node->kind == CLAUSE_CATCH;
}

bool names_a_variable(const Node *node)
{
    return node->kind == EXPR_VARIABLE || node->kind == STMT_ASSIGN || binds_a_variable(node);
}

const Ident *member_or_variable_in(const Node *node)
{
    if (node->kind == EXPR_VARIABLE)
        return &node->variable;
    if (node->kind == STMT_ASSIGN)
        return &node->assign.name;
    if (node->kind == EXPR_FIELD || node->kind == STMT_UPDATE)
        return &node->field.name;
    if (node->kind == EXPR_CALL || node->kind == EXPR_SUPER)
        return &node->call.name;
    return binds_a_variable(node) ? &node->scope.binder.name : NULL;
}

const Ident *type_named_in(const Node *node)
{
    if (node->kind == EXPR_CAST || node->kind == EXPR_IS)
        return &node->test.type;
    if (node->kind == EXPR_NEW)
        return &node->call.name;
    return binds_a_variable(node) && node->scope.binder.type.name ? &node->scope.binder.type : NULL;
}

uint32_t node_size(const Node *node)
{
    uint32_t size = 1;
    for (uint32_t i = 0, count = child_count(node); i < count; i++)
        size += node_size(child_at(node, i));
    return size;
}

uint32_t program_size(const Program *program)
{
    uint32_t size = 1 + node_size(program->main.body);
    for (uint32_t t = 0; t < program->type_count; t++) {
        const TypeDecl *type = &program->types[t];
        size += 1 + type->field_count + type->method_count;
        for (uint32_t m = 0; m < type->method_count; m++)
            size += type->methods[m].body ? node_size(type->methods[m].body) : 0;
    }
    return size;
}

static bool same_name(const Ident *a, const Ident *b)
{
    return (a ? a->name : NAME_NONE) == (b ? b->name : NAME_NONE);
}

static bool same_but_for_children(const Node *a, const Node *b)
{
    if (a->kind != b->kind || child_count(a) != child_count(b))
        return false;
    if (a->kind == EXPR_INT)
        return a->integer == b->integer;
    if (a->kind == EXPR_BOOL)
        return a->truth == b->truth;
    if (a->kind >= EXPR_ARITHMETIC && a->kind <= EXPR_OR)
        return a->binary.op == b->binary.op;
    return same_name(member_or_variable_in(a), member_or_variable_in(b)) &&
           same_name(type_named_in(a), type_named_in(b));
}

static bool nodes_equal(const Node *a, const Node *b, const Node **differing)
{
    if (!same_but_for_children(a, b)) {
        *differing = a;
        return false;
    }
    for (uint32_t i = 0, count = child_count(a); i < count; i++)
        if (!nodes_equal(child_at(a, i), child_at(b, i), differing))
            return false;
    return true;
}

static bool binders_equal(Binder a, Binder b)
{
    return a.name.name == b.name.name && a.type.name == b.type.name;
}

static bool methods_equal(const MethodDecl *a, const MethodDecl *b, const Node **differing)
{
    if (a->name.name != b->name.name || a->result.name != b->result.name ||
        a->param_count != b->param_count)
        return false;
    for (uint32_t i = 0; i < a->param_count; i++)
        if (!binders_equal(a->params[i], b->params[i]))
            return false;
    return a->body && b->body ? nodes_equal(a->body, b->body, differing) : a->body == b->body;
}

static bool types_equal(const TypeDecl *a, const TypeDecl *b, const Node **differing)
{
    if (a->is_interface != b->is_interface || a->name.name != b->name.name ||
        a->superclass.name != b->superclass.name || a->interface_count != b->interface_count ||
        a->field_count != b->field_count || a->method_count != b->method_count)
        return false;
    for (uint32_t i = 0; i < a->interface_count; i++)
        if (a->interfaces[i].name != b->interfaces[i].name)
            return false;
    for (uint32_t i = 0; i < a->field_count; i++)
        if (a->fields[i].visibility != b->fields[i].visibility ||
            !binders_equal(a->fields[i].binder, b->fields[i].binder))
            return false;
    for (uint32_t i = 0; i < a->method_count; i++)
        if (!methods_equal(&a->methods[i], &b->methods[i], differing))
            return false;
    return true;
}

bool programs_equal(const Program *a, const Program *b, const Node **differing)
{
    *differing = NULL;
    if (a->type_count != b->type_count)
        return false;
    for (uint32_t i = 0; i < a->type_count; i++)
        if (!types_equal(&a->types[i], &b->types[i], differing))
            return false;
    return methods_equal(&a->main, &b->main, differing);
}
