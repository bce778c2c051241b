/* Outcomes in the JSON form of docs/commands.md. */
#ifndef SEMANTICS_DOMAINS_OUTCOME_JSON_H
#define SEMANTICS_DOMAINS_OUTCOME_JSON_H

#include <jansson.h>

#include "semantics/domains/outcome.h"

/* The caller owns the result. */
json_t *outcome_to_json(const Outcome *outcome);

/* On one line, in the arena. Takes over the caller's reference to `json`. */
const char *json_to_text(Arena *arena, json_t *json);

#endif
