/* Java programs as JSON. The format is public: docs/json-ast.md and docs/java-ast.schema.json
 * describe it. */
#ifndef SEMANTICS_TRANSLATE_JAVA_EXPORT_JSON_H
#define SEMANTICS_TRANSLATE_JAVA_EXPORT_JSON_H

#include "semantics/typing/checker.h"

/* One line without a newline: the program as written, and if `setup` accepts it, with static types
 * and what each name stands for. */
const char *export_java_json(Arena *arena, CheckerSetup setup, const Program *program);

#endif
