/* Writing records. */
#include "corpus/records.h"

#include <inttypes.h>

#include "corpus/settings.h"
#include "semantics/support/json.h"

static int64_t add_campaign(Log *log, const CampaignRecord *campaign)
{
    const Settings *settings = &campaign->settings;
    return LOG_RUN(
        log,
        "INSERT INTO campaigns (started, seed, settings, generator, build, shard, shard_count) "
        "VALUES (?, ?, ?, ?, '', ?, ?) RETURNING id",
        "sssiii", campaign->started, arena_printf(log->arena, "%" PRIu64, settings->seed.value),
        json_to_text(log->arena, settings_to_json(settings)), campaign->generator,
        (int64_t)settings->shard.number, (int64_t)settings->shard.count);
}

int64_t log_finding_id(Log *log, const Settings *settings, const Signature *signature)
{
    return LOG_RUN(log,
                   "INSERT INTO findings (variants, check_name, signature) VALUES (?, ?, ?) "
                   "ON CONFLICT DO UPDATE SET signature = signature RETURNING id",
                   "sss", words_text(log->arena, settings->variants),
                   check_info[signature->check].name, signature_text(log->arena, signature));
}

static void add_sighting(Log *log, int64_t campaign, const Finding *f)
{
    LOG_RUN(
        log,
        "INSERT INTO sightings VALUES (?, ?, 0, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        "iiiidsisisissssssii", f->id, campaign, (int64_t)f->first_index, (int64_t)f->near_miss,
        f->seconds, f->original, (int64_t)f->original_nodes, f->source, (int64_t)f->nodes,
        f->minimality, (int64_t)f->candidates, f->detail, f->outcomes[EVAL_DYNAMIC],
        f->outcomes[EVAL_STATIC], f->outcomes[EVAL_STEP], f->outside_outcomes, f->errors,
        (int64_t)f->bounds.depth, (int64_t)f->bounds.fuel);
}

/* As JSON objects, which is one statement for each table instead of one for each row. */
static void save_tally(Log *log, Arena *scratch, int64_t campaign, Level level, const Tally *tally)
{
    json_t *counters = json_object();
    for (uint32_t i = 0; i < COUNTER_COUNT; i++)
        json_object_set_new(counters, counter_name(scratch, i),
                            json_integer((json_int_t)tally->counters[i]));
    LOG_RUN(log, "REPLACE INTO counters SELECT ?, key, value FROM json_each(?)", "is", campaign,
            json_to_text(scratch, counters));
    json_t *coverage = json_object();
    for (uint32_t i = 0; i < RULE_COUNT; i++)
        if (level_has_rule(level, i))
            json_object_set_new(coverage, rule_info(i)->name,
                                json_integer((json_int_t)tally->coverage.fired[i]));
    LOG_RUN(log, "REPLACE INTO rule_coverage SELECT ?, key, value FROM json_each(?)", "is",
            campaign, json_to_text(scratch, coverage));
    for (int64_t i = 0; i < MAX_OUTSIDERS; i++)
        if (tally->first_refusals[i].happened)
            LOG_RUN(log, "REPLACE INTO unsupported VALUES (?, ?, ?, ?)", "iiis", campaign, i,
                    (int64_t)tally->first_refusals[i].index, tally->first_refusals[i].reason);
}

void log_save_campaign(Log *log, CampaignRecord *campaign)
{
    const Settings *settings = &campaign->settings;
    const Progress *progress = &campaign->progress;
    Arena scratch = {0};
    LOG_RUN(log, "SAVEPOINT campaign", "");
    if (!campaign->id)
        campaign->id = add_campaign(log, campaign);
    LOG_RUN(log,
            "UPDATE campaigns SET count = nullif(?2, ?1), time_ms = nullif(?3, ?1), position = ?4, "
            "seconds = ?5, stop = ?6, build = ?7 WHERE id = ?8",
            "iiiidssi", (int64_t)UNLIMITED, (int64_t)settings->count,
            (int64_t)settings->milliseconds, (int64_t)progress->position, progress->seconds,
            stop_name(progress->stop), campaign->build, campaign->id);
    save_tally(log, &scratch, campaign->id, campaign->settings.gen.level, &progress->tally);
    for (uint32_t i = 0; i < progress->findings.count; i++) {
        Finding *finding = &progress->findings.items[i];
        if (!finding->id) {
            finding->id = log_finding_id(log, settings, &finding->signature);
            add_sighting(log, campaign->id, finding);
        }
        LOG_RUN(
            log,
            "UPDATE sightings SET hits = ?1 WHERE finding = ?2 AND campaign = ?3 AND hits != ?1",
            "iii", (int64_t)finding->hits, finding->id, campaign->id);
    }
    LOG_RUN(log, "RELEASE campaign", "");
    arena_free(&scratch);
}

void log_remove_campaign(Log *log, const CampaignRecord *campaign)
{
    LOG_RUN(log, "DELETE FROM sightings WHERE campaign = ?", "i", campaign->id);
    LOG_RUN(log, "DELETE FROM counters WHERE campaign = ?", "i", campaign->id);
    LOG_RUN(log, "DELETE FROM rule_coverage WHERE campaign = ?", "i", campaign->id);
    LOG_RUN(log, "DELETE FROM unsupported WHERE campaign = ?", "i", campaign->id);
    LOG_RUN(log, "DELETE FROM campaigns WHERE id = ?", "i", campaign->id);
}
