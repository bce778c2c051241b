/* Types as a Java program writes them, such as "Outer.Inner[][]". What these say of declared types
 * is a guess from the names alone, so they also serve a program that no checker accepts. */
#ifndef GEN_JAVA_WRITTEN_TYPES_H
#define GEN_JAVA_WRITTEN_TYPES_H

#include "semantics/syntax/ast.h"

static inline bool names_a_primitive(Name type)
{
    return type == NAME_INT || (type >= NAME_BOOLEAN && type <= NAME_LONG);
}

uint32_t dimensions_of(const Names *names, Name type);

/* The type without its brackets, and then with so many. */
Name with_dimensions(Arena *arena, Names *names, Name type, uint32_t dimensions);

/* After the last dot. */
const char *last_segment(const Names *names, Name type);

#define NOT_DECLARED UINT32_MAX

/* Which of the program's types has that simple name. */
uint32_t declared_type_named(const Program *program, Name type);

/* One past the last type that is nested in it. */
uint32_t end_of_nested(const Program *program, uint32_t type);

/* The type where an expression would stand, before a dot. */
const Node *type_as_qualifier(Arena *arena, Names *names, Name type);

/* 0, false or null; with a cast where a method would not take it otherwise. */
const Node *zero_of(Arena *arena, Name type);

#endif
