#include "corpus/verdicts.h"

#include <time.h>

#define VERDICT_COLUMNS "kind, name, variants, at, build, command, failure, file, exhibit"

const char *timestamp_now(Arena *arena)
{
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    struct tm parts;
    char seconds[40];
    strftime(seconds, sizeof seconds, "%Y-%m-%dT%H:%M:%S", gmtime_r(&now.tv_sec, &parts));
    return arena_printf(arena, "%s.%06ldZ", seconds, now.tv_nsec / 1000);
}

void log_save_verdicts(Log *log, VerdictRecords verdicts, HuntRecords hunts)
{
    LOG_RUN(log, "SAVEPOINT verdicts", "");
    for (uint32_t i = 0; i < verdicts.count; i++) {
        const VerdictRecord *v = &verdicts.items[i];
        LOG_RUN(log,
                "INSERT INTO verdicts (" VERDICT_COLUMNS
                ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                "sssssssss", v->of_case ? "case" : "finding", v->name, v->variants, v->at, v->build,
                v->command, v->failure, v->file, v->exhibit);
    }
    for (uint32_t i = 0; i < hunts.count; i++) {
        const HuntRecord *h = &hunts.items[i];
        LOG_RUN(log, "INSERT INTO hunts VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING", "ssss", h->at,
                h->build, h->settings, h->results);
    }
    LOG_RUN(log, "RELEASE verdicts", "");
}

static VerdictRecords read_verdicts(Log *log, const char *sql)
{
    VerdictRecords all = {0};
    for (sqlite3_stmt *row = log_prepare(log, sql, ""); log_next_row(log, row);)
        PUSH(log->arena, all,
             (VerdictRecord){strcmp(log_text(log, row, 0), "case") == 0, log_text(log, row, 1),
                             log_text(log, row, 2), log_text(log, row, 3), log_text(log, row, 4),
                             log_text(log, row, 5), log_text(log, row, 6), log_text(log, row, 7),
                             log_text(log, row, 8)});
    return all;
}

VerdictRecords log_verdicts(Log *log)
{
    return read_verdicts(log, "SELECT " VERDICT_COLUMNS " FROM verdicts ORDER BY at, rowid");
}

VerdictRecords log_history(Log *log)
{
    return read_verdicts(
        log, "SELECT " VERDICT_COLUMNS " FROM history WHERE kind = 'finding' OR name IN "
             "(SELECT name FROM verdicts JOIN (SELECT file, max(at) AS since FROM verdicts "
             "WHERE command = 'regress' GROUP BY file) USING (file) WHERE at >= since) "
             "ORDER BY kind, name, iif(kind = 'case', '', variants), at");
}

HuntRecords log_hunts(Log *log)
{
    HuntRecords all = {0};
    sqlite3_stmt *row =
        log_prepare(log, "SELECT at, build, settings, results FROM hunts ORDER BY at", "");
    while (log_next_row(log, row))
        PUSH(log->arena, all,
             (HuntRecord){log_text(log, row, 0), log_text(log, row, 1), log_text(log, row, 2),
                          log_text(log, row, 3)});
    return all;
}
