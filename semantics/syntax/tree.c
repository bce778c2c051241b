#include "semantics/syntax/tree.h"

/* Where a node keeps its children: some fixed ones, then a list, then one more. */
typedef struct {
    const Node *const *before[4];
    uint32_t before_count;
    const NodeList *list;
    const Node *const *after;
} Layout;

/* Of up to four children, any of which may be missing. */
static inline Layout present(const Node *const *a, const Node *const *b, const Node *const *c,
                             const Node *const *d)
{
    Layout layout = {.before_count = 0};
    const Node *const *all[] = {a, b, c, d};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        if (all[i] && *all[i])
            layout.before[layout.before_count++] = all[i];
    return layout;
}

static inline Layout layout_of(const Node *n)
{
    switch (n->kind) {
    case EXPR_VARIABLE:
    case EXPR_INT:
    case EXPR_BOOL:
    case EXPR_NULL:
    case EXPR_IT:
    case STMT_SKIP:
    case JAVA_NAME:
    case JAVA_SUPER:
    case JAVA_LITERAL:
    case JAVA_THIS:
    case JAVA_BREAK:
    case JAVA_CONTINUE:
        return (Layout){.before_count = 0};
    case EXPR_NOT:
    case EXPR_NEGATE:
    case STMT_EVALUATE:
    case STMT_THROW:
    case SPEC_OLD:
    case JAVA_LENGTH:
    case JAVA_CONVERT:
    case JAVA_THROW:
        return (Layout){.before = {&n->operand}, .before_count = 1};
    case EXPR_ARITHMETIC:
    case EXPR_COMPARE:
    case EXPR_EQUAL:
    case EXPR_AND:
    case EXPR_OR:
    case SPEC_IMPLIES:
    case JAVA_CONCAT:
    case JAVA_INDEX:
    case JAVA_BINARY:
    case JAVA_ASSIGN:
    case JAVA_COMPOUND:
        return (Layout){.before = {&n->binary.left, &n->binary.right}, .before_count = 2};
    case EXPR_CAST:
    case EXPR_IS:
    case JAVA_CAST:
    case JAVA_INSTANCEOF:
        return (Layout){.before = {&n->test.operand}, .before_count = 1};
    case EXPR_FIELD:
    case JAVA_SELECT:
    case JAVA_FIELD:
        return (Layout){.before = {&n->field.object}, .before_count = 1};
    case STMT_UPDATE:
        return (Layout){.before = {&n->field.object, &n->field.value}, .before_count = 2};
    case EXPR_CALL:
    case JAVA_CALL_EXACT:
    case JAVA_CHAIN:
        return (Layout){.before = {&n->call.receiver}, .before_count = 1, .list = &n->call.args};
    case EXPR_SUPER:
    case EXPR_NEW:
    case JAVA_NEW:
    case JAVA_NEW_ARRAY:
    case JAVA_ARRAY:
        return (Layout){.list = &n->call.args};
    case EXPR_LET:
    case JAVA_FOR_EACH:
        return (Layout){.before = {&n->scope.init, &n->scope.body}, .before_count = 2};
    case STMT_VAR:
    case CLAUSE_CATCH:
    case JAVA_CATCH:
        return (Layout){.before = {&n->scope.body}, .before_count = 1};
    case STMT_SEQUENCE:
    case JAVA_BLOCK:
        return (Layout){.list = &n->sequence};
    case STMT_ASSIGN:
        return (Layout){.before = {&n->assign.value}, .before_count = 1};
    case STMT_IF:
    case JAVA_CONDITIONAL:
        return (Layout){.before = {&n->branch.condition, &n->branch.then, &n->branch.otherwise},
                        .before_count = n->branch.otherwise ? 3 : 2};
    case STMT_TRY:
    case JAVA_TRY:
        return (Layout){.before = {&n->attempt.body},
                        .before_count = 1,
                        .list = &n->attempt.catches,
                        .after = n->attempt.finalizer ? &n->attempt.finalizer : NULL};
    case JAVA_STATIC:
        return present(&n->field.object, NULL, NULL, NULL);
    case JAVA_CALL:
    case JAVA_CALL_STATIC:
        return (Layout){.before = {&n->call.receiver},
                        .before_count = n->call.receiver ? 1 : 0,
                        .list = &n->call.args};
    case JAVA_UNARY:
    case JAVA_PREFIX:
    case JAVA_POSTFIX:
        return (Layout){.before = {&n->binary.left}, .before_count = 1};
    case JAVA_LOCAL:
        return present(&n->scope.init, NULL, NULL, NULL);
    case JAVA_WHILE:
        return (Layout){.before = {&n->loop.condition, &n->loop.body}, .before_count = 2};
    case JAVA_DO:
        return (Layout){.before = {&n->loop.body, &n->loop.condition}, .before_count = 2};
    case JAVA_FOR:
        return present(&n->loop.init, &n->loop.condition, &n->loop.update, &n->loop.body);
    case JAVA_SWITCH:
        return (Layout){
            .before = {&n->choice.selector}, .before_count = 1, .list = &n->choice.body};
    case JAVA_CASE:
    case JAVA_RETURN:
        return present(&n->operand, NULL, NULL, NULL);
    case JAVA_LABELLED:
        return (Layout){.before = {&n->jump.body}, .before_count = 1};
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
    return node->kind == EXPR_LET || node->kind == STMT_VAR || node->kind == CLAUSE_CATCH ||
           node->kind == JAVA_LOCAL || node->kind == JAVA_FOR_EACH || node->kind == JAVA_CATCH;
}

bool names_a_variable(const Node *node)
{
    return node->kind == EXPR_VARIABLE || node->kind == STMT_ASSIGN || binds_a_variable(node);
}

const Ident *member_or_variable_in(const Node *node)
{
    if (node->kind == EXPR_VARIABLE || node->kind == JAVA_NAME)
        return &node->variable;
    if (node->kind == STMT_ASSIGN)
        return &node->assign.name;
    if (node->kind == EXPR_FIELD || node->kind == STMT_UPDATE || node->kind == JAVA_SELECT)
        return &node->field.name;
    if (node->kind == EXPR_CALL || node->kind == EXPR_SUPER || node->kind == JAVA_CALL)
        return &node->call.name;
    if (node->kind == JAVA_LABELLED || node->kind == JAVA_BREAK || node->kind == JAVA_CONTINUE)
        return node->jump.label.name ? &node->jump.label : NULL;
    return binds_a_variable(node) ? &node->scope.binder.name : NULL;
}

const Ident *type_named_in(const Node *node)
{
    if (node->kind == EXPR_CAST || node->kind == EXPR_IS || node->kind == JAVA_CAST ||
        node->kind == JAVA_INSTANCEOF)
        return &node->test.type;
    if (node->kind == EXPR_NEW || node->kind == JAVA_NEW || node->kind == JAVA_NEW_ARRAY ||
        (node->kind == JAVA_ARRAY && node->call.name.name))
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

static uint32_t size_if_any(const Node *node)
{
    return node ? node_size(node) : 0;
}

uint32_t contract_size(const TypeDecl *type)
{
    uint32_t size = type->spec_count;
    for (uint32_t i = 0; i < type->spec_count; i++)
        size += size_if_any(type->specs[i].term);
    for (uint32_t m = 0; m < type->method_count; m++) {
        const MethodDecl *method = &type->methods[m];
        for (uint32_t c = 0; c < method->clause_count; c++, size++)
            for (uint32_t i = 0; i < method->clauses[c].terms.count; i++)
                size += node_size(method->clauses[c].terms.items[i]);
    }
    return size;
}

uint32_t program_size(const Program *program)
{
    uint32_t size = program->is_java ? 0 : 1 + node_size(program->main.body);
    for (uint32_t t = 0; t < program->type_count; t++) {
        const TypeDecl *type = &program->types[t];
        size += 1 + type->field_count + type->method_count + contract_size(type);
        for (uint32_t f = 0; f < type->field_count; f++)
            size += size_if_any(type->fields[f].init);
        for (uint32_t m = 0; m < type->method_count; m++)
            size += size_if_any(type->methods[m].body);
    }
    return size;
}
