/* Between JSON and text. */
#ifndef SEMANTICS_SUPPORT_JSON_H
#define SEMANTICS_SUPPORT_JSON_H

#include <jansson.h>

#include "semantics/support/arena.h"

/* For text that may not be UTF-8, such as a path. NULL gives null. */
json_t *text_to_json(Arena *arena, const char *text);

/* On one line, in the arena. Takes over the caller's reference to `json`. */
const char *json_to_text(Arena *arena, json_t *json);

/* The reverse. NULL for NULL, or for what is no JSON object or array. The caller owns the result.
 */
json_t *json_from_text(const char *text);

#endif
