#include "semantics/syntax/build.h"

NodeList node_list(Arena *arena, const Node *const *items, uint32_t count)
{
    const Node **copy = NEW_ARRAY(arena, const Node *, count);
    for (uint32_t i = 0; i < count; i++)
        copy[i] = items[i];
    return (NodeList){copy, count};
}

Node *node_leaf(Arena *arena, NodeKind kind)
{
    Node *node = NEW_ZEROED(arena, Node, 1);
    node->kind = kind;
    return node;
}

Node *node_unary(Arena *arena, NodeKind kind, const Node *operand)
{
    Node *node = node_leaf(arena, kind);
    node->operand = operand;
    return node;
}

Node *expr_variable(Arena *arena, Ident name)
{
    Node *node = node_leaf(arena, EXPR_VARIABLE);
    node->variable = name;
    return node;
}

Node *expr_int(Arena *arena, int64_t value)
{
    Node *node = node_leaf(arena, EXPR_INT);
    node->integer = value;
    return node;
}

Node *expr_bool(Arena *arena, bool truth)
{
    Node *node = node_leaf(arena, EXPR_BOOL);
    node->truth = truth;
    return node;
}

Node *expr_binary(Arena *arena, Operator op, const Node *left, const Node *right)
{
    static const NodeKind kind_of[] = {
        [OP_ADD] = EXPR_ARITHMETIC,
        [OP_SUBTRACT] = EXPR_ARITHMETIC,
        [OP_MULTIPLY] = EXPR_ARITHMETIC,
        [OP_LESS] = EXPR_COMPARE,
        [OP_AT_MOST] = EXPR_COMPARE,
        [OP_GREATER] = EXPR_COMPARE,
        [OP_AT_LEAST] = EXPR_COMPARE,
        [OP_EQUAL] = EXPR_EQUAL,
        [OP_UNEQUAL] = EXPR_EQUAL,
        [OP_AND] = EXPR_AND,
        [OP_OR] = EXPR_OR,
        [OP_IMPLIES] = SPEC_IMPLIES,
    };
    Node *node = node_leaf(arena, kind_of[op]);
    node->binary.op = op;
    node->binary.left = left;
    node->binary.right = right;
    return node;
}

Node *expr_test(Arena *arena, NodeKind kind, Ident type, const Node *operand)
{
    Node *node = node_leaf(arena, kind);
    node->test.type = type;
    node->test.operand = operand;
    return node;
}

Node *expr_field(Arena *arena, const Node *object, Ident field)
{
    Node *node = node_leaf(arena, EXPR_FIELD);
    node->field.name = field;
    node->field.object = object;
    return node;
}

static Node *invocation(Arena *arena, NodeKind kind, Ident name, NodeList args)
{
    Node *node = node_leaf(arena, kind);
    node->call.name = name;
    node->call.args = args;
    return node;
}

Node *expr_call(Arena *arena, const Node *receiver, Ident method, NodeList args)
{
    Node *node = invocation(arena, EXPR_CALL, method, args);
    node->call.receiver = receiver;
    return node;
}

Node *expr_super(Arena *arena, Ident method, NodeList args)
{
    return invocation(arena, EXPR_SUPER, method, args);
}

Node *expr_new(Arena *arena, Ident class_name, NodeList args)
{
    return invocation(arena, EXPR_NEW, class_name, args);
}

static Node *scope(Arena *arena, NodeKind kind, Binder variable, const Node *body)
{
    Node *node = node_leaf(arena, kind);
    node->scope.binder = variable;
    node->scope.body = body;
    return node;
}

Node *expr_let(Arena *arena, Binder variable, const Node *init, const Node *body)
{
    Node *node = scope(arena, EXPR_LET, variable, body);
    node->scope.init = init;
    return node;
}

const Node *stmt_sequence_in_place(Arena *arena, NodeList commands)
{
    if (commands.count < 2)
        return commands.count ? commands.items[0] : node_leaf(arena, STMT_SKIP);
    Node *node = node_leaf(arena, STMT_SEQUENCE);
    node->sequence = commands;
    return node;
}

const Node *stmt_sequence(Arena *arena, const Node *const *items, uint32_t count)
{
    return stmt_sequence_in_place(arena, node_list(arena, items, count));
}

Node *stmt_var(Arena *arena, Binder variable, const Node *body)
{
    return scope(arena, STMT_VAR, variable, body);
}

Node *stmt_assign(Arena *arena, Ident variable, const Node *value)
{
    Node *node = node_leaf(arena, STMT_ASSIGN);
    node->assign.name = variable;
    node->assign.value = value;
    return node;
}

Node *stmt_update(Arena *arena, const Node *object, Ident field, const Node *value)
{
    Node *node = expr_field(arena, object, field);
    node->kind = STMT_UPDATE;
    node->field.value = value;
    return node;
}

Node *stmt_if(Arena *arena, const Node *condition, const Node *then, const Node *otherwise)
{
    Node *node = node_leaf(arena, STMT_IF);
    node->branch.condition = condition;
    node->branch.then = then;
    node->branch.otherwise = otherwise;
    return node;
}

Node *stmt_try(Arena *arena, const Node *body, NodeList catches, const Node *finalizer)
{
    Node *node = node_leaf(arena, STMT_TRY);
    node->attempt.body = body;
    node->attempt.catches = catches;
    node->attempt.finalizer = finalizer;
    return node;
}

Node *clause_catch(Arena *arena, Binder variable, const Node *body)
{
    return scope(arena, CLAUSE_CATCH, variable, body);
}

const Node *stmt_prepend(Arena *arena, const Node *first, const Node *rest)
{
    NodeList after = rest->kind == STMT_SEQUENCE ? rest->sequence : (NodeList){&rest, 1};
    const Node **items = NEW_ARRAY(arena, const Node *, after.count + 1);
    items[0] = first;
    memcpy(items + 1, after.items, after.count * sizeof *items);
    Node *node = node_leaf(arena, STMT_SEQUENCE);
    node->sequence = (NodeList){items, after.count + 1};
    return node;
}

Node *stmt_var_init(Arena *arena, Binder variable, const Node *init, const Node *rest)
{
    return stmt_var(arena, variable,
                    stmt_prepend(arena, stmt_assign(arena, variable.name, init), rest));
}
