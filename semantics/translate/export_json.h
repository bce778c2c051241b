/* Programs as JSON, for implementations that have no parser. The format is public:
 * docs/json-ast.md and docs/ast.schema.json describe it. */
#ifndef SEMANTICS_TRANSLATE_EXPORT_JSON_H
#define SEMANTICS_TRANSLATE_EXPORT_JSON_H

#include "semantics/typing/class_table.h"

/* Raise it with any change that could break a reader. */
enum { JSON_AST_FORMAT = 1 };

/* One line without a newline, with the static type of every expression. It holds only what each
 * type declares, so that readers resolve inheritance themselves and can judge our class table. */
const char *export_json(Arena *arena, const CheckedProgram *program);

/* The same without static types, for a program that need not be well typed. */
const char *export_json_untyped(Arena *arena, const Program *program);

#endif
