#include "corpus/merge.h"

#include "corpus/settings.h"
#include "oracle/report.h"
#include "semantics/support/json.h"

typedef struct {
    CampaignRecord *record; /* NULL once something else stands for it */
    const char *run;        /* equal for campaigns that find the same at each index */
} Held;

typedef struct {
    Log *log;
    VECTOR(Held) held;
    MergeResult result;
} Merger;

static Held hold(Arena *arena, CampaignRecord *record)
{
    return (Held){record,
                  arena_printf(arena, "%lld %s %s", (long long)record->generator, record->build,
                               json_to_text(arena, settings_to_json(&record->settings)))};
}

/* Whether `whole` has looked at every index that `part` has. */
static bool covers(Held whole, Held part)
{
    if (!whole.record || !part.record)
        return false;
    Shard a = whole.record->settings.shard;
    Shard b = part.record->settings.shard;
    uint64_t done = part.record->progress.position;
    return b.count % a.count == 0 && b.number % a.count == a.number &&
           strcmp(whole.run, part.run) == 0 &&
           (done == 0 || index_at(&part.record->settings, done - 1) <
                             index_at(&whole.record->settings, whole.record->progress.position));
}

static bool admit(Merger *m, CampaignRecord *record)
{
    Held newcomer = hold(m->log->arena, record);
    for (uint32_t i = 0; i < m->held.count; i++)
        if (covers(m->held.items[i], newcomer))
            return false;
    for (uint32_t i = 0; i < m->held.count; i++) {
        Held *old = &m->held.items[i];
        if (covers(newcomer, *old)) {
            log_remove_campaign(m->log, old->record);
            old->record = NULL;
        }
    }
    record->id = 0;
    for (uint32_t i = 0; i < record->progress.findings.count; i++)
        record->progress.findings.items[i].id = 0;
    PUSH(m->log->arena, m->held, newcomer);
    return true;
}

static int by_first_index(const void *a, const void *b)
{
    uint64_t x = ((const Finding *)a)->first_index;
    uint64_t y = ((const Finding *)b)->first_index;
    return (x > y) - (x < y);
}

/* Each signature once, with its earliest program and all its hits. */
static void add_findings(Arena *arena, Progress *total, const Progress *part)
{
    for (uint32_t i = 0; i < part->findings.count; i++) {
        Finding finding = part->findings.items[i];
        Finding *same = finding_with(total, &finding.signature);
        if (!same) {
            PUSH(arena, total->findings, finding);
        } else {
            finding.hits = same->hits += finding.hits;
            *same = finding.first_index < same->first_index ? finding : *same;
        }
    }
    if (total->findings.count)
        qsort(total->findings.items, total->findings.count, sizeof(Finding), by_first_index);
}

CampaignRecord *join_shards(Arena *arena, const CampaignRecord *const *shards, uint32_t count)
{
    CampaignRecord *whole = NEW(arena, CampaignRecord);
    *whole = *shards[0];
    whole->settings.shard = (Shard){0, 1};
    whole->progress = (Progress){.stop = STOP_COUNT};
    for (uint32_t i = 0; i < count; i++) {
        const Progress *part = &shards[i]->progress;
        whole->started =
            strcmp(shards[i]->started, whole->started) < 0 ? shards[i]->started : whole->started;
        whole->progress.position += part->position;
        whole->progress.seconds += part->seconds;
        tally_add(&whole->progress.tally, &part->tally);
        add_findings(arena, &whole->progress, part);
    }
    return whole;
}

static bool are_siblings(Held a, Held b)
{
    return b.record && a.record->settings.shard.count == b.record->settings.shard.count &&
           strcmp(a.run, b.run) == 0;
}

/* The shards of the run that `first` belongs to. */
static void join_or_report(Merger *m, uint32_t first, bool *visited)
{
    Arena *arena = m->log->arena;
    Held example = m->held.items[first];
    uint32_t count = example.record->settings.shard.count;
    const CampaignRecord **shards = NEW_ZEROED(arena, const CampaignRecord *, count);
    uint64_t limit = 0;
    for (uint32_t i = first; i < m->held.count; i++) {
        if (are_siblings(example, m->held.items[i])) {
            const CampaignRecord *shard = m->held.items[i].record;
            visited[i] = true;
            shards[shard->settings.shard.number] = shard;
            limit = shard->settings.count > limit ? shard->settings.count : limit;
        }
    }
    PartialRun partial = {.example = example.record};
    bool even = true;
    for (uint32_t i = 0; i < count; i++) {
        if (!shards[i]) {
            PUSH(arena, partial.missing, i);
            even = false;
            continue;
        }
        Settings to_the_limit = shards[i]->settings;
        to_the_limit.count = limit;
        bool at_limit = shards[i]->progress.position == end_position(&to_the_limit);
        even = even && at_limit;
        if (!at_limit && shards[i]->progress.stop != STOP_TIME)
            PUSH(arena, partial.unfinished, i);
    }
    if (even && shards[0])
        m->result.joined += admit(m, join_shards(arena, shards, count));
    else
        PUSH(arena, m->result.partial, partial);
}

/* Ids go to a run's findings in the order in which one process would have met them. */
static void save_newcomers(Merger *m)
{
    for (uint32_t first = 0; first < m->held.count; first++) {
        const Held *held = &m->held.items[first];
        if (!held->record || held->record->id)
            continue;
        Progress run = {.position = 0};
        for (const Held *other = held; other < m->held.items + m->held.count; other++)
            if (are_siblings(*held, *other))
                add_findings(m->log->arena, &run, &other->record->progress);
        for (uint32_t i = 0; i < run.findings.count; i++)
            log_finding_id(m->log, &held->record->settings, &run.findings.items[i].signature);
        for (const Held *other = held; other < m->held.items + m->held.count; other++)
            if (are_siblings(*held, *other) && !other->record->id)
                log_save_campaign(m->log, other->record);
    }
}

MergeResult merge_campaigns(Log *log, CampaignRecords incoming)
{
    Merger m = {.log = log};
    LOG_RUN(log, "SAVEPOINT merge", "");
    CampaignRecords present = log_campaigns(log);
    for (uint32_t i = 0; i < present.count; i++)
        PUSH(log->arena, m.held, hold(log->arena, present.items[i]));
    for (uint32_t i = 0; i < incoming.count; i++)
        ++*(admit(&m, incoming.items[i]) ? &m.result.added : &m.result.known);

    uint32_t count = m.held.count;
    bool *visited = NEW_ZEROED(log->arena, bool, 2 * count);
    for (uint32_t i = 0; i < count; i++)
        if (!visited[i] && m.held.items[i].record &&
            m.held.items[i].record->settings.shard.count > 1)
            join_or_report(&m, i, visited);
    save_newcomers(&m);
    LOG_RUN(log, "RELEASE merge", "");
    return m.result;
}
