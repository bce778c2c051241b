#include "reports/report.h"

#include "reports/evidence.h"
#include "reports/format.h"
#include "semantics/support/json.h"

/* "reference rules with mine.py, level core" */
static const char *label_of(Arena *arena, const json_t *run)
{
    Text label = {.arena = arena};
    const json_t *settings = json_object_get(run, "settings");
    text_add(&label, *text_in(run, "variants") ? text_in(run, "variants") : "reference rules");
    json_t *outside = json_object_get(run, "outside");
    for (void *at = json_object_iter(outside); at; at = json_object_iter_next(outside, at))
        text_printf(&label, " %s %s", at == json_object_iter(outside) ? "with" : "and",
                    json_object_iter_key(at));
    if (json_object_get(run, "exhausted_size"))
        text_add(&label, ", exhaustive");
    else if (strcmp(text_in(settings, "level"), "full") != 0)
        text_printf(&label, ", level %s", text_in(settings, "level"));
    return text_string(&label);
}

/* Where there is a finding, that may be why they were not run: a crash, or a stricter checker. */
static uint64_t rejected_in_silence(const json_t *run)
{
    return count_in(run, "findings") ? 0 : count_in(json_object_get(run, "statuses"), "not_run");
}

static uint64_t programs_tested(const json_t *run)
{
    return count_in(run, "programs") - rejected_in_silence(run);
}

/* What was asked for and not tested, or not to the end. */
static json_t *gaps_of(Arena *arena, const json_t *run)
{
    json_t *gaps = json_array();
    const char *stop = text_in(run, "stop");
    if (strcmp(stop, stop_name(STOP_NOT_YET)) == 0)
        json_array_append_new(gaps, json_string("it is still running, or was killed"));
    if (strcmp(stop, stop_name(STOP_INTERRUPT)) == 0)
        json_array_append_new(gaps, json_string("it was interrupted"));
    if (count_in(run, "shards") < count_in(run, "shard_count"))
        json_array_append_new(gaps, json_sprintf("only %u of its %u shards are here",
                                                 (unsigned)count_in(run, "shards"),
                                                 (unsigned)count_in(run, "shard_count")));
    /* Both lists have only the level's checks, and `crash` cannot be turned off. */
    size_t off = json_object_size(json_object_get(run, "checks")) - 1 -
                 json_array_size(json_object_get(json_object_get(run, "settings"), "checks"));
    if (off)
        json_array_append_new(gaps, json_sprintf("%s turned off", counted(arena, off, "check")));
    if (rejected_in_silence(run))
        json_array_append_new(gaps,
                              json_sprintf("the type checker rejected %s",
                                           counted(arena, rejected_in_silence(run), "program")));
    size_t unfired = json_array_size(json_object_get(run, "unfired_rules"));
    if (unfired)
        json_array_append_new(gaps,
                              json_sprintf("%s never fired", counted(arena, unfired, "rule")));
    json_t *outside = json_object_get(run, "outside");
    for (void *at = json_object_iter(outside); at; at = json_object_iter_next(outside, at)) {
        const json_t *answers = json_object_iter_value(at);
        if (!count_in(answers, "agreed") && !count_in(answers, "failed"))
            json_array_append_new(gaps,
                                  json_sprintf("%s was not tested", json_object_iter_key(at)));
        else if (count_in(answers, "unsupported"))
            json_array_append_new(
                gaps, json_sprintf("%s did not support %s", json_object_iter_key(at),
                                   counted(arena, count_in(answers, "unsupported"), "program")));
    }
    return gaps;
}

static const char *result_of(Arena *arena, const json_t *run)
{
    const char *programs = counted(arena, programs_tested(run), "program");
    if (count_in(run, "findings"))
        return arena_printf(arena, "%s in %s", counted(arena, count_in(run, "findings"), "finding"),
                            programs);
    if (!programs_tested(run))
        return "nothing was tested";
    if (count_in(run, "exhausted_size"))
        return arena_printf(arena, "no counterexample up to size %u, in %s",
                            (unsigned)count_in(run, "exhausted_size"), programs);
    return arena_printf(arena, "no counterexample in %s", programs);
}

typedef struct {
    uint64_t by_standing[STANDING_COUNT];
    uint64_t cases, failing_cases, failing_findings, not_run;
    uint64_t failing_unchanged;        /* under the reference rules */
    uint64_t programs, clean_programs; /* of the latest runs, and of those without findings */
} Totals;

static void put_runs_in_words(Arena *arena, json_t *runs, Totals *totals)
{
    json_t *labels = json_object();
    for (size_t i = 0; i < json_array_size(runs); i++) {
        json_t *run = json_array_get(runs, i);
        const char *label = label_of(arena, run);
        bool latest = !json_object_get(labels, label);
        json_object_set_new(labels, label, json_true());
        uint64_t programs = latest ? programs_tested(run) : 0;
        totals->programs += programs;
        totals->clean_programs += count_in(run, "findings") ? 0 : programs;
        json_object_update_new(run, json_pack("{ss sb ss so}", "label", label, "latest", latest,
                                              "result", result_of(arena, run), "gaps",
                                              gaps_of(arena, run)));
    }
    json_decref(labels);
}

static Totals totals_of(const json_t *entries)
{
    Totals totals = {0};
    for (size_t i = 0; i < json_array_size(entries); i++) {
        const json_t *entry = json_array_get(entries, i);
        for (int standing = 0; standing < STANDING_COUNT; standing++)
            totals.by_standing[standing] +=
                strcmp(text_in(entry, "state"), standing_name((Standing)standing)) == 0;
        bool is_case = strcmp(text_in(entry, "kind"), "case") == 0;
        bool fails = *text_in(entry, "failure");
        totals.cases += is_case;
        *(is_case ? &totals.failing_cases : &totals.failing_findings) += fails;
        totals.failing_unchanged += fails && !*text_in(entry, "rules");
    }
    return totals;
}

static const char *both(Arena *arena, uint64_t a, const char *a_noun, uint64_t b,
                        const char *b_noun)
{
    return a && b ? arena_printf(arena, "%s and %s", counted(arena, a, a_noun),
                                 counted(arena, b, b_noun))
                  : counted(arena, a ? a : b, a ? a_noun : b_noun);
}

static const char *worsening(Arena *arena, const Totals *t)
{
    Text text = {.arena = arena};
    for (int standing = STATE_REGRESSED; standing <= STATE_NEW; standing++)
        if (t->by_standing[standing])
            text_printf(&text, "%s%s %s", text.length ? " and " : "",
                        with_commas(arena, t->by_standing[standing]),
                        standing_name((Standing)standing));
    return text.length ? text_string(&text) : "none new or regressed";
}

static json_t *verdict_of(Arena *arena, const Totals *t, bool has_baseline)
{
    uint64_t worse = t->by_standing[STATE_NEW] + t->by_standing[STATE_REGRESSED];
    const char *failures =
        both(arena, t->failing_findings, "finding", t->failing_cases, "failing case");
    const char *status = worse                                    ? "worse"
                         : t->failing_cases + t->failing_findings ? "unresolved"
                                                                  : "clean";
    const char *headline;
    if (!t->programs && !t->cases) {
        status = "untested";
        headline = "Nothing was tested";
    } else if (!t->failing_cases && !t->failing_findings && t->clean_programs < t->programs) {
        status = "incomplete";
        headline = "Every finding now passes, but no campaign has tested the mended rules";
    } else if (!t->failing_cases && !t->failing_findings) {
        status = t->not_run ? "incomplete" : status;
        headline = arena_printf(
            arena, "No failure in %s%s", both(arena, t->programs, "program", t->cases, "case"),
            t->not_run ? arena_printf(arena, ", but %s of the baseline did not run",
                                      counted(arena, t->not_run, "case"))
                       : "");
    } else {
        headline = arena_printf(arena, "%s%s: %s%s", failures,
                                t->failing_unchanged ? "" : " under changed rules",
                                worsening(arena, t), has_baseline ? " since the baseline" : "");
    }
    return json_pack("{ss ss}", "status", status, "headline", headline);
}

/* A report gets sent on, and its folders are nobody's business. */
static json_t *file_name(Arena *arena, const History *history)
{
    const char *slash = history ? strrchr(history->path, '/') : NULL;
    return text_to_json(arena, slash ? slash + 1 : history ? history->path : NULL);
}

json_t *make_report(const Review *review)
{
    Arena *arena = review->arena;
    json_t *entries = review_subjects(review);
    json_t *runs = runs_to_json(arena, review->names, review->current);
    Totals totals = totals_of(entries);
    put_runs_in_words(arena, runs, &totals);
    json_t *not_run = cases_not_run(review);
    totals.not_run = json_array_size(not_run);
    json_t *counts = json_object();
    for (int standing = 0; standing < STANDING_COUNT; standing++)
        json_object_set_new(counts, standing_name((Standing)standing),
                            json_integer((json_int_t)totals.by_standing[standing]));
    return json_pack(
        "{ss ss so so so so so so so so so so}", "generated", review->now, "build", review->build,
        "log", file_name(arena, review->current), "baseline", file_name(arena, review->baseline),
        "verdict", verdict_of(arena, &totals, review->baseline), "counts", counts, "cases", entries,
        "not_run", not_run, "runs", runs, "hunt", hunt_evidence(review->current), "properties",
        properties_to_json(), "rules", rules_to_json());
}

void write_json(FILE *out, Arena *arena, json_t *report)
{
    fprintf(out, "%s\n", json_to_text(arena, json_incref(report)));
}
