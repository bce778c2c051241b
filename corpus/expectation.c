#include "corpus/expectation.h"

#include "semantics/domains/outcome_json.h"

enum { QUOTED_BYTES = 400 };

/* Each returns NULL with the file's error. */
typedef json_t *Reading(ExpectationReader *r, const Yaml *node);

static json_t *refuse(ExpectationReader *r, const Yaml *node, const char *need)
{
    yaml_fail(r->file, node, "%s", need);
    return NULL;
}

static json_t *read_items(ExpectationReader *r, const Yaml *node, Reading *read_item)
{
    bool is_map = node->kind == YAML_MAP;
    json_t *all = is_map ? json_object() : json_array();
    for (uint32_t i = is_map; i < node->items.count; i += 1U + is_map) {
        json_t *item = ++r->values <= MAX_YAML_NODES
                           ? read_item(r, node->items.items[i])
                           : refuse(r, node, "with its aliases spelt out, the file is too large");
        if (!item) {
            json_decref(all);
            return NULL;
        }
        if (is_map)
            json_object_set_new(all, node->items.items[i - 1]->text, item);
        else
            json_array_append_new(all, item);
    }
    return all;
}

static json_t *integer_in(const Yaml *node)
{
    json_t *number = node->kind == YAML_TEXT && node->plain
                         ? json_loads(node->text, JSON_DECODE_ANY, NULL)
                         : NULL;
    if (json_is_integer(number))
        return number;
    json_decref(number);
    return NULL;
}

static json_t *read_value(ExpectationReader *r, const Yaml *node)
{
    const Yaml *ref = node->items.count == 2 ? yaml_get(node, "ref") : NULL;
    json_t *number = integer_in(ref ? ref : node);
    if (number)
        return ref ? json_pack("{so}", "ref", number) : number;
    if (yaml_is_null(node))
        return json_null();
    const char *text = node->kind == YAML_TEXT ? node->text : "";
    if (node->plain && (strcasecmp(text, "true") == 0 || strcasecmp(text, "false") == 0))
        return json_boolean(strcasecmp(text, "true") == 0);
    return strcmp(text, "it") == 0
               ? json_string(text)
               : refuse(r, node, "a value is an integer, true, false, it, null or {ref: N}");
}

static json_t *read_bindings(ExpectationReader *r, const Yaml *node)
{
    return node->kind == YAML_MAP
               ? read_items(r, node, read_value)
               : refuse(r, node, "this needs a mapping of names to values, such as {n: 1} or {}");
}

static json_t *read_string(ExpectationReader *r, const Yaml *node)
{
    return node->kind == YAML_TEXT ? json_string(node->text) : refuse(r, node, "this needs text");
}

static json_t *read_object(ExpectationReader *r, const Yaml *node)
{
    const Yaml *class = yaml_get(node, "class");
    const Yaml *fields = yaml_get(node, "fields");
    if (!class || class->kind != YAML_TEXT || !fields || node->items.count != 4)
        return refuse(r, node, "an object is written {class: A, fields: {...}}");
    json_t *values = read_bindings(r, fields);
    return values ? json_pack("{ss so}", "class", class->text, "fields", values) : NULL;
}

static json_t *read_heap(ExpectationReader *r, const Yaml *node)
{
    return node->kind == YAML_LIST ? read_items(r, node, read_object)
                                   : refuse(r, node, "heap needs a list of objects");
}

static json_t *read_status(ExpectationReader *r, const Yaml *node)
{
    for (Status status = STATUS_NORMAL; node->kind == YAML_TEXT && status < STATUS_LIMIT; status++)
        if (strcmp(node->text, status_name(status)) == 0)
            return json_string(node->text);
    return refuse(
        r, node,
        "status needs normal, exception, depth, fuel, overflow or stuck, or for Java size");
}

bool read_expectation(ExpectationReader *reader, const Yaml *node, const char **json)
{
    static const char *const keys[] = {"status", "store",  "exc",       "heap",
                                       "reason", "output", "exc_class", NULL};
    static Reading *const readings[] = {read_status, read_bindings, read_value, read_heap,
                                        read_string, read_string,   read_string};
    if (node->kind != YAML_MAP)
        return yaml_fail(reader->file, node, "an outcome is a mapping, such as {status: normal}");
    bool read = yaml_has_only(reader->file, node, keys);
    json_t *outcome = json_object();
    for (size_t i = 0; read && i < COUNT_OF(readings); i++) {
        const Yaml *value = yaml_get(node, keys[i]);
        read = !value || json_object_set_new(outcome, keys[i], readings[i](reader, value)) == 0;
    }
    *json = json_to_text(reader->file->arena, outcome);
    return read;
}

static const char *quoted(Arena *arena, json_t *json)
{
    const char *text = json ? json_to_text(arena, json_incref(json)) : "absent";
    return harmless_text(arena, text, strlen(text), QUOTED_BYTES);
}

const char *unmet_key(Arena *arena, const char *expected, const Outcome *outcome, const char **how)
{
    json_t *wanted = json_from_text(expected);
    json_t *got = outcome_to_json(outcome);
    const char *unmet = NULL;
    for (void *at = json_object_iter(wanted); at && !unmet;
         at = json_object_iter_next(wanted, at)) {
        json_t *actual = json_object_get(got, json_object_iter_key(at));
        if (json_equal(actual, json_object_iter_value(at)))
            continue;
        unmet = arena_printf(arena, "%s", json_object_iter_key(at));
        *how = arena_printf(arena, "%s is %s, where the case expects %s", unmet,
                            quoted(arena, actual), quoted(arena, json_object_iter_value(at)));
    }
    json_decref(wanted);
    json_decref(got);
    return unmet;
}
