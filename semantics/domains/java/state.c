#include "semantics/domains/java/objects.h"
#include "semantics/domains/record.h"

/* The library's only static fields in the heap are System.out and System.err. */
static Value first_static_value(State *state, const Field *field)
{
    if (field->owner >= state->classes->java->first_declared)
        return java_default(field->type);
    Ref stream = new_object(state, field->type, NULL);
    if (!state->java->library.standard_output)
        state->java->library.standard_output = stream;
    return ref_value(stream);
}

void java_state_init(State *state, Allocator *fresh)
{
    const ClassTable *classes = state->classes;
    const JavaTable *table = classes->java;
    JavaState *java = NEW(state->arena, JavaState);
    *java = (JavaState){.fresh = fresh, .output = {.arena = state->arena}};
    state->java = java;

    java->class_states = NEW_ZEROED(state->arena, uint8_t, classes->type_count);
    memset(java->class_states, CLASS_READY, table->first_declared);
    java->statics = NEW_ARRAY(state->arena, Value, table->static_count);
    for (uint32_t i = 0; i < table->static_count; i++)
        java->statics[i] = first_static_value(state, table->statics[i]);
}

static bool outgrow_heap(State *state)
{
    state->java->cut_off =
        (Ending){.status = STATUS_LIMIT, .reason = "too many objects, or too much output"};
    return false;
}

bool is_within_size(State *state, uint64_t length)
{
    if (length > MAX_JAVA_LENGTH)
        state->java->cut_off = (Ending){.status = STATUS_SIZE};
    return length <= MAX_JAVA_LENGTH;
}

bool spend_cells(State *state, uint64_t cells)
{
    state->cells += cells;
    return state->cells <= MAX_HEAP_CELLS || outgrow_heap(state);
}

Ref claim_object(State *state, Type class, uint64_t cells, const Node *at)
{
    Ref ref = state->java->fresh(state);
    if (heap_claim(state, ref, class, cells, at))
        return ref;
    outgrow_heap(state);
    return NO_REF;
}

void fill_java_object(State *state, Object *object)
{
    const TypeInfo *info = &state->classes->types[object->class];
    if (object->class == TYPE_STRING) {
        object->string = NEW_ZEROED(state->arena, JavaString, 1);
    } else if (info->sort == SORT_ARRAY) {
        object->array = NEW_ZEROED(state->arena, Array, 1);
    } else {
        object->fields = NEW_ARRAY(state->arena, Value, info->field_count);
        for (uint32_t i = 0; i < info->field_count; i++)
            object->fields[i] = java_default(info->fields[i].type);
    }
}

Ref new_object(State *state, Type class, const Node *at)
{
    Ref ref = claim_object(state, class, state->classes->types[class].field_count, at);
    if (ref)
        fill_java_object(state, &state->objects[ref]);
    return ref;
}

/* Saves filling the heap with an array that cannot fit. */
static bool rows_fit(State *state, const int64_t *lengths, uint32_t count)
{
    uint64_t items = 1;
    for (uint32_t i = 0; i < count; i++) {
        items *= (uint64_t)lengths[i];
        if (state->cells + items > MAX_HEAP_CELLS)
            return outgrow_heap(state);
    }
    return true;
}

static Ref new_rows(State *state, Type type, const int64_t *lengths, uint32_t count, const Node *at)
{
    uint32_t length = (uint32_t)lengths[0];
    Ref ref = claim_object(state, type, length, at);
    if (!ref)
        return NO_REF;
    Array *array = arena_alloc(state->arena, sizeof(Array) + length * sizeof(Value));
    Type element = element_type(state->classes, type);
    array->length = length;
    for (uint32_t i = 0; i < length; i++)
        array->items[i] = java_default(element);
    state->objects[ref].array = array;
    for (uint32_t i = 0; count > 1 && i < length; i++) {
        Ref row = new_rows(state, element, lengths + 1, count - 1, at);
        if (!row)
            return NO_REF;
        array->items[i] = ref_value(row);
    }
    return ref;
}

Ref new_array(State *state, Type array, const int64_t *lengths, uint32_t count, const Node *at)
{
    for (uint32_t i = 0; i < count; i++)
        if (!is_within_size(state, (uint64_t)lengths[i]))
            return NO_REF;
    return rows_fit(state, lengths, count) ? new_rows(state, array, lengths, count, at) : NO_REF;
}

const JavaString *string_at(const State *state, Ref ref)
{
    return class_of(state, ref) == TYPE_STRING ? state->objects[ref].string : NULL;
}

const Array *array_at(const State *state, Ref ref)
{
    Type class = class_of(state, ref);
    return class != NO_TYPE && is_array(state->classes, class) ? state->objects[ref].array : NULL;
}

static Value *place_of_field(const State *state, Ref ref, const Field *field)
{
    uint32_t position = field->java.position;
    if (field->java.modifiers & MOD_STATIC)
        return ref == NO_REF && position != NO_MEMBER ? &state->java->statics[position] : NULL;
    Type class = class_of(state, ref);
    if (class == NO_TYPE || !is_subtype(state->classes, class, field->owner) ||
        position >= state->classes->types[class].field_count || class == TYPE_STRING)
        return NULL;
    return &state->objects[ref].fields[position];
}

bool field_read(const State *state, Ref ref, const Field *field, Value *value)
{
    const Value *place = place_of_field(state, ref, field);
    if (place)
        *value = *place;
    return place;
}

bool field_write(State *state, Ref ref, const Field *field, Value value, const Node *at)
{
    Value *place = place_of_field(state, ref, field);
    if (!place)
        return false;
    *place = value;
    record_event(state, (Event){EVENT_WRITE, field->name, field->type, ref, value, at});
    return true;
}

bool array_write(State *state, Ref array, int64_t index, Value value, const Node *at)
{
    const Array *items = array_at(state, array);
    if (!items || index < 0 || index >= items->length)
        return false;
    Object *object = &state->objects[array];
    object->array->items[index] = value;
    record_event(state, (Event){EVENT_STORE, (Name)index,
                                element_type(state->classes, object->class), array, value, at});
    return true;
}

void set_class_state(State *state, Type class, ClassState now, const Node *at)
{
    state->java->class_states[class] = (uint8_t)now;
    record_event(state,
                 (Event){.kind = EVENT_CLASS, .type = class, .value = int_value(now), .at = at});
}

ClassRecord *class_record(State *state, Type class)
{
    LibraryState *library = &state->java->library;
    if (!library->records)
        library->records = NEW_ZEROED(state->arena, ClassRecord, state->classes->type_count);
    return &library->records[class];
}

void fail_class(State *state, Type class, Ref exception, const Node *at)
{
    class_record(state, class)->failure = exception;
    set_class_state(state, class, CLASS_FAILED, at);
}
