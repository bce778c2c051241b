#include "corpus/campaign_file.h"

#include "corpus/settings.h"
#include "semantics/support/suggest.h"
#include "semantics/variants/plugin.h"
#include "semantics/variants/variant.h"

typedef struct {
    YamlFile *file;
    const char *folder;
    Settings *settings;
    VECTOR(const SettingInfo *) seen;
} Reading;

static const char *shape_of(const Yaml *node)
{
    return node->kind == YAML_LIST ? "a list" : node->kind == YAML_MAP ? "a mapping" : "nothing";
}

static bool read_text(Reading *r, const SettingInfo *info, const Yaml *value, const char *text)
{
    Arena *arena = r->file->arena;
    if (strcmp(info->flag, "variant") == 0) {
        Rulebook scratch = reference_rulebook();
        if (names_a_plugin(text) && text[0] != '/')
            text = arena_printf(arena, "%s/%s", r->folder, text);
        const char *refusal = apply_variant(arena, &scratch, text);
        if (refusal)
            return yaml_fail(r->file, value, "%s", refusal);
    }
    const char *need = setting_read(arena, r->settings, info, text);
    return !need || yaml_fail(r->file, value, "%s needs %s, not '%.80s'", info->key, need, text);
}

static bool read_scalar(Reading *r, const SettingInfo *info, const Yaml *value)
{
    if (value->kind == YAML_TEXT && !yaml_is_null(value))
        return read_text(r, info, value, value->text);
    Settings scratch = *r->settings;
    const char *need = setting_read(r->file->arena, &scratch, info, "");
    return yaml_fail(r->file, value, "%s needs %s, not %s", info->key, need ? need : "a word",
                     shape_of(value));
}

static bool read_pairs(Reading *r, const SettingInfo *info, const Yaml *map)
{
    if (map->kind != YAML_MAP)
        return yaml_is_null(map) ||
               yaml_fail(r->file, map, "%s needs a mapping, such as {finally: 100}", info->key);
    for (uint32_t i = 0; i < map->items.count; i += 2) {
        const Yaml *key = map->items.items[i];
        const Yaml *value = map->items.items[i + 1];
        if (!read_text(r, info, key,
                       arena_printf(r->file->arena, "%s=%s", key->text,
                                    value->kind == YAML_TEXT ? value->text : "")))
            return false;
    }
    return true;
}

static bool read_value(Reading *r, const SettingInfo *info, const Yaml *value)
{
    if (info->shape == SHAPE_PAIRS)
        return read_pairs(r, info, value);
    if (info->shape == SHAPE_LIST) {
        setting_clear(r->settings, info);
        for (uint32_t i = 0; value->kind == YAML_LIST && i < value->items.count; i++)
            if (!read_scalar(r, info, value->items.items[i]))
                return false;
        if (value->kind == YAML_LIST || yaml_is_null(value))
            return r->settings->checks ||
                   yaml_fail(r->file, value,
                             "with no checks, nothing would be tested; name at least one");
    }
    return read_scalar(r, info, value);
}

/* Under the key, the flag's name, or either with _ for -. */
static const SettingInfo *find_key(Reading *r, const Yaml *key)
{
    char *name = arena_printf(r->file->arena, "%.80s", key->text);
    for (char *underscore; (underscore = strchr(name, '_'));)
        *underscore = '-';
    Suggestion suggestion = {.typed = name};
    for (const SettingInfo *info = setting_infos; info->key; info++) {
        if (strcmp(info->key, name) == 0 || strcmp(info->flag, name) == 0)
            return info;
        suggestion_consider(&suggestion, info->key);
    }
    Text keys = {.arena = r->file->arena};
    for (const SettingInfo *info = setting_infos; info->key; info++)
        text_printf(&keys, "%s %s", info == setting_infos ? "; the keys are" : ",", info->key);
    yaml_fail(r->file, key, "unknown key '%.80s'%s", key->text,
              suggestion_text(r->file->arena, &suggestion, text_string(&keys)));
    return NULL;
}

static bool read_entry(Reading *r, const Yaml *key, const Yaml *value)
{
    const SettingInfo *info = find_key(r, key);
    if (!info)
        return false;
    for (uint32_t i = 0; i < r->seen.count; i++)
        if (r->seen.items[i] == info)
            return yaml_fail(r->file, key, "the key '%s' is repeated; keep one of the two",
                             info->key);
    PUSH(r->file->arena, r->seen, info);
    return read_value(r, info, value);
}

static bool read_bounds(Reading *r, const Yaml *map)
{
    if (map->kind != YAML_MAP)
        return yaml_fail(r->file, map, "bounds needs a mapping, such as {depth: 16, fuel: 200}");
    for (uint32_t i = 0; i < map->items.count; i += 2) {
        const Yaml *key = map->items.items[i];
        if (strcmp(key->text, "depth") != 0 && strcmp(key->text, "fuel") != 0)
            return yaml_fail(r->file, key, "unknown bound '%.80s'; the bounds are depth and fuel",
                             key->text);
        if (!read_entry(r, key, map->items.items[i + 1]))
            return false;
    }
    return true;
}

/* As on the command line, a setting for the JVM turns it on, unless the file says otherwise. */
static void imply_jvm(Reading *r)
{
    bool implied = false;
    for (uint32_t i = 0; i < r->seen.count; i++) {
        if (strcmp(r->seen.items[i]->key, "jvm") == 0)
            return;
        implied = implied || strncmp(r->seen.items[i]->key, "jvm-", 4) == 0;
    }
    r->settings->outside.jvm |= implied;
}

bool read_campaign_file(YamlFile *file, const char *folder, Settings *settings)
{
    const Yaml *root = yaml_read(file);
    if (!root)
        return false;
    if (root->kind != YAML_MAP)
        return yaml_fail(file, root,
                         "a campaign file is a mapping of settings, such as 'count: 1000'");
    Reading r = {file, folder, settings, {0}};
    for (uint32_t i = 0; i < root->items.count; i += 2) {
        const Yaml *key = root->items.items[i];
        const Yaml *value = root->items.items[i + 1];
        bool only_holds_anchors = strncmp(key->text, "x-", 2) == 0 || key->text[0] == '.';
        if (!only_holds_anchors && !(strcmp(key->text, "bounds") == 0 ? read_bounds(&r, value)
                                                                      : read_entry(&r, key, value)))
            return false;
    }
    imply_jvm(&r);
    return true;
}
