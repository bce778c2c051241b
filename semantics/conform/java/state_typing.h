/* The Java half of conform/state_typing.c. */
#ifndef SEMANTICS_CONFORM_JAVA_STATE_TYPING_H
#define SEMANTICS_CONFORM_JAVA_STATE_TYPING_H

#include "semantics/conform/state_typing.h"

ValueRule java_value_items, java_value_string, java_value_object, java_value_statics,
    java_value_class_state;

/* The rule for what is at an address of that class. */
ValueRuleId java_object_rule(const ClassTable *classes, Type class);

/* For a store, a change of a class's state, or a print. */
bool java_event_conforms(StateJudge *judge, const Event *event);

#endif
