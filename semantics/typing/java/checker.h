/* The type checker for Java. */
#ifndef SEMANTICS_TYPING_JAVA_CHECKER_H
#define SEMANTICS_TYPING_JAVA_CHECKER_H

#include "semantics/typing/checker.h"

/* As check_program, which calls it. */
const CheckedProgram *check_java_program(Arena *arena, CheckerSetup setup, const Program *program,
                                         Diagnostic *error);

#endif
