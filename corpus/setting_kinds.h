/* The kinds of value that settings have. */
#ifndef CORPUS_SETTING_KINDS_H
#define CORPUS_SETTING_KINDS_H

#include "corpus/settings.h"

extern const SettingKind number_kind, duration_kind, switch_kind, seed_kind, level_kind, shard_kind,
    features_kind, checks_kind, variants_kind, signatures_kind, texts_kind, compiler_kind;

#endif
