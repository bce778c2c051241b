/* A Java program laid out for editing: every member and every node by number, with types if the
 * reference checker accepts it. Near misses and shrinking both work on one. */
#ifndef GEN_JAVA_OUTLINE_H
#define GEN_JAVA_OUTLINE_H

#include "semantics/syntax/java/build.h"
#include "semantics/syntax/java/shapes.h"
#include "semantics/syntax/rewrite.h"
#include "semantics/syntax/tree.h"
#include "semantics/translate/java/annotation.h"

/* One of `field` and `method` is NULL. */
typedef struct {
    uint32_t type, index; /* among the program's types, and that one's fields or methods */
    const FieldDecl *field;
    const MethodDecl *method;
    uint32_t first_site, end_site;
} OutlineMember;

#define NO_SITE UINT32_MAX

typedef struct {
    const Node *node;
    uint32_t member;
    uint32_t parent, position; /* NO_SITE for a body or an initializer; which child it is */
    uint32_t end;              /* its descendants are the sites after it, up to here */
} OutlineSite;

typedef struct {
    Arena *arena; /* for what is made from it */
    const Program *program;
    Annotation annotation;
    VECTOR(OutlineMember) members; /* main first */
    VECTOR(OutlineSite) sites;     /* in preorder, member by member */
    bool has_main;
} Outline;

/* It lives in `arena`. */
Outline outline_of(Arena *arena, const Program *program);

static inline const Node *node_at_site(const Outline *o, uint32_t site)
{
    return o->sites.items[site].node;
}

static inline const Node *parent_of_site(const Outline *o, uint32_t site)
{
    uint32_t parent = o->sites.items[site].parent;
    return parent == NO_SITE ? NULL : node_at_site(o, parent);
}

static inline const OutlineMember *member_of_site(const Outline *o, uint32_t site)
{
    return &o->members.items[o->sites.items[site].member];
}

static inline Name name_of_member(const OutlineMember *member)
{
    return member->method ? member->method->name.name : member->field->binder.name.name;
}

/* A statement that could stand in a block: no expression, clause or label of a switch. */
static inline bool is_plain_statement(const Node *node)
{
    return !is_expression(node) && node->kind != JAVA_CATCH && node->kind != JAVA_CASE;
}

/* As it could be written; NAME_NONE if it is not known, and NAME_NULL for the null type. */
Name written_type_of(const Outline *o, const Node *expression);

/* The statements of a block or switch, the clauses of a try, or arguments, lengths or items. */
NodeList *list_in(Node *node);

/* Drafts share their code with the outline, but their declarations may be edited. */
Program *outline_draft(const Outline *o);
Program *draft_with_node(const Outline *o, uint32_t site, const Node *replacement);
Program *draft_with_statements(const Outline *o, uint32_t site, NodeList replacements);

MethodDecl *method_in_draft(Program *draft, const OutlineMember *member);
FieldDecl *field_in_draft(Program *draft, const OutlineMember *member);
Modifiers *modifiers_in_draft(Program *draft, const OutlineMember *member);
void remove_from_draft(Arena *arena, Program *draft, const OutlineMember *member);
void add_to_draft(Arena *arena, Program *draft, uint32_t type, const OutlineMember *member);

/* Edits need not mind the grammar: this gives what the draft's text parses as, which is a program
 * that round-trips. NULL if the text does not parse, if main was lost, or if `draft` is NULL. */
const Program *finished_draft(const Outline *o, const Program *draft);

#endif
