#include "reports/commands.h"

#include <inttypes.h>

#include "corpus/settings.h"
#include "oracle/report.h"
#include "reports/format.h"

static void add_flag(Text *text, const SettingInfo *info, const char *value)
{
    text_printf(text, " --%s%c%s", info->flag, *value == '-' ? '=' : ' ',
                shell_word(text->arena, value));
}

static void add_setting(Text *text, const SettingInfo *info, json_t *value, const json_t *usual)
{
    for (size_t i = 0; i < json_array_size(value); i++)
        add_flag(text, info, scalar_text(text->arena, json_array_get(value, i)));
    for (void *at = json_object_iter(value); at; at = json_object_iter_next(value, at))
        if (!json_equal(json_object_iter_value(at),
                        json_object_get(usual, json_object_iter_key(at))))
            add_flag(text, info,
                     arena_printf(text->arena, "%s=%s", json_object_iter_key(at),
                                  scalar_text(text->arena, json_object_iter_value(at))));
    if (json_is_true(value))
        text_printf(text, " --%s", info->flag);
    else if (info->shape == SHAPE_ONE)
        add_flag(text, info, scalar_text(text->arena, value));
}

/* Those that are not the defaults. */
static void add_flags(Text *text, const Settings *settings)
{
    Settings defaults = default_settings();
    if (settings->gen.level != defaults.gen.level)
        text_printf(text, " --level %s", level_name(settings->gen.level));
    defaults.gen.level = settings->gen.level; /* it decides which checks there are */
    json_t *usual = settings_to_json(&defaults);
    json_t *given = settings_to_json(settings);
    for (const SettingInfo *info = setting_infos; info->key; info++) {
        json_t *value = json_object_get(given, info->key);
        bool would_imply_jvm = strncmp(info->key, "jvm-", 4) == 0 && !settings->outside.jvm;
        if (value && !would_imply_jvm && !json_equal(value, json_object_get(usual, info->key)))
            add_setting(text, info, value, json_object_get(usual, info->key));
    }
    json_decref(usual);
    json_decref(given);
}

/* Of what decides one program's trial, but for its bounds. */
static void add_trial_flags(Text *text, const Settings *settings)
{
    Settings relevant = default_settings();
    OutsideSettings usual = relevant.outside;
    if (settings->gen.level > LEVEL_FULL)
        relevant.gen.level = settings->gen.level;
    relevant.variants = settings->variants;
    relevant.checks = settings->checks;
    relevant.outside = settings->outside;
    relevant.outside.every = usual.every;
    relevant.outside.jvm_every = usual.jvm_every;
    relevant.outside.minimize = usual.minimize;
    relevant.outside.finished_only = false;
    add_flags(text, &relevant);
}

const char *command_for_program(Arena *arena, const Settings *settings, const char *source)
{
    Text text = {.arena = arena};
    text_add(&text, "diffsem run -");
    add_trial_flags(&text, settings);
    text_printf(&text, " --depth %u --fuel %" PRIu64 " <<'end-of-program'\n%send-of-program\n",
                settings->bounds.depth, settings->bounds.fuel, source);
    return text_string(&text);
}

const char *command_for_case(Arena *arena, const Settings *settings, const Case *c)
{
    Text text = {.arena = arena};
    text_printf(&text, "diffsem regress %s%s --case=%s",
                c->file[0] == '-' && c->file[1] ? "./" : "", shell_word(arena, c->file),
                shell_word(arena, one_line(arena, c->name)));
    add_trial_flags(&text, settings);
    text_add(&text, settings->outside.finished_only ? " --impl-finished-only\n" : "\n");
    return text_string(&text);
}

const char *command_for_campaign(Arena *arena, const CampaignRecord *campaign)
{
    Settings settings = campaign->settings;
    uint64_t position = campaign->progress.position;
    Text text = {.arena = arena};
    text_printf(&text, "diffsem fuzz --seed %" PRIu64 " --count %" PRIu64, settings.seed.value,
                position ? index_at(&settings, position - 1) + 1 : 1);
    if (settings.shard.count > 1)
        text_printf(&text, " --shard %u/%u", settings.shard.number, settings.shard.count);
    settings.seed = default_settings().seed;
    add_flags(&text, &settings);
    text_add(&text, "\n");
    return text_string(&text);
}
