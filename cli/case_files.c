#include "cli/case_files.h"

#include "cli/files.h"
#include "cli/folders.h"
#include "cli/shipped.h"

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

static bool load_folder(Request *request, const char *folder, Cases *cases)
{
    uint32_t before = cases->count;
    Paths paths = {0};
    bool loaded =
        find_files(&request->arena, folder, (const char *[]){".yaml", ".yml", NULL}, &paths);
    for (uint32_t i = 0; loaded && i < paths.count; i++)
        loaded = load_case_file(request, paths.items[i], cases);
    for (uint32_t i = before; i < cases->count; i++)
        cases->items[i].operand = folder;
    if (loaded && cases->count == before)
        complain(EXIT_BAD_INPUT, "%s holds no .yaml file, so there are no cases to run", folder);
    return loaded && cases->count > before;
}

bool load_cases(Request *request, Cases *cases)
{
    if (request->operands.count == 0) {
        const char *corpus = shipped_folder(&request->arena, "cases");
        if (!corpus)
            complain(EXIT_BAD_INPUT, "there is no " CASES_FOLDER
                                     " here or beside diffsem, and no share/diffsem/cases under "
                                     "its prefix; name some cases");
        return corpus && load_folder(request, corpus, cases);
    }
    for (uint32_t i = 0; i < request->operands.count; i++) {
        const char *path = request->operands.items[i];
        if (!(is_folder(path) ? load_folder : load_case_file)(request, path, cases))
            return false;
    }
    return true;
}
