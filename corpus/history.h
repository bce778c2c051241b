/* What a log says about each case and finding over time. */
#ifndef CORPUS_HISTORY_H
#define CORPUS_HISTORY_H

#include "corpus/records.h"
#include "corpus/verdicts.h"

/* The most pressing first. */
typedef enum {
    STATE_REGRESSED,
    STATE_NEW,
    STATE_CHANGED,
    STATE_OPEN,
    STATE_FIXED,
    STATE_PASSING,
} Standing;
enum { STANDING_COUNT = STATE_PASSING + 1 };

/* A case or a finding. */
typedef struct {
    const VerdictRecord *verdicts; /* at least one, oldest first */
    uint32_t verdict_count;
    const LoggedFinding *logged; /* NULL for a case */
} Subject;

typedef struct {
    const char *path;
    CampaignRecords campaigns;
    HuntRecords hunts;
    VECTOR(Subject) subjects; /* cases and then findings, each by name */
} History;

/* All as of one moment. */
History log_read_history(Log *log);

/* By the verdict's kind and name, and for a finding its variants. NULL if there is none. */
const Subject *subject_of(const History *history, const VerdictRecord *verdict);

static inline const VerdictRecord *latest_verdict(const Subject *subject)
{
    return &subject->verdicts[subject->verdict_count - 1];
}

/* What the latest verdict is to be compared with, or NULL. A replay that only confirms the verdict
 * before it is passed over: looking at a new finding does not make it old. */
const VerdictRecord *previous_verdict(const Subject *subject);

/* Whether `now` is a pass that did not try what `before` failed: that check was off, or that
 * outside implementation was not asked. Between two logs, any outside implementation stands in for
 * another. */
bool passes_without_trying(const VerdictRecord *before, const VerdictRecord *now, bool across_logs);

bool verdicts_agree(const VerdictRecord *a, const VerdictRecord *b);

/* `before` may be NULL. */
Standing standing_after(const VerdictRecord *before, const VerdictRecord *now);
const char *standing_name(Standing standing);

#endif
