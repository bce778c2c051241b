/* The Java export, on its own and through the JVM host. */
#include "tests/support/exports.h"

#include "oracle/outside/jvm.h"
#include "semantics/support/json.h"
#include "semantics/support/text.h"
#include "semantics/translate/export_java.h"

#define ECJ_JAR "/usr/share/java/eclipse-jdt-core.jar"
#define HOST "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC --source 17"

static const char *java_of(Fixture *f, Sample sample, JavaForm form)
{
    return export_java(&f->arena, sample.program, sample.bounds.depth, sample.bounds.fuel, form);
}

static const char *hosted(Fixture *f, const char *source)
{
    return java_of(f, (Sample){checked(f, source), {.depth = 9, .fuel = 9}}, JAVA_HOSTED);
}

static const char *replaced(Fixture *f, const char *text, const char *old, const char *new)
{
    const char *at = strstr(text, old);
    if (!at)
        fail_test("\"%s\" is not in the export", old);
    return arena_printf(&f->arena, "%.*s%s%s", (int)(at - text), text, new, at + strlen(old));
}

static void add_request(Text *requests, uint32_t id, const char *java)
{
    json_t *request = json_pack("{sI ss}", "id", (json_int_t)id, "java", java);
    text_printf(requests, "%s\n", json_to_text(requests->arena, request));
}

static const char *too_long_a_method(Fixture *f)
{
    Text source = {.arena = &f->arena};
    text_add(&source, "main(n: int) {");
    for (int i = 0; i < 9000; i++)
        text_add(&source, "n := n + 7;");
    text_add(&source, "}");
    return hosted(f, text_string(&source));
}

static const char *too_many_parameters(Fixture *f)
{
    Text source = {.arena = &f->arena};
    text_add(&source, "class A { meth m(x: int");
    for (int i = 1; i < 128; i++)
        text_printf(&source, ", x%d: int", i);
    text_add(&source, ") {} } main() {}");
    return hosted(f, text_string(&source));
}

/* All in one process, as a JVM is slow to start: bad requests share their batch with good ones. */
static void check_host(Fixture *f, const char *compiler)
{
    const char *good = hosted(f, "main(n: int) { n := 1 }");
    const struct {
        const char *java, *reply;
    } troubles[] = {
        {replaced(f, good, "n = 1L;", "n = ;"), "\"rejected\": \"line "},
        {replaced(f, good, "n = 1L;", "n = \"\\\"\\n\";"), "\"rejected\": \"line "},
        {replaced(f, good, "n = 1L;", "System.out.println();"), "\"outcome\": "},
        {replaced(f, good, "show(\"n\"", "show(\"\\n\""), "\"rejected\": \"the compiled program"},
        {replaced(f, good, "n = 1L;", "throw new StackOverflowError();"), "\"unsupported\": "},
        {too_long_a_method(f), "\"unsupported\": "},
        {too_many_parameters(f), "\"unsupported\": "},
    };
    Samples samples = awkward_samples(f);
    add_generated_samples(f, &samples, 20);
    Text requests = {.arena = &f->arena};
    for (uint32_t i = 0; i < samples.count; i++) {
        add_request(&requests, i, java_of(f, samples.items[i], JAVA_HOSTED));
        if (i < COUNT_OF(troubles))
            add_request(&requests, 1000 + i, troubles[i].java);
    }
    write_scratch(f, "host", jvm_host_source(&f->arena));
    const char *command = arena_printf(&f->arena, "java -cp " ECJ_JAR " " HOST " %s %s <\"$INPUT\"",
                                       scratch_path(f, "host"), compiler);
    const char *replies = output_of(f, command, text_string(&requests));
    for (uint32_t i = 0; i < samples.count; i++) {
        assert_reply_agrees(f, &replies, i, samples.items[i]);
        if (i >= COUNT_OF(troubles))
            continue;
        const char *reply = take_line(f, &replies);
        assert_contains(reply,
                        arena_printf(&f->arena, "{\"id\": %u, %s", 1000 + i, troubles[i].reply));
        json_t *json = json_loads(reply, 0, NULL);
        assert_non_null(json);
        json_decref(json);
    }
    assert_string_equal(replies, "");
}

static void the_host_agrees_under_javac(void **state)
{
    check_host(*state, "javac");
}

static void the_host_agrees_under_ecj(void **state)
{
    check_host(*state, "ecj");
}

static void a_standalone_file_runs_deep_in_any_locale(void **state)
{
    Fixture *f = *state;
    Sample sample = {checked(f, "class String { public größe: int; meth m(n: int) {"
                                "  self.größe := self.größe + 1; if n > 1 then self.m(n - 1) } }"
                                "class Main {} class System {}"
                                "main(𝒳: String) { 𝒳 := new String(); 𝒳.m(20000) }"),
                     {.depth = 20000, .fuel = 20000}};
    const char *output =
        output_of(f, "LC_ALL=C java \"$INPUT\"", java_of(f, sample, JAVA_STANDALONE));
    assert_string_equal(take_line(f, &output), reference_outcome(f, sample));
    assert_string_equal(output, "");
}

static void the_standalone_form_ends_with_the_hosted_one(void **state)
{
    Fixture *f = *state;
    Sample sample = awkward_samples(f).items[0];
    const char *whole = java_of(f, sample, JAVA_STANDALONE);
    const char *part = java_of(f, sample, JAVA_HOSTED);
    assert_string_equal(whole + strlen(whole) - strlen(part), part);
    assert_contains(part, "\n// Run-time support:");
    for (const char *at = whole; *at; at++)
        assert_true((unsigned char)*at < 0x80);
}

static void resolved_inheritance_is_never_read(void **state)
{
    Fixture *f = *state;
    Samples samples = awkward_samples(f);
    add_generated_samples(f, &samples, 200);
    for (uint32_t i = 0; i < samples.count; i++) {
        const char *before = java_of(f, samples.items[i], JAVA_HOSTED);
        const ClassTable *classes = &samples.items[i].program->classes;
        for (TypeInfo *t = classes->types; t < classes->types + classes->type_count; t++)
            *t = (TypeInfo){.name = t->name,
                            .sort = t->sort,
                            .decl = t->decl,
                            .parents = t->parents,
                            .parent_count = t->parent_count,
                            .own_fields = t->own_fields,
                            .own_methods = t->own_methods};
        assert_string_equal(java_of(f, samples.items[i], JAVA_HOSTED), before);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(the_host_agrees_under_javac),
        SHELL_TEST(the_host_agrees_under_ecj),
        SHELL_TEST(a_standalone_file_runs_deep_in_any_locale),
        SHELL_TEST(the_standalone_form_ends_with_the_hosted_one),
        SHELL_TEST(resolved_inheritance_is_never_read),
    };
    return run_fixture_tests("export_java", tests, COUNT_OF(tests));
}
