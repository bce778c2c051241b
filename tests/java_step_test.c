/* The small-step machine on Java, and its run-time typing. */
#include "tests/support/shell.h"

#include "corpus/cases.h"
#include "oracle/divergence.h"
#include "semantics/conform/config_typing.h"
#include "semantics/step/java/moves.h"

static const Bounds ample = {.depth = 100, .fuel = 10000};
static Coverage coverage;

static Case case_of_every_step(Fixture *f)
{
    static const char path[] = "corpus/cases/java-steps.yaml";
    YamlFile file = {.arena = &f->arena, .source = file_text(f, path)};
    Cases cases = {0};
    assert_true(read_cases(&file, path, ample, &cases));
    return cases.items[0];
}

static const CheckedProgram *every_construct(Fixture *f)
{
    return checked(f, case_of_every_step(f).source);
}

static const CheckedProgram *with_main(Fixture *f, const char *members, const char *body)
{
    return checked(f, arena_printf(&f->arena,
                                   "class A { %s public static void main(String[] args) { %s } }",
                                   members, body));
}

static Run run_with(Fixture *f, const Rulebook *rules, const CheckedProgram *program, Bounds bounds,
                    RunTyping typing)
{
    return run_evaluator(&(RunSetup){&f->arena, rules, program, bounds, typing, &coverage},
                         EVAL_STEP);
}

static Run typed_run(Fixture *f, const CheckedProgram *program, Bounds bounds)
{
    Rulebook rules = reference_rulebook();
    Run run = run_with(f, &rules, program, bounds, TYPED_WHOLE);
    if (run.outcome.status == STATUS_STUCK)
        fail_test("%s", run.outcome.reason);
    return run;
}

static void assert_bounds_hold(Fixture *f)
{
    static const struct {
        const char *members, *body;
        Bounds bounds;
        Status status;
        uint64_t spent;
        int64_t deepest_attempt;
    } cases[] = {
        {"static int s = 1; int i = 2;", "new A().toString();", {0, 0}, STATUS_NORMAL, 0, -1},
        {"A() {}", "new A();", {0, 0}, STATUS_DEPTH, 0, 0},
        {"A() {}", "new A();", {1, 0}, STATUS_FUEL, 0, 0},
        {"A() { this(1); } A(int n) {}", "new A();", {2, 2}, STATUS_NORMAL, 2, 1},
        {"int i = f(); int f() { return 1; }", "new A();", {1, 1}, STATUS_NORMAL, 1, 0},
        {"void f() {}", "A a = null; a.f();", {0, 0}, STATUS_EXCEPTION, 0, -1},
        {"", "try { main(args); } finally { return; }", {3, 9}, STATUS_DEPTH, 3, 3},
        {"", "for (int i = 0; i < 3; i++) ;", {0, 3}, STATUS_NORMAL, 3, -1},
        {"", "for (int i = 0; i < 4; i++) ;", {0, 3}, STATUS_FUEL, 3, -1},
        {"", "do ; while (false);", {0, 0}, STATUS_FUEL, 0, -1},
        {"", "for (int i : new int[2]) ;", {0, 2}, STATUS_NORMAL, 2, -1},
        {"", "for (int i : new int[3]) ;", {0, 2}, STATUS_FUEL, 2, -1},
        {"", "try { args = new String[1 << 21]; } finally { return; }", {0, 0}, STATUS_SIZE, 0, -1},
        {"", "for (String s = \"ab\";;) s += s;", {0, 99}, STATUS_SIZE, 20, -1},
        {"A next = new A();", "new A();", {0, 0}, STATUS_LIMIT, 0, -1},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Rulebook rules = reference_rulebook();
        Run run = run_with(f, &rules, with_main(f, cases[i].members, cases[i].body),
                           cases[i].bounds, TYPED_NOW_AND_THEN);
        if (run.outcome.status != cases[i].status || run.calls != cases[i].spent ||
            run.deepest_attempt != cases[i].deepest_attempt)
            fail_test("%s ends as %s, with %d spent and an attempt at %d", cases[i].body,
                      status_name(run.outcome.status), (int)run.calls, (int)run.deepest_attempt);
    }
}

static void results_are_the_jdks_bounds_hold_and_every_rule_fires(void **state)
{
    coverage = (Coverage){0};
    Run run = typed_run(*state, every_construct(*state), ample);
    json_t *expected = json_loads(case_of_every_step(*state).expected, 0, NULL);
    assert_string_equal(run.outcome.output, json_string_value(json_object_get(expected, "output")));
    json_decref(expected);
    assert_bounds_hold(*state);
    for (uint32_t rule = FIRST_STEP_RULE; rule < FIRST_CONFIG_RULE + CONFIG_RULE_COUNT; rule++)
        if (rule_info(rule)->name[0] == 'J' && !coverage.fired[rule])
            fail_test("%s never fired", rule_info(rule)->name);
}

/* The comparison relies on each node being in focus once, and on the heights. */
static void the_run_lines_up_with_the_denotation(void **state)
{
    Fixture *f = *state;
    Rulebook rules = reference_rulebook();
    RunSetup setup = {&f->arena, &rules, every_construct(f), ample, UNTYPED, &coverage};
    assert_false(find_divergence(&setup, EVAL_DYNAMIC).found);
}

static bool is_java_cut_off(StepRuleId rule)
{
    return rule == JS_DEPTH || rule == JS_FUEL || rule == JS_LOOP_FUEL || rule == JS_EACH_FUEL;
}

static void no_rule_is_redundant_and_none_crashes_without_another(void **state)
{
    Fixture *f = *state;
    const CheckedProgram *program = every_construct(f);
    Run reference = typed_run(f, program, ample);
    for (uint32_t rule = CORE_STEP_RULE_COUNT; rule < STEP_RULE_COUNT; rule++) {
        Rulebook rules = reference_rulebook();
        rules.step.rule[rule] = NULL;
        Run untyped = run_with(f, &rules, program, ample, UNTYPED);
        Run typed = run_with(f, &rules, program, ample, TYPED_NOW_AND_THEN);
        bool unchanged = outcomes_agree(&untyped.outcome, &reference.outcome) &&
                         outcomes_agree(&typed.outcome, &reference.outcome);
        if (unchanged != is_java_cut_off(rule))
            fail_test("the run is the same without %s", step_rule_info[rule].name);
    }
}

static void deep_recursions_and_long_jumps_need_no_c_stack(void **state)
{
    Fixture *f = *state;
    const CheckedProgram *program = with_main(
        f, "static int f(int n) { try { return n == 0 ? 1 / n : f(n - 1); } finally { n++; } }",
        "try { f(30000); } catch (ArithmeticException e) { System.out.print(1); }");
    Rulebook rules = reference_rulebook();
    Run run = run_with(f, &rules, program, (Bounds){40000, 40000}, TYPED_NOW_AND_THEN);
    assert_string_equal(run.outcome.output, "1");
    assert_int_equal(run.deepest_attempt, 30000);
}

static ConfigJudge judge_at_start(Fixture *f, const CheckedProgram *program, Machine **machine)
{
    *machine = machine_start(&f->arena, &reference_step_rules, program, ample,
                             coverage.fired + FIRST_STEP_RULE);
    ConfigJudge judge;
    config_judge_init(&judge, &reference_value_rules, &reference_config_rules, *machine,
                      coverage.fired + FIRST_VALUE_RULE, coverage.fired + FIRST_CONFIG_RULE);
    return judge;
}

static void step_well_typed(ConfigJudge *judge, Machine *machine)
{
    assert_true(step_conforms(judge));
    assert_false(machine->halted);
    machine_step(machine);
}

static void assert_violated(const ConfigJudge *judge, bool conforms, const char *rule)
{
    if (conforms)
        fail_test("%s did not fail", rule);
    assert_string_equal(judge->state.violation.rule->name, rule);
}

static void every_entry_refuses_the_wrong_sort_of_control(void **state)
{
    const CheckedProgram *program = every_construct(*state);
    for (uint32_t kind = JENTRY_UNARY; kind < ENTRY_KIND_COUNT; kind++) {
        if (kind == JENTRY_SUPERCLASS) /* it hands on whatever it gets */
            continue;
        Machine *m;
        ConfigJudge judge = judge_at_start(*state, program, &m);
        while (m->top->kind != kind || (m->focus.kind != FOCUS_VALUE &&
                                        m->focus.kind != FOCUS_DONE && m->focus.kind != FOCUS_NODE))
            step_well_typed(&judge, m);
        bool is_statement = m->focus.kind == FOCUS_NODE ? !is_expression(m->focus.node)
                                                        : m->focus.kind == FOCUS_DONE;
        m->focus = (Focus){is_statement ? FOCUS_VALUE : FOCUS_DONE, NULL, int_value(1)};
        assert_violated(&judge, step_conforms(&judge), config_rule_info[rule_for_entry(kind)].name);
    }
}

/* What goes wrong in a step, after its rule has done the right thing. */

static void give_128(Machine *m)
{
    focus_value(m, int_value(128));
}

static void give_minus_one(Machine *m)
{
    focus_value(m, int_value(-1));
}

static void give_2_to_the_31(Machine *m)
{
    focus_value(m, int_value(INT64_C(1) << 31));
}

static void give_nothing(Machine *m)
{
    focus_value(m, no_value());
}

static void return_true(Machine *m)
{
    m->focus.value = bool_value(true);
}

static void pop_one_more(Machine *m)
{
    pop_entry(m);
}

static void hold_true(Machine *m)
{
    hold_value(m, bool_value(true));
}

static void skip_far_ahead(Machine *m)
{
    advance_entry(m, m->top->kind, 9);
}

static void unbind_this(Machine *m)
{
    unbind_variable(m, SLOT_SELF);
}

static void focus_on_this(Machine *m)
{
    static const Node this_node = {.kind = JAVA_THIS, .type = TYPE_OBJECT};
    focus_on(m, &this_node);
}

static void store_the_array_in_itself(Machine *m)
{
    array_write(&m->state, value_ref(m->focus.value), 0, m->focus.value, NULL);
}

static void assign_the_string_to_args(Machine *m)
{
    assign_variable(m, FIRST_PARAM_SLOT, m->focus.value, NULL);
}

static void make_an_abstract_object(Machine *m)
{
    new_object(&m->state, m->store.method->owner + 1, NULL);
}

static void begin_the_class_again(Machine *m)
{
    set_class_state(&m->state, m->store.method->owner, CLASS_IN_PROGRESS, NULL);
}

static void finish_the_class_early(Machine *m)
{
    set_class_state(&m->state, m->top->class, CLASS_READY, NULL);
}

static void begin_another_class(Machine *m)
{
    set_class_state(&m->state, m->store.method->owner + 1, CLASS_IN_PROGRESS, NULL);
}

static void bind_the_local_again(Machine *m)
{
    bind_variable(m, FIRST_PARAM_SLOT + 1, int_value(0), NULL);
}

static void spoil_an_item_unrecorded(Machine *m)
{
    m->state.objects[value_ref(m->focus.value)].array->items[0] = int_value(-1);
}

static void spoil_a_static_unrecorded(Machine *m)
{
    m->state.java->statics[m->state.classes->java->static_count - 1] = it_value();
}

static void lose_the_text(Machine *m)
{
    m->state.objects[value_ref(m->focus.value)].string = NULL;
}

static void each_premise_catches_a_mishap_at_its_step(void **state)
{
    static const struct {
        const char *rule; /* that must fail */
        StepRuleId after;
        bool only_as_a_whole;
        void (*mishap)(Machine *m);
        const char *body;
    } cases[] = {
        {"JK-Local", JS_CONVERT, false, give_128, "byte b = (byte) args.length;"},
        {"JK-Local", JS_CONVERT, false, give_minus_one, "char c = (char) args.length;"},
        {"JK-Local", JS_ARITHMETIC, false, give_2_to_the_31, "long n = args.length + 1;"},
        {"JK-SetLocal", JS_NARROW, false, give_128, "byte b = 0; b++;"},
        {"JK-Value", JS_LITERAL, false, give_nothing, "int n = 1;"},
        {"JK-Node", JS_LOCAL, false, focus_on_this, "Object o = null;"},
        {"JK-Old", JS_TARGET, false, hold_true, "int n = 1; n++;"},
        {"JK-Target", JS_TARGET_INDEX, false, hold_true, "args[0] = null;"},
        {"JK-Lengths", JS_FIRST_LENGTH, false, hold_true, "int[] a = new int[1];"},
        {"JK-Block", JS_LOCAL_BIND, false, hold_true, "int n = 1;"},
        {"JK-Switch", JS_SWITCH_CASE, false, skip_far_ahead, "switch (1) { case 1: }"},
        {"JK-EachRound", JS_EACH_START, false, skip_far_ahead, "for (String s : args) ;"},
        {"JK-Jump", JS_JUMP, false, pop_one_more, "l: break l;"},
        {"JV-Integral", JS_RETURN_VALUE, false, return_true, "B.one();"},
        {"JK-Frame", JS_CHAIN, false, unbind_this, "new A();"},
        {"JK-Superclass", JS_CLASS_BEGIN, false, finish_the_class_early, ""},
        {"V-Class", JS_NEW_ARRAY, false, store_the_array_in_itself, "Object[] a = new String[1];"},
        {"JV-Array", JS_LITERAL, false, assign_the_string_to_args, "String s = \"s\";"},
        {"JV-String", JS_LITERAL, false, lose_the_text, "String s = \"s\";"},
        {"JV-Object", S_SKIP, false, make_an_abstract_object, ";"},
        {"JV-ClassState", S_SKIP, false, begin_the_class_again, ";"},
        {"JK-Classes", S_SKIP, true, begin_another_class, ";"},
        {"JK-Store", JS_BLOCK_END, true, bind_the_local_again, "{ int n = 1; }"},
        {"JV-Integral", JS_STORE, true, spoil_a_static_unrecorded, "(new int[1])[0] = 1;"},
        {"JV-Integral", S_VARIABLE, true, spoil_an_item_unrecorded, "char[] a = {1}, b = a;"},
    };
    static const char members[] =
        "abstract static class B { static int s; static int one() { return 1; } }";
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Machine *m;
        ConfigJudge judge = judge_at_start(*state, with_main(*state, members, cases[i].body), &m);
        do
            step_well_typed(&judge, m);
        while (m->last_rule != cases[i].after);
        cases[i].mishap(m);
        if (cases[i].only_as_a_whole)
            assert_true(step_conforms(&judge));
        assert_violated(&judge,
                        cases[i].only_as_a_whole ? config_conforms(&judge) : step_conforms(&judge),
                        cases[i].rule);
    }
}

static void configurations_read_well(void **state)
{
    Machine *m;
    ConfigJudge judge = judge_at_start(
        *state, with_main(*state, "static int s = f(); static int f() { return 4; }", ""), &m);
    while (m->top->kind != JENTRY_STATICS)
        step_well_typed(&judge, m);
    assert_string_equal(machine_hole_text(m, m->top), "the static initializers of A");
    while (m->focus.kind != FOCUS_JUMP)
        step_well_typed(&judge, m);
    assert_string_equal(machine_control_text(m), "return of 4");
}

static void every_rule_is_in_the_manual(void **state)
{
    const char *page = file_text(*state, "docs/java-small-step.md");
    for (uint32_t rule = FIRST_STEP_RULE; rule < FIRST_CONFIG_RULE + CONFIG_RULE_COUNT; rule++)
        if (rule_info(rule)->name[0] == 'J')
            assert_contains(page, rule_info(rule)->name);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(results_are_the_jdks_bounds_hold_and_every_rule_fires),
        TEST(the_run_lines_up_with_the_denotation),
        TEST(no_rule_is_redundant_and_none_crashes_without_another),
        TEST(deep_recursions_and_long_jumps_need_no_c_stack),
        TEST(every_entry_refuses_the_wrong_sort_of_control),
        TEST(each_premise_catches_a_mishap_at_its_step),
        TEST(configurations_read_well),
        TEST(every_rule_is_in_the_manual),
    };
    return run_fixture_tests("java step", tests, COUNT_OF(tests));
}
