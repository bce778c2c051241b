#include "reports/evidence.h"

#include "corpus/merge.h"
#include "corpus/settings.h"
#include "oracle/outside/panel.h"
#include "oracle/report.h"
#include "reports/commands.h"
#include "reports/summary_json.h"
#include "semantics/support/json.h"

/* A year of nights. Earlier runs still count in each finding's history. */
enum { MAX_RUNS = 366 };

typedef VECTOR(const CampaignRecord *) Shards;

/* The campaign at `last`, and the earlier shards of its run, which it takes out of `left`. */
static Shards take_run(Arena *arena, CampaignRecord **left, uint32_t last)
{
    const CampaignRecord *newest = left[last];
    uint32_t count = newest->settings.shard.count;
    bool *present = NEW_ZEROED(arena, bool, count);
    present[newest->settings.shard.number] = true;
    Shards shards = {0};
    PUSH(arena, shards, newest);
    for (uint32_t i = last; i-- > 0 && shards.count < count;) {
        const CampaignRecord *other = left[i];
        if (other && other->settings.shard.count == count &&
            !present[other->settings.shard.number] && strcmp(other->build, newest->build) == 0 &&
            !settings_difference(arena, &other->settings, &newest->settings)) {
            present[other->settings.shard.number] = true;
            PUSH(arena, shards, other);
            left[i] = NULL;
        }
    }
    return shards;
}

/* Counting a size costs more the larger it is, so this stops at the first that was not reached. */
static uint32_t size_reached(Names *names, Shards shards)
{
    const Settings *settings = &shards.items[0]->settings;
    uint64_t first_untried = shards.count == settings->shard.count ? UINT64_MAX : 0;
    for (uint32_t i = 0; i < shards.count; i++) {
        uint64_t next = index_at(&shards.items[i]->settings, shards.items[i]->progress.position);
        first_untried = next < first_untried ? next : first_untried;
    }
    uint32_t size = 0;
    while (size < settings->exhaustive &&
           enumeration_count(enumeration_new(names, size + 1), size + 1) <= first_untried)
        size++;
    return size;
}

static json_t *counts_to_json(const uint64_t *counts, uint32_t count)
{
    json_t *array = json_array();
    for (uint32_t i = 0; i < count; i++)
        json_array_append_new(array, json_integer((json_int_t)counts[i]));
    return array;
}

static json_t *discoveries_to_json(Arena *arena, const Progress *progress)
{
    json_t *array = json_array();
    for (uint32_t i = 0; i < progress->findings.count; i++) {
        const Finding *f = &progress->findings.items[i];
        json_array_append_new(array, json_pack("{ss sI sf}", "signature",
                                               signature_text(arena, &f->signature), "index",
                                               (json_int_t)f->first_index, "seconds", f->seconds));
    }
    return array;
}

static json_t *run_to_json(Arena *arena, Names *names, Shards shards)
{
    const CampaignRecord *first = shards.items[0];
    const CampaignRecord *whole =
        shards.count > 1 ? join_shards(arena, shards.items, shards.count) : first;
    Campaign campaign = {.settings = whole->settings,
                         .harness.panel = panel_new(arena, &whole->settings.outside)};
    const Tally *tally = &whole->progress.tally;
    json_t *run = summary_to_json(arena, &campaign, &whole->progress);
    json_object_del(run, "known_findings");
    Text commands = {.arena = arena};
    Stop stop = STOP_COUNT;
    for (uint32_t i = shards.count; i-- > 0;) {
        text_add(&commands, command_for_campaign(arena, shards.items[i]));
        stop = stop == STOP_COUNT ? shards.items[i]->progress.stop : stop;
    }
    json_object_update_new(
        run,
        json_pack("{ss ss so ss si si so so so so so*}", "started", whole->started, "build",
                  whole->build, "variants",
                  text_to_json(arena, words_text(arena, whole->settings.variants)), "stop",
                  stop_name(stop), "shards", (int)shards.count, "shard_count",
                  (int)first->settings.shard.count, "command",
                  text_to_json(arena, text_string(&commands)), "sizes",
                  counts_to_json(tally->counters + FIRST_SIZE_COUNTER, SIZE_CLASS_COUNT), "fired",
                  counts_to_json(tally->coverage.fired, RULE_COUNT), "discoveries",
                  discoveries_to_json(arena, &whole->progress), "exhausted_size",
                  whole->settings.exhaustive ? json_integer(size_reached(names, shards)) : NULL));
    return run;
}

json_t *runs_to_json(Arena *arena, Names *names, const History *history)
{
    size_t bytes = history->campaigns.count * sizeof(CampaignRecord *);
    CampaignRecord **left = arena_copy(arena, history->campaigns.items, bytes, bytes);
    json_t *runs = json_array();
    for (uint32_t i = history->campaigns.count; i-- > 0 && json_array_size(runs) < MAX_RUNS;)
        if (left[i])
            json_array_append_new(runs, run_to_json(arena, names, take_run(arena, left, i)));
    return runs;
}

json_t *hunt_evidence(const History *history)
{
    if (history->hunts.count == 0)
        return json_null();
    const HuntRecord *hunt = &history->hunts.items[history->hunts.count - 1];
    return json_pack("{ss ss so* so}", "at", hunt->at, "build", hunt->build, "settings",
                     json_loads(hunt->settings, 0, NULL), "results",
                     json_loads(hunt->results, 0, NULL));
}

static json_t *levels_to_json(uint32_t rule)
{
    json_t *levels = json_array();
    for (Level level = LEVEL_CORE; level <= LEVEL_JAVA; level++)
        if (level_has_rule(level, rule))
            json_array_append_new(levels, json_string(level_name(level)));
    return levels;
}

json_t *rules_to_json(void)
{
    json_t *array = json_array();
    for (uint32_t rule = 0; rule < RULE_COUNT; rule++)
        json_array_append_new(array,
                              json_pack("{ss so ss ss}", "name", rule_info(rule)->name, "levels",
                                        levels_to_json(rule), "family", rule_family(rule),
                                        "description", rule_info(rule)->summary));
    return array;
}

json_t *properties_to_json(void)
{
    json_t *properties = json_object();
    for (CheckId check = 0; check < CHECK_COUNT; check++)
        json_object_set_new(properties, check_info[check].name,
                            json_string(check_info[check].summary));
    return properties;
}
