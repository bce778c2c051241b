/* Finding power, by counts of programs and nodes; scripts/benchmark measures the times. */
#include "semantics/variants/variant.h"
#include "tests/support/shell.h"

static void there_are_enough_variants_of_each_family(void **state)
{
    static const struct {
        const char *family;
        uint32_t least;
    } floors[] = {{"typing", 15},
                  {"denotational", 20},
                  {"small-step", 20},
                  {"desugaring", 5},
                  {"run-time typing", 5}};
    json_t *all = parsed_json(*state, shell_expecting(*state, 0, "diffsem variants --json").out);
    assert_true(json_array_size(all) >= 70);
    for (size_t f = 0; f < COUNT_OF(floors); f++) {
        uint32_t members = 0;
        uint32_t deep = 0;
        for (size_t i = 0; i < json_array_size(all); i++) {
            json_t *variant = json_array_get(all, i);
            assert_ptr_equal(variant_named(text_at(variant, "name")), variant_at((uint32_t)i));
            assert_true(*text_at(variant, "description") && *text_at(variant, "origin"));
            members += strcmp(text_at(variant, "family"), floors[f].family) == 0;
            deep += json_is_true(json_at(variant, "deep"));
        }
        assert_true(members >= floors[f].least && deep >= 15);
    }
}

/* Under the sanitizers the whole hunt would take minutes. There every variant still runs on its
 * witness, in cases_test.c. */
#ifdef UNDER_ASAN
enum { HUNTED_ONE_IN = 5 };
#else
enum { HUNTED_ONE_IN = 1 };
#endif

static void every_variant_is_found_and_shrinks(void **state)
{
    Text flags = {.arena = &((Fixture *)*state)->arena};
    uint32_t count = 0;
    for (uint32_t i = 0; i < variant_count(); i += HUNTED_ONE_IN, count++)
        text_printf(&flags, " --variant %s", variant_at(i)->name);
    json_t *results = parsed_json(
        *state, shell_expecting(*state, 0, "diffsem hunt --seed 1 --count 100000 --json%s",
                                HUNTED_ONE_IN > 1 ? text_string(&flags) : "")
                    .out);
    assert_int_equal(json_array_size(results), count);
    uint32_t small = 0;
    uint32_t soon = 0;
    for (uint32_t i = 0; i < count; i++) {
        json_t *result = json_array_get(results, i);
        assert_true(json_is_true(json_at(result, "found")));
        assert_in_range(number_at(result, "nodes"), 2, 60);
        small += number_at(result, "nodes") <= 15;
        soon += number_at(result, "programs") <= 200;
    }
    assert_true(2 * small > count && 2 * soon > count);
}

static void a_variant_brings_its_level(void **state)
{
    assert_contains(
        shell_expecting(*state, 1, "diffsem fuzz --variant return-skips-finally --max-findings 1")
            .out,
        "level java");
    assert_contains(
        shell_expecting(*state, 0, "diffsem fuzz --variant join-omits-guard --level full --count 9")
            .err,
        "cannot show join-omits-guard");
    const char *out =
        shell(*state, "diffsem hunt --level contracts --count 1 --shrink-budget 1").out;
    assert_true(strstr(out, "join-omits-guard") && !strstr(out, "catch-binds-res"));
}

static void the_command_of_a_java_finding_repeats_it(void **state)
{
    shell_expecting(*state, 1,
                    "diffsem fuzz --variant store-typed-by-static-rule --max-findings 1");
    assert_contains(
        shell_expecting(*state, 1, "diffsem replay 1 | sed '1,/^To reproduce/d' | bash").out,
        "Check 'preservation' fails");
    shell_expecting(*state, 0, "diffsem promote 1 --out a.yaml && diffsem regress a.yaml");
}

static void an_escape_is_no_success(void **state)
{
    Ran ran = shell_expecting(*state, 1,
                              "diffsem hunt --variant finally-swallows-exception --feature "
                              "finally=0 --count 200 --seeds 2");
    assert_contains(ran.out, "finally-swallows-exception    0/2       200");
}

static void the_four_misprints_show_apart(void **state)
{
    static const char *const signatures[] = {"progress:D-CatchBind", "progress:D-CatchMatch",
                                             "preservation:V-Interface", "typing:T-Arguments",
                                             "soundness:T-Arguments"};
    const char *out =
        shell_expecting(*state, 1, "diffsem fuzz \"$ROOT/corpus/campaigns/as-printed.yaml\"").out;
    for (size_t i = 0; i < COUNT_OF(signatures); i++)
        assert_contains(out, signatures[i]);
}

static void one_fault_gives_few_findings(void **state)
{
    static const char *const widespread[] = {"catch-binds-res",
                                             "null-has-type-object",
                                             "values-have-exact-class",
                                             "integers-wrap",
                                             "inheriting-costs-an-index",
                                             "unit-res-starts-as-null",
                                             "sequence-ignores-exceptions",
                                             "primitives-widen-to-null"};
    for (size_t i = 0; i < COUNT_OF(widespread); i++)
        assert_in_range(
            number_at(
                parsed_json(*state, shell_expecting(*state, 1,
                                                    "diffsem fuzz --count 1000 --json --variant %s",
                                                    widespread[i])
                                        .out),
                "findings"),
            1, 5);
}

static void faults_of_class_initialization_are_one_finding_whatever_sets_it_off(void **state)
{
    const char *out =
        shell_expecting(
            *state, 1,
            "diffsem fuzz --level java --count 500 --variant static-fields-before-blocks")
            .out;
    assert_contains(out, "agreement:class-initialization");
    assert_contains(out, "\n1 finding.");
}

static void near_misses_find_unsound_rules_and_count_relaxed_ones(void **state)
{
    shell_expecting(*state, 0,
                    "diffsem fuzz --variant assignment-narrows --count 1500 --near-misses 0");
    json_t *summary = parsed_json(
        *state, shell_expecting(
                    *state, 1,
                    "diffsem fuzz --variant assignment-narrows --count 1500 --near-misses 2 --json")
                    .out);
    assert_true(number_at(summary, "near_misses.relaxed") > 0 &&
                number_at(summary, "near_misses.rejected") >
                    number_at(summary, "near_misses.well_typed"));
    json_t *finding =
        json_at(parsed_json(*state, shell(*state, "diffsem findings --json").out), "0");
    assert_string_equal(shell(*state, "diffsem gen --index %d --near-miss %d",
                              (int)number_at(finding, "first_index"),
                              (int)number_at(finding, "near_miss"))
                            .out,
                        text_at(finding, "original_source"));
}

static void exhaustive_search_is_only_of_core_programs(void **state)
{
    assert_contains(shell_expecting(*state, 2, "diffsem fuzz --exhaustive 3 --level java").err,
                    "cannot be at level java");
    assert_contains(
        shell_expecting(*state, 0, "diffsem fuzz --exhaustive 3 --variant join-omits-guard").err,
        "cannot show join-omits-guard");
}

static void exhaustive_search_claims_only_the_sizes_that_it_finished(void **state)
{
    assert_contains(shell_expecting(*state, 0, "diffsem fuzz --exhaustive 4").out,
                    "No counterexample up to size 4.");
    assert_contains(shell_expecting(*state, 0, "diffsem fuzz --exhaustive 6 --count 300").out,
                    "No counterexample up to size 3.");
    assert_contains(
        shell_expecting(
            *state, 1,
            "diffsem fuzz --exhaustive 6 --variant dispatch-on-static-class --max-findings 1")
            .out,
        "agreement:call");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(there_are_enough_variants_of_each_family),
        SHELL_TEST(every_variant_is_found_and_shrinks),
        SHELL_TEST(a_variant_brings_its_level),
        SHELL_TEST(the_command_of_a_java_finding_repeats_it),
        SHELL_TEST(an_escape_is_no_success),
        SHELL_TEST(the_four_misprints_show_apart),
        SHELL_TEST(one_fault_gives_few_findings),
        SHELL_TEST(faults_of_class_initialization_are_one_finding_whatever_sets_it_off),
        SHELL_TEST(near_misses_find_unsound_rules_and_count_relaxed_ones),
        SHELL_TEST(exhaustive_search_is_only_of_core_programs),
        SHELL_TEST(exhaustive_search_claims_only_the_sizes_that_it_finished),
    };
    return run_fixture_tests("hunt", tests, COUNT_OF(tests));
}
