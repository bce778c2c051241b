/* One way of failing, with the first program that showed it and the smallest that was found. */
#ifndef ORACLE_FINDING_H
#define ORACLE_FINDING_H

#include <jansson.h>

#include "oracle/minimize.h"

typedef struct {
    int64_t id; /* in the log; 0 until it is there */
    Signature signature;
    uint32_t near_miss; /* which of those at that index, from 1; or 0 */
    uint64_t hits, first_index;
    double seconds; /* into the campaign */

    Bounds bounds;
    const char *source, *original; /* the minimized program, and the one that was generated */
    uint32_t nodes, original_nodes;
    const char *minimality; /* as from minimality_name */
    uint32_t candidates;
    double shrink_seconds;
    const char *detail;                    /* this and the outcomes are of `source` */
    const char *outcomes[EVALUATOR_COUNT]; /* JSON; NULL where nothing ran */
    const char *outside_outcomes;          /* a JSON object by name, or NULL */
    const char *errors;                    /* an outside implementation's standard error, or NULL */
} Finding;

/* Fills in the second half, for a program that fails with the finding's signature. The work is done
 * in a child process, and if that dies the program stays as it is. An outside
 * implementation's failure gets its full signature here; if it does not repeat, it is flaky, and
 * keeps the detail and errors that it came with. False if interrupted. */
bool describe_finding(Arena *arena, const Harness *harness, const Program *program, uint32_t budget,
                      Finding *finding);

/* The caller owns the result. */
json_t *finding_to_json(Arena *arena, const Finding *finding);

#endif
