/* Programs as .cjml or Java text. Parsing the text gives the same program. */
#ifndef SEMANTICS_SYNTAX_PRINTER_H
#define SEMANTICS_SYNTAX_PRINTER_H

#include "semantics/syntax/ast.h"

const char *print_program(Arena *arena, const Program *program);

/* With brackets around every operand that has parts, and braces around every branch. It reads back
 * the same even if print_program, or the parser, is wrong about where they are needed. */
const char *print_program_bracketed(Arena *arena, const Program *program);

/* One method of a .cjml program, or its main. */
const char *print_declaration(Arena *arena, const Names *names, const MethodDecl *method);

/* On one line, cut short with "..." after about `width` bytes; costs no more than that. */
const char *print_node_briefly(Arena *arena, const Names *names, bool is_java, const Node *node,
                               size_t width);

#endif
