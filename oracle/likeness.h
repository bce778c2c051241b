/* Compares what a Java program printed here and on a JVM, apart from what Java leaves open. */
#ifndef ORACLE_LIKENESS_H
#define ORACLE_LIKENESS_H

#include "semantics/domains/outcome.h"

typedef struct {
    bool alike;
    bool but_for_messages; /* the JDK's own: why a reference was null, or which loader or thread */
    bool but_for_hashes;   /* identity hashes, which must still correspond one to one */
} Likeness;

/* `ours` is a normal or exceptional Java outcome, and `theirs` has a NUL after it. */
Likeness output_likeness(Arena *arena, const Outcome *ours, const char *theirs, size_t their_bytes);

/* Whether a run asked for an identity hash, or for a message that the JDK words in its own way. It
 * may then have computed with it, and no comparison of outputs can allow for that. `state` may be
 * NULL. */
bool reads_what_java_leaves_open(const State *state);

#endif
