#include <stdio.h>

#include "cli/commands.h"
#include "cli/files.h"

static json_t *verdict_to_json(const ProgramFile *file, const CheckedProgram *checked)
{
    json_t *path = json_string(file->path); /* NULL if it is no UTF-8 */
    if (checked)
        return json_pack("{so? sb si}", "file", path, "ok", 1, "nodes", (int)checked->size);
    Position position = position_of(file->source, file->error.at);
    return json_pack("{so? sb si si ss? so?}", "file", path, "ok", 0, "line", (int)position.line,
                     "column", (int)position.column, "rule",
                     file->error.rule ? file->error.rule->name : NULL, "error",
                     json_string(file->error.message));
}

static ExitStatus check_files(Request *request)
{
    if (!make_rules(request))
        return EXIT_BAD_INPUT;
    ExitStatus status = EXIT_CLEAN;
    json_t *verdicts = json_array();
    /* Each file's memory, names included, goes with it; the request's own stays. */
    Request one = *request;
    one.arena = (Arena){0};
    for (uint32_t i = 0; i < request->operands.count; i++) {
        names_init(&one.names);
        ProgramFile file;
        const CheckedProgram *checked = load_program(&one, request->operands.items[i], &file)
                                            ? check_file(&one, &file, false)
                                            : NULL;
        if (!checked)
            status = EXIT_BAD_INPUT;
        if (has_option(request, "json"))
            json_array_append_new(verdicts, verdict_to_json(&file, checked));
        else if (checked && !has_option(request, "quiet"))
            printf("%s: ok\n", file.path);
        names_free(&one.names);
        arena_reset(&one.arena);
    }
    arena_free(&one.arena);
    if (has_option(request, "json"))
        print_json(request, json_incref(verdicts));
    json_decref(verdicts);
    return status;
}

const Command check_command = {
    .name = "check",
    .operands = "FILE...",
    .least_operands = 1,
    .most_operands = UINT32_MAX,
    .options = "level variant json",
    .summary = "Parse and type-check programs.",
    .details = "FILE may be - for standard input. With --level core, they must be core programs.",
    .run = check_files,
};
