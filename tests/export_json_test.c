/* The JSON AST: its exact form, its schema, and the example interpreter that reads it. */
#include "tests/support/exports.h"

#include <inttypes.h>

#include "semantics/support/text.h"
#include "semantics/translate/export_json.h"

#define INTERPRETER "/usr/bin/python3 docs/examples/interpreter.py <\"$INPUT\""

/* Prints a verdict for each line. Debian installs jsonschema for its own Python only. */
#define VALIDATOR                                                           \
    "/usr/bin/python3 -c 'import json, sys, jsonschema\n"                   \
    "schema = json.load(open(\"docs/ast.schema.json\"))\n"                  \
    "jsonschema.Draft202012Validator.check_schema(schema)\n"                \
    "validator = jsonschema.Draft202012Validator(schema)\n"                 \
    "for line in sys.stdin.buffer:\n"                                       \
    "    print(\"valid\" if validator.is_valid(json.loads(line)) else 0)' " \
    "<\"$INPUT\""

static const char every_construct[] =
    "interface I { ghost g: int; meth m(x: int): int; }"
    "class A implements I { private f: bool; ctor() { skip } meth m(x: int): int { res := -x } }"
    "class B extends A { meth m(x: int): int { res := super.m(x) + 1 } }"
    "main(i: I) { var b: bool in i := new B(); i.g := let x be i.g in (let y: I be i in y).m(x);"
    "  if !true && 1 < 2 || it = null then (A) i else b := i is B;"
    "  try { if b then throw null } catch (e: Thrwbl) {} finally {} }";

/* Expected JSON reads better with single quotes. */
static const char *requoted(Fixture *f, const char *json)
{
    char *copy = arena_printf(&f->arena, "%s", json);
    for (char *quote = copy; (quote = strchr(quote, '\''));)
        *quote = '"';
    return copy;
}

static void types_hold_only_what_they_declare(void **state)
{
    Fixture *f = *state;
    const CheckedProgram *program = checked(f, "interface I { ghost g: int; meth m(); }"
                                               "class A implements I { ctor(ö: I) {} meth m() {} }"
                                               "class B extends A {}"
                                               "main(n: int) { n := let x be null in new B().g }");
    assert_string_equal(
        export_json(&f->arena, program),
        requoted(f, "{'format':1,'typed':true,'types':["
                    "{'kind':'interface','name':'I','interfaces':[],"
                    "'fields':[{'name':'g','declared_type':'int','visibility':'ghost'}],"
                    "'methods':[{'name':'m','result_type':'unit','parameters':[]}]},"
                    "{'kind':'class','name':'A','superclass':'Object','interfaces':['I'],"
                    "'fields':[],'ctors':[{'parameters':[{'name':'ö','declared_type':'I'}],"
                    "'body':{'kind':'skip'}}],'methods':[{'name':'m','result_type':'unit',"
                    "'parameters':[],'body':{'kind':'skip'}}]},"
                    "{'kind':'class','name':'B','superclass':'A','interfaces':[],'fields':[],"
                    "'ctors':[],'methods':[]}],"
                    "'main':{'parameters':[{'name':'n','declared_type':'int'}],"
                    "'body':{'kind':'assignment','name':'n','value':"
                    "{'kind':'let','type':'int','name':'x','declared_type':null,"
                    "'value':{'kind':'null','type':'null'},'body':{'kind':'field-read',"
                    "'type':'int','object':{'kind':'new','type':'B','class':'B','arguments':[]},"
                    "'field':'g'}}}}}"));
}

static void an_ill_typed_program_keeps_its_faults(void **state)
{
    Fixture *f = *state;
    const Program *program = parsed(f, "class A extends Z { ctor() {} ctor() {} } main() { x }");
    assert_string_equal(export_json_untyped(&f->arena, program),
                        requoted(f, "{'format':1,'typed':false,'types':[{'kind':'class','name':'A',"
                                    "'superclass':'Z','interfaces':[],'fields':[],'ctors':["
                                    "{'parameters':[],'body':{'kind':'skip'}},"
                                    "{'parameters':[],'body':{'kind':'skip'}}],'methods':[]}],"
                                    "'main':{'parameters':[],'body':{'kind':'expression-statement',"
                                    "'operand':{'kind':'variable','name':'x'}}}}"));
}

static void exports_validate_against_the_schema(void **state)
{
    Fixture *f = *state;
    Samples samples = {0};
    PUSH(&f->arena, samples, (Sample){.program = checked(f, every_construct)});
    add_generated_samples(f, &samples, 8);
    Text lines = {.arena = &f->arena};
    text_printf(&lines, "%s\n", export_json_untyped(&f->arena, parsed(f, every_construct)));
    for (uint32_t i = 0; i < samples.count; i++)
        text_printf(&lines, "%s\n", export_json(&f->arena, samples.items[i].program));
    text_add(&lines, requoted(f, "{'format':1,'typed':true,'types':[],"
                                 "'main':{'parameters':[],'body':{'kind':'throw'}}}\n"));
    const char *verdicts = output_of(f, VALIDATOR, text_string(&lines));
    for (uint32_t i = 0; i <= samples.count; i++)
        assert_string_equal(take_line(f, &verdicts), "valid");
    assert_string_equal(verdicts, "0\n");
}

static void add_request(Text *requests, uint32_t id, const char *ast, Bounds bounds)
{
    text_printf(requests,
                "{\"id\":%u,\"language\":\"cjml\",\"ast\":%s,\"depth\":%u,\"fuel\":%" PRIu64 "}\n",
                id, ast, bounds.depth, bounds.fuel);
}

static void the_example_interpreter_agrees(void **state)
{
    Fixture *f = *state;
    Samples samples = awkward_samples(f);
    add_generated_samples(f, &samples, 500);
    Text requests = {.arena = &f->arena};
    for (uint32_t i = 0; i < samples.count; i++)
        add_request(&requests, i, export_json(&f->arena, samples.items[i].program),
                    samples.items[i].bounds);
    const char *replies = output_of(f, INTERPRETER, text_string(&requests));
    for (uint32_t i = 0; i < samples.count; i++)
        assert_reply_agrees(f, &replies, i, samples.items[i]);
    assert_string_equal(replies, "");
}

static void the_example_interpreter_says_what_it_cannot_do(void **state)
{
    Fixture *f = *state;
    const CheckedProgram *endless =
        checked(f, "class A { meth m() { self.m() } } main() { new A().m() }");
    Sample shallow = {endless, {.depth = 5, .fuel = 10}};
    Text requests = {.arena = &f->arena};
    add_request(&requests, 0, export_json_untyped(&f->arena, endless->syntax), shallow.bounds);
    add_request(&requests, 1, export_json(&f->arena, endless), (Bounds){1000000, 1000000});
    add_request(&requests, 2, export_json(&f->arena, endless), shallow.bounds);
    const char *replies = output_of(f, INTERPRETER, text_string(&requests));
    assert_contains(take_line(f, &replies), "{\"id\": 0, \"unsupported\": ");
    assert_contains(take_line(f, &replies), "{\"id\": 1, \"unsupported\": ");
    assert_reply_agrees(f, &replies, 2, shallow);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(types_hold_only_what_they_declare),
        SHELL_TEST(an_ill_typed_program_keeps_its_faults),
        SHELL_TEST(exports_validate_against_the_schema),
        SHELL_TEST(the_example_interpreter_agrees),
        SHELL_TEST(the_example_interpreter_says_what_it_cannot_do),
    };
    return run_fixture_tests("export_json", tests, COUNT_OF(tests));
}
