/* regress and promote. */
#include "tests/support/shell.h"

#define MISBEHAVING(how) "--impl \"/usr/bin/python3 $ROOT/tests/fixtures/misbehave.py " how "\" "

static void each_way_of_failing_has_its_signature_and_explanation(void **state)
{
    static const char *const cases[][3] = {
        {"program: 'main(n: int) { n := 1 }', expect: {store: {n: 2}}", "expect:store",
         "store is {\"n\": 1}, where the case expects {\"n\": 2}"},
        {"program: 'main(n: bool) {}', expect: {store: {n: 0}}", "expect:store", "{\"n\": false}"},
        {"program: 'main() {}', static: {status: exception}", "static:status", "in the static run"},
        {"program: 'class A { meth m() {} } main() { new A().m() }', fuel: 0, expect: {heap: []}",
         "expect:heap", "heap is absent"},
        {"program: 'main() { 1 + true }', expect: {}", "rejected:T-Arithmetic", "rejects line 1"},
        {"program: 'main() {', expect: {}", "rejected:Syntax", "expected '}'"},
        {"program: 'main() {}', error: {line: 1}", "error:accepted", "is accepted"},
        {"program: 'main() { x }', error: {line: 2}", "error:line", "expects line 2"},
        {"program: 'main() { x }', error: {line: 1, rule: T-If}", "error:rule", "expects T-If"},
        {"program: 'main(b: bool) { b := null is Object }', expect: {}", "agreement:type-test",
         "S-Null"},
        {"program: 'class Main {}', language: java, expect: {output: ''}", "rejected:Main",
         "no class has a method"},
        {"program: 'class A { meth m() ensures false; {} } main() {}', contracts: {satisfiable: "
         "true}",
         "contracts:satisfiable", "at A#1.m()"},
        {"program: 'main() {}', contracts: {subtyping: false}", "contracts:subtyping",
         "none was found"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_scratch(
            *state, "a.yaml",
            arena_printf(&((Fixture *)*state)->arena,
                         "- {name: fine, program: 'main() {}', expect: {exc: ~}}\n- {name: it, %s}",
                         cases[i][0]));
        const char *out =
            shell_expecting(*state, 1, "diffsem regress a.yaml --variant null-is-instance").out;
        assert_contains(out, "1..2\nok 1 - fine\nnot ok 2 - it\n# a.yaml:2: ");
        assert_contains(out, cases[i][1]);
        assert_contains(out, cases[i][2]);
        assert_contains(shell_expecting(*state, 1, "%s", strstr(out, "diffsem regress")).out,
                        "1..1\nnot ok 1 - it");
    }
}

static void a_malformed_file_is_an_error_with_its_line(void **state)
{
#define GOOD "- name: a\n  program: main() {}\n"
    static const char *const cases[][2] = {
        {"", "a.yaml:1:1: error: the file holds no cases"},
        {"# later\n[]", "a.yaml:2:1: error: the file holds no cases"},
        {"seed: 1", "no file of cases"},
        {"- just text", "a case is a mapping"},
        {GOOD, "a.yaml:1:3: error: this case demands nothing"},
        {GOOD "  expcet: {}", "a.yaml:3:3: error: unknown key 'expcet'; did you mean 'expect'?"},
        {GOOD "  expect: {stauts: normal}", "did you mean 'status'?"},
        {GOOD "  expect: {status: fine}", "a.yaml:3:20: error: status needs"},
        {GOOD "  expect: normal", "an outcome is a mapping"},
        {GOOD "  expect: {store: {n: 1.5}}", "a value is an integer"},
        {GOOD "  expect: {store: {n: '1'}}", "a value is an integer"},
        {GOOD "  expect: {heap: [{class: A}]}", "an object is written"},
        {GOOD "  expect: {}\n  expect: {}", "a.yaml:4:3: error: the key 'expect' is repeated"},
        {GOOD "  expect: {}\n  error: {line: 1}", "no outcome to expect"},
        {GOOD "  error: 3", "error needs the line"},
        {GOOD "  expect: {}\n  depth: deep", "a.yaml:4:10: error: depth needs a whole number"},
        {GOOD "  expect: {}\n  language: c", "'cjml' or 'java'"},
        {GOOD "  expect: {}\n" GOOD "  expect: {}",
         "a.yaml:4:9: error: an earlier case has this name"},
        {GOOD "  expect: {status: \"normal\\0x\"}", "a.yaml:3:20: error: this text holds a NUL"},
        {GOOD "  expect: {}\n  table: declared", "only with contracts"},
        {GOOD "  contracts: {subtyping: true}\n  table: own", "'inherited' or 'declared'"},
        {GOOD "  contracts: {subtyping: 1}", "true or false"},
        {GOOD "  contracts: {}", "needs some verdict"},
        {"- program: main() {}\n  expect: {}", "has no name"},
        {"- name: a\n  program: [1]", "program needs some text"},
        {GOOD "\texpect: {}", "not tabs"},
    };
    write_scratch(*state, "good.yaml", GOOD "  expect: {}");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_scratch(*state, "a.yaml", cases[i][0]);
        Ran ran = shell_expecting(*state, 2, "diffsem regress good.yaml a.yaml");
        assert_contains(ran.err, cases[i][1]);
        assert_string_equal(ran.out, "");
    }
    assert_contains(
        shell_expecting(
            *state, 2,
            "{ printf -- '- name: a\\n  program: x\\n  expect: {heap: [&o {class: A, fields: {'; "
            "seq -f 'f%%g: 0,' 2000 | tr -d '\\n'; "
            "printf '}}'; yes ', *o' | head -2000 | tr -d '\\n'; echo ']}'; } | diffsem regress -")
            .err,
        "too large");
    assert_contains(shell_expecting(*state, 2, "mkdir none; diffsem regress none").err,
                    "no cases to run");
    assert_contains(shell_expecting(*state, 2, "diffsem regress absent.yaml").err, "No such file");
    assert_contains(shell_expecting(*state, 2, "diffsem regress good.yaml --case b").err,
                    "no case called 'b'");
    shell_expecting(*state, 1, "test -e diffsem.db");
}

static void cases_read_alike_however_they_were_saved(void **state)
{
    const char *out =
        shell_expecting(
            *state, 0,
            "mkdir -p in/deeper; cp \"$ROOT/corpus/cases/expressions.yaml\" in/a.yaml\n"
            "sed 's/$/\\r/' in/a.yaml | iconv -f UTF-8 -t UTF-16 >in/deeper/b.YML; tr '\\n' "
            "'\\r' <in/a.yaml >in/c.yaml\n"
            "sed 's/^  /\u00A0\u00A0/' in/a.yaml >in/d.yaml; echo junk >in/.e.yaml; "
            "diffsem regress in")
            .out;
    assert_contains(out, "56 cases: 56 passed");
    assert_contains(shell_expecting(*state, 0, "diffsem report").out, "56 passing");
}

static void hostile_text_cannot_forge_a_result(void **state)
{
    Ran ran = shell_expecting(
        *state, 1, "prove --exec 'diffsem regress' \"$ROOT/tests/fixtures/hostile.yaml\"");
    assert_contains(ran.out, "Tests: 3 Failed: 3)");
    assert_null(strstr(ran.out, "Parse errors"));
    assert_string_equal(
        shell_expecting(
            *state, 0,
            "diffsem regress \"$ROOT/tests/fixtures/hostile.yaml\" >tap; ! grep -P '\\x1b' tap &&\n"
            "sed -n 's/^# To reproduce: //p' tap | sh | grep -c '^not ok 1'; ls")
            .out,
        "3\ndiffsem.db\ntap\n");
}

static void a_rule_that_crashes_fails_only_its_cases(void **state)
{
    const char *out =
        shell_expecting(
            *state, 1,
            "sed 's/return first.*/__builtin_trap();/' \"$ROOT/docs/examples/first_wins.c\" | "
            "cc -shared -fPIC -I \"$BUILD/include\" -o mine.so -x c -; diffsem regress "
            "\"$ROOT/corpus/cases/exceptions.yaml\" --variant ./mine.so")
            .out;
    assert_contains(out, "crash:SIG");
    assert_contains(out, "10 cases: 6 passed, 4 failed");
}

static void outside_implementations_take_the_cases_too(void **state)
{
#define CASES "diffsem regress \"$ROOT/corpus/cases/exceptions.yaml\" "
    assert_contains(shell_expecting(*state, 1, CASES MISBEHAVING("crash")).out, "#     last words");
    assert_contains(shell_expecting(*state, 0, CASES MISBEHAVING("unsupported")).out,
                    " # SKIP misbehave.py does not support this program: finally\n");
    assert_contains(shell_expecting(*state, 3,
                                    CASES
                                    "--case catch-runs-before-finally " MISBEHAVING("unsupported"))
                        .err,
                    "nothing was tested");
    shell_expecting(
        *state, 0,
        "diffsem regress --jvm --impl \"/usr/bin/python3 $ROOT/docs/examples/interpreter.py\"");
}

static void a_promoted_finding_fails_under_its_variant_and_passes_without(void **state)
{
    static const char *const variants[] = {"first-exception-wins", "assignment-narrows",
                                           "static-call-is-dynamic", "protected-is-private"};
    for (size_t i = 0; i < COUNT_OF(variants); i++) {
        shell_expecting(*state, 1, "rm -rf *; diffsem fuzz --max-findings 1 --variant %s",
                        variants[i]);
        const char *path =
            shell_expecting(*state, 0, "mkdir -p corpus/cases; diffsem promote 1").out;
        assert_contains(path,
                        arena_printf(&((Fixture *)*state)->arena, "corpus/cases/%s-", variants[i]));
        assert_contains(shell_expecting(*state, 0, "cat %s", path).out, "  program: |\n");
        assert_contains(shell_expecting(*state, 0, "diffsem regress").out, "1 case: 1 passed");
        shell_expecting(*state, 1, "diffsem regress --variant %s", variants[i]);
    }
}

static void promote_never_overwrites_and_writes_yaml_that_others_read(void **state)
{
    shell_expecting(*state, 1, "diffsem fuzz --max-findings 1 --variant null-is-instance");
    write_scratch(*state, "mine.yaml", "mine");
    assert_contains(shell_expecting(*state, 2, "diffsem promote 1 --out mine.yaml").err,
                    "exists already");
    assert_contains(shell_expecting(*state, 2, "diffsem promote 1 && diffsem promote 1").err,
                    "exists already");
    shell_expecting(*state, 2, "diffsem promote 2");
    assert_string_equal(shell(*state, "cat mine.yaml").out, "mine");
    static const char *const names[] = {"no", "1e3", "a: b # c", "~", "é"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        shell_expecting(
            *state, 0,
            "diffsem promote 1 --name '%s' --out - | /usr/bin/python3 -c \"import sys, yaml\n"
            "case = yaml.safe_load(sys.stdin.buffer)[0]\nassert case['name'] == '%s' and "
            "case['expect']['status'] == 'normal'\"",
            names[i], names[i]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(each_way_of_failing_has_its_signature_and_explanation),
        SHELL_TEST(a_malformed_file_is_an_error_with_its_line),
        SHELL_TEST(cases_read_alike_however_they_were_saved),
        SHELL_TEST(hostile_text_cannot_forge_a_result),
        SHELL_TEST(a_rule_that_crashes_fails_only_its_cases),
        SHELL_TEST(outside_implementations_take_the_cases_too),
        SHELL_TEST(a_promoted_finding_fails_under_its_variant_and_passes_without),
        SHELL_TEST(promote_never_overwrites_and_writes_yaml_that_others_read),
    };
    return run_fixture_tests("regress", tests, COUNT_OF(tests));
}
