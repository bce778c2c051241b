/* YAML files as trees, with anchors and merge keys resolved and repeated keys refused. */
#ifndef CORPUS_YAML_TREE_H
#define CORPUS_YAML_TREE_H

#include "semantics/support/diagnostic.h"

typedef enum { YAML_TEXT, YAML_LIST, YAML_MAP } YamlKind;

typedef struct Yaml Yaml;
struct Yaml {
    YamlKind kind;
    uint32_t line, column;      /* from 0; columns count characters */
    const char *text;           /* for YAML_TEXT */
    bool plain;                 /* written without quotes, so it may be a number or null */
    VECTOR(const Yaml *) items; /* of a map: key, value, key, value */
};

typedef struct {
    Arena *arena;
    const char *source; /* as source_decode gives it; reading it replaces no-break spaces */
    Diagnostic error;
} YamlFile;

/* One document; NULL on an error. A file without one reads as the empty text. */
const Yaml *yaml_read(YamlFile *file);

/* Sets the file's error at `node`, and returns false. */
bool yaml_fail(YamlFile *file, const Yaml *node, const char *format, ...) PRINTF_LIKE(3);

/* NULL if `map` is no map, or lacks the key. */
const Yaml *yaml_get(const Yaml *map, const char *key);

/* `keys` ends with NULL. Fails at any other, with a suggestion. */
bool yaml_has_only(YamlFile *file, const Yaml *map, const char *const *keys);

bool yaml_is_null(const Yaml *node);

#endif
