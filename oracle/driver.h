/* Runs a campaign on worker processes, and takes in their reports in the order of the indices. */
#ifndef ORACLE_DRIVER_H
#define ORACLE_DRIVER_H

#include "oracle/progress.h"

/* Called twice a second, on each new finding, and at the end. Returns NULL, or why it failed. */
typedef const char *Checkpoint(void *context, Progress *progress);

/* Goes on from `progress`, which is zeroed for a new campaign. `checkpoint` may be NULL. */
void run_campaign(Arena *arena, const Campaign *campaign, Progress *progress,
                  Checkpoint *checkpoint, void *context);

#endif
