/* Why a program was refused, and where. */
#ifndef SEMANTICS_SUPPORT_DIAGNOSTIC_H
#define SEMANTICS_SUPPORT_DIAGNOSTIC_H

#include <stdbool.h>

#include "semantics/support/rule_info.h"
#include "semantics/support/text.h"

/* A byte offset into the decoded source. Programs that were not parsed have 0 throughout. */
typedef uint32_t Place;

typedef struct {
    Place at;
    const RuleInfo *rule;
    const char *message;
} Diagnostic;

/* The rule of every diagnostic about a limit of limits.h. */
extern const RuleInfo limit_rule;

/* The rule of every refusal of valid Java outside the subset. Its messages say "unsupported". */
extern const RuleInfo unsupported_rule;

typedef struct {
    uint32_t line, column; /* from 1; columns count characters */
} Position;

Position position_of(const char *source, Place at);

/* Adds "PATH:LINE:COLUMN: error: ...", the line with a caret, and the rule. */
void diagnostic_render(Text *out, const char *path, const char *source, const Diagnostic *error);

#endif
