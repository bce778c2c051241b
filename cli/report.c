#include "reports/report.h"

#include "cli/commands.h"
#include "cli/output.h"
#include "cli/recording.h"
#include "reports/format.h"

static const struct {
    const char *name, *extensions[2];
    ReportFormat *write;
} formats[] = {
    {"text", {".txt", ".text"}, write_summary},         {"html", {".html", ".htm"}, write_html},
    {"markdown", {".md", ".markdown"}, write_markdown}, {"json", {".json", ".json"}, write_json},
    {"junit", {".xml", ".junit"}, write_junit},
};

static bool writes_a_file(const Request *request)
{
    return has_option(request, "out") && strcmp(option_value(request, "out"), "-") != 0;
}

/* NULL if it complained. */
static ReportFormat *chosen_format(const Request *request)
{
    const char *name = has_option(request, "format") ? option_value(request, "format")
                       : has_option(request, "json") ? "json"
                                                     : NULL;
    if (!name && !writes_a_file(request))
        return write_summary;
    const char *extension = name ? NULL : strrchr(option_value(request, "out"), '.');
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if ((name && strcmp(name, formats[i].name) == 0) ||
            (extension && (strcasecmp(extension, formats[i].extensions[0]) == 0 ||
                           strcasecmp(extension, formats[i].extensions[1]) == 0)))
            return formats[i].write;
    if (name)
        complain(EXIT_BAD_INPUT,
                 "--format needs 'text', 'html', 'markdown', 'json' or 'junit', not '%s'", name);
    return name ? NULL : write_html;
}

static ExitStatus read_history(Request *request, const char *path, History *history)
{
    Log log;
    log_open(&log, &request->arena, path, LOG_READ);
    *history = log_read_history(&log);
    return finish_with_log(&log, EXIT_CLEAN);
}

static ExitStatus publish(Request *request, ReportFormat *format, json_t *report)
{
    Capture capture;
    capture_start(&capture);
    format(capture.stream, &request->arena, report);
    ExitStatus status = write_result(request, capture_end(&capture, &request->arena));
    if (status != EXIT_CLEAN)
        return status;
    if (writes_a_file(request) && !has_option(request, "quiet")) {
        write_summary(stdout, &request->arena, report);
        printf("The report is in %s\n", option_value(request, "out"));
    }
    const char *verdict = text_in(json_object_get(report, "verdict"), "status");
    if (has_option(request, "baseline") && strcmp(verdict, "untested") == 0)
        return complain(EXIT_BAD_INPUT,
                        "%s has tested nothing, so it cannot pass against a baseline",
                        log_path(request));
    return has_option(request, "baseline") && strcmp(verdict, "worse") == 0 ? EXIT_FINDING
                                                                            : EXIT_CLEAN;
}

static ExitStatus report_on_log(Request *request)
{
    ReportFormat *format = chosen_format(request);
    if (!format)
        return EXIT_BAD_INPUT;
    const char *old = option_value(request, "baseline");
    History current;
    History baseline;
    ExitStatus status = read_history(request, log_path(request), &current);
    if (status == EXIT_CLEAN && old)
        status = read_history(request, old, &baseline);
    if (status != EXIT_CLEAN)
        return status;
    Arena *arena = &request->arena;
    json_t *report = make_report(&(Review){arena, &request->names, timestamp_now(arena),
                                           build_name(arena), &current, old ? &baseline : NULL});
    if (!report)
        return complain(EXIT_ENVIRONMENT,
                        "%s: the log is damaged: some text in it is no UTF-8 or no JSON",
                        log_path(request));
    status = publish(request, format, report);
    json_decref(report);
    return status;
}

const Command report_command = {
    .name = "report",
    .operands = "",
    .options = "format baseline out db json",
    .summary = "Say whether the semantics still holds, what changed, and how hard it was tested.",
    .details = "By default a short summary. With --out FILE the format follows the file's "
               "extension, and is\n"
               "otherwise HTML. Without --baseline, the exit status is 0 whatever the log holds.",
    .run = report_on_log,
};
