/* A campaign's settings by name, as flags and the log spell them. */
#ifndef CORPUS_SETTINGS_H
#define CORPUS_SETTINGS_H

#include <jansson.h>

#include "oracle/campaign.h"

bool is_setting(const char *key);

/* Returns NULL, or what the setting needs instead of `text`. "variant" adds to the list. */
const char *setting_read(Arena *arena, Settings *settings, const char *key, const char *text);

/* The settings that decide what is found at each index, without the shard. The caller owns it. */
json_t *settings_to_json(const Settings *settings);

/* Over what `settings` holds. Returns NULL, or what is wrong. */
const char *settings_from_json(Arena *arena, Settings *settings, const json_t *json);

/* Their names with commas between, which is how the log tells semantics apart; "" for none. */
const char *variants_text(Arena *arena, Words variants);

#endif
