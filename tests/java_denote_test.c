/* Java's denotations. What a program prints under dynamic dispatch is what OpenJDK 17 prints. */
#include "semantics/denote/java/metalanguage.h"
#include "tests/support/fixture.h"

static const Bounds ample = {100, 10000};

static Denoter *denoter_for(Fixture *f, const char *members, const char *body, Dispatch dispatch)
{
    const char *source = arena_printf(&f->arena,
                                      "class T { static void p(long n) { p(\"\" + n); } static "
                                      "void p(boolean b) { p(\"\" + b); } "
                                      "static void p(String s) { System.out.print(s + \" \"); } %s "
                                      "public static void main(String[] args) { %s } }",
                                      members, body);
    return denoter_new(&f->arena, &reference_denote_rules, checked(f, source), dispatch,
                       NEW_ZEROED(&f->arena, uint64_t, DENOTE_RULE_COUNT));
}

/* The output of a run that ends normally; otherwise its status. */
static const char *result_of(Denoter *d, Bounds bounds)
{
    denote_program(d, bounds);
    Outcome outcome = outcome_of(&d->state, d->main_store, d->ending);
    return outcome.status == STATUS_NORMAL ? outcome.output : status_name(outcome.status);
}

static void assert_prints(Fixture *f, const char *members, const char *body, const char *expected)
{
    assert_string_equal(result_of(denoter_for(f, members, body, DISPATCH_DYNAMIC), ample),
                        expected);
}

static void operators_wrap_as_on_the_jvm(void **state)
{
    assert_prints(
        *state, "",
        "int m = 1 << 31, n = -1; p(m / n); p(m % n); p(-m); p(m + n); p(m * m); p(m < 1);",
        "-2147483648 0 -2147483648 2147483647 0 true ");
    assert_prints(
        *state, "",
        "long m = 1L << 63, n = -1; p(m / n); p(m % n); p(m * n); p(m >> 63); p(m >>> n);",
        "-9223372036854775808 0 -9223372036854775808 -1 1 ");
    assert_prints(
        *state, "",
        "int a = -7, b = 2; p(a / b); p(a % b); p(-a % -b); p(a >> 33); p(a >>> -4); p(b << 35L);",
        "-3 -1 1 -4 15 16 ");
    assert_prints(
        *state, "",
        "byte b = -1; p(b >>> 4); b >>>= 4; p(b); p((int) (char) b); b = 127; p(b++); p(b);",
        "268435455 -1 65535 127 -128 ");
    assert_prints(*state, "",
                  "int i = 9; i /= 4294967297L; p(i); char c = 0; c--; p(+c); p((short) c); p(~c);",
                  "0 65535 -1 -65536 ");
    assert_prints(*state, "",
                  "boolean t = true; t ^= t; p(t | !t); try { p(1L % (t ? 1 : 0)); } catch "
                  "(ArithmeticException e) { p(0); }",
                  "true 0 ");
}

static void operands_come_before_tests(void **state)
{
    assert_prints(*state, "static int f(int n) { p(n); return n; }",
                  "int[] a = null; try { a[f(1)] = f(2); } catch (NullPointerException e) { p(0); "
                  "} try { a[f(3)] += f(4); } catch (NullPointerException e) { p(0); }",
                  "1 2 0 3 0 ");
    assert_prints(*state, "static int f(int n) { p(n); return n; }",
                  "try { p(new int[f(0)][f(-1)][f(2)].length); } catch (NegativeArraySizeException "
                  "e) { p(e.getMessage()); }",
                  "0 -1 2 -1 ");
    assert_prints(*state, "",
                  "Object[] a = new String[1]; for (int i = 1; i >= 0; i--) try { a[i] = a; } "
                  "catch (RuntimeException e) { p(e.getClass().getSimpleName()); }",
                  "ArrayIndexOutOfBoundsException ArrayStoreException ");
    assert_prints(*state, "",
                  "int i = 1; i += i = 5; p(i); int[] a = {0, 0}; i = 0; a[i++] = i; p(a[0]);",
                  "6 1 ");
    assert_prints(*state, "static class A { final int k = 3; static int s = 4; }",
                  "A a = null; p(a.s); try { p(a.k); } catch (NullPointerException e) { p(0); }",
                  "4 0 ");
}

static void jumps_pass_through_finally(void **state)
{
    assert_prints(*state,
                  "static int f() { int x = 1; try { return x; } finally { x = 2; l: try { return "
                  "3; } finally { break l; } } }",
                  "p(f());", "1 ");
    assert_prints(*state, "static int f() { try { throw new Error(); } finally { return 2; } }",
                  "p(f());", "2 ");
    assert_prints(*state, "",
                  "o: for (int i = 0; i < 2; i++) for (int j : new int[] {7, 8}) try { continue o; "
                  "} finally { p(i + j); }",
                  "7 8 ");
    assert_prints(*state, "",
                  "int i = 0; do { switch (i) { default: p(9); case 1: p(i); continue; case 2: "
                  "break; } p(-1); } while (++i < 3);",
                  "9 0 1 -1 ");
    assert_prints(
        *state, "",
        "String s = \"a\"; s += 'b'; switch (s) { case \"a\": p(1); case \"ab\": p(s == \"ab\"); }",
        "false ");
}

static void classes_are_initialized_once(void **state)
{
    assert_prints(*state,
                  "static class A { static { p(1); } static int x = B.y + 1; } static class B "
                  "extends A { static int y = 5; static { p(2); } }",
                  "p(B.y); p(B.x);", "1 2 5 1 ");
    assert_prints(*state,
                  "static class A { static int z, x = 1 / z; } static class B extends A { static "
                  "void m() {} }",
                  "for (int i = 0; i < 2; i++) try { B.m(); } catch (Error e) { "
                  "p(e.getClass().getSimpleName()); }",
                  "ExceptionInInitializerError NoClassDefFoundError ");
    assert_prints(*state,
                  "static class A { static final int K = 1; static int x; static { p(9); } }",
                  "p(A.K); p(new A[2].length); A.x = new int[3].length; p(A.x);", "1 2 9 3 ");
    assert_prints(*state,
                  "static class A { A() { m(); } void m() {} } static class B extends A { int x, y "
                  "= 2; { p(x + y); } B() { this(0); } B(int n) {} void m() { x = y = 5; } }",
                  "new B();", "7 ");
}

static void static_dispatch_goes_by_the_type_unless_that_has_no_body(void **state)
{
    const char *members =
        "interface I { int m(); } static abstract class A implements I { abstract int n(); } "
        "static class B extends A { public int m() { return 1; } int n() { return 2; } } "
        "static class C extends B {} "
        "static class D extends C { public int m() { return 3; } int n() { return 4; } }";
    const char *body = "D d = new D(); C c = d; A a = d; I i = d; "
                       "p(c.m()); p(c.n()); p(a.m()); p(a.n()); p(i.m());";
    assert_prints(*state, members, body, "3 4 3 4 3 ");
    assert_string_equal(result_of(denoter_for(*state, members, body, DISPATCH_STATIC), ample),
                        "1 2 3 4 3 ");
}

static const char *result_under(Fixture *f, const char *members, const char *body, Bounds bounds)
{
    return result_of(denoter_for(f, members, body, DISPATCH_DYNAMIC), bounds);
}

static void only_declared_methods_climb_the_chain(void **state)
{
    const char *members = "static class A { static int s = 1; int x = f(1); } "
                          "static int f(int n) { return n == 0 ? 7 : f(n - 1); }";
    const char *body = "System.out.print(new A().x);";
    for (uint32_t j = 0; j < 4; j++)
        assert_string_equal(result_under(*state, members, body, (Bounds){j, 2}),
                            j < 2 ? "depth" : "7");
    assert_string_equal(result_under(*state, "", "main(args);", (Bounds){0, 9}), "depth");
}

static void each_round_spends_fuel_and_nothing_catches_the_end(void **state)
{
    const char *three = "for (int x : new int[2]) ; do {} while (false); while (args == null) ;";
    assert_string_equal(result_under(*state, "", three, (Bounds){0, 3}), "");
    assert_string_equal(result_under(*state, "", three, (Bounds){0, 2}), "fuel");
    assert_prints(*state, "", "try { for (;;) ; } finally { return; }", "fuel");
    assert_prints(*state, "", "try { p(new int[1048577].length); } finally { return; }", "size");
}

static void endless_recursion_is_a_limit(void **state)
{
    const Bounds none = {UINT32_MAX, UINT64_MAX};
    assert_string_equal(result_under(*state, "T next = new T();", "new T();", none), "limit");
    Denoter *d = denoter_for(*state, "", "main(args);", DISPATCH_DYNAMIC);
    d->stack_floor = (uintptr_t)__builtin_frame_address(0) - (1 << 20);
    assert_string_equal(result_of(d, none), "limit");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(operators_wrap_as_on_the_jvm),
        TEST(operands_come_before_tests),
        TEST(jumps_pass_through_finally),
        TEST(classes_are_initialized_once),
        TEST(static_dispatch_goes_by_the_type_unless_that_has_no_body),
        TEST(only_declared_methods_climb_the_chain),
        TEST(each_round_spends_fuel_and_nothing_catches_the_end),
        TEST(endless_recursion_is_a_limit),
    };
    return run_fixture_tests("java_denote", tests, COUNT_OF(tests));
}
