/* How hard a log's campaigns looked, as JSON. The caller owns each result. */
#ifndef REPORTS_EVIDENCE_H
#define REPORTS_EVIDENCE_H

#include <jansson.h>

#include "corpus/history.h"

/* The `runs` of docs/reports.md, newest first. A run is a campaign, or all the shards of one. */
json_t *runs_to_json(Arena *arena, Names *names, const History *history);

/* The latest, or null. */
json_t *hunt_evidence(const History *history);

/* The names and descriptions of this build's rules, and of its checks. */
json_t *rules_to_json(void);
json_t *properties_to_json(void);

#endif
