/* Small pieces of text for people. */
#ifndef REPORTS_FORMAT_H
#define REPORTS_FORMAT_H

#include <stdbool.h>
#include <stdio.h>

#include "semantics/support/text.h"

const char *with_commas(Arena *arena, uint64_t number);               /* 1,000,000 */
const char *counted(Arena *arena, uint64_t number, const char *noun); /* 1 hit, 2 hits */
const char *duration_text(Arena *arena, double seconds); /* 12 ms, 3.4 s, 5 min 7 s, 8 h 2 min */
double percent_of(uint64_t part, uint64_t whole);

/* Each line of `text`, after `indent` spaces. */
void print_indented(FILE *out, int indent, const char *text);

void print_numbered(FILE *out, const char *source);

/* Without line breaks or other control characters. */
const char *one_line(Arena *arena, const char *text);

/* Turns what is printed into a string. It must not move between the two calls. */
typedef struct {
    FILE *stream;
    char *bytes;
    size_t length;
} Capture;

void capture_start(Capture *capture);
const char *capture_end(Capture *capture, Arena *arena);

/* Columns as wide as their widest cell. The last is not padded. */
typedef struct {
    Arena *arena;
    const char *alignment; /* 'l' or 'r' for each column */
    VECTOR(const char *) cells;
} TextTable;

void table_add(TextTable *table, const char *cell);
void table_print(FILE *out, int indent, const TextTable *table);

#endif
