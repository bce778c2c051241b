/* The rules for operators: JLS 15.14 to 15.24, and 15.26.2. Those on constants are folded. */
#include "semantics/syntax/java/precedence.h"
#include "semantics/typing/java/code.h"
#include "semantics/typing/java/concatenation.h"
#include "semantics/typing/java/constants.h"
#include "semantics/typing/java/reference_rules.h"
#include "semantics/typing/java/relations.h"

static void check_boolean_operand(JavaChecker *c, const Node *e, const Node **operand)
{
    if (check_value(c, operand) != TYPE_BOOL)
        reject(&c->core, e->at, "the operator takes booleans, but an operand has type %s",
               text_of(c, (*operand)->type));
}

/* [JT-Not]  E: boolean  ⟹  !E: boolean */
Type jt_not(JavaChecker *c, Node *e)
{
    check_boolean_operand(c, e, &e->operand);
    return fold(c, e, TYPE_BOOL);
}

/* [JT-Logical]  E1, E2: boolean  ⟹  E1 && E2, E1 || E2: boolean */
Type jt_logical(JavaChecker *c, Node *e)
{
    check_boolean_operand(c, e, &e->binary.left);
    check_boolean_operand(c, e, &e->binary.right);
    return fold(c, e, TYPE_BOOL);
}

static Type promoted_operand(JavaChecker *c, const Node *e)
{
    Type type = e->binary.left->type;
    if (!is_integral(type))
        reject(&c->core, e->at, "the operator takes an integral type, but its operand has type %s",
               text_of(c, type));
    return promoted(type, type);
}

/* [JT-Unary]  E: T, integral  ⟹  +E, -E, ~E: T promoted */
Type jt_unary(JavaChecker *c, Node *e)
{
    check_value(c, &e->binary.left);
    e->target = promoted_operand(c, e);
    return fold(c, e, e->target);
}

/* [JT-Step]  x: T, integral  ⟹  ++x, x++, --x, x--: T */
Type jt_step(JavaChecker *c, Node *e)
{
    Type type = check_variable(c, &e->binary.left, true);
    e->target = promoted_operand(c, e);
    return type;
}

static bool is_equality(Operator op)
{
    return op == OP_EQUAL || op == OP_UNEQUAL;
}

static bool is_comparison(Operator op)
{
    return op >= OP_LESS && op <= OP_UNEQUAL;
}

/* The receiver, if `e` calls getClass. */
static const Node *classified(const JavaChecker *c, const Node *e)
{
    bool is_call = e->kind == JAVA_CALL || e->kind == JAVA_CALL_EXACT;
    return is_call && e->call.name.name == c->named.get_class &&
                   e->call.method->owner == TYPE_OBJECT
               ? e->call.receiver
               : NULL;
}

static bool are_comparable(const JavaChecker *c, const Node *left, const Node *right)
{
    /* For javac, e.getClass() is a Class<? extends the type of e>. */
    if (classified(c, left) && classified(c, right))
        return can_cast(c, classified(c, left), classified(c, right)->type);
    TypeList parts = type_parts(c, right);
    for (uint32_t i = 0; i < parts.count; i++)
        if (!can_cast(c, left, parts.items[i]))
            return false;
    return true;
}

static const char *operand_text(const JavaChecker *c, const Node *e)
{
    const Node *object = classified(c, e);
    return object ? arena_printf(c->core.arena, "Class<? extends %s>", text_of(c, object->type))
                  : text_of(c, e->type);
}

/* The type in which a binary operator computes. */
static Type operation_type(JavaChecker *c, const Node *e)
{
    Operator op = e->binary.op;
    Type left = e->binary.left->type;
    Type right = e->binary.right->type;
    if (is_integral(left) && is_integral(right))
        return promoted(left, op >= OP_SHIFT_LEFT && op <= OP_SHIFT_UNSIGNED ? left : right);
    if (op == OP_ADD && (left == TYPE_STRING || right == TYPE_STRING))
        return TYPE_STRING;
    if (left == TYPE_BOOL && right == TYPE_BOOL && (is_equality(op) || op >= OP_BIT_AND))
        return TYPE_BOOL;
    if (is_equality(op) && are_comparable(c, e->binary.left, e->binary.right))
        return TYPE_OBJECT;
    reject(&c->core, e->at, "%s cannot take operands of types %s and %s", java_operator_text(op),
           operand_text(c, e->binary.left), operand_text(c, e->binary.right));
}

/* [JT-Binary]  integral operands are promoted together, but for a shift each alone;  &, ^, |, ==
 * and != also take booleans;  + takes a String and any value;  == and != take references of which
 * one can be cast to the other.  A comparison gives a boolean. */
Type jt_binary(JavaChecker *c, Node *e)
{
    check_value(c, &e->binary.left);
    check_value(c, &e->binary.right);
    Type computing = e->target = operation_type(c, e);
    if (computing == TYPE_STRING)
        become_concatenation(c, e);
    return fold(c, e, is_comparison(e->binary.op) ? TYPE_BOOL : computing);
}

/* [JT-Compound]  x: T,  x op E: U,  U can be cast to T  ⟹  x op= E: T */
Type jt_compound(JavaChecker *c, Node *e)
{
    e->type = check_variable(c, &e->binary.left, true);
    check_value(c, &e->binary.right);
    e->target = operation_type(c, e);
    if (e->target != TYPE_STRING)
        return e->type;
    if (!is_below(c, TYPE_STRING, e->type))
        reject(&c->core, e->binary.right->at,
               "+= gives a String here, but the variable has type %s", text_of(c, e->type));
    become_appending(c, e);
    return e->type;
}
