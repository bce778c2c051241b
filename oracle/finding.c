#include "oracle/finding.h"

#include "oracle/process.h"
#include "semantics/domains/outcome_json.h"
#include "semantics/syntax/printer.h"
#include "semantics/syntax/tree.h"

/* Only a rule that hangs on some candidate gets this far: the budget runs out long before. */
#define SHRINK_SECONDS (12 * HANG_SECONDS)

typedef struct {
    Arena *arena;
    const Harness *harness;
    const Program *program;
    uint32_t budget;
    Finding finding;
} Errand;

static void set_program(Arena *arena, Finding *finding, Minimized minimized)
{
    finding->source = print_program(arena, minimized.program);
    finding->nodes = program_size(minimized.program);
    finding->minimality = minimality_name(minimized.minimality);
    finding->candidates = minimized.candidates;
}

static void describe_in_child(void *argument, int output)
{
    Errand *errand = argument;
    Arena *arena = errand->arena;
    Finding *finding = &errand->finding;
    Minimized minimized =
        minimize(arena, errand->harness, errand->program, &finding->signature, errand->budget);
    set_program(arena, finding, minimized);
    if (finding->signature.check != CHECK_CRASH) {
        const Trial *trial = run_trial(arena, errand->harness, minimized.program,
                                       (TrialOptions){true, EFFORT_THOROUGH, 0}, NULL);
        finding->detail = trial->failed ? trial->failure.detail : "the failure does not repeat";
        for (Evaluator e = EVAL_DYNAMIC; trial->checked && e <= EVAL_STEP; e++)
            finding->outcomes[e] = json_to_text(arena, outcome_to_json(&trial->runs[e].outcome));
    }
    const char *text = json_to_text(arena, finding_to_json(arena, finding));
    child_write(output, text, strlen(text));
}

static const char *string_at(Arena *arena, const json_t *json, const char *key)
{
    return arena_printf(arena, "%s", json_string_value(json_object_get(json, key)));
}

static void take_description(Arena *arena, Finding *finding, const json_t *json)
{
    finding->source = string_at(arena, json, "source");
    finding->minimality = string_at(arena, json, "minimality");
    finding->detail = string_at(arena, json, "detail");
    finding->nodes = (uint32_t)json_integer_value(json_object_get(json, "nodes"));
    finding->candidates = (uint32_t)json_integer_value(json_object_get(json, "candidates"));
    for (Evaluator e = EVAL_DYNAMIC; e <= EVAL_STEP; e++) {
        json_t *outcome = json_object_get(json_object_get(json, "outcomes"), evaluator_name(e));
        finding->outcomes[e] = outcome ? json_to_text(arena, json_incref(outcome)) : NULL;
    }
}

bool describe_finding(Arena *arena, const Harness *harness, const Program *program, uint32_t budget,
                      Finding *finding)
{
    set_program(arena, finding, (Minimized){program, NOT_MINIMIZED, 0});
    finding->original = finding->source;
    finding->original_nodes = finding->nodes;
    finding->detail = finding->signature.check == CHECK_CRASH
                          ? arena_printf(arena, "the process that ran the rules ended by %s",
                                         finding->signature.site)
                          : "the rules crashed or hung on a smaller program, so this one was kept";

    double start = seconds_now();
    Errand errand = {arena, harness, program, budget, *finding};
    Isolated child = run_isolated(arena, describe_in_child, &errand, SHRINK_SECONDS);
    finding->shrink_seconds = seconds_now() - start;
    json_t *json = child.death ? NULL : json_loads(text_string(&child.output), 0, NULL);
    if (json)
        take_description(arena, finding, json);
    json_decref(json);
    return !interrupted();
}

json_t *finding_to_json(Arena *arena, const Finding *f)
{
    json_t *outcomes = json_object();
    for (Evaluator e = EVAL_DYNAMIC; e <= EVAL_STEP; e++)
        if (f->outcomes[e])
            json_object_set_new(outcomes, evaluator_name(e), json_loads(f->outcomes[e], 0, NULL));
    return json_pack(
        "{sI ss ss ss sI sI si si ss si ss ss si so}", "id", (json_int_t)f->id, "check",
        check_info[f->signature.check].name, "signature", signature_text(arena, &f->signature),
        "detail", f->detail, "first_index", (json_int_t)f->first_index, "hits", (json_int_t)f->hits,
        "near_miss", (int)f->near_miss, "nodes", (int)f->nodes, "source", f->source,
        "original_nodes", (int)f->original_nodes, "original_source", f->original, "minimality",
        f->minimality, "candidates", (int)f->candidates, "outcomes", outcomes);
}
