/* The expressions that a family's contracts, bodies and clients are written with. */
#ifndef GEN_CONTRACTS_PHRASES_H
#define GEN_CONTRACTS_PHRASES_H

#include "gen/contracts/family.h"
#include "semantics/syntax/build.h"

typedef struct {
    Arena *arena;
    Pcg *pcg;
    Names *names;
    Family family;
} Author;

typedef VECTOR(const Node *) NodeVector;

/* What a base or a guard is made of. */
typedef struct {
    const Node *quantities[QUANTITY_COUNT], *x, *peers_free;
} Operands;

Ident word(const Author *a, const char *spelling);
Ident member_name(const Author *a, uint32_t member);
Ident operation_name(const Author *a, uint32_t operation);
Ident quantity_name(const Author *a, Target quantity); /* its model field, or else its field */
Ident field_name(const Author *a, Target quantity);
Ident getter_name(const Author *a, Target quantity);

const Node *named(const Author *a, const char *variable);
const Node *number(const Author *a, int n);
const Node *infix(const Author *a, const Node *left, Operator op, const Node *right);
const Node *plus(const Author *a, const Node *e, int offset);
const Node *getter_call(const Author *a, const Node *receiver, Target quantity);

const Node *guard_of(const Author *a, const Operation *op, const Operands *operands,
                     uint32_t region);
const Node *value_of_base(const Author *a, Base base, Target target, const Operands *operands,
                          int offset);

/* contracts.c */
void write_contract(Author *a, const Operation *op, const Terms *terms, MethodDecl *method);
void write_getter_contract(Author *a, Target quantity, MethodDecl *method);
void write_specs(Author *a, const Member *member, TypeDecl *type);

/* bodies.c */
const Node *write_body(Author *a, const Member *class, uint32_t operation);
const Node *stored_quantity(const Author *a, const Member *class, Target quantity);

/* client.c */
MethodDecl write_client(Author *a, uint32_t calls);

#endif
