/* A process that examines every n-th batch of a campaign and reports to its parent. */
#ifndef ORACLE_WORKER_H
#define ORACLE_WORKER_H

#include "oracle/process.h"
#include "oracle/report.h"

/* Shared memory, which outlasts a crash. */
typedef struct {
    _Atomic uint64_t position;
    _Atomic uint32_t near_miss;
    _Atomic uint64_t heartbeat; /* changes unless the rules hang */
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

/* The first position from `position` on that is the worker's. */
uint64_t own_position(const Worker *worker, uint64_t position);

void worker_start(Worker *worker);

#endif
