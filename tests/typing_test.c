#include "semantics/support/limits.h"
#include "tests/support/trials.h"

static const char *const classes = "interface I { ghost g: int; meth m(x: int): bool; } "
                                   "class A implements I { private p: int; protected q: int; "
                                   "public f: A; meth m(x: int): bool {} } "
                                   "class B extends A { ctor(x: int) {} } class C {}\n";

static const char *verdict(Fixture *f, const char *source)
{
    Rulebook rules = reference_rulebook();
    Diagnostic error;
    if (check_program(&f->arena, checker_setup(&rules, NEW_ZEROED(&f->arena, Coverage, 1)),
                      parsed(f, source), &error))
        return "ok";
    return error.rule->name;
}

static void expect_verdicts(Fixture *f, const char *before, const char *after,
                            const char *const (*cases)[2], size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const char *got =
            verdict(f, arena_printf(&f->arena, "%s%s%s%s", classes, before, cases[i][0], after));
        if (strcmp(got, cases[i][1]) != 0)
            fail_test("%s gives %s, not %s", cases[i][0], got, cases[i][1]);
    }
}

static void each_condition_on_class_tables_holds(void **state)
{
    static const char *const cases[][2] = {
        {"class A {}", "C-Unique"},
        {"interface Object {}", "C-Unique"},
        {"class D extends Z {}", "C-Declared"},
        {"interface J { meth n(x: Z); }", "C-Declared"},
        {"class D extends D {}", "C-Acyclic"},
        {"interface J extends K {} interface K extends J {}", "C-Acyclic"},
        {"class D extends I {}", "C-Parents"},
        {"class D implements C {}", "C-Parents"},
        {"interface J extends Object {}", "C-Parents"},
        {"class D { public h, h: int; }", "C-Distinct"},
        {"class D { meth n() {} meth n(x: int) {} }", "C-Distinct"},
        {"class D { ctor() {} ctor(x: int) {} }", "C-Distinct"},
        {"class D { public n: int; meth n() {} }", "ok"},
        {"interface J { private h: int; }", "C-Ghost"},
        {"class D { ghost h: unit; }", "ok"},
        {"class D extends B { public p: int; }", "C-NoShadowing"},
        {"interface J extends I { ghost g: int; }", "C-NoShadowing"},
        {"interface J { ghost h: int; } class D implements J { public h: int; }", "C-NoShadowing"},
        {"interface J { ghost g: int; } class D extends A implements J {}", "ok"},
        {"interface J { ghost g: bool; } class D extends A implements J {}", "C-FieldsAgree"},
        {"interface J { ghost g: bool; } interface K extends I, J {}", "C-FieldsAgree"},
        {"interface J { ghost q: int; } class D extends A implements J {}", "C-FieldsAgree"},
        {"class D extends B { meth m(y: int): bool {} }", "C-Override"},
        {"class D extends B { meth m(x: bool): bool {} }", "C-Override"},
        {"class D extends B { meth m(x: int) {} }", "C-Override"},
        {"class D extends B { meth m(): bool {} }", "C-Override"},
        {"interface J { meth m(); } interface K extends I, J {}", "C-Override"},
        {"interface J { meth m(); } class D extends A implements J {}", "C-Override"},
        {"interface J extends I {} class D implements J {}", "C-Implements"},
        {"class D extends E implements I {} class E { meth m(x: int): bool {} }", "ok"},
        {"interface J { meth n(x: int, x: int); }", "T-Binder"},
        {"class D { meth n(res: int) {} }", "T-Binder"},
        {"class D extends B { ctor(b: bool) { res := it } }", "ok"},
    };
    expect_verdicts(*state, "", " main() {}", cases, COUNT_OF(cases));
}

static void each_rule_for_code_holds_in_main(void **state)
{
    static const char *const cases[][2] = {
        {"z", "T-Variable"},
        {"self", "T-Variable"},
        {"res := it", "T-Assign"},
        {"exc", "T-Variable"},
        {"{ var z: int in skip } z", "T-Variable"},
        {"(let z be 1 in z) + (let z be 2 in z)", "ok"},
        {"let z be z in z", "T-Variable"},
        {"let z be (let z be 1 in z) in z", "ok"},
        {"!n", "T-Not"},
        {"-true", "T-Negate"},
        {"n + true", "T-Arithmetic"},
        {"null * n", "T-Arithmetic"},
        {"a < a", "T-Compare"},
        {"n && true", "T-And"},
        {"true || n", "T-Or"},
        {"n = a", "ok"},
        {"it != null", "ok"},
        {"(B) a", "ok"},
        {"(A) a", "ok"},
        {"(A) i", "ok"},
        {"(C) null", "ok"},
        {"(I) a", "T-Cast"},
        {"(C) i", "T-Cast"},
        {"(A) n", "T-Cast"},
        {"(int) n", "T-Cast"},
        {"a is C", "T-Is"},
        {"null is bool", "T-Is"},
        {"(let o: Object be a in o) is I", "ok"},
        {"a.z", "T-Field"},
        {"i.f", "T-Field"},
        {"null.f", "T-Field"},
        {"n.f", "T-Field"},
        {"i.g := a.g", "ok"},
        {"a.p", "T-Visible"},
        {"a.q := 1", "T-Visible"},
        {"a.f := i", "T-Update"},
        {"a.z := 1", "T-Update"},
        {"a.f := new B(1)", "ok"},
        {"a.z()", "T-Call"},
        {"null.m(1)", "T-Call"},
        {"super.m(1)", "T-Super"},
        {"a.m()", "T-Arguments"},
        {"a.m(1, 2)", "T-Arguments"},
        {"a.m(true)", "T-Arguments"},
        {"new B()", "T-Arguments"},
        {"new A(1)", "T-Arguments"},
        {"new I()", "T-New"},
        {"new Z()", "C-Declared"},
        {"let z: B be a in z", "T-Let"},
        {"let z: int be null in z", "T-Let"},
        {"a := let z be null in z", "ok"},
        {"a := i", "T-Assign"},
        {"i := a", "ok"},
        {"n := null", "T-Assign"},
        {"var o: Object in o := i", "ok"},
        {"var o: Object in o := 1", "T-Assign"},
        {"var n: int in skip", "T-Binder"},
        {"let self be 1 in 1", "T-Binder"},
        {"var res: int in skip", "T-Binder"},
        {"var exc: int in skip", "T-Binder"},
        {"try {} catch (a: Thrwbl) {}", "T-Binder"},
        {"var old: int in skip", "ok"},
        {"throw a", "T-Throw"},
        {"throw null", "ok"},
        {"if n then skip", "T-If"},
        {"if true then skip else n := a", "T-Assign"},
        {"try {} catch (e: Object) {}", "T-Catch"},
        {"try {} catch (e: NullDeref) { e := null } finally { e }", "T-Variable"},
    };
    expect_verdicts(*state, "main(n: int, a: A, i: I) { ", " }", cases, COUNT_OF(cases));
}

static void each_rule_for_code_holds_in_a_subclass(void **state)
{
    static const char *const cases[][2] = {
        {"self.q := new A().q", "ok"},
        {"self.p", "T-Visible"},
        {"self := self", "T-Assign"},
        {"res := super.m(x)", "ok"},
        {"super.own()", "T-Super"},
        {"super.m(self)", "T-Arguments"},
        {"x := 1", "ok"},
        {"res := 1", "T-Assign"},
        {"new D(1)", "T-Arguments"},
    };
    expect_verdicts(*state, "class D extends B { meth own() {} meth m(x: int): bool { ",
                    " } } main() {}", cases, COUNT_OF(cases));
}

/* Both evaluators trust these lookups, so no comparison between them could show a fault here. */
static void lookups_give_known_answers(void **state)
{
    Fixture *f = *state;
    const ClassTable *table =
        &checked(
             f,
             "class D extends C implements R { public b: int; } class C extends B { meth n() {} } "
             "class B extends A implements L { public Z: int; meth m() {} } class A { public z, é: "
             "int; meth m() {} meth n() {} ctor() {} } "
             "interface L extends T {} interface R extends T { meth m(); } interface T { ghost a: "
             "int; } main() {}")
             ->classes;
    enum { D = FIRST_DECLARED_TYPE, C, B, A, L, R, T };
    static const char *const above[] = {"DCBALRT", "CBALT", "BALT", "A", "LT", "RT", "T"};
    for (Type sub = D; sub <= T; sub++) {
        for (Type super = D; super <= T; super++)
            assert_int_equal(is_subtype(table, sub, super),
                             strstr(above[sub - D], type_text(table, super)) != NULL);
        assert_true(is_subtype(table, sub, TYPE_OBJECT) && is_subtype(table, TYPE_NULL, sub));
        assert_false(is_subtype(table, sub, TYPE_THRWBL) || is_subtype(table, TYPE_OBJECT, sub) ||
                     is_subtype(table, sub, TYPE_NULL));
    }
    assert_true(is_subtype(table, TYPE_CLASS_CAST, TYPE_THRWBL));
    assert_false(is_subtype(table, TYPE_CLASS_CAST, TYPE_NULL_DEREF) ||
                 is_subtype(table, TYPE_INT, TYPE_OBJECT));

    assert_int_equal(find_method(table, D, names_intern(&f->names, "m", 1))->owner, B);
    assert_int_equal(find_method(table, D, names_intern(&f->names, "n", 1))->owner, C);
    assert_null(find_method(table, L, names_intern(&f->names, "m", 1)));
    assert_null(table->types[B].ctor);
    static const char *const fields[] = {"Z", "a", "b", "z", "é"};
    assert_int_equal(table->types[D].field_count, COUNT_OF(fields));
    for (uint32_t i = 0; i < COUNT_OF(fields); i++)
        assert_int_equal(field_position(table, D, name_spelled(&f->names, fields[i])), i);
}

static const char *chain_of_classes(Fixture *f, uint32_t count, bool with_fields)
{
    Text text = {.arena = &f->arena};
    for (uint32_t i = count; i > 0; i--)
        text_printf(&text, "class C%u extends %s { %s }\n", i,
                    i > 1 ? arena_printf(&f->arena, "C%u", i - 1) : "Object",
                    with_fields ? arena_printf(&f->arena, "meth m%u() {}", i) : "");
    text_printf(&text, "main(c: C1) { c := new C%u() }", count);
    return text_string(&text);
}

static void hierarchies_are_fine_up_to_the_limits(void **state)
{
    assert_string_equal(verdict(*state, chain_of_classes(*state, MAX_TYPES, false)), "ok");
    assert_string_equal(verdict(*state, chain_of_classes(*state, MAX_TYPES + 1, false)), "Limit");
    assert_string_equal(verdict(*state, chain_of_classes(*state, 5000, true)), "Limit");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(each_condition_on_class_tables_holds),   TEST(each_rule_for_code_holds_in_main),
        TEST(each_rule_for_code_holds_in_a_subclass), TEST(lookups_give_known_answers),
        TEST(hierarchies_are_fine_up_to_the_limits),
    };
    return run_fixture_tests("typing", tests, COUNT_OF(tests));
}
