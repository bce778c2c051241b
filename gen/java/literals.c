/* Literals, with the values at which integral types go wrong, and constant expressions. */
#include "gen/java/expressions.h"

/* Ordered so that each type takes a prefix, but for char. */
static const int64_t edges[] = {
    -1,
    31,
    32,
    33,
    63,
    64,
    INT8_MAX,
    INT8_MIN,
    128,
    255,
    256,
    -129,
    INT16_MAX,
    INT16_MIN,
    32768,
    UINT16_MAX,
    65536,
    INT32_MAX,
    INT32_MIN,
    INT32_MAX,
    INT32_MIN,
    -1,
    46341,
    0x12345678,
    -0x5abcdef1,
    0x80000000,
    0xffffffff,
    0x100000000,
    -0x80000001LL,
    INT64_MAX,
    INT64_MIN,
    INT64_MAX,
    INT64_MIN,
    0x123456789abcdef1,
};
static const uint8_t edge_counts[] = {
    [J_BYTE] = 8, [J_SHORT] = 14, [J_INT] = 25, [J_LONG] = COUNT_OF(edges)};
static const uint16_t edge_chars[] = {0,   '\n', '\'',   '\\',   '0',       127,
                                      128, 255,  0x7fff, 0x8000, UINT16_MAX};

int64_t random_bits(Writer *g, Type type)
{
    uint32_t percent = has(g, FEATURE_BIG_INTEGERS) ? 60 : has(g, TOPIC_EDGE_VALUES) ? 30 : 3;
    bool at_edge = odds(g, percent);
    if (type == J_CHAR)
        return at_edge ? edge_chars[pcg_below(g->pcg, COUNT_OF(edge_chars))]
                       : 'a' + pcg_below(g->pcg, 4);
    if (!at_edge)
        return (int64_t)pcg_below(g->pcg, 13) - 3;
    /* The larger of two draws favours the type's own edges over those of narrower types. */
    uint32_t first = pcg_below(g->pcg, edge_counts[type]);
    uint32_t second = pcg_below(g->pcg, edge_counts[type]);
    return edges[first > second ? first : second];
}

int64_t extreme_bits(Writer *g, Type type)
{
    static const int64_t greatest[] = {[J_BYTE] = INT8_MAX,
                                       [J_SHORT] = INT16_MAX,
                                       [J_CHAR] = UINT16_MAX,
                                       [J_INT] = INT32_MAX,
                                       [J_LONG] = INT64_MAX};
    if (type == J_CHAR)
        return odds(g, 50) ? greatest[type] : 0;
    return odds(g, 30) ? -1 : odds(g, 50) ? greatest[type] : -greatest[type] - 1;
}

Expr random_literal(Writer *g, Type type)
{
    if (type == J_BOOLEAN)
        return literal_of(g, type, odds(g, 55));
    if (type == J_STRING) {
        uint32_t count = odds(g, 50) ? 3 : odds(g, 75) ? FIRST_SHORT_TEXT : TEXT_COUNT;
        return string_of(g, g->java->texts[pcg_below(g->pcg, count)]);
    }
    int64_t bits = random_bits(g, type);
    if (type == J_BYTE || type == J_SHORT)
        return cast_to(g, type, literal_of(g, J_INT, bits));
    return literal_of(g, type, bits);
}

static Expr constant_operand(Writer *g, Type type, Set constants)
{
    constants = fields_among(g, constants, type_plan(g, type)->below);
    if (!constants || odds(g, 35))
        return random_literal(g, type);
    const FieldPlan *field = &g->plan->fields[one_of(g, constants)];
    return computed(select_node(g, type_qualifier(g, field->owner), field->name), field->type,
                    false);
}

Expr random_constant(Writer *g, Type type, Set constants)
{
    if (is_narrow_type(type) && odds(g, 60))
        return literal_of(g, J_INT, random_bits(g, type));
    Expr left = constant_operand(g, type, constants);
    if (odds(g, 60))
        return left;
    Operator op = type == J_BOOLEAN ? OP_BIT_XOR : OP_ADD;
    if (is_number_type(type))
        op = random_operator(g);
    Expr right = op == OP_DIVIDE || op == OP_REMAINDER ? literal_of(g, J_INT, -3)
                                                       : constant_operand(g, type, constants);
    Expr e = computed(binary_node(g, op, left.node, right.node), type, false);
    return is_narrow_type(type) ? cast_to(g, type, e) : e;
}
