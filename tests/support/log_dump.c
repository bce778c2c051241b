#include "tests/support/log_dump.h"

#include "corpus/log.h"

const char *log_dump(Fixture *fixture, const char *name)
{
    static const char *const queries[] = {
        "PRAGMA integrity_check",      "PRAGMA foreign_key_check",
        "SELECT * FROM campaigns",     "SELECT * FROM counters",
        "SELECT * FROM rule_coverage", "SELECT * FROM unsupported",
        "SELECT * FROM findings",      "SELECT * FROM sightings ORDER BY finding, campaign"};
    Text text = {.arena = &fixture->arena};
    Log log;
    log_open(&log, &fixture->arena, scratch_path(fixture, name), LOG_READ);
    for (size_t i = 0; i < COUNT_OF(queries); i++) {
        for (sqlite3_stmt *row = log_prepare(&log, queries[i], ""); log_next_row(&log, row);
             text_add(&text, "\n"))
            for (int column = 0; column < sqlite3_column_count(row); column++)
                if (!strstr("started seconds", sqlite3_column_name(row, column)) &&
                    sqlite3_column_text(row, column))
                    text_printf(&text, "%s|", sqlite3_column_text(row, column));
    }
    log_close(&log);
    if (log.error || strncmp(text_string(&text), "ok|\n", 4) != 0)
        fail_test("%s is not sound: %.200s", name, log.error ? log.error : text_string(&text));
    return text_string(&text);
}
