#include "gen/survey.h"
#include "semantics/syntax/level.h"
#include "semantics/syntax/printer.h"
#include "semantics/syntax/tree.h"
#include "tests/support/trials.h"

enum { PROGRAMS = 4000 };

static void meets_the_floors(Fixture *f, Level level)
{
    Campaign campaign = campaign_with(f, NULL, level);
    Tally *tally = NEW_ZEROED(&f->arena, Tally, 1);
    Arena arena = {0};
    for (uint64_t index = 0; index < PROGRAMS; index++) {
        const Program *program = campaign_program(&campaign, &arena, index, 0);
        const Trial *trial =
            run_trial(&arena, &campaign.harness, program,
                      (TrialOptions){.as_generated = true,
                                     .effort = index % 8 ? EFFORT_QUICK : EFFORT_SAMPLE},
                      &tally->coverage);
        Diagnostic error;
        assert_string_equal(signature_of(f, trial), "none");
        assert_true(program_is_within(program, level, &error));
        assert_in_range(trial->checked->size, 10, 5 * DEFAULT_PROGRAM_SIZE);
        tally_program(tally, trial);
        arena_reset(&arena);
    }
    arena_free(&arena);
    const uint64_t *statuses = tally->counters + FIRST_STATUS_COUNTER;
    assert_in_range(tally->counters[TOTAL_NODES] / PROGRAMS, 230, 330);
    assert_in_range(tally->counters[TOTAL_STEPS] / PROGRAMS, 150, 1000);
    assert_in_range(statuses[STATUS_NORMAL] * 100 / PROGRAMS, 40, 90);
    assert_in_range(statuses[STATUS_EXCEPTION] * 100 / PROGRAMS, 10, 60);
    assert_in_range((statuses[STATUS_DEPTH] + statuses[STATUS_FUEL] + statuses[STATUS_OVERFLOW]) *
                        100 / PROGRAMS,
                    1, 14);
    for (uint32_t rule = 0; level == LEVEL_FULL && rule < RULE_COUNT; rule++)
        if (level_has_rule(level, rule) && !tally->coverage.fired[rule])
            fail_test("%s never fired", rule_info(rule)->name);
}

static void full_programs_meet_the_floors_and_fire_every_rule(void **state)
{
    meets_the_floors(*state, LEVEL_FULL);
}

static void core_programs_meet_the_floors(void **state)
{
    meets_the_floors(*state, LEVEL_CORE);
}

static uint32_t depth_of(const ClassTable *classes, Type class)
{
    return class < FIRST_DECLARED_TYPE ? 0
                                       : 1 + depth_of(classes, classes->types[class].parents[0]);
}

static bool has_diamond_at(const ClassTable *classes, Type type)
{
    const TypeInfo *info = &classes->types[type];
    for (Type top = FIRST_DECLARED_TYPE; top < classes->type_count; top++) {
        uint32_t paths = 0;
        for (uint32_t i = 0; i < info->parent_count; i++)
            paths += info->parents[i] != top && is_subtype(classes, info->parents[i], top);
        if (is_interface(classes, top) && paths > 1)
            return true;
    }
    return false;
}

typedef enum {
    DEEP_HIERARCHY,
    DIAMOND,
    SUBCLASS_RECEIVER,
    SUPER_CALL,
    ALIAS,
    RECURSION,
    VISIBLE_RESULT,
    MANY_ARGUMENTS,
    NAME_OF_A_TEMPORARY,
    NULL_TYPED_VARIABLE,
    TRAIT_COUNT
} Trait;

static uint32_t traits_of(const Trial *trial)
{
    const ClassTable *classes = &trial->checked->classes;
    uint32_t traits = 0;
    for (Type type = FIRST_DECLARED_TYPE; type < classes->type_count; type++)
        traits |= (uint32_t)(depth_of(classes, type) >= 4) << DEEP_HIERARCHY |
                  (uint32_t)has_diamond_at(classes, type) << DIAMOND;
    Survey survey = survey_program(trial->arena, trial->checked);
    for (uint32_t i = 0; i < survey.sites.count; i++) {
        const Node *node = survey.sites.items[i].node;
        traits |= (uint32_t)(node->kind == EXPR_CALL && node->call.args.count > 4)
                  << MANY_ARGUMENTS;
        if (node->kind == EXPR_VARIABLE)
            traits |= (uint32_t)(node->type == TYPE_NULL) << NULL_TYPED_VARIABLE |
                      (uint32_t)!strcmp(name_text(classes->names, node->variable.name), "t1")
                          << NAME_OF_A_TEMPORARY;
    }
    const Run *run = &trial->runs[EVAL_STEP];
    const Event *previous_call = NULL;
    for (uint32_t i = 0; i < run->state->trace.events.count; i++) {
        const Event *event = &run->state->trace.events.items[i];
        if (event->kind != EVENT_CALL)
            continue;
        traits |= (uint32_t)(event->at->kind == EXPR_SUPER) << SUPER_CALL;
        if (event->at->kind == EXPR_CALL &&
            event->at->call.receiver->type != class_of(run->state, event->object))
            traits |= 1U << SUBCLASS_RECEIVER;
        if (previous_call && previous_call->at == event->at && run->outcome.status == STATUS_NORMAL)
            traits |= 1U << RECURSION;
        previous_call = event;
    }
    const Binding *store = run->outcome.store;
    for (uint32_t i = 0; i < run->outcome.store_count; i++) {
        traits |= (uint32_t)(store[i].value.kind == VALUE_INT && store[i].value.bits)
                  << VISIBLE_RESULT;
        for (uint32_t j = 0; j < i; j++)
            traits |=
                (uint32_t)(store[i].value.kind == VALUE_REF && store[j].value.kind == VALUE_REF &&
                           store[i].value.bits == store[j].value.bits)
                << ALIAS;
    }
    return traits;
}

static void programs_do_something(void **state)
{
    Fixture *f = *state;
    static const uint32_t least_percent[TRAIT_COUNT] = {
        [DEEP_HIERARCHY] = 15,    [DIAMOND] = 5,        [SUBCLASS_RECEIVER] = 30,
        [SUPER_CALL] = 10,        [ALIAS] = 5,          [RECURSION] = 1,
        [VISIBLE_RESULT] = 40,    [MANY_ARGUMENTS] = 1, [NAME_OF_A_TEMPORARY] = 1,
        [NULL_TYPED_VARIABLE] = 2};
    Campaign campaign = campaign_with(f, NULL, LEVEL_FULL);
    uint32_t counts[TRAIT_COUNT] = {0};
    for (uint64_t index = 0; index < 1000; index++) {
        uint32_t traits = traits_of(run_trial(&f->arena, &campaign.harness,
                                              campaign_program(&campaign, &f->arena, index, 0),
                                              (TrialOptions){0}, NULL));
        for (int trait = 0; trait < TRAIT_COUNT; trait++)
            counts[trait] += traits >> trait & 1;
        arena_reset(&f->arena);
    }
    for (int trait = 0; trait < TRAIT_COUNT; trait++)
        if (counts[trait] < 10 * least_percent[trait])
            fail_test("only %u of 1000 programs have trait %d", counts[trait], trait);
}

static void every_size_and_mix_of_features_is_well_typed(void **state)
{
    Fixture *f = *state;
    static const uint32_t sizes[] = {MIN_PROGRAM_SIZE, 40, 2500, MAX_PROGRAM_SIZE};
    Campaign campaign = campaign_with(f, NULL, LEVEL_FULL);
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        for (uint64_t index = 0; index < (sizes[i] > 1000 ? 6 : 600); index++) {
            GenSettings *gen = &campaign.settings.gen;
            gen->size = sizes[i];
            gen->level = (Level)(index % 2);
            memset(gen->feature_percent, (int)(index % 3 * 50), sizeof gen->feature_percent);
            const Program *program = campaign_program(&campaign, &f->arena, index, 0);
            const Trial *trial = run_trial(&f->arena, &campaign.harness, program,
                                           (TrialOptions){.as_generated = true}, NULL);
            assert_string_equal(signature_of(f, trial), "none");
            assert_in_range(program_size(program), sizes[i] / 8, 300 + 5 * sizes[i]);
            arena_reset(&f->arena);
        }
    }
}

static void a_feature_that_is_off_leaves_no_trace(void **state)
{
    Fixture *f = *state;
    Campaign campaign = campaign_with(f, NULL, LEVEL_FULL);
    campaign.settings.gen.feature_percent[FEATURE_FINALLY] =
        campaign.settings.gen.feature_percent[FEATURE_INTERFACES] = 0;
    for (uint64_t index = 0; index < 200; index++) {
        const char *text =
            print_program(&f->arena, campaign_program(&campaign, &f->arena, index, 0));
        assert_true(!strstr(text, "finally") && !strstr(text, "interface"));
    }
}

static void near_misses_break_every_rule_that_can_reject(void **state)
{
    Fixture *f = *state;
    Campaign campaign = campaign_with(f, NULL, LEVEL_FULL);
    Text seen = {.arena = &f->arena};
    Arena arena = {0};
    for (uint64_t index = 0; index < 6000; index++) {
        const Program *program = campaign_program(&campaign, &arena, index, 1);
        const Trial *trial =
            program ? run_trial(&arena, &campaign.harness, program, (TrialOptions){0}, NULL) : NULL;
        if (trial && !trial->checked)
            text_printf(&seen, "[%s]", trial->rejection.rule->name);
        arena_reset(&arena);
    }
    arena_free(&arena);
    static const char *const rules[] = {
        "C-Unique",      "C-Declared",    "C-Acyclic",  "C-Parents",    "C-Distinct", "C-Ghost",
        "C-NoShadowing", "C-FieldsAgree", "C-Override", "C-Implements", "T-Variable", "T-Not",
        "T-Negate",      "T-Arithmetic",  "T-Compare",  "T-And",        "T-Or",       "T-Cast",
        "T-Is",          "T-Field",       "T-Call",     "T-Super",      "T-New",      "T-Let",
        "T-Assign",      "T-Update",      "T-Throw",    "T-If",         "T-Catch",    "T-Arguments",
        "T-Visible",     "T-Binder"};
    for (size_t i = 0; i < COUNT_OF(rules); i++)
        if (!strstr(text_string(&seen), arena_printf(&f->arena, "[%s]", rules[i])))
            fail_test("no near miss is rejected by %s", rules[i]);
}

static void a_bracketed_program_parses_as_itself(void **state)
{
    Fixture *f = *state;
    Campaign campaign = campaign_with(f, NULL, LEVEL_FULL);
    for (uint64_t index = 0; index < 200; index++) {
        const Program *program = campaign_program(&campaign, &f->arena, index, 0);
        const Node *differing;
        assert_true(programs_equal(program, parsed(f, print_program_bracketed(&f->arena, program)),
                                   &differing));
    }
    assert_string_equal(print_program_bracketed(&f->arena, parsed(f, "main() { 1 + 2 * 3 = -4 }")),
                        "main() { (1 + (2 * 3)) = (-4) }\n");
}

/* Under any compiler, and whatever names were interned before. If the generator is changed on
 * purpose, raise GENERATOR_VERSION along with this digest, so that old campaigns are not resumed.
 */
static void a_seed_means_the_same_programs_everywhere(void **state)
{
    Fixture *f = *state;
    uint64_t digest = 0;
    for (Level level = LEVEL_CORE; level <= LEVEL_FULL; level++) {
        Campaign campaign = campaign_with(f, NULL, level);
        for (uint64_t index = 0; index < 600; index++) {
            const Program *program =
                campaign_program(&campaign, &f->arena, index, index % 2 ? 0 : 3);
            for (const char *byte = program ? print_program(&f->arena, program) : ""; *byte; byte++)
                digest = digest * 1099511628211U + (uint8_t)*byte;
            arena_reset(&f->arena);
        }
    }
    assert_int_equal(GENERATOR_VERSION, 1);
    assert_int_equal(digest, UINT64_C(0xa9c9da80d833cad0));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(full_programs_meet_the_floors_and_fire_every_rule),
        TEST(core_programs_meet_the_floors),
        TEST(programs_do_something),
        TEST(every_size_and_mix_of_features_is_well_typed),
        TEST(a_feature_that_is_off_leaves_no_trace),
        TEST(near_misses_break_every_rule_that_can_reject),
        TEST(a_bracketed_program_parses_as_itself),
        TEST(a_seed_means_the_same_programs_everywhere),
    };
    return run_fixture_tests("generator", tests, COUNT_OF(tests));
}
