#include "reports/laws.h"

#include "cli/commands.h"

static ExitStatus try_laws(Request *request)
{
    LawResult *results = NEW_ARRAY(&request->arena, LawResult, law_row_count);
    for (uint32_t i = 0; i < law_row_count; i++)
        results[i] = try_law(&law_rows[i]);
    if (has_option(request, "json"))
        print_json(request, laws_to_json(&request->arena, results));
    else
        print_laws(stdout, &request->arena, results);
    return EXIT_CLEAN;
}

const Command laws_command = {
    .name = "laws",
    .operands = "",
    .options = "json",
    .summary = "Try the laws of behavioural subtyping on every small finite model.",
    .details =
        "Each is tried as printed, and with side conditions dropped or added. Some readings are\n"
        "meant to fail, so the exit status is 0 whatever the results.",
    .run = try_laws,
};
