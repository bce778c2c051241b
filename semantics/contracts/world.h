/* The two states of one call, as a contract sees them. The final heap is a State's own; the
 * initial one is kept beside it. A search may leave any value unchosen until it is first read. */
#ifndef SEMANTICS_CONTRACTS_WORLD_H
#define SEMANTICS_CONTRACTS_WORLD_H

#include "semantics/domains/state.h"

typedef enum { INITIAL, FINAL } Tense;

typedef struct World World;

/* A variable or field whose value is wanted. */
typedef struct {
    const Value *cell;
    Type type;
    Tense tense;
    bool may_stay; /* a field of an old object, in the final state */
} Blank;

/* Embed it as a first member. To let a field stay as it was, it returns no value. */
typedef struct Chooser Chooser;
struct Chooser {
    Value (*choose)(Chooser *chooser, World *world, Blank blank);
};

struct World {
    State *state;
    const Method *method; /* any declaration of the one called; NULL for invariants alone */
    Ref self;
    Value *args;
    VECTOR(Value *) initial_fields; /* by address; NULL for an object that is fresh */
    VECTOR(Ref) old, fresh;         /* the second only of those that add_fresh_object made */

    bool terminates;
    Value res, exc;

    Chooser *chooser;
    /* While it is open, an unchosen part of the final state is chosen when read. Otherwise it is
     * as in the initial state, or the default. */
    bool is_open;
};

typedef struct {
    Ref object;
    uint32_t position;
} Location;

static inline bool is_chosen(Value value)
{
    return value.kind != VALUE_UNBOUND;
}

/* With the whole of `state` as it is now for the initial state. */
World world_at(State *state, const Method *method, Ref self, const Value *args);

/* With only a receiver of `class`, and nothing chosen. */
World blank_world(State *state, const Method *method, Type class, Chooser *chooser);

/* Their fields are unchosen. */
Ref add_old_object(World *w, Type class);
Ref add_fresh_object(World *w, Type class);

static inline bool is_old(const World *w, Ref object)
{
    return object < w->initial_fields.count && w->initial_fields.items[object];
}

static inline const TypeInfo *class_info(const World *w, Ref object)
{
    return &w->state->classes->types[class_of(w->state, object)];
}

static inline const Field *field_at(const World *w, Location at)
{
    return &class_info(w, at.object)->fields[at.position];
}

/* What decides a field's value, without choosing it. Only an old object has an initial one. */
Value *field_cell(const World *w, Location at, Tense tense);

Value field_value(World *w, Location at, Tense tense);
Value argument_value(World *w, uint32_t index);
Value result_value(World *w);
Value exception_value(World *w);

/* Of a field of an old object. The first chooses nothing. */
bool may_have_changed(const World *w, Location at);
bool has_changed(World *w, Location at);

/* Forgets the final state, and opens it for choice. */
void open_final_state(World *w);

/* Writes what is still unchosen of it into the heap, so that a run can go on from there. */
void commit_final_state(World *w);

#endif
