/* Picks the campaign that `fuzz --resume` goes on with. */
#ifndef CLI_RESUME_H
#define CLI_RESUME_H

#include "cli/request.h"
#include "corpus/records.h"

/* Makes the request's settings that campaign's. Returns NULL if the log has none, or with the log's
 * error set, if none fits. */
CampaignRecord *campaign_to_resume(Request *request, Log *log);

#endif
