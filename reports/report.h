/* A soundness report. It is made once, as JSON, and each format is written from that, so that they
 * cannot disagree. docs/reports.md lists the keys. */
#ifndef REPORTS_REPORT_H
#define REPORTS_REPORT_H

#include <stdio.h>

#include "reports/review.h"

/* The caller owns the result. */
json_t *make_report(const Review *review);

typedef void ReportFormat(FILE *out, Arena *arena, json_t *report);
ReportFormat write_summary, write_markdown, write_junit, write_html, write_json;

/* For the formats. What is absent is "" or 0. */
const char *text_in(const json_t *object, const char *key);
uint64_t count_in(const json_t *object, const char *key);

/* "finding 3, agreement:try", or a case's name. */
const char *title_of(Arena *arena, const json_t *entry);

/* "0 regressed, 2 new, ..." */
const char *counts_text(Arena *arena, const json_t *report);

const char *result_with_gaps(Arena *arena, const json_t *run);

/* Side by side; "" if nothing ran. */
const char *outcomes_text(Arena *arena, const json_t *entry);

/* Whether the run is the newest that tested what it did. */
static inline bool is_latest(const json_t *run)
{
    return json_is_true(json_object_get(run, "latest"));
}

#endif
