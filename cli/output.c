#include "cli/output.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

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
