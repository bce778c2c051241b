#include "oracle/campaign.h"

#include "gen/near_miss.h"
#include "oracle/minimize.h"
#include "oracle/process.h"

Settings default_settings(void)
{
    return (Settings){.seed = 1,
                      .gen = default_gen_settings(),
                      .bounds = {.depth = 16, .fuel = 200},
                      .sample = 32,
                      .near_misses = 4,
                      .shrink_budget = DEFAULT_SHRINK_BUDGET,
                      .shard_count = 1,
                      .count = UNLIMITED,
                      .milliseconds = UNLIMITED,
                      .max_findings = UNLIMITED,
                      .jobs = available_cores()};
}

Campaign campaign_new(Names *names, const Settings *settings, const Rulebook *rules)
{
    Campaign campaign = {*settings, harness_for(rules, settings->bounds), vocabulary_new(names),
                         NULL};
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
#define GOLDEN_RATIO UINT64_C(0x9E3779B97F4A7C15)
#define ROOT_OF_TWO UINT64_C(0x6A09E667F3BCC909)

static const Program *base_program(const Campaign *campaign, Arena *arena, uint64_t index, Pcg *pcg)
{
    *pcg = pcg_for_index(campaign->settings.seed, index);
    if (campaign->enumeration)
        return enumerated_program(arena, campaign->enumeration, index);
    return generate_program(arena, campaign->vocabulary, &campaign->settings.gen, pcg);
}

const Program *campaign_program(const Campaign *campaign, Arena *arena, uint64_t index,
                                bool near_miss)
{
    Pcg pcg;
    const Program *program = base_program(campaign, arena, index, &pcg);
    if (!near_miss)
        return program;
    Diagnostic error;
    CheckerSetup reference =
        checker_setup(&campaign->harness.reference, NEW_ZEROED(arena, Coverage, 1));
    const CheckedProgram *checked = check_program(arena, reference, program, &error);
    return checked ? near_miss_of(arena, checked, &pcg) : NULL;
}

Hit examine_index(const Campaign *campaign, Arena *arena, uint64_t index, Tally *tally,
                  _Atomic bool *in_near_miss)
{
    const Settings *settings = &campaign->settings;
    *in_near_miss = false;
    Pcg pcg;
    const Program *program = base_program(campaign, arena, index, &pcg);
    /* "No counterexample up to this size" has to hold for every check. */
    bool sampled = campaign->enumeration || is_one_in(index, GOLDEN_RATIO, settings->sample);
    TrialOptions options = {.known_well_typed = true,
                            .effort = sampled ? EFFORT_SAMPLE : EFFORT_QUICK};
    const Trial *trial = run_trial(arena, &campaign->harness, program, options, &tally->coverage);
    tally_program(tally, trial);
    if (trial->failed || trial->acceptance != WELL_TYPED || campaign->enumeration ||
        !is_one_in(index, ROOT_OF_TWO, settings->near_misses))
        return (Hit){trial->failed, false, trial->failure.signature};

    *in_near_miss = true;
    program = near_miss_of(arena, trial->reference_checked, &pcg);
    if (!program)
        return (Hit){.failed = false};
    trial =
        run_trial(arena, &campaign->harness, program, (TrialOptions){.effort = EFFORT_QUICK}, NULL);
    tally_near_miss(tally, trial);
    return (Hit){trial->failed, true, trial->failure.signature};
}
