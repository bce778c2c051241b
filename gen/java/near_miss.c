#include "gen/java/near_miss.h"

const Program *next_java_near_miss(UNUSED Breaker *b)
{
    return NULL;
}
