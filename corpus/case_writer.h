/* A case as YAML that reads well, and the same in any YAML reader. */
#ifndef CORPUS_CASE_WRITER_H
#define CORPUS_CASE_WRITER_H

#include "corpus/cases.h"

/* A list of that one case, so it may stand alone or be added to a file of others. Bounds that are
 * the `usual` ones are left out. */
const char *case_to_yaml(Arena *arena, const Case *c, Bounds usual);

#endif
