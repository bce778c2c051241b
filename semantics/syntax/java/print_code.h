/* What the parts of the Java printer share. */
#ifndef SEMANTICS_SYNTAX_JAVA_PRINT_CODE_H
#define SEMANTICS_SYNTAX_JAVA_PRINT_CODE_H

#include "semantics/syntax/print_state.h"

void start_java_line(Printer *p);
void print_java_variable(Printer *p, bool is_final, Binder variable);
void print_java_arguments(Printer *p, NodeList args);
void print_java_expression(Printer *p, const Node *e);
void print_java_statement(Printer *p, const Node *s);

#endif
