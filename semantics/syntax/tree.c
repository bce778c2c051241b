#include "semantics/syntax/tree.h"

#include <stddef.h>

/* Where a kind of node keeps its children: up to four single ones, then a list and maybe one more.
 * Each place is a byte with an offset, or 0. A single child may be NULL. As plain numbers, the
 * cases below compile to a table, where a jump on the kind would be mispredicted. */
typedef uint64_t Layout;
enum { SINGLE_PLACES = 4, LIST_PLACE = SINGLE_PLACES, LAST_PLACE };
#define AT(place, member) ((Layout)offsetof(Node, member) << 8 * (place))

static inline Layout layout_of(NodeKind kind)
{
    switch (kind) {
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
        return 0;
    case EXPR_NOT:
    case EXPR_NEGATE:
    case STMT_EVALUATE:
    case STMT_THROW:
    case SPEC_OLD:
    case JAVA_LENGTH:
    case JAVA_CONVERT:
    case JAVA_THROW:
        return AT(0, operand);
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
        return AT(0, binary.left) | AT(1, binary.right);
    case EXPR_CAST:
    case EXPR_IS:
    case JAVA_CAST:
    case JAVA_INSTANCEOF:
        return AT(0, test.operand);
    case EXPR_FIELD:
    case JAVA_SELECT:
    case JAVA_FIELD:
        return AT(0, field.object);
    case STMT_UPDATE:
        return AT(0, field.object) | AT(1, field.value);
    case EXPR_CALL:
    case JAVA_CALL_EXACT:
    case JAVA_CHAIN:
        return AT(0, call.receiver) | AT(LIST_PLACE, call.args);
    case EXPR_SUPER:
    case EXPR_NEW:
    case JAVA_NEW:
    case JAVA_NEW_ARRAY:
    case JAVA_ARRAY:
        return AT(LIST_PLACE, call.args);
    case EXPR_LET:
    case JAVA_FOR_EACH:
        return AT(0, scope.init) | AT(1, scope.body);
    case STMT_VAR:
    case CLAUSE_CATCH:
    case JAVA_CATCH:
        return AT(0, scope.body);
    case STMT_SEQUENCE:
    case JAVA_BLOCK:
        return AT(LIST_PLACE, sequence);
    case STMT_ASSIGN:
        return AT(0, assign.value);
    case STMT_IF:
    case JAVA_CONDITIONAL:
        return AT(0, branch.condition) | AT(1, branch.then) | AT(2, branch.otherwise);
    case STMT_TRY:
    case JAVA_TRY:
        return AT(0, attempt.body) | AT(LIST_PLACE, attempt.catches) |
               AT(LAST_PLACE, attempt.finalizer);
    case JAVA_STATIC:
        return AT(0, field.object);
    case JAVA_CALL:
    case JAVA_CALL_STATIC:
        return AT(0, call.receiver) | AT(LIST_PLACE, call.args);
    case JAVA_UNARY:
    case JAVA_PREFIX:
    case JAVA_POSTFIX:
        return AT(0, binary.left);
    case JAVA_LOCAL:
        return AT(0, scope.init);
    case JAVA_WHILE:
        return AT(0, loop.condition) | AT(1, loop.body);
    case JAVA_DO:
        return AT(0, loop.body) | AT(1, loop.condition);
    case JAVA_FOR:
        return AT(0, loop.init) | AT(1, loop.condition) | AT(2, loop.update) | AT(3, loop.body);
    case JAVA_SWITCH:
        return AT(0, choice.selector) | AT(LIST_PLACE, choice.body);
    case JAVA_CASE:
    case JAVA_RETURN:
        return AT(0, operand);
    case JAVA_LABELLED:
        return AT(0, jump.body);
    }
    return 0;
}

static inline uint8_t offset_at(Layout layout, uint32_t place)
{
    return (uint8_t)(layout >> 8 * place);
}

static inline const Node **single_at(const Node *node, Layout layout, uint32_t place)
{
    return (const Node **)((const char *)node + offset_at(layout, place));
}

static inline bool has_single(const Node *node, Layout layout, uint32_t place)
{
    return (int)(offset_at(layout, place) != 0) & (int)(*single_at(node, layout, place) != NULL);
}

static inline NodeList *list_in(const Node *node, Layout layout)
{
    return (NodeList *)((const char *)node + offset_at(layout, LIST_PLACE));
}

void find_children(const Node *node, Children *children)
{
    Layout layout = layout_of(node->kind);
    uint32_t found = 0;
    for (uint32_t place = 0; place < SINGLE_PLACES && offset_at(layout, place); place++) {
        children->singles[found] = *single_at(node, layout, place);
        found += children->singles[found] != NULL;
    }
    children->count = children->before_list = found;
    children->list = (NodeList){0};
    if (offset_at(layout, LIST_PLACE)) {
        children->list = *list_in(node, layout);
        children->singles[found] = *single_at(node, layout, LAST_PLACE);
        children->count += children->list.count + has_single(node, layout, LAST_PLACE);
    }
}

uint32_t child_count(const Node *node)
{
    Children children;
    find_children(node, &children);
    return children.count;
}

const Node *child_at(const Node *node, uint32_t index)
{
    Children children;
    find_children(node, &children);
    return index < children.count ? nth_child(&children, index) : NULL;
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
    Layout layout = layout_of(node->kind);
    for (uint32_t place = 0; place < SINGLE_PLACES && offset_at(layout, place); place++)
        if (*single_at(node, layout, place))
            *single_at(copy, layout, place) = *children++;
    if (offset_at(layout, LIST_PLACE)) {
        NodeList *list = list_in(copy, layout);
        list->items = COPY_OF(arena, children, list->count);
        children += list->count;
    }
    if (has_single(node, layout, LAST_PLACE))
        *single_at(copy, layout, LAST_PLACE) = *children;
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
