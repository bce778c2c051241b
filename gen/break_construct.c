/* One construct with one operand of a wrong type, as all of main. This reaches each premise of each
 * rule equally often, however seldom generated programs run the construct. */
#include "gen/breaks.h"

static const Node *wrong_binary(Breaker *b, Operator op)
{
    Type type = op >= OP_AND ? TYPE_BOOL : TYPE_INT;
    const Node *good = some_value(b, type);
    const Node *wrong = wrong_value(b, type);
    return pcg_percent(b->pcg, 50) ? expr_binary(b->arena, op, good, wrong)
                                   : expr_binary(b->arena, op, wrong, good);
}

static const Node *wrong_expression(Breaker *b, Binder x, Type type)
{
    static const Operator operators[] = {OP_ADD, OP_MULTIPLY, OP_LESS, OP_AT_LEAST,
                                         OP_AND, OP_AND,      OP_OR,   OP_OR};
    uint32_t form = pcg_below(b->pcg, COUNT_OF(operators) + 3);
    if (form < COUNT_OF(operators))
        return wrong_binary(b, operators[form]);
    if (form == COUNT_OF(operators))
        return node_unary(b->arena, EXPR_NOT, wrong_value(b, TYPE_BOOL));
    if (form == COUNT_OF(operators) + 1)
        return node_unary(b->arena, EXPR_NEGATE, wrong_value(b, TYPE_INT));
    Binder y = {ident(unused_name(b)), x.type};
    return expr_let(b->arena, y, wrong_value(b, type), expr_variable(b->arena, y.name));
}

static const Node *wrong_command(Breaker *b, Binder x, Type type)
{
    switch (pcg_below(b->pcg, 10)) {
    case 0:
        return stmt_assign(b->arena, x.name, wrong_value(b, type));
    case 1:
        return node_unary(b->arena, STMT_THROW, wrong_value(b, TYPE_THRWBL));
    case 2:
        return stmt_if(b->arena, wrong_value(b, TYPE_BOOL), node_leaf(b->arena, STMT_SKIP), NULL);
    default:
        return node_unary(b->arena, STMT_EVALUATE, wrong_expression(b, x, type));
    }
}

const Program *break_lone_construct(Breaker *b)
{
    Type type = any_type(b);
    Binder x = {variable_of_skeleton(b), ident(type_name(&b->survey, type))};
    return skeleton(b, x, wrong_command(b, x, type));
}
