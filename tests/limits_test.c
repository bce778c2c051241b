/* Both sides of the limits of docs/limits.md, under the cap on memory that it promises is enough.
 */
#include "semantics/support/limits.h"

#include "reports/format.h"
#include "tests/support/java_sources.h"
#include "tests/support/shell.h"

enum { PROMISED_MIB = 2048 };

#define JAVA_MAIN "class M { public static void main(String[] args) { "

static Ran run_capped(Fixture *f, int status, UNUSED int mib, const char *command)
{
#ifdef UNDER_ASAN /* which reserves terabytes of address space */
    return shell_expecting(f, status, "%s", command);
#else
    return shell_expecting(f, status, "ulimit -v %d; %s", mib * 1024, command);
#endif
}

/* The file is `first`, `each` so many times, `middle`, `closer` as many times, and `last`. */
typedef struct {
    const char *file, *command;
    const char *first, *each, *middle, *closer, *last;
    uint32_t most; /* the count that just fits */
    const char *refusal;
} Edge;

static Ran run_with_count(Fixture *f, const Edge *edge, uint32_t count, int status)
{
    const char *text = repeated_text(f, edge->first, edge->each, count, edge->middle);
    write_scratch(f, edge->file, repeated_text(f, text, edge->closer, count, edge->last));
    return run_capped(f, status, PROMISED_MIB,
                      arena_printf(&f->arena, "diffsem %s %s", edge->command, edge->file));
}

static void try_both_sides(Fixture *f, const Edge *edges, size_t count)
{
    for (const Edge *edge = edges; edge < edges + count; edge++) {
        assert_string_equal(run_with_count(f, edge, edge->most, 0).err, "");
        Ran ran = run_with_count(f, edge, edge->most + 1, 2);
        assert_contains(ran.err, edge->refusal);
        assert_true(strlen(ran.err) < 700 && !*ran.out);
    }
}

static void cjml_is_read_up_to_each_limit(void **state)
{
    static const Edge edges[] = {
        {"a.cjml", "run", "main(", "x", "", "", ": int) {}", MAX_NAME_BYTES,
         "a.cjml:1:6: error: a name is longer than 4096 bytes"},
        {"a.cjml", "run", "main(x: int) { x :=\n", "(", "1", ")", "}", MAX_BRACKET_NESTING - 1,
         "a.cjml:2:10000: error: brackets are nested more than 10000 deep"},
        {"a.cjml", "run --eval dynamic", "main(x: bool) { x :=\n", "!", "\nx", "", "}",
         MAX_TREE_HEIGHT - 2, "a.cjml:3:1: error: the program is nested more than 250000 levels"},
        {"a.cjml", "run", "", "class C# {}\n", "", "", "main() {}", MAX_TYPES,
         "a.cjml:20001:7: error: there are more than 20000 types"},
        /* 1 + 2 + ... + 3999 is just below the limit. */
        {"a.cjml", "check", "class C0 {} ", "class C# extends C@ { public f#: int; }\n", "", "",
         "main() {}", 3999, "a.cjml:4000:7: error: the types have more than 8000000 members"},
    };
    try_both_sides(*state, edges, COUNT_OF(edges));
}

static void java_is_read_up_to_each_limit(void **state)
{
    static const Edge edges[] = {
        {"M.java", "run", JAVA_MAIN "int\n", "x", "", "", "; } }", MAX_NAME_BYTES,
         "M.java:2:1: error: a name is longer than 4096 bytes"},
        {"M.java", "run", JAVA_MAIN "\n", "{", "", "}", "} }", MAX_BRACKET_NESTING - 2,
         "M.java:2:9999: error: brackets are nested more than 10000 deep"},
        {"M.java", "run --eval dynamic", JAVA_MAIN "int x = 1; x =\n", "~", "\nx", "", "; } }",
         MAX_TREE_HEIGHT - 4, "error: the program is nested more than 250000 levels"},
        {"M.java", "check", "", "class C# {}\n", "", "", "", MAX_TYPES,
         "M.java:20001:7: error: there are more than 20000 types"},
        {"M.java", "run", JAVA_MAIN "int\n", "[]", "", "", " x; } }", 255,
         "M.java:1:52: error: array type has too many dimensions"},
    };
    try_both_sides(*state, edges, COUNT_OF(edges));
}

static void yaml_is_read_up_to_each_limit(void **state)
{
    static const Edge edges[] = {
        {"a.yaml", "fuzz --quiet", "count: 1\nx-a:\n  ", "[", "", "]", "", MAX_YAML_DEPTH - 1,
         "a.yaml:3:66: error: the file is nested more than 64 deep"},
        {"a.yaml", "fuzz --quiet", "count: 1\nx-a: [", "a,", "", "", "]", MAX_YAML_NODES - 5,
         "a.yaml:2:1999997: error: the file has more than 1000000 nodes"},
        {"a.yaml", "regress", "- {program: 'main() {}', expect: {}, name: ", "a", "", "", "}",
         MAX_CASE_NAME_BYTES, "a.yaml:1:3: error: a case's name has at most 1000 bytes"},
    };
    try_both_sides(*state, edges, COUNT_OF(edges));
}

static void a_file_is_read_up_to_the_limit(void **state)
{
    Fixture *f = *state;
    for (int excess = 0; excess <= 1; excess++) {
        Ran ran = run_capped(f, 2 * excess, PROMISED_MIB,
                             arena_printf(&f->arena, "printf %%%ds 'main() {}' | diffsem check -",
                                          MAX_SOURCE_BYTES + excess));
        assert_contains(excess ? ran.err : ran.out,
                        excess ? "<stdin>:1:1: error: the file is larger than 16 MiB" : ": ok");
    }
}

static void a_reply_is_read_up_to_the_limit(void **state)
{
    enum { MARGIN = 1000 }; /* for the expected outcome, which is allowed on top */
    Fixture *f = *state;
    write_scratch(f, "a.cjml", "main() {}");
    write_scratch(f, "padded",
                  "while IFS=, read -r id _; do printf \"%$1s\"\n"
                  "echo \"$id\"', \"outcome\": {\"status\": \"normal\", \"store\": {}, \"heap\": "
                  "[]}}'; done");
    const char *command = "diffsem run a.cjml --impl-timeout 10m --impl 'bash padded %d'";
    assert_contains(
        run_capped(f, 0, PROMISED_MIB, arena_printf(&f->arena, command, MAX_REPLY_BYTES - MARGIN))
            .out,
        "bash agrees");
    assert_contains(
        run_capped(f, 1, PROMISED_MIB, arena_printf(&f->arena, command, MAX_REPLY_BYTES + MARGIN))
            .out,
        "a line of more than 16 MiB");
}

static void runs_go_up_to_each_limit(void **state)
{
    enum { WIDTH = 1000 }; /* cells of an object; variables of a call */
    Fixture *f = *state;
    const char *wide_objects =
        repeated_text(f, "class A { ", "public f#: int; ", WIDTH - 1,
                      "meth m(n: int) { if n > 1 then new A().m(n - 1) } } main() { new A().m(0");
    const char *wide_calls =
        repeated_text(f, "class A { meth m(n: int) { if n > 1 then self.m(n - 1) else { ",
                      "var v#: int in ", WIDTH - 3, "skip } } } main() { new A().m(0");
    const Edge edges[] = {
        {"a.cjml", "run --eval dynamic", wide_objects, "+1", "", "", ") }", MAX_HEAP_CELLS / WIDTH,
         "limits: the heap is full"},
        {"a.cjml", "run --eval step", wide_objects, "+1", "", "", ") }", MAX_HEAP_CELLS / WIDTH,
         "limits: too many objects and fields"},
        {"a.cjml", "run --eval step", wide_calls, "+1", "", "", ") }", MAX_LIVE_SLOTS / WIDTH - 1,
         "limits: too many variables in active calls"},
        {"M.java", "run --eval step", JAVA_MAIN, "long[] a# = new long[1 << 20];", "", "", "} }",
         MAX_HEAP_CELLS / MAX_JAVA_LENGTH, "limits: too many objects"},
    };
    try_both_sides(f, edges, COUNT_OF(edges));
}

static void endless_recursion_meets_a_limit_before_the_end_of_the_stack(void **state)
{
    write_scratch(*state, "M.java", JAVA_MAIN "new M(); } M next = new M(); }");
    assert_contains(run_capped(*state, 2, PROMISED_MIB, "diffsem run M.java").err,
                    "too many initializers and library calls are active");
    write_scratch(*state, "a.cjml",
                  repeated_text(*state, "class A { meth m(): bool { res := ", "!", 1000,
                                "self.m() } } main() { new A().m() }"));
    assert_contains(run_capped(*state, 2, 512, "diffsem run a.cjml --eval dynamic").err,
                    "the denotational evaluator's stack is full");
}

/* The check of desugaring has 5,000 temporaries for each of the 10,000 calls. */
static void a_long_method_may_recurse_deeply(void **state)
{
    write_scratch(
        *state, "a.cjml",
        repeated_text(*state,
                      "class A { meth m(n: int): int { if n > 0 then res := self.m(n - 1) "
                      "else { ",
                      "res := res + #; ", 5000, "} } } main(x: int) { x := new A().m(10000) }"));
    json_t *json = parsed_json(*state, run_capped(*state, 0, 512, "diffsem run a.cjml --json").out);
    assert_true(number_at(json, "outcomes.step.store.x") == 5000 * 5001 / 2.0);
    assert_string_equal(text_at(json, "checks.desugaring"), "passed");
}

static void questions_about_a_chain_of_overrides_grow_with_its_length(void **state)
{
    enum { CLASSES = 100 };
    Fixture *f = *state;
    write_scratch(
        f, "a.cjml",
        repeated_text(f, "class C0 { meth m(): int ensures res >= 0; {} }",
                      "class C# extends C@ { meth m(): int ensures res >= #; { res := # } }",
                      CLASSES,
                      "class Last extends C100 { meth m(): int ensures res = 0; {} } main() {}"));
    json_t *json =
        parsed_json(f, run_capped(f, 1, 512, "diffsem contracts a.cjml --states 100 --json").out);
    assert_true(number_at(json, "scope.questions") < 20 * CLASSES);
    assert_string_equal(text_at(json, "witnesses.0.class"), "Last");
}

#ifndef UNDER_ASAN
static void running_out_of_memory_is_an_error_of_the_environment(void **state)
{
    enum { TIGHT_MIB = 200 }; /* the least stack takes 128 */
    Fixture *f = *state;
    write_scratch(f, "a.cjml", repeated_text(f, "main(x: int) {", "x := 1;", 1000000, "}"));
    write_scratch(f, "a.yaml", repeated_text(f, "[", "a,", MAX_YAML_NODES - 1, "]"));
    write_scratch(f, "M.java", repeated_text(f, JAVA_MAIN, ";", 100000, "} }"));
    write_scratch(f, "small.cjml", "main() {}");
    write_scratch(f, "reply", repeated_text(f, "[", "{},", 1000000, "{}]\n"));
    static const char *const commands[] = {
        "diffsem check a.cjml", "diffsem regress a.yaml", "diffsem export M.java --to json",
        "diffsem run small.cjml --impl-timeout 10m --impl 'cat reply'",
        "ulimit -v 100000; diffsem check small.cjml"};
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        assert_string_equal(run_capped(f, 3, TIGHT_MIB, commands[i]).err,
                            "diffsem: error: out of memory\n");
}

static void a_higher_cap_does_not_leave_less_for_the_heap(void **state)
{
    write_scratch(*state, "a.cjml",
                  repeated_text(*state, "", "class C# {}", MAX_TYPES, "main() {}"));
    static const int caps[] = {400, 560, 1070}; /* the last two are just above a size of stack */
    for (size_t i = 0; i < COUNT_OF(caps); i++)
        assert_string_equal(run_capped(*state, 0, caps[i], "diffsem check a.cjml").out,
                            "a.cjml: ok\n");
}
#endif

static void the_manual_gives_each_limit_as_the_code_has_it(void **state)
{
    static const struct {
        const char *row;
        uint64_t value;
    } rows[] = {
        {"A file, in bytes", MAX_SOURCE_BYTES},
        {"A name, in bytes", MAX_NAME_BYTES},
        {"Nested brackets", MAX_BRACKET_NESTING},
        {"Levels of the tree", MAX_TREE_HEIGHT},
        {"Types", MAX_TYPES},
        {"Members", MAX_MEMBER_ENTRIES},
        {"Steps of flow analysis", MAX_FLOW_STEPS},
        {"Characters in folded strings", MAX_FOLDED_UNITS},
        {"Levels of YAML", MAX_YAML_DEPTH},
        {"Nodes of YAML", MAX_YAML_NODES},
        {"A case's name, in bytes", MAX_CASE_NAME_BYTES},
        {"A reply, in bytes", MAX_REPLY_BYTES},
        {"A Java array or string", MAX_JAVA_LENGTH},
        {"Heap cells", MAX_HEAP_CELLS},
        {"Variables of active calls", MAX_LIVE_SLOTS},
        {"Uncounted Java calls", MAX_UNCOUNTED_CALLS},
        {"Heap cells copied", MAX_CONTRACT_CELLS},
        {"Reads of model fields", MAX_MODEL_READS},
        {"Events of a trace", MAX_TRACE_EVENTS},
    };
    Fixture *f = *state;
    const char *page = file_text(f, "docs/limits.md");
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        assert_contains(page, arena_printf(&f->arena, "| %s | %s |", rows[i].row,
                                           with_commas(&f->arena, rows[i].value)));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(cjml_is_read_up_to_each_limit),
        SHELL_TEST(java_is_read_up_to_each_limit),
        SHELL_TEST(yaml_is_read_up_to_each_limit),
        SHELL_TEST(a_file_is_read_up_to_the_limit),
        SHELL_TEST(a_reply_is_read_up_to_the_limit),
        SHELL_TEST(runs_go_up_to_each_limit),
        SHELL_TEST(endless_recursion_meets_a_limit_before_the_end_of_the_stack),
        SHELL_TEST(a_long_method_may_recurse_deeply),
        SHELL_TEST(questions_about_a_chain_of_overrides_grow_with_its_length),
#ifndef UNDER_ASAN
        SHELL_TEST(running_out_of_memory_is_an_error_of_the_environment),
        SHELL_TEST(a_higher_cap_does_not_leave_less_for_the_heap),
#endif
        SHELL_TEST(the_manual_gives_each_limit_as_the_code_has_it),
    };
    return run_fixture_tests("limits", tests, COUNT_OF(tests));
}
