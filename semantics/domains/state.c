#include "semantics/domains/state.h"

/* Enough for most generated programs, so that their runs never copy. */
enum { FIRST_ADDRESS_LIMIT = 32, FIRST_TRACE_CAPACITY = 256 };

static void make_room(State *state, uint32_t limit)
{
    state->objects = arena_copy(state->arena, state->objects, state->address_limit * sizeof(Object),
                                limit * sizeof(Object));
    for (uint32_t ref = state->address_limit; ref < limit; ref++)
        state->objects[ref].class = NO_TYPE;
    state->address_limit = limit;
}

void state_init(State *state, Arena *arena, const ClassTable *classes)
{
    *state = (State){.arena = arena, .classes = classes};
    make_room(state, FIRST_ADDRESS_LIMIT);
    state->trace.events.items = NEW_ARRAY(arena, Event, FIRST_TRACE_CAPACITY);
    state->trace.events.capacity = FIRST_TRACE_CAPACITY;
}

static inline void record(State *state, Event event)
{
    PUSH(state->arena, state->trace.events, event);
}

bool heap_place(State *state, Ref ref, Type class, const Node *at)
{
    const TypeInfo *info = &state->classes->types[class];
    state->cells += 1 + (uint64_t)info->field_count;
    if (state->cells > MAX_HEAP_CELLS || ref > 4 * MAX_HEAP_CELLS)
        return false;
    if (ref >= state->address_limit)
        make_room(state, 2 * ref);
    Value *fields = NEW_ARRAY(state->arena, Value, info->field_count);
    for (uint32_t i = 0; i < info->field_count; i++)
        fields[i] = default_value(info->fields[i].type);
    state->objects[ref] = (Object){class, state->allocations++, {fields}};
    record(state, (Event){.kind = EVENT_CONTEXT, .type = class, .object = ref, .at = at});
    return true;
}

void heap_remove(State *state, Ref ref, const Node *at)
{
    if (class_of(state, ref) == NO_TYPE)
        return;
    state->objects[ref].class = NO_TYPE;
    record(state, (Event){.kind = EVENT_CONTEXT, .type = NO_TYPE, .object = ref, .at = at});
}

static uint32_t position_in(const State *state, Ref ref, Name field)
{
    Type class = class_of(state, ref);
    return class == NO_TYPE ? NO_MEMBER : field_position(state->classes, class, field);
}

bool heap_read(const State *state, Ref ref, Name field, Value *value)
{
    uint32_t position = position_in(state, ref, field);
    if (position == NO_MEMBER)
        return false;
    *value = state->objects[ref].fields[position];
    return true;
}

bool heap_write(State *state, Ref ref, Name field, Value value, const Node *at)
{
    uint32_t position = position_in(state, ref, field);
    if (position == NO_MEMBER)
        return false;
    Object *object = &state->objects[ref];
    object->fields[position] = value;
    Type declared = state->classes->types[object->class].fields[position].type;
    record(state, (Event){EVENT_WRITE, field, declared, ref, value, at});
    return true;
}

Store store_empty(const Method *method, Value *slots)
{
    memset(slots, 0, method->slot_count * sizeof *slots);
    return (Store){method, slots};
}

static inline void store_set(State *state, EventKind kind, Store store, uint32_t slot, Value value,
                             const Node *at)
{
    Variable variable = store.method->slots[slot];
    store.slots[slot] = value;
    record(state, (Event){kind, variable.name, variable.type, NO_REF, value, at});
}

void store_bind(State *state, Store store, uint32_t slot, Value value, const Node *at)
{
    store_set(state, EVENT_BIND, store, slot, value, at);
}

void store_assign(State *state, Store store, uint32_t slot, Value value, const Node *at)
{
    store_set(state, EVENT_ASSIGN, store, slot, value, at);
}

void record_call(State *state, const Method *method, Ref receiver, const Node *at)
{
    record(state, (Event){EVENT_CALL, method->name, method->owner, receiver, .at = at});
}

void record_throw(State *state, Ref exception, const Node *at)
{
    record(state, (Event){.kind = EVENT_THROW, .object = exception, .at = at});
}

const char *state_value_text(const State *state, Value value)
{
    if (value.kind != VALUE_REF)
        return value_text(state->arena, value);
    Ref ref = value_ref(value);
    if (class_of(state, ref) == NO_TYPE)
        return "a dangling reference";
    return arena_printf(state->arena, "%s#%u", type_text(state->classes, class_of(state, ref)),
                        state->objects[ref].serial);
}

const char *event_text(const State *state, const Event *event)
{
    Arena *arena = state->arena;
    const char *name =
        event->kind == EVENT_STORE ? "" : name_text(state->classes->names, event->name);
    const char *object = state_value_text(state, ref_value(event->object));
    const char *value = state_value_text(state, event->value);
    switch (event->kind) {
    case EVENT_CALL:
        return arena_printf(arena, "call %s.%s on %s", type_text(state->classes, event->type), name,
                            object);
    case EVENT_BIND:
        return arena_printf(arena, "bind %s = %s", name, value);
    case EVENT_ASSIGN:
        return arena_printf(arena, "%s := %s", name, value);
    case EVENT_WRITE:
        return arena_printf(arena, "%s.%s := %s", object, name, value);
    case EVENT_THROW:
        return arena_printf(arena, "throw %s", object);
    case EVENT_STORE:
        return arena_printf(arena, "%s[%u] := %s", object, event->name, value);
    case EVENT_CLASS:
        return arena_printf(arena, "class %s changes state",
                            type_text(state->classes, event->type));
    case EVENT_PRINT:
        return arena_printf(arena, "print %s", value);
    case EVENT_CONTEXT:
        return event->type == NO_TYPE ? "remove an object" : arena_printf(arena, "new %s", object);
    }
    UNREACHABLE();
}
