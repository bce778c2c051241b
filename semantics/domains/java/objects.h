/* What the files of this folder share about objects. */
#ifndef SEMANTICS_DOMAINS_JAVA_OBJECTS_H
#define SEMANTICS_DOMAINS_JAVA_OBJECTS_H

#include "semantics/domains/java/state.h"

/* The fields of lang.jlib's classes, in the order declared. */
enum { THROWABLE_MESSAGE, THROWABLE_CAUSE, THROWABLE_HAS_CAUSE };
enum { CLASS_TYPE, CLASS_SIMPLE_NAME };
enum { BUILDER_CHARS, BUILDER_LENGTH };

static inline const Field *declared_field(const State *state, Type class, uint32_t index)
{
    return &state->classes->types[class].own_fields[index];
}

/* The object must have the field. To write through this is no event, as suits a fresh object. */
static inline Value *field_cell(const State *state, Ref ref, Type class, uint32_t index)
{
    return &state->objects[ref].fields[declared_field(state, class, index)->java.position];
}

static inline const char *binary_name(const State *state, Type type)
{
    return state->classes->types[type].java->binary_name;
}

/* Gives a claimed object default fields, or makes it the empty string or array. */
void fill_java_object(State *state, Object *object);

/* A fresh address for contents of `cells` cells, which the caller fills in; or NO_REF. */
Ref claim_object(State *state, Type class, uint64_t cells, const Node *at);

/* Both set `cut_off` if they are false. */
bool is_within_size(State *state, uint64_t length);
bool spend_cells(State *state, uint64_t cells);

ClassRecord *class_record(State *state, Type class);

/* A fresh throwable whose message is UTF-8, or NULL. */
Ref failure_saying(State *state, Type class, const char *message, const Node *at);

#endif
