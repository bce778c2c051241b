#include "cli/case_files.h"

#include <fts.h>
#include <limits.h>
#include <unistd.h>

#include "cli/files.h"

static const char *shipped_corpus(Arena *arena)
{
    if (is_folder(CASES_FOLDER))
        return CASES_FOLDER;
    char path[PATH_MAX] = "";
    if (readlink("/proc/self/exe", path, sizeof path - 1) < 0)
        return NULL;
    for (char *slash; (slash = strrchr(path, '/'));) {
        *slash = '\0';
        const char *folder = arena_printf(arena, "%s/" CASES_FOLDER, path);
        if (is_folder(folder))
            return folder;
    }
    return NULL;
}

static bool load_case_file(Request *request, const char *path, Cases *cases)
{
    ProgramFile file;
    if (!load_text(request, path, &file))
        return false;
    YamlFile yaml = {.arena = &request->arena, .source = file.source};
    if (read_cases(&yaml, path, request->settings.bounds, cases))
        return true;
    file.source = yaml.source;
    show_error(request, &file, &yaml.error);
    return false;
}

static int by_name(const FTSENT **a, const FTSENT **b)
{
    return strcmp((*a)->fts_name, (*b)->fts_name);
}

static bool is_yaml(const char *name)
{
    const char *extension = strrchr(name, '.');
    return extension && (strcasecmp(extension, ".yaml") == 0 || strcasecmp(extension, ".yml") == 0);
}

static bool load_folder(Request *request, const char *folder, Cases *cases)
{
    uint32_t before = cases->count;
    FTS *tree = fts_open((char *[]){(char *)folder, NULL}, FTS_LOGICAL | FTS_NOCHDIR, by_name);
    if (!tree)
        out_of_memory();
    bool loaded = true;
    for (FTSENT *entry; loaded && (entry = fts_read(tree));) {
        if (entry->fts_level > 0 && entry->fts_name[0] == '.') {
            fts_set(tree, entry, FTS_SKIP);
        } else if (entry->fts_info == FTS_DNR || entry->fts_info == FTS_ERR) {
            complain(EXIT_BAD_INPUT, "cannot read %s: %s", entry->fts_path,
                     strerror(entry->fts_errno));
            loaded = false;
        } else if (entry->fts_info != FTS_D && entry->fts_info != FTS_DP &&
                   is_yaml(entry->fts_name)) {
            loaded = load_case_file(request, arena_printf(&request->arena, "%s", entry->fts_path),
                                    cases);
        }
    }
    fts_close(tree);
    for (uint32_t i = before; i < cases->count; i++)
        cases->items[i].operand = folder;
    if (loaded && cases->count == before)
        complain(EXIT_BAD_INPUT, "%s holds no .yaml file, so there are no cases to run", folder);
    return loaded && cases->count > before;
}

bool load_cases(Request *request, Cases *cases)
{
    if (request->operands.count == 0) {
        const char *corpus = shipped_corpus(&request->arena);
        if (!corpus)
            complain(EXIT_BAD_INPUT,
                     "there is no " CASES_FOLDER " here or beside diffsem; name some cases");
        return corpus && load_folder(request, corpus, cases);
    }
    for (uint32_t i = 0; i < request->operands.count; i++) {
        const char *path = request->operands.items[i];
        if (!(is_folder(path) ? load_folder : load_case_file)(request, path, cases))
            return false;
    }
    return true;
}
