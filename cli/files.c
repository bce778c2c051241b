#include "cli/files.h"

#include <errno.h>
#include <inttypes.h>
#include <libgen.h>
#include <stdio.h>

#include "cli/shipped.h"
#include "corpus/campaign_file.h"
#include "semantics/support/source.h"
#include "semantics/syntax/level.h"
#include "semantics/syntax/parser.h"

void show_error(Request *request, const ProgramFile *file, const Diagnostic *error)
{
    Text text = {.arena = &request->arena};
    diagnostic_render(&text, file->path, file->source, error);
    fputs(text_string(&text), stderr);
}

/* Stops just past the limit, so that an endless input is refused too. */
static bool read_bytes(const char *path, Text *bytes)
{
    FILE *in = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!in)
        return false;
    char block[1 << 16];
    for (size_t count;
         bytes->length <= MAX_SOURCE_BYTES && (count = fread(block, 1, sizeof block, in)) > 0;)
        text_add_bytes(bytes, block, count);
    int cause = ferror(in) ? errno : 0;
    if (in != stdin)
        fclose(in);
    errno = cause;
    return !cause;
}

bool parse_logged_source(Request *request, int64_t finding, const char *source, ProgramFile *file)
{
    *file = (ProgramFile){.path = arena_printf(&request->arena, "finding-%" PRId64, finding),
                          .source = source};
    file->program = parse_printed(&request->arena, &request->names, file->source, &file->error);
    if (!file->program)
        show_error(request, file, &file->error);
    file->is_java = file->program && file->program->is_java;
    return file->program;
}

static bool parse_source(Request *request, ProgramFile *file)
{
    file->program =
        parse_as(&request->arena, &request->names, file->is_java, file->source, &file->error);
    if (!file->program)
        show_error(request, file, &file->error);
    if (!file->program && !file->is_java && strstr(file->source, "void main"))
        fputs("      = this looks like Java, which needs a name that ends in .java, or --level "
              "java\n",
              stderr);
    return file->program;
}

static bool load(Request *request, const char *path, bool is_java, ProgramFile *file)
{
    *file = (ProgramFile){
        .path = strcmp(path, "-") == 0 ? "<stdin>" : path, .source = "", .is_java = is_java};
    Text bytes = {.arena = &request->arena};
    if (!read_bytes(path, &bytes)) {
        file->error.message =
            arena_printf(&request->arena, "cannot read %s: %s", path, strerror(errno));
        complain(EXIT_BAD_INPUT, "%s", file->error.message);
        return false;
    }
    if ((is_java ? source_decode_exactly : source_decode)(
            &request->arena, text_string(&bytes), bytes.length, &file->source, &file->error))
        return true;
    show_error(request, file, &file->error);
    return false;
}

bool load_text(Request *request, const char *path, ProgramFile *file)
{
    return load(request, path, false, file);
}

bool load_java_text(Request *request, const char *path, ProgramFile *file)
{
    return load(request, path, true, file);
}

bool load_program(Request *request, const char *path, ProgramFile *file)
{
    const char *extension = strrchr(path, '.') ? strrchr(path, '.') : "";
    bool is_java = strcasecmp(extension, ".java") == 0 ||
                   (request->settings.gen.level == LEVEL_JAVA && strcmp(extension, ".cjml") != 0);
    return load(request, path, is_java, file) && parse_source(request, file);
}

bool load_campaign_file(Request *request, const char *path)
{
    ProgramFile file;
    path = campaign_path(&request->arena, path);
    if (!path || !load_text(request, path, &file))
        return false;
    YamlFile yaml = {.arena = &request->arena, .source = file.source};
    if (read_campaign_file(&yaml, dirname(arena_printf(&request->arena, "%s", path)),
                           &request->settings))
        return true;
    file.source = yaml.source;
    show_error(request, &file, &yaml.error);
    return false;
}

CheckerSetup checker_in_force(Request *request)
{
    return checker_setup(&request->rules, NEW_ZEROED(&request->arena, Coverage, 1));
}

const CheckedProgram *check_file(Request *request, ProgramFile *file, bool to_run)
{
    CheckerSetup setup = checker_in_force(request);
    const CheckedProgram *checked = (to_run ? check_runnable_program : check_program)(
        &request->arena, setup, file->program, &file->error);
    if (checked && program_is_within(file->program, request->settings.gen.level, &file->error))
        return checked;
    show_error(request, file, &file->error);
    return NULL;
}
