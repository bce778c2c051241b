/* What the type checker makes of each node of a Java program's own tree. */
#ifndef SEMANTICS_TRANSLATE_JAVA_ANNOTATION_H
#define SEMANTICS_TRANSLATE_JAVA_ANNOTATION_H

#include "semantics/support/limits.h"
#include "semantics/typing/checker.h"

/* Above every place in a source, which the program's identifiers may still have. */
enum { FIRST_NODE_NUMBER = 4 * MAX_SOURCE_BYTES };

typedef struct {
    const Program *program;        /* a copy whose nodes are distinct, with numbers for places */
    const CheckedProgram *checked; /* of that copy; NULL if it is rejected */
    const Node **checked_forms;    /* by number */
    uint32_t node_count;
} Annotation;

Annotation annotate_java(Arena *arena, CheckerSetup setup, const Program *program);

/* From 0; for a node that is not the annotation's, at least its `node_count`. */
static inline uint32_t node_number(const Node *node)
{
    return node->at - FIRST_NODE_NUMBER;
}

/* NULL if checking leaves nothing of the node: a type's name, say, or a part of a constant. */
static inline const Node *checked_form(const Annotation *annotation, const Node *node)
{
    uint32_t number = node_number(node);
    return number < annotation->node_count ? annotation->checked_forms[number] : NULL;
}

/* NO_TYPE if there is no checked form. */
static inline Type static_type_of(const Annotation *annotation, const Node *node)
{
    const Node *checked = checked_form(annotation, node);
    return checked ? checked->type : NO_TYPE;
}

/* The main that a run starts with, or NULL. */
const Method *entry_of(const CheckedProgram *program);

#endif
