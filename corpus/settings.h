/* A campaign's settings by name, as flags, campaign files and the log spell them. */
#ifndef CORPUS_SETTINGS_H
#define CORPUS_SETTINGS_H

#include "corpus/setting_kinds.h"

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

/* The reference rules with the settings' variants. Returns NULL, or why one cannot be applied. */
const char *rules_of_settings(Arena *arena, const Settings *settings, Rulebook *rules);

/* With commas between; "" for none. */
const char *words_text(Arena *arena, Words words);

#endif
