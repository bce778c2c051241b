/* What a case expects of a run: some of an outcome's keys. */
#ifndef CORPUS_EXPECTATION_H
#define CORPUS_EXPECTATION_H

#include "corpus/yaml_tree.h"
#include "semantics/domains/outcome.h"

typedef struct {
    YamlFile *file;
    uint32_t values; /* so far in the file, each use of an alias anew */
} ExpectationReader;

/* As JSON text. False with the file's error. */
bool read_expectation(ExpectationReader *reader, const Yaml *node, const char **json);

/* The first key that differs, or NULL. `how` then gives both values. */
const char *unmet_key(Arena *arena, const char *expected, const Outcome *outcome, const char **how);

#endif
