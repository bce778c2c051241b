/* The YAML cases under corpus/cases: known answers, and a witness for each variant. */
#include <glob.h>

#include "corpus/yaml_tree.h"
#include "semantics/domains/outcome_json.h"
#include "semantics/syntax/parser.h"
#include "semantics/variants/variant.h"
#include "tests/support/shell.h"
#include "tests/support/trials.h"

typedef VECTOR(const Yaml *) Cases;

static Cases all_cases(Fixture *f)
{
    Cases cases = {0};
    glob_t files;
    assert_int_equal(glob("corpus/cases/*.yaml", 0, NULL, &files), 0);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        YamlFile file = {.arena = &f->arena, .source = file_text(f, files.gl_pathv[i])};
        const Yaml *list = yaml_read(&file);
        if (!list || list->kind != YAML_LIST)
            fail_test("%s is no list of cases", files.gl_pathv[i]);
        for (uint32_t c = 0; c < list->items.count; c++)
            PUSH(&f->arena, cases, list->items.items[c]);
    }
    globfree(&files);
    return cases;
}

static json_t *as_json(const Yaml *node)
{
    if (node->kind == YAML_TEXT) {
        json_t *literal = node->plain ? json_loads(node->text, JSON_DECODE_ANY, NULL) : NULL;
        return literal ? literal : json_string(node->text);
    }
    json_t *json = node->kind == YAML_LIST ? json_array() : json_object();
    for (uint32_t i = 0; i < node->items.count; i++) {
        if (node->kind == YAML_LIST)
            json_array_append_new(json, as_json(node->items.items[i]));
        else if (i % 2)
            json_object_set_new(json, node->items.items[i - 1]->text,
                                as_json(node->items.items[i]));
    }
    return json;
}

static void expect_outcome(Fixture *f, const Yaml *test, const char *key, const Run *run)
{
    const Yaml *wanted = yaml_get(test, key);
    const char *text = json_to_text(&f->arena, outcome_to_json(&run->outcome));
    for (uint32_t i = 0; wanted && i < wanted->items.count; i += 2) {
        json_t *part = as_json(wanted->items.items[i + 1]);
        if (!json_equal(part, json_at(parsed_json(f, text), wanted->items.items[i]->text)))
            fail_test("%s: %s", yaml_get(test, "name")->text, text);
        json_decref(part);
    }
}

static const Trial *trial_of(Fixture *f, const Yaml *test, const char *variant)
{
    Harness *harness = harness_with(f, variant);
    if (yaml_get(test, "depth"))
        harness->bounds.depth = (uint32_t)strtoul(yaml_get(test, "depth")->text, NULL, 10);
    if (yaml_get(test, "fuel"))
        harness->bounds.fuel = strtoul(yaml_get(test, "fuel")->text, NULL, 10);
    return thorough_trial(f, harness, yaml_get(test, "program")->text);
}

static void expect_error(Fixture *f, const Yaml *test)
{
    const char *source = yaml_get(test, "program")->text;
    Diagnostic error;
    if (parse_program(&f->arena, &f->names, source, &error)) {
        const Trial *trial = trial_of(f, test, NULL);
        assert_int_equal(trial->acceptance, ILL_TYPED);
        error = trial->rejection;
    }
    assert_int_equal(position_of(source, error.at).line,
                     strtoul(yaml_get(yaml_get(test, "error"), "line")->text, NULL, 10));
}

static void the_reference_gives_every_answer(void **state)
{
    Fixture *f = *state;
    Cases cases = all_cases(f);
    assert_true(cases.count > variant_count());
    for (uint32_t i = 0; i < cases.count; i++) {
        const Yaml *test = cases.items[i];
        if (yaml_get(test, "error")) {
            expect_error(f, test);
            continue;
        }
        const Trial *trial = trial_of(f, test, NULL);
        assert_non_null(yaml_get(test, "expect"));
        assert_int_equal(trial->acceptance, WELL_TYPED);
        assert_string_equal(signature_of(f, trial), "none");
        expect_outcome(f, test, "expect", &trial->runs[EVAL_DYNAMIC]);
        expect_outcome(f, test, "expect", &trial->runs[EVAL_STEP]);
        expect_outcome(f, test, "static", &trial->runs[EVAL_STATIC]);
    }
}

static void every_variant_has_a_witness(void **state)
{
    Fixture *f = *state;
    Cases cases = all_cases(f);
    for (uint32_t v = 0; v < variant_count(); v++) {
        const char *name = variant_at(v)->name;
        bool shown = false;
        for (uint32_t i = 0; i < cases.count; i++) {
            const Yaml *witnessed = yaml_get(cases.items[i], "variant");
            shown = shown || (witnessed && strcmp(witnessed->text, name) == 0 &&
                              trial_of(f, cases.items[i], name)->failed);
        }
        if (!shown)
            fail_test("no case shows %s to differ from the reference", name);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(the_reference_gives_every_answer),
        SHELL_TEST(every_variant_has_a_witness),
    };
    return run_fixture_tests("cases", tests, COUNT_OF(tests));
}
