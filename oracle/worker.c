#include "oracle/worker.h"

#include <inttypes.h>
#include <stdio.h>

#include "oracle/outside/panel.h"
#include "semantics/syntax/tree.h"

/* Slow rules must not keep the parent from committing. Where reports end changes no result. */
#define REPORT_SECONDS 0.25
#define WAIT_SECONDS 0.1

/* Positions whose questions may be out at once: two batches of the JVM host. */
enum { WINDOW = 200 };

/* A position that has been examined, and may be waiting for answers from outside. */
typedef struct {
    uint64_t position;
    Arena arena;
    Tally tally;
    Examination examination;
} Pending;

typedef struct {
    Signature signature;
    uint32_t hits;
} Seen;

typedef struct {
    const Worker *worker;
    const Campaign *campaign;
    int output;
    Arena lasting, scratch;
    VECTOR(Seen) seen;
    Report *report;
    bool report_is_urgent;
    double report_due;
    Pending *window; /* a ring */
    uint32_t window_size;
    uint64_t examined, accounted;
} Work;

uint64_t own_position(const Worker *worker, uint64_t position)
{
    uint32_t jobs = worker->campaign->settings.jobs;
    uint64_t batch = position / BATCH_POSITIONS;
    uint64_t ahead = (worker->number + jobs - batch % jobs) % jobs;
    return ahead ? (batch + ahead) * BATCH_POSITIONS : position;
}

/* If the worker has had enough earlier hits of the signature, so has the campaign. */
static bool may_need_minimizing(Work *w, const Signature *signature)
{
    uint32_t i = 0;
    while (i < w->seen.count && !signatures_equal(&w->seen.items[i].signature, signature))
        i++;
    if (i == w->seen.count)
        PUSH(&w->lasting, w->seen, (Seen){*signature, 0});
    bool early = w->seen.items[i].hits < hits_to_minimize(&w->campaign->settings, signature->check);
    w->seen.items[i].hits += early;
    return early;
}

static ReportedHits *add_hit(Work *w, Hit hit, uint64_t position)
{
    Report *report = w->report;
    uint32_t i = 0;
    while (i < report->signature_count &&
           !signatures_equal(&report->hits[i].first.signature, &hit.signature))
        i++;
    if (i == report->signature_count)
        report->hits[report->signature_count++] =
            (ReportedHits){.first = hit, .first_index = index_at(&w->campaign->settings, position)};
    report->hits[i].count++;
    w->report_is_urgent |=
        may_need_minimizing(w, &hit.signature) || hit.signature.check == CHECK_CRASH;
    return &report->hits[i];
}

/* An index is at most one hit for each outsider. */
static void account_for_answers(Work *w, const Pending *pending)
{
    bool failed[MAX_OUTSIDERS] = {false};
    for (uint32_t i = 0; i < pending->examination.asked.count; i++) {
        Asked asked = pending->examination.asked.items[i];
        const Question *question = asked.question;
        if (failed[question->outsider])
            continue;
        w->report->tally.counters[answer_counter(question->outsider, question->answer)]++;
        if (question->answer == ANSWER_UNSUPPORTED)
            tally_refusal(&w->report->tally, question->outsider,
                          index_at(&w->campaign->settings, pending->position), question->detail);
        if (question->answer != ANSWER_FAILS)
            continue;
        failed[question->outsider] = true;
        const char *name = outsider_name(w->campaign->harness.panel, question->outsider);
        ReportedHits *hits =
            add_hit(w, (Hit){true, asked.near_miss, make_signature(question->failure, name)},
                    pending->position);
        snprintf(hits->detail, sizeof hits->detail, "%s %s (request %" PRIu64 " of its process)",
                 name, question->detail, question->turn);
        snprintf(hits->errors, sizeof hits->errors, "%s", question->errors);
        if (!question->outcome ||
            (size_t)snprintf(hits->outcomes, sizeof hits->outcomes, "{\"%s\": %s}", name,
                             question->outcome) >= sizeof hits->outcomes)
            hits->outcomes[0] = '\0';
    }
}

static void account_for(Work *w, const Pending *pending)
{
    Report *report = w->report;
    if (w->campaign->harness.panel) {
        tally_add(&report->tally, &pending->tally);
        account_for_answers(w, pending);
    }
    if (pending->examination.hit.failed)
        add_hit(w, pending->examination.hit, pending->position);
    report->end = pending->position + 1;
    if (w->report_is_urgent || report->signature_count + MAX_OUTSIDERS >= MAX_REPORTED_SIGNATURES ||
        own_position(w->worker, report->end) != report->end ||
        report->end == end_position(&w->campaign->settings) || seconds_now() > w->report_due) {
        child_write(w->output, report, report_bytes(report->signature_count));
        memset(report, 0, report_bytes(0));
        w->report_is_urgent = false;
        w->report_due = seconds_now() + REPORT_SECONDS;
    }
}

static bool has_all_answers(const Pending *pending)
{
    for (uint32_t i = 0; i < pending->examination.asked.count; i++)
        if (pending->examination.asked.items[i].question->answer == ANSWER_PENDING)
            return false;
    return true;
}

/* Accounts for what is ready, in order, and waits until at most `left` positions are not. */
static void catch_up(Work *w, uint32_t left)
{
    while (w->accounted < w->examined) {
        const Pending *oldest = &w->window[w->accounted % w->window_size];
        if (has_all_answers(oldest)) {
            account_for(w, oldest);
            w->accounted++;
            continue;
        }
        bool must_wait = w->examined - w->accounted > left;
        w->worker->whereabouts->heartbeat++;
        panel_serve(w->campaign->harness.panel, must_wait ? WAIT_SECONDS : 0);
        if (!must_wait)
            return;
    }
}

static void examine(Work *w, uint64_t position)
{
    const Worker *worker = w->worker;
    Pending *pending = &w->window[w->examined++ % w->window_size];
    pending->position = position;
    arena_reset(&w->scratch);
    arena_reset(&pending->arena);
    /* Without outsiders nothing waits, so the report may count at once. */
    Tally *tally =
        w->campaign->harness.panel ? memset(&pending->tally, 0, sizeof(Tally)) : &w->report->tally;
    uint64_t index = index_at(&w->campaign->settings, position);
    worker->whereabouts->position = position;
    worker->whereabouts->heartbeat++;
    pending->examination =
        (Examination){.arena = &pending->arena, .near_miss = &worker->whereabouts->near_miss};
    if (!worker->crash.failed || position != worker->crash_position) {
        examine_index(w->campaign, &w->scratch, index, tally, &pending->examination);
        catch_up(w, w->window_size - 1);
        return;
    }
    /* Reported before going on, as the parent remembers only one crash. */
    tally_crash(tally, program_size(campaign_program(w->campaign, &w->scratch, index, 0)));
    pending->examination.hit = worker->crash;
    catch_up(w, 0);
}

static void work(void *argument, int output)
{
    const Worker *worker = argument;
    Work w = {.worker = worker,
              .campaign = worker->campaign,
              .output = output,
              .report_due = seconds_now() + REPORT_SECONDS};
    w.report = memset(NEW(&w.lasting, Report), 0, report_bytes(0));
    w.window_size = w.campaign->harness.panel ? WINDOW : 1;
    w.window = NEW_ZEROED(&w.lasting, Pending, w.window_size);
    uint64_t end = end_position(&w.campaign->settings);
    for (uint64_t position = worker->next; position < end;
         position = own_position(worker, position + 1))
        examine(&w, position);
    catch_up(&w, 0);
    panel_close(w.campaign->harness.panel);
}

void worker_start(Worker *worker)
{
    worker->whereabouts->position = worker->next;
    worker->whereabouts->near_miss = 0;
    worker->child = child_start(work, worker);
}
