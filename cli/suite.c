#include "cli/commands.h"
#include "cli/folders.h"
#include "cli/trial_of_file.h"
#include "reports/suite_report.h"

typedef VECTOR(ProgramFile) Sources;

static bool list_files(Request *request, Paths *paths)
{
    for (uint32_t i = 0; i < request->operands.count; i++) {
        const char *operand = request->operands.items[i];
        uint32_t before = paths->count;
        if (!is_folder(operand))
            PUSH(&request->arena, *paths, operand);
        else if (!find_files(&request->arena, operand, (const char *[]){".java", NULL}, paths))
            return false;
        if (paths->count == before) {
            complain(EXIT_BAD_INPUT, "%s holds no .java file, so there is nothing to run", operand);
            return false;
        }
    }
    return true;
}

/* A file that can be read, but is no text, does not stop the others. */
static bool load_sources(Request *request, Sources *sources)
{
    Paths paths = {0};
    if (!list_files(request, &paths))
        return false;
    for (uint32_t i = 0; i < paths.count; i++) {
        ProgramFile file;
        if (!load_java_text(request, paths.items[i], &file) && !file.error.rule)
            return false;
        PUSH(&request->arena, *sources, file);
    }
    return true;
}

static SuiteFile try_source(Request *request, Arena *scratch, const Harness *harness, Jdk *jdk,
                            const ProgramFile *source)
{
    SuiteFile file = {source->path,
                      source->source,
                      {.verdict = SUITE_UNSUPPORTED,
                       .reason = "file that cannot be decoded",
                       .rejection = source->error}};
    if (!source->error.rule)
        file.result = compare_with_jdk(scratch, &request->names, harness, jdk, source->source);
    return file;
}

static ExitStatus run_sources(Request *request, Sources sources, Jdk *jdk)
{
    Harness *harness = harness_of(request);
    harness->trusted = !request->settings.variants.count;
    SuiteReport report = {.arena = &request->arena};
    json_t *results = has_option(request, "json") ? json_array() : NULL;
    Arena scratch = {0};
    for (uint32_t i = 0; i < sources.count; i++) {
        SuiteFile file = try_source(request, &scratch, harness, jdk, &sources.items[i]);
        suite_count(&report, &file);
        if (results)
            json_array_append_new(results, suite_file_to_json(&scratch, &file));
        else if (file.result.verdict == SUITE_DIFFERENT)
            print_suite_difference(stdout, &scratch, &file);
        fflush(stdout);
        arena_reset(&scratch);
    }
    arena_free(&scratch);
    if (results)
        print_json(request, suite_to_json(&report, results));
    else
        print_suite_summary(stdout, &report);
    if (report.verdicts[SUITE_DIFFERENT])
        return EXIT_FINDING;
    if (!report.verdicts[SUITE_SAME] && !has_option(request, "quiet"))
        fputs("diffsem: no file could be compared, so nothing was tested.\n", stderr);
    return EXIT_CLEAN;
}

static ExitStatus run_suite(Request *request)
{
    Sources sources = {0};
    if (!make_rules(request) || !load_sources(request, &sources))
        return EXIT_BAD_INPUT;
    const char *obstacle = NULL;
    Jdk *jdk = jdk_start(&request->arena, &request->settings.outside, &obstacle);
    if (!jdk)
        return complain(EXIT_ENVIRONMENT, "%s", obstacle);
    ExitStatus status = run_sources(request, sources, jdk);
    jdk_stop(jdk);
    return status;
}

const Command suite_command = {
    .name = "suite",
    .operands = "PATH...",
    .least_operands = 1,
    .most_operands = UINT32_MAX,
    .options = "depth fuel checks variant impl-timeout jvm-flag json",
    .summary = "Run folders of .java files here and on the installed JDK, and compare.",
    .details = "A PATH is a file, or a folder that is searched at any depth. Each file is a whole "
               "program.\nIt is the same, different, unsupported or cut off. Only the wording of "
               "the JDK's own\nexception messages and identity hashes are normalized.",
    .runs_users_programs = true,
    .run = run_suite,
};
