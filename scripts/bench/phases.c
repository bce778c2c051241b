/* Times the phases of checking a program, and prints nanoseconds a program as JSON.
 * Usage: phases LEVEL SIZE COUNT ROUNDS
 * Each block of programs counts with its fastest round, which leaves out most of a busy machine. */
#include <stdio.h>
#include <time.h>

#include "oracle/campaign.h"
#include "oracle/checks/checks.h"
#include "semantics/support/deep_stack.h"

/* WHOLE is all that a campaign does at an index, so also the sampled checks and the near misses. */
enum { GENERATE, TYPE, FIRST_RUN, COMPARE = FIRST_RUN + EVALUATOR_COUNT, WHOLE, PHASE_COUNT };
static const char *const phase_names[PHASE_COUNT] = {"generate", "type",    "dynamic", "static",
                                                     "step",     "compare", "whole"};
enum { BLOCK_PROGRAMS = 32 };

typedef struct {
    uint64_t of[PHASE_COUNT];
} Times;

typedef struct {
    Campaign campaign;
    Arena arena;
    Tally tally;
    Coverage uncounted;
    Times block;
    uint64_t last_tick;
} Bench;

static uint64_t tick(Bench *bench)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    uint64_t before = bench->last_tick;
    bench->last_tick = (uint64_t)now.tv_sec * 1000000000 + (uint64_t)now.tv_nsec;
    return bench->last_tick - before;
}

static bool time_phases(Bench *bench, uint64_t index)
{
    const Harness *harness = &bench->campaign.harness;
    Arena *arena = &bench->arena;
    Trial trial = {arena, harness, .coverage = &bench->uncounted};
    arena_reset(arena);
    tick(bench);
    trial.program = campaign_program(&bench->campaign, arena, index, 0);
    bench->block.of[GENERATE] += tick(bench);
    CheckerSetup checker = checker_setup(&harness->rules, trial.coverage);
    checker.owns_tree = campaign_owns_trees(&bench->campaign);
    trial.checked = check_runnable_program(arena, checker, trial.program, &trial.rejection);
    bench->block.of[TYPE] += tick(bench);
    if (!trial.checked)
        return false;
    RunSetup setup = {arena,           &harness->rules, trial.checked,
                      harness->bounds, TYPED_BY_CHANGE, trial.coverage};
    for (Evaluator evaluator = EVAL_DYNAMIC; evaluator <= EVAL_STEP; evaluator++) {
        trial.runs[evaluator] = run_evaluator(&setup, evaluator);
        bench->block.of[FIRST_RUN + evaluator] += tick(bench);
    }
    bool passed =
        check_agreement(&trial) != VERDICT_FAILED && check_dispatch(&trial) != VERDICT_FAILED;
    bench->block.of[COMPARE] += tick(bench);
    return passed;
}

static bool time_whole(Bench *bench, uint64_t index)
{
    _Atomic uint32_t near_miss;
    Examination examination = {.arena = &bench->arena, .near_miss = &near_miss};
    arena_reset(&bench->arena);
    tick(bench);
    examine_index(&bench->campaign, &bench->arena, index, &bench->tally, &examination);
    bench->block.of[WHOLE] += tick(bench);
    return !examination.hit.failed;
}

/* One pass each, or the second would find a program's branches predicted by the first. */
static bool time_blocks(Bench *bench, bool (*time_index)(Bench *, uint64_t), Times *least,
                        uint64_t blocks)
{
    for (uint64_t block = 0; block < blocks; block++) {
        bench->block = (Times){0};
        for (uint64_t i = 0; i < BLOCK_PROGRAMS; i++)
            if (!time_index(bench, block * BLOCK_PROGRAMS + i))
                return false;
        for (int phase = 0; phase < PHASE_COUNT; phase++) {
            uint64_t time = bench->block.of[phase];
            if (time && (!least[block].of[phase] || time < least[block].of[phase]))
                least[block].of[phase] = time;
        }
    }
    return true;
}

static void print_means(const Bench *bench, const Times *least, uint64_t blocks)
{
    printf("{\"nodes\": %.1f, \"steps\": %.1f", mean_per_program(&bench->tally, TOTAL_NODES),
           mean_per_program(&bench->tally, TOTAL_STEPS));
    for (int phase = 0; phase < PHASE_COUNT; phase++) {
        uint64_t sum = 0;
        for (uint64_t block = 0; block < blocks; block++)
            sum += least[block].of[phase];
        printf(", \"%s\": %.0f", phase_names[phase], (double)sum / (double)blocks / BLOCK_PROGRAMS);
    }
    puts("}");
}

static int run(void *argument)
{
    char **argv = argument;
    Settings settings = default_settings();
    for (Level level = LEVEL_CORE; level <= LEVEL_JAVA; level++)
        if (strcmp(argv[1], level_name(level)) == 0)
            settings.gen.level = level;
    settings.gen.size = (uint32_t)strtoul(argv[2], NULL, 10);
    uint64_t blocks = strtoul(argv[3], NULL, 10) / BLOCK_PROGRAMS + 1;

    Arena lasting = {0};
    Bench *bench = NEW_ZEROED(&lasting, Bench, 1);
    Names names;
    names_init(&names);
    Rulebook rules = reference_rulebook();
    bench->campaign = campaign_new(&names, &settings, &rules);
    Times *least = NEW_ZEROED(&lasting, Times, blocks);
    for (uint64_t rounds = strtoul(argv[4], NULL, 10); rounds > 0; rounds--) {
        if (!time_blocks(bench, time_phases, least, blocks) ||
            !time_blocks(bench, time_whole, least, blocks)) {
            fputs("phases: a program failed a check\n", stderr);
            return 1;
        }
    }
    print_means(bench, least, blocks);
    return 0;
}

int main(int argc, char **argv)
{
    if (argc == 5)
        return run_on_deep_stack(run, argv);
    fputs("usage: phases LEVEL SIZE COUNT ROUNDS\n", stderr);
    return 2;
}
