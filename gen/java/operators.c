/* Operators on numbers and strings, and conversions between numbers. */
#include "gen/java/expressions.h"

static bool is_shift(Operator op)
{
    return op >= OP_SHIFT_LEFT && op <= OP_SHIFT_UNSIGNED;
}

static Type promoted(Type left, Type right)
{
    return left == J_LONG || right == J_LONG ? J_LONG : J_INT;
}

Operator random_operator(Writer *g)
{
    static const Operator arithmetic[] = {OP_ADD,      OP_ADD,    OP_SUBTRACT, OP_SUBTRACT,
                                          OP_MULTIPLY, OP_DIVIDE, OP_REMAINDER};
    if (wants(g, TOPIC_BITS, 50))
        return (Operator)pcg_between(g->pcg, OP_SHIFT_LEFT, OP_BIT_OR);
    return arithmetic[pcg_below(g->pcg, COUNT_OF(arithmetic))];
}

static Expr operated(Writer *g, Operator op, Expr left, Expr right)
{
    /* Whether long >>> long is a constant depends on the compiler. */
    if (op == OP_SHIFT_UNSIGNED && left.type == J_LONG && right.type == J_LONG && !left.varies &&
        !right.varies)
        right = cast_to(g, J_INT, right);
    return computed(binary_node(g, op, left.node, right.node),
                    promoted(left.type, is_shift(op) ? J_INT : right.type),
                    left.varies || right.varies);
}

/* Of any of the program's number types that widen to `type`. */
static Expr random_operand(Writer *g, Type type, uint32_t size)
{
    if (odds(g, 30))
        type = one_of(g, (g->plan->numbers & type_plan(g, type)->below) | set_of(type));
    return maybe_tapped(g, random_expr(g, solid(type), size), 15);
}

static Expr random_divisor(Writer *g, Type type, uint32_t size)
{
    static const int8_t divisors[] = {-1, -1, 2, -2, 3, -3, 7, 10};
    if (dares(g, J_ARITHMETIC))
        return maybe_tapped(g, literal_of(g, promoted(type, type), 0), 50);
    if (size < 3)
        return literal_of(g, J_INT, divisors[pcg_below(g->pcg, COUNT_OF(divisors))]);
    Expr e = random_operand(g, type, size - 2);
    return operated(g, OP_BIT_OR, e, literal_of(g, J_INT, 1));
}

Expr random_right_operand(Writer *g, Operator op, Type type, uint32_t size)
{
    static const int8_t distances[] = {1, 1, 4, 8, 24, 31, 32, 33, 63, 64, 65, -1};
    if (op == OP_DIVIDE || op == OP_REMAINDER)
        return random_divisor(g, type, size);
    if (!is_shift(op))
        return random_operand(g, type, size);
    type = wants(g, TOPIC_LONG, 30) ? J_LONG : J_INT;
    if (odds(g, 60))
        return literal_of(g, type, distances[pcg_below(g->pcg, COUNT_OF(distances))]);
    return random_operand(g, type, size);
}

static Expr random_unary(Writer *g, Type type, uint32_t size)
{
    Expr e = random_operand(g, type, size - 1);
    Operator op = odds(g, 15) ? OP_ADD : OP_SUBTRACT;
    /* A minus before a literal would be read back as a part of it. */
    if (wants(g, TOPIC_BITS, 45) || (op == OP_SUBTRACT && e.node->kind == JAVA_LITERAL))
        op = OP_COMPLEMENT;
    return computed(operator_node(g, JAVA_UNARY, op, e.node, NULL), promoted(e.type, J_INT),
                    e.varies);
}

Expr random_length(Writer *g, Set arrays, uint32_t size)
{
    Expr array = random_receiver(g, one_of(g, arrays), size - 1);
    return varying(select_node(g, array.node, NAME_LENGTH), J_INT);
}

Expr random_arithmetic(Writer *g, Type type, uint32_t size)
{
    if (odds(g, 12))
        return random_unary(g, type, size);
    Set arrays = g->plan->arrays && odds(g, 15) ? g->plan->arrays & types_at_hand(g) : 0;
    if (arrays)
        return random_length(g, arrays, size);
    Operator op = random_operator(g);
    uint32_t share = first_share(g, size);
    Expr left = random_operand(g, type, share);
    /* Constants are folded before anything runs. */
    if (!left.varies)
        left = maybe_tapped(g, left, 40);
    Expr right = random_right_operand(g, op, type, rest_of(size, share));
    return operated(g, op, left, right);
}

Expr random_conversion(Writer *g, Type type, uint32_t size)
{
    Set usable = g->plan->numbers | set_of(type);
    Type to = odds(g, 40) ? type : one_of(g, usable & type_plan(g, type)->below);
    Type from = one_of(g, set_or_else(usable & ~set_of(to), usable));
    return cast_to(g, to, random_expr(g, solid(from), size - 1));
}

Expr copy_of_string(Writer *g, Expr e)
{
    if (e.varies && odds(g, 70))
        return varying(
            binary_node(g, OP_ADD, e.node, string_of(g, g->java->texts[EMPTY_TEXT]).node),
            J_STRING);
    return varying(creation_node(g, JAVA_NEW, NAME_STRING, only(g, e.node)), J_STRING);
}

Expr random_suffix(Writer *g, uint32_t size)
{
    if (odds(g, 30))
        return random_literal(g, J_STRING);
    if (wants(g, FEATURE_NULLS, 8))
        return null_expr(g);
    Type type = odds(g, 15) ? J_BOOLEAN : one_of(g, g->plan->numbers);
    return maybe_tapped(g, random_expr(g, solid(type), size), 15);
}

/* A string, or an object with a toString of the program's own. */
static Expr random_text(Writer *g, uint32_t size)
{
    Type type = g->plan->to_string && odds(g, 60) ? random_object_type(g) : J_STRING;
    if (!is_printable(g, type))
        type = J_STRING;
    return typed_as(g, type, random_expr(g, nullable(type), size));
}

Expr random_concatenation(Writer *g, uint32_t size)
{
    if (odds(g, 12))
        return copy_of_string(g, random_expr(g, solid(J_STRING), size - 1));
    uint32_t share = first_share(g, size);
    bool text_first = odds(g, 65);
    Expr left = text_first ? random_text(g, share) : random_suffix(g, share);
    size = rest_of(size, share);
    if (left.type != J_STRING && text_first) {
        Expr space = string_of(g, g->java->space);
        left = varying(binary_node(g, OP_ADD, left.node, space.node), J_STRING);
    }
    Expr right;
    if (text_first)
        right = random_suffix(g, size);
    else if (left.type == J_STRING)
        right = random_text(g, size);
    else
        right = random_expr(g, solid(J_STRING), size);
    return computed(binary_node(g, OP_ADD, left.node, right.node), J_STRING,
                    left.varies || right.varies);
}
