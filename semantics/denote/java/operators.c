/* Java's binary operators, on the values given. T is the type in which the node computes. All of
 * it is done in unsigned, so that no operands make C's behaviour undefined. */
#include "semantics/denote/java/clauses.h"

static inline uint64_t bits_of(Denoter *d, Value value)
{
    return (uint64_t)as_int(d, value);
}

static inline Result in_type_of(const Node *e, uint64_t bits)
{
    return normally(int_value(wrapped(bits, e->target)));
}

/* [JD-Arithmetic]  a + b = wrap T (a + b), and likewise − and × */
Result denote_java_arithmetic(Denoter *d, const Node *e, const Env *env)
{
    uint64_t a = bits_of(d, env->given->left);
    uint64_t b = bits_of(d, env->given->right);
    Operator op = e->binary.op;
    return in_type_of(e, op == OP_ADD ? a + b : op == OP_SUBTRACT ? a - b : a * b);
}

static uint64_t negated_if(bool negative, uint64_t bits)
{
    return negative ? 0 - bits : bits;
}

/* [JD-Divide]  a / 0 = a % 0 = except(ArithmeticException)
 *              a / b = wrap T (sgn a × sgn b × ⌊|a| / |b|⌋)        a % b = sgn a × (|a| mod |b|) */
Result denote_java_divide(Denoter *d, const Node *e, const Env *env)
{
    int64_t a = as_int(d, env->given->left);
    int64_t b = as_int(d, env->given->right);
    uint64_t dividend = negated_if(a < 0, (uint64_t)a);
    uint64_t divisor = negated_if(b < 0, (uint64_t)b);
    if (divisor == 0)
        return raise_fresh(d, e, division_failure(&d->state, e));
    return in_type_of(e, e->binary.op == OP_DIVIDE
                             ? negated_if((a < 0) != (b < 0), dividend / divisor)
                             : negated_if(a < 0, dividend % divisor));
}

/* [JD-Shift]  for the width w of T and n = b mod w:  a << b = wrap T (a × 2^n)
 *             a >> b = ⌊a / 2^n⌋        a >>> b = wrap T ⌊(a mod 2^w) / 2^n⌋ */
Result denote_java_shift(Denoter *d, const Node *e, const Env *env)
{
    bool is_long = e->target == TYPE_LONG;
    uint64_t a = bits_of(d, env->given->left);
    uint64_t n = bits_of(d, env->given->right) % (is_long ? 64 : 32);
    if (e->binary.op == OP_SHIFT_LEFT)
        return in_type_of(e, a << n);
    if (e->binary.op == OP_SHIFT_UNSIGNED)
        return in_type_of(e, (is_long ? a : a & UINT32_MAX) >> n);
    return in_type_of(e, a >> 63 ? ~(~a >> n) : a >> n);
}

/* [JD-Bitwise]  a & b, a ^ b and a | b go bit by bit; a boolean is one bit */
Result denote_java_bitwise(Denoter *d, const Node *e, const Env *env)
{
    bool is_logical = e->target == TYPE_BOOL;
    uint64_t a = is_logical ? as_bool(d, env->given->left) : bits_of(d, env->given->left);
    uint64_t b = is_logical ? as_bool(d, env->given->right) : bits_of(d, env->given->right);
    Operator op = e->binary.op;
    uint64_t bits = op == OP_BIT_AND ? a & b : op == OP_BIT_XOR ? a ^ b : a | b;
    return is_logical ? normally(bool_value(bits)) : in_type_of(e, bits);
}

/* [JD-Compare]  a < b, and likewise ≤, > and ≥ */
Result denote_java_compare(Denoter *d, const Node *e, const Env *env)
{
    int64_t a = as_int(d, env->given->left);
    int64_t b = as_int(d, env->given->right);
    Operator op = e->binary.op;
    bool holds = a == b  ? op == OP_AT_MOST || op == OP_AT_LEAST
                 : a < b ? op == OP_AT_MOST || op == OP_LESS
                         : op == OP_AT_LEAST || op == OP_GREATER;
    return normally(bool_value(holds));
}

/* What tells a value from the others of its type. */
static int64_t identity_in(Denoter *d, Value value, Type type)
{
    if (is_primitive(type))
        return type == TYPE_BOOL ? as_bool(d, value) : as_int(d, value);
    return is_null(value) ? NO_REF : as_object(d, value);
}

/* [JD-Equal]  a == b when they are the same member of T; strings too are compared as objects */
Result denote_java_equal(Denoter *d, const Node *e, const Env *env)
{
    int64_t a = identity_in(d, env->given->left, e->target);
    int64_t b = identity_in(d, env->given->right, e->target);
    return normally(bool_value((a == b) == (e->binary.op == OP_EQUAL)));
}

/* [JD-Append]  append a b = a fresh string of both, each written as its static type says */
Result denote_java_append(Denoter *d, const Node *e, const Env *env)
{
    Ref string = concatenated(&d->state, env->given->left, e->binary.left->type, env->given->right,
                              e->binary.right->type, e);
    return normally(ref_value(made(d, string)));
}
