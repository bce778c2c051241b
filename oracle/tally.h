/* What a stretch of a campaign counted. Tallies add up, in any order. */
#ifndef ORACLE_TALLY_H
#define ORACLE_TALLY_H

#include "oracle/outside/question.h"

#define TOTALS(X)                                                                               \
    X(TOTAL_PROGRAMS, "programs")                                                               \
    X(TOTAL_NODES, "nodes")                                                                     \
    X(TOTAL_STEPS, "steps")                                                                     \
    X(TOTAL_NOT_RUN, "not_run") /* rejected, or crashed */                                      \
    X(TOTAL_DISPATCH_SENSITIVE, "dispatch_sensitive")                                           \
    X(TOTAL_WITHOUT_SUBTYPING, "contracts.without_subtyping")                                   \
    X(TOTAL_SURPRISED, "contracts.surprised") /* of those */                                    \
    X(TOTAL_NEAR_MISSES, "near_misses")                                                         \
    X(TOTAL_NEAR_REJECTED, "near_misses.rejected")                                              \
    X(TOTAL_NEAR_WELL_TYPED, "near_misses.well_typed")                                          \
    X(TOTAL_NEAR_RELAXED, "near_misses.relaxed")         /* only the changed checker accepts */ \
    X(TOTAL_NEAR_UNSUPPORTED, "near_misses.unsupported") /* among the rejected */               \
    X(TOTAL_NEAR_JUDGED, "near_misses.judged")           /* javac gave its verdict */           \
    X(TOTAL_NEAR_FAILED, "near_misses.failed")

#define AS_TOTAL_ID(id, name) id,
typedef enum { TOTALS(AS_TOTAL_ID) TOTAL_COUNT } Total;

/* Programs of up to 1, 2, 4, ... nodes. */
enum { SIZE_CLASS_COUNT = 20 };

/* Near misses count only in their own totals, and in the verdicts on soundness. */
enum {
    FIRST_STATUS_COUNTER = TOTAL_COUNT,
    FIRST_SIZE_COUNTER = FIRST_STATUS_COUNTER + STATUS_COUNT,
    FIRST_VERDICT_COUNTER = FIRST_SIZE_COUNTER + SIZE_CLASS_COUNT,
    FIRST_ANSWER_COUNTER = FIRST_VERDICT_COUNTER + OWN_CHECK_COUNT * (VERDICT_COUNT - 1),
    COUNTER_COUNT = FIRST_ANSWER_COUNTER + MAX_OUTSIDERS * ANSWER_FAILS,
};

enum { REASON_BYTES = 320 }; /* more than a question quotes */

/* The earliest program that an outside implementation did not support. */
typedef struct {
    uint64_t index;
    char reason[REASON_BYTES];
    bool happened;
} Refusal;

typedef struct {
    uint64_t counters[COUNTER_COUNT];
    Coverage coverage;
    Refusal first_refusals[MAX_OUTSIDERS];
} Tally;

/* Not for VERDICT_NOT_MADE. */
static inline uint32_t verdict_counter(CheckId check, Verdict verdict)
{
    return FIRST_VERDICT_COUNTER + check * (VERDICT_COUNT - 1) + verdict - 1;
}

/* Not for ANSWER_PENDING. */
static inline uint32_t answer_counter(uint32_t outsider, AnswerKind answer)
{
    return FIRST_ANSWER_COUNTER + outsider * ANSWER_FAILS + answer - 1;
}

void tally_program(Tally *tally, const Trial *trial);
void tally_near_miss(Tally *tally, const Trial *trial);
void tally_crash(Tally *tally, uint32_t nodes);
void tally_refusal(Tally *tally, uint32_t outsider, uint64_t index, const char *reason);
void tally_add(Tally *total, const Tally *part);

/* As the log has it: "programs", "status.normal", "size.256", "check.agreement.passed",
 * "outside.0.agreed". */
const char *counter_name(Arena *arena, uint32_t counter);
const char *verdict_name(Verdict verdict);

const char *answer_name(AnswerKind answer);

uint32_t rules_fired(const Tally *tally, Level level); /* of the level's */
double mean_per_program(const Tally *tally, Total total);
uint64_t runs_cut_off(const Tally *tally);

#endif
