/* One request to an outside implementation, and what its reply amounts to. */
#ifndef ORACLE_OUTSIDE_QUESTION_H
#define ORACLE_OUTSIDE_QUESTION_H

#include "oracle/trial.h"

typedef enum { ANSWER_PENDING, ANSWER_AGREES, ANSWER_UNSUPPORTED, ANSWER_FAILS } AnswerKind;

/* It holds all that judging needs, so it may outlive its trial. */
struct Question {
    Arena *arena;
    uint32_t outsider;
    const char *request; /* the line after its id */
    size_t request_length;
    const char *expected;         /* the outcome's JSON; NULL if the program should be rejected */
    const Outcome *java_outcome;  /* the same, if it has a Java program's output; or NULL */
    const char *const *variables; /* main's */
    uint32_t variable_count;
    bool in_java; /* to the JVM host, which has some replies of its own */
    bool is_open; /* to it too: any outcome or rejection agrees, and is kept as it came */

    Question *next; /* in its outsider's queue */
    uint64_t id;
    uint64_t turn; /* among the requests of the process that answered it, from 1 */

    AnswerKind answer;
    CheckId failure;     /* for ANSWER_FAILS */
    const char *detail;  /* for that, ANSWER_UNSUPPORTED and a rejection */
    const char *outcome; /* its own, as canonical JSON, if it gave one */
    const char *errors;  /* the end of its standard error, for ANSWER_FAILS */
    bool ends_process;   /* the JVM host said that this reply is its last */
};

/* About the trial's program, which has run or is ill typed for every checker. One that cannot be
 * put has its answer already. */
Question *question_about(Arena *arena, const Trial *trial, uint32_t outsider, bool in_java);

void judge_reply(Question *question, const char *line, size_t length);
void fail_question(Question *question, CheckId failure, const char *format, ...) PRINTF_LIKE(3);

#endif
