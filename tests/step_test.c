/* Known answers for the small-step machine, and its behaviour under wrong rules and trees. */
#include "tests/support/fixture.h"

#include <stdio.h>

#include "semantics/conform/config_typing.h"
#include "semantics/step/moves.h"
#include "semantics/support/text.h"
#include "semantics/syntax/tree.h"

static const Bounds usual = {.depth = 20, .fuel = 100};

static uint64_t step_fired[STEP_RULE_COUNT];
static uint64_t value_fired[VALUE_RULE_COUNT];
static uint64_t config_fired[CONFIG_RULE_COUNT];

static Machine *start(Fixture *f, const StepRules *rules, const CheckedProgram *program,
                      Bounds bounds)
{
    return machine_start(&f->arena, rules, program, bounds, step_fired);
}

static Machine *finish(Machine *machine)
{
    while (!machine->halted)
        machine_step(machine);
    return machine;
}

/* Types every step, and the whole configuration after each of the first `whole_steps`. */
static Machine *run_typed(Fixture *f, const char *source, Bounds bounds, uint64_t whole_steps)
{
    Machine *machine = start(f, &reference_step_rules, checked(f, source), bounds);
    ConfigJudge judge;
    config_judge_init(&judge, &reference_value_rules, &reference_config_rules, machine, value_fired,
                      config_fired);
    for (;; machine_step(machine)) {
        bool whole = machine->steps < whole_steps || machine->halted;
        if (!step_conforms(&judge) || (whole && !config_conforms(&judge)))
            fail_msg("%s: %s", judge.state.violation.rule->name, judge.state.violation.detail);
        if (machine->halted)
            return machine;
    }
}

static const char *outcome_text(Fixture *f, const Machine *machine)
{
    Outcome outcome = outcome_of(&machine->state, machine_main_store(machine), machine->ending);
    return outcome_line(f, &outcome);
}

#define LOG                                                                                  \
    "class L { public n: int; meth put(d: int): int { self.n := self.n * 10 + d; res := d }" \
    "  meth two(a: int, b: int): int { res := a - b } }"
#define SHAPES                                                      \
    "interface I { meth m(): int; }"                                \
    "class A implements I { meth m(): int { res := 1 } }"           \
    "class B extends A { meth m(): int { res := 10 + super.m() } }" \
    "class C extends B { meth m(): int { res := 100 + super.m() } } class D extends C {}"
#define ERRORS "class E extends Thrwbl {} class F extends E {} class G extends Thrwbl {}"
#define COUNTDOWN "class R { meth f(n: int): int { if n > 0 then res := 1 + self.f(n - 1) } }"

static const struct {
    const char *source, *outcome;
} answers[] = {
    {"main(a: int, b: bool, u: unit, o: Object) { skip; u := it }",
     "normal a=0 b=false u=it o=null"},
    {"main(a: int) { a := -(2 + 3) * 4 - 1 }", "normal a=-21"},
    {"main(a: bool, b: bool) { a := 1 < 2 && 2 <= 2 && 1 <= 2 && 3 > 2 && 2 >= 2 && 3 >= 2;"
     "  b := 2 < 2 || 3 < 2 || 3 <= 2 || 2 > 2 || 1 > 2 || 1 >= 2 }",
     "normal a=true b=false"},
    {"main(a: bool, b: bool) { a := 0 = false || 0 = null || it = null || !(1 != 2);"
     "  b := null = null && it = it && new Object() != new Object() }",
     "normal a=false b=true"},
    {"main(a: int) { a := 9007199254740990 + 1 }", "normal a=9007199254740991"},
    {"main(a: int) { try { a := 9007199254740991 + 1 } finally { a := 1 } }", "overflow"},
    {"main(a: int) { a := -9007199254740991 - 1 }", "overflow"},
    {"main(a: int) { a := 4294967296 * 4294967296 }", "overflow"},
    {"main(a: int) { var x: int in x := x + 2; a := let y be x * 3 in y + x }", "normal a=8"},
    {"main(a: int) { if true then a := 1 else a := 2; if false then a := 3;"
     "  if false then skip else a := a + 4 }",
     "normal a=5"},
    {LOG "main(l: L, b: bool) { b := false && l.n = 0; b := true || l.n = 0 }",
     "normal l=null b=true"},
    {LOG "main(l: L, a: int) { l := new L(); a := l.two(l.put(1), l.put(2)) * l.put(3); l.put(4) }",
     "normal l=#0 a=-3 #0=L{n=1234}"},
    {LOG "main(l: L, z: L) { l := new L(); z.two(l.put(1), l.put(2)) }",
     "exception l=#0 z=null exc=#1 #0=L{n=12} #1=NullDeref{}"},
    {LOG "main(l: L, z: L) { l := new L(); z.n := l.put(7) }",
     "exception l=#0 z=null exc=#1 #0=L{n=7} #1=NullDeref{}"},
    {LOG "main(a: int, z: L) { a := 1; a := let x be 2 in x + z.n }",
     "exception a=1 z=null exc=#0 #0=NullDeref{}"},
    {SHAPES "main(a: int, i: I) { i := new D(); a := i.m() }", "normal a=111 i=#0 #0=D{}"},
    {SHAPES "main(p: bool, q: bool, r: bool, a: A) { r := a is B; a := (B) a; a := new B();"
            "  p := a is B; q := a is C; a := (B) a; a := (C) a }",
     "exception p=true q=false r=false a=#0 exc=#1 #0=B{} #1=ClassCast{}"},
    {SHAPES "class X {} main(o: Object) { o := new X(); o := (A) o }",
     "exception o=#0 exc=#1 #0=X{} #1=ClassCast{}"},
    {"class P { public x: int; public p: P; ctor(x: int, p: P) { self.x := x; self.p := p } }"
     "main(p: P) { p := new P(1, new P(2, null)) }",
     "normal p=#0 #0=P{p=#1 x=1} #1=P{p=null x=2}"},
    {"main() { throw null }", "exception exc=#0 #0=NullDeref{}"},
    {ERRORS "main(a: int, t: Thrwbl) { try { throw new F() } catch (g: G) { a := 1 }"
            "  catch (e: E) { a := 2; t := e } catch (f: F) { a := 3 } finally { a := a * 10 } }",
     "normal a=20 t=#0 #0=F{}"},
    {ERRORS "main(a: int) { try { throw new E() } catch (e: E) { throw new G() }"
            "  catch (g: G) { a := 1 } finally { a := a + 5 } }",
     "exception a=5 exc=#0 #0=G{}"},
    {ERRORS "main(a: int) { try { a := 1 } catch (e: E) { a := 2 };"
            "  try { throw new E() } catch (f: F) { a := 3 } }",
     "exception a=1 exc=#0 #0=E{}"},
    {ERRORS "main() { try { throw new E() } finally { throw new G() } }",
     "exception exc=#0 #0=G{}"},
    {ERRORS "main() { try { throw new E() } finally { try { throw new G() } catch (g: G) {} } }",
     "exception exc=#0 #0=E{}"},
    {ERRORS
     "class T { public n: int; meth m(): int { self.n := 1; throw new E() } }"
     "main(a: int, t: T) { t := new T(); try { a := 5 + t.m() } catch (e: E) { a := a - 1 } }",
     "normal a=-1 t=#0 #0=T{n=1}"},
    {COUNTDOWN "main(a: int) { a := new R().f(19) }", "normal a=19"},
    {COUNTDOWN "main(a: int) { try { a := new R().f(20) } catch (t: Thrwbl) {} }", "depth"},
    {"class W { meth f(n: int) { if n > 0 then { self.f(n - 1); self.f(n - 1) } } }"
     "main() { new W().f(10) }",
     "fuel"},
};

static void known_answers_come_out_and_use_every_rule(void **state)
{
    memset(step_fired, 0, sizeof step_fired);
    memset(config_fired, 0, sizeof config_fired);
    for (size_t i = 0; i < COUNT_OF(answers); i++) {
        const Machine *machine = run_typed(*state, answers[i].source, usual, UINT64_MAX);
        assert_string_equal(outcome_text(*state, machine), answers[i].outcome);
    }
    for (int rule = 0; rule < CORE_STEP_RULE_COUNT; rule++)
        if (!step_fired[rule])
            fail_msg("%s never fired", step_rule_info[rule].name);
    for (int rule = 0; rule < CORE_CONFIG_RULE_COUNT; rule++)
        if (!config_fired[rule])
            fail_msg("%s never fired", config_rule_info[rule].name);
}

static void bounds_come_after_the_null_test_and_depth_before_fuel(void **state)
{
    static const struct {
        const char *source;
        Bounds bounds;
        Status status;
        int deepest_attempt;
    } cases[] = {
        {COUNTDOWN "main(r: R) { r.f(0) }", {0, 0}, STATUS_EXCEPTION, -1},
        {COUNTDOWN "main() { new R() }", {0, 0}, STATUS_NORMAL, -1},
        {"class K { ctor() {} } main() { new K() }", {0, 0}, STATUS_DEPTH, 0},
        {COUNTDOWN "main() { new R().f(2) }", {2, 2}, STATUS_DEPTH, 2},
        {COUNTDOWN "main() { new R().f(2) }", {3, 2}, STATUS_FUEL, 2},
        {COUNTDOWN "main() { new R().f(2); new R().f(0) }", {3, 4}, STATUS_NORMAL, 2},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Machine *machine = run_typed(*state, cases[i].source, cases[i].bounds, 0);
        assert_int_equal(machine->ending.status, cases[i].status);
        assert_int_equal(machine->deepest_attempt, cases[i].deepest_attempt);
    }
}

static void the_trace_follows_the_protocol(void **state)
{
    Fixture *f = *state;
    const Machine *machine =
        run_typed(f,
                  "class P { public x: int; ctor(y: int, o: Object) { self.x := y } }"
                  "main(a: int, p: P) { var v: bool in p := new P(let z be 3 in z, new Object());"
                  "  try { try { throw null } finally { a := 1 } } catch (e: Thrwbl) {} }",
                  usual, 0);
    Text events = {.arena = &f->arena};
    for (uint32_t i = 0; i < machine->state.trace.events.count; i++) {
        const Event *event = &machine->state.trace.events.items[i];
        text_printf(&events, "%s (%s); ", event_text(&machine->state, event),
                    event->at ? node_kind_name(event->at->kind) : "-");
    }
    assert_string_equal(text_string(&events),
                        "bind a = 0 (-); bind p = null (-); bind v = false (var); new P#0 (new); "
                        "bind z = 3 (let); new Object#1 (new); call P.ctor on P#0 (new); "
                        "bind self = P#0 (new); bind y = 3 (new); bind o = Object#1 (new); "
                        "bind res = it (new); P#0.x := 3 (field-update); p := P#0 (assignment); "
                        "new NullDeref#2 (throw); throw NullDeref#2 (throw); a := 1 (assignment); "
                        "bind e = NullDeref#2 (catch); ");
}

/* Writes "kind(" when a node takes the focus, and ")" when the heights say that it has finished. */
static void heights_show_when_a_node_has_finished(void **state)
{
    Fixture *f = *state;
    const char *source = "class K { ctor(n: int) { throw null } }"
                         "main() { try { new K(1 + 2) } catch (e: Thrwbl) { if true then skip }"
                         "  finally { skip } }";
    Machine *machine = start(f, &reference_step_rules, checked(f, source), usual);
    Text nesting = {.arena = &f->arena};
    VECTOR(uint32_t) open = {0};
    for (; !machine->halted; machine_step(machine)) {
        Focus focus = machine_focus(machine);
        if (focus.kind == FOCUS_NODE) {
            PUSH(&f->arena, open, machine_height(machine));
            text_printf(&nesting, "%s(", node_kind_name(focus.node->kind));
            continue;
        }
        for (; open.count && open.items[open.count - 1] >= machine_height(machine); open.count--)
            text_add(&nesting, ")");
    }
    assert_string_equal(text_string(&nesting),
                        "try(expression-statement(new(arithmetic(integer()integer())throw(null())))"
                        "if(boolean()skip())skip())");
}

static void addresses_are_small_distinct_and_not_in_order(void **state)
{
    Machine *machine = start(*state, &reference_step_rules, checked(*state, "main() {}"), usual);
    bool used[65] = {false};
    for (uint32_t count = 1; count <= 64; count++) {
        Ref ref = machine_allocate(machine, TYPE_OBJECT, NULL);
        assert_in_range(ref, 1, 64);
        assert_int_not_equal(ref, count);
        assert_false(used[ref]);
        used[ref] = true;
    }
}

static void a_million_calls_may_be_active(void **state)
{
    const Machine *machine = run_typed(*state, COUNTDOWN "main(a: int) { a := new R().f(999999) }",
                                       (Bounds){1000000, UINT64_MAX}, 0);
    assert_string_equal(outcome_text(*state, machine), "normal a=999999");
}

static void finished_calls_leave_nothing_behind(void **state)
{
    const Machine *machine =
        run_typed(*state,
                  "class W { meth f(n: int) { if n > 0 then { self.f(n - 1); self.f(n - 1) } } }"
                  "main() { new W().f(13) }",
                  (Bounds){20, UINT64_MAX}, 0);
    assert_int_equal(machine->calls_made, 16383);
    assert_in_range(machine->last_room - machine->bottom, 0, 256);
    assert_in_range(machine->held.capacity + machine->frames.capacity + machine->slots.capacity, 0,
                    512);
}

static void long_blocks_run(void **state)
{
    Fixture *f = *state;
    Text source = {.arena = &f->arena};
    text_add(&source, "main(a: int) {");
    for (int i = 0; i < 50000; i++)
        text_add(&source, "a := a + 1;");
    for (int i = 0; i < 50000; i++)
        text_printf(&source, "var x%d: int in ", i);
    text_add(&source, "a := a + x0 + 1 }");
    assert_string_equal(outcome_text(f, run_typed(f, text_string(&source), usual, 0)),
                        "normal a=50001");
}

static void limits_end_the_run(void **state)
{
    Fixture *f = *state;
    Machine *machine = start(f, &reference_step_rules, checked(f, "main() { throw null }"), usual);
    machine->state.cells = MAX_HEAP_CELLS;
    assert_int_equal(finish(machine)->ending.status, STATUS_LIMIT);

    const CheckedProgram *program = checked(f, COUNTDOWN "main() { new R().f(0) }");
    machine = start(f, &reference_step_rules, program, usual);
    machine->slots.count = MAX_LIVE_SLOTS;
    assert_int_equal(finish(machine)->ending.status, STATUS_LIMIT);
}

/* The checked copy is the test's own, so it may be spoiled as an unsound checker would leave it. */
static Node *first_node(const Node *node, NodeKind kind)
{
    if (node->kind == kind)
        return (Node *)node;
    for (uint32_t i = 0; i < child_count(node); i++) {
        Node *found = first_node(child_at(node, i), kind);
        if (found)
            return found;
    }
    return NULL;
}

static void assert_stuck(Fixture *f, const StepRules *rules, const CheckedProgram *program,
                         const char *reason)
{
    const Machine *machine = finish(start(f, rules, program, usual));
    assert_int_equal(machine->ending.status, STATUS_STUCK);
    assert_contains(machine->ending.reason, reason);
}

static void ill_typed_trees_get_stuck(void **state)
{
    static const struct {
        const char *body;
        NodeKind spoiled;
        Node replacement;
        const char *reason;
    } cases[] = {
        {"1 + 2",
         EXPR_INT,
         {.kind = EXPR_NULL},
         "no rule applies to value 2 as the right operand of `null + 2`: it needs two integers"},
        {"1 < 2", EXPR_INT, {.kind = EXPR_IT}, "two integers"},
        {"-1", EXPR_INT, {.kind = EXPR_IT}, "an integer"},
        {"!true", EXPR_BOOL, {.kind = EXPR_INT}, "a boolean"},
        {"true && true", EXPR_BOOL, {.kind = EXPR_INT}, "a boolean"},
        {"if true then skip", EXPR_BOOL, {.kind = EXPR_INT}, "a boolean"},
        {"(L) l", EXPR_VARIABLE, {.kind = EXPR_INT}, "an object or null"},
        {"l is L", EXPR_VARIABLE, {.kind = EXPR_INT}, "an object or null"},
        {"throw null", EXPR_NULL, {.kind = EXPR_INT}, "an object or null"},
        {"l.put(1)", EXPR_VARIABLE, {.kind = EXPR_INT}, "neither an object nor null"},
        {"l.n", EXPR_VARIABLE, {.kind = EXPR_NEW, .target = TYPE_OBJECT}, "no such field"},
        {"l.n := 1", EXPR_VARIABLE, {.kind = EXPR_NEW, .target = TYPE_OBJECT}, "with that field"},
        {"l.put(1)", EXPR_VARIABLE, {.kind = EXPR_NEW, .target = TYPE_OBJECT}, "no body"},
        {"l", EXPR_VARIABLE, {.kind = EXPR_VARIABLE, .slot = SLOT_RES}, "not bound"},
        {"l", EXPR_VARIABLE, {.kind = EXPR_VARIABLE, .slot = 1000}, "not bound"},
        {"l", EXPR_VARIABLE, {.kind = EXPR_SUPER, .target = NO_TYPE}, "self is not bound"},
        {"l", EXPR_VARIABLE, {.kind = EXPR_NEW, .target = FIRST_DECLARED_TYPE}, "only a class"},
    };
    Fixture *f = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const CheckedProgram *program = checked(
            f, arena_printf(&f->arena, "interface I {}" LOG "main(l: L) { %s }", cases[i].body));
        *first_node(program->main.body, cases[i].spoiled) = cases[i].replacement;
        assert_stuck(f, &reference_step_rules, program, cases[i].reason);
    }

    const CheckedProgram *program = checked(f, LOG "main() { new L().two(1, 2) }");
    first_node(program->main.body, EXPR_CALL)->call.args.count = 1;
    assert_stuck(f, &reference_step_rules, program, "another number of arguments");

    program = checked(f, "class K { ctor(n: int) {} } main() { new K(1) }");
    first_node(program->main.body, EXPR_NEW)->target = TYPE_OBJECT;
    assert_stuck(f, &reference_step_rules, program, "no constructor");
}

static bool pop_too_much(Machine *m)
{
    pop_entry(m);
    return leave_scope(m);
}

static bool pop_a_frame(Machine *m)
{
    machine_pop_frame(m);
    return focus_done(m);
}

static bool push_an_if(Machine *m)
{
    push_entry(m, ENTRY_IF, m->focus.node);
    return focus_value(m, bool_value(true));
}

static bool focus_on_nothing(Machine *m)
{
    return focus_on(m, NULL);
}

static bool give_a_dangling_reference(Machine *m)
{
    return focus_value(m, ref_value(1000000));
}

static bool bind_beyond_the_frame(Machine *m)
{
    bind_variable(m, 1000, it_value(), NULL);
    return focus_done(m);
}

static void wrong_rules_get_stuck(void **state)
{
    static const struct {
        StepRuleId id;
        StepRule *rule;
        const char *source, *reason;
    } cases[] = {
        {S_CAST_NULL, NULL, "main() { (Object) null }", "no rule applies to value null"},
        {S_SKIP, pop_too_much, "main() { skip }", "empty continuation"},
        {S_SKIP, pop_a_frame, "main() { skip }", "frame of main"},
        {S_SKIP, push_an_if, "main() { skip }", "wrong kind of construct"},
        {S_SKIP, focus_on_nothing, "main() { skip }", "lacks"},
        {S_SKIP, bind_beyond_the_frame, "main() { skip }", "newest frame"},
        {S_SKIP, give_a_dangling_reference, "main() { skip }", "as the body of main"},
        {S_VARIABLE, give_a_dangling_reference, LOG "main(l: L) { l.n }", "dangling"},
        {S_VARIABLE, give_a_dangling_reference, LOG "main(l: L) { l.put(1) }", "receiver"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        StepRules rules = reference_step_rules;
        rules.rule[cases[i].id] = cases[i].rule;
        assert_stuck(*state, &rules, checked(*state, cases[i].source), cases[i].reason);
    }
}

static void every_rule_is_in_the_manual(UNUSED void **state)
{
    static char page[1 << 16];
    FILE *file = fopen("docs/small-step.md", "r");
    assert_non_null(file);
    page[fread(page, 1, sizeof page - 1, file)] = '\0';
    fclose(file);
    for (int rule = 0; rule < CORE_STEP_RULE_COUNT; rule++) {
        char row[64];
        snprintf(row, sizeof row, "| %s |", step_rule_info[rule].name);
        if (!strstr(page, row))
            fail_msg("docs/small-step.md lacks %s", step_rule_info[rule].name);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(known_answers_come_out_and_use_every_rule),
        TEST(bounds_come_after_the_null_test_and_depth_before_fuel),
        TEST(the_trace_follows_the_protocol),
        TEST(heights_show_when_a_node_has_finished),
        TEST(addresses_are_small_distinct_and_not_in_order),
        TEST(a_million_calls_may_be_active),
        TEST(finished_calls_leave_nothing_behind),
        TEST(long_blocks_run),
        TEST(limits_end_the_run),
        TEST(ill_typed_trees_get_stuck),
        TEST(wrong_rules_get_stuck),
        TEST(every_rule_is_in_the_manual),
    };
    return run_fixture_tests("step", tests, COUNT_OF(tests));
}
