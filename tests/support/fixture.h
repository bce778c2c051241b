/* What most tests need: cmocka, an arena, and programs from text. */
#ifndef TESTS_SUPPORT_FIXTURE_H
#define TESTS_SUPPORT_FIXTURE_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "semantics/domains/outcome.h"

/* Every test's `*state`. The arena is reset before each test. */
typedef struct {
    Arena arena;
    Names names;
    const char *scratch; /* these two belong to shell.h */
    struct json_t *json_to_free;
} Fixture;

int fixture_reset(void **state);
#define TEST(function) cmocka_unit_test_setup(function, fixture_reset)

/* main() returns this: it runs the one group of the binary, on a deep stack. */
int run_fixture_tests(const char *group, const struct CMUnitTest *tests, size_t count);

/* These take .cjml or Java, and fail the test if the reference parser or checker refuses the
 * program. */
const Program *parsed(Fixture *fixture, const char *source);
const CheckedProgram *checked(Fixture *fixture, const char *source);

/* On one line, as "exception n=1 a=#0 exc=#1 #0=A{f=2} #1=NullDeref{}", or just "depth". */
const char *outcome_line(Fixture *fixture, const Outcome *outcome);

_Noreturn void fail_test(const char *format, ...) PRINTF_LIKE(1);
void assert_contains(const char *text, const char *part);

#endif
