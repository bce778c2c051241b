/* The outside implementations of a campaign. Each process that uses a panel starts its own copies.
 */
#ifndef ORACLE_OUTSIDE_PANEL_H
#define ORACLE_OUTSIDE_PANEL_H

#include "oracle/outside/question.h"
#include "oracle/outside/settings.h"

/* NULL if the settings name none. Starts nothing yet. */
Panel *panel_new(Arena *arena, const OutsideSettings *settings);

/* These three accept NULL. */
uint32_t panel_size(const Panel *panel);
void panel_stop(Panel *panel);
void panel_close(Panel *panel); /* stops them after giving them time to exit */

/* Short and distinct: "interpreter.py", "jvm". */
const char *outsider_name(const Panel *panel, uint32_t outsider);
bool outsider_is_jvm(const Panel *panel, uint32_t outsider);

/* Tries each on the empty program. Returns NULL, or why one cannot start. */
const char *panel_preflight(Arena *arena, Panel *panel);

/* While minimizing a hang, every candidate that is kept costs a time-out; this shortens them. */
void panel_hurry(Panel *panel, bool hurried);

/* NULL if the settings keep this trial's program from that outsider. The question lives in `arena`,
 * which must last until it has its answer. */
Question *panel_ask(Panel *panel, Arena *arena, const Trial *trial, uint32_t outsider);

/* Sends and receives what it can, waiting at most `seconds` for the chance. */
void panel_serve(Panel *panel, double seconds);

#endif
