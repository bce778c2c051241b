/* A report in a few lines, for a terminal. */
#include "reports/format.h"
#include "reports/report.h"

enum { ENTRIES_SHOWN = 12 };

static void write_runs(FILE *out, Arena *arena, const json_t *runs)
{
    TextTable table = {.arena = arena, .alignment = "ll"};
    for (size_t i = 0; i < json_array_size(runs); i++) {
        const json_t *run = json_array_get(runs, i);
        if (!is_latest(run))
            continue;
        table_add(&table, one_line(arena, text_in(run, "label")));
        table_add(&table, result_with_gaps(arena, run));
    }
    table_print(out, 2, &table);
}

static void write_entries(FILE *out, Arena *arena, const json_t *report)
{
    const json_t *entries = json_object_get(report, "cases");
    size_t count =
        json_array_size(entries) - count_in(json_object_get(report, "counts"), "passing");
    TextTable table = {.arena = arena, .alignment = "llll"};
    for (size_t i = 0; i < count && i < ENTRIES_SHOWN; i++) {
        const json_t *entry = json_array_get(entries, i);
        table_add(&table, text_in(entry, "state"));
        table_add(&table, one_line(arena, title_of(arena, entry)));
        table_add(&table, one_line(arena, text_in(entry, "rules")));
        table_add(&table, one_line(arena, text_in(entry, "remark")));
    }
    table_print(out, 2, &table);
    if (count > ENTRIES_SHOWN)
        fprintf(out, "  and %s more\n", with_commas(arena, count - ENTRIES_SHOWN));
}

void write_summary(FILE *out, Arena *arena, json_t *report)
{
    fprintf(out, "%s.\n", text_in(json_object_get(report, "verdict"), "headline"));
    write_runs(out, arena, json_object_get(report, "runs"));
    fprintf(out, "%s.\n", counts_text(arena, report));
    write_entries(out, arena, report);
    size_t not_run = json_array_size(json_object_get(report, "not_run"));
    if (not_run)
        fprintf(out, "Not run: %s of the baseline.\n", counted(arena, not_run, "case"));
}
