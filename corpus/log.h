/* Opening the SQLite log, and talking to it. corpus/schema.sql is its schema. */
#ifndef CORPUS_LOG_H
#define CORPUS_LOG_H

#include <sqlite3.h>
#include <stdbool.h>

#include "semantics/support/arena.h"

enum { LOG_VERSION = 1 };

/* After the first error, every operation does nothing, so callers check once, at the end. */
typedef struct {
    Arena *arena;
    const char *path;
    sqlite3 *db;
    int lock; /* a writer's descriptor for flock, or -1 */
    const char *error;
    bool bad_input; /* the error is about which file this is, not about the machine */
} Log;

typedef enum {
    LOG_READ,
    LOG_WRITE,
    LOG_WRITE_IN_TURN, /* waits a few seconds for another writer */
} LogAccess;

/* Writing makes the log if the file is absent or empty, and admits one writer at a time. A file
 * that is anything else, or of a newer version, is refused untouched. Close the log even on an
 * error. */
bool log_open(Log *log, Arena *arena, const char *path, LogAccess access);
void log_close(Log *log);

void log_fail(Log *log, bool bad_input, const char *format, ...) PRINTF_LIKE(3);

/* One letter of `types` for each parameter: i int64_t, d double, s a string or NULL. */
sqlite3_stmt *log_prepare(Log *log, const char *sql, const char *types, ...);

/* Steps to the next row. At the end, finalizes the statement. */
bool log_next_row(Log *log, sqlite3_stmt *statement);

/* Runs a prepared statement to its end. Returns the first column of its last row, or 0. */
int64_t log_finish(Log *log, sqlite3_stmt *statement);

#define LOG_RUN(log, ...) log_finish(log, log_prepare(log, __VA_ARGS__))

/* A copy in the log's arena; NULL for NULL. */
const char *log_text(Log *log, sqlite3_stmt *row, int column);

#endif
