#include "corpus/records.h"

#include <inttypes.h>

#include "corpus/settings.h"
#include "semantics/domains/outcome_json.h"

int64_t log_add_campaign(Log *log, const Settings *settings, const char *build)
{
    return LOG_RUN(
        log,
        "INSERT INTO campaigns (started, seed, settings, generator, build, shard, shard_count) "
        "VALUES (strftime('%Y-%m-%dT%H:%M:%SZ'), ?, ?, ?, ?, ?, ?) RETURNING id",
        "ssisii", arena_printf(log->arena, "%" PRIu64, settings->seed),
        json_to_text(log->arena, settings_to_json(settings)), (int64_t)GENERATOR_VERSION, build,
        (int64_t)settings->shard, (int64_t)settings->shard_count);
}

static void add_sighting(Log *log, Arena *scratch, int64_t campaign, const Settings *settings,
                         Finding *f)
{
    f->id = LOG_RUN(log,
                    "INSERT INTO findings (variants, check_name, signature) VALUES (?, ?, ?) "
                    "ON CONFLICT DO UPDATE SET signature = signature RETURNING id",
                    "sss", variants_text(scratch, settings->variants),
                    check_info[f->signature.check].name, signature_text(scratch, &f->signature));
    LOG_RUN(log, "INSERT INTO sightings VALUES (?, ?, 0, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            "iiiidsisisissss", f->id, campaign, (int64_t)f->first_index, (int64_t)f->near_miss,
            f->seconds, f->original, (int64_t)f->original_nodes, f->source, (int64_t)f->nodes,
            f->minimality, (int64_t)f->candidates, f->detail, f->outcomes[EVAL_DYNAMIC],
            f->outcomes[EVAL_STATIC], f->outcomes[EVAL_STEP]);
}

/* As JSON objects, which is one statement for each table instead of one for each row. */
static void save_tally(Log *log, Arena *scratch, int64_t campaign, const Tally *tally)
{
    json_t *counters = json_object();
    for (uint32_t i = 0; i < COUNTER_COUNT; i++)
        json_object_set_new(counters, counter_name(scratch, i),
                            json_integer((json_int_t)tally->counters[i]));
    LOG_RUN(log, "REPLACE INTO counters SELECT ?, key, value FROM json_each(?)", "is", campaign,
            json_to_text(scratch, counters));
    json_t *coverage = json_object();
    for (uint32_t i = 0; i < RULE_COUNT; i++)
        json_object_set_new(coverage, rule_info(i)->name,
                            json_integer((json_int_t)tally->coverage.fired[i]));
    LOG_RUN(log, "REPLACE INTO rule_coverage SELECT ?, key, value FROM json_each(?)", "is",
            campaign, json_to_text(scratch, coverage));
}

void log_save_progress(Log *log, int64_t campaign, const Settings *settings, Progress *progress)
{
    Arena scratch = {0};
    LOG_RUN(log, "BEGIN IMMEDIATE", "");
    LOG_RUN(log,
            "UPDATE campaigns SET count = nullif(?2, ?1), time_ms = nullif(?3, ?1), position = ?4, "
            "seconds = ?5, stop = ?6 WHERE id = ?7",
            "iiiidsi", (int64_t)UNLIMITED, (int64_t)settings->count,
            (int64_t)settings->milliseconds, (int64_t)progress->position, progress->seconds,
            stop_name(progress->stop), campaign);
    save_tally(log, &scratch, campaign, &progress->tally);
    for (uint32_t i = 0; i < progress->findings.count; i++) {
        Finding *finding = &progress->findings.items[i];
        if (!finding->id)
            add_sighting(log, &scratch, campaign, settings, finding);
        LOG_RUN(
            log,
            "UPDATE sightings SET hits = ?1 WHERE finding = ?2 AND campaign = ?3 AND hits != ?1",
            "iii", (int64_t)finding->hits, finding->id, campaign);
    }
    LOG_RUN(log, "COMMIT", "");
    arena_free(&scratch);
}

static Signature read_signature(Log *log, const char *text)
{
    size_t before = strcspn(text, ":");
    for (CheckId check = 0; text[before] && check < CHECK_COUNT; check++)
        if (strlen(check_info[check].name) == before &&
            strncmp(text, check_info[check].name, before) == 0)
            return make_signature(check, text + before + 1);
    log_fail(log, true, "a finding has the unknown signature '%s'", text);
    return make_signature(CHECK_TYPING, "");
}

#define FINDING_COLUMNS(hits)                                                \
    "f.id, signature, " hits                                                 \
    ", first_index, near_miss, f.seconds, original_source, original_nodes, " \
    "source, nodes, minimality, candidates, detail, dynamic_outcome, static_outcome, step_outcome"
enum { FINDING_COLUMN_COUNT = 16 };

static Finding read_finding(Log *log, sqlite3_stmt *row)
{
    Finding f = {.id = sqlite3_column_int64(row, 0)};
    f.signature = read_signature(log, log_text(log, row, 1));
    f.hits = (uint64_t)sqlite3_column_int64(row, 2);
    f.first_index = (uint64_t)sqlite3_column_int64(row, 3);
    f.near_miss = (uint32_t)sqlite3_column_int(row, 4);
    f.seconds = sqlite3_column_double(row, 5);
    f.original = log_text(log, row, 6);
    f.original_nodes = (uint32_t)sqlite3_column_int64(row, 7);
    f.source = log_text(log, row, 8);
    f.nodes = (uint32_t)sqlite3_column_int64(row, 9);
    f.minimality = log_text(log, row, 10);
    f.candidates = (uint32_t)sqlite3_column_int64(row, 11);
    f.detail = log_text(log, row, 12);
    for (int e = 0; e < EVALUATOR_COUNT; e++)
        f.outcomes[e] = log_text(log, row, 13 + e);
    return f;
}

static Settings read_settings(Log *log, const char *text)
{
    Settings settings = default_settings();
    json_t *json = json_loads(text, 0, NULL);
    const char *error = settings_from_json(log->arena, &settings, json);
    json_decref(json);
    if (error)
        log_fail(log, true, "a campaign cannot be read: %s", error);
    return settings;
}

LoggedFindings log_findings(Log *log, int64_t id)
{
    LoggedFindings all = {0};
    sqlite3_stmt *row = log_prepare(
        log,
        "SELECT " FINDING_COLUMNS(
            "total_hits") ", campaign, settings FROM finding_summary f "
                          "JOIN campaigns c ON c.id = campaign WHERE ?1 IN (0, f.id) ORDER BY f.id",
        "i", id);
    while (log_next_row(log, row)) {
        LoggedFinding logged = {.finding = read_finding(log, row)};
        logged.campaign = sqlite3_column_int64(row, FINDING_COLUMN_COUNT);
        logged.settings = read_settings(log, log_text(log, row, FINDING_COLUMN_COUNT + 1));
        PUSH(log->arena, all, logged);
    }
    return all;
}
