#include "cli/resume.h"

#include "corpus/settings.h"

/* A bare --resume means "the same again". Once any such setting is given, all have to match. */
static bool says_what_to_run(const Request *request)
{
    for (uint32_t i = 0; i < request->options.count; i++) {
        const SettingInfo *info = setting_for_flag(request->options.items[i].name);
        if (info && info->decides_results)
            return true;
    }
    return request->operands.count > 0;
}

static Settings settings_for(Request *request, const CampaignRecord *campaign)
{
    Settings given = request->settings;
    if (!says_what_to_run(request)) {
        request->settings = campaign->settings;
        apply_options(request);
    }
    Settings wanted = request->settings;
    request->settings = given;
    if (wanted.seed.drawn)
        wanted.seed = campaign->settings.seed;
    if (wanted.count == UNLIMITED && wanted.milliseconds == UNLIMITED) {
        wanted.count = campaign->settings.count;
        wanted.milliseconds = campaign->settings.milliseconds;
    }
    return wanted;
}

static const char *obstacle(Arena *arena, const CampaignRecord *campaign, const Settings *wanted)
{
    Shard there = campaign->settings.shard;
    if (campaign->generator != GENERATOR_VERSION)
        return arena_printf(
            arena, "it was made by generator version %lld, and this diffsem has version %d",
            (long long)campaign->generator, GENERATOR_VERSION);
    if (there.number != wanted->shard.number || there.count != wanted->shard.count)
        return arena_printf(arena, "shard is %u/%u there, and %u/%u here", there.number,
                            there.count, wanted->shard.number, wanted->shard.count);
    return settings_difference(arena, &campaign->settings, wanted);
}

CampaignRecord *campaign_to_resume(Request *request, Log *log)
{
    CampaignRecords all = log_campaigns(log);
    const char *latest_obstacle = NULL;
    for (uint32_t i = all.count; i-- > 0;) {
        Settings wanted = settings_for(request, all.items[i]);
        const char *why_not = obstacle(&request->arena, all.items[i], &wanted);
        if (!why_not) {
            request->settings = wanted;
            return all.items[i];
        }
        latest_obstacle = latest_obstacle ? latest_obstacle : why_not;
    }
    if (latest_obstacle)
        log_fail(log, true, "cannot resume the campaign in this log: %s", latest_obstacle);
    return NULL;
}
