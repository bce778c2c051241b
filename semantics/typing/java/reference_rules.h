/* The reference rules, which rules.c puts into the tables. */
#ifndef SEMANTICS_TYPING_JAVA_REFERENCE_RULES_H
#define SEMANTICS_TYPING_JAVA_REFERENCE_RULES_H

#include "semantics/typing/java/context.h"

/* class_rules.c */
JavaClassRule jc_parents, jc_subtypes, jc_signatures, jc_constructors, jc_fields, jc_array;

/* modifier_rules.c */
JavaClassRule jc_modifiers;

/* inheritance_rules.c */
JavaClassRule jc_methods, jc_override, jc_inherited, jc_implements;

/* name_rules.c */
JavaTypingRule jt_this, jt_name, jt_select, jt_field, jt_instance, jt_forward;

/* call_rules.c */
JavaTypingRule jt_call, jt_new, jt_chain, jt_overload;

/* operator_rules.c */
JavaTypingRule jt_not, jt_logical, jt_unary, jt_binary, jt_compound, jt_step;

/* expression_rules.c */
JavaTypingRule jt_literal, jt_index, jt_new_array, jt_array, jt_conditional, jt_cast, jt_instanceof,
    jt_assign, jt_assignable;

/* statement_rules.c */
JavaTypingRule jt_skip, jt_evaluate, jt_block, jt_local, jt_if, jt_return, jt_throw, jt_try,
    jt_catch, jt_binder;

/* jump_rules.c */
JavaTypingRule jt_loop, jt_for_each, jt_switch, jt_case, jt_labelled, jt_break, jt_continue;

#endif
