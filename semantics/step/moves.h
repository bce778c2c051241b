/* What step rules are made of. A move that cannot be made halts the machine, as stuck or at a
 * limit, and leaves it safe for the rest of the rule; so no sequence of moves corrupts memory.
 * A push may move the entries and a new frame the slots: keep no pointer to either. */
#ifndef SEMANTICS_STEP_MOVES_H
#define SEMANTICS_STEP_MOVES_H

#include "semantics/step/machine.h"

/* Ending. The first ending stands. */

void machine_halt(Machine *machine, Ending ending);
COLD void machine_get_stuck(Machine *machine, const char *reason);
COLD bool machine_reach_limit(Machine *machine, const char *reason); /* returns false */

/* Ends the run if no fuel is left, and says whether it did. */
static inline bool runs_out_of_fuel(Machine *machine)
{
    if (machine->calls_made < machine->bounds.fuel)
        return false;
    machine_halt(machine, (Ending){.status = STATUS_FUEL});
    return true;
}

/* Returns false, for a rule whose premise fails in a way that no other rule will cover. */
static inline bool decline(Machine *machine, const char *objection)
{
    machine->objection = objection;
    machine->objection_step = machine->steps;
    return false;
}

/* Whether the value in focus is this boolean. */
static inline bool focus_is(Machine *machine, bool truth)
{
    if (machine->focus.value.kind != VALUE_BOOL)
        return decline(machine, "it needs a boolean");
    return (machine->focus.value.bits != 0) == truth;
}

/* For `op` one of < <= > >=. */
static inline bool in_order(Operator op, int64_t left, int64_t right)
{
    return left < right   ? op == OP_LESS || op == OP_AT_MOST
           : left > right ? op == OP_GREATER || op == OP_AT_LEAST
                          : op == OP_AT_MOST || op == OP_AT_LEAST;
}

/* The control. Each returns true, as a rule ends with one of them. */

static inline bool focus_on(Machine *machine, const Node *node)
{
    if (!node) {
        machine_get_stuck(machine, "a rule went on to a part that the construct lacks");
        return true;
    }
    machine->focus.kind = FOCUS_NODE;
    machine->focus.node = node;
    return true;
}

static inline bool focus_value(Machine *machine, Value value)
{
    machine->focus.kind = FOCUS_VALUE;
    machine->focus.value = value;
    return true;
}

static inline bool focus_done(Machine *machine)
{
    machine->focus.kind = FOCUS_DONE;
    return true;
}

/* Passes an exception on; machine_raise starts one. */
static inline bool focus_throw(Machine *machine, Value exception)
{
    machine->focus.kind = FOCUS_THROW;
    machine->focus.value = exception;
    return true;
}

bool machine_raise(Machine *machine, Ref exception, const Node *at);
bool machine_raise_new(Machine *machine, Type class, const Node *at);

/* The continuation. */

COLD bool machine_grow_continuation(Machine *machine);
COLD bool machine_grow_held(Machine *machine);

#define AS_ENTRY_NODES(kind, nodes, hole) [kind] = (nodes),
static inline bool entry_suits(Machine *machine, EntryKind kind, const Node *node)
{
    static const NodeKindSet nodes[ENTRY_KIND_COUNT] = {ENTRY_KINDS(AS_ENTRY_NODES)
                                                            JAVA_ENTRY_KINDS(AS_ENTRY_NODES)};
    /* Most sets have no member in their upper half, and then this is one test. */
    uint64_t lower = (uint64_t)nodes[kind];
    uint64_t upper = (uint64_t)(nodes[kind] >> 64);
    if (node && (node->kind < 64 ? lower >> node->kind : upper >> (node->kind - 64)) & 1)
        return true;
    machine_get_stuck(machine, "a rule made an entry of the wrong kind of construct");
    return false;
}

static inline void push_entry(Machine *machine, EntryKind kind, const Node *node)
{
    if (!entry_suits(machine, kind, node))
        return;
    if (machine->top == machine->last_room && !machine_grow_continuation(machine))
        return;
    uint32_t frame = machine->top->frame + opens_frame(kind);
    *++machine->top = (Entry){.node = node,
                              .kind = kind,
                              .first_held = machine->held.count,
                              .frame = frame,
                              .typed_hole = NOT_TYPED};
}

/* Drops the top entry with the values that it holds, and returns its node. */
static inline const Node *pop_entry(Machine *machine)
{
    const Entry *entry = machine->top;
    if (entry == machine->bottom) {
        machine_get_stuck(machine, "a rule popped the empty continuation");
        return NULL;
    }
    machine->top--;
    machine->held.count = entry->first_held;
    return entry->node;
}

/* Takes the top entry's construct to another stage. It keeps the values that it holds. */
static inline void advance_entry(Machine *machine, EntryKind kind, uint32_t index)
{
    Entry *entry = machine->top;
    if (!entry_suits(machine, kind, entry->node))
        return;
    entry->typed_hole = NOT_TYPED;
    entry->kind = kind;
    entry->index = index;
    entry->frame = entry[-1].frame + opens_frame(kind);
}

/* Adds a value to those of the top entry. */
static inline void hold_value(Machine *machine, Value value)
{
    if (machine->held.count == machine->held.capacity && !machine_grow_held(machine))
        return;
    machine->held.items[machine->held.count++] = value;
    machine->top->held_count++;
    machine->top->typed_hole = NOT_TYPED;
}

static inline Value held_value(const Machine *machine, uint32_t index)
{
    return machine_held(machine, machine->top, index);
}

/* ⟨N, K⟩ → ⟨part, N with a hole · K⟩ */
static inline bool descend(Machine *machine, EntryKind kind, const Node *part)
{
    push_entry(machine, kind, machine->focus.node);
    return focus_on(machine, part);
}

/* The construct on top gives `value`. */
static inline bool give(Machine *machine, Value value)
{
    pop_entry(machine);
    return focus_value(machine, value);
}

/* Calls. */

/* Of the call on top: 0 is its receiver, and the last one so far is the value in focus. */
static inline Value call_operand(const Machine *machine, uint32_t index)
{
    return index == machine->top->held_count ? machine->focus.value : held_value(machine, index);
}

/* Marks the call on top as past its null test, and due to run a body of `class`. */
static inline bool select_class(Machine *machine, Type class)
{
    if (machine->deepest_attempt < machine_call_depth(machine))
        machine->deepest_attempt = machine_call_depth(machine);
    advance_entry(machine, ENTRY_INVOKE, class);
    return true;
}

/* The body that `class` has for `call`, or NULL. */
const Method *machine_find_body(const Machine *machine, Type class, const Node *call);

/* The new frame has every variable unbound. False if the machine halted at MAX_LIVE_SLOTS. */
bool machine_push_frame(Machine *machine, const Method *method);
void machine_pop_frame(Machine *machine);

/* The newest frame's variables. */

/* No value if the variable is unbound, or is none of this frame's. */
static inline Value variable_value(const Machine *machine, uint32_t slot)
{
    return slot < machine->store.method->slot_count ? machine->store.slots[slot] : no_value();
}

/* NO_TYPE if the variable is none of this frame's. */
static inline Type variable_type(const Machine *machine, uint32_t slot)
{
    return slot < machine->store.method->slot_count ? slot_type(machine->store, slot) : NO_TYPE;
}

static inline bool may_change_slot(Machine *machine, uint32_t slot)
{
    if (slot >= machine->store.method->slot_count) {
        machine_get_stuck(machine, "the variable is not one of the newest frame's");
        return false;
    }
    /* An event shows only that self has its type, and K-Frame asks more. */
    if (slot == SLOT_SELF && machine->kept_frames == machine->frames.count)
        machine->kept_frames--;
    return true;
}

static inline void bind_variable(Machine *machine, uint32_t slot, Value value, const Node *at)
{
    if (may_change_slot(machine, slot))
        store_bind(&machine->state, machine->store, slot, value, at);
}

static inline void assign_variable(Machine *machine, uint32_t slot, Value value, const Node *at)
{
    if (may_change_slot(machine, slot))
        store_assign(&machine->state, machine->store, slot, value, at);
}

static inline void unbind_variable(Machine *machine, uint32_t slot)
{
    if (may_change_slot(machine, slot))
        store_unbind(machine->store, slot);
}

/* Binds the variable of a let, var or catch clause, and starts on its body. */
static inline bool enter_scope(Machine *machine, const Node *scope, Value value)
{
    push_entry(machine, ENTRY_SCOPE, scope);
    if (machine->halted)
        return true;
    bind_variable(machine, scope->slot, value, scope);
    return focus_on(machine, scope->scope.body);
}

/* Pops an ENTRY_SCOPE and unbinds its variable. The control stays. */
static inline bool leave_scope(Machine *machine)
{
    const Node *scope = pop_entry(machine);
    if (scope)
        unbind_variable(machine, scope->slot);
    return true;
}

/* The heap. Rules read and write fields with heap_read and heap_write. */

/* Where the next object goes. */
Ref machine_fresh_address(const State *state);

/* A fresh object with default fields; NO_REF if the machine halted instead. */
Ref machine_allocate(Machine *machine, Type class, const Node *at);

/* The class of an allocated object; NO_TYPE for any other value. */
static inline Type object_class(const Machine *machine, Value value)
{
    return class_of(&machine->state, value_ref(value));
}

static inline bool is_object_below(const Machine *machine, Value value, Type type)
{
    const ClassTable *classes = machine->state.classes;
    Type class = object_class(machine, value);
    return class != NO_TYPE && type < classes->type_count && is_subtype(classes, class, type);
}

static inline bool names_a_class(const Machine *machine, Type type)
{
    return type < machine->state.classes->type_count && is_class(machine->state.classes, type);
}

#endif
