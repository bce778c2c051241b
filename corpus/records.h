/* Campaigns and findings, to and from the log. Errors are left in the log's `error`. */
#ifndef CORPUS_RECORDS_H
#define CORPUS_RECORDS_H

#include "corpus/log.h"
#include "oracle/progress.h"

/* One run, or one shard of it. */
typedef struct {
    int64_t id; /* 0 until it is in the log */
    const char *started, *build;
    int64_t generator;
    Settings settings;
    Progress progress;
} CampaignRecord;

typedef VECTOR(CampaignRecord *) CampaignRecords;

/* Position, counters, coverage, findings and hits in one transaction. Gives the campaign and its
 * new findings their ids. */
void log_save_campaign(Log *log, CampaignRecord *campaign);

/* Its findings keep their ids. */
void log_remove_campaign(Log *log, const CampaignRecord *campaign);

/* The id that the finding has or now gets. */
int64_t log_finding_id(Log *log, const Settings *settings, const Signature *signature);

/* Oldest first, as of one moment. */
CampaignRecords log_campaigns(Log *log);

typedef struct {
    Finding finding;   /* with the hits of all campaigns */
    Settings settings; /* of the campaign that its program is from */
} LoggedFinding;

typedef VECTOR(LoggedFinding) LoggedFindings;

/* In order of their ids: all of them, or with an `id` other than 0, that one if it is there. */
LoggedFindings log_findings(Log *log, int64_t id);

#endif
