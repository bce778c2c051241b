/* Programs and campaigns from files. All of these complain themselves. */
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

/* Of a finding's text, which says itself which language it is in. */
bool parse_logged_source(Request *request, int64_t finding, const char *source, ProgramFile *file);

CheckerSetup checker_in_force(Request *request);

/* By the request's rules, and within its level. NULL if rejected. */
const CheckedProgram *check_file(Request *request, ProgramFile *file, bool to_run);

void show_error(Request *request, const ProgramFile *file, const Diagnostic *error);

#endif
