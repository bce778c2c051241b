/* What a campaign did and did not test, and what it found. */
#ifndef REPORTS_SUMMARY_H
#define REPORTS_SUMMARY_H

#include <stdio.h>

#include "oracle/progress.h"

void print_summary(FILE *out, Arena *arena, const Campaign *campaign, const Progress *progress);

/* As in "3 hits, first at index 12 (near miss 2)". */
const char *finding_hits_text(Arena *arena, const Finding *finding);

/* As in "7 nodes (from 245; a local minimum after 310 candidates)". */
const char *finding_size_text(Arena *arena, const Finding *finding);

#endif
