/* What a worker tells its parent about a stretch of positions, which number a shard's indices from
 * 0. */
#ifndef ORACLE_REPORT_H
#define ORACLE_REPORT_H

#include "oracle/campaign.h"

enum {
    BATCH_POSITIONS = 256,
    MAX_REPORTED_SIGNATURES = 3 * MAX_OUTSIDERS,
    DETAIL_BYTES = 1000,
    ERRORS_BYTES = 2100,
    OUTCOME_BYTES = 6000
};

typedef struct {
    Hit first;
    uint64_t first_index, count;
    /* Of an outside implementation's failure, in case it does not repeat. */
    char detail[DETAIL_BYTES], errors[ERRORS_BYTES];
    char outcomes[OUTCOME_BYTES]; /* as a finding has them; empty if none fits */
} ReportedHits;

/* From where the last report ended up to `end`, within one batch. A hit that may need minimizing
 * ends its report, so a campaign can stop at the very index of a finding. */
typedef struct {
    uint64_t end;
    Tally tally;
    uint32_t signature_count;
    ReportedHits hits[MAX_REPORTED_SIGNATURES]; /* only those in use are sent */
} Report;

static inline size_t report_bytes(uint32_t signature_count)
{
    return offsetof(Report, hits) + signature_count * sizeof(ReportedHits);
}

static inline uint64_t index_at(const Settings *settings, uint64_t position)
{
    return position * settings->shard.count + settings->shard.number;
}

/* One past the shard's last. */
static inline uint64_t end_position(const Settings *settings)
{
    Shard shard = settings->shard;
    return settings->count > shard.number ? (settings->count - shard.number - 1) / shard.count + 1
                                          : 0;
}

/* How many of a signature's first hits are minimized. Each hang costs many time-outs. */
static inline uint32_t hits_to_minimize(const Settings *settings, CheckId check)
{
    if (!is_outside_check(check))
        return 1;
    return check == CHECK_IMPL_HANG && settings->outside.minimize > 2 ? 2
                                                                      : settings->outside.minimize;
}

#endif
