/* Trying a finding's stored program again. */
#ifndef CORPUS_RETRIAL_H
#define CORPUS_RETRIAL_H

#include "corpus/records.h"
#include "corpus/verdicts.h"
#include "oracle/probe.h"

typedef enum { STILL_FAILS, FAILS_DIFFERENTLY, PASSES } Fate;

typedef struct {
    GuardedTrial result;
    Fate fate;
    /* Why a pass shows nothing: the implementation at fault gave no opinion, or the finding is
     * flaky. NULL otherwise. */
    const char *doubt;
} Retrial;

Retrial retry_program(Arena *arena, const Harness *harness, const Finding *finding,
                      const Program *program);

/* Of the minimized program, under the finding's bounds. False if that no longer parses. */
bool retry_finding(Arena *arena, Names *names, const Harness *harness, const Finding *finding,
                   Retrial *retrial);

/* `verdict` with the finding's name and the retrial's failure. */
VerdictRecord verdict_on(Arena *arena, VerdictRecord verdict, const Finding *finding,
                         const Retrial *retrial);

/* Not seeing a finding again does not show that it is gone. So this retries those that earlier
 * campaigns made under the same rules and this one did not, and logs the verdicts. */
void retry_unseen_findings(Log *log, Names *names, const Campaign *campaign,
                           const CampaignRecord *record);

#endif
