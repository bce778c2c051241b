#include "cli/commands.h"
#include "cli/files.h"
#include "cli/output.h"
#include "semantics/support/source.h"
#include "semantics/syntax/parser.h"
#include "semantics/syntax/printer.h"
#include "semantics/translate/export_java.h"
#include "semantics/translate/export_json.h"
#include "semantics/translate/java/export_json.h"
#include "semantics/translate/java/instrument.h"

static ExitStatus write_core(Request *request, const ProgramFile *file,
                             const CheckedProgram *checked)
{
    uint64_t uncounted[DESUGAR_RULE_COUNT] = {0};
    const Program *core =
        desugar_program(&request->arena, &request->rules.desugar, checked, uncounted);
    Diagnostic error;
    CheckerSetup setup = checker_in_force(request);
    const char *text = NULL;
    bool readable =
        check_program(&request->arena, setup, core, &error) || error.rule != &limit_rule;
    if (readable) {
        const char *printed = print_program(&request->arena, core);
        readable = source_decode(&request->arena, printed, strlen(printed), &text, &error) &&
                   parse_program(&request->arena, &request->names, text, &error);
    }
    return readable ? write_result(request, text)
                    : complain(EXIT_BAD_INPUT, "%s is too large to desugar: in its core form, %s",
                               file->path, error.message);
}

static ExitStatus write_java(Request *request, const CheckedProgram *checked)
{
    Bounds bounds = request->settings.bounds;
    return write_result(
        request, export_java(&request->arena, checked, bounds.depth, bounds.fuel, JAVA_STANDALONE));
}

static ExitStatus write_instrumented(Request *request, const ProgramFile *file)
{
    Arena *arena = &request->arena;
    Instrumented bounded = instrument_java(arena, checker_in_force(request), file->program);
    if (bounded.obstacle)
        return complain(EXIT_BAD_INPUT, "%s cannot be exported: %s", file->path, bounded.obstacle);
    Bounds bounds = request->settings.bounds;
    return write_result(request, with_java_launcher(arena, bounded, bounds.depth, bounds.fuel));
}

static ExitStatus write_json(Request *request, const CheckedProgram *checked)
{
    const char *json =
        checked->syntax->is_java
            ? export_java_json(&request->arena, checker_in_force(request), checked->syntax)
            : export_json(&request->arena, checked);
    return write_result(request, arena_printf(&request->arena, "%s\n", json));
}

static ExitStatus export_file(Request *request)
{
    const char *form = option_value(request, "to");
    if (!form)
        return complain(EXIT_BAD_INPUT, "export needs --to core, --to java or --to json");
    bool to_java = strcmp(form, "java") == 0;
    bool to_json = strcmp(form, "json") == 0;
    if (!to_java && !to_json && strcmp(form, "core") != 0)
        return complain(EXIT_BAD_INPUT, "--to needs 'core', 'java' or 'json', not '%s'", form);
    if (!to_java && (has_option(request, "depth") || has_option(request, "fuel")))
        return complain(EXIT_BAD_INPUT, "--depth and --fuel apply only to --to java");
    ProgramFile file;
    if (!make_rules(request) || !load_program(request, request->operands.items[0], &file))
        return EXIT_BAD_INPUT;
    const CheckedProgram *checked = check_file(request, &file, false);
    if (!checked)
        return EXIT_BAD_INPUT;
    if (to_java)
        return file.is_java ? write_instrumented(request, &file) : write_java(request, checked);
    if (file.is_java && !to_json)
        return complain(EXIT_BAD_INPUT,
                        "%s is Java, which has no core form; use --to java or --to json",
                        file.path);
    return to_json ? write_json(request, checked) : write_core(request, &file, checked);
}

const Command export_command = {
    .name = "export",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .options = "to depth fuel level variant out",
    .summary = "Desugar a program, or translate it to Java or JSON.",
    .details = "--to core gives the papers' core language, and --to json the typed syntax tree.\n"
               "--to java gives one file that prints the outcome when run as `java FILE.java`;\n"
               "its defaults are --depth 20000 and --fuel 1000000.\n"
               "For a Java program, --to java adds those bounds, and there is no core form.",
    .runs_users_programs = true,
    .run = export_file,
};
