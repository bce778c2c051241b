/* check, run, gen, export and shrink, and what all commands have in common. */
#include "semantics/variants/rulebook.h"
#include "tests/support/shell.h"

static const char *const shapes = "class Square { protected side: int; ctor(s: int) { self.side := "
                                  "s } meth area(): int { res := self.side * self.side } }\n"
                                  "class Cube extends Square { ctor(s: int) { self.side := s } "
                                  "meth area(): int { res := 6 * super.area() } }\n"
                                  "main(a: int, s: Square) { s := new Cube(2); a := s.area() }\n";

static void run_prints_the_outcome_as_specified(void **state)
{
    write_scratch(*state, "a.cjml",
                  "class A { public next: A; } main(n: int, ok: bool, u: unit, a: A) { n := 3; ok "
                  ":= true; a := new A(); throw null }");
    static const char *const evaluators[] = {"dynamic", "static", "step"};
    for (size_t i = 0; i < COUNT_OF(evaluators); i++)
        assert_string_equal(
            shell_expecting(*state, 0, "diffsem run a.cjml --eval %s --json --trace", evaluators[i])
                .out,
            "{\"status\": \"exception\", \"store\": {\"n\": 3, \"ok\": true, \"u\": \"it\", \"a\": "
            "{\"ref\": 0}}, \"exc\": {\"ref\": 1}, "
            "\"heap\": [{\"class\": \"A\", \"fields\": {\"next\": null}}, {\"class\": "
            "\"NullDeref\", \"fields\": {}}]}\n");
}

static void run_shows_evaluators_side_by_side_where_they_differ(void **state)
{
    write_scratch(*state, "a.cjml", shapes);
    Ran ran = shell_expecting(*state, 0, "diffsem run a.cjml");
    assert_contains(ran.out,
                    "          dynamic         static          step\n  status  normal          "
                    "normal          normal\n* a       24              4               24\n");
    assert_contains(ran.out, "dispatch-sensitive");
    ran = shell_expecting(*state, 1, "diffsem run - --variant dispatch-on-static-class <a.cjml");
    assert_contains(ran.out, "Check 'agreement' fails at call");
    assert_contains(ran.out, "at line 3: s.area()");
    ran =
        shell_expecting(*state, 1, "diffsem run a.cjml --json --variant dispatch-on-static-class");
    assert_string_equal(text_at(parsed_json(*state, ran.out), "failure.signature"),
                        "agreement:call");
}

static void a_trace_names_each_rule_and_effect(void **state)
{
    write_scratch(*state, "a.cjml", shapes);
    Ran ran = shell_expecting(*state, 0, "diffsem run a.cjml --trace");
    assert_contains(ran.out, "    3  S-New             value Cube#0   [new Cube#0]\n");
    assert_contains(ran.out, "[call Square.area on Cube#0; bind self = Cube#0; bind res = 0]");
    assert_contains(shell_expecting(*state, 0, "diffsem run a.cjml --trace --eval static").out,
                    "Cube#0.side := 2\n");
}

static void ten_thousand_nested_calls_run_by_default(void **state)
{
    write_scratch(*state, "a.cjml",
                  "class A { meth m(n: int): int { if n > 0 then try { res := 1 + self.m(n - 1) } "
                  "finally {} } } main(x: int) { x := new A().m(10000) }");
    assert_contains(shell_expecting(*state, 0, "diffsem run a.cjml").out, "x       10000\n");
    assert_contains(shell_expecting(*state, 0, "diffsem run a.cjml --depth 10000").out,
                    "status  depth\n");
}

static void long_blocks_and_chains_work(void **state)
{
    static const char *const pieces[] = {"x := x + 1;", "var v& : int in x := x + 1;"};
    for (size_t i = 0; i < COUNT_OF(pieces); i++)
        assert_contains(
            shell_expecting(
                *state, 0,
                "{ echo 'main(x: int) {'; seq 50000 | sed 's/.*/%s/'; echo '}'; } | diffsem run -",
                pieces[i])
                .out,
            "x       50000\n");
    assert_contains(
        shell_expecting(*state, 0,
                        "{ echo 'main(x: int) { x := 0'; seq 50000 | sed 's/.*/+ 1/'; echo '}'; } "
                        "| diffsem export - --to core | diffsem run - --level core")
            .out,
        "x       50000\n");
}

static void an_error_shows_the_place_the_line_and_the_rule(void **state)
{
    write_scratch(*state, "good.cjml", "main() {}");
    write_scratch(*state, "bad.cjml", "main(n: int) {\r\n  n := true\r\n}");
    Ran ran = shell_expecting(*state, 2, "diffsem check bad.cjml good.cjml");
    assert_string_equal(ran.out, "good.cjml: ok\n");
    assert_string_equal(
        ran.err,
        "bad.cjml:2:8: error: variable n needs type int, but this has type bool [T-Assign]\n"
        "    2 |   n := true\n"
        "      |        ^\n"
        "      = rule T-Assign: a value is below the type of its variable, which is not self\n");
    json_t *json = parsed_json(
        *state,
        shell_expecting(*state, 2, "diffsem check --json good.cjml bad.cjml absent.cjml").out);
    assert_true(json_is_true(json_at(json, "0.ok")) && json_is_false(json_at(json, "2.ok")));
    assert_string_equal(text_at(json, "1.rule"), "T-Assign");
}

static void bad_input_gets_a_short_error_and_changes_nothing(void **state)
{
    static const char *const cases[][2] = {
        {"diffsem run -", "<stdin>:1:1: error: expected 'class'"},
        {"diffsem check \"$BUILD/diffsem\"", "error:"},
        {"diffsem check /dev/zero", "larger than 16 MiB"},
        {"diffsem check .", "Is a directory"},
        {"diffsem export absent.cjml --to core --out result", "No such file"},
        {"{ echo 'main() {'; head -c 1000000 /dev/zero | tr '\\0' '('; } | diffsem shrink - --out "
         "result",
         "nested more than 10000 deep"},
        {"echo 'main() { throw null }' | diffsem check - --level core", "must be a variable"},
        {"echo 'main() { throw 1 }' | diffsem run - --eval step", "[T-Throw]"},
        {"echo 'main() { while true { skip } }' | diffsem check -",
         "1:10: error: there are no loops"},
        {"echo 'main() { return 1 }' | diffsem check -", "assign the result to res"},
        {"echo 'main() { if true then skip; else skip }' | diffsem check -",
         "no ';' stands before 'else'"},
        {"{ echo 'main(x: int) {'; yes 'if x < 0 then skip else' | head -20000; echo 'skip }'; } | "
         "diffsem export - --to core",
         "too large to desugar"},
        {"diffsem fuzz --cuont 5", "did you mean '--count'?"},
        {"diffsem fuzz --count", "--count needs a value"},
        {"diffsem fuzz --count 0", "--count needs a whole number from 1"},
        {"diffsem fuzz --count -5", "not '-5'"},
        {"diffsem fuzz --seed 18446744073709551616", "below 2^64"},
        {"diffsem fuzz --json=yes", "takes no value"},
        {"diffsem fuzz --shard 4/4", "I from 0 to N - 1"},
        {"diffsem fuzz --shard 0/2 --seed random", "share one seed"},
        {"diffsem fuzz --level jvm", "'contracts' or 'java'"},
        {"diffsem fuzz --variant catch-bind-res", "did you mean 'catch-binds-res'?"},
        {"diffsem fuzz --variant sibling-catches --variant handler-sees-old-store",
         "another variant has replaced"},
        {"diffsem fuzz a.yaml b.yaml", "does not expect 'b.yaml'"},
        {"diffsem fuz", "did you mean 'fuzz'?"},
        {"diffsem run", "run needs FILE"},
        {"diffsem run - --eval fast", "'dynamic', 'static' or 'step'"},
        {"diffsem gen --count 3", "--count needs --out DIR"},
        {"diffsem findings", "no such log"},
        {"diffsem replay x", "no finding's id"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Ran ran = shell_expecting(*state, 2, "%s", cases[i][0]);
        assert_contains(ran.err, cases[i][1]);
        assert_true(strlen(ran.err) < 700 && !*ran.out);
        assert_string_equal(shell(*state, "ls -A").out, "");
    }
}

static void output_that_cannot_be_written_is_an_error(void **state)
{
    assert_contains(shell_expecting(*state, 3, "diffsem gen >/dev/full").err, "No space left");
    assert_contains(shell_expecting(*state, 3, "diffsem gen --out no/such/file").err,
                    "cannot write no/such/file");
}

static void out_spares_the_input_and_logs(void **state)
{
    write_scratch(*state, "a.cjml", shapes);
    const char *before =
        shell_expecting(*state, 0, "diffsem fuzz --count 1 >&2; ln -s a.cjml link; md5sum *").out;
    assert_contains(
        shell_expecting(*state, 2,
                        "diffsem shrink a.cjml --variant dispatch-on-static-class --out link")
            .err,
        "which is the input");
    assert_contains(
        shell_expecting(*state, 2, "diffsem export - --to core --out a.cjml <a.cjml").err,
        "which is the input");
    assert_contains(shell_expecting(*state, 2, "diffsem gen --out diffsem.db").err,
                    "which is a database");
    assert_string_equal(shell(*state, "md5sum *").out, before);
    shell_expecting(*state, 0, "diffsem gen --out b.cjml && diffsem gen --out b.cjml");
}

static void gen_gives_the_same_programs_singly_and_in_folders(void **state)
{
    shell_expecting(*state, 0,
                    "set -e; diffsem gen --seed 9 --level core --count 3 --out a/b; diffsem check "
                    "--level core a/b/*\n"
                    "diffsem gen --seed 9 --level core --index 2 | cmp - a/b/9-000002.cjml; test "
                    "$(md5sum a/b/* | cut -c1-32 | sort -u | wc -l) = 3");
}

static void a_wrong_desugaring_is_shown_beside_its_program(void **state)
{
    write_scratch(
        *state, "a.cjml",
        "main() { try { throw null } catch (x: Thrwbl) { throw null } catch (x: Thrwbl) {} }");
    const char *out =
        shell_expecting(*state, 1, "diffsem run a.cjml --variant desugar-nests-catches").out;
    assert_contains(out, "* status  exception  exception  exception  normal");
    assert_contains(out, "Desugared:\n    main() {\n      try {\n        try {\n");
}

static void every_rule_is_listed(void **state)
{
    Fixture *f = *state;
    json_t *rules = parsed_json(f, shell_expecting(f, 0, "diffsem rules --json").out);
    const char *text = shell_expecting(f, 0, "diffsem rules").out;
    assert_int_equal(json_array_size(rules), RULE_COUNT);
    for (uint32_t rule = 0; rule < RULE_COUNT; rule++) {
        assert_string_equal(text_at(json_array_get(rules, rule), "name"), rule_info(rule)->name);
        assert_contains(text, rule_info(rule)->summary);
    }
}

static void shrink_prints_a_program_that_fails_in_the_same_way(void **state)
{
    write_scratch(
        *state, "a.cjml",
        "main(n: int, b: bool) { n := 5; if n > 2 then { b := null is Thrwbl; n := 6 } }");
    Ran ran = shell_expecting(*state, 1, "diffsem shrink a.cjml --variant null-is-instance");
    assert_string_equal(ran.out, "main(x: bool) { x := null is Object }\n");
    assert_contains(ran.err, "agreement:type-test: 4 nodes (from 14; a local minimum");
    assert_contains(
        shell_expecting(*state, 1,
                        "diffsem shrink a.cjml --variant null-is-instance --shrink-budget 1")
            .err,
        "the budget ran out");
    assert_contains(shell_expecting(*state, 0, "diffsem shrink a.cjml").err, "nothing to shrink");
}

static void every_option_in_the_help_is_in_the_manual(void **state)
{
    assert_contains(shell_expecting(*state, 0, "diffsem --version").out, "diffsem 0.1.0 (commit ");
    Ran ran = shell_expecting(
        *state, 0,
        "for command in $(diffsem --help | awk '/^  [a-z]/ { print $1 }'); do echo \"$command\" "
        ">&2\n"
        "  for word in \"\\`$command\" $(diffsem \"$command\" --help | awk '/^  --/ { print $1 "
        "}'); do\n"
        "    grep -qF -- \"$word\" \"$ROOT\"/docs/*.md || echo \"$word\"; done; done");
    assert_contains(ran.err, "fuzz\n");
    assert_string_equal(ran.out, "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(run_prints_the_outcome_as_specified),
        SHELL_TEST(run_shows_evaluators_side_by_side_where_they_differ),
        SHELL_TEST(a_trace_names_each_rule_and_effect),
        SHELL_TEST(ten_thousand_nested_calls_run_by_default),
        SHELL_TEST(long_blocks_and_chains_work),
        SHELL_TEST(an_error_shows_the_place_the_line_and_the_rule),
        SHELL_TEST(bad_input_gets_a_short_error_and_changes_nothing),
        SHELL_TEST(output_that_cannot_be_written_is_an_error),
        SHELL_TEST(out_spares_the_input_and_logs),
        SHELL_TEST(gen_gives_the_same_programs_singly_and_in_folders),
        SHELL_TEST(a_wrong_desugaring_is_shown_beside_its_program),
        SHELL_TEST(every_rule_is_listed),
        SHELL_TEST(shrink_prints_a_program_that_fails_in_the_same_way),
        SHELL_TEST(every_option_in_the_help_is_in_the_manual),
    };
    return run_fixture_tests("cli", tests, COUNT_OF(tests));
}
