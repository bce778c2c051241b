/* Pieces of a report that several formats put into the same words. */
#include "reports/format.h"
#include "reports/outcome_text.h"
#include "reports/report.h"
#include "semantics/domains/outcome_json.h"

const char *text_in(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

uint64_t count_in(const json_t *object, const char *key)
{
    return (uint64_t)json_integer_value(json_object_get(object, key));
}

const char *title_of(Arena *arena, const json_t *entry)
{
    if (strcmp(text_in(entry, "kind"), "case") == 0)
        return text_in(entry, "name");
    return count_in(entry, "id")
               ? arena_printf(arena, "finding %s, %s",
                              json_to_text(arena, json_incref(json_object_get(entry, "id"))),
                              text_in(entry, "name"))
               : arena_printf(arena, "baseline's finding, %s", text_in(entry, "name"));
}

const char *counts_text(Arena *arena, const json_t *report)
{
    Text text = {.arena = arena};
    for (int standing = 0; standing < STANDING_COUNT; standing++) {
        const char *name = standing_name((Standing)standing);
        text_printf(&text, "%s%s %s", standing ? ", " : "",
                    with_commas(arena, count_in(json_object_get(report, "counts"), name)), name);
    }
    return text_string(&text);
}

const char *result_with_gaps(Arena *arena, const json_t *run)
{
    Text text = {.arena = arena};
    text_add(&text, text_in(run, "result"));
    const json_t *gaps = json_object_get(run, "gaps");
    for (size_t i = 0; i < json_array_size(gaps); i++)
        text_printf(&text, "; %s", json_string_value(json_array_get(gaps, i)));
    return text_string(&text);
}

static void add_column(Arena *arena, Names *names, const char *heading, json_t *json,
                       OutcomeColumn *column)
{
    json_t *store = json_object_get(json, "store");
    VECTOR(const char *) variables = {0};
    for (void *at = json_object_iter(store); at; at = json_object_iter_next(store, at))
        PUSH(arena, variables, json_object_iter_key(at));
    Outcome *outcome = NEW(arena, Outcome);
    outcome_from_json(arena, names, json, variables.items, variables.count, outcome);
    *column = (OutcomeColumn){heading, outcome};
}

const char *outcomes_text(Arena *arena, const json_t *entry)
{
    static const char *const groups[] = {"outcomes", "outside_outcomes"};
    OutcomeColumn columns[EVALUATOR_COUNT + 1 + MAX_OUTSIDERS];
    uint32_t count = 0;
    Names names;
    names_init(&names);
    for (size_t group = 0; group < COUNT_OF(groups); group++) {
        json_t *outcomes = json_object_get(entry, groups[group]);
        for (void *at = json_object_iter(outcomes); at && count < COUNT_OF(columns);
             at = json_object_iter_next(outcomes, at))
            add_column(arena, &names, json_object_iter_key(at), json_object_iter_value(at),
                       &columns[count++]);
    }
    Capture capture;
    capture_start(&capture);
    if (count)
        print_outcomes(capture.stream, arena, 0, columns, count);
    names_free(&names);
    return capture_end(&capture, arena);
}
