#include "cli/folders.h"

#include <errno.h>
#include <fts.h>
#include <sys/stat.h>

static int by_name(const FTSENT **a, const FTSENT **b)
{
    return strcmp((*a)->fts_name, (*b)->fts_name);
}

static bool has_extension(const char *name, const char *const *extensions)
{
    const char *extension = strrchr(name, '.');
    for (; extension && *extensions; extensions++)
        if (strcasecmp(extension, *extensions) == 0)
            return true;
    return false;
}

bool find_files(Arena *arena, const char *folder, const char *const *extensions, Paths *paths)
{
    FTS *tree = fts_open((char *[]){(char *)folder, NULL}, FTS_LOGICAL | FTS_NOCHDIR, by_name);
    if (!tree)
        out_of_memory();
    bool readable = true;
    for (FTSENT *entry; readable && (entry = fts_read(tree));) {
        if (entry->fts_level > 0 && entry->fts_name[0] == '.') {
            fts_set(tree, entry, FTS_SKIP);
        } else if (entry->fts_info == FTS_DNR || entry->fts_info == FTS_ERR) {
            complain(EXIT_BAD_INPUT, "cannot read %s: %s", entry->fts_path,
                     strerror(entry->fts_errno));
            readable = false;
        } else if (entry->fts_info != FTS_D && entry->fts_info != FTS_DP &&
                   has_extension(entry->fts_name, extensions)) {
            PUSH(arena, *paths, arena_printf(arena, "%s", entry->fts_path));
        }
    }
    fts_close(tree);
    return readable;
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
