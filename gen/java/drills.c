/* Several operators in a row on the same two variables, which mostly hold extreme values. Operands
 * that come from elsewhere are seldom both extreme, and literals are folded before anything runs.
 */
#include "gen/java/statements.h"

typedef struct {
    uint32_t local;
    bool is_zero;
} Operand;

static Operand emit_operand(Writer *g, Statements *out, Type type)
{
    int64_t bits = odds(g, 60) ? extreme_bits(g, type) : random_bits(g, type);
    Type written = type == J_BYTE || type == J_SHORT ? J_INT : type;
    const Node *init = literal_of(g, written, bits).node;
    uint32_t local = add_java_local(g, solid(type), true);
    g->body->flow.assigned |= set_of(local);
    emit(g, out, binding_node(g, JAVA_LOCAL, local, init));
    return (Operand){local, bits == 0};
}

/* Only the left one is ever changed. */
static const Node *drilled(Writer *g, Operand left, Operand right)
{
    Expr x = local_expr(g, left.local);
    Operator op = random_operator(g);
    if (right.is_zero && (op == OP_DIVIDE || op == OP_REMAINDER))
        op = OP_MULTIPLY;
    switch (pcg_below(g->pcg, 12)) {
    case 0:
        op = odds(g, 50) ? OP_ADD : OP_SUBTRACT;
        return operator_node(g, odds(g, 50) ? JAVA_PREFIX : JAVA_POSTFIX, op, x.node, NULL);
    case 1:
        return operator_node(g, JAVA_UNARY, odds(g, 60) ? OP_SUBTRACT : OP_COMPLEMENT, x.node,
                             NULL);
    case 2:
        return cast_to(g, one_of(g, g->plan->numbers), x).node;
    case 3:
        op = (Operator)pcg_between(g->pcg, OP_LESS, OP_UNEQUAL);
        break;
    case 4:
    case 5:
    case 6:
        return operator_node(g, JAVA_COMPOUND, op, x.node, local_expr(g, right.local).node);
    default:
        break;
    }
    return binary_node(g, op, x.node, local_expr(g, right.local).node);
}

void emit_drill(Writer *g, Statements *out, uint32_t size)
{
    if (g->body->local_count >= MOST_LOCALS) {
        emit_print(g, out, size);
        return;
    }
    Type type = one_of(g, g->plan->numbers);
    Operand left = emit_operand(g, out, type);
    Operand right = emit_operand(g, out, odds(g, 50) ? type : one_of(g, g->plan->numbers));
    const Node *line = drilled(g, left, right);
    for (uint32_t count = 1 + size / 3; count > 0; count--) {
        line = binary_node(g, OP_ADD, line, string_of(g, g->java->space).node);
        line = binary_node(g, OP_ADD, line, drilled(g, left, right));
    }
    g->body->unshown |= set_if(odds(g, 50), set_of(left.local));
    emit(g, out, print_statement(g, varying(line, J_STRING)));
}
