/* The functions behind Java's part of reference_config_rules, in the notation of config_rules.c. */
#ifndef SEMANTICS_CONFORM_JAVA_REFERENCE_RULES_H
#define SEMANTICS_CONFORM_JAVA_REFERENCE_RULES_H

#include "semantics/conform/config_premises.h"
#include "semantics/step/java/queries.h"

/* expression_rules.c */
ConfigRule jtype_right, jtype_static, jtype_lengths, jtype_items, jtype_target, jtype_old,
    jtype_narrow, jtype_set_local, jtype_set, jtype_node, jtype_value;

/* statement_rules.c */
ConfigRule jtype_block, jtype_local, jtype_loop, jtype_test, jtype_each_round, jtype_selector,
    jtype_pending, jtype_jump;

/* call_rules.c */
ConfigRule jtype_new, jtype_operands, jtype_invoke, jtype_instance, jtype_return, jtype_initializer,
    jtype_need, jtype_superclass, jtype_statics, jtype_frame, jtype_store, jtype_classes;

/* The least type of a Java value, or NO_TYPE if it has none. */
static inline Type least_type_of(const State *state, Value value)
{
    if (value.kind != VALUE_INT)
        return type_by_kind(state, value);
    int64_t n = value.bits;
    if (n >= 0 && n <= UINT16_MAX)
        return n <= INT8_MAX ? TYPE_7_BITS : n <= INT16_MAX ? TYPE_15_BITS : TYPE_CHAR;
    if (n < 0 && n >= INT16_MIN)
        return n >= INT8_MIN ? TYPE_BYTE : TYPE_SHORT;
    return n >= INT32_MIN && n <= INT32_MAX ? TYPE_INT : TYPE_LONG;
}

/* A part that is absent gives `it`. */
static inline Type type_if_any(const Node *part)
{
    return part ? part->type : TYPE_UNIT;
}

#endif
