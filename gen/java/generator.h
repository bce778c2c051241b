/* Random Java programs that javac accepts, by construction: nothing here asks the type checker. */
#ifndef GEN_JAVA_GENERATOR_H
#define GEN_JAVA_GENERATOR_H

#include "gen/generator.h"

/* As generate_program, which calls it. */
const Program *generate_java_program(Arena *arena, Vocabulary *vocabulary,
                                     const GenSettings *settings, Pcg *pcg);

#endif
