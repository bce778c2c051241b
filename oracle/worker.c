#include "oracle/worker.h"

#include "semantics/syntax/tree.h"

/* Slow rules must not keep the parent from committing. Where reports end changes no result. */
#define REPORT_SECONDS 0.25

typedef VECTOR(Signature) Signatures;

uint64_t end_position(const Settings *settings)
{
    uint64_t count = settings->count;
    return count > settings->shard.number
               ? (count - settings->shard.number - 1) / settings->shard.count + 1
               : 0;
}

uint64_t own_position(const Worker *worker, uint64_t position)
{
    uint32_t jobs = worker->campaign->settings.jobs;
    uint64_t batch = position / BATCH_POSITIONS;
    uint64_t ahead = (worker->number + jobs - batch % jobs) % jobs;
    return ahead ? (batch + ahead) * BATCH_POSITIONS : position;
}

static void add_hit(Report *report, const Hit *hit, uint64_t index)
{
    uint32_t i = 0;
    while (i < report->signature_count &&
           !signatures_equal(&report->hits[i].first.signature, &hit->signature))
        i++;
    if (i == report->signature_count)
        report->hits[report->signature_count++] = (struct ReportedHits){*hit, index, 0};
    report->hits[i].count++;
}

static bool is_news(Arena *arena, Signatures *seen, const Signature *signature)
{
    for (uint32_t i = 0; i < seen->count; i++)
        if (signatures_equal(&seen->items[i], signature))
            return false;
    PUSH(arena, *seen, *signature);
    return true;
}

static void work(void *argument, int output)
{
    const Worker *worker = argument;
    const Campaign *campaign = worker->campaign;
    Arena lasting = {0};
    Arena arena = {0};
    Signatures seen = {0};
    Report *report = NEW_ZEROED(&lasting, Report, 1);
    double due = seconds_now() + REPORT_SECONDS;
    uint64_t end = end_position(&campaign->settings);
    for (uint64_t position = worker->next; position < end;
         position = own_position(worker, position + 1)) {
        arena_reset(&arena);
        worker->whereabouts->position = position;
        uint64_t index = index_at(&campaign->settings, position);
        bool crashed_here = worker->crash.failed && position == worker->crash_position;
        Hit hit = worker->crash;
        if (crashed_here)
            tally_crash(&report->tally, program_size(campaign_program(campaign, &arena, index, 0)));
        else
            hit = examine_index(campaign, &arena, index, &report->tally,
                                &worker->whereabouts->near_miss);
        if (hit.failed)
            add_hit(report, &hit, index);

        report->end = position + 1;
        if ((hit.failed && is_news(&lasting, &seen, &hit.signature)) || crashed_here ||
            report->signature_count == MAX_REPORTED_SIGNATURES ||
            report->end % BATCH_POSITIONS == 0 || report->end == end || seconds_now() > due) {
            child_write(output, report, sizeof *report);
            memset(report, 0, sizeof *report);
            due = seconds_now() + REPORT_SECONDS;
        }
    }
}

void worker_start(Worker *worker)
{
    worker->whereabouts->position = worker->next;
    worker->whereabouts->near_miss = 0;
    worker->child = child_start(work, worker);
}
