/* Constructors of the parser's nodes. They count what they make, and draw nothing. */
#ifndef GEN_JAVA_TREE_H
#define GEN_JAVA_TREE_H

#include "gen/java/writer.h"
#include "semantics/syntax/java/build.h"

static inline Node *counted(Writer *g, Node *node)
{
    g->nodes++;
    return node;
}

static inline Node *bare_node(Writer *g, NodeKind kind)
{
    return counted(g, node_leaf(g->arena, kind));
}

static inline const Node *operand_node(Writer *g, NodeKind kind, const Node *operand)
{
    return counted(g, node_unary(g->arena, kind, operand));
}

static inline const Node *name_node(Writer *g, Name name)
{
    return counted(g, java_identifier(g->arena, ident(name)));
}

static inline const Node *select_node(Writer *g, const Node *object, Name name)
{
    return counted(g, java_select(g->arena, object, ident(name)));
}

/* Of an array access, `op` means nothing. Unary operators and steps have no `right`. */
static inline const Node *operator_node(Writer *g, NodeKind kind, Operator op, const Node *left,
                                        const Node *right)
{
    return counted(g, java_operation(g->arena, kind, op, left, right));
}

static inline const Node *binary_node(Writer *g, Operator op, const Node *left, const Node *right)
{
    return operator_node(g, JAVA_BINARY, op, left, right);
}

static inline const Node *assign_node(Writer *g, const Node *variable, const Node *value)
{
    return counted(g, java_assign(g->arena, variable, value));
}

static inline const Node *index_node(Writer *g, const Node *array, const Node *index)
{
    return operator_node(g, JAVA_INDEX, OP_ADD, array, index);
}

static inline const Node *call_node(Writer *g, const Node *receiver, Name name, NodeList args)
{
    return counted(g, java_call(g->arena, receiver, ident(name), args));
}

static inline const Node *creation_node(Writer *g, NodeKind kind, Name type, NodeList args)
{
    return counted(g, java_creation(g->arena, kind, ident(type), args));
}

static inline NodeList only(Writer *g, const Node *node)
{
    return node_list(g->arena, &node, 1);
}

/* receiver.word() */
static inline const Node *query_node(Writer *g, const Node *receiver, JavaWord word)
{
    return call_node(g, receiver, g->java->words[word], (NodeList){0});
}

static inline const Node *test_node(Writer *g, NodeKind kind, Type type, const Node *operand)
{
    return counted(g, expr_test(g->arena, kind, ident(written_type(g, type)), operand));
}

static inline const Node *if_node(Writer *g, const Node *condition, const Node *then,
                                  const Node *otherwise)
{
    return counted(g, stmt_if(g->arena, condition, then, otherwise));
}

static inline const Node *block_node(Writer *g, NodeList statements)
{
    return counted(g, java_block(g->arena, statements));
}

static inline NodeList listed(const Statements *statements)
{
    return (NodeList){statements->items, statements->count};
}

static inline const Node *evaluate_node(Writer *g, const Node *expression)
{
    return operand_node(g, STMT_EVALUATE, expression);
}

/* A declaration, for-each or catch clause of a local that is in scope. */
static inline Node *binding_node(Writer *g, NodeKind kind, uint32_t local, const Node *init)
{
    const JavaLocal *variable = &g->body->locals[local];
    Node *node = bare_node(g, kind);
    node->scope.binder = binder(variable->name, written_type(g, variable->type));
    node->scope.init = init;
    return node;
}

static inline Expr varying(const Node *node, Type type)
{
    return (Expr){node, (uint8_t)type, (uint8_t)type, true};
}

/* One that is a constant expression if its operands are. */
static inline Expr computed(const Node *node, Type type, bool varies)
{
    return (Expr){node, (uint8_t)type, (uint8_t)type, varies};
}

/* `type` is boolean, char, int or long. */
static inline Expr literal_of(Writer *g, Type type, int64_t bits)
{
    return computed(counted(g, java_literal(g->arena, type_plan(g, type)->name, bits)), type,
                    false);
}

static inline const Node *int_node(Writer *g, int64_t value)
{
    return literal_of(g, J_INT, value).node;
}

static inline Expr string_of(Writer *g, const JavaString *string)
{
    Node *node = counted(g, java_literal(g->arena, NAME_STRING, 0));
    node->literal.string = string;
    return computed(node, J_STRING, false);
}

static inline Expr null_expr(Writer *g)
{
    return varying(bare_node(g, EXPR_NULL), J_NULL);
}

static inline Expr this_expr(Writer *g)
{
    return varying(bare_node(g, JAVA_THIS), g->body->self);
}

static inline Expr local_expr(Writer *g, uint32_t local)
{
    const JavaLocal *variable = &g->body->locals[local];
    return (Expr){name_node(g, variable->name), variable->type, variable->holds, variable->varies};
}

static inline Expr cast_to(Writer *g, Type type, Expr e)
{
    bool knows_more = is_object_type(e.holds) && flows_into(g, e.holds, type);
    return (Expr){test_node(g, JAVA_CAST, type, e.node), (uint8_t)type,
                  knows_more ? e.holds : (uint8_t)type, e.varies};
}

static inline Expr exactly(Writer *g, Type type, Expr e)
{
    return e.type == type ? e : cast_to(g, type, e);
}

/* The null type has no members and fits too many overloads. */
static inline Expr typed_as(Writer *g, Type type, Expr e)
{
    return e.type == J_NULL ? cast_to(g, type, e) : e;
}

#endif
