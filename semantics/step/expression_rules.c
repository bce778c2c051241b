/* Step rules for expressions other than calls. */
#include "semantics/step/reference_rules.h"

/* [S-Variable]  ⟨x, K⟩ → ⟨r x, K⟩   if x ∈ dom r */
bool step_variable(Machine *m)
{
    Value value = variable_value(m, m->focus.node->slot);
    if (value.kind == VALUE_UNBOUND)
        return decline(m, "the variable is not bound");
    return focus_value(m, value);
}

/* [S-Int]  ⟨digits, K⟩ → ⟨n, K⟩   where the digits spell n */
bool step_int(Machine *m)
{
    return focus_value(m, int_value(m->focus.node->integer));
}

/* [S-Bool]  ⟨`true`, K⟩ → ⟨true, K⟩   and likewise for false */
bool step_bool(Machine *m)
{
    return focus_value(m, bool_value(m->focus.node->truth));
}

/* [S-Null]  ⟨`null`, K⟩ → ⟨null, K⟩ */
bool step_null(Machine *m)
{
    return focus_value(m, null_value());
}

/* [S-It]  ⟨`it`, K⟩ → ⟨it, K⟩ */
bool step_it(Machine *m)
{
    return focus_value(m, it_value());
}

/* [S-UnaryOperand]  ⟨⊖E, K⟩ → ⟨E, ⊖□ · K⟩   for ⊖ one of ! - */
bool step_unary_operand(Machine *m)
{
    return descend(m, ENTRY_UNARY, m->focus.node->operand);
}

/* [S-Not]  ⟨b, !□ · K⟩ → ⟨¬b, K⟩ */
bool step_not(Machine *m)
{
    if (m->top->node->kind != EXPR_NOT)
        return false;
    if (m->focus.value.kind != VALUE_BOOL)
        return decline(m, "it needs a boolean");
    return give(m, bool_value(!m->focus.value.bits));
}

/* [S-Negate]  ⟨n, -□ · K⟩ → ⟨−n, K⟩ */
bool step_negate(Machine *m)
{
    if (m->top->node->kind != EXPR_NEGATE)
        return false;
    int64_t negated;
    if (m->focus.value.kind != VALUE_INT ||
        __builtin_sub_overflow(0, m->focus.value.bits, &negated))
        return decline(m, "it needs an integer");
    return give(m, int_value(negated));
}

/* [S-Left]  ⟨E1 ⊕ E2, K⟩ → ⟨E1, □ ⊕ E2 · K⟩   for ⊕ other than && and || */
bool step_left(Machine *m)
{
    return descend(m, ENTRY_LEFT, m->focus.node->binary.left);
}

/* [S-Right]  ⟨v, □ ⊕ E2 · K⟩ → ⟨E2, v ⊕ □ · K⟩ */
bool step_right(Machine *m)
{
    advance_entry(m, ENTRY_RIGHT, 0);
    hold_value(m, m->focus.value);
    return focus_on(m, m->top->node->binary.right);
}

/* Whether the operator on top is of this kind and has two integers. */
static bool has_integers(Machine *m, NodeKind kind)
{
    if (m->top->node->kind != kind)
        return false;
    return (held_value(m, 0).kind == VALUE_INT && m->focus.value.kind == VALUE_INT) ||
           decline(m, "it needs two integers");
}

/* False if the result of the operator on top is out of range. */
static bool calculate(const Machine *m, int64_t *result)
{
    Operator op = m->top->node->binary.op;
    int64_t left = held_value(m, 0).bits;
    int64_t right = m->focus.value.bits;
    bool wrapped = op == OP_ADD        ? __builtin_add_overflow(left, right, result)
                   : op == OP_SUBTRACT ? __builtin_sub_overflow(left, right, result)
                                       : __builtin_mul_overflow(left, right, result);
    return !wrapped && *result >= -MAX_INTEGER && *result <= MAX_INTEGER;
}

/* [S-Arithmetic]  ⟨n2, n1 ⊕ □ · K⟩ → ⟨n1 ⊕ n2, K⟩   for ⊕ one of + - *, if |n1 ⊕ n2| < 2^53 */
bool step_arithmetic(Machine *m)
{
    int64_t result;
    return has_integers(m, EXPR_ARITHMETIC) && calculate(m, &result) && give(m, int_value(result));
}

/* [S-Compare]  ⟨n2, n1 ⊕ □ · K⟩ → ⟨n1 ⊕ n2, K⟩   for ⊕ one of < <= > >= */
bool step_compare(Machine *m)
{
    if (!has_integers(m, EXPR_COMPARE))
        return false;
    Operator op = m->top->node->binary.op;
    return give(m, bool_value(in_order(op, held_value(m, 0).bits, m->focus.value.bits)));
}

/* [S-Equal]  ⟨v2, v1 = □ · K⟩ → ⟨whether v1 and v2 are one value, K⟩   and the opposite for != */
bool step_equal(Machine *m)
{
    if (m->top->node->kind != EXPR_EQUAL)
        return false;
    Value left = held_value(m, 0);
    Value right = m->focus.value;
    if (left.kind == VALUE_UNBOUND || right.kind == VALUE_UNBOUND)
        return decline(m, "it needs two values");
    bool same = left.kind == right.kind && left.bits == right.bits;
    return give(m, bool_value(same == (m->top->node->binary.op == OP_EQUAL)));
}

/* [S-Overflow]  ⟨n2, n1 ⊕ □ · K⟩ → overflow   for ⊕ one of + - *, if |n1 ⊕ n2| ≥ 2^53 */
bool step_overflow(Machine *m)
{
    int64_t result;
    if (!has_integers(m, EXPR_ARITHMETIC) || calculate(m, &result))
        return false;
    machine_halt(m, (Ending){.status = STATUS_OVERFLOW});
    return true;
}

/* [S-LazyLeft]  ⟨E1 ⊕ E2, K⟩ → ⟨E1, □ ⊕ E2 · K⟩   for ⊕ one of && || */
bool step_lazy_left(Machine *m)
{
    return descend(m, ENTRY_LAZY, m->focus.node->binary.left);
}

/* [S-LazyStop]  ⟨false, □ && E · K⟩ → ⟨false, K⟩    ⟨true, □ || E · K⟩ → ⟨true, K⟩ */
bool step_lazy_stop(Machine *m)
{
    return focus_is(m, m->top->node->kind == EXPR_OR) && give(m, m->focus.value);
}

/* [S-LazyRight]  ⟨true, □ && E · K⟩ → ⟨E, K⟩    ⟨false, □ || E · K⟩ → ⟨E, K⟩ */
bool step_lazy_right(Machine *m)
{
    const Node *lazy = m->top->node;
    if (!focus_is(m, lazy->kind == EXPR_AND))
        return false;
    pop_entry(m);
    return focus_on(m, lazy->binary.right);
}

static bool focus_is_object(Machine *m)
{
    if (m->focus.value.kind == VALUE_NULL)
        return false;
    return object_class(m, m->focus.value) != NO_TYPE || decline(m, "it needs an object or null");
}

/* [S-CastOperand]  ⟨(U) E, K⟩ → ⟨E, (U) □ · K⟩ */
bool step_cast_operand(Machine *m)
{
    return descend(m, ENTRY_CAST, m->focus.node->test.operand);
}

/* [S-Cast]  ⟨o, (U) □ · K⟩ → ⟨o, K⟩   if ρ o ≤ U */
bool step_cast(Machine *m)
{
    return is_object_below(m, m->focus.value, m->top->node->target) && give(m, m->focus.value);
}

/* [S-CastNull]  ⟨null, (U) □ · K⟩ → ⟨null, K⟩ */
bool step_cast_null(Machine *m)
{
    return m->focus.value.kind == VALUE_NULL && give(m, null_value());
}

/* [S-CastFail]  ⟨o, (U) □ · K⟩ → ⟨raise ClassCast, K⟩   otherwise */
bool step_cast_fail(Machine *m)
{
    return focus_is_object(m) && machine_raise_new(m, TYPE_CLASS_CAST, pop_entry(m));
}

/* [S-IsOperand]  ⟨E is U, K⟩ → ⟨E, □ is U · K⟩ */
bool step_is_operand(Machine *m)
{
    return descend(m, ENTRY_IS, m->focus.node->test.operand);
}

/* [S-Is]  ⟨o, □ is U · K⟩ → ⟨whether ρ o ≤ U, K⟩ */
bool step_is(Machine *m)
{
    return focus_is_object(m) &&
           give(m, bool_value(is_object_below(m, m->focus.value, m->top->node->target)));
}

/* [S-IsNull]  ⟨null, □ is U · K⟩ → ⟨false, K⟩ */
bool step_is_null(Machine *m)
{
    return m->focus.value.kind == VALUE_NULL && give(m, bool_value(false));
}

/* [S-FieldObject]  ⟨E.f, K⟩ → ⟨E, □.f · K⟩ */
bool step_field_object(Machine *m)
{
    return descend(m, ENTRY_FIELD, m->focus.node->field.object);
}

/* [S-Field]  ⟨o, □.f · K⟩ → ⟨h o f, K⟩   if o has the field f */
bool step_field(Machine *m)
{
    if (!focus_is_object(m))
        return false;
    Value value;
    if (!heap_read(&m->state, value_ref(m->focus.value), m->top->node->field.name.name, &value))
        return decline(m, "the object has no such field");
    return give(m, value);
}

/* [S-FieldNull]  ⟨null, □.f · K⟩ → ⟨raise NullDeref, K⟩ */
bool step_field_null(Machine *m)
{
    return m->focus.value.kind == VALUE_NULL && machine_raise_new(m, TYPE_NULL_DEREF, pop_entry(m));
}

/* [S-LetInit]  ⟨let x be E1 in E2, K⟩ → ⟨E1, let x be □ in E2 · K⟩ */
bool step_let_init(Machine *m)
{
    return descend(m, ENTRY_LET, m->focus.node->scope.init);
}

/* [S-Let]  ⟨v, let x be □ in E2 · K⟩ → ⟨E2, scope x · K⟩   r := [r, x: v] */
bool step_let(Machine *m)
{
    const Node *let = pop_entry(m);
    return enter_scope(m, let, m->focus.value);
}

/* [S-LetEnd]  ⟨v, scope x · K⟩ → ⟨v, K⟩   r := r − x */
bool step_let_end(Machine *m)
{
    return leave_scope(m);
}
