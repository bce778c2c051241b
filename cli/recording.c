#include "cli/recording.h"

#include "cli/commands.h"
#include "corpus/quantity.h"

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

ExitStatus record(Request *request, VerdictRecords verdicts, HuntRecords hunts, ExitStatus status)
{
    fflush(stdout);
    Log log;
    log_open(&log, &request->arena, log_path(request), LOG_WRITE_IN_TURN);
    log_save_verdicts(&log, verdicts, hunts);
    if (has_option(request, "db"))
        return finish_with_log(&log, status);
    log_close(&log);
    if (log.error)
        fprintf(stderr, "diffsem: warning: the results were not logged: %s\n", log.error);
    return status;
}
