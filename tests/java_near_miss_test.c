/* Near misses of Java programs. */
#include "gen/java/borderline.h"
#include "gen/near_miss.h"
#include "semantics/syntax/java/parser.h"
#include "semantics/syntax/java/shapes.h"
#include "semantics/syntax/printer.h"
#include "semantics/syntax/tree.h"
#include "tests/support/trials.h"

enum { BASES = 250, EACH = 24, ALL = BASES * EACH };

typedef struct {
    uint32_t accepted, unsupported;
    VECTOR(const RuleInfo *) rejecting;
} Fates;

static bool has_rejected(const Fates *fates, const char *rule)
{
    for (uint32_t i = 0; i < fates->rejecting.count; i++)
        if (strcmp(fates->rejecting.items[i]->name, rule) == 0)
            return true;
    return false;
}

static void note_fate(Fixture *f, Arena *arena, Fates *fates, const Program *program)
{
    Diagnostic error;
    const Node *differing;
    const char *text = print_program(arena, program);
    const Program *again = parse_java_program(arena, &f->names, text, &error);
    if (!again || !programs_equal(program, again, &differing) || !class_with_main(program))
        fail_test("this does not round-trip, or has no main:\n%s", text);
    if (check_program(arena, reference_checker(arena), program, &error))
        fates->accepted++;
    else if (error.rule == &unsupported_rule)
        fates->unsupported++;
    else if (!has_rejected(fates, error.rule->name))
        PUSH(&f->arena, fates->rejecting, error.rule);
}

static void they_round_trip_and_fall_on_both_sides_of_every_kind_of_rule(void **state)
{
    /* The other rules leave rejecting to their premises. */
    static const char *const rules[] = {
        "JC-Parents",   "JC-Modifiers",    "JC-Signatures", "JC-Implements",  "JC-Inherited",
        "JC-Override",  "JC-Constructors", "JT-Name",       "JT-Select",      "JT-Index",
        "JT-Call",      "JT-New",          "JT-Array",      "JT-Not",         "JT-Logical",
        "JT-Unary",     "JT-Binary",       "JT-Cast",       "JT-Instanceof",  "JT-Assign",
        "JT-Compound",  "JT-Step",         "JT-Chain",      "JT-ForEach",     "JT-Switch",
        "JT-Case",      "JT-Labelled",     "JT-Break",      "JT-Continue",    "JT-Return",
        "JT-Throw",     "JT-Catch",        "JT-Assignable", "JT-Overload",    "JT-Field",
        "JT-Instance",  "JT-Forward",      "JT-Binder",     "JF-Read",        "JF-Catch",
        "JF-Reachable", "JF-Final",        "JF-Result",     "JF-Initializer", "JF-BlankFinals",
        "JF-Reported"};
    Fixture *f = *state;
    Campaign campaign = campaign_with(f, NULL, LEVEL_JAVA);
    campaign.settings.gen.size = 70;
    Fates fates = {0};
    Arena arena = {0};
    for (uint32_t index = 0; index < BASES; index++, arena_reset(&arena)) {
        Diagnostic error;
        const Program *base = campaign_program(&campaign, &arena, index, 0);
        Pcg pcg = pcg_for_index(7, index);
        Breaker breaker = breaker_for(
            &arena, check_program(&arena, reference_checker(&arena), base, &error), &pcg);
        for (int i = 0; i < EACH; i++) {
            const Program *near_miss = next_near_miss(&breaker);
            assert_non_null(near_miss);
            note_fate(f, &arena, &fates, near_miss);
        }
    }
    arena_free(&arena);
    assert_in_range(fates.accepted, ALL / 4, ALL / 2);
    assert_in_range(fates.unsupported, 0, ALL / 50);
    for (size_t i = 0; i < COUNT_OF(rules); i++)
        if (!has_rejected(&fates, rules[i]))
            fail_test("%s rejects none", rules[i]);
}

static void the_grammar_gives_text_that_parses(void **state)
{
    Fixture *f = *state;
    uint32_t refused = 0;
    for (uint32_t i = 0; i < ALL; i++, arena_reset(&f->arena)) {
        Pcg pcg = pcg_for_index(1, i);
        const char *text = borderline_text(&f->arena, &pcg);
        assert_null(strpbrk(text, "#$~"));
        Diagnostic error;
        if (parse_java_program(&f->arena, &f->names, text, &error))
            continue;
        refused++;
        /* Modifiers are drawn one by one. */
        if (!strstr(error.message, "modifier"))
            fail_test("%s in\n%s", error.message, text);
    }
    assert_in_range(refused, 0, ALL / 100);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(they_round_trip_and_fall_on_both_sides_of_every_kind_of_rule),
        TEST(the_grammar_gives_text_that_parses),
    };
    return run_fixture_tests("java_near_miss", tests, COUNT_OF(tests));
}
