#include "gen/pcg.h"

#include <inttypes.h>

#include "tests/support/shell.h"

static void draws_are_those_of_the_authors_library(void **state)
{
    Fixture *f = *state;
    shell_expecting(f, 0, "g++ -o reference \"$ROOT/tests/support/pcg_reference.cpp\"");
    static const uint64_t starts[][2] = {
        {42, 54}, {0, 0}, {UINT64_MAX, UINT64_MAX}, {UINT64_C(1) << 63, 7}};
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        Pcg pcg = pcg_seeded(starts[i][0], starts[i][1]);
        Text ours = {.arena = &f->arena};
        for (int draw = 0; draw < 2000; draw++)
            text_printf(&ours, "%08x\n", pcg_next(&pcg));
        assert_string_equal(text_string(&ours),
                            shell_expecting(f, 0, "./reference %" PRIu64 " %" PRIu64 " 2000",
                                            starts[i][0], starts[i][1])
                                .out);
    }
}

static void bounded_draws_reach_both_ends_and_no_further(UNUSED void **state)
{
    Pcg pcg = pcg_for_index(1, 2);
    uint32_t seen = 0;
    for (int i = 0; i < 200; i++)
        seen |= 1U << pcg_between(&pcg, 3, 6);
    assert_int_equal(seen, 0x78);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(draws_are_those_of_the_authors_library),
        SHELL_TEST(bounded_draws_reach_both_ends_and_no_further),
    };
    return run_fixture_tests("pcg", tests, COUNT_OF(tests));
}
