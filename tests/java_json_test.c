/* Java programs as JSON, and as outside implementations get them. */
#include "semantics/translate/java/export_json.h"
#include "tests/support/exports.h"
#include "tests/support/trials.h"

static const char source[] =
    "class Main { static final long K = 1L << 62; int f; void m(long x) {} void m(String s) {}"
    "public static void main(String[] args) { Sub b = null; b.m(b.f); b.m(\"\\ud800\" + 1); "
    "args.clone(); } }"
    "class Sub extends Main {}";

static const char *exported(Fixture *f, const Program *program)
{
    return export_java_json(&f->arena, reference_checker(&f->arena), program);
}

static void a_typed_tree_says_what_names_stand_for(void **state)
{
    json_t *json = parsed_json(*state, exported(*state, parsed(*state, source)));
    assert_string_equal(text_at(json, "main_class"), "Main");
    assert_string_equal(text_at(json, "types.0.fields.0.value.constant"), "4611686018427387904");
    json_t *body = json_at(json, "types.0.methods.2.body.statements");
    assert_string_equal(text_at(body, "1.operand.receiver.type"), "Sub");
    assert_string_equal(text_at(body, "1.operand.parameter_types.0"), "long");
    assert_string_equal(text_at(body, "1.operand.arguments.0.owner"), "Main");
    assert_int_equal(number_at(body, "2.operand.arguments.0.constant.0"), 0xD800);
    assert_string_equal(text_at(body, "3.operand.type"), "String[]");
}

static void trees_validate_against_the_schema(void **state)
{
    Fixture *f = *state;
    Campaign campaign = campaign_with(f, NULL, LEVEL_JAVA);
    Text lines = {.arena = &f->arena};
    for (uint32_t i = 0; i < 12; i++)
        text_printf(&lines, "%s\n",
                    exported(f, campaign_program(&campaign, &f->arena, i, i < 3 ? 0 : 1)));
    assert_contains(text_string(&lines), "\"typed\":false");
    const char *verdicts = output_of(
        f,
        "/usr/bin/python3 -c 'import json, sys, jsonschema\n"
        "v = jsonschema.Draft202012Validator(json.load(open(\"docs/java-ast.schema.json\")))\n"
        "lines = sys.stdin.read().splitlines()\n"
        "print(sum(v.is_valid(json.loads(line)) for line in lines),\n"
        "      v.is_valid(json.loads(lines[0].replace(\"operand\", \"operant\"))))' <\"$INPUT\"",
        text_string(&lines));
    assert_string_equal(verdicts, "12 False\n");
}

static void an_implementation_gets_the_source_and_the_tree(void **state)
{
    write_scratch(*state, "a.java", source);
    write_scratch(
        *state, "impl.py",
        "import json, sys\n"
        "for line in sys.stdin:\n"
        "    r = json.loads(line)\n"
        "    fits = r['language'] == 'java' and 'class Sub' in r['source'] and r['ast']['typed']\n"
        "    outcome = {'status': 'exception', 'output': '', 'exc_class': sys.argv[1]}\n"
        "    reply = {'outcome': outcome} if fits else {'unsupported': 'only Java'}\n"
        "    print(json.dumps({'id': r['id'], **reply}), flush=True)\n");
    shell_expecting(*state, 0,
                    "diffsem run a.java --impl 'python3 impl.py java.lang.NullPointerException'");
    assert_contains(
        shell_expecting(*state, 1, "diffsem run a.java --json --impl 'python3 impl.py Other'").out,
        "impl-outcome:impl.py");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(a_typed_tree_says_what_names_stand_for),
        SHELL_TEST(trees_validate_against_the_schema),
        SHELL_TEST(an_implementation_gets_the_source_and_the_tree),
    };
    return run_fixture_tests("java_json", tests, COUNT_OF(tests));
}
