#include "oracle/campaign.h"

#include <stdio.h>

#include "gen/near_miss.h"
#include "oracle/likeness.h"
#include "oracle/minimize.h"
#include "oracle/outside/panel.h"
#include "oracle/process.h"

enum { NEAR_MISS_SIZE = 70, SMALL_BOUNDS_ONE_IN = 10, RUN_LENGTH = 32, SINGLE_INDICES = 16384 };

Settings default_settings(void)
{
    return (Settings){.seed = {1, false},
                      .checks = ALL_CHECKS,
                      .outside = {.timeout_ms = 5000, .every = 1, .minimize = 10, .jvm_every = 1},
                      .gen = default_gen_settings(),
                      .bounds = {.depth = 16, .fuel = 200},
                      .sample = 32,
                      .near_misses = 16,
                      .shrink_budget = DEFAULT_SHRINK_BUDGET,
                      .shard = {0, 1},
                      .count = UNLIMITED,
                      .milliseconds = UNLIMITED,
                      .max_findings = UNLIMITED,
                      .jobs = available_cores()};
}

/* "agreement" covers "agreement:try", and "impl-crash:mine" covers "impl-crash:mine/call". */
bool is_known(const Settings *settings, const Signature *signature)
{
    char text[2 * SITE_BYTES];
    snprintf(text, sizeof text, "%s:%s", check_info[signature->check].name, signature->site);
    for (uint32_t i = 0; i < settings->known.count; i++) {
        size_t length = strlen(settings->known.items[i]);
        if (strncmp(text, settings->known.items[i], length) == 0 && strchr(":/", text[length]))
            return true;
    }
    return false;
}

Campaign campaign_new(Names *names, const Settings *settings, const Rulebook *rules)
{
    Campaign campaign = {*settings, harness_for(rules, settings->bounds, settings->checks),
                         vocabulary_new(names), NULL};
    campaign.harness.panel = panel_new(&names->arena, &settings->outside);
    if (settings->exhaustive) {
        campaign.enumeration = enumeration_new(names, settings->exhaustive);
        uint64_t all = enumeration_count(campaign.enumeration, settings->exhaustive);
        campaign.settings.count = all < settings->count ? all : settings->count;
    }
    return campaign;
}

/* Multiples of an irrational number spread evenly over every shard, as remainders would not. */
static bool is_one_in(uint64_t index, uint64_t irrational, uint32_t many)
{
    return many && (index * irrational >> 32) * many >> 32 == 0;
}

/* Rare work costs a third less in runs, which find its code cached and its branches learnt. But a
 * run delays a first finding, and is too coarse for a short campaign, so early indices go singly.
 */
static bool gets_rare_work(uint64_t index, uint64_t irrational, uint32_t one_in)
{
    return is_one_in(index < SINGLE_INDICES ? index : index / RUN_LENGTH, irrational, one_in);
}
#define GOLDEN_RATIO UINT64_C(0x9E3779B97F4A7C15)
#define ROOT_OF_THREE UINT64_C(0xBB67AE8584CAA73B)
#define ROOT_OF_TWO UINT64_C(0x6A09E667F3BCC909)

static const Program *base_program(const Campaign *campaign, Arena *arena, uint64_t index, Pcg *pcg)
{
    *pcg = pcg_for_index(campaign->settings.seed.value, index);
    if (campaign->enumeration)
        return enumerated_program(arena, campaign->enumeration, index);
    return generate_program(arena, campaign->vocabulary, &campaign->settings.gen, pcg);
}

bool campaign_owns_trees(const Campaign *campaign)
{
    return !campaign->enumeration && campaign->settings.gen.level <= LEVEL_FULL;
}

/* Of a small program of its own: that is cheap to check, and runs most of its code. */
static bool start_near_misses(const Campaign *campaign, Arena *arena, Pcg *pcg, Breaker *breaker)
{
    GenSettings small = campaign->settings.gen;
    small.size = small.size < NEAR_MISS_SIZE ? small.size : NEAR_MISS_SIZE;
    const Program *program = generate_program(arena, campaign->vocabulary, &small, pcg);
    Diagnostic error;
    CheckerSetup reference =
        checker_setup(&campaign->harness.reference, NEW_ZEROED(arena, Coverage, 1));
    const CheckedProgram *checked = check_program(arena, reference, program, &error);
    if (checked)
        *breaker = breaker_for(arena, checked, pcg);
    return checked;
}

const Program *campaign_program(const Campaign *campaign, Arena *arena, uint64_t index,
                                uint32_t near_miss)
{
    Pcg pcg;
    const Program *program = base_program(campaign, arena, index, &pcg);
    Breaker breaker;
    if (near_miss && !start_near_misses(campaign, arena, &pcg, &breaker))
        return NULL;
    for (uint32_t i = 0; i < near_miss; i++)
        program = next_near_miss(&breaker);
    return program;
}

Bounds outside_bounds(const Settings *settings, uint64_t index)
{
    Bounds bounds = settings->bounds;
    Pcg pcg = pcg_for_index(0, index);
    if (settings->outside.finished_only || pcg_below(&pcg, SMALL_BOUNDS_ONE_IN) != 0)
        return bounds;
    uint32_t small = pcg_between(&pcg, 1, 3);
    uint32_t which = pcg_below(&pcg, 3); /* depth, fuel, or both, to see which is tested first */
    if (which != 1)
        bounds.depth = small < bounds.depth ? small : bounds.depth;
    if (which != 0)
        bounds.fuel = small < bounds.fuel ? small : bounds.fuel;
    return bounds;
}

static const Trial *under_bounds(const Trial *trial, Bounds bounds)
{
    if (bounds.depth == trial->harness->bounds.depth && bounds.fuel == trial->harness->bounds.fuel)
        return trial;
    return run_trial(trial->arena, harness_under(trial->arena, trial->harness, bounds),
                     trial->program, (TrialOptions){.effort = EFFORT_QUICK}, NULL);
}

static void ask_outsiders(const Campaign *campaign, const Trial *trial, uint64_t index,
                          Tally *tally, Examination *result)
{
    Panel *panel = campaign->harness.panel;
    const OutsideSettings *outside = &campaign->settings.outside;
    bool for_commands = !*result->near_miss || outside->near_misses;
    bool for_jvm = for_commands || trial->program->is_java;
    if (!panel || trial->failed || !(for_commands || (for_jvm && outside->jvm)))
        return;
    if (*result->near_miss && reads_what_java_leaves_open(trial->runs[EVAL_DYNAMIC].state))
        return;
    trial = under_bounds(trial, outside_bounds(&campaign->settings, index));
    for (uint32_t i = 0; i < panel_size(panel) && !trial->failed; i++) {
        bool its_turn = outsider_is_jvm(panel, i)
                            ? for_jvm && is_one_in(index, ROOT_OF_THREE, outside->jvm_every)
                            : for_commands && is_one_in(index, ROOT_OF_THREE, outside->every);
        const Question *question = its_turn ? panel_ask(panel, result->arena, trial, i) : NULL;
        if (!question)
            continue;
        PUSH(result->arena, result->asked, (Asked){question, *result->near_miss});
        tally->counters[TOTAL_NEAR_JUDGED] +=
            *result->near_miss && trial->program->is_java && outsider_is_jvm(panel, i);
    }
}

/* A checker that rejects most programs may be unsound as well, which is the rarer news. */
static bool ends_the_index(Hit hit)
{
    return hit.failed && hit.signature.check != CHECK_TYPING;
}

void examine_index(const Campaign *campaign, Arena *arena, uint64_t index, Tally *tally,
                   Examination *result)
{
    _Atomic uint32_t *near_miss = result->near_miss;
    const Settings *settings = &campaign->settings;
    *near_miss = 0;
    Pcg pcg;
    const Program *program = base_program(campaign, arena, index, &pcg);
    /* "No counterexample up to this size" has to hold for every check. */
    bool sampled = campaign->enumeration || gets_rare_work(index, GOLDEN_RATIO, settings->sample);
    TrialOptions options = {.as_generated = true, .effort = sampled ? EFFORT_SAMPLE : EFFORT_QUICK};
    options.owns_tree = campaign_owns_trees(campaign);
    const Trial *trial = run_trial(arena, &campaign->harness, program, options, &tally->coverage);
    tally_program(tally, trial);
    ask_outsiders(campaign, trial, index, tally, result);

    result->hit = (Hit){trial->failed, 0, trial->failure.signature};

    Breaker breaker;
    bool breaks = !ends_the_index(result->hit) && !campaign->enumeration &&
                  gets_rare_work(index, ROOT_OF_TWO, settings->near_misses) &&
                  start_near_misses(campaign, arena, &pcg, &breaker);
    Coverage *uncounted = breaks ? NEW_ZEROED(arena, Coverage, 1) : NULL;
    while (breaks && !ends_the_index(result->hit) && *near_miss < NEAR_MISSES_AT_AN_INDEX) {
        ++*near_miss;
        program = next_near_miss(&breaker);
        if (program) {
            trial = run_trial(arena, &campaign->harness, program,
                              (TrialOptions){.effort = EFFORT_QUICK}, uncounted);
            tally_near_miss(tally, trial);
            ask_outsiders(campaign, trial, index, tally, result);
            Hit hit = {trial->failed, *near_miss, trial->failure.signature};
            if (!result->hit.failed || ends_the_index(hit))
                result->hit = hit;
        }
    }
}
