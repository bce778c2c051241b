#include "oracle/driver.h"

#include <sys/mman.h>

#include "oracle/outside/command.h"
#include "oracle/worker.h"

#define CHECKPOINT_SECONDS 0.5
#define POLL_SECONDS 0.05

typedef struct {
    Arena *arena;
    const Campaign *campaign;
    Progress *progress;
    Checkpoint *checkpoint;
    void *context;
    Worker *workers;
    double origin, checkpoint_due; /* the campaign's clock reads seconds_now() - origin */
} Driver;

static void make_checkpoint(Driver *d)
{
    d->checkpoint_due = seconds_now() + CHECKPOINT_SECONDS;
    d->progress->seconds = seconds_now() - d->origin;
    const char *error = d->checkpoint ? d->checkpoint(d->context, d->progress) : NULL;
    if (error) {
        d->progress->stop = STOP_ERROR;
        d->progress->error = error;
    }
}

static Stop reason_to_stop(const Driver *d)
{
    const Settings *settings = &d->campaign->settings;
    if (unknown_findings(settings, d->progress) >= settings->max_findings)
        return STOP_FINDINGS;
    if (d->progress->position >= end_position(settings))
        return STOP_COUNT;
    if (interrupted())
        return STOP_INTERRUPT;
    return (seconds_now() - d->origin) * 1000 >= (double)settings->milliseconds ? STOP_TIME
                                                                                : STOP_NOT_YET;
}

static bool goes_on(Driver *d)
{
    if (!d->progress->stop)
        d->progress->stop = reason_to_stop(d);
    if (!d->progress->stop && seconds_now() >= d->checkpoint_due)
        make_checkpoint(d);
    return !d->progress->stop;
}

/* The successor does the unreported positions again, and counts the fatal one without running it.
 */
static void replace_worker(Driver *d, Worker *worker, bool hangs)
{
    Arena scratch = {0};
    const char *death = child_end(&scratch, &worker->child, hangs);
    uint64_t position = worker->whereabouts->position;
    if (worker->crash.failed && worker->crash_position == position) {
        d->progress->stop = STOP_ERROR;
        d->progress->error = "a worker dies even without running the rules";
    } else {
        worker->crash = (Hit){true, worker->whereabouts->near_miss,
                              make_signature(CHECK_CRASH, hangs   ? "hang"
                                                          : death ? death
                                                                  : "exit")};
        worker->crash_position = position < worker->next ? worker->next : position;
        worker_start(worker);
    }
    arena_free(&scratch);
}

/* False if the campaign stops first. */
static bool await_report(Driver *d, Worker *worker, Report *report)
{
    uint64_t seen_at = UINT64_MAX;
    unsigned idle_polls = 0; /* not the clock, which runs on while the campaign is suspended */
    for (size_t received = 0;;) {
        size_t wanted = report_bytes(received < report_bytes(0) ? 0 : report->signature_count);
        if (received == wanted)
            break;
        if (!goes_on(d))
            return false;
        ssize_t count =
            child_read(&worker->child, (char *)report + received, wanted - received, POLL_SECONDS);
        uint64_t heartbeat = worker->whereabouts->heartbeat;
        idle_polls = heartbeat == seen_at ? idle_polls + 1 : 0;
        seen_at = heartbeat;
        if (count > 0) {
            received += (size_t)count;
        } else if (count < 0 || idle_polls * POLL_SECONDS > HANG_SECONDS) {
            replace_worker(d, worker, count == 0);
            received = 0;
            idle_polls = 0;
        }
    }
    worker->next = own_position(worker, report->end);
    return true;
}

static void end_workers(Driver *d)
{
    for (uint32_t i = 0; i < d->campaign->settings.jobs; i++)
        if (d->workers[i].child.pid)
            child_end(d->arena, &d->workers[i].child, true);
}

/* They have nothing more to report, and are letting their outside implementations exit. */
static void await_workers(Driver *d)
{
    double deadline = seconds_now() + 2 * PARTING_SECONDS;
    char none;
    for (uint32_t i = 0; i < d->campaign->settings.jobs; i++)
        while (d->workers[i].child.pid && seconds_now() < deadline &&
               child_read(&d->workers[i].child, &none, 1, POLL_SECONDS) >= 0)
            continue;
}

static bool describe(Driver *d, const ReportedHits *hits, Finding *finding)
{
    const Campaign *campaign = d->campaign;
    const Settings *settings = &campaign->settings;
    finding->first_index = hits->first_index;
    finding->near_miss = hits->first.near_miss;
    finding->seconds = seconds_now() - d->origin;
    finding->detail = *hits->detail ? arena_printf(d->arena, "%s", hits->detail) : NULL;
    d->progress->in_hand = arena_copy(d->arena, finding, sizeof *finding, sizeof *finding);
    Harness harness = campaign->harness;
    if (is_outside_check(finding->signature.check)) {
        harness.bounds = outside_bounds(settings, finding->first_index);
        finding->errors = arena_printf(d->arena, "%s", hits->errors);
        finding->outside_outcomes =
            *hits->outcomes ? arena_printf(d->arena, "%s", hits->outcomes) : NULL;
        make_checkpoint(d); /* minimizing through a pipe may take minutes */
    } else if (!is_known(settings, &finding->signature) &&
               unknown_findings(settings, d->progress) + 1 >= settings->max_findings) {
        end_workers(d); /* this is the last, and may as well have the cores to itself */
    }
    const Program *program =
        campaign_program(campaign, d->arena, finding->first_index, finding->near_miss);
    if (!program)
        program = campaign_program(campaign, d->arena, finding->first_index, 0);
    if (!describe_finding(d->arena, &harness, program, settings->shrink_budget, finding))
        return false;
    d->progress->in_hand = NULL;
    return true;
}

/* All of the report or, if Ctrl-C comes while something is being minimized, none. */
static void take_in(Driver *d, const Report *report)
{
    Progress *progress = d->progress;
    Finding found[MAX_REPORTED_SIGNATURES];
    for (uint32_t i = 0; i < report->signature_count; i++) {
        const Signature *signature = &report->hits[i].first.signature;
        found[i] = (Finding){.signature = *signature, .hits = report->hits[i].count};
        if (minimized_hits(progress, signature) <
                hits_to_minimize(&d->campaign->settings, signature->check) &&
            !describe(d, &report->hits[i], &found[i]))
            return;
    }
    /* Later hits of an outsider belong to no finding, and are left to the tally. */
    for (uint32_t i = 0; i < report->signature_count; i++) {
        Finding *known = finding_with(progress, &found[i].signature);
        if (known) {
            known->hits += found[i].hits;
        } else if (found[i].source) {
            PUSH(d->arena, progress->findings, found[i]);
            d->checkpoint_due = 0;
        }
    }
    tally_add(&progress->tally, &report->tally);
    progress->position = report->end;
}

void run_campaign(Arena *arena, const Campaign *campaign, Progress *progress,
                  Checkpoint *checkpoint, void *context)
{
    uint32_t jobs = campaign->settings.jobs;
    Whereabouts *shared = mmap(NULL, jobs * sizeof *shared, PROT_READ | PROT_WRITE,
                               MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (shared == MAP_FAILED)
        out_of_memory();
    Driver d = {arena,
                campaign,
                progress,
                checkpoint,
                context,
                NEW_ZEROED(arena, Worker, jobs),
                .origin = seconds_now() - progress->seconds};
    progress->stop = STOP_NOT_YET;
    for (uint32_t i = 0; i < jobs && goes_on(&d); i++) {
        d.workers[i] = (Worker){.campaign = campaign, .number = i, .whereabouts = &shared[i]};
        d.workers[i].next = own_position(&d.workers[i], progress->position);
        worker_start(&d.workers[i]);
    }
    Report report;
    while (await_report(&d, &d.workers[progress->position / BATCH_POSITIONS % jobs], &report))
        take_in(&d, &report);
    if (progress->stop == STOP_COUNT && campaign->harness.panel)
        await_workers(&d);
    end_workers(&d);
    munmap(shared, jobs * sizeof *shared);
    if (progress->stop != STOP_ERROR)
        make_checkpoint(&d);
}
