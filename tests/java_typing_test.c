#include "semantics/support/limits.h"
#include "semantics/syntax/java/parser.h"
#include "semantics/syntax/tree.h"
#include "semantics/typing/java/types.h"
#include "semantics/variants/rulebook.h"
#include "tests/support/java_sources.h"

static const CheckedProgram *attempt(Fixture *f, const char *source, Coverage *coverage,
                                     Diagnostic *error)
{
    static Rulebook rules;
    rules = reference_rulebook();
    const Program *program = parse_java_program(&f->arena, &f->names, source, error);
    return program ? check_program(&f->arena, checker_setup(&rules, coverage), program, error)
                   : NULL;
}

static const CheckedProgram *accepted(Fixture *f, const char *source)
{
    Diagnostic error;
    const CheckedProgram *program = attempt(f, source, NEW_ZEROED(&f->arena, Coverage, 1), &error);
    if (!program)
        fail_test("%.200s is rejected: %s", source, error.message);
    return program;
}

static Diagnostic rejection(Fixture *f, const char *source)
{
    Diagnostic error;
    if (attempt(f, source, NEW_ZEROED(&f->arena, Coverage, 1), &error))
        fail_test("%.200s is accepted", source);
    return error;
}

static Type type_called(const CheckedProgram *program, const char *text)
{
    for (Type type = program->classes.type_count; type--;)
        if (strcmp(program->classes.types[type].java->text, text) == 0)
            return type;
    fail_test("there is no type %s", text);
}

static const TypeInfo *info_called(const CheckedProgram *program, const char *text)
{
    return &program->classes.types[type_called(program, text)];
}

static void expect_verdict(Fixture *f, Coverage *coverage, const char *source, const char *expected)
{
    Diagnostic error;
    const CheckedProgram *program = attempt(f, source, coverage, &error);
    const char *got = program                           ? "ok"
                      : error.rule == &unsupported_rule ? "unsupported"
                                                        : error.rule->name;
    if (strcmp(got, expected) != 0)
        fail_test("%s gives %s, not %s", source, got, expected);
    if (program)
        assert_int_equal(program->size, program_size(program->syntax));
}

static void verdicts_are_javacs_and_use_every_rule(void **state)
{
    Fixture *f = *state;
    Coverage coverage = {0};
    JavaSamples samples = java_samples(f, "tests/fixtures/java-verdicts.txt");
    for (uint32_t i = 0; i < samples.count; i++)
        expect_verdict(f, &coverage, samples.items[i].source, samples.items[i].verdict);
    for (uint32_t rule = FIRST_JAVA_CLASS_RULE; rule < FIRST_JAVA_FLOW_RULE; rule++)
        if (!coverage.fired[rule])
            fail_test("%s never fires", rule_info(rule)->name);
}

static void errors_are_on_javacs_line(void **state)
{
    static const struct {
        const char *source;
        uint32_t line;
        const char *message;
    } cases[] = {
        {"class A {\n int x =\n \"s\"; }", 3, "type int is needed, but this has type String"},
        {"class A { A a = true\n ? this\n : \"s\"; }", 3, "type A is needed"},
        {"class A { int x = 1\n +\n true; }", 2, "+ cannot take operands of types int and boolean"},
        {"class A { A(int x) {} }\nclass B extends A {\n}", 2,
         "A has no constructor that takes ()"},
        {"interface I { void m(); }\nclass B implements I {\n}", 2, "no body for m() of I"},
        {"class A { void m(int a, long b) {} void m(long a, int b) {\n m(1, 1); } }", 2,
         "both m(int, long) and m(long, int)"},
        {"class A {\n @Override\n void m() {} }", 2, "overrides nothing"},
        {"class A {\n Object o = 1; }", 2, "unsupported: boxing"},
        {"class A { boolean b = 1\n == true; }", 2, "== cannot take operands"},
        {"class A { boolean b = getClass() == \"\".getClass(); }", 1,
         "types Class<? extends A> and Class<? extends String>"},
        {"class A { private int x; }\nclass B extends A { int y = new B().x; }", 2,
         "field x is private in A"},
        {"class A { private int x; }\nclass B extends A { int y = x; }", 2,
         "field x is private in A"},
        {"class A { private void m() {} }\nclass B extends A { { m(); } }", 2,
         "method m is private in A"},
        {"class A { java.util.List[] x; }", 1, "unsupported: package: java.util.List"},
        {"class A { { java.util.Arrays.fill(new int[0], 0); } }", 1,
         "unsupported: package: java.util.Arrays"},
        {"class A { String s = new String(new byte[0]); }", 1,
         "unsupported: library member: new String(byte[])"},
        {"class A { boolean b = Character.isDigit(1); }", 1,
         "unsupported: library member: Character.isDigit(int)"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Diagnostic error = rejection(*state, cases[i].source);
        assert_contains(error.message, cases[i].message);
        assert_int_equal(position_of(cases[i].source, error.at).line, cases[i].line);
    }
}

static void constants_have_the_jdks_values(void **state)
{
    static const struct {
        const char *expression;
        int64_t value;
    } cases[] = {
        {"2147483647 + 1", INT32_MIN},
        {"2147483647 + 1L", 2147483648},
        {"-2147483648 / -1", INT32_MIN},
        {"-9223372036854775808L / -1", INT64_MIN},
        {"-7 / 2 * 10 + -7 % 2", -31},
        {"1 << 33", 2},
        {"1L << 33", 8589934592},
        {"1 << 33L", 2},
        {"-8 >> 1", -4},
        {"-8 >>> 28", 15},
        {"-8L >>> 60", 15},
        {"(byte) -8 >>> 1", 2147483644},
        {"(byte) 200", -56},
        {"(char) -1", 65535},
        {"(short) (char) 40000", -25536},
        {"~'a'", -98},
        {"5 & 3 | 8 ^ 9", 1},
        {"(true ? 97 : 'b') + \"\" == \"a\" ? 1 : 0", 1},
        {"(true ? 'a' : 1L) + \"\" == \"97\" ? 1 : 0", 1},
        {"S + \"c\" + \"d\" == \"abcd\" && S == \"ab\" && S + S == \"abab\" ? 1 : 0", 1},
    };
    Fixture *f = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const CheckedProgram *program = accepted(
            f, arena_printf(&f->arena, "interface A { String S = \"a\" + \"b\"; long K = %s; }",
                            cases[i].expression));
        const Node *constant = info_called(program, "A")->own_fields[1].java.constant;
        if (!constant || constant->literal.bits != cases[i].value || constant->type != TYPE_LONG)
            fail_test("%s is not folded to its value", cases[i].expression);
    }
}

static void the_table_has_hidden_fields_overrides_and_arrays(void **state)
{
    const CheckedProgram *program = accepted(
        *state,
        "class A { int x; static int s = 1; static final int K = 2; Object m() { return this; } "
        "private void p() {} static class B extends A { long x = 1; { } B[][] m() { return null; } "
        "void p() {} A[] a; Object[] o; } }");
    const ClassTable *classes = &program->classes;
    const TypeInfo *a = info_called(program, "A");
    const TypeInfo *b = info_called(program, "A.B");
    assert_int_equal(b->field_count, 4);
    assert_int_equal(b->fields[0].type, TYPE_INT);
    assert_int_equal(b->fields[1].type, TYPE_LONG);
    assert_int_equal(b->own_fields[0].java.position, 1);
    assert_int_equal(a->java->static_initializers.count, 1);
    assert_int_equal(b->java->instance_initializers.count, 2);
    assert_ptr_equal(find_override(classes, type_called(program, "A.B"), &a->own_methods[0]),
                     &b->own_methods[0]);
    assert_null(find_override(classes, type_called(program, "A.B"), &a->own_methods[1]));

    assert_string_equal(info_called(program, "A.B[][]")->java->binary_name, "[[LA$B;");
    assert_string_equal(info_called(program, "A.B[][]")->java->simple_name, "B[][]");
    assert_true(is_subtype(classes, type_called(program, "A.B[]"), type_called(program, "A[]")));
    assert_true(
        is_subtype(classes, type_called(program, "Throwable[]"), type_called(program, "Object[]")));
    assert_false(is_subtype(classes, type_called(program, "A.B[][]"), type_called(program, "A[]")));
}

static const char *launched(Fixture *f, const char *source)
{
    const CheckedProgram *program = accepted(f, source);
    if (!program->main.body)
        return "none";
    const Method *main = program->main.body->sequence.items[0]->operand->call.method;
    assert_false(main->java.is_counted);
    return program->classes.types[main->owner].java->text;
}

static void the_public_class_is_launched_or_else_the_first_with_main(void **state)
{
#define MAIN "{ public static void main(String[] a) {} }"
    assert_string_equal(launched(*state, "class A {} class B " MAIN "class C " MAIN), "B");
    assert_string_equal(launched(*state, "class B " MAIN "public class C " MAIN), "C");
    assert_string_equal(launched(*state, "class B " MAIN "public class C extends B {}"), "C");
    assert_string_equal(launched(*state, "class A { static void main(String[] a) {} }"), "none");
    assert_string_equal(launched(*state, "class String " MAIN), "none");
}

static void checking_again_interns_no_names(void **state)
{
    Fixture *f = *state;
    const char *source =
        "class A { static class B {} A.B[][] b; String s = \"\" + b + b.clone(); }";
    accepted(f, source);
    uint32_t count = names_count(&f->names);
    accepted(f, source);
    assert_int_equal(names_count(&f->names), count);
}

static void large_programs_are_checked_or_meet_a_limit(void **state)
{
    Fixture *f = *state;
    accepted(f, repeated_text(f, "interface I0 { int K = 1; void m(); } interface J0 {}",
                              "interface I# extends I@, J@ {} interface J# extends I@, J@ {}", 200,
                              "abstract class A implements I200 { byte b = K; A a; { m(); } }"));
    accepted(f, repeated_text(f, "class A { byte b = K0;", "static final int K@ = A.K#;", 5000,
                              "static final int K5000 = 1; }"));
    accepted(f, repeated_text(f, "class A { String s = \"\"", " + 'x'", 60000, "; }"));
    accepted(f, repeated_text(f, "class A {", "static class C# { C#[][] a; Object[] o = a; }", 300,
                              "}"));
    assert_contains(rejection(f, repeated_text(f, "interface A { String S0 = \"x\";",
                                               "String S# = S@ + S@;", 40, "}"))
                        .message,
                    "too long");
    assert_ptr_equal(
        rejection(f, repeated_text(f, "class C0 {}", "class C# {}", MAX_TYPES, "")).rule,
        &limit_rule);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(verdicts_are_javacs_and_use_every_rule),
        TEST(errors_are_on_javacs_line),
        TEST(constants_have_the_jdks_values),
        TEST(the_table_has_hidden_fields_overrides_and_arrays),
        TEST(the_public_class_is_launched_or_else_the_first_with_main),
        TEST(checking_again_interns_no_names),
        TEST(large_programs_are_checked_or_meet_a_limit),
    };
    return run_fixture_tests("java typing", tests, COUNT_OF(tests));
}
