#include "semantics/support/json.h"

#include "semantics/support/text.h"

json_t *text_to_json(Arena *arena, const char *text)
{
    if (!text)
        return json_null();
    json_t *json = json_string(text);
    return json ? json : json_string(harmless_text(arena, text, strlen(text), SIZE_MAX));
}

const char *json_to_text(Arena *arena, json_t *json)
{
    char *dumped = json_dumps(json, JSON_ENCODE_ANY | JSON_REAL_PRECISION(9));
    if (!dumped)
        out_of_memory();
    const char *text = arena_printf(arena, "%s", dumped);
    free(dumped);
    json_decref(json);
    return text;
}

json_t *json_from_text(const char *text)
{
    return text ? json_loads(text, JSON_ALLOW_NUL, NULL) : NULL;
}
