#include "semantics/syntax/java/parser.h"

const Program *parse_java_program(UNUSED Arena *arena, UNUSED Names *names,
                                  UNUSED const char *source, Diagnostic *error)
{
    *error = (Diagnostic){0, &unsupported_rule, "Java source is unsupported"};
    return NULL;
}
