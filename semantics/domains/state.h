/* The papers' states (ρ, h, r). A State is the ref context ρ and the heap h, with the trace of
 * their making; a Store is one r. Both are updated in place, and only through these functions. */
#ifndef SEMANTICS_DOMAINS_STATE_H
#define SEMANTICS_DOMAINS_STATE_H

#include "semantics/domains/trace.h"

typedef struct {
    uint32_t length;
    Value items[];
} Array;

typedef struct {
    Type class;      /* NO_TYPE at an address that is not allocated */
    uint32_t serial; /* how many allocations came before */
    union {
        Value *fields;            /* parallel to the class's fields */
        Array *array;             /* for an array type */
        const JavaString *string; /* for Java's String */
    };
} Object;

typedef struct JavaState JavaState;

typedef struct {
    Arena *arena;
    const ClassTable *classes;
    Object *objects; /* by address, so allocators should keep addresses small */
    uint32_t address_limit;
    uint32_t allocations;
    uint64_t cells;
    Trace trace;
    JavaState *java; /* NULL unless the program is Java */

    /* Run-time typing sets this while its rules for values and objects are the reference's. Writes,
     * denotations and plain allocations are then tested on the spot, and shown to it only if they
     * fail. */
    bool is_vetting;
    uint32_t vetting_end; /* the first position in the trace at which no event is vetted */
    uint64_t vetted[SORT_ARRAY + 1]; /* values, by the sort of the type */
    uint64_t vetted_objects;
} State;

/* The variables of one call. The evaluator owns the slots. */
typedef struct {
    const Method *method;
    Value *slots; /* method->slot_count of them */
} Store;

void state_init(State *state, Arena *arena, const ClassTable *classes);
void state_set_vetting(State *state, bool is_vetting);

/* ρ(ref), or NO_TYPE if nothing is there. */
static inline Type class_of(const State *state, Ref ref)
{
    return ref < state->address_limit ? state->objects[ref].class : NO_TYPE;
}

/* [ρ, ref: class] and [h, ref: default fields], replacing whatever was there.
 * False if the heap would pass MAX_HEAP_CELLS, which ends a run as STATUS_LIMIT. */
bool heap_place(State *state, Ref ref, Type class, const Node *at);

/* heap_place for an object whose contents, of `cells` cells, the caller fills in. NULL as above. */
Object *heap_claim(State *state, Ref ref, Type class, uint64_t cells, const Node *at);

/* No reference rule removes an object; a variant may. */
void heap_remove(State *state, Ref ref, const Node *at);

/* Both are false if there is no such object, or it has no such field. */
bool heap_read(const State *state, Ref ref, Name field, Value *value);
bool heap_write(State *state, Ref ref, Name field, Value value, const Node *at);

/* A store over `slots` with every variable unbound. */
Store store_empty(const Method *method, Value *slots);

void store_bind(State *state, Store store, uint32_t slot, Value value, const Node *at);
void store_assign(State *state, Store store, uint32_t slot, Value value, const Node *at);

static inline void store_unbind(Store store, uint32_t slot)
{
    store.slots[slot] = no_value();
}

static inline Type slot_type(Store store, uint32_t slot)
{
    return store.method->slots[slot].type;
}

/* The two events that write nothing; trace.h says when they are due. */
void record_call(State *state, const Method *method, Ref receiver, const Node *at);
void record_throw(State *state, Ref exception, const Node *at);

/* Like value_text, with a reference's class: "Square#2". Objects are numbered in order of
 * allocation, so that evaluators with different allocators read alike. A Java string has the start
 * of its text too. */
const char *state_value_text(const State *state, Value value);
const char *event_text(const State *state, const Event *event);

#endif
