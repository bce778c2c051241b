/* The laws on finite models: known answers for the model itself, and each row's result. */
#include "oracle/laws/laws.h"
#include "tests/support/shell.h"

static FiniteModel two_states_two_outcomes(void)
{
    FiniteModel m = {
        .state_count = 2, .type_count = 2, .class_of = {1, 1}, .outcome_count = {2, 2}};
    sort_states(&m);
    list_transformers(&m);
    return m;
}

static void satisfaction_counts_transformers(UNUSED void **state)
{
    FiniteModel m = two_states_two_outcomes();
    /* Each state has two outcomes and ⊥. */
    assert_int_equal(__builtin_popcount(satisfying(&m, &(FiniteSpec){.pre = 0}, 3)), 9);
    assert_int_equal(__builtin_popcount(satisfying(&m, &(FiniteSpec){1, .post = {3}}, 3)), 6);
    assert_int_equal(__builtin_popcount(satisfying(&m, &(FiniteSpec){3, .post = {3, 2}}, 3)), 2);
    assert_int_equal(satisfying(&m, &(FiniteSpec){3, .post = {3, 0}}, 3), 0);
    assert_int_equal(__builtin_popcount(satisfying(&m, &(FiniteSpec){3, .post = {3, 0}}, 1)), 6);
}

static void lemma_25_fails_on_110_of_625_pairs(UNUSED void **state)
{
    const LawRow *row = law_rows;
    while (strcmp(row->law->name, "Lemma 25") != 0)
        row++;
    LawResult result = {0};
    try_law_on(row, two_states_two_outcomes(), &result);
    assert_int_equal(result.instances, 625);
    assert_int_equal(result.counterexamples, 110);
}

/* So the page cannot drift from the program. */
static void the_errata_page_has_each_result(void **state)
{
    Fixture *f = *state;
    const char *page = file_text(f, "docs/errata.md");
    json_t *rows = parsed_json(f, shell_expecting(f, 0, "diffsem laws --json").out);
    assert_int_equal(json_array_size(rows), law_row_count);
    for (uint32_t i = 0; i < law_row_count; i++) {
        json_t *row = json_array_get(rows, i);
        const char *change = law_rows[i].change;
        bool holds = json_is_true(json_at(row, "holds"));
        Text smallest = {.arena = &f->arena};
        for (const char *c = holds ? "" : text_at(row, "smallest"); c[0] && c[1]; c++)
            text_add_bytes(&smallest, *c == '\n' ? ". " : c, *c == '\n' ? 2 : 1);
        assert_true(number_at(row, "instances") > 10000);
        assert_contains(
            page,
            arena_printf(&f->arena, "| %s | %s | %s |",
                         change ? change : arena_printf(&f->arena, "**%s**", text_at(row, "law")),
                         holds ? "holds" : "fails", text_string(&smallest)));
    }
}

static void the_text_shows_what_fails_with_its_counterexample(void **state)
{
    const char *out = shell_expecting(*state, 0, "diffsem laws").out;
    assert_contains(out,
                    "Lemma 25: refinement is the same as two implications\n  FAILS as printed");
    assert_contains(out, "\n          spec1 at C: s1 -> {}\n");
    assert_contains(out, "\n4 statements fail as printed.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(satisfaction_counts_transformers),
        TEST(lemma_25_fails_on_110_of_625_pairs),
        SHELL_TEST(the_errata_page_has_each_result),
        SHELL_TEST(the_text_shows_what_fails_with_its_counterexample),
    };
    return run_fixture_tests("laws", tests, COUNT_OF(tests));
}
