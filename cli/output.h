/* Results to files, or to standard output. All of these complain themselves. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "cli/request.h"

/* False if --out names an input or a database. */
bool out_is_expendable(Request *request);

/* To the file that --out names, whole or not at all, or else to standard output. */
ExitStatus write_result(Request *request, const char *text);
ExitStatus write_file(Arena *arena, const char *path, const char *text);

/* Refuses a path that is taken. */
ExitStatus write_new_file(const char *path, const char *text);

#endif
