/* Values and events, for people. */
#include "semantics/domains/java/strings.h"

enum { MAX_SHOWN_UNITS = 40 };

static const char *quoted_string(Arena *arena, const JavaString *string)
{
    Text text = {.arena = arena};
    text_add(&text, "\"");
    for (uint32_t i = 0; i < string->length && i < MAX_SHOWN_UNITS; i++) {
        uint16_t unit = string->units[i];
        if (unit == '\n')
            text_add(&text, "\\n");
        else if (unit < ' ' || unit > '~')
            text_printf(&text, "\\u%04x", unit);
        else
            text_printf(&text, "%s%c", unit == '"' || unit == '\\' ? "\\" : "", unit);
    }
    text_add(&text, string->length > MAX_SHOWN_UNITS ? "\"..." : "\"");
    return text_string(&text);
}

const char *state_value_text(const State *state, Value value)
{
    if (value.kind != VALUE_REF)
        return value_text(state->arena, value);
    Ref ref = value_ref(value);
    if (class_of(state, ref) == NO_TYPE)
        return "a dangling reference";
    const JavaString *string = state->java ? string_at(state, ref) : NULL;
    return arena_printf(state->arena, "%s#%u",
                        string ? quoted_string(state->arena, string)
                               : type_text(state->classes, class_of(state, ref)),
                        state->objects[ref].serial);
}

static const char *class_event_text(const State *state, const Event *event)
{
    static const char *const changes[] = {[CLASS_FRESH] = "is uninitialized again",
                                          [CLASS_IN_PROGRESS] = "starts to initialize",
                                          [CLASS_READY] = "is ready",
                                          [CLASS_FAILED] = "has failed"};
    return arena_printf(state->arena, "class %s %s", type_text(state->classes, event->type),
                        changes[event->value.bits]);
}

const char *event_text(const State *state, const Event *event)
{
    Arena *arena = state->arena;
    const char *name =
        event->kind == EVENT_STORE ? "" : name_text(state->classes->names, event->name);
    const char *object = state_value_text(state, ref_value(event->object));
    const char *value = state_value_text(state, event->value);
    bool is_static = state->java && event->object == NO_REF;
    switch (event->kind) {
    case EVENT_CALL:
        return arena_printf(arena, "call %s.%s%s%s", type_text(state->classes, event->type),
                            *name ? name : "<block>", is_static ? "" : " on ",
                            is_static ? "" : object);
    case EVENT_BIND:
        return arena_printf(arena, "bind %s = %s", name, value);
    case EVENT_ASSIGN:
        return arena_printf(arena, "%s := %s", name, value);
    case EVENT_WRITE:
        return is_static ? arena_printf(arena, "static %s := %s", name, value)
                         : arena_printf(arena, "%s.%s := %s", object, name, value);
    case EVENT_THROW:
        return arena_printf(arena, "throw %s", object);
    case EVENT_STORE:
        return arena_printf(arena, "%s[%u] := %s", object, event->name, value);
    case EVENT_CLASS:
        return class_event_text(state, event);
    case EVENT_PRINT:
        return arena_printf(arena, "%s %s", event->name ? "println" : "print", value);
    case EVENT_CONTEXT:
        return event->type == NO_TYPE ? "remove an object" : arena_printf(arena, "new %s", object);
    }
    UNREACHABLE();
}
