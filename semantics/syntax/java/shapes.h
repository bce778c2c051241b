/* What can be told of a Java program from its tree alone. */
#ifndef SEMANTICS_SYNTAX_JAVA_SHAPES_H
#define SEMANTICS_SYNTAX_JAVA_SHAPES_H

#include "semantics/syntax/ast.h"

static inline bool is_nested(const Program *program, uint32_t type)
{
    return strchr(name_text(program->names, program->types[type].name.name), '.') != NULL;
}

/* public static void main(String[]) */
bool is_main_method(const Names *names, const MethodDecl *method);

/* The first that declares one, or NULL. */
const TypeDecl *class_with_main(const Program *program);

#endif
