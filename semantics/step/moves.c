#include "semantics/step/moves.h"

void machine_halt(Machine *machine, Ending ending)
{
    if (machine->halted)
        return;
    machine->halted = true;
    machine->ending = ending;
}

void machine_get_stuck(Machine *machine, const char *reason)
{
    machine_halt(machine, (Ending){.status = STATUS_STUCK, .reason = reason});
}

bool machine_reach_limit(Machine *machine, const char *reason)
{
    machine_halt(machine, (Ending){.status = STATUS_LIMIT, .reason = reason});
    return false;
}

bool machine_raise(Machine *machine, Ref exception, const Node *at)
{
    record_throw(&machine->state, exception, at);
    return focus_throw(machine, ref_value(exception));
}

bool machine_raise_new(Machine *machine, Type class, const Node *at)
{
    Ref exception = machine_allocate(machine, class, at);
    return exception == NO_REF || machine_raise(machine, exception, at);
}

/* Depth times nesting can be vast, so entries and their values get the variables' limit too. */
bool machine_grow_continuation(Machine *machine)
{
    uint32_t height = machine_height(machine);
    uint32_t capacity = height + 1;
    if (capacity >= MAX_LIVE_SLOTS)
        return machine_reach_limit(machine, "too many unfinished constructs");
    machine->bottom = vector_grow(machine->state.arena, machine->bottom, &capacity, sizeof(Entry));
    machine->top = machine->bottom + height;
    machine->last_room = machine->bottom + capacity - 1;
    return true;
}

bool machine_grow_held(Machine *machine)
{
    if (machine->held.capacity >= MAX_LIVE_SLOTS)
        return machine_reach_limit(machine, "too many operands of unfinished constructs");
    machine->held.items = vector_grow(machine->state.arena, machine->held.items,
                                      &machine->held.capacity, sizeof(Value));
    return true;
}

const Method *machine_find_body(const Machine *machine, Type class, const Node *call)
{
    if (!names_a_class(machine, class))
        return NULL;
    const ClassTable *classes = machine->state.classes;
    const Method *method = call->kind == EXPR_NEW
                               ? classes->types[class].ctor
                               : find_method(classes, class, call->call.name.name);
    return method && method->body ? method : NULL;
}

bool machine_push_frame(Machine *machine, const Method *method)
{
    Arena *arena = machine->state.arena;
    uint32_t first_slot = machine->slots.count;
    if ((uint64_t)first_slot + method->slot_count > MAX_LIVE_SLOTS)
        return machine_reach_limit(machine, "too many variables in active calls");
    machine->slots.count += method->slot_count;
    while (machine->slots.capacity < machine->slots.count)
        machine->slots.items =
            vector_grow(arena, machine->slots.items, &machine->slots.capacity, sizeof(Value));
    PUSH(arena, machine->frames, (Frame){.method = method, .first_slot = first_slot});
    machine->store = store_empty(method, machine->slots.items + first_slot);
    return true;
}

void machine_pop_frame(Machine *machine)
{
    if (machine_call_depth(machine) == 0) {
        machine_get_stuck(machine, "a rule popped the frame of main");
        return;
    }
    machine->slots.count = machine->frames.items[--machine->frames.count].first_slot;
    machine->store = machine_frame_store(machine, machine_call_depth(machine));
    if (machine->kept_frames > machine->frames.count)
        machine->kept_frames = machine->frames.count;
}

/* Each block of 16 addresses is used in a scrambled order: 12, 3, 10, 1, 8... The n-th object is
 * never at address n, so a result that depends on addresses cannot agree with a counting allocator.
 */
Ref machine_fresh_address(const State *state)
{
    uint32_t allocations = state->allocations;
    return allocations / 16 * 16 + (7 * allocations + 11) % 16 + 1;
}

Ref machine_allocate(Machine *machine, Type class, const Node *at)
{
    if (!names_a_class(machine, class)) {
        machine_get_stuck(machine, "only a class has objects");
        return NO_REF;
    }
    Ref ref = machine_fresh_address(&machine->state);
    if (heap_place(&machine->state, ref, class, at))
        return ref;
    machine_reach_limit(machine, "too many objects and fields");
    return NO_REF;
}
