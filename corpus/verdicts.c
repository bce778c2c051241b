#include "corpus/verdicts.h"

#include <time.h>

#define VERDICT_COLUMNS \
    "kind, name, variants, at, build, command, failure, file, operand, left_out, agreed, exhibit"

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
                ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                "ssssssssssss", v->of_case ? "case" : "finding", v->name, v->variants, v->at,
                v->build, v->command, v->failure, v->file, v->operand, v->left_out, v->agreed,
                v->exhibit);
    }
    for (uint32_t i = 0; i < hunts.count; i++) {
        const HuntRecord *h = &hunts.items[i];
        LOG_RUN(log, "INSERT INTO hunts VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING", "ssss", h->at,
                h->build, h->settings, h->results);
    }
    LOG_RUN(log, "RELEASE verdicts", "");
}

const char *log_file_of_case(Log *log, const char *name)
{
    const char *file = NULL;
    sqlite3_stmt *row = log_prepare(
        log, "SELECT file, max(at) FROM verdicts WHERE kind = 'case' AND name = ?", "s", name);
    while (log_next_row(log, row))
        file = log_text(log, row, 0);
    return file;
}

static VerdictRecords read_verdicts(Log *log, const char *sql)
{
    VerdictRecords all = {0};
    for (sqlite3_stmt *row = log_prepare(log, sql, ""); log_next_row(log, row);)
        PUSH(log->arena, all,
             (VerdictRecord){strcmp(log_text(log, row, 0), "case") == 0, log_text(log, row, 1),
                             log_text(log, row, 2), log_text(log, row, 3), log_text(log, row, 4),
                             log_text(log, row, 5), log_text(log, row, 6), log_text(log, row, 7),
                             log_text(log, row, 8), log_text(log, row, 9), log_text(log, row, 10),
                             log_text(log, row, 11)});
    return all;
}

VerdictRecords log_verdicts(Log *log)
{
    return read_verdicts(log, "SELECT " VERDICT_COLUMNS " FROM verdicts ORDER BY at, rowid");
}

VerdictRecords log_history(Log *log)
{
    return read_verdicts(
        log,
        "WITH runs AS (SELECT file, operand, max(at) AS at FROM verdicts WHERE command = 'regress' "
        "GROUP BY file, operand), "
        "files AS (SELECT file, max(at) AS at FROM runs GROUP BY file), "
        "operands AS (SELECT operand, max(at) AS at FROM runs GROUP BY operand), "
        "latest AS (SELECT name, file, operand, max(at) AS at FROM verdicts WHERE kind = 'case' "
        "GROUP BY name) "
        "SELECT " VERDICT_COLUMNS " FROM history WHERE kind = 'finding' OR name IN "
        "(SELECT name FROM latest LEFT JOIN files USING (file) LEFT JOIN operands USING (operand) "
        "WHERE latest.at >= max(coalesce(files.at, ''), coalesce(operands.at, ''))) "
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
