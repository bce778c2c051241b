/* A program's contracts, checked: what each type writes itself, before any inheritance. */
#ifndef SEMANTICS_TYPING_CONTRACTS_H
#define SEMANTICS_TYPING_CONTRACTS_H

#include "semantics/typing/class_table.h"

/* A checked term. Its slots are self, res, the parameters, exc, and then its lets. */
typedef struct {
    const Node *node;
    Type owner;
    uint32_t slot_count;
} Formula;

typedef VECTOR(const Formula *) Formulas;

typedef struct {
    const Method *method;
    Place at, frame_at;
    Formulas preconditions, postconditions;
    Formulas frame; /* field reads */
    bool has_frame;
} SpecCase;

typedef VECTOR(const SpecCase *) SpecCases;

/* A model field is read as an EXPR_FIELD whose `member` is this `field`, which has no `decl`. */
typedef struct ModelField {
    Field field;
    Place at;
    const struct ModelField *namesake; /* an earlier one of that name, or NULL */
} ModelField;

typedef struct Representation {
    Formula term;
    const struct Representation *namesake;
} Representation;

typedef struct {
    Formulas invariants;
    SpecCases *cases; /* parallel to the type's own methods */
} TypeContracts;

typedef struct CheckedContracts {
    TypeContracts *types; /* by type */
    /* By name: the latest declared, or NULL. */
    const ModelField **models;
    const Representation **representations;
    uint32_t model_count, invariant_count;
} CheckedContracts;

static inline bool is_model(const Field *field)
{
    return !field->decl;
}

/* The one that `type` declares or inherits, or NULL. */
const ModelField *find_model(const ClassTable *classes, const CheckedContracts *contracts,
                             Type type, Name name);

/* One that `type` declares or inherits, with no other below it; or NULL. */
const Representation *nearest_representation(const ClassTable *classes,
                                             const CheckedContracts *contracts, Type type,
                                             Name name);

#endif
