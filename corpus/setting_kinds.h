/* The kinds of value that settings have. */
#ifndef CORPUS_SETTING_KINDS_H
#define CORPUS_SETTING_KINDS_H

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
    bool decides_results; /* at each index; the others decide how far, how fast, or the verdict */
    const SettingKind *kind;
    size_t offset, bytes;
    uint64_t least, most;
};

extern const SettingKind number_kind, duration_kind, switch_kind, seed_kind, level_kind, shard_kind,
    features_kind, checks_kind, variants_kind, signatures_kind, texts_kind, compiler_kind;

#endif
