/* Step rules for Java's literals, operators and casts. T is the type in which an operator computes,
 * and wrap T n is the value of T with the low bits of n. The rules for v ⊕ □ serve op=, ++ and --
 * too. */
#include "semantics/step/java/integers.h"
#include "semantics/step/java/reference_rules.h"

/* [JS-Literal]  ⟨literal, K⟩ → ⟨its value, K⟩   which for a text is its interned String */
bool jstep_literal(Machine *m)
{
    return focus_value(m, literal_value(m, m->focus.node));
}

/* [JS-This]  ⟨this, K⟩ → ⟨r this, K⟩   if this ∈ dom r */
bool jstep_this(Machine *m)
{
    Value self = variable_value(m, SLOT_SELF);
    return self.kind == VALUE_UNBOUND ? decline(m, "this is not bound") : focus_value(m, self);
}

/* [JS-UnaryOperand]  ⟨⊖E, K⟩ → ⟨E, ⊖□ · K⟩   for ⊖ one of + - ~ */
bool jstep_unary_operand(Machine *m)
{
    return descend(m, JENTRY_UNARY, m->focus.node->binary.left);
}

/* [JS-Unary]  ⟨n, ⊖□ · K⟩ → ⟨wrap T (⊖n), K⟩ */
bool jstep_unary(Machine *m)
{
    const Node *unary = m->top->node;
    uint64_t bits = (uint64_t)m->focus.value.bits;
    if (unary->binary.op != OP_ADD)
        bits = ~bits + (unary->binary.op == OP_SUBTRACT);
    return has_integer(m, m->focus.value) && give(m, int_value(wrapped_to(unary->target, bits)));
}

/* [JS-ConvertStart]  ⟨(T) E, K⟩ → ⟨E, (T) □ · K⟩   for an integral T */
bool jstep_convert_start(Machine *m)
{
    return descend(m, JENTRY_CONVERT, m->focus.node->operand);
}

/* [JS-Convert]  ⟨n, (T) □ · K⟩ → ⟨wrap T n, K⟩ */
bool jstep_convert(Machine *m)
{
    return has_integer(m, m->focus.value) &&
           give(m, int_value(wrapped_to(m->top->node->type, (uint64_t)m->focus.value.bits)));
}

/* [JS-Left]  ⟨E1 ⊕ E2, K⟩ → ⟨E1, □ ⊕ E2 · K⟩    ⟨E1[E2], K⟩ → ⟨E1, □[E2] · K⟩ */
bool jstep_left(Machine *m)
{
    return descend(m, JENTRY_LEFT, m->focus.node->binary.left);
}

/* [JS-Right]  ⟨v, □ ⊕ E2 · K⟩ → ⟨E2, v ⊕ □ · K⟩    ⟨v, □[E2] · K⟩ → ⟨E2, v[□] · K⟩ */
bool jstep_right(Machine *m)
{
    const Node *binary = m->top->node;
    advance_entry(m, binary->kind == JAVA_INDEX ? JENTRY_INDEX : JENTRY_RIGHT, 0);
    hold_value(m, m->focus.value);
    return focus_on(m, binary->binary.right);
}

/* The operation on top, with both its operands. */
typedef struct {
    Operator op;
    Type type;
    Value left, right;
} Operation;

static inline Operation operation_on_top(const Machine *m)
{
    const Node *node = m->top->node;
    return (Operation){node->binary.op, node->target, held_value(m, 0), m->focus.value};
}

static inline bool is_on_integers(Machine *m, Operation o, Operator first, Operator last)
{
    return o.op >= first && o.op <= last && !is_concatenation(m->top->node) &&
           has_integer(m, o.left) && has_integer(m, o.right);
}

/* [JS-Arithmetic]  ⟨n2, n1 ⊕ □ · K⟩ → ⟨wrap T (n1 ⊕ n2), K⟩   for ⊕ one of + - * */
bool jstep_arithmetic(Machine *m)
{
    Operation o = operation_on_top(m);
    if (!is_on_integers(m, o, OP_ADD, OP_MULTIPLY))
        return false;
    uint64_t left = (uint64_t)o.left.bits;
    uint64_t right = (uint64_t)o.right.bits;
    uint64_t bits = o.op == OP_ADD        ? left + right
                    : o.op == OP_SUBTRACT ? left - right
                                          : left * right;
    return give(m, int_value(wrapped_to(o.type, bits)));
}

/* [JS-Compare]  ⟨n2, n1 ⊕ □ · K⟩ → ⟨n1 ⊕ n2, K⟩   for ⊕ one of < <= > >= */
bool jstep_compare(Machine *m)
{
    Operation o = operation_on_top(m);
    return is_on_integers(m, o, OP_LESS, OP_AT_LEAST) &&
           give(m, bool_value(in_order(o.op, o.left.bits, o.right.bits)));
}

/* [JS-Equal]  ⟨v2, v1 == □ · K⟩ → ⟨whether v1 and v2 are one value, K⟩   and the opposite for != */
bool jstep_equal(Machine *m)
{
    Operation o = operation_on_top(m);
    if (o.op != OP_EQUAL && o.op != OP_UNEQUAL)
        return false;
    bool same = o.left.kind == o.right.kind && o.left.bits == o.right.bits;
    return give(m, bool_value(same == (o.op == OP_EQUAL)));
}

/* [JS-Concat]  ⟨v2, v1 + □ · K⟩ → ⟨s, K⟩   for a fresh String s, if + joins strings; or → size */
bool jstep_concat(Machine *m)
{
    const Node *node = m->top->node;
    if (!is_concatenation(node))
        return false;
    Ref joined = concatenated(&m->state, held_value(m, 0), node->binary.left->type, m->focus.value,
                              node->binary.right->type, node);
    return give(m, made_object(m, joined));
}

/* [JS-Bitwise]  ⟨v2, v1 ⊕ □ · K⟩ → ⟨v1 ⊕ v2, K⟩   for ⊕ one of & ^ |, on integers or booleans */
bool jstep_bitwise(Machine *m)
{
    Operation o = operation_on_top(m);
    if (o.op < OP_BIT_AND || o.op > OP_BIT_OR)
        return false;
    if (o.left.kind != o.right.kind || (o.left.kind != VALUE_INT && o.left.kind != VALUE_BOOL))
        return decline(m, "it needs two integers or two booleans");
    int64_t bits = o.op == OP_BIT_AND   ? o.left.bits & o.right.bits
                   : o.op == OP_BIT_XOR ? o.left.bits ^ o.right.bits
                                        : o.left.bits | o.right.bits;
    return give(m, (Value){bits, o.left.kind});
}

/* [JS-Shift]  ⟨n2, n1 ⊕ □ · K⟩ → ⟨wrap T (n1 ⊕ (n2 mod width T)), K⟩   for ⊕ one of << >> >>> */
bool jstep_shift(Machine *m)
{
    Operation o = operation_on_top(m);
    if (!is_on_integers(m, o, OP_SHIFT_LEFT, OP_SHIFT_UNSIGNED))
        return false;
    unsigned distance = (unsigned)o.right.bits & (width_of_integral(o.type) - 1);
    return give(m, int_value(shifted_by(o.op, o.type, o.left.bits, distance)));
}

/* [JS-Divide]  ⟨n2, n1 ⊕ □ · K⟩ → ⟨wrap T (n1 ⊕ n2), K⟩   for ⊕ one of / %, if n2 ≠ 0 */
bool jstep_divide(Machine *m)
{
    Operation o = operation_on_top(m);
    return is_on_integers(m, o, OP_DIVIDE, OP_REMAINDER) && o.right.bits != 0 &&
           give(m, int_value(divided_by(o.op, o.type, o.left.bits, o.right.bits)));
}

/* [JS-DivideZero]  ⟨0, n ⊕ □ · K⟩ → ⟨raise ArithmeticException, K⟩   for ⊕ one of / % */
bool jstep_divide_zero(Machine *m)
{
    Operation o = operation_on_top(m);
    return is_on_integers(m, o, OP_DIVIDE, OP_REMAINDER) && o.right.bits == 0 &&
           machine_fail_with(m, division_failure(&m->state, m->top->node));
}

/* [JS-ChoiceStart]  ⟨E ? E1 : E2, K⟩ → ⟨E, □ ? E1 : E2 · K⟩
 * [JS-ChooseThen] and [JS-ChooseElse] go on as S-IfTrue and S-IfFalse do. */
bool jstep_choice_start(Machine *m)
{
    return descend(m, JENTRY_CHOICE, m->focus.node->branch.condition);
}

/* [JS-CastOperand]  ⟨(U) E, K⟩ → ⟨E, (U) □ · K⟩
 * [JS-Cast] and [JS-CastNull] go on as S-Cast and S-CastNull do. */
bool jstep_cast_operand(Machine *m)
{
    return descend(m, JENTRY_CAST, m->focus.node->test.operand);
}

/* [JS-CastFail]  ⟨o, (U) □ · K⟩ → ⟨raise ClassCastException, K⟩   otherwise */
bool jstep_cast_fail(Machine *m)
{
    const Node *cast = m->top->node;
    Type class = object_class(m, m->focus.value);
    if (class == NO_TYPE)
        return decline(m, "it needs an object or null");
    return machine_fail_with(m, cast_failure(&m->state, class, cast->target, cast));
}

/* [JS-IsOperand]  ⟨E instanceof U, K⟩ → ⟨E, □ instanceof U · K⟩
 * [JS-Is] and [JS-IsNull] go on as S-Is and S-IsNull do. */
bool jstep_is_operand(Machine *m)
{
    return descend(m, JENTRY_INSTANCEOF, m->focus.node->test.operand);
}
