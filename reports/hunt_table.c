#include "reports/hunt_table.h"

#include <inttypes.h>

#include "reports/format.h"

typedef enum { PROGRAMS, SECONDS, NODES, SHRINK_SECONDS } Measure;

typedef struct {
    double median, worst;
} Spread;

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* An escape counts with the effort that it cost, and has no size. */
static Spread spread_of(Arena *arena, const HuntResult *results, uint32_t count, Measure measure)
{
    double *values = NEW_ARRAY(arena, double, count);
    uint32_t n = 0;
    for (const HuntResult *r = results; r < results + count; r++) {
        if (measure <= SECONDS)
            values[n++] = measure == PROGRAMS ? (double)r->programs : r->seconds;
        else if (r->finding)
            values[n++] = measure == NODES ? r->finding->nodes : r->finding->shrink_seconds;
    }
    if (n == 0)
        return (Spread){0, 0};
    qsort(values, n, sizeof *values, ascending);
    return (Spread){(values[(n - 1) / 2] + values[n / 2]) / 2, values[n - 1]};
}

static uint32_t found_among(const HuntResult *results, uint32_t count)
{
    uint32_t found = 0;
    for (uint32_t i = 0; i < count; i++)
        found += results[i].finding != NULL;
    return found;
}

static const char *measure_text(Arena *arena, Measure measure, double value)
{
    return measure == PROGRAMS || measure == NODES ? with_commas(arena, (uint64_t)value)
                                                   : duration_text(arena, value);
}

static void add_row(TextTable *table, const char *label, const HuntResult *results, uint32_t count,
                    bool worst, const char *remark)
{
    uint32_t found = found_among(results, count);
    table_add(table, label);
    table_add(table, worst       ? ""
                     : count > 1 ? arena_printf(table->arena, "%u/%u", found, count)
                     : found     ? "yes"
                                 : "NO");
    for (Measure measure = PROGRAMS; measure <= SHRINK_SECONDS; measure++) {
        Spread spread = spread_of(table->arena, results, count, measure);
        table_add(table,
                  found || measure <= SECONDS
                      ? measure_text(table->arena, measure, worst ? spread.worst : spread.median)
                      : "-");
    }
    table_add(table, remark);
}

void print_hunt(FILE *out, Arena *arena, const Hunt *hunt)
{
    static const char *const headings[] = {"variant", "found",     "programs",       "time",
                                           "nodes",   "shrinking", "first signature"};
    TextTable table = {.arena = arena, .alignment = "lrrrrrl"};
    for (size_t i = 0; i < COUNT_OF(headings); i++)
        table_add(&table, headings[i]);
    for (uint32_t i = 0; i < hunt->variant_count; i++) {
        const HuntResult *first = &hunt->results[(size_t)i * hunt->seed_count];
        add_row(&table, first->variant, first, hunt->seed_count, false,
                first->finding ? signature_text(arena, &first->finding->signature) : "");
    }
    for (size_t i = 0; i < COUNT_OF(headings); i++)
        table_add(&table, "");
    add_row(&table, "median", hunt->results, hunt->variant_count * hunt->seed_count, false, "");
    add_row(&table, "worst", hunt->results, hunt->variant_count * hunt->seed_count, true, "");
    table_print(out, 0, &table);
}

json_t *hunt_to_json(Arena *arena, const Hunt *hunt)
{
    json_t *array = json_array();
    for (uint32_t i = 0; i < hunt->variant_count * hunt->seed_count; i++) {
        const HuntResult *r = &hunt->results[i];
        const Finding *f = r->finding;
        json_t *json = json_pack("{ss so sb sI sf sn}", "variant", r->variant, "seed",
                                 json_sprintf("%" PRIu64, r->seed), "found", f != NULL, "programs",
                                 (json_int_t)r->programs, "seconds", r->seconds, "nodes");
        if (f)
            json_object_update_new(
                json, json_pack("{si sf ss ss ss}", "nodes", (int)f->nodes, "shrink_seconds",
                                f->shrink_seconds, "minimality", f->minimality, "signature",
                                signature_text(arena, &f->signature), "source", f->source));
        json_array_append_new(array, json);
    }
    return array;
}
