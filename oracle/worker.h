/* A process that examines every n-th batch of a campaign and reports to its parent.
 * Positions number a shard's indices from 0. */
#ifndef ORACLE_WORKER_H
#define ORACLE_WORKER_H

#include "oracle/campaign.h"
#include "oracle/process.h"

enum { BATCH_POSITIONS = 256, MAX_REPORTED_SIGNATURES = 8 };

/* On the positions from where the last report ended up to `end`, within one batch. A signature that
 * is new to the worker ends its report, so a campaign can stop at the very index of a finding. */
typedef struct {
    uint64_t end;
    Tally tally;
    uint32_t signature_count;
    struct ReportedHits {
        Hit first;
        uint64_t first_index, count;
    } hits[MAX_REPORTED_SIGNATURES];
} Report;

/* Shared memory, which outlasts a crash. */
typedef struct {
    _Atomic uint64_t position;
    _Atomic uint32_t near_miss;
} Whereabouts;

typedef struct {
    const Campaign *campaign;
    uint32_t number; /* it has the batches with this remainder */
    uint64_t next;   /* the first position that it has not reported on */
    Hit crash;       /* if that failed, a predecessor died at `crash_position` */
    uint64_t crash_position;
    Whereabouts *whereabouts;
    Child child;
} Worker;

static inline uint64_t index_at(const Settings *settings, uint64_t position)
{
    return position * settings->shard.count + settings->shard.number;
}

/* One past the shard's last. */
uint64_t end_position(const Settings *settings);

/* The first position from `position` on that is the worker's. */
uint64_t own_position(const Worker *worker, uint64_t position);

void worker_start(Worker *worker);

#endif
