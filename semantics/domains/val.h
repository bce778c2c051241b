/* The papers' Val(T, ρ): the values of each type. */
#ifndef SEMANTICS_DOMAINS_VAL_H
#define SEMANTICS_DOMAINS_VAL_H

#include "semantics/domains/state.h"
#include "semantics/typing/java/types.h"

/* [V-Int]  Val(int, ρ) = { n | |n| ≤ 2^53 − 1 } */
ALWAYS_INLINED static inline bool val_of_int_has(Value value)
{
    return value.kind == VALUE_INT && value.bits >= -MAX_INTEGER && value.bits <= MAX_INTEGER;
}

/* [V-Bool]  Val(bool, ρ) = {true, false}    [V-Unit]  Val(unit, ρ) = {it}
 * [V-Null]  Val(null, ρ) = {null} */
ALWAYS_INLINED static inline bool val_of_sort_has(TypeSort sort, Value value)
{
    _Static_assert(VALUE_IT - VALUE_BOOL == SORT_UNIT - SORT_BOOL &&
                       VALUE_NULL - VALUE_BOOL == SORT_NULL - SORT_BOOL,
                   "kinds and sorts are in one order");
    return value.kind - VALUE_BOOL == sort - SORT_BOOL;
}

/* [V-Class], [V-Interface], [JV-Array]  Val(T, ρ) = {null} ∪ { o | o ∈ dom ρ ∧ ρ o ≤ T } */
ALWAYS_INLINED static inline bool val_of_reference_has(const State *state, Type type, Value value)
{
    Type class = class_of(state, value_ref(value));
    return class == NO_TYPE ? value.kind == VALUE_NULL : is_subtype(state->classes, class, type);
}

/* [JV-Integral]  Val(T, ρ) = { n | min T ≤ n ≤ max T }   for byte, short, char, int and long */
ALWAYS_INLINED static inline bool val_of_integral_has(Type type, Value value)
{
    static const struct {
        int64_t least, most;
    } ranges[] = {[TYPE_INT] = {INT32_MIN, INT32_MAX},
                  [TYPE_BYTE] = {INT8_MIN, INT8_MAX},
                  [TYPE_SHORT] = {INT16_MIN, INT16_MAX},
                  [TYPE_CHAR] = {0, UINT16_MAX},
                  [TYPE_LONG] = {INT64_MIN, INT64_MAX}};
    return value.kind == VALUE_INT && value.bits >= ranges[type].least &&
           value.bits <= ranges[type].most;
}

/* value ∈ Val(type, ρ), for a type of this sort */
ALWAYS_INLINED static inline bool val_has(const State *state, TypeSort sort, Type type, Value value)
{
    if (sort == SORT_INT)
        return val_of_int_has(value);
    if (sort <= SORT_NULL)
        return val_of_sort_has(sort, value);
    return sort == SORT_INTEGRAL ? val_of_integral_has(type, value)
                                 : val_of_reference_has(state, type, value);
}

/* For a state that vets values. */
ALWAYS_INLINED static inline bool passes_vetting(State *state, Value value, Type type)
{
    TypeSort sort = state->classes->types[type].sort;
    if (RARELY(!val_has(state, sort, type, value)))
        return false;
    state->vetted[sort]++;
    return true;
}

#endif
