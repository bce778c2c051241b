/* The productions that one part of the Java parser offers to the others. */
#ifndef SEMANTICS_SYNTAX_JAVA_PRODUCTIONS_H
#define SEMANTICS_SYNTAX_JAVA_PRODUCTIONS_H

#include "semantics/syntax/build.h"
#include "semantics/syntax/java/cursor.h"

typedef VECTOR(const Node *) ParsedNodes;

static inline Node *node_at(JavaParser *p, NodeKind kind, Place at)
{
    Node *node = node_leaf(p->arena, kind);
    node->at = at;
    return node;
}

/* parse_types.c */

/* NAME_NONE unless the token is a primitive type of the subset. */
Name java_primitive_named_by(JavaTokenKind kind);

/* Type arguments included. */
bool can_be_in_java_type(JavaTokenKind kind);

/* What peeking finds where a type may stand. */
typedef struct {
    uint32_t end;        /* the distance of the token after it; 0 if there is no type */
    bool is_only_a_type; /* and cannot be read as a variable */
} TypeAhead;

TypeAhead peek_java_type(JavaParser *p, uint32_t distance);

Ident parse_java_element_type(JavaParser *p); /* without brackets */
Ident parse_java_type(JavaParser *p);
Ident java_array_of(JavaParser *p, Ident element, uint32_t dimensions);

/* `type` with as many more dimensions as "[]" follow. */
Ident parse_java_dimensions(JavaParser *p, Ident type);

/* A variable's name, and any brackets after it. */
Binder parse_java_declarator(JavaParser *p, Ident type);

/* "outer.inner" */
Name join_java_names(JavaParser *p, Name outer, Ident inner);

/* Refuses var, record and the like as the name of a type. */
void check_java_type_name(JavaParser *p, Ident name);

/* parse_modifiers.c */

Modifiers parse_java_modifiers(JavaParser *p);

/* Those of a local or a parameter. Says whether it is final. */
bool parse_java_variable_modifiers(JavaParser *p);

/* parse_expressions.c */

const Node *parse_java_expression(JavaParser *p);
const Node *parse_java_initializer(JavaParser *p);
NodeList parse_java_arguments(JavaParser *p);

/* parse_statements.c */

const Node *parse_java_block(JavaParser *p);

#endif
