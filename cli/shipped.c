#include "cli/shipped.h"

#include <limits.h>
#include <unistd.h>

#include "cli/folders.h"

static bool cut_last_name(char *path)
{
    char *slash = strrchr(path, '/');
    if (slash)
        *slash = '\0';
    return slash;
}

static const char *folder_in(Arena *arena, const char *root, const char *place, const char *name)
{
    const char *folder = arena_printf(arena, "%s%s/%s", root, place, name);
    return is_folder(folder) ? folder : NULL;
}

/* No prefix is compiled in, so an installation can be moved. */
const char *shipped_folder(Arena *arena, const char *name)
{
    const char *folder = folder_in(arena, "", "corpus", name);
    char path[PATH_MAX] = "";
    if (folder || readlink("/proc/self/exe", path, sizeof path - 1) < 0)
        return folder;
    for (int level = 1; !folder && cut_last_name(path); level++) {
        if (level == 2) /* PREFIX/bin/diffsem */
            folder = folder_in(arena, path, "/share/diffsem", name);
        if (!folder)
            folder = folder_in(arena, path, "/corpus", name);
    }
    return folder;
}

static bool is_bare_name(const char *operand)
{
    return !strpbrk(operand, "./") && strcmp(operand, "-") != 0;
}

const char *campaign_path(Arena *arena, const char *operand)
{
    if (!is_bare_name(operand) || (access(operand, F_OK) == 0 && !is_folder(operand)))
        return operand;
    const char *folder = shipped_folder(arena, "campaigns");
    Paths paths = {0};
    if (!folder)
        return operand;
    if (!find_files(arena, folder, (const char *[]){".yaml", NULL}, &paths))
        return NULL;
    Text names = {.arena = arena};
    for (uint32_t i = 0; i < paths.count; i++) {
        const char *file = strrchr(paths.items[i], '/') + 1;
        const char *name = arena_printf(arena, "%.*s", (int)strcspn(file, "."), file);
        if (strcmp(name, operand) == 0)
            return paths.items[i];
        text_add(&names, i ? ", " : "; those are ");
        text_add(&names, name);
    }
    complain(EXIT_BAD_INPUT, "'%s' is neither a file nor a shipped campaign%s", operand,
             text_string(&names));
    return NULL;
}
