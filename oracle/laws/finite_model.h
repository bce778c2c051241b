/* Specifications over a few states, where refinement is decided from its definition: by going
 * through every state transformer. Shares nothing with the rules of semantics/contracts/.
 *
 * Types form a chain, 0 at the top. A state is known only by its receiver's class. A type that is
 * no state's class is an interface. */
#ifndef ORACLE_LAWS_FINITE_MODEL_H
#define ORACLE_LAWS_FINITE_MODEL_H

#include <stdbool.h>
#include <stdint.h>

enum { MAX_MODEL_STATES = 3, MAX_MODEL_OUTCOMES = 2, MAX_MODEL_TYPES = 3 };

typedef uint32_t StateSet, TransformerSet;

typedef struct {
    uint32_t state_count, type_count;
    uint32_t class_of[MAX_MODEL_STATES]; /* never falling */
    /* Besides ⊥. With invariants, a state's outcomes are the states of its own class, in order. */
    uint32_t outcome_count[MAX_MODEL_STATES];
    bool has_invariants;

    StateSet below[MAX_MODEL_TYPES + 1]; /* by type */
    TransformerSet all;
    TransformerSet giving[MAX_MODEL_STATES][1 << MAX_MODEL_OUTCOMES]; /* one of a set of outcomes */
} FiniteModel;

typedef struct {
    StateSet pre, invariant;
    uint32_t post[MAX_MODEL_STATES]; /* a set of outcomes for each state */
} FiniteSpec;

/* The first fills in `below`, the second `all` and `giving`. */
void sort_states(FiniteModel *m);
void list_transformers(FiniteModel *m);

static inline StateSet states_below(const FiniteModel *m, uint32_t type)
{
    return m->below[type];
}

static inline StateSet states_of_class(const FiniteModel *m, uint32_t type)
{
    return m->below[type] & ~m->below[type + 1];
}

/* With invariants: the state that is this outcome of `state`. */
uint32_t outcome_state(const FiniteModel *m, uint32_t state, uint32_t outcome);

/* Goes on to the next specification over `states`; from the last, false and back to the zeroed one.
 * Unless `raw`, a postcondition is empty outside the precondition, where it changes nothing. */
bool next_spec(const FiniteModel *m, StateSet states, bool raw, FiniteSpec *spec);
bool next_invariant(StateSet states, FiniteSpec *spec);

/* { σ | σ ⊨ spec restricted to `states` } (Definitions 2 and 5) */
static inline TransformerSet satisfying(const FiniteModel *m, const FiniteSpec *spec,
                                        StateSet states)
{
    TransformerSet left = m->all;
    for (uint32_t s = 0; s < MAX_MODEL_STATES; s++)
        left &= (states & spec->pre) >> s & 1 ? m->giving[s][spec->post[s]] : m->all;
    return left;
}

/* Definition 6, for the receivers in `states`. */
static inline bool refines_on(const FiniteModel *m, const FiniteSpec *spec, const FiniteSpec *above,
                              StateSet states)
{
    return (satisfying(m, spec, states) & ~satisfying(m, above, states)) == 0;
}

/* Definition 26; or if not `guarded`, with the two postconditions just intersected. */
FiniteSpec join_of(const FiniteModel *m, const FiniteSpec *a, const FiniteSpec *b, bool guarded);

/* (pre ∩ inv, post ∩ inv), as in Definition 20. */
FiniteSpec with_invariant(const FiniteModel *m, const FiniteSpec *spec);

#endif
