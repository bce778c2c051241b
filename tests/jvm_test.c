/* The JVM as an outside judge. */
#include "oracle/driver.h"
#include "semantics/typing/table_builder.h"
#include "tests/support/shell.h"

static void a_short_campaign_agrees_under_each_compiler(void **state)
{
    json_t *summary = parsed_json(
        *state, shell_expecting(*state, 0, "diffsem fuzz --jvm --count 250 --json").out);
    assert_int_equal(number_at(summary, "outside.jvm.agreed"), 250);
    summary =
        parsed_json(*state, shell_expecting(*state, 0,
                                            "diffsem fuzz --jvm-compiler ecj --jvm-every 2 "
                                            "--jvm-flag -XX:+UseParallelGC --count 250 --json")
                                .out);
    assert_in_range(number_at(summary, "outside.jvm-ecj.agreed"), 115, 135);
}

static void without_a_jdk_it_says_what_to_install(void **state)
{
    assert_contains(shell_expecting(*state, 3, "PATH=$BUILD diffsem fuzz --jvm").err,
                    "apt-get install default-jdk-headless");
    assert_contains(
        shell_expecting(*state, 3, "ECJ_JAR=absent diffsem fuzz --jvm-compiler ecj").err,
        "apt-get install ecj");
    assert_contains(shell_expecting(*state, 3, "diffsem fuzz --jvm --jvm-flag -XX:+NoSuchFlag").err,
                    "NoSuchFlag");
    shell_expecting(*state, 0, "PATH=$BUILD diffsem fuzz --count 10");
}

/* It warns that the young generation is larger than this heap. */
static void the_jvms_warnings_are_no_replies(void **state)
{
    shell_expecting(*state, 0, "echo 'main() {}' | diffsem run - --jvm-flag -Xms8m");
}

static void inherited_methods_beat_overrides(Checker *c, Type type)
{
    TypeInfo *t = &c->classes->types[type];
    const TypeInfo *super = &c->classes->types[t->parents[0]];
    for (uint32_t m = 0; m < super->method_count; m++)
        add_method(t, super->methods[m]);
    reference_class_rules.rule[C_METHODS](c, type);
}

static void exceptions_are_all_class_casts(Checker *c, Type type)
{
    reference_class_rules.rule[C_SUBTYPES](c, type);
    if (type == TYPE_NULL_DEREF)
        inherit_supertypes(c, type, TYPE_CLASS_CAST);
}

static const Progress *campaign_under(Fixture *f, const Rulebook *rules, bool with_jvm)
{
    Settings settings = default_settings();
    settings.count = 256;
    settings.max_findings = settings.jobs = 1;
    settings.near_misses = 0;
    settings.outside.jvm = with_jvm;
    Campaign campaign = campaign_new(&f->names, &settings, rules);
    campaign.harness.reference = *rules; /* as if the fault were in our own source */
    Progress *progress = NEW_ZEROED(&f->arena, Progress, 1);
    run_campaign(&f->arena, &campaign, progress, NULL, NULL);
    return progress;
}

static void only_the_jvm_sees_a_fault_in_the_shared_class_table(void **state)
{
    static const Replacement faults[] = {CLASS(C_METHODS, inherited_methods_beat_overrides),
                                         CLASS(C_SUBTYPES, exceptions_are_all_class_casts)};
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        Rulebook rules = reference_rulebook();
        rulebook_replace(&rules, faults[i]);
        assert_int_equal(campaign_under(*state, &rules, false)->findings.count, 0);
        const Progress *progress = campaign_under(*state, &rules, true);
        assert_int_equal(progress->findings.count, 1);
        assert_int_equal(progress->findings.items[0].signature.check, CHECK_IMPL_OUTCOME);
        assert_in_range(progress->findings.items[0].nodes, 3, 25);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(a_short_campaign_agrees_under_each_compiler),
        SHELL_TEST(without_a_jdk_it_says_what_to_install),
        SHELL_TEST(the_jvms_warnings_are_no_replies),
        SHELL_TEST(only_the_jvm_sees_a_fault_in_the_shared_class_table),
    };
    return run_fixture_tests("jvm", tests, COUNT_OF(tests));
}
