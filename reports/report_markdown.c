/* A report as GitHub-flavoured Markdown. */
#include "reports/format.h"
#include "reports/report.h"

/* It is for a mail or a pull request; the other formats have them all. */
enum { ENTRIES_DETAILED = 100, STEPS_SHOWN = 12, RUNS_SHOWN = 20 };

typedef struct {
    FILE *out;
    Arena *arena;
} Page;

/* For text in the midst of a line. */
static const char *plain(const Page *page, const char *text)
{
    Text safe = {.arena = page->arena};
    for (const char *at = one_line(page->arena, text); *at; at++) {
        bool starts_link = strncmp(at, "://", 3) == 0 ||
                           (*at == '.' && safe.length >= 3 && strncasecmp(at - 3, "www", 3) == 0);
        if (strchr("<>&", *at))
            text_add(&safe, *at == '<' ? "&lt;" : *at == '>' ? "&gt;" : "&amp;");
        else
            text_printf(&safe, "%s%c", starts_link || strchr("\\`*_[]|#~!$@", *at) ? "\\" : "",
                        *at);
    }
    return text_string(&safe);
}

static void write_code(const Page *page, const char *language, const char *text)
{
    size_t fence = 3;
    for (const char *at = text; (at = strchr(at, '`')); at += strspn(at, "`"))
        fence = strspn(at, "`") >= fence ? strspn(at, "`") + 1 : fence;
    Text marks = {.arena = page->arena};
    text_repeat(&marks, '`', fence);
    fprintf(page->out, "%s%s\n", marks.bytes, language);
    print_indented(page->out, 0, harmless_text(page->arena, text, strlen(text), SIZE_MAX));
    fprintf(page->out, "%s\n\n", marks.bytes);
}

static void write_steps(const Page *page, const json_t *entry)
{
    const json_t *steps = json_object_get(entry, "steps");
    size_t count = json_array_size(steps);
    if (!count || !json_is_true(json_object_get(entry, "steps_end_at_fault")))
        return;
    fputs("The small steps up to the failure:\n\n", page->out);
    Text text = {.arena = page->arena};
    for (size_t i = count > STEPS_SHOWN ? count - STEPS_SHOWN : 0; i < count; i++) {
        const json_t *step = json_array_get(steps, i);
        text_printf(&text, "%5s  %-16s  %s\n", with_commas(page->arena, count_in(step, "number")),
                    text_in(step, "rule"), text_in(step, "control"));
    }
    write_code(page, "text", text_string(&text));
}

static void write_entry(const Page *page, const json_t *entry)
{
    FILE *out = page->out;
    fprintf(out, "### %s: %s\n\n", text_in(entry, "state"),
            plain(page, title_of(page->arena, entry)));
    fprintf(out, "- Rules: %s\n",
            *text_in(entry, "rules") ? plain(page, text_in(entry, "rules")) : "reference");
    static const char *const facts[][2] = {{"why", "Why"},       {"failure", "Fails as"},
                                           {"detail", "Detail"}, {"rule_at_fault", "Rule at fault"},
                                           {"seen", "Seen"},     {"size", "Size"},
                                           {"remark", "Note"}};
    for (size_t i = 0; i < COUNT_OF(facts); i++)
        if (*text_in(entry, facts[i][0]))
            fprintf(out, "- %s: %s\n", facts[i][1], plain(page, text_in(entry, facts[i][0])));
    fputc('\n', out);
    write_code(page, "text", text_in(entry, "source"));
    if (*text_in(entry, "desugared")) {
        fputs("Desugared:\n\n", out);
        write_code(page, "text", text_in(entry, "desugared"));
    }
    const char *outcomes = outcomes_text(page->arena, entry);
    if (*outcomes) {
        fputs("Outcomes, with \\* where they differ:\n\n", out);
        write_code(page, "text", outcomes);
    }
    write_steps(page, entry);
    if (*text_in(entry, "stderr")) {
        fputs("The end of its standard error:\n\n", out);
        write_code(page, "text", text_in(entry, "stderr"));
    }
    fputs("To reproduce:\n\n", out);
    write_code(page, "sh", text_in(entry, "command"));
}

static void write_changes(const Page *page, const json_t *report)
{
    const json_t *entries = json_object_get(report, "cases");
    size_t count =
        json_array_size(entries) - count_in(json_object_get(report, "counts"), "passing");
    if (count)
        fputs("| State | Case or finding | Rules |\n| --- | --- | --- |\n", page->out);
    for (size_t i = 0; i < count; i++) {
        const json_t *entry = json_array_get(entries, i);
        fprintf(page->out, "| %s | %s | %s |\n%s", text_in(entry, "state"),
                plain(page, title_of(page->arena, entry)),
                *text_in(entry, "rules") ? plain(page, text_in(entry, "rules")) : "reference",
                i + 1 == count ? "\n" : "");
    }
    const json_t *not_run = json_object_get(report, "not_run");
    for (size_t i = 0; i < json_array_size(not_run); i++)
        fprintf(page->out, "%s%s%s", i ? ", " : "In the baseline, and not run here: ",
                plain(page, json_string_value(json_array_get(not_run, i))),
                i + 1 == json_array_size(not_run) ? ".\n\n" : "");
}

static void write_failures(const Page *page, const json_t *entries)
{
    size_t failing = 0;
    while (*text_in(json_array_get(entries, failing), "failure"))
        failing++;
    if (failing)
        fputs("## Failures\n\n", page->out);
    for (size_t i = 0; i < failing && i < ENTRIES_DETAILED; i++)
        write_entry(page, json_array_get(entries, i));
    if (failing > ENTRIES_DETAILED)
        fprintf(page->out, "The HTML and JSON reports have the other %s.\n\n",
                with_commas(page->arena, failing - ENTRIES_DETAILED));
}

static void write_evidence(const Page *page, const json_t *run)
{
    FILE *out = page->out;
    Arena *arena = page->arena;
    uint64_t programs = count_in(run, "programs");
    fprintf(out, "### Run: %s\n\n%s of %.0f nodes and %.0f small steps on average, in %s.\n\n",
            plain(page, text_in(run, "label")), counted(arena, programs, "program"),
            json_number_value(json_object_get(run, "mean_nodes")),
            json_number_value(json_object_get(run, "mean_steps")),
            duration_text(arena, json_number_value(json_object_get(run, "seconds"))));
    fputs("| Property | Passed | Failed | Undecided |\n| --- | ---: | ---: | ---: |\n", out);
    static const char *const columns[][4] = {{"checks", "passed", "failed", "undecided"},
                                             {"outside", "agreed", "failed", "unsupported"}};
    for (size_t group = 0; group < COUNT_OF(columns); group++) {
        json_t *rows = json_object_get(run, columns[group][0]);
        for (void *at = json_object_iter(rows); at; at = json_object_iter_next(rows, at)) {
            fprintf(out, "| %s |", plain(page, json_object_iter_key(at)));
            for (size_t i = 1; i < COUNT_OF(columns[0]); i++)
                fprintf(
                    out, " %s |",
                    with_commas(arena, count_in(json_object_iter_value(at), columns[group][i])));
            fputc('\n', out);
        }
    }
    fputs("\nOutcomes:", out);
    json_t *statuses = json_object_get(run, "statuses");
    const char *separator = " ";
    for (void *at = json_object_iter(statuses); at; at = json_object_iter_next(statuses, at)) {
        uint64_t count = count_in(statuses, json_object_iter_key(at));
        if (count)
            fprintf(out, "%s%.1f%% %s", separator, percent_of(count, programs),
                    plain(page, json_object_iter_key(at)));
        separator = count ? ", " : separator;
    }
    const json_t *unfired = json_object_get(run, "unfired_rules");
    fputs(json_array_size(unfired) ? ".\n\nRules that never fired:" : ".\n\nEvery rule fired", out);
    for (size_t i = 0; i < json_array_size(unfired); i++)
        fprintf(out, "%s %s", i ? "," : "", json_string_value(json_array_get(unfired, i)));
    fputs(".\n\n", out);
}

static void write_hunt(const Page *page, const json_t *hunt)
{
    const json_t *results = json_object_get(hunt, "results");
    if (!json_array_size(results))
        return;
    fputs("### Planted faults\n\n| Variant | Seed | Found | Programs | Time | Nodes |\n| --- | "
          "---: | --- | ---: | ---: | ---: |\n",
          page->out);
    for (size_t i = 0; i < json_array_size(results); i++) {
        const json_t *result = json_array_get(results, i);
        bool found = json_is_true(json_object_get(result, "found"));
        fprintf(page->out, "| %s | %s | %s | %s | %s | %s |\n",
                plain(page, text_in(result, "variant")), plain(page, text_in(result, "seed")),
                found ? "yes" : "**no**", with_commas(page->arena, count_in(result, "programs")),
                duration_text(page->arena, json_number_value(json_object_get(result, "seconds"))),
                found ? with_commas(page->arena, count_in(result, "nodes")) : "");
    }
    fputc('\n', page->out);
}

void write_markdown(FILE *out, Arena *arena, json_t *report)
{
    const Page page = {out, arena};
    const json_t *runs = json_object_get(report, "runs");
    fprintf(out, "# Soundness report\n\n**%s.** %s.\n\n",
            text_in(json_object_get(report, "verdict"), "headline"), counts_text(arena, report));
    for (size_t i = 0; i < json_array_size(runs); i++)
        if (is_latest(json_array_get(runs, i)))
            fprintf(out, "- Run of %s: %s.\n",
                    plain(&page, text_in(json_array_get(runs, i), "label")),
                    plain(&page, result_with_gaps(arena, json_array_get(runs, i))));
    fprintf(out, "- Log: %s%s%s. Written %.10s by diffsem %s.\n\n",
            plain(&page, text_in(report, "log")), *text_in(report, "baseline") ? ", against " : "",
            plain(&page, text_in(report, "baseline")), text_in(report, "generated"),
            plain(&page, text_in(report, "build")));
    write_changes(&page, report);
    write_failures(&page, json_object_get(report, "cases"));
    fprintf(out, "## Evidence\n\n%s", json_array_size(runs) ? "" : "The log has no campaign.\n\n");
    for (size_t i = 0; i < json_array_size(runs); i++)
        if (is_latest(json_array_get(runs, i)))
            write_evidence(&page, json_array_get(runs, i));
    write_hunt(&page, json_object_get(report, "hunt"));
    for (size_t i = 0; i < json_array_size(runs) && i < RUNS_SHOWN; i++) {
        const json_t *run = json_array_get(runs, i);
        fprintf(out, "%sRun of %s, begun %s UTC with diffsem %s:\n\n",
                i ? "" : "## How to repeat\n\n", plain(&page, text_in(run, "label")),
                plain(&page, arena_printf(arena, "%.16s", text_in(run, "started"))),
                plain(&page, text_in(run, "build")));
        write_code(&page, "sh", text_in(run, "command"));
    }
}
