#include "corpus/cases.h"

#include "corpus/expectation.h"
#include "corpus/quantity.h"
#include "corpus/settings.h"

static bool read_text(YamlFile *file, const Yaml *map, const char *key, const char **text)
{
    const Yaml *value = yaml_get(map, key);
    if (value && (value->kind != YAML_TEXT || !*value->text))
        return yaml_fail(file, value, "%s needs some text", key);
    *text = value ? value->text : NULL;
    return true;
}

static bool read_bounds(YamlFile *file, const Yaml *map, Bounds *bounds)
{
    static const char *const keys[] = {"depth", "fuel"};
    Settings settings = {.bounds = *bounds};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        const Yaml *value = yaml_get(map, keys[i]);
        const char *need = value ? setting_read(file->arena, &settings, setting_for_flag(keys[i]),
                                                value->kind == YAML_TEXT ? value->text : "")
                                 : NULL;
        if (need)
            return yaml_fail(file, value, "%s needs %s", keys[i], need);
    }
    *bounds = settings.bounds;
    return true;
}

static bool read_error(YamlFile *file, const Yaml *error, Case *c)
{
    static const char *const keys[] = {"line", "rule", NULL};
    const Yaml *line = yaml_get(error, "line");
    if (error->kind == YAML_MAP && !yaml_has_only(file, error, keys))
        return false;
    uint64_t number = 0;
    if (!line || line->kind != YAML_TEXT || !read_count(line->text, &number) || number == 0 ||
        number > UINT32_MAX)
        return yaml_fail(file, line ? line : error,
                         "error needs the line of the program that is at fault, as in {line: 1}");
    c->error_line = (uint32_t)number;
    return read_text(file, error, "rule", &c->error_rule);
}

static bool read_language(YamlFile *file, const Yaml *map, Case *c)
{
    const char *language = NULL;
    if (!read_text(file, map, "language", &language))
        return false;
    if (language && strcmp(language, "java") == 0)
        c->is_java = true;
    else if (language && strcmp(language, "cjml") != 0)
        return yaml_fail(file, yaml_get(map, "language"), "language needs 'cjml' or 'java'");
    return true;
}

static bool read_verdicts(YamlFile *file, const Yaml *map, Case *c)
{
#define AS_KEY(id, key, summary) key,
    static const char *const keys[] = {PROPERTIES(AS_KEY) NULL};
    const Yaml *verdicts = yaml_get(map, "contracts");
    const Yaml *table = yaml_get(map, "table");
    if (!verdicts)
        return !table || yaml_fail(file, table, "table goes only with contracts");
    if (table && (table->kind != YAML_TEXT || !table_named(table->text, &c->table)))
        return yaml_fail(file, table, "table needs 'inherited' or 'declared'");
    if (c->is_java || yaml_get(map, "error"))
        return yaml_fail(file, verdicts,
                         "only a well-typed .cjml program has verdicts on contracts");
    if (verdicts->kind == YAML_MAP && !yaml_has_only(file, verdicts, keys))
        return false;
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        const Yaml *verdict = yaml_get(verdicts, keys[property]);
        const char *word = verdict && verdict->kind == YAML_TEXT ? verdict->text : "";
        if (strcasecmp(word, "true") == 0)
            c->expected_to_hold |= 1U << property;
        else if (strcasecmp(word, "false") == 0)
            c->expected_to_fail |= 1U << property;
        else if (verdict)
            return yaml_fail(file, verdict, "%s needs true or false", keys[property]);
    }
    return (c->expected_to_hold | c->expected_to_fail) ||
           yaml_fail(file, verdicts, "contracts needs some verdict, as in {subtyping: true}");
}

static bool read_demands(ExpectationReader *reader, const Yaml *map, Case *c)
{
    YamlFile *file = reader->file;
    const Yaml *expect = yaml_get(map, "expect");
    const Yaml *nominal = yaml_get(map, "static");
    const Yaml *error = yaml_get(map, "error");
    if (error && (expect || nominal))
        return yaml_fail(file, error, "a program that is rejected has no outcome to expect");
    if (!error && !expect && !nominal && !yaml_get(map, "contracts"))
        return yaml_fail(file, map,
                         "this case demands nothing; give it 'expect' or 'error', or 'expect: {}' "
                         "to demand only that the checks pass");
    return (!error || read_error(file, error, c)) &&
           (!expect || read_expectation(reader, expect, &c->expected)) &&
           (!nominal || read_expectation(reader, nominal, &c->expected_static));
}

static bool read_case(ExpectationReader *reader, const Yaml *map, Case *c)
{
    static const char *const keys[] = {"name",      "why",     "variant", "language", "depth",
                                       "fuel",      "program", "expect",  "static",   "error",
                                       "contracts", "table",   NULL};
    YamlFile *file = reader->file;
    if (map->kind != YAML_MAP)
        return yaml_fail(file, map, "a case is a mapping, with a name and a program");
    c->line = map->line + 1;
    if (!yaml_has_only(file, map, keys) || !read_text(file, map, "name", &c->name) ||
        !read_text(file, map, "why", &c->why) || !read_text(file, map, "variant", &c->variant) ||
        !read_text(file, map, "program", &c->source))
        return false;
    if (!c->name || !c->source)
        return yaml_fail(file, map, "this case has no %s", c->name ? "program" : "name");
    if (strlen(c->name) > MAX_CASE_NAME_BYTES)
        return yaml_fail(file, map, "a case's name has at most %d bytes", MAX_CASE_NAME_BYTES);
    return read_language(file, map, c) && read_bounds(file, map, &c->bounds) &&
           read_verdicts(file, map, c) && read_demands(reader, map, c);
}

bool read_cases(YamlFile *file, const char *path, Bounds usual, Cases *cases)
{
    const Yaml *list = yaml_read(file);
    if (!list)
        return false;
    if (list->kind != YAML_LIST || list->items.count == 0)
        return yaml_fail(file, list, "%s; it needs a list of them, each beginning '- name:'",
                         list->kind == YAML_MAP ? "this is a mapping, and no file of cases"
                                                : "the file holds no cases");
    ExpectationReader reader = {file, 0};
    Names seen;
    names_init(&seen);
    bool read = true;
    for (uint32_t i = 0; i < list->items.count && read; i++) {
        Case c = {.file = path, .operand = path, .bounds = usual};
        read = read_case(&reader, list->items.items[i], &c);
        if (read && !is_first_of_its_name(file->arena, &seen, c.name))
            read = yaml_fail(file, yaml_get(list->items.items[i], "name"),
                             "an earlier case has this name");
        PUSH(file->arena, *cases, c);
    }
    names_free(&seen);
    return read;
}

bool is_first_of_its_name(Arena *arena, Names *seen, const char *name)
{
    /* A table starts out with the language's own words, which a case may be called too. */
    const char *marked = arena_printf(arena, " %s", name);
    uint32_t before = names_count(seen);
    return name_spelled(seen, marked) >= before;
}
