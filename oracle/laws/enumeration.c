/* Goes through the models, smallest first, and through all specifications in each. */
#include "oracle/laws/laws.h"

/* A model with more instances is left out, and counted as that. */
enum { MAX_INSTANCES = 700000 };

uint32_t role_count(const Law *law, const FiniteModel *model)
{
    return law->quantifiers->type_count ? law->quantifiers->role_count : model->type_count;
}

uint32_t role_type(const Law *law, uint32_t role)
{
    return law->quantifiers->type_count ? law->quantifiers->roles[role].type : role;
}

static bool next_in_role(const LawRow *row, Instance *i, uint32_t role)
{
    StateSet states = states_below(&i->model, role_type(row->law, role));
    return next_spec(&i->model, states, row->reading & UNGUARDED_JOIN, &i->specs[role]) ||
           (i->model.has_invariants && next_invariant(states, &i->specs[role]));
}

static bool is_too_large(const LawRow *row, Instance *i)
{
    uint64_t instances = 1;
    for (uint32_t role = 0; role < role_count(row->law, &i->model); role++) {
        uint64_t specs = 1;
        while (next_in_role(row, i, role))
            specs++;
        instances *= specs;
    }
    return instances > MAX_INSTANCES;
}

void try_law_on(const LawRow *row, FiniteModel model, LawResult *result)
{
    sort_states(&model);
    list_transformers(&model);
    Instance i = {.model = model};
    if (is_too_large(row, &i)) {
        result->models_too_large++;
        return;
    }
    result->models++;
    for (uint32_t role = 0; role < role_count(row->law, &model);) {
        result->instances++;
        i.has_client = false;
        if (row->law->is_refuted_by(&i, row->reading) && result->counterexamples++ == 0)
            result->smallest = i;
        role = 0;
        while (role < role_count(row->law, &model) && !next_in_role(row, &i, role))
            role++;
    }
}

/* The last state is of the last type, so that no type is empty. */
static void try_classes_from(const LawRow *row, FiniteModel model, uint32_t state,
                             LawResult *result)
{
    if (state + 1 < model.state_count) {
        for (uint32_t class = state ? model.class_of[state - 1] : 0; class < model.type_count;
             class ++) {
            model.class_of[state] = class;
            try_classes_from(row, model, state + 1, result);
        }
        return;
    }
    model.class_of[state] = model.type_count - 1;
    sort_states(&model);
    uint32_t most = 0;
    for (uint32_t s = 0; model.has_invariants && s < model.state_count; s++) {
        uint32_t alike = (uint32_t)__builtin_popcount(states_of_class(&model, model.class_of[s]));
        most = alike > most ? alike : most;
        model.outcome_count[s] = alike;
    }
    if (most > MAX_MODEL_OUTCOMES)
        result->models_too_large++;
    else
        try_law_on(row, model, result);
}

LawResult try_law(const LawRow *row)
{
    LawResult result = {0};
    uint32_t wanted = row->law->quantifiers->type_count;
    FiniteModel model = {.has_invariants = row->reading & WITH_INVARIANTS};
    for (model.state_count = 1; model.state_count <= MAX_MODEL_STATES; model.state_count++) {
        for (uint32_t outcomes = 1; outcomes <= (model.has_invariants ? 1 : MAX_MODEL_OUTCOMES);
             outcomes++) {
            for (uint32_t s = 0; s < model.state_count; s++)
                model.outcome_count[s] = outcomes;
            for (model.type_count = wanted ? wanted : 2;
                 model.type_count <= (wanted ? wanted : MAX_MODEL_TYPES); model.type_count++)
                try_classes_from(row, model, 0, &result);
        }
    }
    return result;
}
