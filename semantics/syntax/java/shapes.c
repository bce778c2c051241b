#include "semantics/syntax/java/shapes.h"

bool is_main_method(const Names *names, const MethodDecl *method)
{
    const Modifiers needed = MOD_PUBLIC | MOD_STATIC;
    if (method->name.name != NAME_MAIN || method->result.name != NAME_VOID ||
        (method->modifiers & needed) != needed || method->param_count != 1)
        return false;
    const char *type = name_text(names, method->params[0].type.name);
    return strcmp(type, "String[]") == 0 || strcmp(type, "java.lang.String[]") == 0;
}

const TypeDecl *class_with_main(const Program *program)
{
    for (uint32_t t = 0; t < program->type_count; t++)
        for (uint32_t m = 0; m < program->types[t].method_count; m++)
            if (is_main_method(program->names, &program->types[t].methods[m]))
                return &program->types[t];
    return NULL;
}
