#include <unistd.h>

#include "cli/commands.h"
#include "cli/recording.h"
#include "cli/resume.h"
#include "corpus/retrial.h"
#include "oracle/driver.h"
#include "oracle/outside/panel.h"
#include "oracle/process.h"
#include "reports/progress_display.h"
#include "reports/summary.h"
#include "reports/summary_json.h"
#include "semantics/variants/variant.h"

enum { DEFAULT_COUNT = 100000 };

typedef struct {
    Log log;
    CampaignRecord *record;
    ProgressDisplay *display; /* or NULL */
} Keeper;

static const char *keep_progress(void *context, Progress *progress)
{
    Keeper *keeper = context;
    log_save_campaign(&keeper->log, keeper->record);
    if (keeper->log.error)
        progress->stop = STOP_ERROR;
    if (keeper->display)
        progress_display_update(keeper->display, &keeper->record->settings, progress);
    return keeper->log.error;
}

static void print_results(Request *request, const Campaign *campaign, const Progress *progress)
{
    if (has_option(request, "json")) {
        print_json(request, summary_to_json(&request->arena, campaign, progress));
        return;
    }
    print_summary(stdout, &request->arena, campaign, progress);
    const char *db = has_option(request, "db")
                         ? arena_printf(&request->arena, " --db %s",
                                        shell_word(&request->arena, log_path(request)))
                         : "";
    if (progress->findings.count)
        printf("To see one explained: diffsem replay %lld%s\n",
               (long long)progress->findings.items[0].id, db);
    if (progress->stop == STOP_INTERRUPT)
        printf("To go on: diffsem fuzz --resume%s\n", db);
}

/* Everything that can be refused, ahead of anything that is written. */
static ExitStatus prepare(Request *request)
{
    Settings *settings = &request->settings;
    if (settings->count == UNLIMITED && settings->milliseconds == UNLIMITED &&
        !settings->exhaustive)
        settings->count = DEFAULT_COUNT;
    if (!make_rules(request))
        return EXIT_BAD_INPUT;
    bool can_start = start_outsiders(request);
    panel_stop(request->panel); /* each worker has its own */
    return can_start ? EXIT_CLEAN : EXIT_ENVIRONMENT;
}

static CampaignRecord *record_for(Request *request, CampaignRecord *resumed)
{
    const char *build = build_name(&request->arena);
    if (!resumed) {
        CampaignRecord *fresh = NEW(&request->arena, CampaignRecord);
        *fresh = (CampaignRecord){.started = timestamp_now(&request->arena),
                                  .build = build,
                                  .generator = GENERATOR_VERSION};
        return fresh;
    }
    if (!strstr(resumed->build, build)) {
        caution("the campaign was begun by another build, %s", resumed->build);
        resumed->build = arena_printf(&request->arena, "%s, then %s", resumed->build, build);
    }
    return resumed;
}

static ExitStatus run_logged(Request *request, Keeper *keeper)
{
    Campaign campaign = campaign_new(&request->names, &request->settings, &request->rules);
    keeper->record->settings = campaign.settings;
    Progress *progress = &keeper->record->progress;
    ProgressDisplay display = progress_display_new(progress);
    keeper->display = has_option(request, "quiet") ? NULL : &display;
    run_campaign(&request->arena, &campaign, progress, keep_progress, keeper);
    keeper->display = NULL;
    if (progress->stop == STOP_ERROR)
        return keeper->log.error ? EXIT_ENVIRONMENT
                                 : complain(EXIT_ENVIRONMENT, "%s", progress->error);
    print_results(request, &campaign, progress);
    retry_unseen_findings(&keeper->log, &request->names, &campaign, keeper->record);
    bool found = found_something(&campaign, progress);
    const char *untested = untested_outsider(&campaign, progress);
    if (untested && !found)
        return complain(EXIT_ENVIRONMENT, "%s %s, so it was not tested", untested,
                        progress->position ? "supported none of the programs that it was given"
                                           : "had answered nothing yet");
    return found ? EXIT_FINDING : EXIT_CLEAN;
}

static void suit_level_to_variants(Request *request)
{
    Settings *settings = &request->settings;
    for (uint32_t i = 0; i < settings->variants.count; i++) {
        const Variant *variant = variant_named(settings->variants.items[i]);
        settings->gen.level = level_for_variant(request, variant);
        if (variant && !level_has_rule(settings->gen.level, variant->replacements[0].rule))
            caution("programs of level %s cannot show %s; it is of level %s",
                    level_name(settings->gen.level), variant->name,
                    level_name(variant_level(variant)));
        if (variant && variant->reach == ONLY_ON_THE_JVM && !outsider_count(&settings->outside))
            caution("both evaluators share %s, so it needs --jvm", variant->name);
    }
}

static ExitStatus fuzz(Request *request)
{
    suit_level_to_variants(request);
    if (request->settings.seed.drawn && request->settings.shard.count > 1)
        return complain(
            EXIT_BAD_INPUT,
            "shards must share one seed, so it cannot be 'random'; give --seed a number");
    Keeper keeper = {.log.lock = -1};
    CampaignRecord *resumed = NULL;
    bool log_is_open = has_option(request, "resume") && access(log_path(request), F_OK) == 0;
    if (log_is_open && log_open(&keeper.log, &request->arena, log_path(request), LOG_WRITE))
        resumed = campaign_to_resume(request, &keeper.log);
    ExitStatus status = keeper.log.error ? EXIT_BAD_INPUT : prepare(request);
    if (status == EXIT_CLEAN) {
        catch_interrupts();
        if (log_is_open || log_open(&keeper.log, &request->arena, log_path(request), LOG_WRITE)) {
            keeper.record = record_for(request, resumed);
            status = run_logged(request, &keeper);
        }
    }
    return finish_with_log(&keeper.log, status);
}

const Command fuzz_command = {
    .name = "fuzz",
    .operands = "[CAMPAIGN.yaml]",
    .most_operands = 1,
    .options = "seed level size feature exhaustive count time jobs shard max-findings resume known "
               "checks sample near-misses "
               "shrink-budget depth fuel variant db json " OUTSIDE_OPTIONS
               " impl-every impl-finished-only impl-minimize jvm-every",
    .summary = "Generate programs, check each, and log what fails, minimized.",
    .details =
        "Options override the campaign file. Without a count or a time it tries 100,000 programs.\n"
        "The default bounds are --depth 16 and --fuel 200. A bare name, such as smoke, is a "
        "shipped campaign.",
    .reads_campaign_file = true,
    .run = fuzz,
};
