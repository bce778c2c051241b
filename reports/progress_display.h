/* A running campaign on standard error: a live bar on a terminal, else a plain line now and then.
 */
#ifndef REPORTS_PROGRESS_DISPLAY_H
#define REPORTS_PROGRESS_DISPLAY_H

#include "oracle/progress.h"

typedef struct {
    bool live, colour;
    int lines_drawn;
    uint32_t findings_announced;
    const Finding *failure_announced;
    double next_line_due;
} ProgressDisplay;

ProgressDisplay progress_display_new(const Progress *start);

/* Once the campaign has stopped, this takes the bar away. */
void progress_display_update(ProgressDisplay *display, const Settings *settings,
                             const Progress *progress);

#endif
