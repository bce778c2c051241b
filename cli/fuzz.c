#include "cli/commands.h"
#include "corpus/records.h"
#include "oracle/process.h"
#include "reports/format.h"
#include "reports/progress_display.h"
#include "reports/summary.h"

enum { DEFAULT_COUNT = 100000 };

typedef struct {
    Log log;
    int64_t campaign_id;
    const Settings *settings;
    ProgressDisplay *display; /* or NULL */
} Keeper;

static const char *keep_progress(void *context, Progress *progress)
{
    Keeper *keeper = context;
    log_save_progress(&keeper->log, keeper->campaign_id, keeper->settings, progress);
    if (keeper->log.error)
        progress->stop = STOP_ERROR;
    if (keeper->display)
        progress_display_update(keeper->display, keeper->settings, progress);
    return keeper->log.error;
}

static void print_results(Request *request, const Campaign *campaign, const Progress *progress)
{
    if (has_option(request, "json")) {
        print_json(request, summary_to_json(&request->arena, campaign, progress));
        return;
    }
    print_summary(stdout, &request->arena, campaign, progress);
    if (progress->findings.count)
        printf("To see one explained: diffsem replay %lld%s%s\n",
               (long long)progress->findings.items[0].id, has_option(request, "db") ? " --db " : "",
               has_option(request, "db") ? shell_word(&request->arena, log_path(request)) : "");
}

static ExitStatus fuzz(Request *request)
{
    Settings *settings = &request->settings;
    if (settings->count == UNLIMITED && settings->milliseconds == UNLIMITED &&
        !settings->exhaustive)
        settings->count = DEFAULT_COUNT;
    if (!make_rules(request))
        return EXIT_BAD_INPUT;
    Campaign campaign = campaign_new(&request->names, settings, &request->rules);

    Keeper keeper = {.settings = &campaign.settings};
    catch_interrupts();
    if (log_open(&keeper.log, &request->arena, log_path(request), LOG_WRITE))
        keeper.campaign_id = log_add_campaign(
            &keeper.log, settings,
            arena_printf(&request->arena, "%s (%s)", DIFFSEM_VERSION, build_identity));
    if (keeper.log.error)
        return finish_with_log(&keeper.log, EXIT_CLEAN);

    Progress *progress = NEW_ZEROED(&request->arena, Progress, 1);
    ProgressDisplay display = progress_display_new(progress);
    keeper.display = has_option(request, "quiet") ? NULL : &display;
    run_campaign(&request->arena, &campaign, progress, keep_progress, &keeper);
    if (progress->stop == STOP_ERROR)
        return finish_with_log(
            &keeper.log, keeper.log.error ? EXIT_ENVIRONMENT
                                          : complain(EXIT_ENVIRONMENT, "%s", progress->error));
    print_results(request, &campaign, progress);
    return finish_with_log(&keeper.log, progress->findings.count ? EXIT_FINDING : EXIT_CLEAN);
}

const Command fuzz_command = {
    .name = "fuzz",
    .operands = "",
    .options =
        "seed level size feature exhaustive count time jobs shard max-findings sample near-misses "
        "shrink-budget depth fuel variant db json",
    .summary = "Generate programs, check each, and log what fails, minimized.",
    .details = "Without --count or --time it tries 100,000. The default bounds are --depth 16 and "
               "--fuel 200.",
    .run = fuzz,
};
