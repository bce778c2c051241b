/* The log, findings and replay. */
#include "corpus/log.h"

#include "tests/support/shell.h"

static int64_t query(Fixture *f, const char *name, const char *sql)
{
    Log log;
    log_open(&log, &f->arena, scratch_path(f, name), LOG_WRITE);
    int64_t answer = LOG_RUN(&log, sql, "");
    log_close(&log);
    if (log.error)
        fail_test("%s", log.error);
    return answer;
}

static void a_clean_campaign_is_counted_and_stores_no_program(void **state)
{
    json_t *summary = parsed_json(
        *state,
        shell_expecting(*state, 0, "diffsem fuzz --count 600 --seed 18446744073709551615 --json")
            .out);
    assert_int_equal(number_at(summary, "programs"), 600);
    assert_int_equal(number_at(summary, "findings"), 0);
    assert_true(number_at(summary, "mean_nodes") > 200 && number_at(summary, "mean_steps") > 150 &&
                number_at(summary, "seconds") > 0);
    assert_int_equal(
        query(*state, "diffsem.db", "SELECT value FROM counters WHERE name = 'status.normal'"),
        number_at(summary, "statuses.normal"));
    assert_int_equal(
        query(*state, "diffsem.db", "SELECT sum(value) FROM counters WHERE name LIKE 'status.%'"),
        600);
    assert_int_equal(query(*state, "diffsem.db", "SELECT count(*) FROM rule_coverage"),
                     number_at(summary, "rules"));
    assert_int_equal(query(*state, "diffsem.db",
                           "SELECT count(*) FROM campaigns WHERE seed = '18446744073709551615' AND "
                           "build LIKE '%sources%'"),
                     1);
    assert_int_equal(query(*state, "diffsem.db", "SELECT count(*) FROM sightings"), 0);
    assert_string_equal(shell_expecting(*state, 0, "diffsem findings --json; ls").out,
                        "[]\ndiffsem.db\n");
}

static void the_summary_says_what_was_not_exercised(void **state)
{
    const char *out =
        shell_expecting(*state, 0,
                        "diffsem fuzz --count 300 --feature finally=0 --checks progress,agreement")
            .out;
    assert_contains(out, "Never fired:");
    assert_contains(out, "D-Finally");
    assert_contains(out, "preservation        0          0       0  turned off");
}

static void a_check_that_is_off_vouches_for_nothing(void **state)
{
    Fixture *f = *state;
    const char *lax = "--variant throw-any-object --checks progress";
    const char *strict = "--variant arguments-below-result --checks progress";
    assert_contains(shell_expecting(f, 0, "diffsem fuzz --count 3000 %s", lax).out,
                    "and not judged: soundness is turned off");
    const char *out = shell_expecting(f, 0, "diffsem fuzz --count 40 %s", strict).out;
    assert_contains(out, " well typed, 0 failed");
    assert_contains(out, "No findings, but the type checker rejected ");

    write_scratch(f, "lax.cjml", "main() { throw new Object() }");
    assert_contains(shell_expecting(f, 0, "diffsem run lax.cjml %s", lax).out,
                    "none of the chosen checks fails");
    write_scratch(f, "strict.cjml",
                  "class A { meth m(n: int): bool { skip } } main() { new A().m(1) }");
    assert_contains(shell_expecting(f, 2, "diffsem run strict.cjml %s", strict).err, "T-Arguments");
}

static void a_finding_keeps_both_programs_and_each_outcome(void **state)
{
    shell_expecting(*state, 1, "diffsem fuzz --variant first-exception-wins --count 2000");
    json_t *finding = json_at(
        parsed_json(*state, shell_expecting(*state, 0, "diffsem findings --json").out), "0");
    assert_string_equal(text_at(finding, "check"), "agreement");
    assert_true(number_at(finding, "hits") > 1 && number_at(finding, "nodes") <= 10);
    assert_string_not_equal(text_at(finding, "outcomes.dynamic.heap.0.class"),
                            text_at(finding, "outcomes.step.heap.0.class"));
    int first = (int)number_at(finding, "first_index");
    assert_string_equal(shell_expecting(*state, 0, "diffsem gen --index %d", first).out,
                        text_at(finding, "original_source"));
    shell_expecting(
        *state, 0, "diffsem fuzz --variant first-exception-wins --count %d --db earlier.db", first);

    shell_expecting(*state, 1, "diffsem fuzz --variant first-exception-wins --max-findings 1");
    json_t *again = parsed_json(*state, shell_expecting(*state, 0, "diffsem findings --json").out);
    assert_int_equal(json_array_size(again), 1);
    assert_int_equal(number_at(again, "0.hits"), number_at(finding, "hits") + 1);
    assert_int_equal(query(*state, "diffsem.db", "SELECT position FROM campaigns WHERE id = 2"),
                     first + 1);
}

static void replay_explains_and_says_what_became_of_a_finding(void **state)
{
    shell_expecting(*state, 1, "diffsem fuzz --variant catch-uses-old-context --max-findings 1");
    const char *out = shell_expecting(*state, 1, "diffsem replay 1").out;
    static const char *const parts[] = {"still fails", "    2 |   try {",
                                        "Check 'progress' fails at D-CatchMatch",
                                        "* status  stuck    stuck   normal", "S-CatchMatch"};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        assert_contains(out, parts[i]);
    assert_contains(shell_expecting(*state, 1, "%s", strstr(out, "diffsem run -")).out,
                    "fails at D-CatchMatch");
    assert_contains(shell_expecting(*state, 1, "diffsem replay 1 --original").out, "still fails");
    assert_contains(shell_expecting(*state, 1, "diffsem replay 1 --variant catch-binds-res").out,
                    "now fails differently, as progress:D-CatchBind");
    assert_string_equal(
        text_at(parsed_json(*state,
                            shell_expecting(*state, 0, "diffsem replay 1 --reference --json").out),
                "verdict"),
        "passes");
    assert_contains(shell_expecting(*state, 2, "diffsem replay 2").err, "there is no finding 2");
}

static void other_files_are_refused_untouched(void **state)
{
    Fixture *f = *state;
    write_scratch(f, "notes.txt",
                  "Not a database, but longer than the header of one would be. Not a database, but "
                  "longer than that header.");
    query(f, "newer.db", "PRAGMA user_version = 2");
    query(f, "foreign.db", "PRAGMA application_id = 0");
    const char *before = shell(f, "md5sum *").out;
    static const char *const cases[][2] = {{"notes.txt", "not a diffsem log"},
                                           {"foreign.db", "not a diffsem log"},
                                           {"newer.db", "from a newer diffsem"}};
    static const char *const commands[] = {"fuzz --count 1 --db", "fuzz --resume --db",
                                           "findings --db", "replay 1 --db", "merge"};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        for (size_t c = 0; c < COUNT_OF(commands); c++)
            assert_contains(shell_expecting(f, 2, "diffsem %s %s", commands[c], cases[i][0]).err,
                            cases[i][1]);
    assert_contains(shell_expecting(f, 3, "diffsem fuzz --db no/such/folder.db").err,
                    "cannot write the log");
    assert_contains(shell_expecting(f, 3, "diffsem fuzz --db .").err, "cannot write the log");
    assert_string_equal(shell(f, "md5sum *").out, before);
}

static void a_damaged_log_is_an_error_and_no_crash(void **state)
{
    shell_expecting(*state, 1,
                    "diffsem fuzz --variant null-is-instance --max-findings 1 && exit; truncate -s "
                    "9000 diffsem.db; exit 1");
    assert_contains(shell_expecting(*state, 3, "diffsem findings").err, "malformed");
}

static void any_name_is_just_a_file_name(void **state)
{
    assert_string_equal(
        shell_expecting(*state, 0,
                        "for db in :memory: 'file:a?mode=memory' \"it's\"; do diffsem fuzz --count "
                        "1 --db \"$db\" >&2; done; LC_ALL=C ls")
            .out,
        ":memory:\nfile:a?mode=memory\nit's\n");
}

/* tests/fixtures/log-1.db is a log of format 1. It must never be made again. */
static void a_log_of_the_first_format_opens_whole(void **state)
{
    Fixture *f = *state;
    shell_expecting(f, 0, "cp \"$ROOT/tests/fixtures/log-1.db\" diffsem.db; chmod u+w diffsem.db");
    const char *findings = shell_expecting(f, 0, "diffsem findings --json").out;
    json_t *now = parsed_json(f, findings);
    json_t *then = parsed_json(f, file_text(f, "tests/fixtures/log-1.json"));
    assert_int_equal(json_array_size(now), json_array_size(then));
    for (size_t i = 0; i < json_array_size(then); i++) {
        json_t *old = json_array_get(then, i);
        for (void *at = json_object_iter(old); at; at = json_object_iter_next(old, at))
            assert_true(json_equal(json_object_iter_value(at),
                                   json_at(json_array_get(now, i), json_object_iter_key(at))));
        assert_contains(shell_expecting(f, 1, "diffsem replay %d", (int)number_at(old, "id")).out,
                        "still fails");
    }
    assert_string_equal(
        shell_expecting(
            f, 0, "diffsem merge diffsem.db --db copy.db >&2; diffsem findings --json --db copy.db")
            .out,
        findings);
    shell_expecting(f, 0, "diffsem fuzz --count 10");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(a_clean_campaign_is_counted_and_stores_no_program),
        SHELL_TEST(the_summary_says_what_was_not_exercised),
        SHELL_TEST(a_check_that_is_off_vouches_for_nothing),
        SHELL_TEST(a_finding_keeps_both_programs_and_each_outcome),
        SHELL_TEST(replay_explains_and_says_what_became_of_a_finding),
        SHELL_TEST(other_files_are_refused_untouched),
        SHELL_TEST(a_damaged_log_is_an_error_and_no_crash),
        SHELL_TEST(any_name_is_just_a_file_name),
        SHELL_TEST(a_log_of_the_first_format_opens_whole),
    };
    return run_fixture_tests("log", tests, COUNT_OF(tests));
}
