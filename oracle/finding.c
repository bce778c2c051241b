#include "oracle/finding.h"

#include "oracle/outside/opinions.h"
#include "oracle/outside/signatures.h"
#include "oracle/process.h"
#include "semantics/domains/outcome_json.h"
#include "semantics/syntax/printer.h"
#include "semantics/syntax/tree.h"

/* Only a rule that hangs on some candidate gets this far: the budget runs out long before. */
#define SHRINK_SECONDS (12 * HANG_SECONDS)
#define OUTSIDE_SHRINK_SECONDS 1800.0

enum { CONFIRMATIONS = 4 };

typedef struct {
    Arena *arena;
    const Harness *harness;
    const Program *program;
    uint32_t budget;
    Finding finding;
} Errand;

static void set_program(Arena *arena, Finding *finding, Minimized minimized)
{
    finding->source = finding->signature.check == CHECK_ROUND_TRIP
                          ? print_program_bracketed(arena, minimized.program)
                          : print_program(arena, minimized.program);
    finding->nodes = program_size(minimized.program);
    finding->minimality = minimality_name(minimized.minimality);
    finding->candidates = minimized.candidates;
}

static const Trial *trial_of(const Errand *errand, const Program *program,
                             const Signature *only_outsider_of)
{
    TrialOptions options = {.as_generated = blames_construction(&errand->finding.signature),
                            .effort = EFFORT_THOROUGH,
                            .consults = true,
                            .only_outsider_of = only_outsider_of};
    return run_trial(errand->arena, errand->harness, program, options, NULL);
}

static bool fails_as(const Trial *trial, const Signature *signature)
{
    return trial->failed && signatures_equal(&trial->failure.signature, signature);
}

/* In a new process first, where nothing depends on earlier requests. */
static bool repeats(const Errand *errand, const Program *program)
{
    const Signature *signature = &errand->finding.signature;
    panel_stop(errand->harness->panel);
    for (int i = 0; i < (signature->check == CHECK_IMPL_HANG ? 1 : CONFIRMATIONS); i++)
        if (!fails_as(trial_of(errand, program, signature), signature))
            return false;
    return true;
}

static Minimized minimize_through_outsider(Errand *errand)
{
    Signature *signature = &errand->finding.signature;
    Minimized minimized = {errand->program, FLAKY, 0};
    if (repeats(errand, errand->program)) {
        panel_hurry(errand->harness->panel, signature->check == CHECK_IMPL_HANG);
        Minimized smaller =
            minimize(errand->arena, errand->harness, errand->program, signature, errand->budget);
        panel_hurry(errand->harness->panel, false);
        if (repeats(errand, smaller.program))
            minimized = smaller;
        else if (signature->check == CHECK_IMPL_HANG) /* the shorter time-out misled */
            minimized.minimality = NOT_MINIMIZED;
    }
    return minimized;
}

static void take_outcomes(Arena *arena, Finding *finding, const Trial *trial)
{
    for (Evaluator e = EVAL_DYNAMIC; trial->checked && e <= EVAL_STEP; e++)
        finding->outcomes[e] = json_to_text(arena, outcome_to_json(&trial->runs[e].outcome));
}

static void take_trial(Arena *arena, Finding *finding, const Trial *trial)
{
    finding->detail = trial->failed ? trial->failure.detail : "the failure does not repeat";
    finding->errors = trial->failure.errors;
    take_outcomes(arena, finding, trial);
    if (trial->harness->panel)
        finding->outside_outcomes = json_to_text(arena, outside_outcomes_to_json(trial));
}

static Signature full_signature(Arena *arena, Signature plain, Minimized minimized,
                                const Trial *trial)
{
    if (plain.check == CHECK_IMPL_ACCEPTED && trial)
        return with_suffix(arena, plain, trial->rejection.rule->name);
    return minimized.minimality >= NOT_MINIMIZED
               ? with_suffix(arena, plain, minimality_name(minimized.minimality))
               : with_constructs(arena, plain, minimized.program);
}

static void describe_in_child(void *argument, int output)
{
    Errand *errand = argument;
    Arena *arena = errand->arena;
    Finding *finding = &errand->finding;
    bool outside = is_outside_check(finding->signature.check);
    Minimized minimized = outside ? minimize_through_outsider(errand)
                                  : minimize(arena, errand->harness, errand->program,
                                             &finding->signature, errand->budget);
    const Trial *trial = NULL;
    if (minimized.minimality != FLAKY && finding->signature.check != CHECK_CRASH)
        trial = trial_of(errand, minimized.program, NULL);
    /* Another outsider that fails on it too must not take this one's place. */
    if (outside && trial && !fails_as(trial, &finding->signature))
        blame_outsider((Trial *)trial, &finding->signature);
    if (outside && (!trial || !fails_as(trial, &finding->signature))) {
        trial = NULL;
        minimized = (Minimized){errand->program, FLAKY, 0};
        take_outcomes(arena, finding,
                      run_trial(arena, errand->harness, errand->program, (TrialOptions){0}, NULL));
        finding->detail = arena_printf(
            arena, "flaky: %s. A new process does not always, so chance or earlier requests matter",
            finding->detail);
    }
    set_program(arena, finding, minimized);
    if (trial)
        take_trial(arena, finding, trial);
    if (outside)
        finding->signature = full_signature(arena, finding->signature, minimized, trial);
    panel_stop(errand->harness->panel);
    const char *text = json_to_text(arena, finding_to_json(arena, finding));
    child_write(output, text, strlen(text));
}

static const char *string_at(Arena *arena, const json_t *json, const char *key)
{
    const char *string = json_string_value(json_object_get(json, key));
    return string ? arena_printf(arena, "%s", string) : NULL;
}

static const char *json_at(Arena *arena, const json_t *json, const char *key)
{
    json_t *member = json_object_get(json, key);
    return member ? json_to_text(arena, json_incref(member)) : NULL;
}

static void take_description(Arena *arena, Finding *finding, const json_t *json)
{
    finding->signature = make_signature(finding->signature.check, string_at(arena, json, "site"));
    finding->source = string_at(arena, json, "source");
    finding->minimality = string_at(arena, json, "minimality");
    finding->detail = string_at(arena, json, "detail");
    finding->errors = string_at(arena, json, "stderr");
    finding->nodes = (uint32_t)json_integer_value(json_object_get(json, "nodes"));
    finding->candidates = (uint32_t)json_integer_value(json_object_get(json, "candidates"));
    finding->outside_outcomes = json_at(arena, json, "outside_outcomes");
    for (Evaluator e = EVAL_DYNAMIC; e <= EVAL_STEP; e++)
        finding->outcomes[e] = json_at(arena, json_object_get(json, "outcomes"), evaluator_name(e));
}

bool describe_finding(Arena *arena, const Harness *harness, const Program *program, uint32_t budget,
                      Finding *finding)
{
    set_program(arena, finding, (Minimized){program, NOT_MINIMIZED, 0});
    finding->bounds = harness->bounds;
    finding->original = finding->source;
    finding->original_nodes = finding->nodes;
    if (finding->signature.check == CHECK_CRASH)
        finding->detail = arena_printf(arena, "the process that ran the rules ended by %s",
                                       finding->signature.site);
    else if (!finding->detail)
        finding->detail = "the rules crashed or hung on a smaller program, so this one was kept";

    double start = seconds_now();
    Errand errand = {arena, harness, program, budget, *finding};
    Isolated child = run_isolated(arena, describe_in_child, &errand,
                                  harness->panel ? OUTSIDE_SHRINK_SECONDS : SHRINK_SECONDS);
    finding->shrink_seconds = seconds_now() - start;
    json_t *json = child.death ? NULL : json_from_text(text_string(&child.output));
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
            json_object_set_new(outcomes, evaluator_name(e), json_from_text(f->outcomes[e]));
    return json_pack(
        "{sI sI sI ss ss ss ss sI sI si si ss si ss ss si sb so so* ss*}", "id", (json_int_t)f->id,
        "depth", (json_int_t)f->bounds.depth, "fuel", (json_int_t)f->bounds.fuel, "check",
        check_info[f->signature.check].name, "site", f->signature.site, "signature",
        signature_text(arena, &f->signature), "detail", f->detail, "first_index",
        (json_int_t)f->first_index, "hits", (json_int_t)f->hits, "near_miss", (int)f->near_miss,
        "nodes", (int)f->nodes, "source", f->source, "original_nodes", (int)f->original_nodes,
        "original_source", f->original, "minimality", f->minimality, "candidates",
        (int)f->candidates, "flaky", strcmp(f->minimality, minimality_name(FLAKY)) == 0, "outcomes",
        outcomes, "outside_outcomes", json_from_text(f->outside_outcomes), "stderr", f->errors);
}
