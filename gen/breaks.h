/* The ways to break a program. Each returns NULL if the place that it drew does not suit it. */
#ifndef GEN_BREAKS_H
#define GEN_BREAKS_H

#include "gen/near_miss.h"

typedef const Program *Break(Breaker *b);

/* break_code.c */
Break break_operand, break_type, break_variable, break_assignment, break_member, break_argument,
    break_binder;

/* break_construct.c */
Break break_lone_construct;

/* break_declarations.c */
Break break_lone_use, break_override, break_field, break_by_new_interface, break_visibility,
    break_supertype, break_by_repeating;

/* The class table with empty bodies, and main(variable) { body }. */
Program *skeleton(Breaker *b, Binder variable, const Node *body);

static inline Ident variable_of_skeleton(const Breaker *b)
{
    return ident(names_numbered(b->survey.program->names, "x", 1));
}

/* No generated program has it. */
static inline Name unused_name(const Breaker *b)
{
    return names_numbered(b->survey.program->names, "Z", 1);
}

/* Any but the null type. */
Type any_type(Breaker *b);

/* Unsound rules mostly confuse a type with a neighbour: one above, below or beside it. */
Type type_near(Breaker *b, Type type);
Type type_mostly_below(Breaker *b, Type type);

/* Where it can be, an object: null would fit too many types to show anything. */
const Node *some_value(Breaker *b, Type type);

/* Of a type near this one. */
const Node *wrong_value(Breaker *b, Type type);

#endif
