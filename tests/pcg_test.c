#include "gen/choice.h"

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

static void a_pick_is_the_member_whose_number_was_drawn(UNUSED void **state)
{
    Pcg pcg = pcg_for_index(1, 3);
    for (uint32_t i = 0; i < 20000; i++) {
        Set set = (Set)pcg_next(&pcg) << 32;
        set |= pcg_next(&pcg);
        set = ((set & (i % 2 ? set >> 1 : set)) >> i % 64 | 1) << i / 64 % 64;
        Pcg twin = pcg;
        Set rest = set;
        for (uint32_t skipped = pcg_below(&twin, set_size(set)); skipped > 0; skipped--)
            set_take(&rest);
        assert_int_equal(set_pick(&pcg, set), set_least(rest));
    }
}

static void a_draw_that_is_not_wanted_is_left(UNUSED void **state)
{
    Pcg pcg = pcg_for_index(1, 4);
    Pcg twin = pcg;
    for (int i = 0; i < 10; i++) {
        pcg_below_if(&pcg, false, 1000);
        assert_int_equal(pcg_below_if(&pcg, true, 1000), pcg_below(&twin, 1000));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(draws_are_those_of_the_authors_library),
        SHELL_TEST(bounded_draws_reach_both_ends_and_no_further),
        SHELL_TEST(a_pick_is_the_member_whose_number_was_drawn),
        SHELL_TEST(a_draw_that_is_not_wanted_is_left),
    };
    return run_fixture_tests("pcg", tests, COUNT_OF(tests));
}
