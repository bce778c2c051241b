#include "gen/java/smaller.h"

#include "semantics/syntax/tree.h"

bool shrink_java_once_over(UNUSED Shrinker *shrinker)
{
    return false;
}

uint64_t java_complexity(const Program *program)
{
    return program_size(program);
}

const Program *rename_java_canonically(Arena *arena, const Program *program)
{
    return copy_program(arena, program);
}
