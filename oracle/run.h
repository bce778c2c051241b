/* One evaluator's run of one program, under run-time typing. */
#ifndef ORACLE_RUN_H
#define ORACLE_RUN_H

#include "semantics/variants/rulebook.h"

typedef enum { EVAL_DYNAMIC, EVAL_STATIC, EVAL_STEP } Evaluator;
enum { EVALUATOR_COUNT = EVAL_STEP + 1 };

typedef enum {
    UNTYPED,
    TYPED_BY_CHANGE,    /* after each step or denotation, what it wrote and pushed */
    TYPED_NOW_AND_THEN, /* also the whole configuration, every so often and at the end */
    TYPED_WHOLE,        /* that after every step, while it is small */
} RunTyping;

typedef struct {
    Arena *arena;
    const Rulebook *rules;
    const CheckedProgram *program;
    Bounds bounds;
    RunTyping typing;
    Coverage *coverage;
} RunSetup;

typedef struct {
    Outcome outcome;     /* stuck, if run-time typing stopped the run */
    Violation violation; /* why it did */
    const State *state;
    const char *rule; /* the evaluator's rule at work when the run ended */
    const Node *node; /* and its construct, or NULL */
    uint64_t steps;   /* small steps; or, under TYPED_WHOLE, denotations that finished */
    uint64_t calls;
    int64_t deepest_attempt; /* small-step only: as in Machine */
    Choices choices;         /* of a Java program under static dispatch */
} Run;

Run run_evaluator(const RunSetup *setup, Evaluator evaluator);

const char *evaluator_name(Evaluator evaluator);

#endif
