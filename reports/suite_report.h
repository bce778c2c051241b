/* The results of `diffsem suite`, for people and as JSON. */
#ifndef REPORTS_SUITE_REPORT_H
#define REPORTS_SUITE_REPORT_H

#include <jansson.h>
#include <stdio.h>

#include "oracle/suite.h"

typedef struct {
    SuiteVerdict verdict;
    const char *reason;
    uint32_t files;
    const char *example; /* the first of them, with the place if there is one */
} SuiteGroup;

/* Start one as (SuiteReport){.arena = arena}. */
typedef struct {
    Arena *arena;
    uint32_t files, verdicts[SUITE_VERDICT_COUNT];
    uint32_t both_reject, but_for_messages, but_for_hashes; /* of those that are the same */
    VECTOR(SuiteGroup) groups;                              /* of the unsupported and cut off */
} SuiteReport;

typedef struct {
    const char *path, *source;
    SuiteResult result;
} SuiteFile;

/* Keeps nothing that the result points to. */
void suite_count(SuiteReport *report, const SuiteFile *file);

void print_suite_difference(FILE *out, Arena *arena, const SuiteFile *file);
void print_suite_summary(FILE *out, SuiteReport *report);

json_t *suite_file_to_json(Arena *arena, const SuiteFile *file);

/* Takes over `results`, an array of the above. */
json_t *suite_to_json(SuiteReport *report, json_t *results);

#endif
