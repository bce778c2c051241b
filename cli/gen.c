#include <errno.h>
#include <inttypes.h>

#include "cli/commands.h"
#include "cli/folders.h"
#include "cli/output.h"
#include "semantics/syntax/printer.h"

static ExitStatus emit(Request *request, Arena *arena, const Campaign *campaign, uint64_t index,
                       uint32_t near_miss, const char *folder)
{
    const Program *program = campaign_program(campaign, arena, index, near_miss);
    if (!program)
        return complain(EXIT_BAD_INPUT, "there is no such program at index %" PRIu64, index);
    const char *text = print_program(arena, program);
    if (!folder)
        return write_result(request, text);
    return write_file(arena,
                      arena_printf(arena, "%s/%" PRIu64 "-%06" PRIu64 ".%s", folder,
                                   campaign->settings.seed.value, index,
                                   program->is_java ? "java" : "cjml"),
                      text);
}

static ExitStatus generate(Request *request)
{
    uint64_t first = 0;
    uint64_t near_miss = 0;
    if (!read_number_option(request, "near-miss", 0, NEAR_MISSES_AT_AN_INDEX, &near_miss) ||
        !read_number_option(request, "index", 0, UNLIMITED - 1, &first) || !make_rules(request))
        return EXIT_BAD_INPUT;
    bool many = has_option(request, "count");
    uint64_t count = many ? request->settings.count : 1;
    const char *folder = many ? option_value(request, "out") : NULL;
    if (count > 1 && !folder)
        return complain(EXIT_BAD_INPUT,
                        "--count needs --out DIR, as each program gets a file of its own");
    if (!many && has_option(request, "out") && is_folder(option_value(request, "out")))
        folder = option_value(request, "out");
    if (folder && !make_directories(&request->arena, folder))
        return complain(EXIT_ENVIRONMENT, "cannot make the folder %s: %s", folder, strerror(errno));

    Campaign campaign = campaign_new(&request->names, &request->settings, &request->rules);
    Arena arena = {0};
    ExitStatus result = EXIT_CLEAN;
    for (uint64_t index = first; index - first < count && result == EXIT_CLEAN; index++) {
        result = emit(request, &arena, &campaign, index, (uint32_t)near_miss, folder);
        arena_reset(&arena);
    }
    arena_free(&arena);
    return result;
}

const Command gen_command = {
    .name = "gen",
    .operands = "",
    .options = "seed level size feature exhaustive index near-miss count out",
    .summary = "Print a generated program.",
    .details =
        "It is the one that `fuzz` tries at that index with the same settings.\n"
        "With --count N --out DIR, each of N programs goes to DIR/SEED-INDEX.cjml, or .java.",
    .run = generate,
};
