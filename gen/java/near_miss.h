/* Java programs broken in one place. */
#ifndef GEN_JAVA_NEAR_MISS_H
#define GEN_JAVA_NEAR_MISS_H

#include "gen/near_miss.h"

/* As next_near_miss, which calls it. The survey has only `classes` and the parser's `program`. */
const Program *next_java_near_miss(Breaker *b);

#endif
