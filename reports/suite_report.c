#include "reports/suite_report.h"

#include "reports/explanation.h"
#include "reports/format.h"
#include "reports/outcome_text.h"
#include "semantics/domains/outcome_json.h"

#define NORMALIZATION \
    "Only the wording of the JDK's own exception messages and identity hashes are normalized."

static const struct {
    const char *word, *key;
} verdict_names[SUITE_VERDICT_COUNT] = {{"same", "same"},
                                        {"different", "different"},
                                        {"unsupported", "unsupported"},
                                        {"cut off", "cut_off"}};

static const char *place_text(Arena *arena, const SuiteFile *file)
{
    if (!file->result.rejection.rule)
        return file->path;
    Position position = position_of(file->source, file->result.rejection.at);
    return arena_printf(arena, "%s:%u:%u", file->path, position.line, position.column);
}

static void count_in_group(SuiteReport *report, const SuiteFile *file)
{
    const SuiteResult *result = &file->result;
    for (uint32_t i = 0; i < report->groups.count; i++) {
        SuiteGroup *group = &report->groups.items[i];
        if (group->verdict == result->verdict && strcmp(group->reason, result->reason) == 0) {
            group->files++;
            return;
        }
    }
    SuiteGroup group = {result->verdict, arena_printf(report->arena, "%s", result->reason), 1,
                        place_text(report->arena, file)};
    PUSH(report->arena, report->groups, group);
}

void suite_count(SuiteReport *report, const SuiteFile *file)
{
    const SuiteResult *result = &file->result;
    report->files++;
    report->verdicts[result->verdict]++;
    report->both_reject += result->verdict == SUITE_SAME && result->rejection.rule;
    report->but_for_messages += result->likeness.but_for_messages;
    report->but_for_hashes += result->likeness.but_for_hashes;
    if (result->verdict == SUITE_UNSUPPORTED || result->verdict == SUITE_CUT_OFF)
        count_in_group(report, file);
}

void print_suite_difference(FILE *out, Arena *arena, const SuiteFile *file)
{
    const SuiteResult *result = &file->result;
    fprintf(out, "%s: different: %s\n", one_line(arena, file->path), result->reason);
    if (result->failed) {
        print_failure(out, result->failed, file->source);
    } else if (result->rejection.rule) {
        Text text = {.arena = arena};
        diagnostic_render(&text, file->path, file->source, &result->rejection);
        print_indented(out, 2, text_string(&text));
    } else if (result->theirs) {
        OutcomeColumn columns[] = {{"diffsem", result->ours}, {"JDK", result->theirs}};
        print_outcomes(out, arena, 2, columns, COUNT_OF(columns));
    }
    fputc('\n', out);
}

static int by_size(const void *a, const void *b)
{
    const SuiteGroup *left = a;
    const SuiteGroup *right = b;
    return left->files == right->files ? strcmp(left->reason, right->reason)
                                       : (left->files < right->files ? 1 : -1);
}

static void sort_groups(SuiteReport *report)
{
    if (report->groups.count)
        qsort(report->groups.items, report->groups.count, sizeof(SuiteGroup), by_size);
}

static void add_count(TextTable *table, const char *label, uint32_t count, const char *example)
{
    table_add(table, label);
    table_add(table, with_commas(table->arena, count));
    table_add(table, example
                         ? one_line(table->arena, arena_printf(table->arena, "such as %s", example))
                         : "");
}

void print_suite_summary(FILE *out, SuiteReport *report)
{
    Arena *arena = report->arena;
    TextTable table = {.arena = arena, .alignment = "lrl"};
    sort_groups(report);
    for (SuiteVerdict verdict = SUITE_SAME; verdict < SUITE_VERDICT_COUNT; verdict++) {
        add_count(&table, verdict_names[verdict].word, report->verdicts[verdict], NULL);
        if (verdict == SUITE_SAME && report->both_reject) {
            add_count(&table, "  run by both", report->verdicts[verdict] - report->both_reject,
                      NULL);
            add_count(&table, "  rejected by both", report->both_reject, NULL);
        }
        for (uint32_t i = 0; i < report->groups.count; i++) {
            const SuiteGroup *group = &report->groups.items[i];
            if (group->verdict == verdict)
                add_count(&table, arena_printf(arena, "  %s", one_line(arena, group->reason)),
                          group->files, group->example);
        }
    }
    fprintf(out, "%s against the installed JDK:\n", counted(arena, report->files, "file"));
    table_print(out, 2, &table);
    fprintf(out, NORMALIZATION "\n%s needed the first, and %s the second.\n",
            counted(arena, report->but_for_messages, "file"),
            with_commas(arena, report->but_for_hashes));
}

static json_t *rejection_to_json(Arena *arena, const SuiteFile *file)
{
    const Diagnostic *error = &file->result.rejection;
    Position position = position_of(file->source, error->at);
    return json_pack("{si si ss so}", "line", (int)position.line, "column", (int)position.column,
                     "rule", error->rule->name, "message", text_to_json(arena, error->message));
}

json_t *suite_file_to_json(Arena *arena, const SuiteFile *file)
{
    const SuiteResult *result = &file->result;
    json_t *normalized = json_array();
    if (result->likeness.but_for_messages)
        json_array_append_new(normalized, json_string("messages"));
    if (result->likeness.but_for_hashes)
        json_array_append_new(normalized, json_string("hashes"));
    bool differs = result->verdict == SUITE_DIFFERENT;
    return json_pack("{so ss so so so* so* so*}", "file", text_to_json(arena, file->path),
                     "verdict", verdict_names[result->verdict].key, "reason",
                     text_to_json(arena, result->reason), "normalized", normalized, "error",
                     result->rejection.rule ? rejection_to_json(arena, file) : NULL, "diffsem",
                     differs && result->ours ? outcome_to_json(result->ours) : NULL, "jdk",
                     differs && result->theirs ? outcome_to_json(result->theirs) : NULL);
}

static json_t *groups_to_json(const SuiteReport *report, SuiteVerdict verdict)
{
    json_t *counts = json_object();
    for (uint32_t i = 0; i < report->groups.count; i++) {
        const SuiteGroup *group = &report->groups.items[i];
        if (group->verdict == verdict)
            json_object_set_new(counts, group->reason, json_integer(group->files));
    }
    return counts;
}

json_t *suite_to_json(SuiteReport *report, json_t *results)
{
    sort_groups(report);
    json_t *json = json_pack("{sI}", "files", (json_int_t)report->files);
    for (SuiteVerdict verdict = SUITE_SAME; verdict < SUITE_VERDICT_COUNT; verdict++)
        json_object_set_new(json, verdict_names[verdict].key,
                            json_integer(report->verdicts[verdict]));
    json_object_update_new(json, json_pack("{sI so so s{sI sI ss} so}", "rejected_by_both",
                                           (json_int_t)report->both_reject, "constructs",
                                           groups_to_json(report, SUITE_UNSUPPORTED), "cut_offs",
                                           groups_to_json(report, SUITE_CUT_OFF), "normalized",
                                           "messages", (json_int_t)report->but_for_messages,
                                           "hashes", (json_int_t)report->but_for_hashes, "note",
                                           NORMALIZATION, "results", results));
    return json;
}
