/* Java programs that keep to diffsem's bounds on a JVM. docs/java-export.md says how. */
#ifndef SEMANTICS_TRANSLATE_JAVA_INSTRUMENT_H
#define SEMANTICS_TRANSLATE_JAVA_INSTRUMENT_H

#include "semantics/typing/checker.h"

typedef struct {
    const char *text;       /* the program and then Bounds.java; NULL if there is an obstacle */
    const char *main_class; /* as getName() gives it */
    const char *obstacle;
} Instrumented;

/* `setup` must accept the program. */
Instrumented instrument_java(Arena *arena, CheckerSetup setup, const Program *program);

/* With a class in front, so that `java FILE.java` prints the outcome. */
const char *with_java_launcher(Arena *arena, Instrumented program, uint32_t depth, uint64_t fuel);

#endif
