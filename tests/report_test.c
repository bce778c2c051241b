/* History, baselines, and the report's formats. tests/page_test.py has the HTML page. */
#include "tests/support/shell.h"

#define MINE "--impl '/usr/bin/python3 mine.py' "
#define PLANT \
    "sed 's/left <= right/left < right/' \"$ROOT/docs/examples/interpreter.py\" >mine.py; "
#define MEND "cp \"$ROOT/docs/examples/interpreter.py\" mine.py; "

static json_t *report(Fixture *f, int status, const char *options)
{
    return parsed_json(f,
                       shell_expecting(f, status, "diffsem report --format json %s", options).out);
}

/* Runs the commands, whatever their status, and then asks for the state of the first entry. */
static void expect_state(Fixture *f, const char *commands, const char *state)
{
    shell(f, "%s", commands);
    assert_string_equal(text_at(report(f, 0, ""), "cases.0.state"), state);
}

static const char *const one_case =
    "- {name: a, program: 'main(b: bool) { try { throw null } catch (e: Thrwbl) { b := null is "
    "Object } }', expect: {status: normal}}";

static void a_case_goes_through_every_state(void **state)
{
    write_scratch(*state, "a.yaml", one_case);
    expect_state(*state, "diffsem regress a.yaml --variant null-is-instance", "new");
    expect_state(*state, "diffsem regress a.yaml --variant null-is-instance --case a", "new");
    expect_state(*state, "diffsem regress a.yaml --variant null-is-instance", "open");
    expect_state(*state, "diffsem regress a.yaml --variant catch-binds-res", "changed");
    expect_state(*state, "diffsem regress a.yaml", "fixed");
    expect_state(*state, "diffsem regress a.yaml", "passing");
    expect_state(*state, "diffsem regress a.yaml --variant catch-binds-res", "regressed");
    json_t *json = report(*state, 0, "");
    assert_contains(text_at(json, "cases.0.history.6.build"), "sources");
    assert_string_equal(text_at(json, "cases.0.rule_at_fault"), "D-CatchBind");
    assert_true(json_equal(
        json_at(json, "cases"),
        json_at(
            report(*state, 0,
                   "--db $(diffsem merge diffsem.db diffsem.db --db copy.db >&2; echo copy.db)"),
            "cases")));

    expect_state(*state, "sed -i 's/name: a/name: b/' a.yaml; diffsem regress a.yaml", "passing");
    assert_int_equal(json_array_size(json_at(report(*state, 0, ""), "cases")), 1);
}

static void a_pass_clears_only_what_it_tried(void **state)
{
    Fixture *f = *state;
    write_scratch(f, "a.yaml",
                  "- {name: a, program: 'main(b: bool, c: bool) { b := 1 <= 1; c := null is Object "
                  "}', expect: {}}");
    expect_state(f, "diffsem regress a.yaml --variant null-is-instance", "new");
    expect_state(f, "diffsem regress a.yaml --variant null-is-instance --checks typing", "new");
    expect_state(f, "diffsem regress a.yaml; cp diffsem.db plain.db", "fixed");
    expect_state(f, PLANT "diffsem regress a.yaml " MINE, "regressed");
    expect_state(
        f, "diffsem regress a.yaml --impl \"/usr/bin/python3 $ROOT/docs/examples/interpreter.py\"",
        "regressed");
    assert_string_equal(
        text_at(report(f, 0, "--db plain.db --baseline diffsem.db"), "cases.0.state"), "open");
    expect_state(f, MEND "diffsem regress a.yaml " MINE, "fixed");
}

static void a_case_leaves_with_its_file_and_a_shared_name_is_pointed_out(void **state)
{
    Fixture *f = *state;
    write_scratch(f, "a.yaml", one_case);
    shell_expecting(f, 0,
                    "mkdir all; cp a.yaml all; sed 's/name: a/name: b/' a.yaml >all/b.yaml; "
                    "diffsem regress all; cp diffsem.db old.db");
    assert_string_equal(shell_expecting(f, 0, "rm all/b.yaml; diffsem regress all").err, "");
    json_t *json = report(f, 0, "--baseline old.db");
    assert_string_equal(text_at(json, "not_run.0"), "b");
    assert_string_equal(text_at(json, "verdict.status"), "incomplete");
    assert_contains(shell_expecting(f, 0, "diffsem regress a.yaml").err,
                    "the case 'a' from all/a.yaml");
}

static void the_nightly_job_of_the_manual_misses_no_news(void **state)
{
    Fixture *f = *state;
    write_scratch(f, "a.yaml", one_case);
    shell_expecting(f, 0,
                    "mkdir -p corpus/cases corpus/campaigns; mv a.yaml corpus/cases; echo 'count: "
                    "20' >corpus/campaigns/overnight.yaml\n"
                    "sed -n '/^```sh/,/^```$/{/```/!p}' \"$ROOT/docs/regression.md\" | sed "
                    "'s/diffsem hunt/& --variant null-is-instance/' >job");
    shell_expecting(f, 1, "sed -i s/normal/depth/ corpus/cases/a.yaml; sh job");
    shell_expecting(f, 0, "sh job && test -s report.html -a -s junit.xml");
    shell_expecting(f, 3,
                    "echo 'variants: [values-have-exact-class]' >>corpus/campaigns/overnight.yaml; "
                    "echo [ >corpus/cases/z.yaml; sh job");
    shell_expecting(f, 1, "rm corpus/cases/z.yaml; sh job");
}

static void a_finding_is_fixed_only_when_its_program_passes(void **state)
{
#define CAMPAIGN "diffsem fuzz --count 300 --max-findings 1 " MINE
    expect_state(*state, PLANT CAMPAIGN, "new");
    expect_state(*state, "diffsem replay 1", "new");
    expect_state(*state,
                 "diffsem replay 1 --impl \"/usr/bin/python3 $ROOT/docs/examples/interpreter.py\"",
                 "new");
    shell_expecting(*state, 0, "diffsem fuzz --count 1 --size 10 " MINE);
    expect_state(*state, "", "open");
    expect_state(*state, MEND "diffsem replay 1", "fixed");
    expect_state(*state, CAMPAIGN, "passing");
    expect_state(*state, PLANT CAMPAIGN, "regressed");
    expect_state(*state, "sed -i 's/left < right/exit()/' mine.py; diffsem replay 1", "changed");
}

static void a_report_on_one_log_runs_none_of_its_commands(void **state)
{
    shell_expecting(*state, 1, PLANT CAMPAIGN);
    write_scratch(*state, "mine.py", "open('ran', 'w')");
    json_t *json = report(*state, 0, "");
    assert_string_equal(
        text_at(json_object_get(json_at(json, "cases.0.outside_outcomes"), "mine.py"), "status"),
        "normal");
    shell_expecting(*state, 1, "test -e ran");
}

static void a_mended_plug_in_shows_without_another_campaign(void **state)
{
#define COMPILE "cc -shared -fPIC -I \"$BUILD/include\" -o mine.so -x c -"
    expect_state(
        *state,
        COMPILE
        " <\"$ROOT/docs/examples/first_wins.c\"; diffsem fuzz --variant ./mine.so --max-findings 1",
        "new");
    assert_string_equal(text_at(report(*state, 0, ""), "cases.0.rule_at_fault"), "D-Finally");
    expect_state(*state,
                 "sed 's/first.threw ? first : second/second.threw ? second : first/' "
                 "\"$ROOT/docs/examples/first_wins.c\" | " COMPILE,
                 "fixed");
    assert_string_equal(text_at(report(*state, 0, ""), "verdict.status"), "incomplete");
    expect_state(
        *state,
        "sed 's/return first.*/__builtin_trap();/' \"$ROOT/docs/examples/first_wins.c\" | " COMPILE,
        "changed");
    expect_state(*state, "rm mine.so", "new");
    assert_contains(text_at(report(*state, 0, ""), "cases.0.remark"), "mine.so");
}

static void a_baseline_gates_on_what_is_new_or_regressed(void **state)
{
    Fixture *f = *state;
    write_scratch(f, "a.yaml", one_case);
    shell(f, "diffsem regress a.yaml --db passes.db; diffsem regress a.yaml --db fails.db "
             "--variant null-is-instance\n"
             "diffsem regress a.yaml --db differs.db --variant catch-binds-res; diffsem fuzz "
             "--count 50 --db clean.db\n"
             "for count in 1 500; do diffsem fuzz --count $count --db $count.db --variant "
             "first-exception-wins; done\n" PLANT CAMPAIGN
             "--db mine.db; diffsem fuzz --count 1 --size 10 --db unseen.db " MINE);
    static const struct {
        const char *now, *then, *state;
        int status;
    } pairs[] = {{"fails", "passes", "regressed", 1},
                 {"fails", "clean", "new", 1},
                 {"fails", "fails", "open", 0},
                 {"differs", "fails", "changed", 0},
                 {"passes", "fails", "fixed", 0},
                 {"passes", "passes", "passing", 0},
                 {"500", "clean", "new", 1},
                 {"500", "500", "open", 0},
                 {"1", "500", "open", 0},
                 {"clean", "500", "fixed", 0},
                 {"unseen", "mine", "open", 0},
                 {"clean", "mine", "open", 0}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        const char *options =
            arena_printf(&f->arena, "--db %s.db --baseline %s.db", pairs[i].now, pairs[i].then);
        if (strcmp(text_at(report(f, pairs[i].status, options), "cases.0.state"), pairs[i].state) !=
            0)
            fail_test("with %s, it is not %s", options, pairs[i].state);
    }
    shell(f, MEND);
    assert_string_equal(text_at(report(f, 0, "--db unseen.db --baseline mine.db"), "cases.0.state"),
                        "fixed");
    assert_string_equal(text_at(report(f, 0, "--db clean.db --baseline fails.db"), "not_run.0"),
                        "a");
    shell_expecting(f, 0, "diffsem hunt --variant null-is-instance --db empty.db");
    assert_contains(shell_expecting(f, 2, "diffsem report --db empty.db --baseline clean.db").out,
                    "Nothing was tested");
    assert_contains(shell_expecting(f, 2, "diffsem report --db clean.db --baseline absent.db").err,
                    "absent.db: there is no such log");
}

static void the_evidence_is_the_logs_and_its_commands_repeat_it(void **state)
{
    Fixture *f = *state;
    shell(f, "diffsem fuzz --exhaustive 6 --count 300; diffsem hunt --variant null-is-instance\n"
             "for i in 0 2; do diffsem fuzz --seed 7 --count 601 --shard $i/3 --variant "
             "first-exception-wins --feature finally=100 "
             "--checks progress,agreement --size 90; done");
    json_t *json = report(f, 0, "");
    assert_int_equal(number_at(json, "runs.1.exhausted_size"), 3);
    assert_string_equal(text_at(json, "hunt.results.0.variant"), "null-is-instance");
    assert_string_equal(text_at(json, "runs.0.gaps.0"), "only 2 of its 3 shards are here");
    assert_string_equal(text_at(json, "runs.0.gaps.1"), "7 checks turned off");
    shell(f, "rm diffsem.db; %s", text_at(json, "runs.0.command"));
    static const char *const same[] = {"runs.0.settings", "runs.0.statuses", "runs.0.fired",
                                       "runs.0.sizes"};
    for (size_t i = 0; i < COUNT_OF(same); i++)
        assert_true(json_equal(json_at(json, same[i]), json_at(report(f, 0, ""), same[i])));
}

#define HOSTILE_LOG                                                                             \
    "diffsem regress \"$ROOT/tests/fixtures/hostile.yaml\"; diffsem fuzz --count 40 --variant " \
    "catch-uses-old-context\n"                                                                  \
    "cp \"$ROOT/corpus/cases/bounds.yaml\" $'b\\xff<.yaml'; diffsem regress b*.yaml"

static void junit_is_read_by_a_real_consumer(void **state)
{
    shell(*state, HOSTILE_LOG);
    assert_string_equal(
        shell_expecting(*state, 0,
                        "diffsem report --quiet --out r.xml; /usr/bin/python3 -c \"from "
                        "junitparser import JUnitXml\n"
                        "for suite in JUnitXml.fromfile('r.xml'):\n"
                        "  stated = suite.tests, suite.failures, suite.skipped\n"
                        "  suite.update_statistics()\n"
                        "  assert stated == (suite.tests, suite.failures, suite.skipped)\n"
                        "  print(suite.name, suite.failures, [t.name[:17] for t in suite if "
                        "'script' in t.name])\"")
            .out,
        "cases 3 ['</script><script>']\nfindings 1 []\nproperties 0 []\n");
}

static void markdown_keeps_hostile_text_as_text(void **state)
{
    shell(*state, HOSTILE_LOG);
    const char *tags = shell_expecting(*state, 0,
                                       "diffsem report --quiet --out r.md; cmark-gfm --unsafe -e "
                                       "table -e autolink -e strikethrough r.md >r.html\n"
                                       "grep -oE '<[a-z!][a-z0-9]*' r.html | sort -u | tr -d '<' | "
                                       "xargs; grep -c '<h1' r.html; grep -c '<h3>new' r.html")
                           .out;
    assert_string_equal(tags,
                        "code h1 h2 h3 li p pre strong table tbody td th thead tr ul\n1\n4\n");
    assert_contains(shell(*state, "cat r.html").out,
                    "Why: &lt;!-- ]]&gt; {{script}} &amp;amp; [a](javascript:x) ![b](c) "
                    "https://example.org www.example.org *d* | e</li>");
}

static void a_desugaring_finding_shows_the_core_program_and_its_rule(void **state)
{
    shell(*state, "diffsem fuzz --variant desugar-nests-catches --sample 1 --max-findings 1");
    json_t *json = report(*state, 0, "");
    assert_string_equal(text_at(json, "cases.0.rule_at_fault"), "X-Catches");
    assert_contains(text_at(json, "cases.0.desugared"), "try {\n");
}

static void a_report_changes_no_log_and_no_terminal(void **state)
{
    shell(*state, HOSTILE_LOG);
    const char *before = shell(*state, "md5sum diffsem.db").out;
    Ran ran = shell_expecting(*state, 0, "diffsem report --out report");
    assert_contains(ran.out, "1 finding and 3 failing cases: 4 new.");
    assert_null(strchr(ran.out, '\033'));
    assert_contains(shell(*state, "head -1 report").out, "<!DOCTYPE html>");
    shell_expecting(*state, 2, "diffsem report --out diffsem.db");
    shell_expecting(*state, 2, "diffsem report --format pdf");
    assert_string_equal(shell(*state, "md5sum diffsem.db").out, before);
}

static void a_log_of_the_first_format_reports_whole(void **state)
{
    json_t *json =
        report(*state, 0, "--db $(cp \"$ROOT/tests/fixtures/log-1.db\" old.db; echo old.db)");
    assert_string_equal(text_at(json, "cases.0.name"), "a-sibling-clause-catches-nothing");
    assert_string_equal(text_at(json, "cases.0.state"), "regressed");
    assert_string_equal(text_at(json, "hunt.results.0.variant"), "null-is-instance");
    assert_int_equal(json_array_size(json_at(json, "runs")), 4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(a_case_goes_through_every_state),
        SHELL_TEST(a_pass_clears_only_what_it_tried),
        SHELL_TEST(a_case_leaves_with_its_file_and_a_shared_name_is_pointed_out),
        SHELL_TEST(the_nightly_job_of_the_manual_misses_no_news),
        SHELL_TEST(a_finding_is_fixed_only_when_its_program_passes),
        SHELL_TEST(a_report_on_one_log_runs_none_of_its_commands),
        SHELL_TEST(a_mended_plug_in_shows_without_another_campaign),
        SHELL_TEST(a_baseline_gates_on_what_is_new_or_regressed),
        SHELL_TEST(the_evidence_is_the_logs_and_its_commands_repeat_it),
        SHELL_TEST(junit_is_read_by_a_real_consumer),
        SHELL_TEST(markdown_keeps_hostile_text_as_text),
        SHELL_TEST(a_desugaring_finding_shows_the_core_program_and_its_rule),
        SHELL_TEST(a_report_changes_no_log_and_no_terminal),
        SHELL_TEST(a_log_of_the_first_format_reports_whole),
    };
    return run_fixture_tests("report", tests, COUNT_OF(tests));
}
