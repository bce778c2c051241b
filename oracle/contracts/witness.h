/* A state that a search found, in words. */
#ifndef ORACLE_CONTRACTS_WITNESS_H
#define ORACLE_CONTRACTS_WITNESS_H

#include "oracle/contracts/search.h"

/* X(id, key, what it asks) */
#define PROPERTIES(X)                                                                        \
    X(PROPERTY_SUBTYPING, "subtyping", "each class refines the contracts of its supertypes") \
    X(PROPERTY_LISKOV_WING, "liskov_wing", "also by Liskov and Wing's stricter rules")       \
    X(PROPERTY_SATISFIABLE, "satisfiable",                                                   \
      "each allowed initial state has an allowed final state")                               \
    X(PROPERTY_IMPLEMENTED, "implemented", "each class's methods meet its contracts")        \
    X(PROPERTY_VISIBLE_STATES, "visible_states",                                             \
      "a receiver's invariant holds at every call and return")

typedef enum { PROPERTIES(AS_RULE_ID) PROPERTY_COUNT } Property;
extern const RuleInfo property_info[PROPERTY_COUNT];

enum { CLAUSE_WIDTH = 400 };

typedef VECTOR(const char *) Lines;

typedef struct {
    const char *text; /* "ensures res > 0" */
    const char *owner;
    Place at;
} CitedClause;

typedef struct {
    const char *main;           /* NULL if there is no client */
    const char *implementation; /* that conforms, where the class's own body does not surprise */
    const char *program;        /* all of it, ready to run */
    const char *goes_wrong;     /* how, under dynamic dispatch */
    uint64_t static_runs;       /* tried, and right in each */
} Client;

typedef struct {
    Property property;
    const char *class, *supertype, *method; /* the last two may be NULL */
    const Method *culprit;
    const char *summary;
    const Place *site; /* of the call at which an invariant is false, or NULL */
    Lines state;       /* an object a line, with the fields that matter */
    const char *call;  /* or NULL */
    Lines outcome;
    VECTOR(CitedClause) clauses;
    const char *false_part; /* of the first, or NULL */
    Client client;
} Witness;

/* Of the search's world as it stands, in the judge's arena. Cites no clause yet. */
Witness describe_world(Search *s, bool with_outcome);

const char *witness_line(Arena *arena, const Witness *witness);

/* Names an object as describe_world does. */
const char *object_name(const Search *s, Ref object);

void cite_formulas(Search *s, Witness *witness, const char *keyword, Formulas formulas);
void cite_frame(Search *s, Witness *witness, const SpecCase *one);
void cite_blame(Search *s, Witness *witness, Blame blame);

#endif
