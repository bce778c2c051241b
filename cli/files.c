#include "cli/files.h"

#include <errno.h>
#include <libgen.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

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

bool parse_logged_source(Request *request, ProgramFile *file)
{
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

const CheckedProgram *check_file(Request *request, ProgramFile *file, bool to_run)
{
    CheckerSetup setup = checker_setup(&request->rules, NEW_ZEROED(&request->arena, Coverage, 1));
    const CheckedProgram *checked = (to_run ? check_runnable_program : check_program)(
        &request->arena, setup, file->program, &file->error);
    if (checked && program_is_within(file->program, request->settings.gen.level, &file->error))
        return checked;
    show_error(request, file, &file->error);
    return NULL;
}

ExitStatus write_file(Arena *arena, const char *path, const char *text)
{
    /* A device or a link is written through; renaming would replace it. */
    struct stat status;
    bool in_place = lstat(path, &status) == 0 && !S_ISREG(status.st_mode);
    const char *target = in_place ? path : arena_printf(arena, "%s.%d.part", path, (int)getpid());
    FILE *out = fopen(target, "w");
    bool written = out && fputs(text, out) >= 0;
    written = out && fclose(out) == 0 && written && (in_place || rename(target, path) == 0);
    if (written)
        return EXIT_CLEAN;
    complain(EXIT_ENVIRONMENT, "cannot write %s: %s", path, strerror(errno));
    if (!in_place)
        remove(target);
    return EXIT_ENVIRONMENT;
}

ExitStatus write_new_file(const char *path, const char *text)
{
    FILE *out = fopen(path, "wx");
    if (!out && errno == EEXIST)
        return complain(EXIT_BAD_INPUT,
                        "%s exists already, and is left as it is; name another file with --out",
                        path);
    bool written = out && fputs(text, out) >= 0;
    if (out && fclose(out) == 0 && written)
        return EXIT_CLEAN;
    complain(EXIT_ENVIRONMENT, "cannot write %s: %s", path, strerror(errno));
    if (out)
        remove(path);
    return EXIT_ENVIRONMENT;
}

bool make_directories(Arena *arena, const char *path)
{
    for (const char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/'))
        mkdir(arena_printf(arena, "%.*s", (int)(slash - path), path), 0777);
    return mkdir(path, 0777) == 0 || errno == EEXIST;
}

bool is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static bool is_database(const char *path)
{
    static const char magic[] = "SQLite format 3";
    char start[sizeof magic];
    FILE *file = fopen(path, "rb");
    bool matches =
        file && fread(start, sizeof start, 1, file) == 1 && memcmp(start, magic, sizeof magic) == 0;
    if (file)
        fclose(file);
    return matches;
}

bool out_is_expendable(Request *request)
{
    const char *path = option_value(request, "out");
    struct stat out;
    if (!path || stat(path, &out) != 0 || !S_ISREG(out.st_mode))
        return true;
    const char *precious = is_database(path) ? "a database" : NULL;
    for (uint32_t i = 0; i < request->operands.count; i++) {
        struct stat in;
        const char *operand = request->operands.items[i];
        bool exists =
            (strcmp(operand, "-") == 0 ? fstat(STDIN_FILENO, &in) : stat(operand, &in)) == 0;
        if (exists && in.st_dev == out.st_dev && in.st_ino == out.st_ino)
            precious = "the input";
    }
    if (precious)
        complain(EXIT_BAD_INPUT, "--out would overwrite %s, which is %s; name another file", path,
                 precious);
    return !precious;
}

ExitStatus write_result(Request *request, const char *text)
{
    const char *path = option_value(request, "out");
    if (path && strcmp(path, "-") != 0)
        return write_file(&request->arena, path, text);
    fputs(text, stdout);
    return EXIT_CLEAN;
}
