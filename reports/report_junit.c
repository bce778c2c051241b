/* A report as JUnit XML: a test for each case, each finding, and each property of a run. */
#include "reports/format.h"
#include "reports/report.h"

typedef struct {
    Arena *arena;
    Text tests;
    unsigned count, failures, skipped;
} Suite;

/* XML has no way at all to write most control characters, or U+FFFE and U+FFFF. */
static const char *escaped(Arena *arena, const char *text)
{
    Text safe = {.arena = arena};
    for (const char *at = harmless_text(arena, text, strlen(text), SIZE_MAX); *at; at++) {
        if (strncmp(at, "\xEF\xBF\xBE", 3) == 0 || strncmp(at, "\xEF\xBF\xBF", 3) == 0) {
            text_add(&safe, "?");
            at += 2;
        } else if (strchr("<>&\"", *at)) {
            text_add(&safe, *at == '<'   ? "&lt;"
                            : *at == '>' ? "&gt;"
                            : *at == '&' ? "&amp;"
                                         : "&quot;");
        } else {
            text_add_bytes(&safe, at, 1);
        }
    }
    return text_string(&safe);
}

/* `inside` is XML. */
static void add_test(Suite *suite, const char *group, const char *name, const char *inside)
{
    suite->count++;
    text_printf(&suite->tests,
                "    <testcase classname=\"%s\" name=\"%s\" time=\"0\">%s</testcase>\n",
                escaped(suite->arena, group), escaped(suite->arena, name), inside);
}

static void add_entry(Suite *suite, const json_t *entry, const char *group)
{
    Arena *arena = suite->arena;
    const char *failure = "";
    if (*text_in(entry, "failure")) {
        suite->failures++;
        const char *message = arena_printf(arena, "%s, as %s: %s", text_in(entry, "state"),
                                           text_in(entry, "failure"), text_in(entry, "detail"));
        const char *body = arena_printf(arena, "%s\n%s\n%sTo reproduce:\n%s",
                                        text_in(entry, "source"), outcomes_text(arena, entry),
                                        text_in(entry, "stderr"), text_in(entry, "command"));
        failure =
            arena_printf(arena, "<failure type=\"%s\" message=\"%s\">%s</failure>",
                         text_in(entry, "state"), escaped(arena, message), escaped(arena, body));
    }
    add_test(suite, group, text_in(entry, "name"), failure);
}

static void add_skipped(Suite *suite, const char *group, const char *name, const char *why)
{
    suite->skipped++;
    add_test(suite, group, name, arena_printf(suite->arena, "<skipped message=\"%s\"/>", why));
}

/* One that failed is there already, as its findings. */
static void add_properties(Suite *suite, const json_t *run, const char *key, const char *success)
{
    json_t *all = json_object_get(run, key);
    for (void *at = json_object_iter(all); at; at = json_object_iter_next(all, at)) {
        const json_t *counts = json_object_iter_value(at);
        if (count_in(counts, "failed"))
            continue;
        if (!count_in(counts, success))
            add_skipped(suite, text_in(run, "label"), json_object_iter_key(at),
                        "no program tested it");
        else
            add_test(suite, text_in(run, "label"), json_object_iter_key(at),
                     arena_printf(suite->arena, "<system-out>%s</system-out>",
                                  counted(suite->arena, count_in(counts, success), "program")));
    }
}

void write_junit(FILE *out, Arena *arena, json_t *report)
{
    enum { CASES, FINDINGS, PROPERTIES, SUITE_COUNT };
    static const char *const names[SUITE_COUNT] = {"cases", "findings", "properties"};
    Suite empty = {arena, {.arena = arena}, 0, 0, 0};
    Suite suites[SUITE_COUNT] = {empty, empty, empty};
    const json_t *entries = json_object_get(report, "cases");
    for (size_t i = 0; i < json_array_size(entries); i++) {
        const json_t *entry = json_array_get(entries, i);
        if (strcmp(text_in(entry, "kind"), "case") == 0)
            add_entry(&suites[CASES], entry, text_in(entry, "file"));
        else
            add_entry(&suites[FINDINGS], entry,
                      *text_in(entry, "rules") ? text_in(entry, "rules") : "reference rules");
    }
    const json_t *not_run = json_object_get(report, "not_run");
    for (size_t i = 0; i < json_array_size(not_run); i++)
        add_skipped(&suites[CASES], "baseline", json_string_value(json_array_get(not_run, i)),
                    "only the baseline ran it");
    const json_t *runs = json_object_get(report, "runs");
    for (size_t i = 0; i < json_array_size(runs); i++) {
        if (is_latest(json_array_get(runs, i))) {
            add_properties(&suites[PROPERTIES], json_array_get(runs, i), "checks", "passed");
            add_properties(&suites[PROPERTIES], json_array_get(runs, i), "outside", "agreed");
        }
    }
    fprintf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"diffsem\" tests=\"%u\" "
            "failures=\"%u\" errors=\"0\">\n",
            suites[CASES].count + suites[FINDINGS].count + suites[PROPERTIES].count,
            suites[CASES].failures + suites[FINDINGS].failures);
    for (int i = 0; i < SUITE_COUNT; i++)
        if (suites[i].count)
            fprintf(out,
                    "  <testsuite name=\"%s\" tests=\"%u\" failures=\"%u\" errors=\"0\" "
                    "skipped=\"%u\" time=\"0\" timestamp=\"%.19s\">\n%s  </testsuite>\n",
                    names[i], suites[i].count, suites[i].failures, suites[i].skipped,
                    text_in(report, "generated"), text_string(&suites[i].tests));
    fputs("</testsuites>\n", out);
}
