#include "gen/java/generator.h"

#include "gen/vocabulary.h"

const Program *generate_java_program(Arena *arena, Vocabulary *vocabulary,
                                     UNUSED const GenSettings *settings, UNUSED Pcg *pcg)
{
    Program *program = NEW(arena, Program);
    *program = (Program){.names = vocabulary->names, .is_java = true};
    return program;
}
