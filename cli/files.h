/* Programs and campaigns from files, and text to them. All of these complain themselves. */
#ifndef CLI_FILES_H
#define CLI_FILES_H

#include "cli/request.h"

typedef struct {
    const char *path; /* as errors show it */
    const char *source;
    bool is_java;
    const Program *program;
    Diagnostic error; /* without a rule, if the file could not even be read */
} ProgramFile;

/* "-" is standard input. */
bool load_program(Request *request, const char *path, ProgramFile *file);

bool load_text(Request *request, const char *path, ProgramFile *file);
bool load_java_text(Request *request, const char *path, ProgramFile *file);
bool load_campaign_file(Request *request, const char *path);

/* Parses a finding's text, in `file->source`, and says which language that is in. */
bool parse_logged_source(Request *request, ProgramFile *file);

/* By the request's rules, and within its level. NULL if rejected. */
const CheckedProgram *check_file(Request *request, ProgramFile *file, bool to_run);

void show_error(Request *request, const ProgramFile *file, const Diagnostic *error);

/* False if --out names an input or a database. */
bool out_is_expendable(Request *request);

/* To the file that --out names, whole or not at all, or else to standard output. */
ExitStatus write_result(Request *request, const char *text);
ExitStatus write_file(Arena *arena, const char *path, const char *text);

/* Refuses a path that is taken. */
ExitStatus write_new_file(const char *path, const char *text);

bool is_folder(const char *path);

/* With any parents that are missing. Does not complain; errno says why it failed. */
bool make_directories(Arena *arena, const char *path);

#endif
