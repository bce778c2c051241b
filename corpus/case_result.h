/* Puts a case through every evaluator and check, and holds the result against what it expects. */
#ifndef CORPUS_CASE_RESULT_H
#define CORPUS_CASE_RESULT_H

#include "corpus/cases.h"
#include "oracle/probe.h"

typedef struct {
    const char *failure; /* a signature, such as "agreement:try" or "expect:store"; or NULL */
    const char *detail;  /* of that; else, if an outside implementation could not judge, why */
    const char *source;  /* as `trial` parsed it */
    const Trial *trial;  /* NULL if the program did not parse, or the rules crashed */
    uint32_t error_line; /* where the program was rejected, or 0 */
} CaseResult;

/* The case's bounds replace the harness's. */
CaseResult run_case(Arena *arena, Names *names, const Harness *harness, const Case *c);

static inline bool case_was_skipped(const CaseResult *result)
{
    return !result->failure && result->detail;
}

#endif
