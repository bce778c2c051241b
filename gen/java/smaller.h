/* Smaller candidates for a Java program. Each is as its namesake in gen/smaller.h, which calls it.
 * The survey has only the parser's `program`, and `classes` if a checker accepts that. */
#ifndef GEN_JAVA_SMALLER_H
#define GEN_JAVA_SMALLER_H

#include "gen/smaller.h"

bool shrink_java_once_over(Shrinker *shrinker);
uint64_t java_complexity(const Program *program);
const Program *rename_java_canonically(Arena *arena, const Program *program);

#endif
