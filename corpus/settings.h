/* A campaign's settings by name, as flags, campaign files and the log spell them. */
#ifndef CORPUS_SETTINGS_H
#define CORPUS_SETTINGS_H

#include <jansson.h>

#include "oracle/campaign.h"

typedef enum {
    SHAPE_ONE,
    SHAPE_LIST,  /* each reading adds to it */
    SHAPE_PAIRS, /* each reading is NAME=VALUE */
} Shape;

typedef struct SettingInfo SettingInfo;

/* How one kind of setting is read and shown. `member` is within a Settings. */
typedef struct {
    const char *(*read)(Arena *arena, const SettingInfo *info, void *member, const char *text);
    json_t *(*show)(const SettingInfo *info, const void *member);
} SettingKind;

struct SettingInfo {
    const char *key, *flag;
    Shape shape;
    bool decides_results; /* at each index; the others decide only how far, how fast, or the verdict
                           */
    const SettingKind *kind;
    size_t offset, bytes;
    uint64_t least, most;
};

/* Up to one without a key. */
extern const SettingInfo setting_infos[];

const SettingInfo *setting_for_flag(const char *flag); /* or NULL */

/* Returns NULL, or what the setting needs instead of `text`. */
const char *setting_read(Arena *arena, Settings *settings, const SettingInfo *info,
                         const char *text);

/* Empties a list. */
void setting_clear(Settings *settings, const SettingInfo *info);

/* The settings that decide results. The caller owns it. */
json_t *settings_to_json(const Settings *settings);

/* Over what `settings` holds. Returns NULL, or what is wrong. */
const char *settings_from_json(Arena *arena, Settings *settings, const json_t *json);

/* NULL if they decide results alike; else the first difference, as in `seed is 1 there, and 2
 * here`. */
const char *settings_difference(Arena *arena, const Settings *there, const Settings *here);

/* One value of settings_to_json, as setting_read takes it. */
const char *scalar_text(Arena *arena, json_t *scalar);

/* With commas between; "" for none. */
const char *words_text(Arena *arena, Words words);

#endif
