/* Contracts beyond their verdicts, which corpus/cases/ holds: witnesses, clients, warnings, static
 * runs, and the level. */
#include "gen/contracts/generator.h"
#include "semantics/syntax/printer.h"
#include "tests/support/shell.h"
#include "tests/support/trials.h"

#define TURNSTILE "\"$ROOT/docs/examples/turnstile.cjml\""

static json_t *verdicts_on(Fixture *f, const char *table, const char *classes)
{
    write_scratch(f, "a.cjml", arena_printf(&f->arena, "%s\nmain() {}", classes));
    return parsed_json(f, shell(f, "diffsem contracts a.cjml --json --table %s", table).out);
}

static void the_tutorial_is_true(void **state)
{
    Fixture *f = *state;
    const char *page = file_text(f, "docs/contracts.md");
    assert_contains(page, file_text(f, "docs/examples/turnstile.cjml"));
    const char *out =
        shell_expecting(f, 1, "diffsem contracts " TURNSTILE " --table declared --out client.cjml")
            .out;
    const char *shown = strstr(page, "subtyping: Loyalty");
    assert_contains(out,
                    arena_printf(&f->arena, "%.*s", (int)(strstr(shown, "```") - shown), shown));
    assert_contains(out, "not a proof");
    assert_contains(
        shell_expecting(f, 0, "diffsem run client.cjml --eval static --table declared").out,
        "ok      true\n");
    assert_contains(shell_expecting(f, 0, "diffsem run client.cjml --eval dynamic").out,
                    "ok      false\n");
    assert_contains(shell_expecting(f, 1, "diffsem contracts " TURNSTILE).err,
                    "22:8: warning: inheritance hides a design error");
    shell_expecting(
        f, 0,
        "sed '1,20s/self.rides = old/self.rides >= old/' " TURNSTILE
        " >b.cjml && diffsem contracts b.cjml && diffsem contracts b.cjml --table declared");
}

static void witnesses_are_minimized(void **state)
{
    json_t *v = verdicts_on(
        *state, "inherited",
        "class A { public a, b, c: int; public n: A;\n meth m(x: int, o: A): bool ensures res;\n { "
        "res := !(self.a + x > 5000 && self.n != null && self.b < 1) } }");
    assert_string_equal(text_at(v, "witnesses.0.property"), "implemented");
    assert_int_equal(json_array_size(json_at(v, "witnesses.0.state")), 1);
    assert_string_equal(text_at(v, "witnesses.0.state.0"), "A#1 {a: 5001, b: 0, n: A#1}");
    assert_string_equal(text_at(v, "witnesses.0.call"), "A#1.m(x: 0, o: null)");
    assert_string_equal(text_at(v, "witnesses.0.outcome.0"), "returns false");
    assert_string_equal(text_at(v, "witnesses.0.clauses.0.text"), "ensures res");
    assert_int_equal(number_at(v, "witnesses.0.clauses.0.line"), 2);
}

static void a_cut_off_is_shown_as_one(void **state)
{
    json_t *v = verdicts_on(*state, "inherited", "class A { meth m() ensures true; { self.m() } }");
    assert_string_equal(text_at(v, "witnesses.0.outcome.0"), "cut off at depth 20000");
    assert_contains(shell_expecting(*state, 1, "diffsem contracts a.cjml --fuel 7").out,
                    "out of fuel, after 7 calls");
}

static void each_kind_of_failed_subtyping_has_a_client(void **state)
{
    static const struct {
        const char *classes;
        bool needs_another_body;
    } cases[] = {
        {"class A { meth m(x: int) ensures exc = null; {} }\nclass B extends A { meth m(x: int) "
         "requires x > 0; { if x <= 0 then throw null } }",
         false},
        {"class A { meth m(x: int) ensures true; {} }\nclass B extends A { meth m(x: int) requires "
         "x > 0; {} }",
         true},
        {"class A { meth m(): int ensures res > 0; { res := 1 } }\nclass B extends A { meth m(): "
         "int ensures res >= 0; { res := 1 } }",
         true},
        {"class A { private n: A; protected f: int; ctor(k: int) { throw null } meth m(o: A) "
         "requires o.n != o; assignable self.f; {} }\nclass B extends A { ctor() { self.f := 3 } "
         "meth m(o: A) ensures self.f = old(self.f); {} }",
         true},
        {"class A { protected f: int; invariant self.f >= 0; meth m() ensures true; {} }\nclass B "
         "extends A { invariant self.f >= -1; }",
         true},
        {"class A { meth m(ok: int, target: A): A ensures let r be res in r = target; { res := "
         "target } }\nclass B extends A { meth m(ok: int, target: A): A ensures res != null; { res "
         ":= self } }",
         false},
    };
    Fixture *f = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        json_t *client =
            json_at(verdicts_on(f, "declared", cases[i].classes), "witnesses.0.client");
        if (!json_is_object(client))
            fail_test("no client for %s", cases[i].classes);
        assert_int_equal(json_is_string(json_at(client, "implementation")),
                         cases[i].needs_another_body);
        write_scratch(f, "client.cjml", text_at(client, "program"));
        assert_null(strstr(
            shell_expecting(f, 0, "diffsem run client.cjml --eval dynamic --json").out, "true"));
        assert_contains(
            shell_expecting(f, 0, "diffsem run client.cjml --eval static --table declared --json")
                .out,
            ": true}, \"exc\": null, \"heap\": []}], \"more_outcomes\": false, "
            "\"anything_may_happen\": false");
    }
}

static void no_client_reaches_a_bystander(void **state)
{
    json_t *v = verdicts_on(*state, "declared",
                            "class Far { public f: int; }\nclass A { meth m() assignable nothing; "
                            "{} }\nclass B extends A { meth m() ensures true; {} }");
    assert_true(json_is_false(json_at(v, "subtyping")) &&
                json_is_null(json_at(v, "witnesses.0.client")));
    assert_string_equal(text_at(v, "witnesses.0.outcome.1"), "Far#2.f is now 1");
}

static void warnings_name_what_was_not_tested(void **state)
{
    static const struct {
        const char *classes, *kind;
    } cases[] = {
        {"class A { meth m(x: int) requires x < x; ensures false; {} }", "unmet-precondition"},
        {"interface I { meth m() ensures true; }", "unmet-precondition"},
        {"class A { public f: int; invariant self.f <= 0; meth m() requires self.f > 0; {} }",
         "unmet-precondition"},
        {"class A { public f: int; invariant self.f >= 0; }\nclass B extends A { invariant self.f "
         "< 0; }",
         "unmet-invariant"},
        {"class A { public f: int; invariant self.f > 0; }", "unmet-invariant"},
        {"class A { meth m(n: int) requires n > 0; { self.m(n + n) } }", "overflow"},
        {"class A { meth m() {} }", "no-contract"},
        {"class A { public f: int; meth m() ensures self.f = 1; { self.f := 1 } }\nclass B extends "
         "A { invariant self.f < 1; }",
         "unsatisfiable-join"},
        {"class A { meth m() ensures false; {} }\nclass B extends A { meth m() ensures true; {} }",
         NULL},
        {"class A { meth m(x: int) requires 7 * x = 4900; ensures true; {} }", NULL},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        json_t *warnings = json_at(verdicts_on(*state, "inherited", cases[i].classes), "warnings");
        if (json_array_size(warnings) != (cases[i].kind != NULL))
            fail_test("%zu warnings for %s", json_array_size(warnings), cases[i].classes);
        if (cases[i].kind)
            assert_string_equal(text_at(warnings, "0.kind"), cases[i].kind);
    }
}

static void refinement_says_when_it_needs_a_broken_invariant(void **state)
{
    json_t *v = verdicts_on(*state, "declared",
                            "class A { public f: int; invariant self.f > 0; meth m() ensures true; "
                            "{} }\nclass B extends A { meth m() requires self.f > 0; {} }");
    assert_contains(text_at(v, "witnesses.0.summary"), "without the invariant of B");
    v = verdicts_on(*state, "declared",
                    "class A { public f: int; invariant self.f > 0; meth m() ensures true; {} "
                    "}\nclass B extends A { meth m() requires self.f > 9; {} }");
    assert_string_equal(text_at(v, "witnesses.0.state.0"), "B#1 {f: 1}");
}

static void static_runs_are_those_that_the_contract_allows(void **state)
{
    Fixture *f = *state;
    write_scratch(f, "a.cjml",
                  "interface I { meth m(x: int): int requires x > 0; ensures exc = null && 0 <= "
                  "res && res < x; }\nclass A implements I { meth m(x: int): int {} }\nmain(n: "
                  "int) { n := let i: I be new A() in i.m(3) }");
    json_t *runs = parsed_json(
        f, shell_expecting(f, 0, "diffsem run a.cjml --eval static --table inherited --json").out);
    int seen = 0;
    for (size_t i = 0; i < json_array_size(json_at(runs, "outcomes")); i++)
        seen |= 1 << (int)number_at(json_array_get(json_at(runs, "outcomes"), i), "store.n");
    assert_int_equal(seen, 7);
    assert_contains(
        shell_expecting(f, 0,
                        "sed 's/m(3)/m(0)/' a.cjml | diffsem run - --eval static --table inherited")
            .out,
        "line 3 can be outside its contract");
}

static void contracts_print_as_they_parse(void **state)
{
    Fixture *f = *state;
    const char *text =
        "interface I {\n  private model f: bool;\n  meth m(old: bool): bool\n    requires (old ==> "
        "old) ==> old ==> old || old;\n    assignable nothing;\n    also ensures old(old) = (exc = "
        "null ==> res);\n    assignable self.f, self.f;\n}\nmain() {}\n";
    assert_string_equal(print_program(&f->arena, checked(f, text)->syntax), text);
}

static void generated_programs_give_the_checks_something_to_say(void **state)
{
    json_t *summary = parsed_json(
        *state,
        shell_expecting(*state, 0, "diffsem fuzz --level contracts --count 1200 --json").out);
    assert_true(number_at(summary, "contracts.exercised") >= 600);
    assert_in_range(number_at(summary, "contracts.without_subtyping"), 150, 400);
    assert_true(2 * number_at(summary, "contracts.surprised") >
                number_at(summary, "contracts.without_subtyping"));
    for (size_t i = 0; i < json_array_size(json_at(summary, "unfired_rules")); i++)
        assert_true(*json_string_value(json_array_get(json_at(summary, "unfired_rules"), i)) !=
                    'B');
}

/* The claims are what test the reference's own checkers, so a false one has to be noticed. */
static void a_false_claim_of_the_generator_is_a_finding(void **state)
{
    static const char *const right = "class A { meth m(): int ensures res = 0; {} }";
    static const char *const wrong = "class A { meth m(): int ensures res = 1; {} }";
    static const char *const surprising =
        "class A { meth m() ensures true; {} } class B extends A { meth m() {} }";
    const char *const refuting[NO_INTENT] = {[INTENT_REFINE] = surprising,
                                             [INTENT_INHERIT] = wrong,
                                             [INTENT_SURPRISE] = right,
                                             [INTENT_FAIL] = right};
    Fixture *f = *state;
    for (Intent intent = 0; intent < NO_INTENT; intent++) {
        const char *name = intent_info[intent].name;
        const Program *program =
            parsed(f, arena_printf(&f->arena, "%s main(%s: unit) {}", refuting[intent], name));
        TrialOptions options = {.as_generated = true, .effort = EFFORT_THOROUGH};
        const Trial *trial = run_trial(&f->arena, harness_with(f, NULL), program, options, NULL);
        assert_string_equal(signature_of(f, trial), arena_printf(&f->arena, "verdicts:%s", name));
        assert_true(blames_construction(&trial->failure.signature));
    }
}

static void a_finding_is_replayed_promoted_and_reported(void **state)
{
    Fixture *f = *state;
    shell_expecting(f, 1,
                    "diffsem fuzz --level contracts --variant join-omits-guard --max-findings 1");
    assert_contains(shell_expecting(f, 1, "diffsem replay 1").out, "their join does not");
    shell_expecting(
        f, 0,
        "diffsem replay 1 --reference && diffsem promote 1 --out a.yaml && diffsem regress a.yaml");
    shell_expecting(f, 1, "diffsem regress a.yaml --variant join-omits-guard");
    assert_contains(shell_expecting(f, 0, "diffsem report --format markdown").out,
                    "inheritance:join");
}

static void the_other_commands_read_contracts(void **state)
{
    shell_expecting(
        *state, 0,
        "diffsem gen --level contracts >a.cjml && diffsem check a.cjml && diffsem run a.cjml && "
        "for to in json java core; do diffsem export a.cjml --to $to >out || exit; done && grep -q "
        "ensures out && diffsem check --level core - <out && diffsem fuzz --level contracts "
        "--count 50 --impl \"/usr/bin/python3 $ROOT/docs/examples/interpreter.py\"");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(the_tutorial_is_true),
        SHELL_TEST(witnesses_are_minimized),
        SHELL_TEST(a_cut_off_is_shown_as_one),
        SHELL_TEST(each_kind_of_failed_subtyping_has_a_client),
        SHELL_TEST(no_client_reaches_a_bystander),
        SHELL_TEST(warnings_name_what_was_not_tested),
        SHELL_TEST(refinement_says_when_it_needs_a_broken_invariant),
        SHELL_TEST(static_runs_are_those_that_the_contract_allows),
        TEST(contracts_print_as_they_parse),
        SHELL_TEST(generated_programs_give_the_checks_something_to_say),
        TEST(a_false_claim_of_the_generator_is_a_finding),
        SHELL_TEST(a_finding_is_replayed_promoted_and_reported),
        SHELL_TEST(the_other_commands_read_contracts),
    };
    return run_fixture_tests("contracts", tests, COUNT_OF(tests));
}
