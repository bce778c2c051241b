#include <inttypes.h>

#include "cli/commands.h"
#include "corpus/records.h"
#include "corpus/settings.h"
#include "reports/format.h"

static void print_table(Arena *arena, const LoggedFindings *all)
{
    static const char *const headings[] = {"id",          "check", "at",   "hits",
                                           "first index", "nodes", "rules"};
    TextTable table = {.arena = arena, .alignment = "rllrrrl"};
    for (size_t i = 0; i < COUNT_OF(headings); i++)
        table_add(&table, headings[i]);
    for (uint32_t i = 0; i < all->count; i++) {
        const Finding *finding = &all->items[i].finding;
        Words variants = all->items[i].settings.variants;
        table_add(&table, arena_printf(arena, "%" PRId64, finding->id));
        table_add(&table, check_info[finding->signature.check].name);
        table_add(&table, finding->signature.site);
        table_add(&table, with_commas(arena, finding->hits));
        table_add(&table, arena_printf(arena, "%" PRIu64, finding->first_index));
        table_add(&table, with_commas(arena, finding->nodes));
        table_add(&table, variants.count ? words_text(arena, variants) : "reference");
    }
    table_print(stdout, 0, &table);
}

static json_t *all_to_json(Arena *arena, const LoggedFindings *all)
{
    json_t *array = json_array();
    for (uint32_t i = 0; i < all->count; i++) {
        json_t *json = finding_to_json(arena, &all->items[i].finding);
        json_object_set_new(json, "settings", settings_to_json(&all->items[i].settings));
        json_array_append_new(array, json);
    }
    return array;
}

static ExitStatus list_findings(Request *request)
{
    Log log;
    log_open(&log, &request->arena, log_path(request), LOG_READ);
    LoggedFindings all = log_findings(&log, 0);
    ExitStatus status = finish_with_log(&log, EXIT_CLEAN);
    if (status != EXIT_CLEAN)
        return status;
    if (has_option(request, "json"))
        print_json(request, all_to_json(&request->arena, &all));
    else if (all.count)
        print_table(&request->arena, &all);
    else
        puts("No findings.");
    return EXIT_CLEAN;
}

const Command findings_command = {
    .name = "findings",
    .operands = "",
    .options = "db json",
    .summary = "List the findings in the log.",
    .details =
        "Hits are summed over campaigns. Listing finds nothing new, so the exit status is 0.",
    .run = list_findings,
};
