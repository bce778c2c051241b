#include "semantics/domains/state.h"

#include "semantics/domains/java/objects.h"
#include "semantics/domains/java/strings.h"
#include "semantics/domains/record.h"

/* Enough for most generated programs, so that their runs never copy. */
enum { FIRST_ADDRESS_LIMIT = 32, FIRST_TRACE_CAPACITY = 1024 };

static void make_room(State *state, uint32_t limit)
{
    state->objects = arena_copy(state->arena, state->objects, state->address_limit * sizeof(Object),
                                limit * sizeof(Object));
    for (uint32_t ref = state->address_limit; ref < limit; ref++)
        state->objects[ref] = (Object){.class = NO_TYPE};
    state->address_limit = limit;
}

void state_init(State *state, Arena *arena, const ClassTable *classes)
{
    *state = (State){.arena = arena, .classes = classes};
    make_room(state, FIRST_ADDRESS_LIMIT);
    state->trace.events.items = NEW_ARRAY(arena, Event, FIRST_TRACE_CAPACITY);
    state->trace.events.capacity = FIRST_TRACE_CAPACITY;
}

void state_set_vetting(State *state, bool is_vetting)
{
    uint32_t capacity = state->trace.events.capacity;
    state->is_vetting = is_vetting;
    state->vetting_end = !is_vetting                   ? 0
                         : capacity < MAX_TRACE_EVENTS ? capacity
                                                       : MAX_TRACE_EVENTS;
}

NOT_INLINED Event *unsettled_event(State *state)
{
    Trace *trace = &state->trace;
    if (RARELY(trace->events.count == trace->events.capacity)) {
        trace->events.items =
            vector_grow(state->arena, trace->events.items, &trace->events.capacity, sizeof(Event));
        state_set_vetting(state, state->is_vetting);
    }
    return &trace->events.items[trace->events.count++];
}

ALWAYS_INLINED static inline Event change_of_context(const State *state, Ref ref, Type class,
                                                     const Node *at)
{
    const Object *before = &state->objects[ref];
    return (Event){EVENT_CONTEXT, before->serial, class, ref, int_value(before->class), at};
}

/* `is_plain`: the object gets the default fields of a class of the core, or is a short string. */
ALWAYS_INLINED static inline Object *claim(State *state, Ref ref, Type class, uint64_t cells,
                                           bool is_plain, const Node *at)
{
    state->cells += 1 + cells;
    if (state->cells > MAX_HEAP_CELLS || ref > 4 * MAX_HEAP_CELLS)
        return NULL;
    if (RARELY(ref >= state->address_limit))
        make_room(state, 2 * ref);
    Object *object = &state->objects[ref];
    Event event = change_of_context(state, ref, class, at);
    if (is_plain && object->class == NO_TYPE && vets_next_event(state)) {
        state->vetted_objects++;
        record_settled(state, event);
    } else {
        put_event(unsettled_event(state), event);
    }
    object->class = class;
    object->serial = state->allocations++;
    object->fields = NULL;
    return object;
}

Object *heap_claim(State *state, Ref ref, Type class, uint64_t cells, const Node *at)
{
    bool is_short_string =
        state->java && class == TYPE_STRING && cells < MAX_JAVA_LENGTH / UNITS_PER_CELL;
    return claim(state, ref, class, cells, is_short_string, at);
}

bool heap_place(State *state, Ref ref, Type class, const Node *at)
{
    const TypeInfo *info = &state->classes->types[class];
    Object *object =
        claim(state, ref, class, info->field_count, !state->java && info->sort == SORT_CLASS, at);
    if (!object)
        return false;
    if (state->java) {
        fill_java_object(state, object);
        return true;
    }
    Value *fields = object->fields = NEW_ARRAY(state->arena, Value, info->field_count);
    for (uint32_t i = 0, count = info->field_count; i < count; i++)
        fields[i] = default_value(info->fields[i].type);
    return true;
}

void heap_remove(State *state, Ref ref, const Node *at)
{
    if (class_of(state, ref) == NO_TYPE)
        return;
    record_event(state, change_of_context(state, ref, NO_TYPE, at));
    state->objects[ref].class = NO_TYPE;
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
    record_event(state, (Event){EVENT_WRITE, field, declared, ref, value, at});
    return true;
}

Store store_empty(const Method *method, Value *slots)
{
    memset(slots, 0, method->slot_count * sizeof *slots);
    return (Store){method, slots};
}

ALWAYS_INLINED static inline void store_set(State *state, EventKind kind, Store store,
                                            uint32_t slot, Value value, const Node *at)
{
    Variable variable = store.method->slots[slot];
    store.slots[slot] = value;
    record_event(state, (Event){kind, variable.name, variable.type, NO_REF, value, at});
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
    record_event(state, (Event){EVENT_CALL, method->name, method->owner, receiver, .at = at});
}

void record_throw(State *state, Ref exception, const Node *at)
{
    record_event(state, (Event){.kind = EVENT_THROW, .object = exception, .at = at});
}
