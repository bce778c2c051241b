/* Parts of a configuration, in words. */
#include "semantics/step/machine.h"
#include "semantics/syntax/printer.h"

enum { NODE_WIDTH = 48 };

static const char *node_text(const Machine *machine, const Node *node)
{
    if (!node)
        return "nothing";
    Arena *arena = machine->state.arena;
    return arena_printf(arena, "`%s`",
                        print_node_briefly(arena, machine->state.classes->names,
                                           machine->state.classes->java, node, NODE_WIDTH));
}

const char *machine_control_text(const Machine *machine)
{
    const State *state = &machine->state;
    Focus focus = machine->focus;
    switch (focus.kind) {
    case FOCUS_NODE:
        return node_text(machine, focus.node);
    case FOCUS_VALUE:
        if (state->java && focus.value.kind == VALUE_IT)
            return "no value";
        return arena_printf(state->arena, "value %s", state_value_text(state, focus.value));
    case FOCUS_DONE:
        return "done";
    case FOCUS_THROW:
        return arena_printf(state->arena, "exception %s", state_value_text(state, focus.value));
    case FOCUS_JUMP:
        if (focus.value.kind == VALUE_IT)
            return arena_printf(state->arena, "jump by %s", node_text(machine, focus.node));
        return arena_printf(state->arena, "return of %s", state_value_text(state, focus.value));
    }
    UNREACHABLE();
}

#define AS_HOLE_TEXT(kind, nodes, hole) [kind] = (hole),

const char *machine_hole_text(const Machine *machine, const Entry *entry)
{
    static const char *const holes[ENTRY_KIND_COUNT] = {ENTRY_KINDS(AS_HOLE_TEXT)
                                                            JAVA_ENTRY_KINDS(AS_HOLE_TEXT)};
    if (entry->kind == ENTRY_BOTTOM)
        return machine->state.java ? "the program" : holes[ENTRY_BOTTOM];
    if (entry->kind >= JENTRY_NEED)
        return arena_printf(machine->state.arena, "%s of %s", holes[entry->kind],
                            type_text(machine->state.classes, entry->class));
    return arena_printf(machine->state.arena, "%s of %s", holes[entry->kind],
                        node_text(machine, entry->node));
}
