/* Reads .cjml. docs/language.md has the grammar. */
#ifndef SEMANTICS_SYNTAX_PARSER_H
#define SEMANTICS_SYNTAX_PARSER_H

#include "semantics/syntax/ast.h"

/* `source` is as source_decode gives it. Returns NULL with the first error. */
const Program *parse_program(Arena *arena, Names *names, const char *source, Diagnostic *error);

/* Reads either language. */
const Program *parse_as(Arena *arena, Names *names, bool is_java, const char *source,
                        Diagnostic *error);

/* Reads what print_program wrote, which is never a program of both languages. */
const Program *parse_printed(Arena *arena, Names *names, const char *source, Diagnostic *error);

#endif
