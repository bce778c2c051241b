/* Outside implementations: the protocol, each way of breaking it, and planted faults. */
#include "tests/support/log_dump.h"

#define EXAMPLE "--impl \"/usr/bin/python3 $ROOT/docs/examples/interpreter.py\" "
#define MISBEHAVING(how) "--impl \"/usr/bin/python3 $ROOT/tests/fixtures/misbehave.py " how "\" "

static json_t *findings(Fixture *f)
{
    return parsed_json(f, shell_expecting(f, 0, "diffsem findings --json").out);
}

static void the_example_agrees_however_its_heap_is_numbered(void **state)
{
    json_t *summary = parsed_json(
        *state, shell_expecting(*state, 0,
                                "diffsem fuzz --count 700 --json " EXAMPLE MISBEHAVING("scrambled"))
                    .out);
    assert_int_equal(
        number_at(json_object_get(json_at(summary, "outside"), "interpreter.py"), "agreed"), 700);
    assert_int_equal(
        number_at(json_object_get(json_at(summary, "outside"), "misbehave.py"), "agreed"), 700);
    /* Requests and replies far larger than a pipe. */
    shell_expecting(*state, 0, "diffsem fuzz --count 4 --size 30000 --jobs 1 " EXAMPLE);
}

static void each_planted_fault_is_found_and_minimized(void **state)
{
    Fixture *f = *state;
    static const char *const faults[][2] = {
        {"return left <= right", "return left < right"},
        {"if type(left) is not type(right):", "if False:"},
        {"if abs(result) > MAX_INTEGER:", "if result > MAX_INTEGER:"},
        {"if value is not None and not self.is_instance", "if not self.is_instance"},
        {"return self.evaluate(node[\"left\"], frame) and self",
         "return self.evaluate(node[\"left\"], frame) & self"},
        {"left = self.evaluate(node[\"left\"], frame)\n        right = "
         "self.evaluate(node[\"right\"], frame)",
         "right = self.evaluate(node[\"right\"], frame)\n        left = "
         "self.evaluate(node[\"left\"], frame)"},
        {"for node in nodes]", "for node in nodes[::-1]][::-1]"},
        {"receiver = self.evaluate(node[\"receiver\"], frame)",
         "receiver = self.non_null(self.evaluate(node[\"receiver\"], frame))"},
        {"target = self.evaluate(node[\"object\"], frame)",
         "target = self.non_null(self.evaluate(node[\"object\"], frame))"},
        {"self.classes.superclass(frame.owner)",
         "self.classes.superclass(frame.variables[\"self\"].class_name)"},
        {"for known in found:", "for known in found[:]:"},
        {"                break\n", "                pass\n"},
        {"if node[\"finally\"]:", "if node[\"finally\"] and not (pending and node[\"catches\"]):"},
        {"            self.execute(node[\"finally\"], frame)",
         "            later = self.attempt(node[\"finally\"], frame); pending = pending or later"},
        {"if self.active_calls >= self.depth:", "if self.active_calls > self.depth:"},
        {"if self.calls_made >= self.fuel:", "if self.calls_made > self.fuel:"},
        {"if self.active_calls >= self.depth:",
         "if self.active_calls >= self.depth and self.calls_made < self.fuel:"},
        {"raise Thrown(self.allocate(class_name))",
         "raise Thrown(self.__dict__.setdefault(class_name, self.allocate(class_name)))"},
        {"for node in nodes]", "for node in nodes[:4] + nodes[4:][::-1]]"},
    };
    const char *example = file_text(f, "docs/examples/interpreter.py");
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        const char *at = strstr(example, faults[i][0]);
        assert_non_null(at);
        write_scratch(f, "faulty.py",
                      arena_printf(&f->arena, "%.*s%s%s", (int)(at - example), example,
                                   faults[i][1], at + strlen(faults[i][0])));
        shell_expecting(f, 1,
                        "rm -f diffsem.db; diffsem fuzz --count 10000 --max-findings 1 --impl "
                        "'/usr/bin/python3 faulty.py' # fault %zu",
                        i);
        json_t *found = findings(f);
        assert_string_equal(text_at(found, "0.minimality"), "local-minimum");
        assert_in_range(number_at(found, "0.nodes"), 2, 35);
        assert_contains(shell_expecting(f, 1, "diffsem replay 1").out, "still fails");
        assert_contains(shell_expecting(f, 0, "diffsem replay 1 " EXAMPLE).out, "now passes");
    }
}

static void each_misbehaviour_is_a_finding_of_its_own_kind(void **state)
{
    static const char *const cases[][2] = {
        {"wrong", "impl-outcome"},
        {"rejects", "impl-rejected"},
        {"crash", "impl-crash"},
        {"garbage", "impl-malformed"},
        {"dangling", "impl-malformed"},
        {"oversized", "impl-oversized"},
        {"out-of-order", "impl-out-of-order"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Ran ran = shell_expecting(*state, 1,
                                  "rm -f diffsem.db; diffsem fuzz --count 30 --size 150 "
                                  "--impl-minimize 1 --json " MISBEHAVING("%s"),
                                  cases[i][0]);
        json_t *counts =
            json_object_get(json_at(parsed_json(*state, ran.out), "outside"), "misbehave.py");
        assert_true(number_at(counts, "agreed") > 0 && number_at(counts, "not_minimized") > 0);
        assert_int_equal(number_at(counts, "agreed") + number_at(counts, "failed"), 30);
        json_t *found = findings(*state);
        assert_int_equal(json_array_size(found), 1);
        assert_string_equal(text_at(found, "0.check"), cases[i][1]);
        assert_string_equal(text_at(found, "0.site"), "misbehave.py/finally");
        assert_string_equal(text_at(found, "0.source"), "main() {\n  try {} finally {}\n}\n");
        assert_contains(text_at(found, "0.stderr"), "last words ?[2J");
    }
}

#define NO_SLEEPER_IS_LEFT                                                            \
    "for pid in $(cat sleepers); do for _ in $(seq 200); do grep -qs '^State:.[^Z]' " \
    "/proc/$pid/status || continue 2; sleep 0.05; done; exit 9; done"

static void a_hang_ends_all_that_the_command_started(void **state)
{
    write_scratch(*state, "a.cjml", "main(n: int) { try { n := 1 } finally {} }");
    assert_contains(
        shell_expecting(*state, 1, "diffsem shrink a.cjml --impl-timeout 1s " MISBEHAVING("hang"))
            .err,
        "impl-hang:misbehave.py/finally");
    shell_expecting(*state, 0, "test -s sleepers && " NO_SLEEPER_IS_LEFT);
    shell_expecting(*state, 0,
                    "rm sleepers; diffsem fuzz --impl-timeout 1h " MISBEHAVING(
                        "hang") "& pid=$!\n"
                                "until test -s sleepers; do sleep 0.05; done; kill -9 "
                                "$pid\n" NO_SLEEPER_IS_LEFT);
}

static void a_failure_that_does_not_repeat_is_flaky(void **state)
{
    shell_expecting(*state, 1, "diffsem fuzz --count 50 --jobs 1 " MISBEHAVING("flaky"));
    json_t *found = findings(*state);
    assert_string_equal(text_at(found, "0.signature"), "impl-outcome:misbehave.py/flaky");
    assert_true(json_is_true(json_at(found, "0.flaky")));
    assert_contains(text_at(found, "0.detail"), "request 20 of its process");
    assert_string_equal(
        text_at(json_object_get(json_at(found, "0.outside_outcomes"), "misbehave.py"), "status"),
        "stuck");
    assert_string_not_equal(text_at(found, "0.outcomes.dynamic.status"), "stuck");
    assert_contains(text_at(found, "0.stderr"), "last words");
}

static void nothing_tested_is_never_a_pass(void **state)
{
    assert_contains(shell_expecting(*state, 3, "diffsem fuzz --impl no-such-command").err,
                    "not found");
    assert_contains(
        shell_expecting(*state, 3, "diffsem fuzz --impl '/usr/bin/python3 absent.py'").err,
        "absent.py");
    assert_contains(shell_expecting(*state, 3, "diffsem fuzz --impl true").err,
                    "ends without reading a request");
    assert_string_equal(shell(*state, "ls").out, "");
    write_scratch(*state, "shrug",
                  "exec sed -uE 's/^(.\"id\": [0-9]+).*/\\1, \"unsupported\": \"all\"}/'");
    assert_contains(shell_expecting(*state, 3, "diffsem fuzz --count 5 --impl 'sh shrug'").err,
                    "supported none");
    assert_contains(shell_expecting(*state, 3, "diffsem gen | diffsem run - --impl 'sh shrug'").err,
                    "does not support this program");
    Ran ran =
        shell_expecting(*state, 0, "diffsem fuzz --count 50 --json " MISBEHAVING("unsupported"));
    assert_in_range(
        number_at(json_object_get(json_at(parsed_json(*state, ran.out), "outside"), "misbehave.py"),
                  "unsupported"),
        1, 49);
}

static void the_reason_for_unsupported_is_shown_and_kept(void **state)
{
    const char *out =
        shell_expecting(*state, 0, "diffsem fuzz --count 50 " MISBEHAVING("unsupported")).out;
    assert_contains(out, ": finally\n\nNo findings, but misbehave.py did not support ");
    json_t *resumed =
        parsed_json(*state, shell_expecting(*state, 0, "diffsem fuzz --resume --json").out);
    assert_string_equal(
        text_at(json_object_get(json_at(resumed, "outside"), "misbehave.py"), "unsupported_reason"),
        "finally");
    assert_contains(
        shell_expecting(*state, 1,
                        "echo 'main() { try {} finally {} }' | diffsem run - " MISBEHAVING(
                            "unsupported") MISBEHAVING("wrong"))
            .out,
        "misbehave.py does not support this program: finally");
}

static void a_known_finding_does_not_excuse_failures_that_were_only_counted(void **state)
{
#define CAMPAIGN \
    "diffsem fuzz --count 12 --size 150 " MISBEHAVING("wrong") "--known impl-outcome:misbehave.py"
    assert_contains(shell_expecting(*state, 1, CAMPAIGN "/finally --impl-minimize 1").out,
                    "may be of other faults");
    shell_expecting(*state, 0, CAMPAIGN "/finally --impl-minimize 12");
    shell_expecting(*state, 0, CAMPAIGN " --impl-minimize 1");
}

static void one_that_does_not_flush_fails_on_the_first_program(void **state)
{
    write_scratch(*state, "hoard", "exec sed -E 's/^(.\"id\": [0-9]+),/\\1, \"unsupported\": 1,/'");
    Ran ran = shell_expecting(
        *state, 1, "diffsem fuzz --impl 'sh hoard' --impl-timeout 0.2s --jobs 1 --max-findings 1");
    assert_contains(ran.err, "minimizing index 0: sh gives no reply in time");
    assert_int_equal(number_at(findings(*state), "0.first_index"), 0);
}

static void an_interrupt_tells_of_the_failure_in_hand(void **state)
{
    write_scratch(*state, "moody",
                  "read -r _; [ -e \"$(cat mark)\" ] && exec sleep 600; [ -s mark ] && touch seen; "
                  "echo seen >mark; echo nonsense");
    Ran ran = shell_expecting(
        *state, 1,
        "touch mark; diffsem fuzz --impl 'sh moody' --impl-timeout 1h --count 1 2>err & pid=$!\n"
        "until grep -qs minimizing err; do sleep 0.05; done; kill $pid; wait $pid");
    assert_contains(ran.out, "impl-malformed:sh at index 0 was still being minimized");
}

static void it_has_time_to_exit_when_its_input_closes(void **state)
{
    write_scratch(*state, "tidy",
                  "/usr/bin/python3 \"$ROOT/docs/examples/interpreter.py\"; echo done >>profile");
    assert_string_equal(
        shell_expecting(*state, 0,
                        "{ diffsem fuzz --count 3 --jobs 1 --impl 'sh tidy'; diffsem gen | diffsem "
                        "run - --impl 'sh tidy'; } >&2; cat profile")
            .out,
        "done\ndone\n");
}

static void programs_that_are_cut_off_can_be_kept_back(void **state)
{
    shell_expecting(*state, 1,
                    "diffsem fuzz --count 200 --max-findings 1 " MISBEHAVING("unbounded"));
    shell_expecting(*state, 0,
                    "diffsem fuzz --count 200 --impl-finished-only " MISBEHAVING("unbounded"));
}

static void near_misses_test_its_type_checker_on_request(void **state)
{
    shell_expecting(*state, 0, "diffsem fuzz --count 40 " MISBEHAVING("accepts"));
    shell_expecting(*state, 1,
                    "diffsem fuzz --count 40 --impl-near-misses " MISBEHAVING("accepts"));
    assert_string_equal(text_at(findings(*state), "0.check"), "impl-accepted");
    assert_contains(shell_expecting(*state, 1, "diffsem replay 1").out,
                    "runs this ill-typed program");
}

static void the_odd_one_out_is_named(void **state)
{
    write_scratch(*state, "a.cjml", "main() { try { throw null } finally { throw new Thrwbl() } }");
    assert_contains(
        shell_expecting(*state, 1, "diffsem run a.cjml --variant first-exception-wins " EXAMPLE)
            .out,
        "of 3 opinions, the odd one out is the dynamic run");
    Ran ran = shell_expecting(*state, 1, "diffsem run a.cjml " EXAMPLE MISBEHAVING("wrong"));
    assert_contains(ran.out, "of 4 opinions, the odd one out is misbehave.py");
    assert_contains(ran.out, "step       interpreter.py  misbehave.py");
}

static void the_log_is_the_same_for_any_number_of_jobs(void **state)
{
    shell_expecting(*state, 1,
                    "for jobs in 1 3; do diffsem fuzz --count 600 --size 40 --impl-minimize 3 "
                    "--jobs $jobs --db $jobs.db " MISBEHAVING("rejects") "; done");
    assert_string_equal(log_dump(*state, "1.db"), log_dump(*state, "3.db"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(the_example_agrees_however_its_heap_is_numbered),
        SHELL_TEST(each_planted_fault_is_found_and_minimized),
        SHELL_TEST(each_misbehaviour_is_a_finding_of_its_own_kind),
        SHELL_TEST(a_hang_ends_all_that_the_command_started),
        SHELL_TEST(a_failure_that_does_not_repeat_is_flaky),
        SHELL_TEST(nothing_tested_is_never_a_pass),
        SHELL_TEST(the_reason_for_unsupported_is_shown_and_kept),
        SHELL_TEST(a_known_finding_does_not_excuse_failures_that_were_only_counted),
        SHELL_TEST(one_that_does_not_flush_fails_on_the_first_program),
        SHELL_TEST(an_interrupt_tells_of_the_failure_in_hand),
        SHELL_TEST(it_has_time_to_exit_when_its_input_closes),
        SHELL_TEST(programs_that_are_cut_off_can_be_kept_back),
        SHELL_TEST(near_misses_test_its_type_checker_on_request),
        SHELL_TEST(the_odd_one_out_is_named),
        SHELL_TEST(the_log_is_the_same_for_any_number_of_jobs),
    };
    return run_fixture_tests("impl", tests, COUNT_OF(tests));
}
