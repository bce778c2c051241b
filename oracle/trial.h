/* Puts one program through the evaluators and the checks. docs/fuzzing.md describes each check. */
#ifndef ORACLE_TRIAL_H
#define ORACLE_TRIAL_H

#include "oracle/outside/settings.h"
#include "oracle/run.h"

/* In the order in which they are made. */
#define CHECKS(X)                                                                                  \
    X(CHECK_TYPING, "typing", "a well-typed program passes the type checker")                      \
    X(CHECK_SOUNDNESS, "soundness", "a program that only a changed checker accepts runs safely")   \
    X(CHECK_PROGRESS, "progress", "no evaluator gets stuck")                                       \
    X(CHECK_PRESERVATION, "preservation", "every configuration and denotation is well typed")      \
    X(CHECK_AGREEMENT, "agreement", "dynamic dispatch and small steps give one trace and outcome") \
    X(CHECK_DISPATCH, "dispatch",                                                                  \
      "static dispatch equals dynamic while calls pick the same bodies")                           \
    X(CHECK_INHERITANCE, "inheritance", "specification inheritance yields behavioural subtyping")  \
    X(CHECK_ABSTRACTION, "abstraction",                                                            \
      "with behavioural subtyping, static dispatch allows the dynamic run")                        \
    X(CHECK_VERDICTS, "verdicts",                                                                  \
      "the checkers of contracts give the verdicts that are known to be right")                    \
    X(CHECK_APPROXIMATION, "approximation",                                                        \
      "the j-th environment is bottom just where j calls are too few")                             \
    X(CHECK_DESUGARING, "desugaring",                                                              \
      "desugaring gives a well-typed core program with the same outcome")                          \
    X(CHECK_ROUND_TRIP, "round-trip", "printing and then parsing gives the same program")          \
    X(CHECK_CRASH, "crash", "the rules neither crash nor hang")                                    \
    X(CHECK_IMPL_OUTCOME, "impl-outcome", "an outside implementation gives the same outcome")      \
    X(CHECK_IMPL_REJECTED, "impl-rejected",                                                        \
      "an outside implementation accepts a well-typed program")                                    \
    X(CHECK_IMPL_ACCEPTED, "impl-accepted",                                                        \
      "an outside implementation rejects an ill-typed program")                                    \
    X(CHECK_IMPL_CRASH, "impl-crash", "an outside implementation keeps running")                   \
    X(CHECK_IMPL_HANG, "impl-hang", "an outside implementation replies in time")                   \
    X(CHECK_IMPL_MALFORMED, "impl-malformed", "a reply follows the protocol")                      \
    X(CHECK_IMPL_OVERSIZED, "impl-oversized", "a reply is of a sane size")                         \
    X(CHECK_IMPL_OUT_OF_ORDER, "impl-out-of-order", "replies come in the order of the requests")

typedef enum { CHECKS(AS_RULE_ID) CHECK_COUNT } CheckId;
extern const RuleInfo check_info[CHECK_COUNT];

#define OWN_CHECK_COUNT (CHECK_CRASH + 1)

static inline bool is_outside_check(CheckId check)
{
    return check > CHECK_CRASH;
}

static inline bool is_contract_check(CheckId check)
{
    return check >= CHECK_INHERITANCE && check <= CHECK_VERDICTS;
}

static inline bool level_has_check(Level level, CheckId check)
{
    if (is_contract_check(check))
        return level == LEVEL_CONTRACTS;
    return check != CHECK_DESUGARING || level != LEVEL_JAVA;
}

/* Both are of oracle/outside/. */
typedef struct Panel Panel;
typedef struct Question Question;

/* Of the checks before CHECK_CRASH; the others cannot be turned off. */
typedef uint32_t CheckSet;
enum { ALL_CHECKS = (1 << CHECK_CRASH) - 1 };

static inline bool has_check(CheckSet checks, CheckId check)
{
    return check >= CHECK_CRASH || (checks >> check & 1);
}

typedef enum {
    VERDICT_NOT_MADE,
    VERDICT_PASSED,
    VERDICT_UNDECIDED, /* the check has nothing to say about this program */
    VERDICT_FAILED,
    VERDICT_COUNT,
} Verdict;

enum { SITE_BYTES = 176 };

/* What groups findings: the first check that fails, and the innermost rule or construct at which
 * it does. A function of the program, the rules and the bounds. */
typedef struct {
    CheckId check;
    char site[SITE_BYTES];
} Signature;

typedef struct {
    Signature signature;
    const char *detail;
    const Node *node;    /* the construct at fault, if one is known */
    Evaluator evaluator; /* whose run shows it */
    const char *errors;  /* an outside implementation's standard error, or NULL */
} Failure;

/* What stays the same from one program to the next. */
typedef struct {
    Rulebook rules, reference;
    Bounds bounds;
    CheckSet checks;
    Panel *panel; /* the outside implementations, or NULL */
    bool trusted; /* not to crash or hang, so that a guarded trial needs no probe */
} Harness;

Harness harness_for(const Rulebook *rules, Bounds bounds, CheckSet enabled);

/* A copy with other bounds. */
const Harness *harness_under(Arena *arena, const Harness *harness, Bounds bounds);

typedef enum {
    WELL_TYPED,     /* for the checker in force and the reference */
    ILL_TYPED,      /* for both */
    ONLY_REFERENCE, /* accepts it */
    ONLY_IN_FORCE,
} Acceptance;

typedef enum {
    EFFORT_QUICK,    /* the checks before approximation, with only changes typed and no search */
    EFFORT_SAMPLE,   /* every check, with whole configurations typed now and then */
    EFFORT_THOROUGH, /* every check, with whole configurations typed throughout */
} Effort;

typedef struct {
    bool as_generated; /* so the reference must accept it, and find what it was built to show */
    bool owns_tree;    /* as CheckerSetup has it */
    Effort effort;
    CheckId end;   /* if not 0, this check and the later ones are left out */
    bool consults; /* the harness's panel: all of it, or only the one that this names */
    const Signature *only_outsider_of;
} TrialOptions;

typedef struct {
    Arena *arena;
    const Harness *harness;
    const Program *program;
    TrialOptions options;
    Coverage *coverage;

    Acceptance acceptance;
    const CheckedProgram *checked, *reference_checked; /* NULL where rejected */
    Diagnostic rejection;                              /* by whichever did */
    Run runs[EVALUATOR_COUNT];                         /* if `checked` */
    Outcome core_outcome; /* of the desugared program, if that is the failure; else without names */
    bool dispatch_sensitive; /* a call picked another body statically, and the outcome changed */

    const struct FollowedRun *followed[TABLE_COUNT]; /* once a check has asked */
    bool lacks_subtyping, is_surprised;              /* by construction; and main saw it */

    const Question *opinions[MAX_OUTSIDERS]; /* NULL for one that was not asked */
    Verdict verdicts[OWN_CHECK_COUNT];
    bool failed;
    Failure failure;
} Trial;

/* Stops at the first check that fails. A failure is always that of a thorough trial. The rules
 * that the first three runs and the checks fire are added to `coverage`, which may be NULL. */
Trial *run_trial(Arena *arena, const Harness *harness, const Program *program, TrialOptions options,
                 Coverage *coverage);

/* For running the trial's program again without counting rules twice. */
RunSetup rerun_setup(const Trial *trial, RunTyping typing);

Signature make_signature(CheckId check, const char *site);
bool signatures_equal(const Signature *a, const Signature *b);

/* Whether the failure is that a program is not what the generator meant it to be. */
bool blames_construction(const Signature *signature);

/* "check:site" */
const char *signature_text(Arena *arena, const Signature *signature);

#endif
