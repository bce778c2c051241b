/* The native methods of Object, Class and Throwable, and identity hashes. */
#include "semantics/domains/java/native_call.h"

static NativeResult giving_class(const NativeCall *call, Type type)
{
    State *state = call->state;
    ClassRecord *record = class_record(state, type);
    if (class_of(state, record->object) != TYPE_CLASS) {
        record->object = new_object(state, TYPE_CLASS, call->at);
        if (record->object)
            *field_cell(state, record->object, TYPE_CLASS, CLASS_TYPE) = int_value(type);
    }
    return giving_object(record->object);
}

NativeResult object_get_class(const NativeCall *call)
{
    return giving_class(call, class_of(call->state, call->self));
}

/* Numbered from 1 in order of first request, so that it does not depend on the allocator. */
static Value identity_hash(State *state, Ref ref)
{
    LibraryState *library = &state->java->library;
    uint32_t serial = state->objects[ref].serial;
    if (serial >= library->hash_limit) {
        uint32_t *hashes = NEW_ZEROED(state->arena, uint32_t, 2 * state->allocations);
        if (library->hashes)
            memcpy(hashes, library->hashes, library->hash_limit * sizeof *hashes);
        library->hashes = hashes;
        library->hash_limit = 2 * state->allocations;
    }
    if (!library->hashes[serial])
        library->hashes[serial] = ++library->hash_count;
    return int_value(library->hashes[serial]);
}

NativeResult object_hash_code(const NativeCall *call)
{
    return giving(identity_hash(call->state, call->self));
}

NativeResult system_identity_hash_code(const NativeCall *call)
{
    Ref ref = value_ref(call->args[0]);
    return giving(ref ? identity_hash(call->state, ref) : int_value(0));
}

NativeResult object_clone(const NativeCall *call)
{
    State *state = call->state;
    Object original = state->objects[call->self];
    if (!is_subtype(state->classes, original.class, TYPE_CLONEABLE) ||
        original.class == TYPE_STRING)
        return throwing(call, library_class(call, "CloneNotSupportedException"), "%s",
                        binary_name(state, original.class));
    const Array *array = array_at(state, call->self);
    uint32_t cells = array ? array->length : state->classes->types[original.class].field_count;
    size_t bytes = cells * sizeof(Value) + (array ? sizeof(Array) : 0);
    Ref copy = claim_object(state, original.class, cells, call->at);
    if (copy && array)
        state->objects[copy].array = arena_copy(state->arena, array, bytes, bytes);
    else if (copy)
        state->objects[copy].fields = arena_copy(state->arena, original.fields, bytes, bytes);
    return giving_object(copy);
}

/* A Class that a wrong rule made or changed stands for Object. */
static Type own_type(const NativeCall *call)
{
    int64_t type = field_cell(call->state, call->self, TYPE_CLASS, CLASS_TYPE)->bits;
    return type >= TYPE_OBJECT && type < call->state->classes->type_count ? (Type)type
                                                                          : TYPE_OBJECT;
}

NativeResult class_get_name(const NativeCall *call)
{
    Units name = decoded(call->state->arena, binary_name(call->state, own_type(call)));
    return giving_object(pooled_string(call->state, name, NO_REF, call->at));
}

/* The very object that getName gives, if the names are equal; otherwise one of its own. */
NativeResult class_get_simple_name(const NativeCall *call)
{
    State *state = call->state;
    const JavaType *type = state->classes->types[own_type(call)].java;
    if (strcmp(type->simple_name, type->binary_name) == 0)
        return class_get_name(call);
    Value known = *field_cell(state, call->self, TYPE_CLASS, CLASS_SIMPLE_NAME);
    if (known.kind == VALUE_REF)
        return giving(known);
    NativeResult made = giving_text(call, decoded(state->arena, type->simple_name));
    if (!made.ends_run)
        field_write(state, call->self, declared_field(state, TYPE_CLASS, CLASS_SIMPLE_NAME),
                    made.result, call->at);
    return made;
}

NativeResult class_get_superclass(const NativeCall *call)
{
    const ClassTable *classes = call->state->classes;
    Type type = own_type(call);
    Type superclass = is_array(classes, type) ? TYPE_OBJECT : superclass_of(classes, type);
    return superclass == NO_TYPE ? giving(null_value()) : giving_class(call, superclass);
}

NativeResult class_is_array(const NativeCall *call)
{
    return giving(bool_value(is_array(call->state->classes, own_type(call))));
}

NativeResult class_is_instance(const NativeCall *call)
{
    Type class = class_of(call->state, value_ref(call->args[0]));
    return giving(
        bool_value(class != NO_TYPE && is_subtype(call->state->classes, class, own_type(call))));
}

NativeResult throwable_fill_in_stack_trace(const NativeCall *call)
{
    return giving_self(call);
}
