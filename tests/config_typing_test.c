/* Each rule of run-time typing fails when a run is sabotaged in the way that it guards against. */
#include "tests/support/fixture.h"

#include <stdio.h>

#include "semantics/conform/config_premises.h"
#include "semantics/step/moves.h"

static uint64_t step_fired[STEP_RULE_COUNT];
static uint64_t value_fired[VALUE_RULE_COUNT];
static uint64_t config_fired[CONFIG_RULE_COUNT];

#define DECLARATIONS                                                                      \
    "interface I {} class E extends Thrwbl {} class B extends A {} class K { ctor() {} }" \
    "class A { public n: int; meth m(x: int, y: int): int { skip } meth k() {} }"         \
    "main(a: A, i: I, n: int, b: bool, u: unit)"

/* Something that goes wrong in a step, after its rule has done the right thing. */
typedef void Mishap(Machine *m);

typedef struct {
    const char *rule; /* that must fail */
    StepRuleId after;
    Mishap *mishap;
    const char *body;
} Sabotage;

static void give_it(Machine *m)
{
    focus_value(m, it_value());
}

static void give_too_much(Machine *m)
{
    focus_value(m, int_value(MAX_INTEGER + 1));
}

static void give_three(Machine *m)
{
    focus_value(m, int_value(3));
}

static void give_dangling(Machine *m)
{
    focus_value(m, ref_value(999));
}

static Value plain_object(Machine *m)
{
    return ref_value(machine_allocate(m, TYPE_OBJECT, NULL));
}

static void give_plain_object(Machine *m)
{
    focus_value(m, plain_object(m));
}

static void throw_plain_object(Machine *m)
{
    focus_throw(m, plain_object(m));
}

static void throw_class_cast(Machine *m)
{
    machine_raise_new(m, TYPE_CLASS_CAST, NULL);
}

static void hold_plain_object_instead(Machine *m)
{
    Entry entry = *m->top;
    pop_entry(m);
    push_entry(m, entry.kind, entry.node);
    hold_value(m, plain_object(m));
}

static void hold_more(Machine *m)
{
    hold_value(m, int_value(0));
}

static void push_again(Machine *m)
{
    push_entry(m, m->top->kind, m->top->node);
}

static void select_thrwbl(Machine *m)
{
    select_class(m, TYPE_THRWBL);
}

static void run_past_the_end(Machine *m)
{
    advance_entry(m, ENTRY_SEQUENCE, 2);
}

static void expect_a_finally_block(Machine *m)
{
    advance_entry(m, ENTRY_FINALLY, 0);
}

static void focus_on_the_clause(Machine *m)
{
    focus_on(m, m->top->node);
}

static void unbind_it_again(Machine *m)
{
    unbind_variable(m, m->top->node->slot);
}

static void unbind_the_focus(Machine *m)
{
    unbind_variable(m, m->focus.node->slot);
}

static void unbind_first_parameter(Machine *m)
{
    unbind_variable(m, FIRST_PARAM_SLOT);
}

static void bind_it_again(Machine *m)
{
    bind_variable(m, m->last_node->slot, int_value(0), NULL);
}

static void assign_three(Machine *m)
{
    assign_variable(m, m->last_node->slot, int_value(3), NULL);
}

static void assign_plain_object(Machine *m)
{
    assign_variable(m, m->last_node->slot, plain_object(m), NULL);
}

static void assign_null_to_self(Machine *m)
{
    assign_variable(m, SLOT_SELF, null_value(), NULL);
}

static void pop_frame(Machine *m)
{
    machine_pop_frame(m);
}

static void keep_a_frame(Machine *m)
{
    machine_push_frame(m, m->store.method);
}

static void enter_another_method(Machine *m)
{
    Value self = variable_value(m, SLOT_SELF);
    const TypeInfo *class = &m->state.classes->types[object_class(m, self)];
    machine_pop_frame(m);
    machine_push_frame(m, &class->own_methods[1]);
    bind_variable(m, SLOT_SELF, self, NULL);
    bind_variable(m, SLOT_RES, it_value(), NULL);
}

static void end_normally(Machine *m)
{
    machine_halt(m, (Ending){.status = STATUS_NORMAL});
}

static Ref object_in_a(const Machine *m)
{
    return value_ref(variable_value(m, FIRST_PARAM_SLOT));
}

static void remove_the_object(Machine *m)
{
    heap_remove(&m->state, object_in_a(m), NULL);
}

static void change_its_class(Machine *m)
{
    heap_place(&m->state, object_in_a(m), TYPE_OBJECT, NULL);
}

static void make_an_interface_object(Machine *m)
{
    heap_place(&m->state, 30, FIRST_DECLARED_TYPE, NULL);
}

static void spoil_a_field_unrecorded(Machine *m)
{
    m->state.objects[object_in_a(m)].fields[0] = it_value();
}

static void spoil_a_variable_unrecorded(Machine *m)
{
    m->store.slots[FIRST_PARAM_SLOT] = it_value();
}

/* Typing the step alone sees these. */
static const Sabotage visible[] = {
    {"K-Bottom", S_SKIP, give_it, "skip"},
    {"K-Unary", S_INT, give_it, "-1"},
    {"K-Left", S_INT, give_it, "1 + n"},
    {"K-Right", S_INT, give_it, "n + 1"},
    {"K-Lazy", S_BOOL, give_it, "true && b"},
    {"K-Cast", S_VARIABLE, give_plain_object, "(B) a"},
    {"K-Is", S_VARIABLE, give_three, "a is B"},
    {"K-Field", S_VARIABLE, give_plain_object, "a.n"},
    {"K-Let", S_INT, give_it, "let x be 1 in x"},
    {"K-Scope", S_VAR, unbind_it_again, "var x: int in skip"},
    {"K-Scope", S_VARIABLE, give_it, "let x be 1 in x"},
    {"K-Sequence", S_SKIP, give_it, "skip; skip"},
    {"K-Sequence", S_SEQUENCE, run_past_the_end, "skip; skip"},
    {"K-Assign", S_INT, give_it, "n := 1"},
    {"K-Assign", S_ASSIGN_VALUE, unbind_it_again, "var x: int in x := 1"},
    {"K-Assign", S_ASSIGN_VALUE, push_again, "n := 1"},
    {"K-UpdateObject", S_VARIABLE, give_three, "a.n := 1"},
    {"K-UpdateValue", S_INT, give_it, "a.n := 1"},
    {"K-Discard", S_INT, give_it, "1"},
    {"K-If", S_BOOL, give_three, "if true then skip"},
    {"K-Operands", S_INT, give_it, "a.m(n, 1)"},
    {"K-Operands", S_NEW, hold_more, "new K()"},
    {"K-Invoke", S_DISPATCH, select_thrwbl, "new A().m(1, 2)"},
    {"K-Invoke", S_ARGUMENT, select_thrwbl, "new A().m(1, 2)"},
    {"K-Return", S_SKIP, give_it, "new A().m(1, 2)"},
    {"K-Return", S_ENTER, enter_another_method, "new A().m(1, 2)"},
    {"K-Return", S_ENTER, hold_plain_object_instead, "new K()"},
    {"K-Throw", S_NEW_PLAIN, give_plain_object, "throw new E()"},
    {"K-Catch", S_SKIP, give_it, "try { skip } catch (e: E) {}"},
    {"K-Handler", S_CATCH_MATCH, throw_class_cast, "try { throw new E() } catch (e: E) {}"},
    {"K-Handler", S_CATCH_MATCH, give_it, "try { throw new E() } catch (e: E) {}"},
    {"K-Finally", S_SKIP, give_it, "try { skip } finally {}"},
    {"K-Finally", S_TRY, expect_a_finally_block, "try { skip } catch (e: E) {}"},
    {"K-Resume", S_FINALLY_THROW, hold_plain_object_instead, "try { throw null } finally {}"},
    {"K-Variable", S_EVALUATE, unbind_the_focus, "var x: int in x"},
    {"K-Node", S_CATCH_MATCH, focus_on_the_clause, "try { throw new E() } catch (e: E) {}"},
    {"K-Value", S_VARIABLE, give_dangling, "a"},
    {"K-Exception", S_THROW, throw_plain_object, "throw new E()"},
    {"K-Stack", S_RETURN, keep_a_frame, "new A().m(1, 2)"},
    {"K-Stack", S_ENTER, pop_frame, "new A().m(1, 2)"},
    {"K-Stack", S_ENTER, push_again, "new A().m(1, 2)"},
    {"K-Frame", S_SKIP, assign_null_to_self, "new A().m(1, 2)"},
    {"K-Frame", S_ENTER, unbind_first_parameter, "new A().m(1, 2)"},
    {"K-Final", S_SKIP, end_normally, "skip; skip"},
    {"K-Final", S_THROW, end_normally, "throw new E()"},
    {"V-Int", S_ARITHMETIC, give_too_much, "1 + 1"},
    {"V-Int", S_RIGHT, hold_plain_object_instead, "1 + 1"},
    {"V-Bool", S_ASSIGN, assign_three, "b := true"},
    {"V-Unit", S_ASSIGN, assign_three, "u := it"},
    {"V-Null", S_RIGHT, hold_plain_object_instead, "null = a"},
    {"V-Class", S_ASSIGN, assign_plain_object, "a := null"},
    {"V-Class", S_ARGUMENT, hold_plain_object_instead, "a.m(1, 2)"},
    {"V-Class", S_UPDATE_VALUE, hold_plain_object_instead, "a.n := 1"},
    {"V-Interface", S_ASSIGN, assign_plain_object, "i := null"},
    {"V-Object", S_SKIP, make_an_interface_object, "skip"},
    {"V-Extends", S_SKIP, remove_the_object, "a := new A(); skip"},
    {"V-Extends", S_SKIP, change_its_class, "a := new A(); skip"},
};

/* These write no ill-typed value through the domains, so only typing the whole sees them. */
static const Sabotage hidden[] = {
    {"K-Store", S_SCOPE_END, bind_it_again, "var x: int in skip"},
    {"V-Int", S_SKIP, spoil_a_field_unrecorded, "a := new A(); skip"},
    {"V-Class", S_SKIP, spoil_a_variable_unrecorded, "skip"},
};

static ConfigJudge start(Fixture *f, const char *body, const StepRules *step_rules,
                         const ConfigRules *config_rules, Machine **machine)
{
    const char *source = arena_printf(&f->arena, DECLARATIONS "{ %s }", body);
    *machine =
        machine_start(&f->arena, step_rules, checked(f, source), (Bounds){9, 99}, step_fired);
    ConfigJudge judge;
    config_judge_init(&judge, &reference_value_rules, config_rules, *machine, value_fired,
                      config_fired);
    return judge;
}

/* Runs up to the mishap, and returns the judge before it has looked at that step. */
static ConfigJudge sabotaged(Fixture *f, const Sabotage *sabotage)
{
    Machine *machine;
    ConfigJudge judge =
        start(f, sabotage->body, &reference_step_rules, &reference_config_rules, &machine);
    do {
        assert_true(step_conforms(&judge) && config_conforms(&judge));
        assert_false(machine->halted);
        machine_step(machine);
    } while (machine->last_rule != sabotage->after);
    sabotage->mishap(machine);
    return judge;
}

static void assert_violated(const ConfigJudge *judge, bool conforms, const Sabotage *sabotage)
{
    if (conforms)
        fail_msg("%s did not fail on %s", sabotage->rule, sabotage->body);
    else
        assert_string_equal(judge->state.violation.rule->name, sabotage->rule);
}

static void typing_a_step_sees_what_it_wrote_and_pushed(void **state)
{
    for (size_t i = 0; i < COUNT_OF(visible); i++) {
        ConfigJudge judge = sabotaged(*state, &visible[i]);
        assert_violated(&judge, step_conforms(&judge), &visible[i]);
    }
}

/* Nothing is typed whole here, so the judge has not seen the objects that passed. */
static void vetting_hides_no_violation(void **state)
{
    for (size_t i = 0; i < COUNT_OF(visible); i++) {
        Machine *machine;
        ConfigJudge judge = start(*state, visible[i].body, &reference_step_rules,
                                  &reference_config_rules, &machine);
        start_vetting(&judge.state, &machine->state);
        assert_true(machine->state.is_vetting);
        do {
            assert_true(step_conforms(&judge));
            machine_step(machine);
            assert_int_equal(machine->state.trace.settled, machine->state.trace.events.count);
        } while (machine->last_rule != visible[i].after);
        visible[i].mishap(machine);
        assert_violated(&judge, step_conforms(&judge), &visible[i]);
    }
}

static void typing_the_whole_sees_the_same(void **state)
{
    for (size_t i = 0; i < COUNT_OF(visible); i++) {
        ConfigJudge judge = sabotaged(*state, &visible[i]);
        assert_violated(&judge, config_conforms(&judge), &visible[i]);
    }
}

static void typing_the_whole_sees_more(void **state)
{
    for (size_t i = 0; i < COUNT_OF(hidden); i++) {
        ConfigJudge judge = sabotaged(*state, &hidden[i]);
        assert_true(step_conforms(&judge));
        assert_violated(&judge, config_conforms(&judge), &hidden[i]);
    }
}

static void assert_sabotaged(const RuleInfo *rule)
{
    for (size_t i = 0; i < COUNT_OF(visible); i++)
        if (strcmp(visible[i].rule, rule->name) == 0)
            return;
    for (size_t i = 0; i < COUNT_OF(hidden); i++)
        if (strcmp(hidden[i].rule, rule->name) == 0)
            return;
    fail_msg("nothing makes %s fail", rule->name);
}

/* K-Done is an axiom: a misplaced `done` fails the rule of the entry that gets it. */
static void every_rule_with_a_premise_can_fail(UNUSED void **state)
{
    for (int rule = 0; rule < CORE_CONFIG_RULE_COUNT; rule++)
        if (rule != K_DONE)
            assert_sabotaged(&config_rule_info[rule]);
    for (int rule = 0; rule < CORE_VALUE_RULE_COUNT; rule++)
        assert_sabotaged(&value_rule_info[rule]);
}

static Violation first_violation(Fixture *f, const char *body, const StepRules *step_rules,
                                 const ConfigRules *config_rules)
{
    Machine *machine;
    ConfigJudge judge = start(f, body, step_rules, config_rules, &machine);
    while (step_conforms(&judge) && !machine->halted)
        machine_step(machine);
    assert_non_null(judge.state.violation.rule);
    return judge.state.violation;
}

static void a_wrong_step_rule_is_explained(void **state)
{
    StepRules rules = reference_step_rules;
    rules.rule[S_INT] = focus_done;
    Violation violation = first_violation(*state, "n := n + 1", &rules, &reference_config_rules);
    assert_string_equal(violation.detail, "at the right operand of `n + 1`: "
                                          "expected int, but found done, which is a command");
}

static bool cast_only_between_relatives(ConfigJudge *judge)
{
    Type target = judge->entry->node->target;
    bool related = is_run_time_subtype(judge, target, judge->type) ||
                   is_run_time_subtype(judge, judge->type, target);
    return related && reference_config_rules.rule[K_CAST](judge);
}

static void a_rule_sees_how_its_hole_has_narrowed(void **state)
{
    ConfigRules rules = reference_config_rules;
    rules.rule[K_CAST] = cast_only_between_relatives;
    Violation violation = first_violation(*state, "var o: Object in o := new K(); (A) o",
                                          &reference_step_rules, &rules);
    assert_string_equal(violation.rule->name, "K-Cast");
}

static void a_broken_off_run_keeps_only_its_state_typed(void **state)
{
    ConfigJudge judge = sabotaged(*state, &(Sabotage){NULL, S_INT, give_it, "-1"});
    Machine *machine = (Machine *)judge.machine;
    machine_get_stuck(machine, "on purpose");
    assert_true(step_conforms(&judge) && config_conforms(&judge));
    spoil_a_variable_unrecorded(machine);
    assert_false(config_conforms(&judge));
}

static void assert_in_page(const char *page, const RuleInfo *rules, int count)
{
    for (int rule = 0; rule < count; rule++) {
        char row[64];
        snprintf(row, sizeof row, "| %s |", rules[rule].name);
        if (!strstr(page, row))
            fail_msg("docs/run-time-typing.md lacks %s", rules[rule].name);
    }
}

static void every_rule_is_in_the_manual(UNUSED void **state)
{
    static char page[1 << 16];
    FILE *file = fopen("docs/run-time-typing.md", "r");
    assert_non_null(file);
    page[fread(page, 1, sizeof page - 1, file)] = '\0';
    fclose(file);
    assert_in_page(page, config_rule_info, CORE_CONFIG_RULE_COUNT);
    assert_in_page(page, value_rule_info, CORE_VALUE_RULE_COUNT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(typing_a_step_sees_what_it_wrote_and_pushed),
        TEST(vetting_hides_no_violation),
        TEST(typing_the_whole_sees_the_same),
        TEST(typing_the_whole_sees_more),
        TEST(every_rule_with_a_premise_can_fail),
        TEST(a_wrong_step_rule_is_explained),
        TEST(a_rule_sees_how_its_hole_has_narrowed),
        TEST(a_broken_off_run_keeps_only_its_state_typed),
        TEST(every_rule_is_in_the_manual),
    };
    return run_fixture_tests("config typing", tests, COUNT_OF(tests));
}
