#include "cli/commands.h"
#include "cli/files.h"
#include "semantics/syntax/printer.h"

static ExitStatus export_file(Request *request)
{
    const char *form = option_value(request, "to");
    if (!form)
        return complain(EXIT_BAD_INPUT, "export needs --to core");
    if (strcmp(form, "core") != 0)
        return complain(EXIT_BAD_INPUT, "--to needs 'core' (other forms are unsupported), not '%s'",
                        form);
    ProgramFile file;
    if (!make_rules(request) || !load_program(request, request->operands.items[0], &file))
        return EXIT_BAD_INPUT;
    const CheckedProgram *checked = check_file(request, &file);
    if (!checked)
        return EXIT_BAD_INPUT;
    uint64_t uncounted[DESUGAR_RULE_COUNT] = {0};
    const Program *core =
        desugar_program(&request->arena, &request->rules.desugar, checked, uncounted);
    Diagnostic error;
    CheckerSetup setup = checker_setup(&request->rules, NEW_ZEROED(&request->arena, Coverage, 1));
    if (!check_program(&request->arena, setup, core, &error) && error.rule == &limit_rule)
        return complain(EXIT_BAD_INPUT, "%s is too large to desugar: in its core form, %s",
                        file.path, error.message);
    return write_result(request, print_program(&request->arena, core));
}

const Command export_command = {
    .name = "export",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .options = "to level variant out",
    .summary = "Desugar a program to the papers' core language.",
    .details = "Use it as `diffsem export FILE --to core`.",
    .run = export_file,
};
