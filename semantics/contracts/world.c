#include "semantics/contracts/world.h"

static void keep_initial_fields(World *w, Ref object)
{
    Arena *arena = w->state->arena;
    size_t bytes = class_info(w, object)->field_count * sizeof(Value);
    while (w->initial_fields.count <= object)
        PUSH(arena, w->initial_fields, NULL);
    w->initial_fields.items[object] =
        arena_copy(arena, w->state->objects[object].fields, bytes, bytes + 1);
    PUSH(arena, w->old, object);
}

World world_at(State *state, const Method *method, Ref self, const Value *args)
{
    World w = {state, method, self, .args = (Value *)args};
    for (Ref object = 1; object < state->address_limit; object++)
        if (class_of(state, object) != NO_TYPE)
            keep_initial_fields(&w, object);
    return w;
}

World blank_world(State *state, const Method *method, Type class, Chooser *chooser)
{
    World w = {state, method, .terminates = true, .chooser = chooser};
    w.args = NEW_ZEROED(state->arena, Value, method ? method->param_count : 0);
    w.self = add_old_object(&w, class);
    return w;
}

static void forget_fields(World *w, Ref object)
{
    memset(w->state->objects[object].fields, 0, class_info(w, object)->field_count * sizeof(Value));
}

/* At the address that the denotational evaluator would take next. */
static Ref add_object(World *w, Type class)
{
    Ref object = w->state->allocations + 1;
    w->state->cells = 0; /* a search bounds its own work */
    heap_place(w->state, object, class, NULL);
    forget_fields(w, object);
    return object;
}

Ref add_old_object(World *w, Type class)
{
    Ref object = add_object(w, class);
    keep_initial_fields(w, object);
    return object;
}

Ref add_fresh_object(World *w, Type class)
{
    Ref object = add_object(w, class);
    PUSH(w->state->arena, w->fresh, object);
    return object;
}

static Value *final_cell(const World *w, Location at)
{
    return &w->state->objects[at.object].fields[at.position];
}

Value *field_cell(const World *w, Location at, Tense tense)
{
    bool stays = !is_chosen(*final_cell(w, at)) && !w->is_open && is_old(w, at.object);
    return tense == INITIAL || stays ? &w->initial_fields.items[at.object][at.position]
                                     : final_cell(w, at);
}

static Value initial_value(World *w, Value *cell, Type type)
{
    if (!is_chosen(*cell))
        *cell = w->chooser->choose(w->chooser, w, (Blank){cell, type, INITIAL, false});
    return *cell;
}

static Value new_value(World *w, Value *cell, Type type)
{
    if (!is_chosen(*cell) && w->is_open)
        *cell = w->chooser->choose(w->chooser, w, (Blank){cell, type, FINAL, false});
    return is_chosen(*cell) ? *cell : default_value(type);
}

Value field_value(World *w, Location at, Tense tense)
{
    Value *cell = field_cell(w, at, tense);
    if (is_chosen(*cell))
        return *cell;
    Type type = field_at(w, at)->type;
    if (cell != final_cell(w, at))
        return initial_value(w, cell, type);
    if (!is_old(w, at.object))
        return new_value(w, cell, type);
    Value value = w->chooser->choose(w->chooser, w, (Blank){cell, type, FINAL, true});
    return *cell = is_chosen(value) ? value : field_value(w, at, INITIAL);
}

Value argument_value(World *w, uint32_t index)
{
    return initial_value(w, &w->args[index], method_param(w->method, index).type);
}

Value result_value(World *w)
{
    return new_value(w, &w->res, w->method->result);
}

Value exception_value(World *w)
{
    return new_value(w, &w->exc, TYPE_THRWBL);
}

bool may_have_changed(const World *w, Location at)
{
    return is_chosen(*final_cell(w, at)) &&
           !same_value(*final_cell(w, at), *field_cell(w, at, INITIAL));
}

bool has_changed(World *w, Location at)
{
    return may_have_changed(w, at) && !same_value(*final_cell(w, at), field_value(w, at, INITIAL));
}

void open_final_state(World *w)
{
    for (uint32_t i = 0; i < w->old.count; i++)
        forget_fields(w, w->old.items[i]);
    w->fresh.count = 0;
    w->res = w->exc = no_value();
    w->terminates = w->is_open = true;
}

static void commit_objects(World *w, const Ref *objects, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        for (Location at = {objects[i], 0}; at.position < class_info(w, at.object)->field_count;
             at.position++)
            *final_cell(w, at) = field_value(w, at, FINAL);
}

void commit_final_state(World *w)
{
    w->is_open = false;
    commit_objects(w, w->old.items, w->old.count);
    commit_objects(w, w->fresh.items, w->fresh.count);
}
