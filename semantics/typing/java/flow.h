/* Flow analysis of checked Java code. */
#ifndef SEMANTICS_TYPING_JAVA_FLOW_H
#define SEMANTICS_TYPING_JAVA_FLOW_H

#include "semantics/typing/checker.h"

/* For each of the program's types, once all bodies are checked. Leaves by `reject`. */
void check_flow(Checker *c, Type type);

#endif
