/* How far a campaign has got, and what can be read off that. */
#ifndef ORACLE_PROGRESS_H
#define ORACLE_PROGRESS_H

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
    const Finding *in_hand;   /* a failure past `position` that is being minimized, or NULL */
    Stop stop;
    const char *error;
} Progress;

Finding *finding_with(const Progress *progress, const Signature *signature); /* or NULL */
uint32_t unknown_findings(const Settings *settings, const Progress *progress);

/* The name of one that has neither agreed nor failed, or NULL. */
const char *untested_outsider(const Campaign *campaign, const Progress *progress);

/* Its failures that belong to no finding, as they came after the first few of their kind. */
uint64_t hits_not_minimized(const Campaign *campaign, const Progress *progress, uint32_t outsider);

/* Of the hits of that check and implementation, or of that signature, how many were minimized. */
uint64_t minimized_hits(const Progress *progress, const Signature *plain);

/* Whether something failed that the settings do not excuse. Failures that were only counted may be
 * of any fault, so they are known only if their whole kind is. */
bool found_something(const Campaign *campaign, const Progress *progress);

/* The greatest size of which an exhaustive search has tried all programs, or all of its shard's. */
uint32_t size_exhausted(const Campaign *campaign, const Progress *progress);

/* "running", "count", "time", "findings", "interrupt" or "error" */
const char *stop_name(Stop stop);

#endif
