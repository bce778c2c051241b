/* The values of the terms in contracts. */
#ifndef SEMANTICS_CONTRACTS_TERMS_H
#define SEMANTICS_CONTRACTS_TERMS_H

#include "semantics/contracts/judge.h"

/* The kinds of node that no term has. */
/* clang-format off */
#define NON_PREDICATE_KINDS(X) \
    X(EXPR_CALL, "") X(EXPR_SUPER, "") X(EXPR_NEW, "") X(STMT_SKIP, "") X(STMT_SEQUENCE, "") \
    X(STMT_VAR, "") X(STMT_ASSIGN, "") X(STMT_UPDATE, "") X(STMT_EVALUATE, "") X(STMT_THROW, "") \
    X(STMT_IF, "") X(STMT_TRY, "") X(CLAUSE_CATCH, "") JAVA_NODE_KINDS(X)
/* clang-format on */

typedef VECTOR(Location) Locations;

/* Both are false if the term has no value: it reads through null, fails a cast, looks for a fresh
 * object in the initial state, or is a model field defined by itself. Else it is the judge's. */
bool evaluate(Judge *j, const Node *term, Scope scope);
/* `term` is the formula's node, or a part of it. */
bool evaluate_in(Judge *j, const Formula *formula, const Node *term, Ref self, Tense tense);

/* NULL if the object has no such model field. */
const Formula *representation_of(const Judge *j, Ref object, Name model);

/* Adds the location that `field`, of a frame, names in the initial state. A model field names all
 * that its representation may read. */
void add_locations(Judge *j, const Formula *field, Locations *locations);

#endif
