/* Joins the campaigns of other logs into one. */
#ifndef CORPUS_MERGE_H
#define CORPUS_MERGE_H

#include "corpus/records.h"

/* A run of which the log has only some shards, or shards that stopped at different places. */
typedef struct {
    const CampaignRecord *example;
    VECTOR(uint32_t) missing, unfinished; /* shard numbers */
} PartialRun;

typedef struct {
    uint32_t added, known; /* of the incoming campaigns */
    uint32_t joined;       /* runs whose shards became one campaign */
    VECTOR(PartialRun) partial;
} MergeResult;

/* In one transaction. Of two copies of a campaign or shard, the one that got further stays. When
 * all shards of a run have reached its count, they become the campaign that one unsplit run would
 * be. */
MergeResult merge_campaigns(Log *log, CampaignRecords incoming);

/* One campaign with all that they counted and found. */
CampaignRecord *join_shards(Arena *arena, const CampaignRecord *const *shards, uint32_t count);

#endif
