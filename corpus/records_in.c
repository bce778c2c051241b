/* Reading records. */
#include "corpus/records.h"
#include "corpus/settings.h"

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

#define FINDING_COLUMNS(hits)                                                          \
    "finding, signature, " hits                                                        \
    ", first_index, near_miss, s.seconds, original_source, original_nodes, "           \
    "source, nodes, minimality, candidates, detail, dynamic_outcome, static_outcome, " \
    "step_outcome, outside_outcomes, stderr, depth, fuel"
enum { FINDING_COLUMN_COUNT = 20 };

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
    f.outside_outcomes = log_text(log, row, 16);
    f.errors = log_text(log, row, 17);
    f.bounds =
        (Bounds){(uint32_t)sqlite3_column_int64(row, 18), (uint64_t)sqlite3_column_int64(row, 19)};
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

/* A name that this version does not have is passed over. */
static void read_counts(Log *log, const char *sql, int64_t campaign, uint64_t *counts,
                        uint32_t count, const char *const *names)
{
    sqlite3_stmt *row = log_prepare(log, sql, "i", campaign);
    while (log_next_row(log, row))
        for (uint32_t i = 0; i < count; i++)
            if (strcmp(names[i], (const char *)sqlite3_column_text(row, 0)) == 0)
                counts[i] = (uint64_t)sqlite3_column_int64(row, 1);
}

static void read_refusals(Log *log, int64_t campaign, Tally *tally)
{
    sqlite3_stmt *row = log_prepare(log,
                                    "SELECT outsider, first_index, reason FROM unsupported "
                                    "WHERE campaign = ? AND outsider BETWEEN 0 AND ?",
                                    "ii", campaign, (int64_t)MAX_OUTSIDERS - 1);
    while (log_next_row(log, row))
        tally_refusal(tally, (uint32_t)sqlite3_column_int(row, 0),
                      (uint64_t)sqlite3_column_int64(row, 1), log_text(log, row, 2));
}

static CampaignRecord *read_campaign(Log *log, sqlite3_stmt *row)
{
    CampaignRecord *c = NEW(log->arena, CampaignRecord);
    *c = (CampaignRecord){.id = sqlite3_column_int64(row, 0),
                          .started = log_text(log, row, 1),
                          .build = log_text(log, row, 2),
                          .generator = sqlite3_column_int64(row, 3)};
    c->settings = read_settings(log, log_text(log, row, 4));
    const char *need =
        setting_read(log->arena, &c->settings, setting_for_flag("shard"), log_text(log, row, 5));
    if (need)
        log_fail(log, true, "a campaign's shard is not %s", need);
    c->settings.count = (uint64_t)sqlite3_column_int64(row, 6);
    c->settings.milliseconds = (uint64_t)sqlite3_column_int64(row, 7);
    c->progress.position = (uint64_t)sqlite3_column_int64(row, 8);
    c->progress.seconds = sqlite3_column_double(row, 9);
    for (Stop stop = STOP_NOT_YET; stop <= STOP_ERROR; stop++)
        if (strcmp(stop_name(stop), (const char *)sqlite3_column_text(row, 10)) == 0)
            c->progress.stop = stop;
    return c;
}

CampaignRecords log_campaigns(Log *log)
{
    const char *counters[COUNTER_COUNT];
    for (uint32_t i = 0; i < COUNTER_COUNT; i++)
        counters[i] = counter_name(log->arena, i);
    const char *rules[RULE_COUNT];
    for (uint32_t i = 0; i < RULE_COUNT; i++)
        rules[i] = rule_info(i)->name;

    /* While this statement is open, the others see the same commit. */
    CampaignRecords all = {0};
    sqlite3_stmt *row =
        log_prepare(log,
                    "SELECT id, started, build, generator, settings, shard || '/' || shard_count, "
                    "coalesce(count, ?1), "
                    "coalesce(time_ms, ?1), position, seconds, stop FROM campaigns ORDER BY id",
                    "i", (int64_t)UNLIMITED);
    while (log_next_row(log, row)) {
        CampaignRecord *c = read_campaign(log, row);
        Tally *tally = &c->progress.tally;
        read_counts(log, "SELECT name, value FROM counters WHERE campaign = ?", c->id,
                    tally->counters, COUNTER_COUNT, counters);
        read_counts(log, "SELECT rule, fired FROM rule_coverage WHERE campaign = ?", c->id,
                    tally->coverage.fired, RULE_COUNT, rules);
        read_refusals(log, c->id, tally);
        sqlite3_stmt *sighting = log_prepare(
            log,
            "SELECT " FINDING_COLUMNS("hits") " FROM sightings s JOIN findings f ON f.id = finding "
                                              "WHERE campaign = ? ORDER BY first_index",
            "i", c->id);
        while (log_next_row(log, sighting))
            PUSH(log->arena, c->progress.findings, read_finding(log, sighting));
        PUSH(log->arena, all, c);
    }
    return all;
}

LoggedFindings log_findings(Log *log, int64_t id)
{
    LoggedFindings all = {0};
    sqlite3_stmt *row = log_prepare(
        log,
        "SELECT " FINDING_COLUMNS("total_hits") ", settings FROM finding_summary s "
                                                "JOIN campaigns c ON c.id = campaign WHERE ?1 IN "
                                                "(0, finding) ORDER BY finding",
        "i", id);
    while (log_next_row(log, row)) {
        LoggedFinding logged = {.finding = read_finding(log, row)};
        logged.settings = read_settings(log, log_text(log, row, FINDING_COLUMN_COUNT));
        PUSH(log->arena, all, logged);
    }
    return all;
}
