/* The reference flow rules, for their table. Each is stated where it is defined. */
#ifndef SEMANTICS_TYPING_JAVA_FLOW_REFERENCE_H
#define SEMANTICS_TYPING_JAVA_FLOW_REFERENCE_H

#include "semantics/typing/java/flow_state.h"

/* flow_expressions.c */
JavaFlowRule jf_operands, jf_constant, jf_read, jf_assign, jf_final, jf_not, jf_logical,
    jf_conditional, jf_call;

/* flow_statements.c */
JavaFlowRule jf_reachable, jf_block, jf_local, jf_if, jf_while, jf_do, jf_for_each, jf_switch,
    jf_labelled, jf_jump;

/* flow_exceptions.c */
JavaFlowRule jf_throw, jf_try, jf_catch, jf_finally, jf_reported;

/* flow.c */
JavaFlowRule jf_result, jf_initializer, jf_blank_finals;

#endif
