/* Which programs of the full grammar are also core, the papers' A-normal form. */
#ifndef SEMANTICS_SYNTAX_LEVEL_H
#define SEMANTICS_SYNTAX_LEVEL_H

#include "semantics/syntax/ast.h"

/* The program must be within the limits on nesting, as one that type-checks is. */
bool program_is_within(const Program *program, Level level, Diagnostic *error);

#endif
