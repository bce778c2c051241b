/* Runs a campaign on worker processes, and takes in their reports in the order of the indices. */
#ifndef ORACLE_DRIVER_H
#define ORACLE_DRIVER_H

#include "oracle/campaign.h"
#include "oracle/finding.h"

typedef enum {
    STOP_NOT_YET,
    STOP_COUNT,
    STOP_TIME,
    STOP_FINDINGS,
    STOP_INTERRUPT,
    STOP_ERROR, /* `error` says why */
} Stop;

/* Everything about the indices before `position`, and nothing about later ones. */
typedef struct {
    uint64_t position; /* how many of the shard's indices are done */
    double seconds;
    Tally tally;
    VECTOR(Finding) findings; /* in order of their first indices */
    Stop stop;
    const char *error;
} Progress;

Finding *finding_with(const Progress *progress, const Signature *signature); /* or NULL */
uint32_t unknown_findings(const Settings *settings, const Progress *progress);

/* The name of one that has neither agreed nor failed, or NULL. */
const char *untested_outsider(const Campaign *campaign, const Progress *progress);

/* Called twice a second, on each new finding, and at the end. Returns NULL, or why it failed. */
typedef const char *Checkpoint(void *context, Progress *progress);

/* Goes on from `progress`, which is zeroed for a new campaign. `checkpoint` may be NULL. */
void run_campaign(Arena *arena, const Campaign *campaign, Progress *progress,
                  Checkpoint *checkpoint, void *context);

/* "running", "count", "time", "findings", "interrupt" or "error" */
const char *stop_name(Stop stop);

#endif
