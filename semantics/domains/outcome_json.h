/* Outcomes in the JSON form of docs/commands.md. */
#ifndef SEMANTICS_DOMAINS_OUTCOME_JSON_H
#define SEMANTICS_DOMAINS_OUTCOME_JSON_H

#include "semantics/domains/outcome.h"
#include "semantics/support/json.h"

/* The caller owns the result. */
json_t *outcome_to_json(const Outcome *outcome);

/* Renumbers the heap, with main's `variables` as the first roots, and drops what is unreachable.
 * An outcome with "output" and no "store" is Java's. Returns NULL, or how the JSON is malformed. */
const char *outcome_from_json(Arena *arena, Names *names, const json_t *json,
                              const char *const *variables, uint32_t variable_count,
                              Outcome *outcome);

#endif
