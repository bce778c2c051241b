#include "corpus/campaign_file.h"

#include "corpus/quantity.h"
#include "corpus/settings.h"
#include "tests/support/shell.h"

static void numbers_and_times_read_as_people_mean_them(UNUSED void **state)
{
    static const char *const millions[] = {"1000000", "1_000_000", "1,000,000", "1e6",    "1E+6",
                                           "1.0e6",   "1000k",     "1M",        "0xF4240"};
    static const char *const no_counts[] = {"",    "-1",   "1.5",  "1,5",
                                            "1e",  "1e-1", "1e99", "1_",
                                            "ten", "1m",   "1 2",  "18446744073709551616",
                                            "0x"};
    static const char *const ninety_minutes[] = {
        "5400", "90m", "1.5h", "1h30m", "1h 30min", "90 minutes", "5400s", "5400000ms", "0.0625d"};
    static const char *const no_times[] = {"", "h", "8x", "-1s", "1h30", "1:30", "1e30d"};
    uint64_t value;
    for (size_t i = 0; i < COUNT_OF(millions); i++)
        assert_true(read_count(millions[i], &value) && value == 1000000);
    for (size_t i = 0; i < COUNT_OF(no_counts); i++)
        assert_false(read_count(no_counts[i], &value));
    for (size_t i = 0; i < COUNT_OF(ninety_minutes); i++)
        assert_true(read_duration(ninety_minutes[i], &value) && value == 5400000);
    for (size_t i = 0; i < COUNT_OF(no_times); i++)
        assert_false(read_duration(no_times[i], &value));
}

static const char *read_into(Fixture *f, const char *source, Settings *settings)
{
    *settings = default_settings();
    YamlFile file = {.arena = &f->arena, .source = source};
    Text error = {.arena = &f->arena};
    if (!read_campaign_file(&file, ".", settings))
        diagnostic_render(&error, "f", file.source, &file.error);
    return text_string(&error);
}

static void every_kind_of_setting_is_read(void **state)
{
    Fixture *f = *state;
    Settings s;
    assert_string_equal(
        read_into(f,
                  "x-base: &base {seed: 3, size: 40}\nx-more: &more {seed: 4, level: core}\n"
                  "<<: [*base, *more]\nsize: &n 60\ncount: "
                  "1e6\ntime:\u00A08h\n"
                  "bounds:\n\u00A0\u00A0depth: 5\n\u00A0\u00A0fuel: *n\nfeatures: {finally: 100, "
                  "casts: 0%}\nchecks: [progress, agreement]\n"
                  "variants: [null-is-instance, as-printed]\nknown: agreement:try\nmax_findings: "
                  "'4'\nimpls: ['a, b', c]\njvm: yes\njvm-flags: [-Xint]\n",
                  &s),
        "");
    assert_true(s.seed.value == 3 && s.gen.level == LEVEL_CORE && s.gen.size == 60 &&
                s.count == 1000000 && s.milliseconds == 28800000);
    assert_true(s.bounds.depth == 5 && s.bounds.fuel == 60 && s.max_findings == 4 &&
                s.outside.jvm && s.outside.commands.count == 2);
    assert_true(s.gen.feature_percent[FEATURE_FINALLY] == 100 &&
                s.gen.feature_percent[FEATURE_CASTS] == 0);
    assert_int_equal(s.checks, 1 << CHECK_PROGRESS | 1 << CHECK_AGREEMENT);
    assert_string_equal(words_text(&f->arena, s.variants), "as-printed,null-is-instance");
    assert_string_equal(words_text(&f->arena, s.known), "agreement:try");

    Settings again = default_settings();
    json_t *json = settings_to_json(&s);
    assert_null(settings_from_json(&f->arena, &again, json));
    json_decref(json);
    assert_null(settings_difference(&f->arena, &s, &again));
}

static void a_setting_for_the_jvm_turns_it_on(void **state)
{
    Settings s;
    assert_string_equal(read_into(*state, "jvm_every: 50", &s), "");
    assert_true(s.outside.jvm);
    assert_string_equal(read_into(*state, "jvm-every: 50\njvm: false", &s), "");
    assert_false(s.outside.jvm);
}

static void mistakes_get_the_line_and_a_suggestion(void **state)
{
    static const char *const cases[][2] = {
        {"seed: 1\ncuont: 5", "f:2:1: error: unknown key 'cuont'; did you mean 'count'?"},
        {"colour: red", "the keys are seed, count,"},
        {"seed: 1\nseed: 2", "f:2:1: error: the key 'seed' is repeated"},
        {"depth: 1\nbounds: {depth: 2}", "f:2:10: error: the key 'depth' is repeated"},
        {"max-findings: 1\nmax_findings: 2", "is repeated"},
        {"count: [1]", "f:1:8: error: count needs a whole number from 1 to 1e15, not a list"},
        {"count:", "not nothing"},
        {"count: -3", "not '-3'"},
        {"jobs: 100000", "from 1 to 256"},
        {"time: 9000d", "at most a year"},
        {"level: ful", "'core', 'full', 'contracts' or 'java'"},
        {"jvm: maybe", "true or false"},
        {"features:\n  finaly: 5",
         "f:2:3: error: features needs a known name (did you mean 'finally'?)"},
        {"features: {throw: 101}", "a percentage"},
        {"features: 5", "needs a mapping"},
        {"bounds: {size: 1}", "depth and fuel"},
        {"checks: []", "nothing would be tested"},
        {"checks: [agreemnt]", "did you mean 'agreement'?"},
        {"variants:\n- as-printed\n- as-printd",
         "f:3:3: error: there is no variant 'as-printd'; did you mean"},
        {"known: [try]", "a signature such as"},
        {"", "a mapping of settings"},
        {"- 1", "a mapping of settings"},
        {"seed: 1\n---\nseed: 2", "f:3:1: error: a second document"},
        {"bounds:\n\tdepth: 1", "not tabs"},
        {"seed: *a", "no anchor &a"},
        {"x-a: &a [*a]", "no anchor &a"},
        {"<<: 3", "needs a mapping"},
        {"# é\nseed: é\001", "f:2:8: error: control characters"},
    };
    Settings settings;
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(read_into(*state, cases[i][0], &settings), cases[i][1]);
}

static void deep_and_self_multiplying_files_are_refused(void **state)
{
    Fixture *f = *state;
    Settings settings;
    Text deep = {.arena = &f->arena};
    text_repeat(&deep, '[', 1000000);
    assert_contains(read_into(f, text_string(&deep), &settings), "nested more than 64 deep");
    Text laughs = {.arena = &f->arena};
    text_add(&laughs, "x-0: &a0 [ha]\n");
    for (int i = 1; i < 60; i++)
        text_printf(&laughs, "x-%d: &a%d [*a%d, *a%d]\n", i, i, i - 1, i - 1);
    text_add(&laughs, "impls: *a59\n");
    assert_contains(read_into(f, text_string(&laughs), &settings), "not a list");
}

static void flags_override_a_file_in_any_encoding(void **state)
{
    json_t *summary = parsed_json(
        *state,
        shell_expecting(*state, 0,
                        "printf '# größe\\r\\nseed: 4\\r\\ncount: 1e6\\r\\nvariants: "
                        "[as-printed]\\r\\n' | iconv -f UTF-8 -t UTF-16 >c.yaml\n"
                        "diffsem fuzz --count 20 c.yaml --variant resumes-outer-exception --json")
            .out);
    assert_int_equal(number_at(summary, "programs"), 20);
    assert_string_equal(text_at(summary, "settings.seed"), "4");
    assert_int_equal(json_array_size(json_at(summary, "settings.variants")), 1);
}

static void the_overnight_campaign_states_the_defaults(void **state)
{
    Fixture *f = *state;
    Settings overnight;
    assert_string_equal(read_into(f, file_text(f, "corpus/campaigns/overnight.yaml"), &overnight),
                        "");
    Settings defaults = default_settings();
    defaults.seed = overnight.seed;
    assert_null(settings_difference(&f->arena, &defaults, &overnight));
    assert_int_equal(overnight.checks, ALL_CHECKS); /* those of other levels too */
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(numbers_and_times_read_as_people_mean_them),
        SHELL_TEST(every_kind_of_setting_is_read),
        SHELL_TEST(a_setting_for_the_jvm_turns_it_on),
        SHELL_TEST(mistakes_get_the_line_and_a_suggestion),
        SHELL_TEST(deep_and_self_multiplying_files_are_refused),
        SHELL_TEST(flags_override_a_file_in_any_encoding),
        SHELL_TEST(the_overnight_campaign_states_the_defaults),
    };
    return run_fixture_tests("campaign file", tests, COUNT_OF(tests));
}
