/* Programs as plain Java. Parsing the text gives the same program. printer.h calls these. */
#ifndef SEMANTICS_SYNTAX_JAVA_PRINTER_H
#define SEMANTICS_SYNTAX_JAVA_PRINTER_H

#include "semantics/syntax/ast.h"

const char *print_java_program(Arena *arena, const Program *program, bool bracketed);

/* As print_node_briefly, for parsed and checked nodes alike. */
const char *print_java_briefly(Arena *arena, const Names *names, const Node *node, size_t width);

#endif
