#include "gen/generator.h"
#include "semantics/support/limits.h"
#include "semantics/syntax/java/lexer.h"
#include "semantics/syntax/java/parser.h"
#include "semantics/syntax/java/printer.h"
#include "semantics/syntax/rewrite.h"
#include "semantics/syntax/tree.h"
#include "tests/support/java_sources.h"

static const Program *java(Fixture *f, const char *source)
{
    Diagnostic error;
    const Program *program = parse_java_program(&f->arena, &f->names, source, &error);
    if (!program)
        fail_test("%.400s does not parse: %s", source, error.message);
    return program;
}

static Diagnostic error_in(Fixture *f, const char *source)
{
    Diagnostic error;
    if (parse_java_program(&f->arena, &f->names, source, &error))
        fail_test("%.200s parses", source);
    return error;
}

static const Program *with_initializer(Fixture *f, const char *text)
{
    return java(f, arena_printf(&f->arena, "class A { int f = %s; }", text));
}

static const Node *expression(Fixture *f, const char *text)
{
    return with_initializer(f, text)->types[0].fields[0].init;
}

static void assert_round_trip(Fixture *f, const Program *program)
{
    for (int bracketed = 0; bracketed < 2; bracketed++) {
        const char *text = print_java_program(&f->arena, program, bracketed);
        const Node *differing;
        if (!programs_equal(program, java(f, text), &differing))
            fail_test("%.400s is read as another program", text);
    }
}

static void assert_refused_as(Fixture *f, JavaSample sample)
{
    Diagnostic error = error_in(f, sample.source);
    char *message = arena_printf(&f->arena, "%s", error.message);
    for (char *space = message; (space = strchr(space, ' '));)
        *space = '-';
    const char *start = arena_printf(&f->arena, "unsupported:-%s", sample.verdict);
    if (error.rule == &unsupported_rule ? strncmp(message, start, strlen(start)) != 0
                                        : strcmp(error.rule->name, sample.verdict) != 0)
        fail_test("%s gives %s, not %s", sample.source, error.message, sample.verdict);
}

static void programs_are_read_rejected_or_refused_by_name(void **state)
{
    JavaSamples samples = java_samples(*state, "tests/fixtures/java-syntax.txt");
    for (uint32_t i = 0; i < samples.count; i++) {
        if (strcmp(samples.items[i].verdict, "ok") == 0)
            assert_round_trip(*state, java(*state, samples.items[i].source));
        else
            assert_refused_as(*state, samples.items[i]);
    }
    assert_refused_as(*state, (JavaSample){"class A { String s = \"\"\"\n\"\"\"; }", "text-block"});
    assert_refused_as(*state, (JavaSample){"open module m { }", "module"});
}

static void the_library_has_native_methods_and_places_of_its_own(void **state)
{
    Fixture *f = *state;
    Diagnostic error;
    const Program *library =
        parse_java_library(&f->arena, &f->names, "class A { native void m(); }", &error);
    assert_non_null(library);
    assert_int_equal(library->types[0].methods[0].modifiers, MOD_NATIVE);
    assert_int_equal(library->types[0].name.at, FIRST_LIBRARY_PLACE + 6);
}

static void an_override_has_its_own_place(void **state)
{
    const Program *program = java(*state, "class A { public @Override\nvoid m() {} }");
    assert_int_equal(program->types[0].methods[0].override_at, 17);
}

static void literals_have_the_jdks_values(void **state)
{
    static const struct {
        const char *text;
        Name type;
        int64_t bits;
    } cases[] = {
        {"1__000", NAME_INT, 1000},
        {"0_17", NAME_INT, 15},
        {"0B1_01", NAME_INT, 5},
        {"0xdEf", NAME_INT, 3567},
        {"0xFFFFFFFF", NAME_INT, -1},
        {"020000000000", NAME_INT, INT32_MIN},
        {"- 2147483648", NAME_INT, INT32_MIN},
        {"0xFFFFFFFFl", NAME_LONG, 4294967295},
        {"0x8000000000000000L", NAME_LONG, INT64_MIN},
        {"-9223372036854775808L", NAME_LONG, INT64_MIN},
        {"\\u0031\\uu0032", NAME_INT, 12},
        {"'\\377'", NAME_CHAR, 255},
        {"'\\s'", NAME_CHAR, 32},
        {"'\\u005c''", NAME_CHAR, 39},
        {"'\\u0000'", NAME_CHAR, 0},
        {"'\\ud800'", NAME_CHAR, 0xD800},
        {"'é'", NAME_CHAR, 233},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Node *literal = expression(*state, cases[i].text);
        assert_int_equal(literal->kind, JAVA_LITERAL);
        assert_int_equal(literal->literal.type, cases[i].type);
        assert_int_equal(literal->literal.bits, cases[i].bits);
    }
}

static void strings_are_utf16(void **state)
{
    static const uint16_t units[] = {0xD83D, 0xDE00, 0xD83D, 0xDE00, 0xDE00, ' ',
                                     '0',    '\\',   'u',    '\\',   'A',    0};
    const JavaString *string =
        expression(*state, "\"😀\\ud83d\\ude00\\ude00\\400\\\\u\\\\\\u0041\\0\"")->literal.string;
    assert_int_equal(string->length, COUNT_OF(units));
    assert_memory_equal(string->units, units, sizeof units);
}

static void every_char_survives_printing(void **state)
{
    Fixture *f = *state;
    enum { COUNT = 2 * (UINT16_MAX + 1) };
    JavaString *string = arena_alloc(&f->arena, sizeof *string + COUNT * sizeof *string->units);
    for (string->length = 0; string->length < COUNT; string->length++)
        string->units[string->length] = string->length % 2 ? (uint16_t)(string->length / 2) : '\\';
    const Program *program = java(f, "class A { String f = \"\"; }");
    Node *literal = copy_node(&f->arena, program->types[0].fields[0].init);
    literal->literal.string = string;
    assert_round_trip(f,
                      replace_node(&f->arena, program, program->types[0].fields[0].init, literal));
}

static void spellings_of_one_name_are_equal(void **state)
{
    Name name = expression(*state, "a𝔸é")->variable.name;
    assert_int_equal(expression(*state, "\\u0061\\ud835\\udd38\\u00e9")->variable.name, name);
    assert_int_equal(expression(*state, "a\\u200b𝔸\\u0000é")->variable.name, name);
    assert_int_not_equal(expression(*state, "a𝔸e\\u0301")->variable.name, name);
}

static void operators_group_as_in_java(void **state)
{
    static const char *const cases[][2] = {
        {"a || b && c | d ^ e & f == g < h << i + j * -k",
         "a || (b && (c | (d ^ (e & (f == (g < (h << (i + (j * (-k))))))))))"},
        {"a - b - c instanceof D == e", "(((a - b) - c) instanceof D) == e"},
        {"a = b += c ? d : e ? f : g", "a = (b += (c ? d : (e ? f : g)))"},
        {"(a) + (int) + (A) (b)[c]++", "a + ((int) (+((A) ((b[c])++))))"},
        {"a+++b", "(a++) + b"},
    };
    Fixture *f = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Program *program = with_initializer(f, cases[i][0]);
        assert_contains(print_java_program(&f->arena, program, true), cases[i][1]);
    }
}

static void printing_is_plain_java(void **state)
{
    static const char text[] = "public class A extends B implements I, J {\n"
                               "    static final int[] K = {1, -2};\n"
                               "    static {}\n"
                               "    A(final long x) throws E {\n"
                               "        super(x * (x + 1L), 'c', \"\\\"\\n\\u00e9\");\n"
                               "        l: for (int i = 0, j[] = K; i < x; i++) {\n"
                               "            if (i == 0)\n"
                               "                continue l;\n"
                               "            else if (i > 1) {\n"
                               "                break;\n"
                               "            } else\n"
                               "                return;\n"
                               "        }\n"
                               "        switch (K[0]) {\n"
                               "            case 1:\n"
                               "            default:\n"
                               "                try {} catch (E e) {\n"
                               "                    throw e;\n"
                               "                } finally {}\n"
                               "        }\n"
                               "    }\n"
                               "    interface I {\n"
                               "        void m();\n"
                               "        class C {}\n"
                               "    }\n"
                               "}\n"
                               "class B {}\n";
    Fixture *f = *state;
    const Program *program = java(f, text);
    assert_string_equal(print_java_program(&f->arena, program, false), text);
    assert_string_equal(name_text(&f->names, program->types[2].name.name), "A.I.C");
    assert_string_equal(
        print_java_briefly(&f->arena, &f->names, program->types[0].methods[0].body, 12),
        "{ super(x * ...");
}

static void any_expression_can_be_any_operand(void **state)
{
    static const char *const forms[] = {
        "a",      "1",        "-1",       "-1L",         "'c'",       "a.b",     "a[b]",
        "a.m(b)", "new A(a)", "new A[a]", "new A[] {a}", "-a",        "+a",      "~a",
        "!a",     "--a",      "++a",      "a--",         "(A) a",     "(int) a", "(int[]) a",
        "a * b",  "a - b",    "a + b",    "a >> b",      "a < b",     "a > b",   "a instanceof A",
        "a == b", "a & b",    "a && b",   "a || b",      "a ? b : c", "a = b",   "a -= b",
    };
    Fixture *f = *state;
    for (size_t whole = 0; whole < COUNT_OF(forms); whole++) {
        const Program *program = with_initializer(f, forms[whole]);
        const Node *root = program->types[0].fields[0].init;
        for (size_t part = 0; part < COUNT_OF(forms); part++)
            for (uint32_t i = 0; i < child_count(root); i++)
                assert_round_trip(f, replace_node(&f->arena, program, child_at(root, i),
                                                  expression(f, forms[part])));
    }
}

static void an_else_stays_with_its_if(void **state)
{
    static const char *const branches[] = {
        "if (b) ;", "while (b) l: for (;;) if (b) ; else if (c) ;", "int x = 1;"};
    Fixture *f = *state;
    const Program *program = java(f, "class A { { if (a) ; else m(); } }");
    const Node *hole = program->types[0].fields[0].init->sequence.items[0]->branch.then;
    for (size_t i = 0; i < COUNT_OF(branches); i++) {
        const Program *donor = java(f, arena_printf(&f->arena, "class A { { %s } }", branches[i]));
        assert_round_trip(f, replace_node(&f->arena, program, hole,
                                          donor->types[0].fields[0].init->sequence.items[0]));
    }
}

static void generated_programs_survive_printing(void **state)
{
    Fixture *f = *state;
    GenSettings settings = default_gen_settings();
    settings.level = LEVEL_JAVA;
    Vocabulary *vocabulary = vocabulary_new(&f->names);
    for (uint64_t i = 0; i < 300; i++) {
        Pcg pcg = pcg_seeded(8, i);
        assert_round_trip(f, generate_program(&f->arena, vocabulary, &settings, &pcg));
        arena_reset(&f->arena);
    }
}

static void errors_have_cause_and_place(void **state)
{
    static const struct {
        const char *source;
        uint32_t line, column;
        const char *message;
    } cases[] = {
        {"class A { int x\n}", 1, 16, "expected ';', found '}'"},
        {"class A {\n\n", 1, 10, "expected '}', found the end of the file"},
        {"class \\u0041 {\n \\u0069nt \\u0023; }", 2, 11, "illegal character '#'"},
        {"class\u00A0A\u2003{\u201C}", 1, 10, "U+201C; Java takes only straight quotes"},
        {"class A { { a\n+ b; } }", 2, 1, "not a statement"},
        {"class A { int class; }", 1, 14, "which is a reserved word"},
        {"class A { R r =\n(a, b) -> a; }", 2, 8, "unsupported: lambda"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Diagnostic error = error_in(*state, cases[i].source);
        assert_contains(error.message, cases[i].message);
        assert_int_equal(position_of(cases[i].source, error.at).line, cases[i].line);
        assert_int_equal(position_of(cases[i].source, error.at).column, cases[i].column);
    }
}

static void every_prefix_of_a_program_is_read_or_has_an_error_inside(void **state)
{
    Fixture *f = *state;
    JavaSamples samples = java_samples(f, "tests/fixtures/java-syntax.txt");
    for (uint32_t i = 0; i < samples.count; i++) {
        for (size_t length = 0; samples.items[i].source[length]; length++) {
            const char *prefix =
                arena_printf(&f->arena, "%.*s", (int)length, samples.items[i].source);
            Diagnostic error;
            if (!parse_java_program(&f->arena, &f->names, prefix, &error))
                assert_in_range(error.at, 0, length);
        }
    }
}

static void deep_programs_are_read_or_meet_a_limit(void **state)
{
    static const char *const patterns[][3] = {
        {"x = ", "!", "x;"},     {"x = ", "(A) ", "x;"},      {"x = ", "x ? x : ", "x;"},
        {"", "x = ", "x;"},      {"x = x", " + x", ";"},      {"x", ".x", "();"},
        {"", "while (x) ", ";"}, {"", "if (x) ; else ", ";"},
    };
    Fixture *f = *state;
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        const char *first = arena_printf(&f->arena, "class A { { %s", patterns[i][0]);
        const char *last = arena_printf(&f->arena, "%s } }", patterns[i][2]);
        assert_round_trip(f, java(f, repeated_text(f, first, patterns[i][1], 5000, last)));
        assert_ptr_equal(
            error_in(f, repeated_text(f, first, patterns[i][1], MAX_TREE_HEIGHT, last)).rule,
            &limit_rule);
        arena_reset(&f->arena);
    }
    const char *sum = repeated_text(f, "", " + x", MAX_TREE_HEIGHT / 2, ")");
    const char *const too_much[] = {
        arena_printf(&f->arena, "class A { int f = ((x%s%s; }", sum, sum),
        repeated_text(f, "class A { int f = ", "(", MAX_BRACKET_NESTING, ""),
        repeated_text(f, "", "static class A {", MAX_NAME_BYTES, ""),
        repeated_text(f, "class ", "A", MAX_NAME_BYTES + 1, ""),
    };
    for (size_t i = 0; i < COUNT_OF(too_much); i++)
        assert_ptr_equal(error_in(f, too_much[i]).rule, &limit_rule);
    assert_contains(error_in(f, repeated_text(f, "class A { int[] f", "[]", 255, "; }")).message,
                    "too many dimensions");
}

static void each_spelling_is_its_token(void **state)
{
    Fixture *f = *state;
    for (JavaTokenKind kind = J_UNDERSCORE; kind < JAVA_TOKEN_KIND_COUNT; kind++) {
        JavaLexer lexer = start_java_lexer(&f->arena, &f->names, java_token_spelling(kind), 0);
        JavaToken token;
        read_java_token(&lexer, &token);
        assert_int_equal(token.kind, kind);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(programs_are_read_rejected_or_refused_by_name),
        TEST(the_library_has_native_methods_and_places_of_its_own),
        TEST(an_override_has_its_own_place),
        TEST(literals_have_the_jdks_values),
        TEST(strings_are_utf16),
        TEST(every_char_survives_printing),
        TEST(spellings_of_one_name_are_equal),
        TEST(operators_group_as_in_java),
        TEST(printing_is_plain_java),
        TEST(any_expression_can_be_any_operand),
        TEST(an_else_stays_with_its_if),
        TEST(generated_programs_survive_printing),
        TEST(errors_have_cause_and_place),
        TEST(every_prefix_of_a_program_is_read_or_has_an_error_inside),
        TEST(deep_programs_are_read_or_meet_a_limit),
        TEST(each_spelling_is_its_token),
    };
    return run_fixture_tests("java syntax", tests, COUNT_OF(tests));
}
