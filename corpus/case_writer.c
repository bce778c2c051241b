#include "corpus/case_writer.h"

#include <jansson.h>
#include <yaml.h>

#include "semantics/support/json.h"

enum { LINE_WIDTH = 100 };

typedef struct {
    yaml_emitter_t emitter;
    yaml_event_t event;
    Text text;
} Writer;

static int take_bytes(void *text, unsigned char *bytes, size_t length)
{
    text_add_bytes(text, (const char *)bytes, length);
    return 1;
}

/* The events are well formed and the text is UTF-8, so only memory can fail. */
static void emit(Writer *w, int initialized)
{
    if (!initialized || !yaml_emitter_emit(&w->emitter, &w->event))
        out_of_memory();
}

static void put_scalar(Writer *w, const char *text, yaml_scalar_style_t style)
{
    emit(w, yaml_scalar_event_initialize(&w->event, NULL, NULL, (const yaml_char_t *)text, -1, 1, 1,
                                         style));
}

/* libyaml quotes what would not parse, but not what would read as a number, a boolean or null. */
static void put_string(Writer *w, const char *text)
{
    static const char *const words[] = {"null", "true", "false", "yes", "no", "on", "off"};
    bool plain = (uint8_t)*text >= 'A' && *text != '~';
    for (size_t i = 0; i < COUNT_OF(words); i++)
        plain = plain && strcasecmp(text, words[i]) != 0;
    put_scalar(w, text, plain ? YAML_PLAIN_SCALAR_STYLE : YAML_DOUBLE_QUOTED_SCALAR_STYLE);
}

/* The case is at depth 1. An outcome has a line for each key, and its heap one for each object. */
static void put_json(Writer *w, json_t *json, int depth)
{
    if (json_is_object(json)) {
        emit(w, yaml_mapping_start_event_initialize(&w->event, NULL, NULL, 1,
                                                    depth <= 2 ? YAML_BLOCK_MAPPING_STYLE
                                                               : YAML_FLOW_MAPPING_STYLE));
        for (void *at = json_object_iter(json); at; at = json_object_iter_next(json, at)) {
            put_string(w, json_object_iter_key(at));
            put_json(w, json_object_iter_value(at), depth + 1);
        }
        emit(w, yaml_mapping_end_event_initialize(&w->event));
    } else if (json_is_array(json)) {
        emit(w, yaml_sequence_start_event_initialize(&w->event, NULL, NULL, 1,
                                                     YAML_BLOCK_SEQUENCE_STYLE));
        for (size_t i = 0; i < json_array_size(json); i++)
            put_json(w, json_array_get(json, i), depth + 1);
        emit(w, yaml_sequence_end_event_initialize(&w->event));
    } else if (!json_is_string(json)) {
        put_scalar(w, json_to_text(w->text.arena, json_incref(json)), YAML_PLAIN_SCALAR_STYLE);
    } else if (strchr(json_string_value(json), '\n')) {
        put_scalar(w, json_string_value(json), YAML_LITERAL_SCALAR_STYLE);
    } else {
        put_string(w, json_string_value(json));
    }
}

static json_t *case_to_json(const Case *c, Bounds usual)
{
    json_t *error = c->error_line
                        ? json_pack("{si ss*}", "line", (int)c->error_line, "rule", c->error_rule)
                        : NULL;
    return json_pack("[{ss ss* ss* ss* so* so* ss so* so* so*}]", "name", c->name, "variant",
                     c->variant, "why", c->why, "language", c->is_java ? "java" : NULL, "depth",
                     c->bounds.depth == usual.depth ? NULL : json_integer(c->bounds.depth), "fuel",
                     c->bounds.fuel == usual.fuel ? NULL : json_integer((json_int_t)c->bounds.fuel),
                     "program", c->source, "expect", json_from_text(c->expected), "static",
                     json_from_text(c->expected_static), "error", error);
}

const char *case_to_yaml(Arena *arena, const Case *c, Bounds usual)
{
    Writer w = {.text = {.arena = arena}};
    if (!yaml_emitter_initialize(&w.emitter))
        out_of_memory();
    yaml_emitter_set_output(&w.emitter, take_bytes, &w.text);
    yaml_emitter_set_unicode(&w.emitter, 1);
    yaml_emitter_set_width(&w.emitter, LINE_WIDTH);
    emit(&w, yaml_stream_start_event_initialize(&w.event, YAML_UTF8_ENCODING));
    emit(&w, yaml_document_start_event_initialize(&w.event, NULL, NULL, NULL, 1));
    json_t *list = case_to_json(c, usual);
    put_json(&w, list, 0);
    json_decref(list);
    emit(&w, yaml_document_end_event_initialize(&w.event, 1));
    emit(&w, yaml_stream_end_event_initialize(&w.event));
    yaml_emitter_delete(&w.emitter);
    return text_string(&w.text);
}
