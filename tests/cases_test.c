/* The corpus: known answers for every rule, and a witness for each variant. */
#include <glob.h>

#include "corpus/case_result.h"
#include "semantics/variants/variant.h"
#include "tests/support/shell.h"
#include "tests/support/trials.h"

static Cases cases_in(Fixture *f, const char *pattern)
{
    Cases cases = {0};
    glob_t files;
    assert_int_equal(glob(pattern, 0, NULL, &files), 0);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        YamlFile file = {.arena = &f->arena, .source = file_text(f, files.gl_pathv[i])};
        if (!read_cases(&file, pattern, (Bounds){20000, 1000000}, &cases))
            fail_test("%s: %s", files.gl_pathv[i], file.error.message);
    }
    globfree(&files);
    return cases;
}

static void the_corpus_passes_under_prove_from_any_folder(void **state)
{
    assert_contains(shell_expecting(*state, 0, "diffsem regress").out, " 0 failed, 0 skipped");
    assert_contains(
        shell_expecting(
            *state, 0,
            "prove -j4 --ext .yaml --exec 'diffsem regress --db all.db' -r \"$ROOT/corpus/cases\"")
            .out,
        "Result: PASS");
}

static void the_known_answers_fire_every_rule(void **state)
{
    assert_contains(shell_expecting(*state, 0, "diffsem regress \"$ROOT\"/corpus/cases/*.yaml").out,
                    arena_printf(&((Fixture *)*state)->arena, "; %d of %d rules fired", RULE_COUNT,
                                 RULE_COUNT));
}

static void every_rule_that_can_reject_has_a_case(void **state)
{
    /* These only build the table, or pass on what their parts say. */
    static const char *const never_reject =
        " C-Subtypes C-Fields C-Methods T-Int T-Bool T-Null T-It T-Equal T-Skip T-Sequence T-Var "
        "T-Evaluate T-Try JC-Subtypes JC-Methods JC-Fields JC-Array JT-Literal JT-This JT-Skip "
        "JT-Evaluate JT-Block JT-Try JF-Operands JF-Constant JF-Assign JF-Not JF-Logical "
        "JF-Conditional JF-Call JF-Block JF-Local JF-If JF-While JF-Do JF-ForEach JF-Switch "
        "JF-Labelled "
        "JF-Jump JF-Throw JF-Try JF-Finally ";
    Fixture *f = *state;
    Cases cases = cases_in(f, "corpus/cases/rejected-*.yaml");
    for (uint32_t rule = FIRST_CLASS_RULE; rule < FIRST_DESUGAR_RULE; rule++) {
        const char *name = rule_info(rule)->name;
        bool shown = strstr(never_reject, arena_printf(&f->arena, " %s ", name));
        for (uint32_t i = 0; i < cases.count; i++)
            shown = shown || strcmp(cases.items[i].error_rule, name) == 0;
        if (!shown)
            fail_test("no case is rejected by %s", name);
    }
}

static void every_variant_has_a_witness(void **state)
{
    Fixture *f = *state;
    Cases cases = cases_in(f, "corpus/cases/witnesses/*.yaml");
    for (uint32_t v = 0; v < variant_count(); v++) {
        const char *name = variant_at(v)->name;
        bool shown = false;
        bool needs_jvm = variant_at(v)->reach == ONLY_ON_THE_JVM;
        for (uint32_t i = 0; i < cases.count && !shown; i++) {
            if (strcmp(cases.items[i].variant, name) == 0) {
                CaseResult result =
                    run_case(&f->arena, &f->names, harness_with(f, name), &cases.items[i]);
                /* Where both evaluators share the fault, only the known answer shows it. */
                shown = result.trial && (needs_jvm ? !result.trial->failed && result.failure
                                                   : result.trial->failed);
            }
        }
        if (!shown)
            fail_test("no case shows %s to fail a check", name);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(the_corpus_passes_under_prove_from_any_folder),
        SHELL_TEST(the_known_answers_fire_every_rule),
        SHELL_TEST(every_rule_that_can_reject_has_a_case),
        SHELL_TEST(every_variant_has_a_witness),
    };
    return run_fixture_tests("cases", tests, COUNT_OF(tests));
}
