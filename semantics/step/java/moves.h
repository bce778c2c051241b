/* What Java's step rules are made of, besides step/moves.h, whose promises hold here too. */
#ifndef SEMANTICS_STEP_JAVA_MOVES_H
#define SEMANTICS_STEP_JAVA_MOVES_H

#include "semantics/step/java/queries.h"
#include "semantics/step/moves.h"

/* The control. */

/* `jump` is a break, continue or return; `result` is `it` unless it returns a value. */
static inline bool focus_jump(Machine *machine, const Node *jump, Value result)
{
    machine->focus = (Focus){FOCUS_JUMP, jump, result};
    return true;
}

/* As `descend`. A part that is absent, such as the qualifier of `C.f`, gives `it` at once. */
static inline bool descend_if_any(Machine *machine, EntryKind kind, const Node *part)
{
    push_entry(machine, kind, machine->focus.node);
    return part ? focus_on(machine, part) : focus_value(machine, it_value());
}

static inline bool has_integer(Machine *machine, Value value)
{
    return value.kind == VALUE_INT || decline(machine, "it needs an integer");
}

/* The heap. */

/* For what a function of domains/java/state.h made. If it made nothing, the run ends. */
static inline Value made_object(Machine *machine, Ref ref)
{
    if (ref == NO_REF)
        machine_halt(machine, machine->state.java->cut_off);
    return ref_value(ref);
}

static inline Value literal_value(Machine *machine, const Node *literal)
{
    if (literal->literal.type == NAME_STRING)
        return made_object(machine,
                           interned_string(&machine->state, literal->literal.string, literal));
    return literal->literal.type == NAME_BOOLEAN ? bool_value(literal->literal.bits != 0)
                                                 : int_value(literal->literal.bits);
}

/* The construct on top raises a throwable that was just made. */
bool machine_fail_with(Machine *machine, Ref failure);

/* The construct on top raises NullPointerException if `value` is null; otherwise this declines. */
static inline bool fails_on_null(Machine *machine, Value value)
{
    return value.kind == VALUE_NULL &&
           machine_fail_with(machine, null_pointer_failure(&machine->state, machine->top->node));
}

/* Likewise if `index` is outside `array`. */
bool machine_fails_on_index(Machine *machine, Value array, Value index);

static inline const Array *array_in(Machine *machine, Value value)
{
    const Array *array = array_at(&machine->state, value_ref(value));
    if (!array)
        decline(machine, "it needs an array or null");
    return array;
}

/* Locals. A block, a switch and a for loop hold the slots of those that they have declared. */

static inline void declare_local(Machine *machine, const Node *statement)
{
    if (statement->kind == JAVA_LOCAL)
        hold_value(machine, int_value(statement->slot));
}

/* Pops the top entry and unbinds the locals that it declared. The control stays. */
static inline bool leave_construct(Machine *machine)
{
    for (uint32_t i = 0; entry_declares(machine->top) && i < machine->top->held_count; i++)
        unbind_variable(machine, (uint32_t)held_value(machine, i).bits);
    pop_entry(machine);
    return true;
}

/* Makes the switch on top go on after its item number `label`. */
bool machine_enter_switch(Machine *machine, uint32_t label);

/* Classes and calls. */

/* ⟨v, K⟩ → ⟨v, need C · K⟩ for the construct on top; declines if C is ready or in progress. */
static inline bool needs_class(Machine *machine, Type class)
{
    if (class_is_usable(machine, class))
        return false;
    push_entry(machine, JENTRY_NEED, machine->top->node);
    if (!machine->halted)
        machine->top->class = class;
    return true;
}

/* Pushes a frame, which is charged to the bounds if `counted`, and binds `this` unless the method
 * is static. False if the machine halted at a limit. */
bool machine_start_call(Machine *machine, const Method *method, Value receiver, bool counted,
                        const Node *at);

/* ⟨done, k · K⟩ → ⟨S, initializer · k · K⟩ for the next initializer; declines after the last. */
bool machine_run_initializer(Machine *machine, MethodList initializers, Value receiver);

/* The entry's call is not the one that starts main, and the program declares the method. */
static inline bool call_is_counted(const Machine *machine, const Method *method)
{
    return method && method->java.is_counted && machine_call_depth(machine) > 0;
}

static inline uint32_t counted_depth(const Machine *machine)
{
    return machine->frames.items[machine->frames.count - 1].counted_calls;
}

/* Holds the last operand of the call on top, which is then due to run what `class` has for it. */
bool machine_select(Machine *machine, Type class);

#endif
