#include "corpus/settings.h"

#include "semantics/support/json.h"
#include "semantics/variants/variant.h"

enum { MAX_JOBS = 256, MAX_DEPTH = 100000000, MILLION = 1000000, MAX_LIST = 1000 };
#define YEAR UINT64_C(31622400000)

#define AT(member) .offset = offsetof(Settings, member), .bytes = sizeof(((Settings *)NULL)->member)
#define ONE(name, decides, how) name, name, SHAPE_ONE, decides, &(how)

const SettingInfo setting_infos[] = {
    {ONE("seed", true, seed_kind), AT(seed)},
    {ONE("count", false, number_kind), AT(count), 1, MAX_COUNT},
    {ONE("time", false, duration_kind), AT(milliseconds), 1, YEAR},
    {ONE("level", true, level_kind), AT(gen.level)},
    {ONE("size", true, number_kind), AT(gen.size), MIN_PROGRAM_SIZE, MAX_PROGRAM_SIZE},
    {"features", "feature", SHAPE_PAIRS, true, &features_kind, AT(gen.feature_percent)},
    {ONE("exhaustive", true, number_kind), AT(exhaustive), 0, MAX_EXHAUSTIVE_SIZE},
    {ONE("depth", true, number_kind), AT(bounds.depth), 0, MAX_DEPTH},
    {ONE("fuel", true, number_kind), AT(bounds.fuel), 0, MAX_COUNT},
    {"checks", "checks", SHAPE_LIST, true, &checks_kind, AT(checks)},
    {ONE("sample", true, number_kind), AT(sample), 1, MILLION},
    {ONE("near-misses", true, number_kind), AT(near_misses), 0, MILLION},
    {ONE("shrink-budget", true, number_kind), AT(shrink_budget), 0, MILLION},
    {"variants", "variant", SHAPE_LIST, true, &variants_kind, AT(variants), 0, MAX_LIST},
    {"known", "known", SHAPE_LIST, false, &signatures_kind, AT(known), 0, MAX_LIST},
    {ONE("max-findings", false, number_kind), AT(max_findings), 1, MAX_COUNT},
    {ONE("jobs", false, number_kind), AT(jobs), 1, MAX_JOBS},
    {ONE("shard", false, shard_kind), AT(shard)},
    {"impls", "impl", SHAPE_LIST, true, &texts_kind, AT(outside.commands), 0, MAX_OUTSIDERS - 1},
    {ONE("impl-timeout", true, duration_kind), AT(outside.timeout_ms), 1, YEAR},
    {ONE("impl-every", true, number_kind), AT(outside.every), 1, MILLION},
    {ONE("impl-finished-only", true, switch_kind), AT(outside.finished_only)},
    {ONE("impl-near-misses", true, switch_kind), AT(outside.near_misses)},
    {ONE("impl-minimize", true, number_kind), AT(outside.minimize), 1, MILLION},
    {ONE("jvm", true, switch_kind), AT(outside.jvm)},
    {ONE("jvm-every", true, number_kind), AT(outside.jvm_every), 1, MILLION},
    {ONE("jvm-compiler", true, compiler_kind), AT(outside.uses_ecj)},
    {"jvm-flags", "jvm-flag", SHAPE_LIST, true, &texts_kind, AT(outside.jvm_flags), 0, MAX_LIST},
    {.key = NULL},
};

const SettingInfo *setting_for_flag(const char *flag)
{
    for (const SettingInfo *info = setting_infos; info->key; info++)
        if (strcmp(info->flag, flag) == 0)
            return info;
    return NULL;
}

const char *setting_read(Arena *arena, Settings *settings, const SettingInfo *info,
                         const char *text)
{
    return info->kind->read(arena, info, (char *)settings + info->offset, text);
}

void setting_clear(Settings *settings, const SettingInfo *info)
{
    memset((char *)settings + info->offset, 0, info->bytes);
}

static json_t *shown(const Settings *settings, const SettingInfo *info)
{
    return info->kind->show(info, (const char *)settings + info->offset);
}

json_t *settings_to_json(const Settings *settings)
{
    json_t *json = json_object();
    for (const SettingInfo *info = setting_infos; info->key; info++)
        if (info->decides_results)
            json_object_set_new(json, info->key, shown(settings, info));
    return json;
}

const char *scalar_text(Arena *arena, json_t *scalar)
{
    return json_is_string(scalar) ? json_string_value(scalar)
                                  : json_to_text(arena, json_incref(scalar));
}

static const char *read_json(Arena *arena, Settings *settings, const SettingInfo *info,
                             json_t *value)
{
    if (info->shape == SHAPE_ONE)
        return setting_read(arena, settings, info, scalar_text(arena, value));
    const char *need = NULL;
    if (info->shape == SHAPE_LIST)
        setting_clear(settings, info);
    for (size_t i = 0; i < json_array_size(value) && !need; i++)
        need = setting_read(arena, settings, info, scalar_text(arena, json_array_get(value, i)));
    for (void *at = json_object_iter(value); at && !need; at = json_object_iter_next(value, at))
        need = setting_read(arena, settings, info,
                            arena_printf(arena, "%s=%s", json_object_iter_key(at),
                                         scalar_text(arena, json_object_iter_value(at))));
    return need;
}

const char *settings_from_json(Arena *arena, Settings *settings, const json_t *json)
{
    if (!json_is_object(json))
        return "the settings are no JSON object";
    for (const SettingInfo *info = setting_infos; info->key; info++) {
        json_t *value = json_object_get(json, info->key);
        const char *need = value ? read_json(arena, settings, info, value) : NULL;
        if (need)
            return arena_printf(arena, "setting %s needs %s", info->key, need);
    }
    return NULL;
}

const char *settings_difference(Arena *arena, const Settings *there, const Settings *here)
{
    for (const SettingInfo *info = setting_infos; info->key; info++) {
        if (!info->decides_results)
            continue;
        const char *a = json_to_text(arena, shown(there, info));
        const char *b = json_to_text(arena, shown(here, info));
        if (strcmp(a, b) != 0)
            return arena_printf(arena, "%s is %s there, and %s here", info->key, a, b);
    }
    return NULL;
}

const char *rules_of_settings(Arena *arena, const Settings *settings, Rulebook *rules)
{
    *rules = reference_rulebook();
    const char *refusal = NULL;
    for (uint32_t i = 0; i < settings->variants.count && !refusal; i++)
        refusal = apply_variant(arena, rules, settings->variants.items[i]);
    return refusal;
}

const char *words_text(Arena *arena, Words words)
{
    Text text = {.arena = arena};
    for (uint32_t i = 0; i < words.count; i++)
        text_printf(&text, "%s%s", i ? "," : "", words.items[i]);
    return text_string(&text);
}
