#include "semantics/syntax/java/printer.h"

const char *print_java_program(UNUSED Arena *arena, UNUSED const Program *program,
                               UNUSED bool bracketed)
{
    return "";
}

const char *print_java_briefly(UNUSED Arena *arena, UNUSED const Names *names, const Node *node,
                               UNUSED size_t width)
{
    return node_kind_name(node->kind);
}
