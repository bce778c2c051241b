#include "semantics/support/limits.h"
#include "semantics/syntax/level.h"
#include "semantics/syntax/lexer.h"
#include "semantics/syntax/parser.h"
#include "semantics/syntax/printer.h"
#include "semantics/syntax/tree.h"
#include "tests/support/fixture.h"

static const Program *with_body(Fixture *f, const char *body)
{
    return parsed(f, arena_printf(&f->arena, "main() { %s }", body));
}

static void brackets_change_nothing_where_precedence_agrees(void **state)
{
    static const char *const same[][2] = {
        {"a || b && c = d < e + f * -g.h", "a || (b && (c = (d < (e + (f * (-(g.h)))))))"},
        {"a - b - c", "(a - b) - c"},
        {"a = b != c", "(a = b) != c"},
        {"a + b is C = d", "((a + b) is C) = d"},
        {"(A) b.f", "(A) (b.f)"},
        {"(a) - b", "a - b"},
        {"!let x be a in x && b", "!(let x be a in (x && b))"},
        {"1 + let x be 2 in x * 3", "1 + (let x be 2 in (x * 3))"},
        {"¬(a ≠ b) ∧ a ≤ b − 1 ∨ a ≥ b", "!(a != b) && a <= b - 1 || a >= b"},
        {"if a then if b then x := 1 else x := 2", "if a then { if b then x := 1 else x := 2 }"},
        {"{ a } { b }; c;", "a; b; c"},
        {"a; var x: int in b; c", "a; { var x: int in { b; c } }"},
        {"a /* b */ // c\n", "a"},
    };
    for (size_t i = 0; i < COUNT_OF(same); i++) {
        const Node *differing;
        if (!programs_equal(with_body(*state, same[i][0]), with_body(*state, same[i][1]),
                            &differing))
            fail_test("%s", same[i][0]);
    }
}

static void equality_sees_each_difference(void **state)
{
    static const char *const bodies[] = {
        "a - (b - c)",
        "a - b - c",
        "a + b - c",
        "a - b - d",
        "1",
        "2",
        "true",
        "false",
        "(A) a",
        "(B) a",
        "let x be a in x",
        "let x: A be a in x",
        "try {} finally {}",
        "try {} catch (e: A) {}",
        "if a then b",
        "if a then b else skip",
    };
    for (size_t i = 0; i < COUNT_OF(bodies); i++) {
        for (size_t j = 0; j < COUNT_OF(bodies); j++) {
            const Node *differing;
            assert_int_equal(programs_equal(with_body(*state, bodies[i]),
                                            with_body(*state, bodies[j]), &differing),
                             i == j);
        }
    }
}

static void printing_keeps_what_needs_brackets(void **state)
{
    Fixture *f = *state;
    static const char *const texts[] = {
        "a - (b - c)",
        "(a + b) * c",
        "(A) (-a)",
        "((A) a).f",
        "(let x be 1 in x) + 2",
        "--a",
        "!(a is A)",
        "a = (b = c)",
        "if a then { if b then c } else d",
        "{ var x: int in a } b",
        "{ a; b } c",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        assert_string_equal(
            print_node_briefly(&f->arena, &f->names, false, with_body(f, texts[i])->main.body, 80),
            texts[i]);
    assert_string_equal(print_node_briefly(&f->arena, &f->names, false,
                                           with_body(f, "größe + größe")->main.body, 3),
                        "gr...");
}

static const char *error_in(Fixture *f, const char *source)
{
    Diagnostic error;
    assert_null(parse_program(&f->arena, &f->names, source, &error));
    Text text = {.arena = &f->arena};
    diagnostic_render(&text, "f", source, &error);
    return text_string(&text);
}

static void errors_name_the_place_and_the_cause(void **state)
{
    static const char *const cases[][2] = {
        {"", "f:1:1: error: expected 'class', 'interface' or 'main', found the end"},
        {"main() {}\n/* never", "f:2:1: error: this comment is never closed"},
        {"main() { a := 1\n b := 2 }", "f:1:16: error: expected ';', found 'b'"},
        {"main() { a == b }",
         "f:1:13: error: expected an expression, found '='; equality is written '='"},
        {"main(model: int) {}", "a reserved word"},
        {"main(in: int) {}", "found 'in', which is a reserved word"},
        {"main() { (a) := 1 }", "only a variable or a field"},
        {"main() { try {} }", "expected 'catch' or 'finally'"},
        {"main() { größe := é @ }", "f:1:21: error: unexpected character '@'"},
        {"main() { 9007199254740992 }", "above 9007199254740991"},
        {"main() { 12ab }", "a number is digits alone"},
        {"main() {} main() {}", "the end of the file after main"},
        {"interface I { ctor() {} } main() {}", "f:1:15"},
        {"main() { f(a,) }", "f:1:11"},
        {"main() {\n  a", "f:2:4: error: expected '}', found the end of the file"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(error_in(*state, cases[i][0]), cases[i][1]);
    assert_string_equal(
        error_in(*state, "main() {\n\t名 := \033[2J }"),
        "f:2:7: error: unexpected invisible character U+001B; is this a binary file? [Syntax]\n"
        "    2 |  名 :=  [2J }\n"
        "      |        ^\n");
}

static const char *repeated(Fixture *f, const char *before, const char *piece, uint32_t times,
                            const char *after)
{
    Text text = {.arena = &f->arena};
    text_add(&text, before);
    for (uint32_t i = 0; i < times; i++)
        text_add(&text, piece);
    text_add(&text, after);
    return text_string(&text);
}

static void every_kind_of_nesting_has_a_limit(void **state)
{
    static const char *const pieces[] = {"(",          "{",
                                         "!",          "(A) ",
                                         "1 + ",       "a.",
                                         "let x be ",  "var x: int in ",
                                         "if a then ", "if a then a else ",
                                         "a.m("};
    for (size_t i = 0; i < COUNT_OF(pieces); i++) {
        const char *message =
            error_in(*state, repeated(*state, "main() { ", pieces[i], MAX_TREE_HEIGHT + 1, "a }"));
        assert_contains(message, "[Limit]");
        assert_true(strlen(message) < 600);
        fixture_reset(state);
    }
    assert_contains(error_in(*state, repeated(*state, "main() { ", "x", MAX_NAME_BYTES + 1, " }")),
                    "[Limit]");
}

static void core_is_the_normal_form(void **state)
{
    static const char *const core[] = {"x := let y: A be a.m(b) in y.f", "a.f := b",
                                       "if a then throw b", "x := !a"};
    static const char *const full[] = {"x := a.f.g",
                                       "a.f := 1",
                                       "if true then skip",
                                       "throw null",
                                       "a.m()",
                                       "x := a && b",
                                       "try {} catch (e: A) {} finally {}",
                                       "x := super.m(1)",
                                       "x := (A) null"};
    Diagnostic error;
    for (size_t i = 0; i < COUNT_OF(core); i++)
        assert_true(program_is_within(with_body(*state, core[i]), LEVEL_CORE, &error));
    for (size_t i = 0; i < COUNT_OF(full); i++)
        assert_false(program_is_within(with_body(*state, full[i]), LEVEL_CORE, &error));
    assert_false(
        program_is_within(parsed(*state, "class A { ctor() {} } main() {}"), LEVEL_CORE, &error));
}

static void size_counts_declarations_commands_and_expressions(void **state)
{
    const char *source =
        "class A { public f, g: int; meth m(x: int) { self.f := x } } main(a: A) { a.m(1); skip }";
    assert_int_equal(program_size(parsed(*state, source)), 14);
    assert_int_equal(checked(*state, source)->size, 14);
}

static void assert_one_token(Fixture *f, const char *text, TokenKind kind)
{
    Lexer lexer = {.arena = &f->arena, .names = &f->names, .source = text};
    assert_int_equal(next_token(&lexer).kind, kind);
    assert_int_equal(next_token(&lexer).kind, TOKEN_EOF);
}

static void each_spelling_is_its_token_and_a_longer_word_is_a_name(void **state)
{
    Fixture *f = *state;
#define AS_ROW(kind, usual, other) {kind, {usual, other}},
    static const struct {
        TokenKind kind;
        const char *spellings[2];
    } rows[] = {KEYWORDS(AS_ROW) SYMBOLS(AS_ROW)};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        for (size_t j = 0; j < 2 && *rows[i].spellings[j]; j++) {
            assert_one_token(f, rows[i].spellings[j], rows[i].kind);
            if (is_keyword(rows[i].kind))
                assert_one_token(f, arena_printf(&f->arena, " %s_9", rows[i].spellings[j]),
                                 TOKEN_NAME);
        }
    }
}

/* The two halves of a Thue-Morse word collide under any polynomial hash modulo 2^64. */
static void names_with_one_hash_stay_apart(void **state)
{
    Fixture *f = *state;
    char first[1025] = "", second[1025] = "";
    for (unsigned i = 0; i < 1024; i++) {
        first[i] = "ab"[__builtin_parity(i)];
        second[i] = "ba"[__builtin_parity(i)];
    }
    Name name = name_spelled(&f->names, first);
    assert_int_not_equal(name_spelled(&f->names, second), name);
    assert_int_equal(name_spelled(&f->names, first), name);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(brackets_change_nothing_where_precedence_agrees),
        TEST(equality_sees_each_difference),
        TEST(printing_keeps_what_needs_brackets),
        TEST(errors_name_the_place_and_the_cause),
        TEST(every_kind_of_nesting_has_a_limit),
        TEST(core_is_the_normal_form),
        TEST(size_counts_declarations_commands_and_expressions),
        TEST(each_spelling_is_its_token_and_a_longer_word_is_a_name),
        TEST(names_with_one_hash_stay_apart),
    };
    return run_fixture_tests("syntax", tests, COUNT_OF(tests));
}
