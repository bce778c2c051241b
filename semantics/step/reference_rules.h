/* The functions behind reference_step_rules. Other code reaches them through that table.
 *
 * Above each is its rule. ⟨c, K⟩ is the control and the continuation; the newest frame's store r,
 * the heap h and the ref context ρ stay as they are unless the rule says otherwise. */
#ifndef SEMANTICS_STEP_REFERENCE_RULES_H
#define SEMANTICS_STEP_REFERENCE_RULES_H

#include "semantics/step/moves.h"

/* expression_rules.c */
StepRule step_variable, step_int, step_bool, step_null, step_it, step_unary_operand, step_not,
    step_negate, step_left, step_right, step_arithmetic, step_compare, step_equal, step_overflow,
    step_lazy_left, step_lazy_stop, step_lazy_right, step_cast_operand, step_cast, step_cast_null,
    step_cast_fail, step_is_operand, step_is, step_is_null, step_field_object, step_field,
    step_field_null, step_let_init, step_let, step_let_end;

/* command_rules.c */
StepRule step_skip, step_sequence, step_next, step_var, step_scope_end, step_assign_value,
    step_assign, step_update_object, step_update_value, step_update, step_update_null,
    step_evaluate, step_discard, step_if_condition, step_if_true, step_if_false, step_finish;

/* call_rules.c */
StepRule step_receiver, step_super, step_new, step_new_plain, step_argument, step_dispatch,
    step_dispatch_static, step_call_null, step_depth, step_fuel, step_enter, step_return,
    step_return_new;

/* exception_rules.c */
StepRule step_throw_operand, step_throw, step_throw_null, step_propagate, step_scope_throw,
    step_return_throw, step_uncaught, step_try, step_try_end, step_catch_match, step_catch_skip,
    step_catch_none, step_catch_bind, step_finally, step_finally_throw, step_resume, step_replace;

#endif
