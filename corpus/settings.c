#include "corpus/settings.h"

#include <inttypes.h>
#include <sys/random.h>

#include "corpus/quantity.h"
#include "semantics/syntax/rewrite.h"
#include "semantics/variants/plugin.h"

enum { MAX_JOBS = 256, MAX_SHARDS = 1000000, MAX_DEPTH = 100000000 };

#define MEMBER(member) offsetof(Settings, member), sizeof(((Settings *)NULL)->member)

static const struct Number {
    const char *key;
    size_t offset, bytes;
    uint64_t least, most;
    bool decides_results;
} numbers[] = {
    {"size", MEMBER(gen.size), MIN_PROGRAM_SIZE, MAX_PROGRAM_SIZE, true},
    {"exhaustive", MEMBER(exhaustive), 0, MAX_EXHAUSTIVE_SIZE, true},
    {"depth", MEMBER(bounds.depth), 0, MAX_DEPTH, true},
    {"fuel", MEMBER(bounds.fuel), 0, UNLIMITED, true},
    {"sample", MEMBER(sample), 1, 1000000, true},
    {"near-misses", MEMBER(near_misses), 0, 1000000, true},
    {"shrink-budget", MEMBER(shrink_budget), 0, 100000000, true},
    {"count", MEMBER(count), 1, UNLIMITED, false},
    {"max-findings", MEMBER(max_findings), 1, UNLIMITED, false},
    {"jobs", MEMBER(jobs), 1, MAX_JOBS, false},
};

#define AS_FEATURE_NAME(id, name, percent) name,
static const char *const feature_names[FEATURE_COUNT] = {FEATURES(AS_FEATURE_NAME)};

static uint64_t number_in(const Settings *settings, const struct Number *number)
{
    const void *member = (const char *)settings + number->offset;
    return number->bytes == sizeof(uint32_t) ? *(const uint32_t *)member
                                             : *(const uint64_t *)member;
}

static const char *read_number(Arena *arena, Settings *settings, const struct Number *number,
                               const char *text)
{
    uint64_t value;
    if (!read_count(text, &value) || value < number->least || value > number->most)
        return number->most == UNLIMITED
                   ? arena_printf(arena, "a whole number from %" PRIu64 " up, below 2^63",
                                  number->least)
                   : arena_printf(arena, "a whole number from %" PRIu64 " to %" PRIu64,
                                  number->least, number->most);
    void *member = (char *)settings + number->offset;
    if (number->bytes == sizeof(uint32_t))
        *(uint32_t *)member = (uint32_t)value;
    else
        *(uint64_t *)member = value;
    return NULL;
}

static const char *read_seed(UNUSED Arena *arena, Settings *settings, const char *text)
{
    uint32_t drawn; /* short enough to type again */
    if (strcmp(text, "random") == 0 && getrandom(&drawn, sizeof drawn, 0) == sizeof drawn) {
        settings->seed = drawn;
        return NULL;
    }
    return read_count(text, &settings->seed) ? NULL : "a whole number below 2^64, or 'random'";
}

static const char *read_level(UNUSED Arena *arena, Settings *settings, const char *text)
{
    for (Level level = LEVEL_CORE; level <= LEVEL_FULL; level++) {
        if (strcmp(text, level_name(level)) == 0) {
            settings->gen.level = level;
            return NULL;
        }
    }
    return "'core' or 'full' (other levels are unsupported)";
}

static const char *read_time(UNUSED Arena *arena, Settings *settings, const char *text)
{
    bool valid = read_duration(text, &settings->milliseconds) && settings->milliseconds > 0 &&
                 settings->milliseconds < UNLIMITED;
    return valid ? NULL : "a length of time such as 30s, 90m or 8h";
}

static const char *read_shard(Arena *arena, Settings *settings, const char *text)
{
    size_t before = strcspn(text, "/");
    uint64_t shard, count;
    if (!text[before] || !read_count(arena_printf(arena, "%.*s", (int)before, text), &shard) ||
        !read_count(text + before + 1, &count) || shard >= count || count > MAX_SHARDS)
        return "I/N, with I from 0 to N - 1, such as 0/4";
    settings->shard = (uint32_t)shard;
    settings->shard_count = (uint32_t)count;
    return NULL;
}

/* Kept sorted and without repeats, so that one semantics has one name. */
static const char *read_variant(Arena *arena, Settings *settings, const char *text)
{
    char *path = names_a_plugin(text) ? realpath(text, NULL) : NULL;
    const char *name = arena_printf(arena, "%s", path ? path : text);
    free(path);
    Words *variants = &settings->variants;
    for (uint32_t i = 0; i < variants->count; i++)
        if (strcmp(variants->items[i], name) == 0)
            return NULL;
    APPEND(arena, variants->items, variants->count, &name);
    const char **names = (const char **)variants->items;
    for (uint32_t i = variants->count - 1; i > 0 && strcmp(names[i - 1], name) > 0; i--) {
        names[i] = names[i - 1];
        names[i - 1] = name;
    }
    return NULL;
}

static const char *read_feature(Arena *arena, Settings *settings, const char *text)
{
    size_t before = strcspn(text, "=");
    const char *name = arena_printf(arena, "%.*s", (int)before, text);
    Text all = {.arena = arena};
    for (Feature feature = 0; feature < FEATURE_COUNT; feature++) {
        uint64_t percent;
        if (strcmp(name, feature_names[feature]) != 0) {
            text_printf(&all, "%s%s", feature ? ", " : "", feature_names[feature]);
        } else if (text[before] && read_count(text + before + 1, &percent) && percent <= 100) {
            settings->gen.feature_percent[feature] = (uint8_t)percent;
            return NULL;
        } else {
            return "a percentage from 0 to 100, as in finally=100";
        }
    }
    return arena_printf(arena, "one of the features %s", text_string(&all));
}

static const struct {
    const char *key;
    const char *(*read)(Arena *arena, Settings *settings, const char *text);
} others[] = {
    {"seed", read_seed},   {"level", read_level},     {"time", read_time},
    {"shard", read_shard}, {"variant", read_variant}, {"feature", read_feature},
};

bool is_setting(const char *key)
{
    bool known = false;
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        known = known || strcmp(key, numbers[i].key) == 0;
    for (size_t i = 0; i < COUNT_OF(others); i++)
        known = known || strcmp(key, others[i].key) == 0;
    return known;
}

const char *setting_read(Arena *arena, Settings *settings, const char *key, const char *text)
{
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        if (strcmp(key, numbers[i].key) == 0)
            return read_number(arena, settings, &numbers[i], text);
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (strcmp(key, others[i].key) == 0)
            return others[i].read(arena, settings, text);
    return "a version of diffsem that knows it";
}

json_t *settings_to_json(const Settings *settings)
{
    json_t *json = json_pack("{so ss}", "seed", json_sprintf("%" PRIu64, settings->seed), "level",
                             level_name(settings->gen.level));
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        if (numbers[i].decides_results)
            json_object_set_new(json, numbers[i].key,
                                json_integer((json_int_t)number_in(settings, &numbers[i])));
    json_t *variants = json_array();
    for (uint32_t i = 0; i < settings->variants.count; i++)
        json_array_append_new(variants, json_string(settings->variants.items[i]));
    json_object_set_new(json, "variants", variants);
    json_t *features = json_object();
    for (Feature feature = 0; feature < FEATURE_COUNT; feature++)
        json_object_set_new(features, feature_names[feature],
                            json_integer(settings->gen.feature_percent[feature]));
    json_object_set_new(json, "features", features);
    return json;
}

static const char *scalar_text(Arena *arena, const json_t *scalar)
{
    return json_is_string(scalar)
               ? json_string_value(scalar)
               : arena_printf(arena, "%" JSON_INTEGER_FORMAT, json_integer_value(scalar));
}

static const char *read_json_member(Arena *arena, Settings *settings, const char *key,
                                    json_t *value)
{
    const char *need = NULL;
    if (strcmp(key, "variants") == 0) {
        for (size_t i = 0; i < json_array_size(value); i++)
            read_variant(arena, settings, scalar_text(arena, json_array_get(value, i)));
    } else if (strcmp(key, "features") == 0) {
        for (void *at = json_object_iter(value); at && !need; at = json_object_iter_next(value, at))
            need = read_feature(arena, settings,
                                arena_printf(arena, "%s=%s", json_object_iter_key(at),
                                             scalar_text(arena, json_object_iter_value(at))));
    } else {
        need = setting_read(arena, settings, key, scalar_text(arena, value));
    }
    return need;
}

const char *settings_from_json(Arena *arena, Settings *settings, const json_t *json)
{
    json_t *object = (json_t *)json;
    if (!json_is_object(json))
        return "the settings are no JSON object";
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at)) {
        const char *key = json_object_iter_key(at);
        const char *need = read_json_member(arena, settings, key, json_object_iter_value(at));
        if (need)
            return arena_printf(arena, "setting %s needs %s", key, need);
    }
    return NULL;
}

const char *variants_text(Arena *arena, Words variants)
{
    Text text = {.arena = arena};
    for (uint32_t i = 0; i < variants.count; i++)
        text_printf(&text, "%s%s", i ? "," : "", variants.items[i]);
    return text_string(&text);
}
