/* The small-step evaluator: a machine over configurations ⟨control, continuation, frames, heap⟩.
 * It shares no evaluation code with denote/. docs/small-step.md defines it. */
#ifndef SEMANTICS_STEP_MACHINE_H
#define SEMANTICS_STEP_MACHINE_H

#include "semantics/domains/outcome.h"
#include "semantics/step/continuation.h"
#include "semantics/step/rules.h"

typedef enum {
    FOCUS_NODE,  /* about to run `node` */
    FOCUS_VALUE, /* an expression gave `value` */
    FOCUS_DONE,  /* a command finished */
    FOCUS_THROW, /* the exception `value` is propagating */
    FOCUS_JUMP,  /* the break, continue or return `node` is on its way, with the `value` returned or
                    it */
} FocusKind;

/* The control. Each expression and command that is evaluated is FOCUS_NODE in exactly one
 * configuration. If that has height h, the node has finished when the focus is next of another
 * kind at a height of at most h. */
typedef struct {
    FocusKind kind;
    const Node *node;
    Value value;
} Focus;

typedef struct {
    const Method *method;
    uint32_t first_slot;    /* within the machine's `slots` */
    uint32_t counted_calls; /* in Java: the calls up to this one that count toward depth */
} Frame;

/* Anyone may read a machine; only the moves of moves.h change its configuration. */
struct Machine {
    State state;
    bool halted;
    Ending ending;        /* once halted */
    uint64_t steps;       /* rules applied; finding none is no step */
    StepRuleId last_rule; /* the latest of them, if there is one */
    /* What the last step, or the failure to find one, concerned. May be NULL. */
    const Node *last_node;
    /* The most calls that were active when a call got past its null test; -1 if none did. In
     * Java, both are calls that count. */
    int64_t deepest_attempt;

    Focus focus;
    Entry *bottom, *top, *last_room; /* the continuation, which always has its ENTRY_BOTTOM */
    VECTOR(Value) held;              /* the values in the entries, from the bottom up */
    VECTOR(Frame) frames;            /* main's comes first */
    VECTOR(Value) slots;
    Store store; /* of the newest frame */
    Bounds bounds;
    uint64_t calls_made; /* the fuel spent, so in Java counted calls and rounds of loops */

    uint32_t
        kept_frames; /* those that the last step left alone, from main's up: typing may skip them */

    const StepRules *rules;
    uint64_t *fired;
    const char *objection;   /* why a rule declined, in case none applies */
    uint64_t objection_step; /* and when */

    /* The first rule to try, by the kind of focus and of its node or the top entry; or NULL. A
     * step's rule is hard to predict, so it pays to have it one load away. */
    StepRule *first_rules[FOCUS_DONE + 1][NODE_KIND_COUNT];
};

/* Lives in `arena`, and counts rules in the STEP_RULE_COUNT counters of `fired`. The new events of
 * its trace are the bindings of main's variables. */
Machine *machine_start(Arena *arena, const StepRules *rules, const CheckedProgram *program,
                       Bounds bounds, uint64_t *fired);

/* From now on, no event and no frame is new. */
static inline void machine_settle(Machine *machine)
{
    trace_settle(&machine->state.trace);
    machine->kept_frames = machine->frames.count;
}

/* Requires a machine that has not halted. Applies one rule, or halts as stuck. */
void machine_apply_rule(Machine *machine);

/* Afterwards the new events are those of this step. */
static inline void machine_step(Machine *machine)
{
    machine_settle(machine);
    machine_apply_rule(machine);
}

/* Steps it until it halts. */
void machine_run(Machine *machine);

/* Valid until the next step. Frame 0 is main's. */
static inline Store machine_frame_store(const Machine *machine, uint32_t frame)
{
    Frame found = machine->frames.items[frame];
    return (Store){found.method, machine->slots.items + found.first_slot};
}

static inline Store machine_main_store(const Machine *machine)
{
    return machine_frame_store(machine, 0);
}

static inline uint32_t machine_call_depth(const Machine *machine)
{
    return machine->frames.count - 1;
}

/* The entries above the bottom, those of all active calls included. */
static inline uint32_t machine_height(const Machine *machine)
{
    return (uint32_t)(machine->top - machine->bottom);
}

static inline Focus machine_focus(const Machine *machine)
{
    return machine->focus;
}

/* The entry's value number `index`, or no value if it holds fewer. */
static inline Value machine_held(const Machine *machine, const Entry *entry, uint32_t index)
{
    return index < entry->held_count ? machine->held.items[entry->first_held + index] : no_value();
}

/* One short line each: "`a + 1`", "value 3" or "done"; "the left operand of `a + 1`". */
const char *machine_control_text(const Machine *machine);
const char *machine_hole_text(const Machine *machine, const Entry *entry);

#endif
