/* Campaigns and findings, to and from the log. Errors are left in the log's `error`. */
#ifndef CORPUS_RECORDS_H
#define CORPUS_RECORDS_H

#include "corpus/log.h"
#include "oracle/driver.h"

/* Returns the new campaign's id. */
int64_t log_add_campaign(Log *log, const Settings *settings, const char *build);

/* Position, counters, coverage, findings and hits in one transaction. Gives new findings their ids.
 */
void log_save_progress(Log *log, int64_t campaign, const Settings *settings, Progress *progress);

typedef struct {
    Finding finding; /* with the hits of all campaigns */
    int64_t campaign;
    Settings settings; /* that campaign's */
} LoggedFinding;

typedef VECTOR(LoggedFinding) LoggedFindings;

/* In order of their ids: all of them, or with an `id` other than 0, that one if it is there. */
LoggedFindings log_findings(Log *log, int64_t id);

#endif
