#include "reports/laws.h"

#include "reports/format.h"

static const char *const type_names[MAX_MODEL_TYPES] = {"U", "C", "D"};

static void add_set(Text *text, const char *prefix, uint32_t set, uint32_t first)
{
    text_add(text, "{");
    for (uint32_t member = 0, shown = 0; set >> member; member++)
        if (set >> member & 1)
            text_printf(text, "%s%s%u", shown++ ? ", " : "", prefix, first + member + 1);
    text_add(text, "}");
}

/* "s1 -> {o1}, s2 -> {}": the states of the precondition, with the outcomes that each allows. */
static void add_spec(Text *text, const FiniteModel *m, const FiniteSpec *spec, bool raw)
{
    uint32_t shown = 0;
    for (uint32_t s = 0; s < m->state_count; s++) {
        bool applies = spec->pre >> s & 1;
        if (!applies && !raw)
            continue;
        text_printf(text, "%ss%u%s -> ", shown++ ? ", " : "", s + 1,
                    applies ? "" : " (outside pre)");
        add_set(text, m->has_invariants ? "s" : "o", spec->post[s],
                m->has_invariants ? outcome_state(m, s, 0) : 0);
    }
    text_add(text, shown ? "" : "nothing");
}

static void add_model(Text *text, const FiniteModel *m)
{
    for (uint32_t type = m->type_count; type-- > 0;) {
        text_printf(text, "%s %s", states_of_class(m, type) ? "class" : "interface",
                    type_names[type]);
        if (states_of_class(m, type)) {
            text_add(text, " ");
            add_set(text, "s", states_of_class(m, type), 0);
        }
        text_add(text, type ? " below " : "\n");
    }
}

static const char *counterexample_text(Arena *arena, const LawRow *row, const Instance *i)
{
    const FiniteModel *m = &i->model;
    Text text = {.arena = arena};
    add_model(&text, m);
    for (uint32_t role = 0; role < role_count(row->law, m); role++) {
        const char *type = type_names[role_type(row->law, role)];
        if (row->law->quantifiers->type_count)
            text_printf(&text, "%s at %s: ", row->law->quantifiers->roles[role].name, type);
        else
            text_printf(&text, "ST(%s): ", type);
        add_spec(&text, m, &i->specs[role], row->reading & UNGUARDED_JOIN);
        if (m->has_invariants) {
            text_add(&text, "; invariant ");
            add_set(&text, "s", i->specs[role].invariant, 0);
        }
        text_add(&text, "\n");
    }
    if (i->has_client) {
        text_printf(&text, "a call at static type %s meets ", type_names[i->client_type]);
        add_spec(&text, m, &i->client, false);
        text_add(&text, " statically, and not dynamically\n");
    }
    return text_string(&text);
}

void print_laws(FILE *out, Arena *arena, const LawResult *results)
{
    fprintf(out,
            "Leavens and Naumann's laws, on models of up to %d states, %d outcomes and a chain of "
            "%d types.\n"
            "A specification lists the states of its precondition, each with the outcomes that it "
            "allows.\n",
            MAX_MODEL_STATES, MAX_MODEL_OUTCOMES, MAX_MODEL_TYPES);
    uint32_t misprinted = 0;
    for (uint32_t i = 0; i < law_row_count; i++) {
        const LawRow *row = &law_rows[i];
        const LawResult *result = &results[i];
        if (!row->change)
            fprintf(out, "\n%s: %s\n", row->law->name, row->law->statement);
        fprintf(out, "  %-6s%s: %s of %s instances refute it, in %s",
                result->counterexamples ? "FAILS" : "holds",
                row->change ? row->change : "as printed",
                result->counterexamples ? with_commas(arena, result->counterexamples) : "none",
                with_commas(arena, result->instances), counted(arena, result->models, "model"));
        fputs(result->models_too_large
                  ? arena_printf(arena, " (of %u)\n", result->models + result->models_too_large)
                  : "\n",
              out);
        if (result->counterexamples)
            print_indented(out, 10, counterexample_text(arena, row, &result->smallest));
        misprinted += !row->change && result->counterexamples;
    }
    fprintf(out, "\n%s as printed. One that holds here is not thereby proved.\n",
            arena_printf(arena, "%u statements fail", misprinted));
}

json_t *laws_to_json(Arena *arena, const LawResult *results)
{
    json_t *array = json_array();
    for (uint32_t i = 0; i < law_row_count; i++) {
        const LawRow *row = &law_rows[i];
        const LawResult *result = &results[i];
        json_array_append_new(
            array,
            json_pack("{ss ss ss? sb sI sI si si ss?}", "law", row->law->name, "statement",
                      row->law->statement, "change", row->change, "holds",
                      result->counterexamples == 0, "instances", (json_int_t)result->instances,
                      "counterexamples", (json_int_t)result->counterexamples, "models",
                      (int)result->models, "models_too_large", (int)result->models_too_large,
                      "smallest",
                      result->counterexamples ? counterexample_text(arena, row, &result->smallest)
                                              : NULL));
    }
    return array;
}
