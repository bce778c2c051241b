#include "tests/support/shell.h"

#define COMPILE "cc -shared -fPIC -Wall -Wextra -Werror -I \"$BUILD/include\" -o mine.so "

static void the_how_to_works_as_written(void **state)
{
    Fixture *f = *state;
    assert_contains(file_text(f, "docs/plugins.md"), file_text(f, "docs/examples/first_wins.c"));
    Ran ran = shell_expecting(f, 1,
                              COMPILE "\"$ROOT/docs/examples/first_wins.c\" && diffsem fuzz "
                                      "--variant ./mine.so --max-findings 1");
    assert_contains(ran.out, "agreement:try");
    assert_contains(ran.out, "6 nodes");
    assert_contains(
        shell_expecting(f, 1, "mkdir away; cd away; diffsem replay 1 --db ../diffsem.db").out,
        "still fails");
}

static void rules_of_every_table_can_be_replaced(void **state)
{
    static const char *const cases[][2] = {
        {"C", "typing:C-Ghost"},      {"T", "soundness:T-Assign"}, {"X", "desugaring:outcome"},
        {"D", "agreement:try"},       {"S", "agreement:if"},       {"V", "preservation:V-Int"},
        {"K", "preservation:K-Throw"}};
    shell_expecting(
        *state, 0,
        COMPILE
        "\"$ROOT/tests/fixtures/rewritten.c\" && diffsem fuzz --variant mine.so --count 1500");
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(
            shell_expecting(*state, 1,
                            "WRONG=%s diffsem fuzz --variant mine.so --count 5000 --max-findings 1",
                            cases[i][0])
                .out,
            cases[i][1]);
}

static void a_plugin_that_cannot_load_says_why(void **state)
{
    static const char *const cases[][2] = {
        {"const int diffsem_plugin_version = 99; void ds_later(void); void f(void) { ds_later(); }",
         "built for plug-in version 99, and this diffsem has version 1"},
        {"int nothing;", "lacks the symbol diffsem_plugin_version"},
        {"const int diffsem_plugin_version = 1;", "lacks the symbol diffsem_plugin_rules"},
        {"void absent(void); void f(void) { absent(); } DIFFSEM_PLUGIN({\"D-If\", .denote = "
         "ds_reference_denote});",
         "undefined symbol: absent"},
        {"DIFFSEM_PLUGIN({\"D-Finaly\", .denote = ds_reference_denote});",
         "did you mean 'D-Finally'?"},
        {"DIFFSEM_PLUGIN({\"T-If\", .denote = ds_reference_denote});",
         "needs its function given as .type"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_scratch(*state, "mine.c", cases[i][0]);
        shell_expecting(*state, 0, COMPILE "-include diffsem_plugin.h mine.c");
        assert_contains(shell_expecting(*state, 2, "diffsem fuzz --variant ./mine.so").err,
                        cases[i][1]);
    }
    assert_contains(shell_expecting(*state, 2, "diffsem fuzz --variant ./absent.so").err,
                    "No such file");
    assert_contains(shell_expecting(*state, 2, "diffsem fuzz --variant ./mine.c").err,
                    "cannot load the plug-in");
    assert_string_equal(shell(*state, "ls").out, "mine.c\nmine.so\n");
}

static void a_rule_that_misuses_the_header_is_told_so(void **state)
{
    static const char *const cases[][3] = {
        {"D-Throw", "return ds_throw(r, (DsValue){DS_NULL, 0});", "only an object can be thrown"},
        {"D-Field",
         "return (DsResult){ds_read_field(r, ds_node(r), (DsValue){DS_NULL, 0}), false};",
         "that is no object with the field"},
        {"D-Int", "return (DsResult){ds_read_variable(r, ds_node(r)), false};",
         "the plug-in's rule D-Int cannot use"},
    };
    Fixture *f = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_scratch(f, "mine.c",
                      arena_printf(&f->arena,
                                   "static DsResult mine(DsRule *r) { %s }\n"
                                   "DIFFSEM_PLUGIN({\"%s\", .denote = mine});",
                                   cases[i][1], cases[i][0]));
        shell_expecting(f, 0, COMPILE "-include diffsem_plugin.h mine.c");
        assert_contains(
            shell_expecting(f, 1, "diffsem fuzz --variant ./mine.so --max-findings 1 2>&1").out,
            cases[i][2]);
    }
}

static void a_typing_rule_that_skips_a_child_is_one_finding(void **state)
{
    write_scratch(
        *state, "mine.c",
        "static DsType mine(DsRule *r) { ds_check_child(r, 0); return ds_type(r, \"bool\"); }\n"
        "DIFFSEM_PLUGIN({\"T-And\", .type = mine});");
    shell_expecting(*state, 0, COMPILE "-include diffsem_plugin.h mine.c");
    Ran ran = shell_expecting(*state, 1, "diffsem fuzz --variant ./mine.so --count 60");
    assert_contains(ran.err, "the plug-in's rule T-And did not check child 1");
    assert_contains(ran.out, "crash:SIGABRT");
    assert_contains(ran.out, "\n1 finding.");
}

static void a_rule_that_dies_is_a_finding_and_the_campaign_goes_on(void **state)
{
    static const char *const cases[][2] = {
        {"abort", "crash:SIGABRT"}, {"exit", "crash:exit"}, {"killed", "crash:SIGKILL"}};
    shell_expecting(*state, 1,
                    COMPILE "\"$ROOT/tests/fixtures/mishaps.c\" && diffsem fuzz --variant "
                            "null-is-instance --count 300 --near-misses 0 --db same.db");
    json_t *same = parsed_json(*state, shell(*state, "diffsem findings --json --db same.db").out);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Ran ran = shell_expecting(*state, 1,
                                  "rm -f diffsem.db; MISHAP=%s diffsem fuzz --variant ./mine.so "
                                  "--count 300 --near-misses 0 --jobs %zu --json",
                                  cases[i][0], i + 1);
        assert_int_equal(number_at(parsed_json(*state, ran.out), "programs"), 300);
        json_t *found = parsed_json(*state, shell(*state, "diffsem findings --json").out);
        assert_string_equal(text_at(found, "0.signature"), cases[i][1]);
        assert_string_equal(text_at(found, "0.source"), "main() { null is Object }\n");
        assert_true(number_at(found, "0.hits") >= number_at(same, "0.hits") &&
                    number_at(found, "0.hits") < 100);
        assert_contains(shell_expecting(*state, 1, "MISHAP=%s diffsem replay 1", cases[i][0]).out,
                        "still fails");
    }
    assert_contains(shell_expecting(*state, 0, "diffsem replay 1").out, "now passes");
}

static void a_checker_that_rejects_everything_tests_nothing(void **state)
{
    write_scratch(*state, "mine.c",
                  "static bool mine(DsRule *r) { return !r; }\n"
                  "DIFFSEM_PLUGIN({\"C-Ghost\", .holds = mine});");
    shell_expecting(*state, 0, COMPILE "-include diffsem_plugin.h mine.c");
    assert_contains(
        shell_expecting(*state, 0, "diffsem fuzz --variant ./mine.so --count 40 --checks progress")
            .out,
        "Nothing was tested: the type checker rejected every program.");
    json_t *report = parsed_json(*state, shell(*state, "diffsem report --format json").out);
    assert_string_equal(text_at(report, "verdict.status"), "untested");
    assert_string_equal(text_at(report, "runs.0.gaps.1"), "the type checker rejected 40 programs");
}

static void a_rule_that_hangs_is_a_finding(void **state)
{
    Ran ran = shell_expecting(*state, 1,
                              COMPILE "\"$ROOT/tests/fixtures/mishaps.c\" && MISHAP=hang diffsem "
                                      "fuzz --variant ./mine.so --max-findings 1");
    assert_contains(ran.out, "crash:hang");
    assert_contains(
        text_at(parsed_json(*state, shell(*state, "diffsem findings --json").out), "0.source"),
        " is ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(the_how_to_works_as_written),
        SHELL_TEST(rules_of_every_table_can_be_replaced),
        SHELL_TEST(a_plugin_that_cannot_load_says_why),
        SHELL_TEST(a_rule_that_misuses_the_header_is_told_so),
        SHELL_TEST(a_typing_rule_that_skips_a_child_is_one_finding),
        SHELL_TEST(a_rule_that_dies_is_a_finding_and_the_campaign_goes_on),
        SHELL_TEST(a_checker_that_rejects_everything_tests_nothing),
        SHELL_TEST(a_rule_that_hangs_is_a_finding),
    };
    return run_fixture_tests("plugin", tests, COUNT_OF(tests));
}
