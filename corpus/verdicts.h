/* Verdicts on cases and findings, and the results of hunts, to and from the log. Errors are left in
 * the log's `error`. */
#ifndef CORPUS_VERDICTS_H
#define CORPUS_VERDICTS_H

#include "corpus/log.h"

typedef struct {
    bool of_case;
    const char *name;     /* the case's, or the finding's signature */
    const char *variants; /* the rules that it ran under; with a finding's name, its identity */
    const char *at, *build;
    const char *command; /* "fuzz", "replay" or "regress"; a report's own are not stored */
    const char *failure; /* the signature; NULL for a pass */

    /* Of a case; corpus/schema.sql describes them. */
    const char *file, *operand, *left_out, *agreed, *exhibit;
} VerdictRecord;

typedef VECTOR(VerdictRecord) VerdictRecords;

typedef struct {
    const char *at, *build;
    const char *settings, *results; /* JSON */
} HuntRecord;

typedef VECTOR(HuntRecord) HuntRecords;

/* UTC in ISO 8601, to the microsecond, so that as text it orders a log's history. */
const char *timestamp_now(Arena *arena);

/* In one transaction. What the log has already stays as it is. */
void log_save_verdicts(Log *log, VerdictRecords verdicts, HuntRecords hunts);

/* Of its latest verdict; NULL if it has none. */
const char *log_file_of_case(Log *log, const char *name);

/* Oldest first. */
VerdictRecords log_verdicts(Log *log);
HuntRecords log_hunts(Log *log);

/* The verdicts and the sightings of findings, those of one case or finding together, oldest first.
 * A case that a later run of its file or folder no longer had is left out. */
VerdictRecords log_history(Log *log);

#endif
