#include "tests/support/exports.h"

#include "gen/generator.h"
#include "oracle/run.h"
#include "semantics/domains/outcome_json.h"
#include "semantics/support/text.h"
#include "semantics/syntax/printer.h"

static const Bounds roomy = {.depth = 20000, .fuel = 1000000};

#define ODD_NAMES                                                                                \
    "_ __ abstract assert boolean break byte case char const continue default do double enum "   \
    "final float for goto import instanceof long native package permits record return sealed "   \
    "short static strictfp switch synchronized this throws transient void volatile while yield " \
    "clone equals finalize getClass hashCode notify notifyAll toString wait addSuppressed "      \
    "fillInStackTrace getCause getLocalizedMessage getMessage getStackTrace getSuppressed "      \
    "initCause printStackTrace setStackTrace setCause cause detailMessage serialVersionUID "     \
    "String System Main Program Cjml Run Unit IT Error Throwable Exception RuntimeException "    \
    "NullPointerException ClassCastException Long Math java support program0 show get store "    \
    "depth fuel enter always arguments a A ö Ö u00f6 größe ｚ 𝒳 名前 नाम a⃝ ctorö"

/* Each name is at once a class, a field, a ghost field, a method and every kind of variable. */
static const char *program_of_odd_names(Arena *arena)
{
    static const char type[] = "interface I@ { ghost @: int; meth @(): int; }"
                               "class G@ extends ClassCast implements I@ {"
                               "  meth @(): int { var @: I@ in @ := self; @.@ := 2; res := @.@ } }"
                               "class @ extends NullDeref { public @: @; public n: int;"
                               "  ctor(@: @) { self.@ := @ }"
                               "  meth @() { try { throw self } catch (@: @) { @.n := 1 }"
                               "    self.n := self.n + let @ be new G@() in @.@() } }\n";
    static const char *const patterns[] = {type, "@: @, ", "@ := new @(new @(null)); @.@();\n"};
    static const char *const endings[] = {"main(", "all: Everything) {",
                                          "all := new Everything() }"};
    Text text = {.arena = arena};
    text_add(&text, "class Everything { public ｚ, 𝒳, ö, z, Z, _: int; }");
    for (size_t part = 0; part < COUNT_OF(patterns); part++) {
        for (const char *name = ODD_NAMES; *name; name += strspn(name, " ")) {
            size_t length = strcspn(name, " ");
            for (const char *at = patterns[part]; *at; at++)
                text_add_bytes(&text, *at == '@' ? name : at, *at == '@' ? length : 1);
            name += length;
        }
        text_add(&text, endings[part]);
    }
    return text_string(&text);
}

#define COUNTER "class L { public n: int; meth up(): int { self.n := self.n + 1; res := self.n } }"

static const char *const awkward_sources[] = {
    /* Depth 20,000 exactly, and one more under a finally that would hide it. */
    "class A { meth m(n: int): int { if n > 1 then res := self.m(n - 1); res := res + 1 } }"
    "main(n: int) { n := new A().m(20000) }",
    "class A { meth m(n: int) { try { if n > 1 then self.m(n - 1) } finally { throw null } } }"
    "main() { try { new A().m(20001) } catch (e: Thrwbl) {} }",
    /* The integer range. */
    "main(a: int, b: int) { a := 2000000000 + 2000000000; b := -9007199254740991 * 1 }",
    "main(a: int) { try { a := 4294967296 * 4294967296 } finally { throw null } }",
    "main(a: int) { a := 1024 * 9007199254740991 }",
    "main(a: int) { a := 2048 * 9007199254740991 }",
    "main(a: int) { a := -9007199254740991 - 1 }",
    /* Equality across kinds and unrelated classes. */
    COUNTER "main(a: bool, b: bool, c: bool, d: bool, e: bool, l: L) { l := new L();"
            "  a := 0 = false; b := l.up() != null; c := it = it; d := l = new Thrwbl();"
            "  e := 1 = true || it = null }",
    /* Effects in operands whose value a Java compiler knows. */
    COUNTER "main(a: bool, b: bool, l: L) { l := new L();"
            "  a := (let x be l.up() in null) = (let x be null in x);"
            "  b := b != !(l.up() > 1 && false && true);"
            "  b := b != (!(let x be l.up() in false) || b) }",
    /* One ghost field from several interfaces, and a repeated interface. */
    "interface I { ghost g: int; ghost u: unit; } interface J { ghost g: int; }"
    "interface K extends I, J, I {} class A implements I, I {} class B extends A implements K {}"
    "main(b: B, j: J, k: K) { b := new B(); j := b; k := b; b.g := 1; j.g := j.g + 1;"
    "  k.g := k.g * 5; j := null; j.g := b.g }",
    /* Constructors neither chain nor overload. */
    "class A { private n: int; ctor(b: B) { self.n := 1 } meth n(b: B): int { res := b.n } }"
    "class B extends A { ctor(a: A) {} } class C extends A {}"
    "main(b: B, c: C, n: int) { b := new B(new B(null)); c := new C(); n := c.n(b) }",
    /* Clauses and code that cannot be reached, and the built-in exceptions as values. */
    "class E extends NullDeref { public u: unit; }"
    "main(n: int, a: Object, b: Object, c: bool) { c := new NullDeref() is E;"
    "  try { throw new E(); n := 9 } catch (e: Thrwbl) { a := e } catch (e: E) { n := 1 }"
    "  try { b := (E) new NullDeref() } catch (e: ClassCast) { b := e; throw e } }",
    /* Exceptions stay fresh in code that a JVM has optimized. */
    "class A { public last: Thrwbl; public same: int; public none: A;"
    "  meth m(n: int) { try { self.none.same } catch (e: NullDeref) {"
    "      if e = self.last then self.same := self.same + 1; self.last := e }"
    "    if n > 0 then { self.m(n - 1); self.m(n - 1) } } }"
    "main(a: A) { a := new A(); a.m(14) }",
};

Samples awkward_samples(Fixture *f)
{
    Samples samples = {0};
    PUSH(&f->arena, samples, (Sample){checked(f, program_of_odd_names(&f->arena)), roomy});
    for (size_t i = 0; i < COUNT_OF(awkward_sources); i++)
        PUSH(&f->arena, samples, (Sample){checked(f, awkward_sources[i]), roomy});
    const CheckedProgram *two_calls = checked(f, COUNTER "main() { new L().up(); new L().up() }");
    static const Bounds edges[] = {{0, 0}, {1, 0}, {1, 1}, {1, 2}, {1, UINT64_MAX}};
    for (size_t i = 0; i < COUNT_OF(edges); i++)
        PUSH(&f->arena, samples, (Sample){two_calls, edges[i]});
    return samples;
}

void add_generated_samples(Fixture *f, Samples *samples, uint32_t count)
{
    Vocabulary *vocabulary = vocabulary_new(&f->names);
    GenSettings settings = default_gen_settings();
    for (uint32_t i = 0; i < count; i++) {
        Pcg pcg = pcg_for_index(1, i);
        settings.level = i % 4 == 3 ? LEVEL_CORE : LEVEL_FULL;
        const Program *program = generate_program(&f->arena, vocabulary, &settings, &pcg);
        Sample sample = {checked(f, print_program(&f->arena, program)), {.depth = 16, .fuel = 200}};
        PUSH(&f->arena, *samples, sample);
    }
}

const char *reference_outcome(Fixture *f, Sample sample)
{
    Rulebook rules = reference_rulebook();
    RunSetup setup = {&f->arena,     &rules,  sample.program,
                      sample.bounds, UNTYPED, NEW_ZEROED(&f->arena, Coverage, 1)};
    Run run = run_evaluator(&setup, EVAL_STEP);
    return json_to_text(&f->arena, outcome_to_json(&run.outcome));
}

const char *output_of(Fixture *f, const char *command, const char *input)
{
    write_scratch(f, "input.java", input);
    return shell_expecting(f, 0, "export INPUT=$PWD/input.java; cd \"$ROOT\"; %s", command).out;
}

const char *take_line(Fixture *f, const char **text)
{
    const char *line = *text;
    const char *end = strchr(line, '\n');
    if (!end)
        fail_test("a line is missing; what is left is '%.200s'", line);
    *text = end + 1;
    return arena_printf(&f->arena, "%.*s", (int)(end - line), line);
}

void assert_reply_agrees(Fixture *f, const char **replies, uint32_t id, Sample sample)
{
    const char *line = take_line(f, replies);
    const char *wanted =
        arena_printf(&f->arena, "{\"id\": %u, \"outcome\": %s}", id, reference_outcome(f, sample));
    json_t *reply = json_loads(line, JSON_REJECT_DUPLICATES, NULL);
    if (!reply || strcmp(json_to_text(&f->arena, reply), wanted) != 0)
        fail_test("got    %.1000s\nwanted %.1000s\nfor\n%.4000s", line, wanted,
                  print_program(&f->arena, sample.program->syntax));
}
