/* A checked program laid out for editing: every method and every node, by number and with types. */
#ifndef GEN_SURVEY_H
#define GEN_SURVEY_H

#include "semantics/syntax/build.h"
#include "semantics/syntax/rewrite.h"
#include "semantics/typing/class_table.h"

typedef struct {
    const Node *node;
    const Method *method;
    uint32_t parent; /* its own number, for a body */
    uint32_t end;    /* its descendants are the sites after it, up to here */
} Site;

typedef struct {
    const ClassTable *classes;
    const Method *main;
    const Program *program;         /* with the checked bodies, whose nodes are all distinct */
    VECTOR(const Method *) methods; /* without main */
    VECTOR(Site) sites;             /* in preorder, main's first */
} Survey;

Survey survey_program(Arena *arena, const CheckedProgram *checked);

/* The survey's program with `replacement` for the node of `site`, or for a child of that. The two
 * programs share all that is not above it. */
const Program *with_replacement(Arena *arena, const Survey *survey, const Site *site,
                                const Node *old, const Node *replacement);

/* In a copy of the survey's program. */
TypeDecl *draft_of_type(Program *draft, Type type);
MethodDecl *draft_of_method(Program *draft, const Survey *survey, const Method *method);
void remove_method(Arena *arena, Program *draft, const Survey *survey, const Method *method);

static inline Name type_name(const Survey *survey, Type type)
{
    return survey->classes->types[type].name;
}

/* 0, false, it or null. */
const Node *default_literal(Arena *arena, Type type);

/* `new C(...)` with default arguments; for what is no class, the default literal. */
const Node *simple_value(Arena *arena, const Survey *survey, Type type);

#endif
