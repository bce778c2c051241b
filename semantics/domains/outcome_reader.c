/* Reads an outcome that someone else wrote, and numbers its heap as ours would be. */
#include "semantics/domains/outcome_json.h"

enum { MAX_REASON_BYTES = 500 };

typedef struct {
    Arena *arena;
    Names *names;
    const json_t *heap;
    uint32_t *number_plus_one; /* by index into `heap` */
    VECTOR(size_t) queue;      /* by number */
    const char *flaw;
} Reader;

static Value flawed(Reader *r, const char *flaw)
{
    r->flaw = r->flaw ? r->flaw : flaw;
    return null_value();
}

static Value read_value(Reader *r, json_t *json)
{
    if (json_is_integer(json))
        return int_value(json_integer_value(json));
    if (json_is_boolean(json))
        return bool_value(json_is_true(json));
    if (!json || json_is_null(json))
        return null_value();
    if (json_is_string(json) && strcmp(json_string_value(json), "it") == 0)
        return it_value();
    const json_t *ref = json_object_get(json, "ref");
    if (!json_is_integer(ref))
        return flawed(
            r, arena_printf(r->arena, "%s is no value", json_to_text(r->arena, json_incref(json))));
    if (json_integer_value(ref) < 0 || (size_t)json_integer_value(ref) >= json_array_size(r->heap))
        return flawed(r, arena_printf(r->arena,
                                      "reference %" JSON_INTEGER_FORMAT " is outside the heap",
                                      json_integer_value(ref)));
    size_t index = (size_t)json_integer_value(ref);
    if (!r->number_plus_one[index]) {
        PUSH(r->arena, r->queue, index);
        r->number_plus_one[index] = r->queue.count;
    }
    return ref_value(r->number_plus_one[index] - 1);
}

static Name name_of(Reader *r, const char *text)
{
    for (const char *byte = text; *byte; byte++)
        if ((uint8_t)*byte < ' ')
            flawed(r, "a name holds a control character");
    return name_spelled(r->names, text);
}

static int by_bytes(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* Those of `first` that it has, in that order; then the rest by name. */
static const Binding *read_bindings(Reader *r, const json_t *object, const char *const *first,
                                    uint32_t first_count, uint32_t *count)
{
    json_t *rest = json_copy((json_t *)object);
    const char **keys = NEW_ARRAY(r->arena, const char *, json_object_size(object));
    *count = 0;
    for (uint32_t i = 0; i < first_count; i++)
        if (json_object_del(rest, first[i]) == 0)
            keys[(*count)++] = first[i];
    uint32_t ordered = *count;
    for (void *at = json_object_iter(rest); at; at = json_object_iter_next(rest, at))
        keys[(*count)++] = json_object_iter_key(at);
    qsort(keys + ordered, *count - ordered, sizeof *keys, by_bytes);
    Binding *bindings = NEW_ARRAY(r->arena, Binding, *count);
    for (uint32_t i = 0; i < *count; i++)
        bindings[i] =
            (Binding){name_of(r, keys[i]), read_value(r, json_object_get(object, keys[i]))};
    json_decref(rest);
    return bindings;
}

static OutcomeObject read_object(Reader *r, const json_t *json)
{
    const json_t *class = json_object_get(json, "class");
    const json_t *fields = json_object_get(json, "fields");
    OutcomeObject object = {0};
    if (!json_is_string(class) || !json_is_object(fields)) {
        flawed(r, "each object of the heap needs a \"class\" and an object of \"fields\"");
        return object;
    }
    object.class = name_of(r, json_string_value(class));
    object.fields = read_bindings(r, fields, NULL, 0, &object.field_count);
    return object;
}

static const char *read_java_results(Arena *arena, const json_t *json, Outcome *outcome)
{
    const json_t *output = json_object_get(json, "output");
    const char *class = json_string_value(json_object_get(json, "exc_class"));
    if (!json_is_string(output))
        return "\"output\" must be a string";
    if (!class != (outcome->status == STATUS_NORMAL))
        return "\"exc_class\" must be a string just if the status is exception";
    size_t bytes = json_string_length(output);
    outcome->output = arena_copy(arena, json_string_value(output), bytes + 1, bytes + 1);
    outcome->output_bytes = bytes;
    if (class)
        outcome->exception_class = harmless_text(arena, class, strlen(class), SIZE_MAX);
    return NULL;
}

const char *outcome_from_json(Arena *arena, Names *names, const json_t *json,
                              const char *const *variables, uint32_t variable_count,
                              Outcome *outcome)
{
    const char *status = json_string_value(json_object_get(json, "status"));
    *outcome = (Outcome){.names = names, .exception = null_value()};
    while (status && outcome->status < STATUS_LIMIT &&
           strcmp(status, status_name(outcome->status)) != 0)
        outcome->status++;
    if (!status || outcome->status == STATUS_LIMIT)
        return "\"status\" must be normal, exception, depth, fuel, overflow or stuck, or for Java "
               "size";
    const char *reason = json_string_value(json_object_get(json, "reason"));
    if (outcome->status == STATUS_STUCK)
        outcome->reason = reason ? harmless_text(arena, reason, strlen(reason), MAX_REASON_BYTES)
                                 : "no reason given";
    if (!status_has_state(outcome->status))
        return NULL;

    const json_t *store = json_object_get(json, "store");
    if (!store && json_object_get(json, "output"))
        return read_java_results(arena, json, outcome);
    Reader r = {.arena = arena, .names = names, .heap = json_object_get(json, "heap")};
    if (!json_is_object(store) || !json_is_array(r.heap))
        return "it needs an object \"store\" and an array \"heap\", or for Java a string "
               "\"output\"";
    r.number_plus_one = NEW_ZEROED(arena, uint32_t, json_array_size(r.heap));
    outcome->store = read_bindings(&r, store, variables, variable_count, &outcome->store_count);
    outcome->exception = read_value(&r, json_object_get(json, "exc"));
    OutcomeObject *objects = NEW_ARRAY(arena, OutcomeObject, json_array_size(r.heap));
    for (uint32_t i = 0; i < r.queue.count; i++)
        objects[i] = read_object(&r, json_array_get(r.heap, r.queue.items[i]));
    outcome->objects = objects;
    outcome->object_count = r.queue.count;
    return r.flaw;
}
