/* Built from libyaml's events: its own loader accepts repeated keys and cycles, and takes quadratic
 * time on deep nesting. */
#include "corpus/yaml_tree.h"

#include <yaml.h>

#include "semantics/support/limits.h"
#include "semantics/support/names.h"
#include "semantics/support/suggest.h"

static const RuleInfo yaml_rule = {"YAML", NULL};

typedef struct {
    YamlFile *file;
    yaml_parser_t parser;
    yaml_event_t event;
    Names words; /* anchors and keys, numbered */
    VECTOR(const Yaml *)
    anchors; /* by word; set only once the node is whole, so there is no cycle */
    VECTOR(const Yaml *) key_of; /* by word: the map that was last seen to have it */
    uint32_t nodes;
} Reader;

static Place place_of(const char *source, uint32_t line, uint32_t column)
{
    const char *at = source;
    for (; line > 0 && strchr(at, '\n'); line--)
        at = strchr(at, '\n') + 1;
    for (; column > 0 && *at && *at != '\n'; column--)
        do
            at++;
        while (((uint8_t)*at & 0xC0) == 0x80);
    return (Place)(at - source);
}

bool yaml_fail(YamlFile *file, const Yaml *node, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    file->error = (Diagnostic){place_of(file->source, node->line, node->column), &yaml_rule,
                               arena_vprintf(file->arena, format, arguments)};
    va_end(arguments);
    return false;
}

static Yaml at_mark(yaml_mark_t mark)
{
    return (Yaml){.line = (uint32_t)mark.line, .column = (uint32_t)mark.column};
}

static bool next_event(Reader *r)
{
    yaml_event_delete(&r->event);
    if (yaml_parser_parse(&r->parser, &r->event))
        return true;
    if (r->parser.error == YAML_MEMORY_ERROR || !r->parser.problem)
        out_of_memory();
    Yaml place = at_mark(r->parser.problem_mark);
    bool at_tab = r->file->source[place_of(r->file->source, place.line, place.column)] == '\t';
    yaml_fail(r->file, &place, "%s%s%s%s", r->parser.problem, r->parser.context ? " " : "",
              r->parser.context ? r->parser.context : "",
              at_tab ? "; YAML indents with spaces, not tabs" : "");
    if (r->parser.error == YAML_READER_ERROR)
        r->file->error.at = (Place)r->parser.problem_offset;
    return false;
}

static Name word(Reader *r, const char *text)
{
    Name name = name_spelled(&r->words, text);
    while (r->anchors.count <= name) {
        PUSH(r->file->arena, r->anchors, NULL);
        PUSH(r->file->arena, r->key_of, NULL);
    }
    return name;
}

static bool count_node(Reader *r, const Yaml *at)
{
    return ++r->nodes <= MAX_YAML_NODES ||
           yaml_fail(r->file, at, "the file has more than %d nodes", MAX_YAML_NODES);
}

/* False if the map has the key already. */
static bool claim_key(Reader *r, const Yaml *map, const Yaml *key)
{
    Name name = word(r, key->text);
    bool fresh = r->key_of.items[name] != map;
    r->key_of.items[name] = map;
    return fresh;
}

static bool merge_into(Reader *r, Yaml *map, const Yaml *donor, const Yaml *at)
{
    if (donor->kind != YAML_MAP)
        return yaml_fail(r->file, at, "'<<' needs a mapping, or a list of them");
    for (uint32_t i = 0; i < donor->items.count; i += 2) {
        if (!count_node(r, at))
            return false;
        if (claim_key(r, map, donor->items.items[i])) {
            PUSH(r->file->arena, map->items, donor->items.items[i]);
            PUSH(r->file->arena, map->items, donor->items.items[i + 1]);
        }
    }
    return true;
}

static bool finish_map(Reader *r, Yaml *map)
{
    const Yaml **items = map->items.items;
    const Yaml *merge_key = NULL;
    const Yaml *donors = NULL;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < map->items.count; i += 2) {
        const Yaml *key = items[i];
        if (key->kind != YAML_TEXT)
            return yaml_fail(r->file, key, "a key must be a word, not a list or a mapping");
        if (!claim_key(r, map, key))
            return yaml_fail(r->file, key, "the key '%.80s' is repeated; keep one of the two",
                             key->text);
        if (key->plain && strcmp(key->text, "<<") == 0) {
            merge_key = key;
            donors = items[i + 1];
        } else {
            items[kept++] = key;
            items[kept++] = items[i + 1];
        }
    }
    map->items.count = kept;
    if (!donors || donors->kind != YAML_LIST)
        return !donors || merge_into(r, map, donors, merge_key);
    for (uint32_t i = 0; i < donors->items.count; i++)
        if (!count_node(r, merge_key) || !merge_into(r, map, donors->items.items[i], merge_key))
            return false;
    return true;
}

static const Yaml *read_node(Reader *r, uint32_t depth);

static bool read_items(Reader *r, Yaml *node, uint32_t depth)
{
    if (depth >= MAX_YAML_DEPTH)
        return yaml_fail(r->file, node, "the file is nested more than %d deep", MAX_YAML_DEPTH);
    while (next_event(r)) {
        if (r->event.type == YAML_SEQUENCE_END_EVENT || r->event.type == YAML_MAPPING_END_EVENT)
            return node->kind == YAML_LIST || finish_map(r, node);
        const Yaml *item = read_node(r, depth + 1);
        if (!item)
            return false;
        PUSH(r->file->arena, node->items, item);
    }
    return false;
}

/* The node that starts with the current event. */
static const Yaml *read_node(Reader *r, uint32_t depth)
{
    const yaml_event_t *event = &r->event;
    Yaml *node = NEW(r->file->arena, Yaml);
    *node = at_mark(event->start_mark);
    if (!count_node(r, node))
        return NULL;
    if (event->type == YAML_ALIAS_EVENT) {
        Name name = word(r, (const char *)event->data.alias.anchor);
        if (!r->anchors.items[name])
            yaml_fail(r->file, node, "no anchor &%.80s ends before this alias",
                      name_text(&r->words, name));
        return r->anchors.items[name];
    }
    node->kind = event->type == YAML_SCALAR_EVENT           ? YAML_TEXT
                 : event->type == YAML_SEQUENCE_START_EVENT ? YAML_LIST
                                                            : YAML_MAP;
    const yaml_char_t *anchor = node->kind == YAML_TEXT   ? event->data.scalar.anchor
                                : node->kind == YAML_LIST ? event->data.sequence_start.anchor
                                                          : event->data.mapping_start.anchor;
    Name name = anchor ? word(r, (const char *)anchor) : NAME_NONE;
    if (node->kind == YAML_TEXT) {
        node->text = arena_printf(r->file->arena, "%s", event->data.scalar.value);
        if (strlen(node->text) != event->data.scalar.length &&
            !yaml_fail(r->file, node, "this text holds a NUL character"))
            return NULL;
        node->plain = event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    } else if (!read_items(r, node, depth)) {
        return NULL;
    }
    if (name)
        r->anchors.items[name] = node;
    return node;
}

static const Yaml *read_document(Reader *r)
{
    static const Yaml nothing = {.kind = YAML_TEXT, .text = "", .plain = true};
    const Yaml *root = &nothing;
    while (next_event(r)) {
        yaml_event_type_t type = r->event.type;
        if (type == YAML_STREAM_END_EVENT)
            return root;
        if (type == YAML_STREAM_START_EVENT || type == YAML_DOCUMENT_START_EVENT ||
            type == YAML_DOCUMENT_END_EVENT)
            continue;
        const Yaml *node = read_node(r, 0);
        if (!node ||
            (!yaml_is_null(node) && root != &nothing &&
             !yaml_fail(r->file, node, "a second document starts here; the file may hold one")))
            return NULL;
        root = yaml_is_null(node) ? root : node;
    }
    return NULL;
}

/* Pasted from a web page, they indent and separate like spaces to everyone but YAML. */
static const char *with_plain_spaces(Arena *arena, const char *source)
{
    char *copy = arena_printf(arena, "%s", source);
    char *to = copy;
    for (const char *from = copy; *from;) {
        size_t space = strncmp(from, "\xC2\xA0", 2) == 0       ? 2
                       : strncmp(from, "\xE2\x80\xAF", 3) == 0 ? 3
                                                               : 0;
        *to++ = (char)(space ? ' ' : *from);
        from += space ? space : 1;
    }
    *to = '\0';
    return copy;
}

const Yaml *yaml_read(YamlFile *file)
{
    file->source = with_plain_spaces(file->arena, file->source);
    Reader r = {.file = file};
    if (!yaml_parser_initialize(&r.parser))
        out_of_memory();
    names_init(&r.words);
    yaml_parser_set_input_string(&r.parser, (const unsigned char *)file->source,
                                 strlen(file->source));
    const Yaml *root = read_document(&r);
    yaml_event_delete(&r.event);
    yaml_parser_delete(&r.parser);
    names_free(&r.words);
    return root;
}

const Yaml *yaml_get(const Yaml *map, const char *key)
{
    for (uint32_t i = 0; map->kind == YAML_MAP && i < map->items.count; i += 2)
        if (strcmp(map->items.items[i]->text, key) == 0)
            return map->items.items[i + 1];
    return NULL;
}

bool yaml_has_only(YamlFile *file, const Yaml *map, const char *const *keys)
{
    for (uint32_t i = 0; i < map->items.count; i += 2) {
        const Yaml *key = map->items.items[i];
        const char *const *known = keys;
        while (*known && strcmp(*known, key->text) != 0)
            known++;
        if (*known)
            continue;
        Suggestion suggestion = {.typed = arena_printf(file->arena, "%.80s", key->text)};
        Text all = {.arena = file->arena};
        for (known = keys; *known; known++) {
            suggestion_consider(&suggestion, *known);
            text_printf(&all, "%s %s", known == keys ? "; the keys are" : ",", *known);
        }
        return yaml_fail(file, key, "unknown key '%s'%s", suggestion.typed,
                         suggestion_text(file->arena, &suggestion, text_string(&all)));
    }
    return true;
}

bool yaml_is_null(const Yaml *node)
{
    return node->kind == YAML_TEXT && node->plain &&
           (!*node->text || strcmp(node->text, "~") == 0 || strcasecmp(node->text, "null") == 0);
}
