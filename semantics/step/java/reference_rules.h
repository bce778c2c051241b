/* The functions behind Java's part of reference_step_rules, in the notation of
 * step/reference_rules.h. j is a jump on its way, and ↑o an exception. */
#ifndef SEMANTICS_STEP_JAVA_REFERENCE_RULES_H
#define SEMANTICS_STEP_JAVA_REFERENCE_RULES_H

#include "semantics/step/java/moves.h"

#define JAVA_STEP_FUNCTIONS(X)                   \
    X(JS_LITERAL, jstep_literal)                 \
    X(JS_THIS, jstep_this)                       \
    X(JS_UNARY_OPERAND, jstep_unary_operand)     \
    X(JS_UNARY, jstep_unary)                     \
    X(JS_CONVERT_START, jstep_convert_start)     \
    X(JS_CONVERT, jstep_convert)                 \
    X(JS_LEFT, jstep_left)                       \
    X(JS_RIGHT, jstep_right)                     \
    X(JS_ARITHMETIC, jstep_arithmetic)           \
    X(JS_COMPARE, jstep_compare)                 \
    X(JS_EQUAL, jstep_equal)                     \
    X(JS_CONCAT, jstep_concat)                   \
    X(JS_BITWISE, jstep_bitwise)                 \
    X(JS_SHIFT, jstep_shift)                     \
    X(JS_DIVIDE, jstep_divide)                   \
    X(JS_DIVIDE_ZERO, jstep_divide_zero)         \
    X(JS_CHOICE_START, jstep_choice_start)       \
    X(JS_CAST_OPERAND, jstep_cast_operand)       \
    X(JS_CAST_FAIL, jstep_cast_fail)             \
    X(JS_IS_OPERAND, jstep_is_operand)           \
    X(JS_FIELD_OBJECT, jstep_field_object)       \
    X(JS_FIELD, jstep_field)                     \
    X(JS_FIELD_NULL, jstep_field_null)           \
    X(JS_QUALIFIER, jstep_qualifier)             \
    X(JS_CONSTANT, jstep_constant)               \
    X(JS_STATIC_INIT, jstep_static_init)         \
    X(JS_STATIC, jstep_static)                   \
    X(JS_LENGTH_ARRAY, jstep_length_array)       \
    X(JS_LENGTH, jstep_length)                   \
    X(JS_ITEM, jstep_item)                       \
    X(JS_ITEM_NULL, jstep_item_null)             \
    X(JS_ITEM_BOUNDS, jstep_item_bounds)         \
    X(JS_FIRST_LENGTH, jstep_first_length)       \
    X(JS_NEXT_LENGTH, jstep_next_length)         \
    X(JS_NEGATIVE_SIZE, jstep_negative_size)     \
    X(JS_NEW_ARRAY, jstep_new_array)             \
    X(JS_ARRAY, jstep_array)                     \
    X(JS_ARRAY_ITEM, jstep_array_item)           \
    X(JS_TARGET, jstep_target)                   \
    X(JS_TARGET_INDEX, jstep_target_index)       \
    X(JS_ASSIGN_VALUE, jstep_assign_value)       \
    X(JS_READ_TARGET, jstep_read_target)         \
    X(JS_OLD_VALUE, jstep_old_value)             \
    X(JS_NARROW, jstep_narrow)                   \
    X(JS_SET_LOCAL, jstep_set_local)             \
    X(JS_SET_FIELD, jstep_set_field)             \
    X(JS_SET_STATIC_INIT, jstep_set_static_init) \
    X(JS_SET_STATIC, jstep_set_static)           \
    X(JS_STORE_BOUNDS, jstep_store_bounds)       \
    X(JS_STORE_CHECK, jstep_store_check)         \
    X(JS_STORE, jstep_store)                     \
    X(JS_BLOCK, jstep_block)                     \
    X(JS_FALL_THROUGH, jstep_fall_through)       \
    X(JS_NEXT, jstep_next)                       \
    X(JS_FOR_LOCALS, jstep_for_locals)           \
    X(JS_LOCAL, jstep_local)                     \
    X(JS_LOCAL_BIND, jstep_local_bind)           \
    X(JS_SELECTOR, jstep_selector)               \
    X(JS_SWITCH_CASE, jstep_switch_case)         \
    X(JS_SWITCH_DEFAULT, jstep_switch_default)   \
    X(JS_WHILE, jstep_while)                     \
    X(JS_DO, jstep_do)                           \
    X(JS_FOR, jstep_for)                         \
    X(JS_FOR_TEST, jstep_for_test)               \
    X(JS_LOOP_EXIT, jstep_loop_exit)             \
    X(JS_LOOP_FUEL, jstep_loop_fuel)             \
    X(JS_LOOP_ROUND, jstep_loop_round)           \
    X(JS_LOOP_AGAIN, jstep_loop_again)           \
    X(JS_EACH_ARRAY, jstep_each_array)           \
    X(JS_EACH_START, jstep_each_start)           \
    X(JS_EACH_END, jstep_each_end)               \
    X(JS_EACH_ROUND, jstep_each_round)           \
    X(JS_LABEL, jstep_label)                     \
    X(JS_JUMP, jstep_jump)                       \
    X(JS_RETURN_START, jstep_return_start)       \
    X(JS_RETURN_VALUE, jstep_return_value)       \
    X(JS_CONTINUE, jstep_continue)               \
    X(JS_BREAK, jstep_break)                     \
    X(JS_LEAVE, jstep_leave)                     \
    X(JS_FINALLY_JUMP, jstep_finally_jump)       \
    X(JS_RESUME_JUMP, jstep_resume_jump)         \
    X(JS_THROW_OPERAND, jstep_throw_operand)     \
    X(JS_RECEIVER, jstep_receiver)               \
    X(JS_CHAIN, jstep_chain)                     \
    X(JS_NEW, jstep_new)                         \
    X(JS_NEW_INIT, jstep_new_init)               \
    X(JS_ALLOCATE, jstep_allocate)               \
    X(JS_CALL_INIT, jstep_call_init)             \
    X(JS_CALL_NULL, jstep_call_null)             \
    X(JS_DISPATCH, jstep_dispatch)               \
    X(JS_SELECT, jstep_select)                   \
    X(JS_DEPTH, jstep_depth)                     \
    X(JS_FUEL, jstep_fuel)                       \
    X(JS_ENTER, jstep_enter)                     \
    X(JS_NATIVE, jstep_native)                   \
    X(JS_RETURN, jstep_return)                   \
    X(JS_BODY_END, jstep_body_end)               \
    X(JS_INSTANCE_NEXT, jstep_instance_next)     \
    X(JS_CLASS_BEGIN, jstep_class_begin)         \
    X(JS_CLASS_FAILED, jstep_class_failed)       \
    X(JS_SUPER_INIT, jstep_super_init)           \
    X(JS_SUPER_READY, jstep_super_ready)         \
    X(JS_SUPER_THROW, jstep_super_throw)         \
    X(JS_STATIC_NEXT, jstep_static_next)         \
    X(JS_CLASS_READY, jstep_class_ready)         \
    X(JS_CLASS_ERROR, jstep_class_error)         \
    X(JS_CLASS_WRAP, jstep_class_wrap)

/* Rules that take the same step as another, on a shape of their own. Each is written out next to
 * the other rules of its construct. */
#define JAVA_BORROWED_STEP_FUNCTIONS(X)   \
    X(JS_CHOOSE_THEN, step_if_true)       \
    X(JS_CHOOSE_ELSE, step_if_false)      \
    X(JS_CAST, step_cast)                 \
    X(JS_CAST_NULL, step_cast_null)       \
    X(JS_IS, step_is)                     \
    X(JS_IS_NULL, step_is_null)           \
    X(JS_LENGTH_NULL, jstep_field_null)   \
    X(JS_SWITCH_NULL, jstep_field_null)   \
    X(JS_EACH_NULL, jstep_field_null)     \
    X(JS_THROW_NULL, jstep_field_null)    \
    X(JS_SET_FIELD_NULL, jstep_item_null) \
    X(JS_STORE_NULL, jstep_item_null)     \
    X(JS_BLOCK_END, jstep_leave)          \
    X(JS_SWITCH_NONE, step_discard)       \
    X(JS_EACH_FUEL, step_fuel)            \
    X(JS_LABEL_END, step_try_end)         \
    X(JS_UNWIND, jstep_leave)             \
    X(JS_SCOPE_JUMP, step_scope_throw)    \
    X(JS_REPLACE, step_replace)           \
    X(JS_THROW, step_throw)               \
    X(JS_ARGUMENT, step_argument)         \
    X(JS_INSTANCE_END, step_try_end)      \
    X(JS_INIT_END, step_return_throw)

#define AS_STEP_DECLARATION(id, function) StepRule function;
JAVA_STEP_FUNCTIONS(AS_STEP_DECLARATION)

#endif
