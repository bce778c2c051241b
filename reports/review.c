#include "reports/review.h"

#include "corpus/retrial.h"
#include "corpus/settings.h"
#include "oracle/outside/panel.h"
#include "oracle/process.h"
#include "reports/commands.h"
#include "reports/exhibit.h"
#include "reports/summary.h"
#include "semantics/support/json.h"

enum { VERDICTS_SHOWN = 12 };

typedef struct {
    const Review *review;
    Arena scratch;
    json_t *by_standing[STANDING_COUNT];
    const VerdictRecord **in_baseline; /* for each current subject; NULL where there is none */
    Panel *panel;                      /* of `panel_settings` */
    const Settings *panel_settings;
    bool trusted; /* the current log's findings neither crash nor hang */
} Reviewer;

static json_t *verdict_to_json(Arena *arena, const VerdictRecord *v)
{
    return json_pack("{ss ss ss so ss?}", "at", v->at, "build", v->build, "command", v->command,
                     "rules", text_to_json(arena, v->variants), "failure", v->failure);
}

/* Takes over `entry`. `now` may be newer than the subject's verdicts. */
static void file_entry(Reviewer *r, json_t *entry, const Subject *subject,
                       const VerdictRecord *before, const VerdictRecord *now)
{
    Arena *arena = &r->scratch;
    json_t *history = json_array();
    for (uint32_t i =
             subject->verdict_count > VERDICTS_SHOWN ? subject->verdict_count - VERDICTS_SHOWN : 0;
         i < subject->verdict_count; i++)
        json_array_append_new(history, verdict_to_json(arena, &subject->verdicts[i]));
    if (now != latest_verdict(subject))
        json_array_append_new(history, verdict_to_json(arena, now));
    Standing standing = standing_after(before, now);
    json_t *head =
        json_pack("{so ss ss so ss? ss? so}", "name", text_to_json(arena, now->name), "state",
                  standing_name(standing), "kind", now->of_case ? "case" : "finding", "rules",
                  text_to_json(arena, now->variants), "failure", now->failure, "previous_failure",
                  before ? before->failure : NULL, "history", history);
    json_object_update_new(head, entry);
    json_array_append_new(r->by_standing[standing], head);
    arena_reset(arena);
}

static const VerdictRecord *verdict_before(const Reviewer *r, const Subject *subject)
{
    return r->review->baseline ? r->in_baseline[subject - r->review->current->subjects.items]
                               : previous_verdict(subject);
}

static void review_case(Reviewer *r, const Subject *subject)
{
    const VerdictRecord *now = latest_verdict(subject);
    const VerdictRecord *before = verdict_before(r, subject);
    json_t *entry = json_pack("{so}", "file", text_to_json(&r->scratch, now->file));
    if (before && passes_without_trying(before, now, true)) {
        json_object_set_new(entry, "remark",
                            json_string("This log has not tried what failed in the baseline."));
        now = before;
    }
    if (now->exhibit)
        json_object_update_new(entry, json_from_text(now->exhibit));
    file_entry(r, entry, subject, before, now);
}

/* Returns NULL, or why the finding cannot be tried under those settings. */
static const char *retry(Reviewer *r, const LoggedFinding *logged, const Settings *settings,
                         bool asks_outside, Retrial *retrial)
{
    Rulebook rules;
    const char *refusal = rules_of_settings(&r->scratch, settings, &rules);
    if (refusal)
        return refusal;
    Harness harness = harness_for(&rules, logged->finding.bounds, logged->settings.checks);
    if (asks_outside && r->panel_settings != settings) {
        panel_close(r->panel);
        r->panel = panel_new(r->review->arena, &settings->outside);
        r->panel_settings = settings;
    }
    harness.panel = asks_outside ? r->panel : NULL;
    harness.trusted = r->trusted;
    return retry_finding(&r->scratch, r->review->names, &harness, &logged->finding, retrial)
               ? NULL
               : "its program no longer parses";
}

static json_t *stored_entry(Arena *arena, const LoggedFinding *logged, const Settings *settings)
{
    const Finding *finding = &logged->finding;
    json_t *entry = finding_to_json(arena, finding);
    json_object_del(entry, "original_source");
    Settings under = *settings;
    under.bounds = finding->bounds;
    under.checks = logged->settings.checks;
    json_object_update_new(
        entry, json_pack("{ss ss so}", "seen", finding_hits_text(arena, finding), "size",
                         finding_size_text(arena, finding), "command",
                         text_to_json(arena, command_for_program(arena, &under, finding->source))));
    return entry;
}

/* Adds to the entry what a retrial shows. Returns its verdict, or NULL if it gives none. */
static const VerdictRecord *try_again(Reviewer *r, const LoggedFinding *logged,
                                      const Settings *settings, bool asks_outside, json_t *entry)
{
    Arena *arena = &r->scratch;
    const Finding *finding = &logged->finding;
    Retrial retrial;
    const char *obstacle = retry(r, logged, settings, asks_outside, &retrial);
    const Trial *trial = obstacle ? NULL : retrial.result.trial;
    if (trial)
        json_object_update_new(
            entry, (trial->failed ? trial_exhibit : trace_exhibit)(trial, finding->source));
    if (!obstacle && is_outside_check(finding->signature.check) && !asks_outside &&
        retrial.fate == PASSES)
        return NULL;
    if (obstacle || retrial.doubt) {
        json_object_set_new(
            entry, "remark",
            text_to_json(arena, arena_printf(arena, "Trying it again showed nothing: %s.",
                                             obstacle ? obstacle : retrial.doubt)));
        return NULL;
    }
    VerdictRecord *verdict = NEW(arena, VerdictRecord);
    *verdict = verdict_on(arena,
                          (VerdictRecord){.variants = words_text(arena, settings->variants),
                                          .at = r->review->now,
                                          .build = r->review->build,
                                          .command = "report"},
                          finding, &retrial);
    return verdict;
}

/* An outside implementation or a hang could take minutes, and the log's verdict on those is the
 * latest campaign's in any case. */
static void review_finding(Reviewer *r, const Subject *subject)
{
    const LoggedFinding *logged = subject->logged;
    json_t *entry = stored_entry(&r->scratch, logged, &logged->settings);
    const VerdictRecord *before = verdict_before(r, subject);
    const VerdictRecord *now = latest_verdict(subject);
    const VerdictRecord *fresh = logged->finding.signature.check == CHECK_CRASH
                                     ? NULL
                                     : try_again(r, logged, &logged->settings, false, entry);
    if (fresh && !verdicts_agree(fresh, now)) {
        before = r->review->baseline ? before : now;
        now = fresh;
    }
    file_entry(r, entry, subject, before, now);
}

/* What stands in the current log for the rules of a baseline's finding: the same variants, or else
 * those of its latest campaign. NULL if no campaign could judge the finding. */
static const Settings *successor_of(const Reviewer *r, const LoggedFinding *logged)
{
    Arena *arena = r->review->arena;
    const CampaignRecords *campaigns = &r->review->current->campaigns;
    const char *variants = words_text(arena, logged->settings.variants);
    const Settings *latest = NULL;
    for (uint32_t i = campaigns->count; i-- > 0;) {
        const Settings *settings = &campaigns->items[i]->settings;
        if (is_outside_check(logged->finding.signature.check) &&
            !outsider_count(&settings->outside))
            continue;
        if (strcmp(words_text(arena, settings->variants), variants) == 0)
            return settings;
        latest = latest ? latest : settings;
    }
    return latest;
}

static void review_baselines_finding(Reviewer *r, const Subject *old, const Settings *settings)
{
    const LoggedFinding *logged = old->logged;
    const VerdictRecord *before = latest_verdict(old);
    json_t *entry = stored_entry(&r->scratch, logged, settings ? settings : &logged->settings);
    json_object_del(entry, "id");
    json_object_set_new(entry, "only_in_baseline", json_true());
    const VerdictRecord *fresh =
        settings ? try_again(r, logged, settings, is_outside_check(logged->finding.signature.check),
                             entry)
                 : NULL;
    if (!settings)
        json_object_set_new(entry, "remark",
                            json_string("No campaign of this log could try it again."));
    else if (fresh && strcmp(fresh->variants, before->variants) != 0)
        json_object_set_new(
            entry, "remark",
            text_to_json(&r->scratch,
                         arena_printf(&r->scratch, "The baseline found it under other rules: %s.",
                                      *before->variants ? before->variants : "the reference")));
    file_entry(r, entry, old, before, fresh ? fresh : before);
}

static void take_in_baseline(Reviewer *r)
{
    const History *current = r->review->current;
    const History *baseline = r->review->baseline;
    for (uint32_t i = 0; i < baseline->subjects.count; i++) {
        const Subject *old = &baseline->subjects.items[i];
        VerdictRecord key = *latest_verdict(old);
        const Settings *settings = old->logged ? successor_of(r, old->logged) : NULL;
        if (settings)
            key.variants = words_text(r->review->arena, settings->variants);
        const Subject *same = subject_of(current, &key);
        if (same)
            r->in_baseline[same - current->subjects.items] = latest_verdict(old);
        else if (old->logged)
            review_baselines_finding(r, old, settings);
    }
}

/* One child for all costs far less than a probe for each, which is left for when this one dies. */
static void rehearse_findings(void *argument, UNUSED int output)
{
    Reviewer *r = argument;
    const History *current = r->review->current;
    r->trusted = true;
    for (uint32_t i = 0; i < current->subjects.count; i++) {
        const LoggedFinding *logged = current->subjects.items[i].logged;
        if (logged && logged->finding.signature.check != CHECK_CRASH)
            retry(r, logged, &logged->settings, false, &(Retrial){.doubt = NULL});
        arena_reset(&r->scratch);
    }
}

/* Cases by name, and then findings by id. */
static int in_reading_order(const void *a, const void *b)
{
    const Subject *x = *(const Subject *const *)a;
    const Subject *y = *(const Subject *const *)b;
    if (x->logged && y->logged)
        return (x->logged->finding.id > y->logged->finding.id) -
               (x->logged->finding.id < y->logged->finding.id);
    return (x > y) - (x < y);
}

json_t *review_subjects(const Review *review)
{
    const History *current = review->current;
    Reviewer r = {review, .in_baseline = NEW_ZEROED(review->arena, const VerdictRecord *,
                                                    current->subjects.count)};
    for (int standing = 0; standing < STANDING_COUNT; standing++)
        r.by_standing[standing] = json_array();
    if (review->baseline)
        take_in_baseline(&r);
    panel_close(r.panel);
    r.trusted = !run_isolated(review->arena, rehearse_findings, &r, HANG_SECONDS).death;
    const Subject **ordered = NEW_ARRAY(review->arena, const Subject *, current->subjects.count);
    for (uint32_t i = 0; i < current->subjects.count; i++)
        ordered[i] = &current->subjects.items[i];
    qsort(ordered, current->subjects.count, sizeof *ordered, in_reading_order);
    for (uint32_t i = 0; i < current->subjects.count; i++)
        (ordered[i]->logged ? review_finding : review_case)(&r, ordered[i]);
    arena_free(&r.scratch);
    json_t *all = json_array();
    for (int standing = 0; standing < STANDING_COUNT; standing++) {
        json_array_extend(all, r.by_standing[standing]);
        json_decref(r.by_standing[standing]);
    }
    return all;
}

json_t *cases_not_run(const Review *review)
{
    json_t *names = json_array();
    for (uint32_t i = 0; review->baseline && i < review->baseline->subjects.count; i++) {
        const VerdictRecord *old = review->baseline->subjects.items[i].verdicts;
        if (old->of_case && !subject_of(review->current, old))
            json_array_append_new(names, text_to_json(review->arena, old->name));
    }
    return names;
}
