/* What Java programs printed, as rows of a table of outcomes. */
#ifndef REPORTS_OUTPUT_TEXT_H
#define REPORTS_OUTPUT_TEXT_H

#include "reports/format.h"
#include "semantics/domains/outcome.h"

/* The lines that are still to be shown. */
typedef struct {
    const char *next, *end;
} OutputLines;

/* None, if the run was cut off. */
OutputLines lines_of_output(const Outcome *outcome);

/* All of them as they were printed, but for control characters. */
void add_plain_lines(TextTable *table, OutputLines lines);

/* Side by side and quoted, so that any difference can be seen. Returns how many it left out. */
size_t add_compared_lines(TextTable *table, OutputLines *outputs, uint32_t count);

#endif
