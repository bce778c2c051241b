/* Java's reference rules, for the table. Everyone else reaches them through that. */
#ifndef SEMANTICS_DENOTE_JAVA_CLAUSES_H
#define SEMANTICS_DENOTE_JAVA_CLAUSES_H

#include "semantics/denote/java/metalanguage.h"

/* expressions.c */
DenoteRule denote_java_literal, denote_java_this, denote_java_convert, denote_java_concat,
    denote_java_unary, denote_java_binary, denote_java_conditional, denote_java_cast,
    denote_java_instanceof, denote_java_length, denote_java_new_array, denote_java_array,
    denote_java_null_pointer;

/* operators.c */
DenoteRule denote_java_arithmetic, denote_java_divide, denote_java_shift, denote_java_bitwise,
    denote_java_compare, denote_java_equal, denote_java_append;

/* variables.c */
DenoteRule denote_java_read, denote_java_assign, denote_java_compound, denote_java_step,
    denote_java_index_test, denote_java_store_check;

/* statements.c */
DenoteRule denote_java_block, denote_java_local, denote_java_while, denote_java_do, denote_java_for,
    denote_java_for_each, denote_java_round, denote_java_switch, denote_java_case,
    denote_java_labelled, denote_java_jump, denote_java_return, denote_java_throw, denote_java_try,
    denote_java_finally;

/* methods.c */
DenoteRule denote_java_call, denote_java_call_nominal, denote_java_exact_call,
    denote_java_static_call, denote_java_entry, denote_java_entry_nominal, denote_java_approximate,
    denote_java_method, denote_java_native;

/* classes.c */
DenoteRule denote_java_new, denote_java_chain, denote_java_initialize, denote_java_initializers,
    denote_java_init_failure;

#endif
