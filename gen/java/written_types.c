#include "gen/java/written_types.h"

#include "semantics/support/text.h"
#include "semantics/syntax/java/build.h"

uint32_t dimensions_of(const Names *names, Name type)
{
    const char *brackets = strchr(name_text(names, type), '[');
    return brackets ? (uint32_t)strlen(brackets) / 2 : 0;
}

Name with_dimensions(Arena *arena, Names *names, Name type, uint32_t dimensions)
{
    const char *spelling = name_text(names, type);
    Text text = {.arena = arena};
    text_add_bytes(&text, spelling, strcspn(spelling, "["));
    for (uint32_t i = 0; i < dimensions; i++)
        text_add(&text, "[]");
    return name_spelled(names, text_string(&text));
}

const char *last_segment(const Names *names, Name type)
{
    const char *dot = strrchr(name_text(names, type), '.');
    return dot ? dot + 1 : name_text(names, type);
}

uint32_t declared_type_named(const Program *program, Name type)
{
    const char *wanted = last_segment(program->names, type);
    for (uint32_t t = 0; t < program->type_count; t++)
        if (strcmp(last_segment(program->names, program->types[t].name.name), wanted) == 0)
            return t;
    return NOT_DECLARED;
}

uint32_t end_of_nested(const Program *program, uint32_t type)
{
    const char *outer = name_text(program->names, program->types[type].name.name);
    size_t length = strlen(outer);
    uint32_t end = type + 1;
    for (; end < program->type_count; end++) {
        const char *name = name_text(program->names, program->types[end].name.name);
        if (strncmp(name, outer, length) != 0 || name[length] != '.')
            break;
    }
    return end;
}

const Node *type_as_qualifier(Arena *arena, Names *names, Name type)
{
    const Node *qualifier = NULL;
    for (const char *rest = name_text(names, type); *rest; rest += *rest == '.') {
        size_t length = strcspn(rest, ".");
        Ident segment = ident(names_intern(names, rest, length));
        qualifier =
            qualifier ? java_select(arena, qualifier, segment) : java_identifier(arena, segment);
        rest += length;
    }
    return qualifier;
}

const Node *zero_of(Arena *arena, Name type)
{
    if (type == NAME_BYTE || type == NAME_SHORT)
        return expr_test(arena, JAVA_CAST, ident(type), java_literal(arena, NAME_INT, 0));
    return names_a_primitive(type) ? java_literal(arena, type, 0) : node_leaf(arena, EXPR_NULL);
}
