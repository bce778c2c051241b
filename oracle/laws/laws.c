/* Each function says whether an instance refutes its law. Numbers are the paper's. */
#include "oracle/laws/laws.h"

#include "semantics/support/compiler.h"

static bool is_satisfiable(const FiniteModel *m, const FiniteSpec *spec, uint32_t type)
{
    return satisfying(m, spec, states_below(m, type));
}

static bool refines_at(const FiniteModel *m, const FiniteSpec *spec, const FiniteSpec *above,
                       uint32_t type)
{
    return refines_on(m, spec, above, states_below(m, type));
}

static bool against_transitivity(Instance *i, uint32_t reading)
{
    const FiniteModel *m = &i->model;
    const FiniteSpec *spec = i->specs;
    return (!(reading & IF_SATISFIABLE) || is_satisfiable(m, &spec[1], 1)) &&
           refines_at(m, &spec[2], &spec[1], 2) && refines_at(m, &spec[1], &spec[0], 1) &&
           !refines_at(m, &spec[2], &spec[0], 2);
}

static bool against_characterization(Instance *i, uint32_t reading)
{
    const FiniteModel *m = &i->model;
    const FiniteSpec *above = &i->specs[0];
    const FiniteSpec *spec = &i->specs[1];
    bool implications = true;
    for (uint32_t s = 0; s < m->state_count; s++)
        if ((above->pre & states_below(m, 1)) >> s & 1)
            implications =
                implications && (spec->pre >> s & 1) && !(spec->post[s] & ~above->post[s]);
    if (((reading & IF_SATISFIABLE) && !is_satisfiable(m, spec, 1)) ||
        ((reading & ONE_HALF) && !implications))
        return false;
    return implications != refines_at(m, spec, above, 1);
}

static bool against_least_upper_bound(Instance *i, uint32_t reading)
{
    const FiniteModel *m = &i->model;
    const FiniteSpec *spec = i->specs;
    FiniteSpec join = join_of(m, &spec[0], &spec[1], !(reading & UNGUARDED_JOIN));
    bool is_upper = refines_at(m, &join, &spec[0], 0) && refines_at(m, &join, &spec[1], 0);
    bool third_is_upper =
        refines_at(m, &spec[2], &spec[0], 0) && refines_at(m, &spec[2], &spec[1], 0);
    return !is_upper || (third_is_upper && !refines_at(m, &spec[2], &join, 0));
}

static bool against_monotonicity(Instance *i, uint32_t reading)
{
    const FiniteModel *m = &i->model;
    const FiniteSpec *spec = i->specs;
    if (!refines_at(m, &spec[2], &spec[0], 1) || !refines_at(m, &spec[3], &spec[1], 1))
        return false;
    FiniteSpec above = join_of(m, &spec[0], &spec[1], !(reading & UNGUARDED_JOIN));
    FiniteSpec below = join_of(m, &spec[2], &spec[3], !(reading & UNGUARDED_JOIN));
    return !refines_at(m, &below, &above, 1);
}

/* The receivers that a type's entry is bound for. */
static StateSet bound_states(const FiniteModel *m, uint32_t type, uint32_t reading)
{
    return reading & EXACT_CLASSES ? states_of_class(m, type) : states_below(m, type);
}

/* Definition 8. */
static bool has_subtyping(const FiniteModel *m, const FiniteSpec *table, uint32_t reading)
{
    for (uint32_t class = 0; class < m->type_count; class ++) {
        for (uint32_t above = 0; states_of_class(m, class) && above < class; above++) {
            FiniteSpec own = reading & REFINING_WITH_INVARIANTS ? with_invariant(m, &table[class])
                                                                : table[class];
            FiniteSpec promised = reading & REFINING_WITH_INVARIANTS
                                      ? with_invariant(m, &table[above])
                                      : table[above];
            if (!refines_on(m, &own, &promised, bound_states(m, class, reading)))
                return false;
        }
    }
    return true;
}

static bool invariants_imply(const FiniteModel *m, const FiniteSpec *table)
{
    for (uint32_t class = 0; class < m->type_count; class ++)
        for (uint32_t above = 0; states_of_class(m, class) && above < class; above++)
            if (table[class].invariant & ~table[above].invariant)
                return false;
    return true;
}

/* With invariants it has to be so with them and without, which suits either reading. */
static bool table_is_satisfiable(const FiniteModel *m, const FiniteSpec *table)
{
    for (uint32_t type = 0; type < m->type_count; type++) {
        FiniteSpec adjoined = with_invariant(m, &table[type]);
        if (!is_satisfiable(m, &table[type], type) || !is_satisfiable(m, &adjoined, type))
            return false;
    }
    return true;
}

static bool meets_side_condition(const Instance *i, uint32_t reading)
{
    return !(reading & IF_SATISFIABLE) || table_is_satisfiable(&i->model, i->specs);
}

/* Definition 29. */
static void inherit(const Instance *i, uint32_t reading, FiniteSpec *table)
{
    for (uint32_t type = 0; type < i->model.type_count; type++) {
        table[type] = i->specs[type];
        for (uint32_t above = (reading & PARENT_ONLY) && type ? type - 1 : 0; above < type; above++)
            table[type] = join_of(&i->model, &table[type], &i->specs[above], true);
    }
}

static bool against_inheritance(Instance *i, uint32_t reading)
{
    FiniteSpec table[MAX_MODEL_TYPES];
    inherit(i, reading, table);
    return meets_side_condition(i, reading) &&
           !(reading & IF_SATISFIABLE ? table_is_satisfiable(&i->model, table)
                                      : has_subtyping(&i->model, table, 0));
}

/* Definition 9. */
static bool abstracts_specifications(const Instance *i)
{
    const FiniteModel *m = &i->model;
    for (uint32_t type = 0; type + 1 < m->type_count; type++) {
        FiniteSpec spec = {0};
        do {
            bool is_refined = refines_at(m, &i->specs[type], &spec, type);
            for (uint32_t class = type + 1; is_refined && class < m->type_count; class ++)
                if (states_of_class(m, class) && !refines_at(m, &i->specs[class], &spec, class))
                    return false;
        } while (next_spec(m, states_below(m, type), false, &spec));
    }
    return true;
}

static bool against_lemma_10(Instance *i, uint32_t reading)
{
    return meets_side_condition(i, reading) &&
           has_subtyping(&i->model, i->specs, 0) != abstracts_specifications(i);
}

/* What one call may do, over all environments that satisfy the table: nothing, if there are none.
 */
static TransformerSet dispatched(const Instance *i, uint32_t static_type, bool dynamically,
                                 uint32_t reading)
{
    const FiniteModel *m = &i->model;
    TransformerSet possible = m->all;
    for (uint32_t type = 0; type < m->type_count; type++) {
        FiniteSpec entry = with_invariant(m, &i->specs[type]);
        StateSet exact = states_of_class(m, type);
        if (dynamically ? exact && !satisfying(m, &entry, bound_states(m, type, reading))
                        : !is_satisfiable(m, &entry, type))
            return 0;
        if (dynamically || type == static_type)
            possible &= satisfying(m, &entry, dynamically ? exact : states_below(m, type));
    }
    return possible;
}

/* Definitions 11 and 21, for the command that is one call. If not, it leaves the client. */
static bool abstraction_is_valid(Instance *i, uint32_t reading)
{
    const FiniteModel *m = &i->model;
    StateSet callable = reading & INVARIANT_AT_CALL ? 0 : states_below(m, 0);
    for (uint32_t type = 0; type < m->type_count; type++)
        callable |= states_of_class(m, type) & i->specs[type].invariant;
    for (i->client_type = 0; i->client_type < m->type_count; i->client_type++) {
        TransformerSet statically = dispatched(i, i->client_type, false, reading);
        TransformerSet dynamically = dispatched(i, i->client_type, true, reading);
        StateSet states = states_below(m, i->client_type) & callable;
        if (!(dynamically & ~statically)) /* then no client can tell */
            continue;
        i->client = (FiniteSpec){0};
        do {
            TransformerSet right = satisfying(m, &i->client, states);
            i->has_client = !(statically & ~right) && (dynamically & ~right);
        } while (!i->has_client && next_spec(m, states, false, &i->client));
        if (i->has_client)
            return false;
    }
    return true;
}

static bool against_soundness(Instance *i, uint32_t reading)
{
    if (!meets_side_condition(i, reading) ||
        ((reading & INVARIANTS_IMPLY) && !invariants_imply(&i->model, i->specs)))
        return false;
    bool is_granted = (reading & ANY_TABLE) ||
                      (reading & WITH_INVARIANTS ? abstracts_specifications(i)
                                                 : has_subtyping(&i->model, i->specs, reading));
    return is_granted && !abstraction_is_valid(i, reading);
}

static bool against_completeness(Instance *i, uint32_t reading)
{
    return meets_side_condition(i, reading) && !has_subtyping(&i->model, i->specs, reading) &&
           abstraction_is_valid(i, reading);
}

static const Quantifiers chain = {3, 3, {{"spec0", 0}, {"spec1", 1}, {"spec2", 2}}};
static const Quantifiers pair = {2, 2, {{"spec", 0}, {"spec'", 1}}};
static const Quantifiers triple = {1, 3, {{"spec0", 0}, {"spec1", 0}, {"upper bound", 0}}};
static const Quantifiers two_pairs = {
    2, 4, {{"spec0", 0}, {"spec1", 0}, {"spec0'", 1}, {"spec1'", 1}}};
static const Quantifiers table = {0};

static const Law transitivity = {"Lemma 7",
                                 "refinement is transitive through a satisfiable specification",
                                 &chain, against_transitivity};
static const Law characterization = {"Lemma 25", "refinement is the same as two implications",
                                     &pair, against_characterization};
static const Law upper_bound = {"Lemma 27", "join is a least upper bound", &triple,
                                against_least_upper_bound};
static const Law monotonicity = {"Lemma 28", "join is monotonic", &two_pairs, against_monotonicity};
static const Law inheritance = {"Theorem 30",
                                "specification inheritance gives behavioural subtyping", &table,
                                against_inheritance};
static const Law lemma_10 = {
    "Lemma 10", "a satisfiable table has behavioural subtyping just if it abstracts specifications",
    &table, against_lemma_10};
static const Law soundness = {"Corollary 13, soundness",
                              "with behavioural subtyping, reasoning by static types is valid",
                              &table, against_soundness};
static const Law completeness = {
    "Corollary 13 and Lemma 18, completeness",
    "a satisfiable table for which such reasoning is valid has behavioural subtyping", &table,
    against_completeness};
static const Law sound_invariants = {
    "Theorem 24, soundness",
    "with invariants, abstracting specifications makes such reasoning valid", &table,
    against_soundness};
static const Law complete_invariants = {"Theorem 24, completeness", "with invariants, the converse",
                                        &table, against_completeness};

enum { THEOREM_24 = WITH_INVARIANTS | IF_SATISFIABLE };

const LawRow law_rows[] = {
    {&transitivity, NULL, IF_SATISFIABLE},
    {&transitivity, "through any specification", 0},
    {&characterization, NULL, 0},
    {&characterization, "if spec' is satisfiable", IF_SATISFIABLE},
    {&characterization, "in one direction, that the implications suffice", ONE_HALF},
    {&upper_bound, NULL, 0},
    {&upper_bound, "for a join without its old(pre) guards", UNGUARDED_JOIN},
    {&monotonicity, NULL, 0},
    {&monotonicity, "for a join without its old(pre) guards", UNGUARDED_JOIN},
    {&inheritance, NULL, 0},
    {&inheritance, "inheriting only what the direct supertype writes", PARENT_ONLY},
    {&inheritance, "as the claim that it keeps a table satisfiable", IF_SATISFIABLE},
    {&lemma_10, NULL, IF_SATISFIABLE},
    {&lemma_10, "for any table", 0},
    {&soundness, NULL, 0},
    {&soundness, "if the table is satisfiable", IF_SATISFIABLE},
    {&soundness, "with exact receiver classes", EXACT_CLASSES},
    {&soundness, "with exact receiver classes, if satisfiable", EXACT_CLASSES | IF_SATISFIABLE},
    {&soundness, "without behavioural subtyping", ANY_TABLE | IF_SATISFIABLE},
    {&completeness, NULL, IF_SATISFIABLE},
    {&completeness, "with exact receiver classes", EXACT_CLASSES | IF_SATISFIABLE},
    {&completeness, "with exact receiver classes, for any table", EXACT_CLASSES},
    {&sound_invariants, NULL, THEOREM_24},
    {&sound_invariants, "if each class's invariant implies its supertypes'",
     THEOREM_24 | INVARIANTS_IMPLY},
    {&sound_invariants, "if the run-time class's invariant holds at the call",
     THEOREM_24 | INVARIANT_AT_CALL},
    {&sound_invariants, "with both of those", THEOREM_24 | INVARIANTS_IMPLY | INVARIANT_AT_CALL},
    {&complete_invariants, NULL, THEOREM_24},
    {&complete_invariants, "with exact receiver classes", THEOREM_24 | EXACT_CLASSES},
    {&complete_invariants, "with exact classes, refining with invariants adjoined",
     THEOREM_24 | EXACT_CLASSES | REFINING_WITH_INVARIANTS},
};
const uint32_t law_row_count = COUNT_OF(law_rows);
