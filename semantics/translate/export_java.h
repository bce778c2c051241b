/* Programs as Java 17, so that a Java compiler and a JVM can judge them. docs/java-export.md
 * gives the translation. */
#ifndef SEMANTICS_TRANSLATE_EXPORT_JAVA_H
#define SEMANTICS_TRANSLATE_EXPORT_JAVA_H

#include "semantics/typing/class_table.h"

typedef enum {
    JAVA_STANDALONE, /* `java File.java` prints the outcome */
    JAVA_HOSTED,     /* for oracle/jvm/Host.java: the same text without the launching class */
} JavaForm;

/* ASCII text that ends in a newline. `depth` and `fuel` are the bounds of the run. Only the
 * declarations and the static types of `program` are read, never its resolved inheritance. */
const char *export_java(Arena *arena, const CheckedProgram *program, uint32_t depth, uint64_t fuel,
                        JavaForm form);

#endif
