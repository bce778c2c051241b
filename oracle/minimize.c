#include "oracle/minimize.h"

#include "gen/smaller.h"
#include "oracle/likeness.h"
#include "oracle/probe.h"
#include "oracle/process.h"
#include "semantics/syntax/level.h"
#include "semantics/syntax/tree.h"

typedef struct {
    Shrinker shrinker;
    Arena scratch, kept[2]; /* the best so far lives in one of the two, by turns */
    bool in_second;
    bool blind;                  /* no checker accepts the program */
    const RuleInfo *rejected_by; /* then, the rule that has to go on rejecting it */
    const char *rejected_as;     /* and its message, where nothing else says that it is wrong to */
    const Harness *harness;
    bool is_rationed; /* its fuel is less than the finding's, and no candidate may run out of it */
    bool must_stay_determined; /* by Java, or it could differ outside for that reason alone */
    const Signature *signature;
    Level level;
    uint64_t complexity;
    uint32_t candidates, budget;
    uint64_t work;
} Minimizer;

/* Unless it is blind, needs the program to be well typed for one of the checkers. */
static bool adopt(Minimizer *m, const Program *program)
{
    Arena *arena = &m->kept[!m->in_second];
    arena_reset(arena);
    const Program *copy = copy_program(arena, program);
    Coverage *uncounted = NEW_ZEROED(arena, Coverage, 1);
    Diagnostic error;
    const CheckedProgram *checked =
        check_program(arena, checker_setup(&m->harness->reference, uncounted), copy, &error);
    if (!checked && m->signature->check != CHECK_CRASH)
        checked = check_program(arena, checker_setup(&m->harness->rules, uncounted), copy, &error);
    if (!m->shrinker.survey.program && !checked) {
        m->blind = true;
        m->rejected_by = error.rule;
    }
    if (m->blind ? checked || error.rule != m->rejected_by : !checked)
        return false;
    if (m->rejected_as && strcmp(error.message, m->rejected_as) != 0)
        return false;
    if (m->blind && copy->is_java && m->signature->check == CHECK_TYPING)
        m->rejected_as = error.message;
    m->in_second = !m->in_second;
    m->shrinker.survey = checked ? survey_program(arena, checked) : (Survey){.program = copy};
    m->complexity = program_complexity(copy);
    return true;
}

static bool fails_alike(Minimizer *m, const Program *candidate)
{
    m->candidates++;
    CheckId check = m->signature->check;
    bool sampled = check > CHECK_DISPATCH && !is_outside_check(check);
    /* Typed only now and then, a passing violation would come and go with the number of steps. */
    Effort effort = check == CHECK_PRESERVATION ? EFFORT_THOROUGH
                    : sampled                   ? EFFORT_SAMPLE
                                                : EFFORT_QUICK;
    TrialOptions options = {.as_generated = m->blind && check == CHECK_TYPING,
                            .effort = effort,
                            .end = check + 1,
                            .consults = is_outside_check(check),
                            .only_outsider_of = m->signature};
    if (check == CHECK_CRASH) {
        Probe probe = probe_program(&m->scratch, m->harness, candidate, options, HANG_SECONDS);
        return probe.failed && signatures_equal(&probe.signature, m->signature);
    }
    const Trial *trial = run_trial(&m->scratch, m->harness, candidate, options, NULL);
    m->work += trial->runs[EVAL_STEP].steps;
    for (Evaluator evaluator = EVAL_DYNAMIC; m->is_rationed && evaluator <= EVAL_STEP; evaluator++)
        if (trial->runs[evaluator].outcome.status == STATUS_FUEL)
            return false;
    if (m->must_stay_determined && reads_what_java_leaves_open(trial->runs[EVAL_DYNAMIC].state))
        return false;
    return trial->failed && signatures_equal(&trial->failure.signature, m->signature);
}

static bool consider(Shrinker *shrinker, const Program *candidate)
{
    Minimizer *m = (Minimizer *)shrinker;
    uint64_t complexity = program_complexity(candidate);
    m->work += program_size(shrinker->survey.program);
    shrinker->stopped =
        m->candidates >= m->budget || m->work > (uint64_t)m->budget * WORK_PER_CANDIDATE;
    Diagnostic error;
    bool taken = !shrinker->stopped && complexity < m->complexity &&
                 program_is_within(candidate, m->level, &error) && fails_alike(m, candidate) &&
                 adopt(m, candidate);
    arena_reset(&m->scratch);
    return taken || shrinker->stopped;
}

/* Under ample fuel, one candidate that loops for ever would spend the whole budget. */
static void ration_fuel(Minimizer *m, Arena *arena, const Program *program)
{
    enum { TIMES_AS_MUCH = 4, SPARE_FUEL = 1000 };
    CheckId check = m->signature->check;
    Bounds bounds = m->harness->bounds;
    if (bounds.fuel <= SPARE_FUEL || (check > CHECK_DISPATCH && !is_outside_check(check)))
        return;
    const Trial *trial = run_trial(&m->scratch, m->harness, program,
                                   (TrialOptions){.end = CHECK_PRESERVATION}, NULL);
    uint64_t spent = 0;
    for (Evaluator evaluator = EVAL_DYNAMIC; evaluator <= EVAL_STEP; evaluator++)
        spent = trial->runs[evaluator].calls > spent ? trial->runs[evaluator].calls : spent;
    bounds.fuel = TIMES_AS_MUCH * spent + SPARE_FUEL;
    m->is_rationed = bounds.fuel < m->harness->bounds.fuel;
    if (m->is_rationed)
        m->harness = harness_under(arena, m->harness, bounds);
}

static bool is_determined(Minimizer *m, const Program *program)
{
    const Trial *trial = run_trial(&m->scratch, m->harness, program,
                                   (TrialOptions){.end = CHECK_PRESERVATION}, NULL);
    return !reads_what_java_leaves_open(trial->runs[EVAL_DYNAMIC].state);
}

Minimized minimize(Arena *arena, const Harness *harness, const Program *program,
                   const Signature *signature, uint32_t budget)
{
    Minimizer m = {.harness = harness, .signature = signature, .budget = budget};
    m.shrinker = (Shrinker){.arena = &m.scratch, .offer = consider};
    Minimized result = {program, NOT_MINIMIZED, 0};
    bool hangs = signature->check == CHECK_CRASH && strcmp(signature->site, "hang") == 0;
    if (!hangs && adopt(&m, program)) {
        ration_fuel(&m, arena, program);
        m.must_stay_determined =
            program->is_java && is_outside_check(signature->check) && is_determined(&m, program);
        Diagnostic error;
        m.level = program_is_within(program, LEVEL_CORE, &error) ? LEVEL_CORE : LEVEL_FULL;
        while ((m.blind && !program->is_java ? shrink_blindly_once_over
                                             : shrink_once_over)(&m.shrinker) &&
               !m.shrinker.stopped)
            continue;
        result.minimality = m.shrinker.stopped ? BUDGET_SPENT : MINIMAL;
        result.candidates = m.candidates;
        result.program = rename_canonically(arena, m.shrinker.survey.program);
        if (!fails_alike(&m, result.program)) /* the fault depends on a name */
            result.program = copy_program(arena, m.shrinker.survey.program);
    }
    arena_free(&m.scratch);
    arena_free(&m.kept[0]);
    arena_free(&m.kept[1]);
    return result;
}

const char *minimality_name(Minimality minimality)
{
    static const char *const names[] = {"local-minimum", "budget", "not-minimized", "flaky"};
    return names[minimality];
}
