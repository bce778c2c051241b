/* Java's integer operations, on values kept sign-extended in 64 bits. All wrap in unsigned. */
#ifndef SEMANTICS_STEP_JAVA_INTEGERS_H
#define SEMANTICS_STEP_JAVA_INTEGERS_H

#include "semantics/typing/java/types.h"

static inline unsigned width_of_integral(Type type)
{
    return type == TYPE_INT ? 32 : type == TYPE_LONG ? 64 : type == TYPE_BYTE ? 8 : 16;
}

static inline uint64_t low_bits_of(uint64_t bits, Type type)
{
    return bits & (UINT64_MAX >> (64 - width_of_integral(type)));
}

/* JLS 5.1.3: the value of `type` that has these low bits. Only char has no sign. */
static inline int64_t wrapped_to(Type type, uint64_t bits)
{
    uint64_t sign = type == TYPE_CHAR ? 0 : UINT64_C(1) << (width_of_integral(type) - 1);
    uint64_t extended = (low_bits_of(bits, type) ^ sign) - sign;
    return extended <= INT64_MAX ? (int64_t)extended : -(int64_t)~extended - 1;
}

/* JLS 15.19, for a distance that is already below the width of `type`. */
static inline int64_t shifted_by(Operator op, Type type, int64_t value, unsigned distance)
{
    uint64_t bits = (uint64_t)value;
    if (op == OP_SHIFT_LEFT)
        return wrapped_to(type, bits << distance);
    if (op == OP_SHIFT_UNSIGNED)
        return wrapped_to(type, low_bits_of(bits, type) >> distance);
    return wrapped_to(type, value < 0 ? ~(~bits >> distance) : bits >> distance);
}

/* JLS 15.17.2 and 15.17.3, for a divisor that is not 0. MIN / -1 wraps, where C is undefined. */
static inline int64_t divided_by(Operator op, Type type, int64_t dividend, int64_t divisor)
{
    if (divisor == -1)
        return op == OP_DIVIDE ? wrapped_to(type, 0 - (uint64_t)dividend) : 0;
    return op == OP_DIVIDE ? dividend / divisor : dividend % divisor;
}

#endif
