/* Looks for a state that refutes something: through all the small ones, and then at random. Only
 * what is read is chosen, and objects come in order of first use, so no state is tried twice under
 * other names. */
#ifndef ORACLE_CONTRACTS_SEARCH_H
#define ORACLE_CONTRACTS_SEARCH_H

#include "gen/pcg.h"
#include "oracle/contracts/edges.h"
#include "oracle/contracts/steering.h"
#include "semantics/denote/denote.h"

/* The initial states of one exhaustive round. */
typedef struct {
    int64_t least, most;             /* of the integers; and also those next to: */
    bool with_edges, with_constants; /* the edges of comparisons; the program's constants */
    uint32_t objects;
} SearchScope;

enum { SCOPE_COUNT = 4, RANDOM_OBJECTS = 8, MOST_FRESH_OBJECTS = 8 };
extern const SearchScope search_scopes[SCOPE_COUNT];

/* Work is counted in states, initial and final, and in calls. */
typedef struct {
    uint64_t exhaustive, random; /* for one question */
    uint32_t final_states;       /* for one initial state */
} SearchBudget;

/* The first call or return at which the receiver's invariant is false. */
typedef struct {
    const Method *method; /* NULL if there was none */
    const Node *site;     /* NULL for the outermost call */
    Ref receiver;
    bool is_return;
} Breach;

typedef struct {
    uint64_t exhaustive_states, random_states;
    uint64_t states_given_up; /* initial ones, with more final states than were tried */
    /* Of the questions that no state answered, so many were tried on all of each scope. */
    uint32_t questions, completed[SCOPE_COUNT];
    uint64_t overflowed_states;
    const char
        *narrowest; /* the class or method of a question that got least far, if not all the way */
    uint32_t narrowest_scopes;
} SearchCounts;

typedef struct Search Search;

/* Whether the search's world, as far as it gets chosen, is what is looked for. */
typedef bool Goal(Search *s);

struct Search {
    Chooser chooser;
    const CheckedProgram *program;
    Judge *judge;
    Bounds bounds;
    SearchBudget budget;
    Pcg pcg;
    Integers constants;

    /* The question. */
    Type class;               /* of the receiver */
    const Method *method;     /* or NULL */
    const Spec *spec, *above; /* either may be NULL */
    const SpecCase *one;
    bool keeps_invariant; /* only states in which that of `spec` holds will do */
    Watches watches;

    /* The state in hand. */
    Arena scratch;
    Denoter *denoter;
    World world;
    Tape initial, final;
    const SearchScope *scope; /* NULL while choosing at random */
    uint32_t finals_tried, initial_choices;
    /* Final states are first chosen narrowly. Where that cannot be enough, because unknowns depend
     * on each other or there are too few fresh objects, a second round is wider. */
    bool is_wide, wanted_width;
    bool grows;   /* this random state prefers new objects */
    bool gave_up; /* on some final states */
    Value *borrowed;
    Ref bystander;
    Breach breach;
    Ref first_of_run; /* the first address that a body could allocate */

    Steering *steering;                     /* NULL in a brief search */
    uint64_t bodies_run, bodies_overflowed; /* for this question */
    bool wanted_more_objects;
    uint64_t work;

    SearchCounts counts;
};

Search *search_new(Judge *judge, const CheckedProgram *program, Bounds bounds, SearchBudget budget,
                   uint64_t seed);
void search_free(Search *s);

/* Sets the question, about receivers of exactly `class`. */
void search_for(Search *s, Type class, const Spec *spec, const Spec *above);

/* If it finds one, the world stays at it until the next call. */
bool find_state(Search *s, Goal *goal);

/* Makes the world again from the choices that once led to it. */
void return_to_state(Search *s, Goal *goal, const Pick *picks, uint32_t count);

/* After find_state: goes on to one with fewer objects and smaller integers. */
void simplify_state(Search *s, Goal *goal);

/* For goals. The first starts the final states over. The second opens another one for the same
 * initial state, and is false when there are no more. */
void restart_final_states(Search *s);
bool next_final_state(Search *s);

/* Ends the choosing, after changing one field that nothing has read, or none. With `bystanders`,
 * that may be of an object out of the call's reach. */
void disturb_final_state(Search *s, bool bystanders);

/* choices.c */
Value choose_value(Chooser *chooser, World *world, Blank blank);
Integers constants_of(Arena *arena, const Program *program);

#endif
