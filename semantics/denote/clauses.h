/* The reference rules, for the table. Everyone else reaches them through that. */
#ifndef SEMANTICS_DENOTE_CLAUSES_H
#define SEMANTICS_DENOTE_CLAUSES_H

#include "semantics/denote/metalanguage.h"

/* expressions.c */
DenoteRule denote_variable, denote_int, denote_bool, denote_null, denote_it, denote_not,
    denote_negate, denote_arithmetic, denote_compare, denote_equal, denote_and, denote_or,
    denote_cast, denote_is, denote_field, denote_let, denote_null_deref, denote_class_cast;

/* commands.c */
DenoteRule denote_skip, denote_sequence, denote_var, denote_assign, denote_update, denote_evaluate,
    denote_throw, denote_if, denote_try, denote_catch_match, denote_catch_bind, denote_finally;

/* methods.c */
DenoteRule denote_call, denote_call_static, denote_super, denote_new, denote_entry,
    denote_entry_nominal, denote_approximate, denote_method;

#endif
