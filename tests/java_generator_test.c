#include "semantics/syntax/printer.h"
#include "semantics/syntax/tree.h"
#include "tests/support/trials.h"

enum { PROGRAMS = 2500 };

static const Trial *trial_at(Campaign *campaign, Arena *arena, uint64_t index, Tally *tally)
{
    const Program *program = campaign_program(campaign, arena, index, 0);
    TrialOptions options = {.as_generated = true,
                            .effort = index % 32 ? EFFORT_QUICK : EFFORT_SAMPLE};
    const Trial *trial =
        run_trial(arena, &campaign->harness, program, options, tally ? &tally->coverage : NULL);
    if (trial->failed || !trial->checked)
        fail_test("program %lu fails: %s", index, signature_text(arena, &trial->failure.signature));
    return trial;
}

static void programs_meet_the_floors_and_fire_every_java_rule(void **state)
{
    Fixture *f = *state;
    Campaign campaign = campaign_with(f, NULL, LEVEL_JAVA);
    Tally *tally = NEW_ZEROED(&f->arena, Tally, 1);
    Arena arena = {0};
    for (uint64_t index = 0; index < PROGRAMS; index++) {
        const Trial *trial = trial_at(&campaign, &arena, index, tally);
        assert_in_range(trial->checked->size, 10, 5 * DEFAULT_PROGRAM_SIZE);
        tally_program(tally, trial);
        arena_reset(&arena);
    }
    arena_free(&arena);
    const uint64_t *statuses = tally->counters + FIRST_STATUS_COUNTER;
    assert_in_range(tally->counters[TOTAL_NODES] / PROGRAMS, 230, 330);
    assert_in_range(tally->counters[TOTAL_STEPS] / PROGRAMS, 150, 1200);
    assert_in_range(statuses[STATUS_NORMAL] * 100 / PROGRAMS, 40, 90);
    assert_in_range(statuses[STATUS_EXCEPTION] * 100 / PROGRAMS, 10, 60);
    assert_in_range(statuses[STATUS_DEPTH], 3, PROGRAMS / 30);
    assert_in_range(statuses[STATUS_FUEL], 3, PROGRAMS / 30);
    assert_in_range(statuses[STATUS_SIZE], 3, PROGRAMS / 30);
    assert_true(statuses[STATUS_DEPTH] + statuses[STATUS_FUEL] + statuses[STATUS_SIZE] >=
                PROGRAMS / 100);
    assert_int_equal(statuses[STATUS_LIMIT], 0);
    for (uint32_t rule = 0; rule < RULE_COUNT; rule++)
        if (rule_info(rule)->name[0] == 'J' && !tally->coverage.fired[rule])
            fail_test("%s never fired", rule_info(rule)->name);
}

/* Each mark, such as "#7 ", stands in one place of the text. */
static void most_marks_are_reached_and_no_identity_is_printed(void **state)
{
    Fixture *f = *state;
    Campaign campaign = campaign_with(f, NULL, LEVEL_JAVA);
    Arena arena = {0};
    uint32_t marks = 0;
    uint32_t reached = 0;
    for (uint64_t index = 0; index < 400; index++) {
        const Trial *trial = trial_at(&campaign, &arena, index, NULL);
        const Outcome *outcome = &trial->runs[EVAL_STEP].outcome;
        assert_int_equal(outcome->identity_hashes, 0);
        const char *text = print_program(&arena, trial->checked->syntax);
        while (outcome->output && (text = strstr(text, "(\"#"))) {
            text += 2;
            marks++;
            reached += !!memmem(outcome->output, outcome->output_bytes, text, strcspn(text, "\""));
        }
        arena_reset(&arena);
    }
    arena_free(&arena);
    assert_in_range(reached * 100 / marks, 60, 99);
}

static void count_kinds(const Node *node, uint32_t *counts)
{
    if (!node)
        return;
    counts[node->kind]++;
    for (uint32_t i = 0, count = child_count(node); i < count; i++)
        count_kinds(child_at(node, i), counts);
}

static void programs_have_every_construct_and_parse_as_themselves(void **state)
{
#define AS_LISTED(kind, name) kind,
    static const NodeKind kinds[] = {JAVA_UNRESOLVED_KINDS(AS_LISTED)
                                         JAVA_EXPRESSION_KINDS(AS_LISTED)
                                             JAVA_STATEMENT_KINDS(AS_LISTED) EXPR_NULL,
                                     EXPR_NOT,
                                     EXPR_AND,
                                     EXPR_OR,
                                     STMT_SKIP,
                                     STMT_IF};
    Fixture *f = *state;
    Campaign campaign = campaign_with(f, NULL, LEVEL_JAVA);
    Arena arena = {0};
    uint32_t counts[NODE_KIND_COUNT] = {0};
    Modifiers modifiers = 0;
    for (uint64_t index = 0; index < 600; index++) {
        const Program *program = campaign_program(&campaign, &arena, index, 0);
        const Node *differing;
        assert_true(programs_equal(program, parsed(f, print_program(&arena, program)), &differing));
        for (const TypeDecl *type = program->types; type < program->types + program->type_count;
             type++) {
            for (uint32_t i = 0; i < type->method_count; i++) {
                count_kinds(type->methods[i].body, counts);
                modifiers |= type->methods[i].modifiers;
            }
            for (uint32_t i = 0; i < type->field_count; i++)
                modifiers |= type->fields[i].modifiers;
        }
        arena_reset(&arena);
    }
    arena_free(&arena);
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (counts[kinds[i]] < 10)
            fail_test("only %u of %s", counts[kinds[i]], node_kind_name(kinds[i]));
    assert_int_equal(modifiers, MOD_NATIVE - 1);
}

static uint32_t largest_method(const Program *program)
{
    uint32_t largest = 0;
    for (const TypeDecl *type = program->types; type < program->types + program->type_count;
         type++) {
        for (uint32_t i = 0; i < type->method_count; i++) {
            uint32_t size = type->methods[i].body ? node_size(type->methods[i].body) : 0;
            largest = size > largest ? size : largest;
        }
    }
    return largest;
}

static void every_size_and_mix_of_features_is_well_typed(void **state)
{
    Fixture *f = *state;
    static const struct {
        uint32_t size, count;
    } rows[] = {{MIN_PROGRAM_SIZE, 150}, {60, 150}, {500, 90}, {2500, 12}, {MAX_PROGRAM_SIZE, 3}};
    Campaign campaign = campaign_with(f, NULL, LEVEL_JAVA);
    Arena arena = {0};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        for (uint64_t index = 1; index <= rows[i].count; index++) {
            GenSettings *gen = &campaign.settings.gen;
            gen->size = rows[i].size;
            memset(gen->feature_percent, (int)(index % 3 * 50), sizeof gen->feature_percent);
            const Program *program = trial_at(&campaign, &arena, index, NULL)->checked->syntax;
            assert_in_range(program_size(program), gen->size / 4, 700 + 2 * gen->size);
            /* Far from the JVM's 64 KB of code. */
            assert_in_range(largest_method(program), 1, 3000);
            arena_reset(&arena);
        }
    }
    arena_free(&arena);
}

static void a_feature_that_is_off_leaves_no_trace(void **state)
{
    Fixture *f = *state;
    static const struct {
        Feature feature;
        const char *word;
    } rows[] = {{FEATURE_FINALLY, "finally"}, {FEATURE_INTERFACES, "interface"},
                {FEATURE_CATCH, "catch"},     {FEATURE_THROW, "throw "},
                {FEATURE_SUPER, "super."},    {FEATURE_VISIBILITY, "private"},
                {FEATURE_TAPS, "tap1"},       {FEATURE_CONNECTIVES, "&&"},
                {FEATURE_BRANCHES, "else"},   {FEATURE_CASTS, "instanceof"}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        Campaign campaign = campaign_with(f, NULL, LEVEL_JAVA);
        for (uint8_t percent = 0; percent <= 100; percent += 100) {
            campaign.settings.gen.feature_percent[rows[i].feature] = percent;
            bool seen = false;
            for (uint64_t index = 0; index < 100 && !seen; index++)
                seen = strstr(
                    print_program(&f->arena, campaign_program(&campaign, &f->arena, index, 0)),
                    rows[i].word);
            if (seen != (percent > 0))
                fail_test("'%s' is %s at %u percent", rows[i].word, seen ? "there" : "missing",
                          percent);
        }
        arena_reset(&f->arena);
    }
}

static void the_table_of_names_stays_small(void **state)
{
    Fixture *f = *state;
    Campaign campaign = campaign_with(f, NULL, LEVEL_JAVA);
    uint32_t before = names_count(&f->names);
    Arena arena = {0};
    for (uint64_t index = 0; index < 3000; index++) {
        campaign_program(&campaign, &arena, index, 0);
        arena_reset(&arena);
    }
    arena_free(&arena);
    assert_in_range(names_count(&f->names) - before, 0, 400);
}

/* Under any compiler, and whatever names were interned before. If the generator is changed on
 * purpose, raise GENERATOR_VERSION along with this digest, so that old campaigns are not resumed.
 */
static void a_seed_means_the_same_programs_everywhere(void **state)
{
    Fixture *f = *state;
    Campaign campaign = campaign_with(f, NULL, LEVEL_JAVA);
    uint64_t digest = 0;
    for (uint64_t index = 0; index < 1500; index++) {
        const Program *program = campaign_program(&campaign, &f->arena, index, 0);
        for (const char *byte = print_program(&f->arena, program); *byte; byte++)
            digest = digest * 1099511628211U + (uint8_t)*byte;
        arena_reset(&f->arena);
    }
    assert_int_equal(digest, UINT64_C(0xd7cd07b19c60fb0e));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(programs_meet_the_floors_and_fire_every_java_rule),
        TEST(most_marks_are_reached_and_no_identity_is_printed),
        TEST(programs_have_every_construct_and_parse_as_themselves),
        TEST(every_size_and_mix_of_features_is_well_typed),
        TEST(a_feature_that_is_off_leaves_no_trace),
        TEST(the_table_of_names_stays_small),
        TEST(a_seed_means_the_same_programs_everywhere),
    };
    return run_fixture_tests("java generator", tests, COUNT_OF(tests));
}
