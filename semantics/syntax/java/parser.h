/* Reads Java. docs/java.md describes the subset. */
#ifndef SEMANTICS_SYNTAX_JAVA_PARSER_H
#define SEMANTICS_SYNTAX_JAVA_PARSER_H

#include "semantics/syntax/ast.h"

/* `source` is as source_decode gives it. Returns NULL with the first error. */
const Program *parse_java_program(Arena *arena, Names *names, const char *source,
                                  Diagnostic *error);

/* The same for lang.jlib, which alone may have native methods. Its places start at
 * FIRST_LIBRARY_PLACE. */
const Program *parse_java_library(Arena *arena, Names *names, const char *source,
                                  Diagnostic *error);

#endif
