/* The results of `laws`, for people and as JSON. */
#ifndef REPORTS_LAWS_H
#define REPORTS_LAWS_H

#include <jansson.h>
#include <stdio.h>

#include "oracle/laws/laws.h"
#include "semantics/support/arena.h"

/* `results` is parallel to law_rows. */
void print_laws(FILE *out, Arena *arena, const LawResult *results);
json_t *laws_to_json(Arena *arena, const LawResult *results);

#endif
