/* Boolean expressions, with what each assigns when it is true and when it is false. */
#include "gen/java/expressions.h"

static Condition plain_condition(const Writer *g, Expr e)
{
    Set assigned = assigned_locals(g);
    return (Condition){e, assigned, assigned};
}

static Expr compared(Writer *g, Operator op, Expr left, Expr right)
{
    return computed(binary_node(g, op, left.node, right.node), J_BOOLEAN,
                    left.varies || right.varies);
}

static Expr random_comparison(Writer *g, uint32_t size)
{
    Operator op = (Operator)pcg_between(g->pcg, OP_LESS, OP_UNEQUAL);
    Type type = one_of(g, g->plan->numbers);
    uint32_t share = first_share(g, size);
    Expr left = random_expr(g, solid(type), share);
    if (!left.varies)
        left = maybe_tapped(g, left, 40);
    Expr right = random_expr(g, solid(odds(g, 60) ? type : J_INT), rest_of(size, share));
    return compared(g, op, left, right);
}

static Expr random_identity_test(Writer *g, uint32_t size)
{
    Operator op = odds(g, 60) ? OP_EQUAL : OP_UNEQUAL;
    Type type = wants(g, TOPIC_STRINGS, 50) ? J_STRING : random_object_type(g);
    uint32_t share = first_share(g, size);
    Expr left = typed_as(g, type, random_expr(g, nullable(type), share));
    Expr right = random_expr(g, nullable(type), rest_of(size, share));
    if (!flows_into(g, left.type, right.type) && !flows_into(g, right.type, left.type))
        right = cast_to(g, type, right);
    if (right.type == J_STRING && odds(g, 25))
        right = copy_of_string(g, right);
    return compared(g, op, left, right);
}

static Expr random_instance_test(Writer *g, uint32_t size)
{
    Type type = random_object_type(g);
    Expr e = typed_as(g, type, random_expr(g, nullable(type), size - 1));
    Type tested = random_castable_type(g, e.type);
    return varying(test_node(g, JAVA_INSTANCEOF, tested, e.node), J_BOOLEAN);
}

/* Those that evaluate both sides. */
static Expr random_logic(Writer *g, uint32_t size)
{
    static const Operator ops[] = {OP_BIT_AND, OP_BIT_OR, OP_BIT_XOR, OP_EQUAL, OP_UNEQUAL};
    Operator op = ops[pcg_below(g->pcg, COUNT_OF(ops))];
    Expr left = random_expr(g, solid(J_BOOLEAN), size / 2);
    Expr right = random_expr(g, solid(J_BOOLEAN), size / 2);
    return compared(g, op, left, right);
}

static Condition random_negation(Writer *g, uint32_t size)
{
    Condition c = random_condition(g, size - 1);
    c.e.node = operand_node(g, EXPR_NOT, c.e.node);
    return (Condition){c.e, c.if_false, c.if_true};
}

static Condition random_connective(Writer *g, uint32_t size)
{
    bool is_and = odds(g, 50);
    Condition left = random_condition(g, size / 2);
    g->body->flow.assigned = is_and ? left.if_true : left.if_false;
    Condition right = random_condition(g, size / 2 + 2);
    right.e = maybe_tapped(g, right.e, 25);
    if (right.e.node->kind == JAVA_CALL)
        right = plain_condition(g, right.e);
    const Node *node = operator_node(g, is_and ? EXPR_AND : EXPR_OR, is_and ? OP_AND : OP_OR,
                                     left.e.node, right.e.node);
    Condition c = {computed(node, J_BOOLEAN, left.e.varies || right.e.varies),
                   is_and ? right.if_true : left.if_true & right.if_true,
                   is_and ? left.if_false & right.if_false : right.if_false};
    g->body->flow.assigned = c.if_true & c.if_false;
    return c;
}

Condition random_test(Writer *g, uint32_t size)
{
    if (wants(g, FEATURE_CONNECTIVES, 20))
        return random_connective(g, size);
    if (odds(g, 7))
        return random_negation(g, size);
    if (wants(g, FEATURE_CASTS, 22))
        return plain_condition(g, random_instance_test(g, size));
    Expr equals = g->plan->equals && odds(g, 50) ? random_equals(g, size) : (Expr){0};
    if (equals.node)
        return plain_condition(g, equals);
    if (odds(g, 18))
        return plain_condition(g, random_identity_test(g, size));
    if (wants(g, TOPIC_BITS, 15))
        return plain_condition(g, random_logic(g, size));
    return plain_condition(g, random_comparison(g, size));
}

Condition random_condition(Writer *g, uint32_t size)
{
    bool has_flag = locals_among(g, set_of(J_BOOLEAN)) & assigned_locals(g);
    if (odds(g, size > 1 ? 65 : has_flag ? 0 : 75))
        return random_test(g, size > 1 ? size : 2);
    return plain_condition(g, random_expr(g, solid(J_BOOLEAN), size));
}
