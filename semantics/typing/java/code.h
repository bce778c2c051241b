/* Walks Java code, keeps the locals in scope, and leaves every judgement to the rules.
 * Each check_ function replaces the node that it is given with the checked copy. */
#ifndef SEMANTICS_TYPING_JAVA_CODE_H
#define SEMANTICS_TYPING_JAVA_CODE_H

#include "semantics/typing/java/context.h"

/* Applies the node's rule and no more. A variable is not read.
 * A name of a type stays a JAVA_NAME of that type; `super` stays, and has the superclass's. */
Node *check_node(JavaChecker *c, const Node **child);

/* An expression that has a value. */
Type check_value(JavaChecker *c, const Node **child);

/* What stands before a dot: a value, a type or `super`. */
Node *check_qualifier(JavaChecker *c, const Node **child);

/* The checked node for a qualifier: none for a type, and `this` for super. */
const Node *as_receiver(JavaChecker *c, Node *qualifier);

/* `this` where it is left out before a member of the enclosing type `site`. */
const Node *implicit_this(JavaChecker *c, Type site, Place at);

/* What is assigned to. `is_read` is for op= and the steps. */
Type check_variable(JavaChecker *c, const Node **child, bool is_read);

/* A value or an array initializer, and JT-Assignable of it. */
void check_assignable(JavaChecker *c, const Node **child, Type wanted);
void require_assignable(JavaChecker *c, const Node *e, Type wanted);

/* One that stands in a block, or else as the part of another. */
void check_block_statement(JavaChecker *c, const Node **child);
void check_statement(JavaChecker *c, const Node **child);

/* Gives the list a copy of its items, which the caller then checks. */
const Node **own_items(JavaChecker *c, NodeList *list);

Node *new_node(JavaChecker *c, NodeKind kind, Place at, Type type);
uint32_t new_slot(JavaChecker *c, Name name, Type type);

/* Brings the variable of a local, a for-each or a catch into scope, and sets the node's slot. */
void declare_local(JavaChecker *c, Node *node, Type type);

/* Takes all but the first `count` locals out of scope. */
void leave_scope(JavaChecker *c, uint32_t count);

/* Or NULL. */
static inline Local *local_named(const JavaChecker *c, Name name)
{
    uint32_t place = c->core.slot_by_name[name];
    return place ? &c->locals.items[place - 1] : NULL;
}

#endif
