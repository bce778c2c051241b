#include <errno.h>
#include <signal.h>

#include "cli/files.h"
#include "cli/options.h"
#include "cli/output.h"
#include "oracle/outside/panel.h"
#include "reports/format.h"
#include "semantics/support/deep_stack.h"
#include "semantics/support/suggest.h"

static const Command *const commands[] = {
    &fuzz_command,   &findings_command, &replay_command, &promote_command, &regress_command,
    &report_command, &merge_command,    &check_command,  &run_command,     &contracts_command,
    &laws_command,   &shrink_command,   &export_command, &gen_command,     &variants_command,
    &rules_command,  &hunt_command,     &suite_command,
};

static const Bounds users_bounds = {.depth = 20000, .fuel = 1000000};

static void print_help(FILE *out, Arena *arena)
{
    fputs("diffsem tests semantics of Java-like languages against each other.\n\n"
          "Usage: diffsem COMMAND [OPTION...]\n\n",
          out);
    TextTable table = {.arena = arena, .alignment = "ll"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        table_add(&table, arena_printf(arena, "%s %s", commands[i]->name, commands[i]->operands));
        table_add(&table, commands[i]->summary);
    }
    table_print(out, 2, &table);
    fputs("\n`diffsem COMMAND --help` lists a command's options; `diffsem --version` names the "
          "build.\n"
          "Exit status: 0 nothing wrong found, 1 a finding, 2 bad usage or input, 3 the "
          "environment failed.\n",
          out);
}

static const Command *find_command(Arena *arena, const char *name)
{
    Suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (strcmp(commands[i]->name, name) == 0)
            return commands[i];
        suggestion_consider(&suggestion, commands[i]->name);
    }
    complain(EXIT_BAD_INPUT, "there is no %s '%s'%s", name[0] == '-' ? "option" : "command", name,
             suggestion_text(arena, &suggestion, "; `diffsem --help` lists the commands"));
    return NULL;
}

static ExitStatus dispatch(Request *request, int count, char **arguments)
{
    if (count == 0) {
        print_help(stderr, &request->arena);
        return EXIT_BAD_INPUT;
    }
    if (strcmp(arguments[0], "--version") == 0) {
        printf("diffsem %s (%s)\n", DIFFSEM_VERSION, build_identity);
        return EXIT_CLEAN;
    }
    bool asks_help = !strcmp(arguments[0], "--help") || !strcmp(arguments[0], "-h") ||
                     !strcmp(arguments[0], "help");
    if (asks_help && count == 1) {
        print_help(stdout, &request->arena);
        return EXIT_CLEAN;
    }
    const Command *command = find_command(&request->arena, arguments[asks_help]);
    if (!command || (!asks_help && !parse_arguments(request, command, count - 1, arguments + 1)))
        return EXIT_BAD_INPUT;
    if (asks_help || has_option(request, "help")) {
        print_command_help(request, command);
        return EXIT_CLEAN;
    }
    request->settings = default_settings();
    if (command->runs_users_programs)
        request->settings.bounds = users_bounds;
    if (command->reads_campaign_file && request->operands.count &&
        !load_campaign_file(request, request->operands.items[0]))
        return EXIT_BAD_INPUT;
    if (!apply_options(request) || !out_is_expendable(request))
        return EXIT_BAD_INPUT;
    if (request->settings.exhaustive && request->settings.gen.level > LEVEL_FULL)
        return complain(EXIT_BAD_INPUT,
                        "an exhaustive search is of core programs, so it cannot be at level %s",
                        level_name(request->settings.gen.level));
    return command->run(request);
}

typedef struct {
    int count;
    char **words;
} CommandLine;

static int serve(void *argument)
{
    const CommandLine *line = argument;
    Request request = {.arena = {0}};
    names_init(&request.names);
    ExitStatus status = dispatch(&request, line->count - 1, line->words + 1);
    panel_close(request.panel);
    if (fflush(stdout) != 0 || ferror(stdout))
        status = complain(EXIT_ENVIRONMENT, "cannot write to standard output: %s", strerror(errno));
    names_free(&request.names);
    arena_free(&request.arena);
    return (int)status;
}

/* jansson would answer a failure with NULL, which reads as a missing key or a malformed reply. */
static void *allocate_for_json(size_t bytes)
{
    void *block = malloc(bytes);
    if (!block)
        out_of_memory();
    return block;
}

int main(int argc, char **argv)
{
    signal(SIGXFSZ,
           SIG_IGN); /* a limit on file size is then an error to report, like a full disk */
    json_set_alloc_funcs(allocate_for_json, free);
    return run_on_deep_stack(serve, &(CommandLine){argc, argv});
}
