/* YAML cases: programs with what they must give. docs/regression.md has the format. */
#ifndef CORPUS_CASES_H
#define CORPUS_CASES_H

#include "corpus/yaml_tree.h"
#include "oracle/contracts/verdicts.h"

typedef struct {
    const char *name, *source;
    const char *file, *operand; /* the second is the file or folder that was asked for */
    uint32_t line;              /* in the file, from 1 */
    const char *why, *variant;  /* may be NULL */
    Bounds bounds;
    bool is_java;

    /* Some keys of an outcome, as JSON; NULL where the case does not say. */
    const char *expected, *expected_static;
    uint32_t error_line;    /* in the program; 0 unless that is to be rejected */
    const char *error_rule; /* may be NULL */

    TableKind table;
    PropertySet expected_to_hold, expected_to_fail;
} Case;

typedef VECTOR(Case) Cases;

/* Adds the file's cases, of which there must be some. False with the file's error. */
bool read_cases(YamlFile *file, const char *path, Bounds usual, Cases *cases);

/* Notes the name in `seen`. */
bool is_first_of_its_name(Arena *arena, Names *seen, const char *name);

#endif
