
#include "cli/case_files.h"
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/folders.h"
#include "cli/output.h"
#include "cli/recording.h"
#include "corpus/case_writer.h"
#include "oracle/probe.h"
#include "reports/format.h"
#include "semantics/domains/outcome_json.h"
#include "semantics/variants/variant.h"

enum { MAX_FILE_STEM = 120 };

/* Letters and digits, in lower case, with one hyphen for whatever is between. */
static const char *slug_of(Arena *arena, const char *text)
{
    Text slug = {.arena = arena};
    for (bool gap = false; *text && slug.length < MAX_FILE_STEM; text++) {
        char lower = (char)(*text >= 'A' && *text <= 'Z' ? *text | 0x20 : *text);
        bool kept = (lower >= 'a' && lower <= 'z') || (lower >= '0' && lower <= '9');
        if (kept)
            text_printf(&slug, "%s%c", gap && slug.length ? "-" : "", lower);
        gap = !kept;
    }
    return slug.length ? text_string(&slug) : "case";
}

static Case case_about(Request *request, const LoggedFinding *logged)
{
    Arena *arena = &request->arena;
    Words variants = logged->settings.variants;
    const char *signature = signature_text(arena, &logged->finding.signature);
    const char *first = variants.count == 1 ? variants.items[0] : "";
    const char *name = option_value(request, "name");
    Case c = {.source = logged->finding.source, .bounds = logged->finding.bounds};
    c.name = name ? one_line(arena, name)
                  : slug_of(arena, arena_printf(arena, "%s %s",
                                                strrchr(first, '/') ? strrchr(first, '/') : first,
                                                signature));
    c.variant = variants.count == 1 && (variant_named(first) || strcmp(first, AS_PRINTED) == 0)
                    ? first
                    : NULL;
    c.why = one_line(arena, arena_printf(arena, "It failed as %s, because %s.", signature,
                                         logged->finding.detail));
    return c;
}

/* The right answer is the reference's, unless that fails on the program too. */
static bool expect_the_reference(Request *request, const LoggedFinding *logged,
                                 const ProgramFile *file, Case *c)
{
    Arena *arena = &request->arena;
    Rulebook rules = reference_rulebook();
    Harness harness = harness_for(&rules, c->bounds, ALL_CHECKS);
    GuardedTrial result = run_guarded_trial(arena, &harness, file->program,
                                            blames_construction(&logged->finding.signature));
    if (result.failed) {
        c->expected = "{}";
        return false;
    }
    const Trial *trial = result.trial;
    if (!trial->checked) {
        c->error_line = position_of(c->source, trial->rejection.at).line;
        c->error_rule = trial->rejection.rule->name;
        c->bounds = request->settings.bounds;
        return true;
    }
    const Outcome *dynamic = &trial->runs[EVAL_DYNAMIC].outcome;
    const Outcome *nominal = &trial->runs[EVAL_STATIC].outcome;
    c->expected = json_to_text(arena, outcome_to_json(dynamic));
    if (!outcomes_agree(dynamic, nominal))
        c->expected_static = json_to_text(arena, outcome_to_json(nominal));
    if (trial->runs[EVAL_STEP].deepest_attempt < 0)
        c->bounds = request->settings.bounds;
    return true;
}

static const char *path_for(Request *request, const Case *c)
{
    const char *out = option_value(request, "out");
    if (out && out[strlen(out) - 1] == '/')
        make_directories(&request->arena, out); /* if that fails, so does writing, which says why */
    else if (out && !is_folder(out))
        return out;
    const char *folder = out ? out : is_folder(CASES_FOLDER) ? CASES_FOLDER : ".";
    return arena_printf(&request->arena, "%s%s%s.yaml", folder,
                        folder[strlen(folder) - 1] == '/' ? "" : "/",
                        slug_of(&request->arena, c->name));
}

static ExitStatus promote(Request *request)
{
    LoggedFinding logged;
    ExitStatus status = look_up_finding(request, &logged);
    if (status != EXIT_CLEAN)
        return status;
    Case c = case_about(request, &logged);
    ProgramFile file;
    if (!parse_logged_source(request, logged.finding.id, c.source, &file))
        return EXIT_BAD_INPUT;
    c.is_java = file.is_java;
    if (!expect_the_reference(request, &logged, &file, &c))
        caution("the reference rules fail on this program too, so the case demands "
                "only that the checks pass; fill in its 'expect'");
    const char *yaml = case_to_yaml(&request->arena, &c, request->settings.bounds);
    const char *path = path_for(request, &c);
    if (strcmp(path, "-") == 0) {
        fputs(yaml, stdout);
        return EXIT_CLEAN;
    }
    status = write_new_file(path, yaml);
    if (status == EXIT_CLEAN)
        puts(path);
    return status;
}

const Command promote_command = {
    .name = "promote",
    .operands = "ID",
    .least_operands = 1,
    .most_operands = 1,
    .options = "name out db",
    .summary = "Write a finding as a YAML case, with the reference's outcome as its answer.",
    .details = "It makes a new file, in corpus/cases if there is such a folder here, and prints "
               "its path.\n"
               "--out names another file or folder, or - for standard output. No file is ever "
               "overwritten.",
    .runs_users_programs = true,
    .run = promote,
};
