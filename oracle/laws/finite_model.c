#include "oracle/laws/finite_model.h"

void list_transformers(FiniteModel *m)
{
    uint32_t count = 1;
    for (uint32_t s = 0; s < m->state_count; s++) {
        count *= m->outcome_count[s] + 1;
        for (uint32_t o = 0; o < 1 << MAX_MODEL_OUTCOMES; o++)
            m->giving[s][o] = 0;
    }
    m->all = (1U << count) - 1;
    /* A transformer's number has a digit for each state, and the highest digit is ⊥. */
    for (uint32_t transformer = 0; transformer < count; transformer++) {
        for (uint32_t s = 0, digits = transformer; s < m->state_count; s++) {
            uint32_t outcome = digits % (m->outcome_count[s] + 1);
            for (uint32_t set = 0; outcome < m->outcome_count[s] && set < 1 << MAX_MODEL_OUTCOMES;
                 set++)
                m->giving[s][set] |= (set >> outcome & 1) << transformer;
            digits /= m->outcome_count[s] + 1;
        }
    }
}

void sort_states(FiniteModel *m)
{
    for (uint32_t type = 0; type <= MAX_MODEL_TYPES; type++) {
        m->below[type] = 0;
        for (uint32_t s = 0; s < m->state_count; s++)
            m->below[type] |= (StateSet)(m->class_of[s] >= type) << s;
    }
}

uint32_t outcome_state(const FiniteModel *m, uint32_t state, uint32_t outcome)
{
    return (uint32_t)__builtin_ctz(states_of_class(m, m->class_of[state])) + outcome;
}

static uint32_t every_outcome(const FiniteModel *m, uint32_t state)
{
    return (1U << m->outcome_count[state]) - 1;
}

bool next_spec(const FiniteModel *m, StateSet states, bool raw, FiniteSpec *spec)
{
    for (uint32_t s = 0; s < m->state_count; s++) {
        if (!(states >> s & 1))
            continue;
        bool applies = spec->pre >> s & 1;
        if ((applies || raw) && spec->post[s] < every_outcome(m, s)) {
            spec->post[s]++;
            return true;
        }
        spec->post[s] = 0;
        spec->pre ^= 1U << s;
        if (!applies)
            return true;
    }
    return false;
}

bool next_invariant(StateSet states, FiniteSpec *spec)
{
    spec->invariant = (spec->invariant - states) & states;
    return spec->invariant;
}

FiniteSpec join_of(const FiniteModel *m, const FiniteSpec *a, const FiniteSpec *b, bool guarded)
{
    FiniteSpec join = {.pre = a->pre | b->pre};
    for (uint32_t s = 0; s < m->state_count; s++)
        join.post[s] = (guarded && !(a->pre >> s & 1) ? every_outcome(m, s) : a->post[s]) &
                       (guarded && !(b->pre >> s & 1) ? every_outcome(m, s) : b->post[s]);
    return join;
}

FiniteSpec with_invariant(const FiniteModel *m, const FiniteSpec *spec)
{
    FiniteSpec adjoined = *spec;
    if (!m->has_invariants)
        return adjoined;
    adjoined.pre &= spec->invariant;
    for (uint32_t s = 0; s < m->state_count; s++)
        adjoined.post[s] &= spec->invariant >> outcome_state(m, s, 0);
    return adjoined;
}
