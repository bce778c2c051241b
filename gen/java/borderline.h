/* A grammar of small Java programs, each of which sets one rule a case close to its line.
 *
 * In a production's text, ~ parts alternatives, and $( ) groups some. #name stands for another
 * production; with a digit after it, it comes out the same throughout the program. Brackets must
 * balance within an alternative. Where recursion goes too deep, the first alternative is taken. */
#ifndef GEN_JAVA_BORDERLINE_H
#define GEN_JAVA_BORDERLINE_H

#include "gen/pcg.h"
#include "semantics/syntax/ast.h"

typedef struct {
    const char *name, *text;
} Production;

/* Each starts with its first production, and ends with one that has no name. */
extern const Production borderline_code[], borderline_declarations[];

const char *borderline_text(Arena *arena, Pcg *pcg);

#endif
