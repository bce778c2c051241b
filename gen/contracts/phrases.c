#include "gen/contracts/phrases.h"

Ident word(const Author *a, const char *spelling)
{
    return ident(name_spelled(a->names, spelling));
}

Ident member_name(const Author *a, uint32_t member)
{
    static const char *const classes[MAX_MEMBERS] = {"Tank",  "Tank1", "Tank2", "Tank3",
                                                     "Tank4", "Tank5", "Tank6", "Tank7"};
    return word(a, !a->family.members[member].is_interface ? classes[member]
                   : member                                ? "Gauge"
                                                           : "Vessel");
}

Ident operation_name(const Author *a, uint32_t operation)
{
    static const char *const verbs[MAX_OPERATIONS] = {"pour", "stir", "drain",
                                                      "heat", "mix",  "seal"};
    return word(a, verbs[operation]);
}

Ident quantity_name(const Author *a, Target quantity)
{
    return word(a, quantity == FLOORED ? "level" : "mark");
}

Ident field_name(const Author *a, Target quantity)
{
    return has_model_fields(&a->family) ? word(a, quantity == FLOORED ? "rawLevel" : "rawMark")
                                        : quantity_name(a, quantity);
}

Ident getter_name(const Author *a, Target quantity)
{
    return word(a, quantity == FLOORED ? "getLevel" : "getMark");
}

const Node *named(const Author *a, const char *variable)
{
    return expr_variable(a->arena, word(a, variable));
}

const Node *number(const Author *a, int n)
{
    return n < 0 ? node_unary(a->arena, EXPR_NEGATE, expr_int(a->arena, -n))
                 : expr_int(a->arena, n);
}

const Node *infix(const Author *a, const Node *left, Operator op, const Node *right)
{
    return expr_binary(a->arena, op, left, right);
}

const Node *plus(const Author *a, const Node *e, int offset)
{
    return offset ? infix(a, e, offset > 0 ? OP_ADD : OP_SUBTRACT,
                          number(a, offset > 0 ? offset : -offset))
                  : e;
}

const Node *getter_call(const Author *a, const Node *receiver, Target quantity)
{
    return expr_call(a->arena, receiver, getter_name(a, quantity), (NodeList){NULL, 0});
}

const Node *guard_of(const Author *a, const Operation *op, const Operands *operands,
                     uint32_t region)
{
    if (op->guard == GUARD_ABOVE)
        return infix(a, operands->x, region ? OP_AT_MOST : OP_GREATER, number(a, op->threshold));
    return infix(a, operands->x, region ? OP_GREATER : OP_AT_MOST,
                 operands->quantities[op->guard == GUARD_COVERED ? FLOORED : FREE]);
}

const Node *value_of_base(const Author *a, Base base, Target target, const Operands *operands,
                          int offset)
{
    const Node *own = operands->quantities[target == RESULT ? FREE : target];
    const Node *x = operands->x;
    switch (base) {
    case BASE_SAME:
        return plus(a, own, offset);
    case BASE_PLUS_SQUARE:
        return plus(a, infix(a, own, OP_ADD, infix(a, x, OP_MULTIPLY, x)), offset);
    case BASE_ZERO:
        return number(a, offset);
    case BASE_MINUS_X:
    case BASE_PLUS_X:
        return plus(a, infix(a, own, base == BASE_PLUS_X ? OP_ADD : OP_SUBTRACT, x), offset);
    case BASE_X:
        return plus(a, x, offset);
    case BASE_SUM:
        return plus(a, infix(a, operands->quantities[FLOORED], OP_ADD, operands->quantities[FREE]),
                    offset);
    case BASE_PEERS:
        return plus(a, operands->peers_free, offset);
    }
    UNREACHABLE();
}
