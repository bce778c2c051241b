/* The laws of Leavens and Naumann's paper, as printed and with side conditions dropped or added,
 * tried on every finite model up to a size. docs/errata.md has the results. */
#ifndef ORACLE_LAWS_LAWS_H
#define ORACLE_LAWS_LAWS_H

#include "oracle/laws/finite_model.h"

enum { MAX_ROLES = 4 };

/* What a law quantifies over. A table has one specification for each type of the model. */
typedef struct {
    uint32_t type_count; /* 0 for a table, which takes any number */
    uint32_t role_count;
    struct {
        const char *name;
        uint32_t type;
    } roles[MAX_ROLES];
} Quantifiers;

typedef struct {
    FiniteModel model;
    FiniteSpec specs[MAX_ROLES];
    /* A specification of one call at a static type, if that is part of what refutes the law. */
    bool has_client;
    uint32_t client_type;
    FiniteSpec client;
} Instance;

/* How a row reads its law. */
enum {
    IF_SATISFIABLE = 1 << 0,
    ONE_HALF = 1 << 1,
    UNGUARDED_JOIN = 1 << 2, /* then postconditions matter outside preconditions too */
    PARENT_ONLY = 1 << 3,
    EXACT_CLASSES = 1 << 4,
    ANY_TABLE = 1 << 5,
    WITH_INVARIANTS = 1 << 6,
    INVARIANTS_IMPLY = 1 << 7,
    INVARIANT_AT_CALL = 1 << 8,
    REFINING_WITH_INVARIANTS = 1 << 9,
};

typedef struct {
    const char *name, *statement; /* "Lemma 7", and what it says */
    const Quantifiers *quantifiers;
    bool (*is_refuted_by)(Instance *instance, uint32_t reading);
} Law;

typedef struct {
    const Law *law;
    const char *change; /* NULL as printed */
    uint32_t reading;
} LawRow;

extern const LawRow law_rows[];
extern const uint32_t law_row_count;

typedef struct {
    uint32_t models, models_too_large;
    uint64_t instances, counterexamples;
    Instance smallest; /* by states, then outcomes, then types */
} LawResult;

LawResult try_law(const LawRow *row);

/* Adds one model's instances to the result. */
void try_law_on(const LawRow *row, FiniteModel model, LawResult *result);

uint32_t role_count(const Law *law, const FiniteModel *model);
uint32_t role_type(const Law *law, uint32_t role);

#endif
