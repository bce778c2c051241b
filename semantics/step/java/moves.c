#include "semantics/step/java/moves.h"

bool machine_fail_with(Machine *machine, Ref failure)
{
    made_object(machine, failure);
    return machine->halted || machine_raise(machine, failure, pop_entry(machine));
}

bool machine_fails_on_index(Machine *machine, Value array, Value index)
{
    const Array *items = array_in(machine, array);
    if (!items || !has_integer(machine, index) || (uint64_t)index.bits < items->length)
        return false;
    return machine_fail_with(
        machine, index_failure(&machine->state, index.bits, items->length, machine->top->node));
}

/* A local whose declaration is skipped is in scope all the same, without a value. */
bool machine_enter_switch(Machine *machine, uint32_t label)
{
    NodeList body = machine->top->node->choice.body;
    advance_entry(machine, JENTRY_SWITCH, label + 1);
    for (uint32_t i = 0; i < label; i++)
        declare_local(machine, body.items[i]);
    return focus_done(machine);
}

bool machine_start_call(Machine *machine, const Method *method, Value receiver, bool counted,
                        const Node *at)
{
    uint32_t counted_before = counted_depth(machine);
    if (!counted && machine_call_depth(machine) - counted_before >= MAX_UNCOUNTED_CALLS)
        return machine_reach_limit(machine, "too many active initializers and library calls");
    if (!machine_push_frame(machine, method))
        return false;
    machine->frames.items[machine->frames.count - 1].counted_calls = counted_before + counted;
    machine->calls_made += counted;

    bool is_static = method->java.modifiers & MOD_STATIC;
    record_call(&machine->state, method, is_static ? NO_REF : value_ref(receiver), at);
    if (!is_static)
        bind_variable(machine, SLOT_SELF, receiver, at);
    return true;
}

bool machine_run_initializer(Machine *machine, MethodList initializers, Value receiver)
{
    Entry entry = *machine->top;
    if (entry.index >= initializers.count)
        return false;
    const Method *initializer = initializers.items[entry.index];
    advance_entry(machine, entry.kind, entry.index + 1);
    if (!machine_start_call(machine, initializer, receiver, false, entry.node))
        return true;
    push_entry(machine, JENTRY_INITIALIZER, entry.node);
    return focus_on(machine, initializer->body);
}

bool machine_select(Machine *machine, Type class)
{
    hold_value(machine, machine->focus.value);
    advance_entry(machine, JENTRY_INVOKE, 0);
    machine->top->class = class;
    if (call_is_counted(machine, machine_selected_method(machine, machine->top)) &&
        machine->deepest_attempt < counted_depth(machine))
        machine->deepest_attempt = counted_depth(machine);
    return focus_done(machine);
}
