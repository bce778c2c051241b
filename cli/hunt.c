#include "cli/commands.h"
#include "cli/recording.h"
#include "corpus/settings.h"
#include "oracle/driver.h"
#include "oracle/outside/jdk.h"
#include "reports/hunt_table.h"
#include "semantics/support/json.h"
#include "semantics/variants/variant.h"

enum { DEFAULT_MILLISECONDS = 60000, MAX_SEEDS = 1000 };

static bool has_jvm(Request *request)
{
    OutsideSettings outside = request->settings.outside;
    const char *obstacle = NULL;
    Jdk *jdk = jdk_start(&request->arena, &outside, &obstacle);
    if (jdk)
        jdk_stop(jdk);
    return jdk;
}

static Words quarry(Request *request)
{
    if (request->settings.variants.count)
        return request->settings.variants;
    const char **names = NEW_ARRAY(&request->arena, const char *, variant_count());
    Level level =
        request->settings.gen.level == LEVEL_CORE ? LEVEL_FULL : request->settings.gen.level;
    uint32_t count = 0;
    for (uint32_t i = 0; i < variant_count(); i++) {
        const Variant *variant = variant_at(i);
        if ((has_option(request, "level") || request->settings.exhaustive) &&
            variant_level(variant) != level)
            continue;
        if (variant->reach == ONLY_ON_THE_JVM && !has_jvm(request))
            caution("%s is left out, as only a JVM shows it", variant->name);
        else
            names[count++] = variant->name;
    }
    return (Words){names, count};
}

/* The same campaign as `fuzz` would run, on one core, up to its first finding. */
static HuntResult hunt_one(Request *request, uint64_t seed)
{
    Settings settings = request->settings;
    settings.seed.value = seed;
    const Variant *variant = variant_named(settings.variants.items[0]);
    settings.gen.level = level_for_variant(request, variant);
    settings.outside.jvm = variant && variant->reach == ONLY_ON_THE_JVM;
    settings.jobs = 1;
    settings.max_findings = 1;
    Campaign campaign = campaign_new(&request->names, &settings, &request->rules);
    Progress progress = {.position = 0};
    run_campaign(&request->arena, &campaign, &progress, NULL, NULL);
    HuntResult result = {.variant = settings.variants.items[0],
                         .seed = seed,
                         .programs = progress.tally.counters[TOTAL_PROGRAMS],
                         .seconds = progress.seconds};
    if (progress.findings.count) {
        result.finding = progress.findings.items;
        result.seconds = result.finding->seconds;
    }
    return result;
}

static ExitStatus hunt(Request *request)
{
    uint64_t seeds = 1;
    if (!read_number_option(request, "seeds", 1, MAX_SEEDS, &seeds))
        return EXIT_BAD_INPUT;
    Settings *settings = &request->settings;
    if (settings->count == UNLIMITED && settings->milliseconds == UNLIMITED)
        settings->milliseconds = DEFAULT_MILLISECONDS;
    Words names = quarry(request);
    HuntResult *results = NEW_ARRAY(&request->arena, HuntResult, names.count * seeds);
    bool all_found = true;
    for (uint32_t i = 0; i < names.count; i++) {
        settings->variants = (Words){&names.items[i], 1};
        if (!make_rules(request))
            return EXIT_BAD_INPUT;
        for (uint64_t s = 0; s < seeds; s++) {
            HuntResult *result = &results[i * seeds + s];
            *result = hunt_one(request, settings->seed.value + s);
            all_found = all_found && result->finding;
            if (!has_option(request, "quiet") && (!result->finding || result->seconds > 2))
                fprintf(stderr, "%s: %s after %.1f s\n", result->variant,
                        result->finding ? "found" : "not found", result->seconds);
        }
    }
    Hunt all = {results, names.count, (uint32_t)seeds};
    if (has_option(request, "json"))
        print_json(request, hunt_to_json(&request->arena, &all));
    else
        print_hunt(stdout, &request->arena, &all);
    Arena *arena = &request->arena;
    settings->variants.count = 0;
    HuntRecord logged = {timestamp_now(arena), build_name(arena),
                         json_to_text(arena, settings_to_json(settings)),
                         json_to_text(arena, hunt_to_json(arena, &all))};
    return record(request, (VerdictRecords){0}, (HuntRecords){&logged, 1, 1},
                  all_found ? EXIT_CLEAN : EXIT_FINDING);
}

const Command hunt_command = {
    .name = "hunt",
    .operands = "",
    .options = "seed seeds level size feature exhaustive count time sample near-misses "
               "shrink-budget depth fuel checks variant db json",
    .summary = "Measure how soon each variant is found, and how small it shrinks.",
    .details = "Each variant, or each one named by --variant, gets a campaign of its own on one "
               "core, of at most\n"
               "60 seconds unless --count or --time says otherwise. Exits 1 if one escapes.\n"
               "Each runs at its own level; --level picks those of one. The table is logged, for "
               "`diffsem report`.",
    .run = hunt,
};
