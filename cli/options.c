#include "cli/options.h"

#include "reports/format.h"
#include "semantics/support/suggest.h"

typedef struct {
    const char *name;
    const char *value; /* NULL for a flag */
    const char *help;
} Option;

static const Option options[] = {
    {"seed", "S", "where random choices start: a number, or 'random' (default 1)"},
    {"level", "LEVEL", "core, full, contracts or java (default full)"},
    {"size", "N", "about the mean number of nodes in a program (default 250)"},
    {"feature", "NAME=P",
     "turn a feature of the generator on in P percent of programs; repeatable"},
    {"exhaustive", "N", "instead of random programs, every core program up to size N"},
    {"index", "I", "the number of the (first) program, from 0"},
    {"near-miss", "K", "instead, the Kth of the 8 near misses at that index"},
    {"count", "N", "how many programs, such as 5000, 100k or 1e6"},
    {"time", "T", "how long, such as 30s, 90m or 8h"},
    {"jobs", "N", "worker processes (default: one for each core)"},
    {"shard", "I/N", "only the indices that leave remainder I when divided by N"},
    {"max-findings", "N", "stop at the Nth distinct finding"},
    {"resume", NULL, "go on with the campaign in the log, if it has one"},
    {"known", "SIGNATURE", "count this finding, or all of this check, without failing; repeatable"},
    {"checks", "LIST", "make only these checks, such as progress,agreement"},
    {"sample", "N", "give one program in N the costly checks (default 32)"},
    {"near-misses", "N", "try 8 near misses at one index in N; 0 for none (default 16)"},
    {"shrink-budget", "N", "try at most N smaller candidates for a finding (default 20000)"},
    {"seeds", "N", "repeat with N consecutive seeds"},
    {"table", "TABLE",
     "inherited (the default): contracts joined with all supertypes'; or declared"},
    {"states", "N", "about how many states to try for each question (default 40000)"},
    {"eval", "NAME", "run only this evaluator, without checks: dynamic, static or step"},
    {"depth", "N", "cut a run off at a call with N calls active"},
    {"fuel", "N", "cut a run off after N calls; in Java, rounds of loops count too"},
    {"trace", NULL, "show each small step; with --eval dynamic or static, each event"},
    {"to", "FORM", "core, java or json"},
    {"original", NULL, "use the program as it was generated, not the minimized one"},
    {"case", "NAME", "run only the case of that name"},
    {"name", "NAME", "call the case this"},
    {"format", "FORMAT", "text, html, markdown, json or junit"},
    {"baseline", "OLD.db", "compare with that log, and exit 1 on anything new or regressed"},
    {"variant", "NAME",
     "change the rules: a name from `diffsem variants`, or ./plugin.so; repeatable"},
    {"reference", NULL, "use the reference rules, not those that the finding was made with"},
    {"impl", "COMMAND", "also compare with this outside implementation; repeatable"},
    {"impl-timeout", "T", "how long it may take over one reply (default 5s)"},
    {"impl-every", "N", "give it only one program in N"},
    {"impl-finished-only", NULL, "give it only programs that are not cut off"},
    {"impl-near-misses", NULL, "also give it ill-typed programs, which it must reject"},
    {"impl-minimize", "N",
     "minimize its first N failures of each kind, and count the rest (default 10)"},
    {"jvm", NULL, "also compare with the program as Java, on a real JVM"},
    {"jvm-every", "N", "give the JVM only one program in N"},
    {"jvm-compiler", "NAME", "javac (the default) or ecj"},
    {"jvm-flag", "FLAG", "pass this to java, such as -Xcomp; repeatable"},
    {"out", "PATH", "the file to write"},
    {"db", "FILE", "the log (default diffsem.db)"},
    {"json", NULL, "print the result as JSON"},
    {"quiet", NULL, "print no progress and no remarks"},
    {"help", NULL, "print this"},
};

static bool accepts(const Command *command, const Option *option)
{
    if (strcmp(option->name, "help") == 0 || strcmp(option->name, "quiet") == 0)
        return true;
    for (const char *word = command->options; *word; word += strspn(word, " ")) {
        size_t length = strcspn(word, " ");
        if (length == strlen(option->name) && strncmp(word, option->name, length) == 0)
            return true;
        word += length;
    }
    return false;
}

static const Option *find_option(Request *request, const Command *command, const char *argument)
{
    size_t dashes = strspn(argument, "-");
    int length = (int)strcspn(argument, "=");
    Suggestion suggestion = {
        .typed = arena_printf(&request->arena, "--%.*s", length - (int)dashes, argument + dashes)};
    for (const Option *option = options; option < options + COUNT_OF(options); option++) {
        if (!accepts(command, option))
            continue;
        if (dashes == 2 && strcmp(suggestion.typed + 2, option->name) == 0)
            return option;
        suggestion_consider(&suggestion, arena_printf(&request->arena, "--%s", option->name));
    }
    complain(EXIT_BAD_INPUT, "%s has no option '%.*s'%s", command->name, length, argument,
             suggestion_text(
                 &request->arena, &suggestion,
                 arena_printf(&request->arena, "; `diffsem %s --help` lists them", command->name)));
    return NULL;
}

static bool check_operands(const Request *request, const Command *command)
{
    if (request->operands.count < command->least_operands)
        complain(EXIT_BAD_INPUT, "%s needs %s", command->name, command->operands);
    else if (request->operands.count > command->most_operands)
        complain(EXIT_BAD_INPUT, "%s does not expect '%s'", command->name,
                 request->operands.items[command->most_operands]);
    else
        return true;
    return false;
}

bool parse_arguments(Request *request, const Command *command, int count, char **arguments)
{
    bool options_ended = false;
    for (int i = 0; i < count; i++) {
        const char *argument = arguments[i];
        if (options_ended || argument[0] != '-' || !argument[1]) {
            PUSH(&request->arena, request->operands, argument);
            continue;
        }
        options_ended = strcmp(argument, "--") == 0;
        if (options_ended)
            continue;
        const Option *option =
            find_option(request, command, strcmp(argument, "-h") == 0 ? "--help" : argument);
        if (!option)
            return false;
        const char *value = strchr(argument, '=');
        if (value)
            value++;
        else if (option->value && i + 1 < count && strncmp(arguments[i + 1], "--", 2) != 0)
            value = arguments[++i];
        if (option->value ? !value || !*value : value != NULL) {
            complain(EXIT_BAD_INPUT, "--%s %s", option->name,
                     option->value ? "needs a value" : "takes no value");
            return false;
        }
        PUSH(&request->arena, request->options, (GivenOption){option->name, value ? value : ""});
    }
    return has_option(request, "help") || check_operands(request, command);
}

void print_command_help(Request *request, const Command *command)
{
    printf("Usage: diffsem %s %s%s[OPTION...]\n\n%s\n%s\n\nOptions:\n", command->name,
           command->operands, *command->operands ? " " : "", command->summary, command->details);
    TextTable table = {.arena = &request->arena, .alignment = "ll"};
    for (const Option *option = options; option < options + COUNT_OF(options); option++) {
        if (accepts(command, option)) {
            table_add(&table, arena_printf(&request->arena, "--%s %s", option->name,
                                           option->value ? option->value : ""));
            table_add(&table, option->help);
        }
    }
    table_print(stdout, 2, &table);
}
