/* A campaign's summary for programs to read. docs/commands.md lists the keys. */
#ifndef REPORTS_SUMMARY_JSON_H
#define REPORTS_SUMMARY_JSON_H

#include "oracle/progress.h"

/* The caller owns the result. */
json_t *summary_to_json(Arena *arena, const Campaign *campaign, const Progress *progress);

#endif
