/* Reads .cjml. docs/language.md has the grammar. */
#ifndef SEMANTICS_SYNTAX_PARSER_H
#define SEMANTICS_SYNTAX_PARSER_H

#include "semantics/syntax/ast.h"

/* `source` is as source_decode gives it. Returns NULL with the first error. */
const Program *parse_program(Arena *arena, Names *names, const char *source, Diagnostic *error);

#endif
