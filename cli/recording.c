#include "cli/recording.h"

#include <sys/stat.h>

#include "cli/commands.h"
#include "corpus/quantity.h"
#include "reports/format.h"

const char *build_name(Arena *arena)
{
    return arena_printf(arena, "%s (%s)", DIFFSEM_VERSION, build_identity);
}

ExitStatus look_up_finding(Request *request, LoggedFinding *found)
{
    const char *text = request->operands.items[0];
    uint64_t id;
    if (!read_count(text, &id) || id == 0 || id > UNLIMITED)
        return complain(EXIT_BAD_INPUT, "'%s' is no finding's id; `diffsem findings` lists them",
                        text);
    Log log;
    log_open(&log, &request->arena, log_path(request), LOG_READ);
    LoggedFindings all = log_findings(&log, (int64_t)id);
    if (all.count)
        *found = all.items[0];
    else
        log_fail(&log, true, "there is no finding %s; `diffsem findings` lists them", text);
    return finish_with_log(&log, EXIT_CLEAN);
}

static bool are_two_files(const char *a, const char *b)
{
    struct stat x;
    struct stat y;
    return stat(a, &x) == 0 && stat(b, &y) == 0 && (x.st_dev != y.st_dev || x.st_ino != y.st_ino);
}

/* History goes by name, so a pass in one file would hide a failure in another. */
static void warn_of_a_shared_name(Log *log, VerdictRecords verdicts)
{
    for (uint32_t i = 0; i < verdicts.count; i++) {
        const VerdictRecord *v = &verdicts.items[i];
        const char *other = log_file_of_case(log, v->name);
        if (other && strcmp(other, v->file) != 0 && are_two_files(other, v->file)) {
            caution("the log knows the case '%s' from %s. If that is another "
                    "case, rename one: they share a history",
                    one_line(log->arena, v->name), other);
            return;
        }
    }
}

ExitStatus record(Request *request, VerdictRecords verdicts, HuntRecords hunts, ExitStatus status)
{
    fflush(stdout);
    Log log;
    log_open(&log, &request->arena, log_path(request), LOG_WRITE_IN_TURN);
    warn_of_a_shared_name(&log, verdicts);
    log_save_verdicts(&log, verdicts, hunts);
    if (has_option(request, "db"))
        return finish_with_log(&log, status);
    log_close(&log);
    if (log.error)
        caution("the results were not logged: %s", log.error);
    return status;
}
