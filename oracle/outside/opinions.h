/* What the outside implementations say about one trial, asked there and then. */
#ifndef ORACLE_OUTSIDE_OPINIONS_H
#define ORACLE_OUTSIDE_OPINIONS_H

#include <jansson.h>

#include "oracle/outside/panel.h"

/* Fills in the trial's `opinions`. If no check has failed yet, the first outsider that does is the
 * failure. With three or more outcomes, the detail then names the odd one out. */
void gather_opinions(Trial *trial);

/* Makes the failure that of the outsider which the signature names, or of the first, if it fails.
 */
void blame_outsider(Trial *trial, const Signature *which);

enum { NO_OUTSIDER = MAX_OUTSIDERS };

/* The panel may be NULL. */
uint32_t outsider_named_by(const Panel *panel, const Signature *signature);

/* By name. The caller owns the result. */
json_t *outside_outcomes_to_json(const Trial *trial);

#endif
