#include "corpus/setting_kinds.h"

#include <inttypes.h>
#include <sys/random.h>

#include "corpus/quantity.h"
#include "semantics/support/suggest.h"
#include "semantics/syntax/rewrite.h"
#include "semantics/variants/plugin.h"

enum { MAX_SHARDS = 100000 };

static const char *read_number(Arena *arena, const SettingInfo *info, void *member,
                               const char *text)
{
    uint64_t value;
    if (!read_count(text, &value) || value < info->least || value > info->most)
        return arena_printf(arena, "a whole number from %" PRIu64 " to %s", info->least,
                            info->most == MAX_COUNT ? "1e15"
                                                    : arena_printf(arena, "%" PRIu64, info->most));
    if (info->bytes == sizeof(uint32_t))
        *(uint32_t *)member = (uint32_t)value;
    else
        *(uint64_t *)member = value;
    return NULL;
}

static json_t *show_number(const SettingInfo *info, const void *member)
{
    return json_integer((json_int_t)(info->bytes == sizeof(uint32_t) ? *(const uint32_t *)member
                                                                     : *(const uint64_t *)member));
}

const SettingKind number_kind = {read_number, show_number};

static const char *read_time(UNUSED Arena *arena, const SettingInfo *info, void *member,
                             const char *text)
{
    uint64_t *milliseconds = member;
    bool valid =
        read_duration(text, milliseconds) && *milliseconds > 0 && *milliseconds <= info->most;
    return valid ? NULL : "a length of time such as 30s, 90m or 8h, of at most a year";
}

static json_t *show_time(UNUSED const SettingInfo *info, const void *member)
{
    return json_sprintf("%" PRIu64 "ms", *(const uint64_t *)member);
}

const SettingKind duration_kind = {read_time, show_time};

static const char *read_switch(UNUSED Arena *arena, UNUSED const SettingInfo *info, void *member,
                               const char *text)
{
    static const char *const spellings[] = {"false", "true", "no", "yes", "off", "on"};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        if (strcasecmp(text, spellings[i]) == 0) {
            *(bool *)member = i % 2;
            return NULL;
        }
    }
    return "true or false";
}

static json_t *show_switch(UNUSED const SettingInfo *info, const void *member)
{
    return json_boolean(*(const bool *)member);
}

const SettingKind switch_kind = {read_switch, show_switch};

static const char *read_seed(UNUSED Arena *arena, UNUSED const SettingInfo *info, void *member,
                             const char *text)
{
    Seed *seed = member;
    uint32_t drawn; /* short enough to type again */
    seed->drawn = strcmp(text, "random") == 0 && getrandom(&drawn, sizeof drawn, 0) == sizeof drawn;
    if (seed->drawn)
        seed->value = drawn;
    return seed->drawn || read_count(text, &seed->value) ? NULL
                                                         : "a whole number below 2^64, or 'random'";
}

static json_t *show_seed(UNUSED const SettingInfo *info, const void *member)
{
    return json_sprintf("%" PRIu64, ((const Seed *)member)->value);
}

const SettingKind seed_kind = {read_seed, show_seed};

static const char *read_level(UNUSED Arena *arena, UNUSED const SettingInfo *info, void *member,
                              const char *text)
{
    for (Level level = LEVEL_CORE; level <= LEVEL_JAVA; level++) {
        if (strcmp(text, level_name(level)) == 0) {
            *(Level *)member = level;
            return NULL;
        }
    }
    return "'core', 'full', 'contracts' or 'java'";
}

static json_t *show_level(UNUSED const SettingInfo *info, const void *member)
{
    return json_string(level_name(*(const Level *)member));
}

const SettingKind level_kind = {read_level, show_level};

static const char *read_shard(Arena *arena, UNUSED const SettingInfo *info, void *member,
                              const char *text)
{
    size_t before = strcspn(text, "/");
    uint64_t number, count;
    if (!text[before] || !read_count(arena_printf(arena, "%.*s", (int)before, text), &number) ||
        !read_count(text + before + 1, &count) || number >= count || count > MAX_SHARDS)
        return "I/N, with I from 0 to N - 1 and N at most 100000, such as 0/4";
    *(Shard *)member = (Shard){(uint32_t)number, (uint32_t)count};
    return NULL;
}

const SettingKind shard_kind = {read_shard, NULL};

/* Finds `typed` among `count` names. If it is none, sets `need` and returns `count`. */
static uint32_t choose(Arena *arena, const char *typed, const char *(*name_of)(uint32_t),
                       uint32_t count, const char **need)
{
    Suggestion suggestion = {.typed = typed};
    Text all = {.arena = arena};
    for (uint32_t i = 0; i < count; i++) {
        if (strcmp(typed, name_of(i)) == 0)
            return i;
        suggestion_consider(&suggestion, name_of(i));
        text_printf(&all, "%s%s", i ? ", " : "one of ", name_of(i));
    }
    *need = suggestion.best
                ? arena_printf(arena, "a known name (did you mean '%s'?)", suggestion.best)
                : text_string(&all);
    return count;
}

static const char *feature_name(uint32_t feature)
{
#define AS_FEATURE_NAME(id, name, percent) name,
    static const char *const names[FEATURE_COUNT] = {FEATURES(AS_FEATURE_NAME)};
    return names[feature];
}

static const char *read_feature(Arena *arena, UNUSED const SettingInfo *info, void *member,
                                const char *text)
{
    size_t before = strcspn(text, "=");
    const char *need = NULL;
    uint32_t feature = choose(arena, arena_printf(arena, "%.*s", (int)before, text), feature_name,
                              FEATURE_COUNT, &need);
    if (need)
        return need;
    const char *value = text + before + (text[before] == '=');
    uint64_t percent;
    if (!read_count(arena_printf(arena, "%.*s", (int)strcspn(value, "%"), value), &percent) ||
        percent > 100)
        return "a percentage from 0 to 100 for each feature";
    ((uint8_t *)member)[feature] = (uint8_t)percent;
    return NULL;
}

static json_t *show_features(UNUSED const SettingInfo *info, const void *member)
{
    json_t *features = json_object();
    for (uint32_t feature = 0; feature < FEATURE_COUNT; feature++)
        json_object_set_new(features, feature_name(feature),
                            json_integer(((const uint8_t *)member)[feature]));
    return features;
}

const SettingKind features_kind = {read_feature, show_features};

static const char *check_name(uint32_t check)
{
    return check_info[check].name;
}

static const char *read_checks(Arena *arena, UNUSED const SettingInfo *info, void *member,
                               const char *text)
{
    const char *need = NULL;
    do {
        size_t length = strcspn(text, ",");
        uint32_t check = choose(arena, arena_printf(arena, "%.*s", (int)length, text), check_name,
                                CHECK_CRASH, &need);
        *(CheckSet *)member |= need ? 0 : 1U << check;
        text += length + strspn(text + length, ", ");
    } while (*text && !need);
    return need;
}

static json_t *show_checks(UNUSED const SettingInfo *info, const void *member)
{
    const Settings *settings =
        (const Settings *)((const char *)member - offsetof(Settings, checks));
    json_t *checks = json_array();
    for (uint32_t check = 0; check < CHECK_CRASH; check++)
        if (has_check(settings->checks, check) && level_has_check(settings->gen.level, check))
            json_array_append_new(checks, json_string(check_name(check)));
    return checks;
}

const SettingKind checks_kind = {read_checks, show_checks};

static const char *read_text(Arena *arena, const SettingInfo *info, void *member, const char *text)
{
    Words *words = member;
    json_t *as_json = json_string(text);
    json_decref(as_json);
    if (!*text || !as_json)
        return "text in UTF-8";
    if (words->count >= info->most)
        return arena_printf(arena, "at most %" PRIu64 " entries", info->most);
    const char *copy = arena_printf(arena, "%s", text);
    APPEND(arena, words->items, words->count, &copy);
    return NULL;
}

static json_t *show_texts(UNUSED const SettingInfo *info, const void *member)
{
    const Words *words = member;
    json_t *array = json_array();
    for (uint32_t i = 0; i < words->count; i++)
        json_array_append_new(array, json_string(words->items[i]));
    return array;
}

const SettingKind texts_kind = {read_text, show_texts};

static int by_text(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* Sorted, without repeats and with whole paths, so that one semantics has one name. */
static const char *read_variant(Arena *arena, const SettingInfo *info, void *member,
                                const char *text)
{
    char *path = names_a_plugin(text) ? realpath(text, NULL) : NULL;
    const char *name = arena_printf(arena, "%s", path ? path : text);
    free(path);
    Words *variants = member;
    for (uint32_t i = 0; i < variants->count; i++)
        if (strcmp(variants->items[i], name) == 0)
            return NULL;
    const char *need = read_text(arena, info, member, name);
    if (!need)
        qsort((void *)variants->items, variants->count, sizeof *variants->items, by_text);
    return need;
}

const SettingKind variants_kind = {read_variant, show_texts};

static const char *read_signature(Arena *arena, const SettingInfo *info, void *member,
                                  const char *text)
{
    const char *need = NULL;
    choose(arena, arena_printf(arena, "%.*s", (int)strcspn(text, ":"), text), check_name,
           CHECK_COUNT, &need);
    return need ? arena_printf(arena, "a signature such as agreement:try, whose check is %s", need)
                : read_text(arena, info, member, text);
}

const SettingKind signatures_kind = {read_signature, show_texts};

static const char *read_compiler(UNUSED Arena *arena, UNUSED const SettingInfo *info, void *member,
                                 const char *text)
{
    *(bool *)member = strcmp(text, "ecj") == 0;
    return *(bool *)member || strcmp(text, "javac") == 0 ? NULL : "'javac' or 'ecj'";
}

static json_t *show_compiler(UNUSED const SettingInfo *info, const void *member)
{
    return json_string(*(const bool *)member ? "ecj" : "javac");
}

const SettingKind compiler_kind = {read_compiler, show_compiler};
