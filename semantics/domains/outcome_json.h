/* Outcomes in the JSON form of docs/commands.md. */
#ifndef SEMANTICS_DOMAINS_OUTCOME_JSON_H
#define SEMANTICS_DOMAINS_OUTCOME_JSON_H

#include <jansson.h>

#include "semantics/domains/outcome.h"

/* The caller owns the result. */
json_t *outcome_to_json(const Outcome *outcome);

/* Renumbers the heap, with main's `variables` as the first roots, and drops what is unreachable.
 * An outcome with "output" and no "store" is Java's. Returns NULL, or how the JSON is malformed. */
const char *outcome_from_json(Arena *arena, Names *names, const json_t *json,
                              const char *const *variables, uint32_t variable_count,
                              Outcome *outcome);

/* For text that may not be UTF-8, such as a path. NULL gives null. */
json_t *text_to_json(Arena *arena, const char *text);

/* On one line, in the arena. Takes over the caller's reference to `json`. */
const char *json_to_text(Arena *arena, json_t *json);

#endif
