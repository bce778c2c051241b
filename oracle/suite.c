#include "oracle/suite.h"

#include "semantics/syntax/parser.h"

enum { MAX_QUOTED_BYTES = 1000 };

static SuiteResult judged(SuiteResult result, SuiteVerdict verdict, const char *reason)
{
    result.verdict = verdict;
    result.reason = reason;
    return result;
}

static const char *quoting_jdk(Arena *arena, const char *lead, const JdkRun *run)
{
    return arena_printf(arena, "%s: %s", lead,
                        harmless_text(arena, run->why, strlen(run->why), MAX_QUOTED_BYTES));
}

/* Of "unsupported: <construct>[: detail]". */
static const char *construct_in(Arena *arena, const char *message)
{
    const char *colon = strchr(message, ':');
    const char *construct = colon ? colon + 1 + (colon[1] == ' ') : message;
    return arena_printf(arena, "%.*s", (int)strcspn(construct, ":"), construct);
}

static SuiteResult compare_rejection(Arena *arena, Jdk *jdk, const char *source, Diagnostic error)
{
    SuiteResult result = {.rejection = error};
    if (error.rule == &unsupported_rule)
        return judged(result, SUITE_UNSUPPORTED, construct_in(arena, error.message));
    if (error.rule == &limit_rule)
        return judged(result, SUITE_CUT_OFF, "diffsem's limits");
    return jdk_run(jdk, arena, source, NULL).verdict == JDK_REJECTED
               ? judged(result, SUITE_SAME, NULL)
               : judged(result, SUITE_DIFFERENT, "diffsem rejects it, and javac accepts it");
}

static const Outcome *outcome_of_jdk(Arena *arena, const Names *names, const JdkRun *run)
{
    Outcome *outcome = NEW(arena, Outcome);
    *outcome = (Outcome){.names = names,
                         .status = run->exception_class ? STATUS_EXCEPTION : STATUS_NORMAL,
                         .output = run->output,
                         .output_bytes = run->output_bytes,
                         .exception_class = run->exception_class};
    return outcome;
}

static bool ends_with(const Outcome *outcome, const char *class)
{
    return outcome->exception_class && class ? strcmp(outcome->exception_class, class) == 0
                                             : outcome->exception_class == class;
}

static SuiteResult compare_run(Arena *arena, Jdk *jdk, const char *source, const Outcome *ours)
{
    SuiteResult result = {.ours = ours};
    JdkRun run = jdk_run(jdk, arena, source, NULL);
    if (run.verdict == JDK_REJECTED)
        return judged(result, SUITE_DIFFERENT,
                      quoting_jdk(arena, "diffsem runs it, and the JDK rejects it", &run));
    if (run.verdict == JDK_NO_RESULT)
        return judged(result, SUITE_CUT_OFF, quoting_jdk(arena, "on the JVM", &run));
    result.theirs = outcome_of_jdk(arena, ours->names, &run);
    if (!ends_with(ours, run.exception_class))
        return ends_with(result.theirs, "java.lang.StackOverflowError") ||
                       ends_with(result.theirs, "java.lang.OutOfMemoryError")
                   ? judged(result, SUITE_CUT_OFF, "on the JVM: out of stack or memory")
                   : judged(result, SUITE_DIFFERENT, "the runs end differently");
    result.likeness = output_likeness(arena, ours, run.output, run.output_bytes);
    return result.likeness.alike ? judged(result, SUITE_SAME, NULL)
                                 : judged(result, SUITE_DIFFERENT, "the output differs");
}

SuiteResult compare_with_jdk(Arena *arena, Names *names, const Harness *harness, Jdk *jdk,
                             const char *source)
{
    Diagnostic error;
    const Program *program = parse_as(arena, names, true, source, &error);
    if (!program)
        return compare_rejection(arena, jdk, source, error);
    GuardedTrial guarded = run_guarded_trial(arena, harness, program, false);
    const Trial *trial = guarded.trial;
    if (guarded.failed)
        return judged((SuiteResult){.failed = trial}, SUITE_DIFFERENT,
                      arena_printf(arena, "diffsem's own check fails, as %s",
                                   signature_text(arena, &guarded.signature)));
    if (!trial->checked)
        return compare_rejection(arena, jdk, source, trial->rejection);
    const Outcome *ours = &trial->runs[EVAL_STEP].outcome;
    if (ours->status == STATUS_STUCK)
        return judged((SuiteResult){0}, SUITE_DIFFERENT,
                      arena_printf(arena, "diffsem gets stuck: %s", ours->reason));
    if (!status_has_state(ours->status))
        return judged((SuiteResult){0}, SUITE_CUT_OFF,
                      ours->status == STATUS_LIMIT ? "diffsem's limits"
                                                   : status_name(ours->status));
    return compare_run(arena, jdk, source, ours);
}
