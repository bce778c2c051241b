#include "corpus/log.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "semantics/support/embed.h"

EMBED(log_schema, "corpus/schema.sql");

enum {
    APPLICATION_ID = 0x6473656D, /* "dsem" */
    BUSY_MILLISECONDS = 10000,
    TURN_MILLISECONDS = 3000,
    RETRY_MILLISECONDS = 5,
    HEADER_BYTES = 100,
    VERSION_OFFSET = 60,
    APPLICATION_OFFSET = 68,
};

void log_fail(Log *log, bool bad_input, const char *format, ...)
{
    if (log->error)
        return;
    va_list arguments;
    va_start(arguments, format);
    log->error =
        arena_printf(log->arena, "%s: %s", log->path, arena_vprintf(log->arena, format, arguments));
    va_end(arguments);
    log->bad_input = bad_input;
}

static void fail_in_sqlite(Log *log)
{
    int cause = sqlite3_errcode(log->db) == SQLITE_IOERR ? sqlite3_system_errno(log->db) : 0;
    log_fail(log, false, "cannot use the log: %s%s%s", sqlite3_errmsg(log->db), cause ? ": " : "",
             cause ? strerror(cause) : "");
}

static void execute(Log *log, const char *sql)
{
    if (!log->error && sqlite3_exec(log->db, sql, NULL, NULL, NULL) != SQLITE_OK)
        fail_in_sqlite(log);
}

static uint32_t big_endian(const uint8_t *bytes)
{
    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

static void check_version(Log *log, int64_t version)
{
    if (version > LOG_VERSION)
        log_fail(log, true,
                 "this log has format %lld, from a newer diffsem; this one reads up to %d",
                 (long long)version, LOG_VERSION);
}

/* By hand, since SQLite may write beside a database, or to it, merely on opening it. */
static void check_header(Log *log, int file, LogAccess access)
{
    struct stat status;
    if (fstat(file, &status) != 0 || !S_ISREG(status.st_mode)) {
        log_fail(log, access == LOG_READ, "this is no regular file, so it cannot be the log");
        return;
    }
    if (status.st_size == 0)
        return;
    uint8_t header[HEADER_BYTES];
    if (pread(file, header, sizeof header, 0) != sizeof header ||
        memcmp(header, "SQLite format 3", sizeof "SQLite format 3") != 0 ||
        big_endian(header + APPLICATION_OFFSET) != APPLICATION_ID)
        log_fail(log, true, "this is not a diffsem log; name another file with --db");
    else
        check_version(log, big_endian(header + VERSION_OFFSET));
}

/* By someone else, even after that long. Otherwise the lock is now ours. */
static bool is_held(int file, int milliseconds)
{
    for (; flock(file, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
         milliseconds -= RETRY_MILLISECONDS) {
        if (milliseconds <= 0)
            return true;
        sqlite3_sleep(RETRY_MILLISECONDS);
    }
    return false;
}

static void claim_file(Log *log, LogAccess access)
{
    int flags = O_CLOEXEC | O_NONBLOCK | (access == LOG_READ ? O_RDONLY : O_RDWR | O_CREAT);
    int file = open(log->path, flags, 0666);
    if (file < 0 && access == LOG_READ && errno == ENOENT) {
        log_fail(log, true, "there is no such log; `diffsem fuzz` makes one");
    } else if (file < 0) {
        log_fail(log, false, "cannot %s the log: %s", access == LOG_READ ? "read" : "write",
                 strerror(errno));
    } else if (access == LOG_READ) {
        check_header(log, file, access);
        close(file);
    } else {
        /* The kernel drops the lock with its holder, so none is ever stale. */
        log->lock = file;
        if (is_held(file, access == LOG_WRITE_IN_TURN ? TURN_MILLISECONDS : 0))
            log_fail(log, false,
                     "another diffsem is writing this log; name another file with --db");
        check_header(log, file, access);
    }
}

bool log_open(Log *log, Arena *arena, const char *path, LogAccess access)
{
    *log = (Log){.arena = arena, .path = path, .lock = -1};
    claim_file(log, access);
    if (log->error)
        return false;
    /* So that SQLite reads no meaning into ":memory:" or "file:...". A reader asks to write too, as
     * only then can it undo what a killed writer left half done. */
    const char *literal = arena_printf(arena, "%s%s", path[0] == '/' ? "" : "./", path);
    if (sqlite3_open_v2(literal, &log->db, SQLITE_OPEN_READWRITE, NULL) != SQLITE_OK)
        fail_in_sqlite(log);
    sqlite3_busy_timeout(log->db, BUSY_MILLISECONDS);
    int64_t version = LOG_RUN(log, "PRAGMA user_version", "");
    check_version(log, version);
    if (access == LOG_READ) {
        if (version == 0)
            log_fail(log, true, "the file is empty, and no diffsem log yet");
        execute(log, "PRAGMA query_only = ON");
        return !log->error;
    }
    /* Before WAL, so that the file's own header says whose it is from the first commit on. */
    if (version == 0)
        execute(log,
                arena_printf(
                    arena, "BEGIN; PRAGMA application_id = %d; PRAGMA user_version = %d; %s COMMIT",
                    APPLICATION_ID, LOG_VERSION, log_schema));
    execute(log, "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL");
    return !log->error;
}

void log_close(Log *log)
{
    /* A finished log is one file, which opens on a read-only or network disk. If a reader is in the
     * way, it stays as it is, and is no worse for that. */
    if (log->db && log->lock >= 0 && !log->error) {
        sqlite3_busy_timeout(log->db, 100);
        sqlite3_exec(log->db, "PRAGMA journal_mode = DELETE", NULL, NULL, NULL);
    }
    sqlite3_close(log->db);
    if (log->lock >= 0)
        close(log->lock); /* last: closing any descriptor of a file drops SQLite's locks on it */
    log->db = NULL;
    log->lock = -1;
}

sqlite3_stmt *log_prepare(Log *log, const char *sql, const char *types, ...)
{
    sqlite3_stmt *statement = NULL;
    if (!log->error && sqlite3_prepare_v2(log->db, sql, -1, &statement, NULL) != SQLITE_OK)
        fail_in_sqlite(log);
    va_list arguments;
    va_start(arguments, types);
    for (int i = 0; statement && types[i]; i++) {
        if (types[i] == 'i')
            sqlite3_bind_int64(statement, i + 1, va_arg(arguments, int64_t));
        else if (types[i] == 'd')
            sqlite3_bind_double(statement, i + 1, va_arg(arguments, double));
        else
            sqlite3_bind_text(statement, i + 1, va_arg(arguments, const char *), -1, SQLITE_STATIC);
    }
    va_end(arguments);
    return statement;
}

bool log_next_row(Log *log, sqlite3_stmt *statement)
{
    int result = log->error ? SQLITE_DONE : sqlite3_step(statement);
    if (result == SQLITE_ROW)
        return true;
    if (result != SQLITE_DONE)
        fail_in_sqlite(log);
    sqlite3_finalize(statement);
    return false;
}

int64_t log_finish(Log *log, sqlite3_stmt *statement)
{
    int64_t last = 0;
    while (log_next_row(log, statement))
        last = sqlite3_column_int64(statement, 0);
    return last;
}

const char *log_text(Log *log, sqlite3_stmt *row, int column)
{
    const unsigned char *text = sqlite3_column_text(row, column);
    return text ? arena_printf(log->arena, "%s", text) : NULL;
}
