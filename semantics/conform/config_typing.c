/* Decides which parts of a configuration to type, and by which rule. */
#include "semantics/conform/config_typing.h"

#include "semantics/conform/java/reference_rules.h"

_Static_assert((int)K_RESUME == (int)ENTRY_RESUME &&
                   JK_STATICS - JK_UNARY == ENTRY_KIND_COUNT - 1 - JENTRY_UNARY,
               "each kind of entry has a rule");

enum { FIRST_HEIGHTS = 64 };

void config_judge_init(ConfigJudge *judge, const ValueRules *value_rules,
                       const ConfigRules *config_rules, const Machine *machine,
                       uint64_t *value_fired, uint64_t *config_fired)
{
    bool is_java = machine->state.java;
    *judge = (ConfigJudge){.rules = config_rules,
                           .machine = machine,
                           .fired = config_fired,
                           .frame_rule = is_java ? JK_FRAME : K_FRAME,
                           .store_rule = is_java ? JK_STORE : K_STORE};
    state_judge_init(&judge->state, value_rules, &machine->state, value_fired);
    judge->accepted.items = NEW_ARRAY(machine->state.arena, Type, FIRST_HEIGHTS);
    judge->accepted.capacity = FIRST_HEIGHTS;
}

static const char *subject_text(const ConfigJudge *judge, ConfigRuleId rule)
{
    const Machine *machine = judge->machine;
    if (rule <= K_RESUME || (rule >= JK_UNARY && rule <= JK_STATICS))
        return machine_hole_text(machine, judge->entry);
    if (rule == judge->frame_rule || rule == judge->store_rule)
        return arena_printf(machine->state.arena, "the frame of %s",
                            name_text(machine->state.classes->names,
                                      machine->frames.items[judge->frame].method->name));
    return machine_control_text(machine);
}

/* Says where `rule` failed. If a rule among its premises failed first, that stays the cause. */
COLD static void blame(ConfigJudge *judge, ConfigRuleId rule)
{
    const RuleInfo *info = &config_rule_info[rule];
    if (!judge->state.violation.rule)
        violate(&judge->state, info, "the rule's premises do not hold");
    violate(&judge->state, info, "at %s", subject_text(judge, rule));
}

ALWAYS_INLINED static inline bool holds_by(ConfigJudge *judge, ConfigRuleId rule,
                                           ConfigRule *premises)
{
    judge->fired[rule]++;
    if (premises(judge))
        return true;
    blame(judge, rule);
    return false;
}

static inline bool holds(ConfigJudge *judge, ConfigRuleId rule)
{
    return holds_by(judge, rule, judge->rules->rule[rule]);
}

/* What is known of the rules for the control, so that a run can have them inlined. */
typedef enum { ANY_CONTROL, CORE_REFERENCE, JAVA_REFERENCE } ControlRules;

ALWAYS_INLINED static inline bool holds_as(ConfigJudge *judge, ControlRules known,
                                           ConfigRuleId rule, ConfigRule *reference)
{
    return known == ANY_CONTROL ? holds(judge, rule) : holds_by(judge, rule, reference);
}

static ControlRules known_control_rules(const ConfigJudge *judge)
{
    static const ConfigRuleId inlined[] = {K_VALUE, K_VARIABLE, K_NODE, K_DONE, JK_VALUE, JK_NODE};
    for (size_t i = 0; i < COUNT_OF(inlined); i++)
        if (judge->rules->rule[inlined[i]] != reference_config_rules.rule[inlined[i]])
            return ANY_CONTROL;
    return judge->machine->state.java ? JAVA_REFERENCE : CORE_REFERENCE;
}

ALWAYS_INLINED static inline bool control_conforms(ConfigJudge *judge, ControlRules known)
{
    const Focus *focus = &judge->machine->focus;
    bool is_java =
        known == ANY_CONTROL ? judge->machine->state.java != NULL : known == JAVA_REFERENCE;
    if (focus->kind == FOCUS_NODE && focus->node->kind == EXPR_VARIABLE)
        return holds_as(judge, known, K_VARIABLE, type_variable_in_focus);
    if (focus->kind == FOCUS_NODE)
        return is_java ? holds_as(judge, known, JK_NODE, jtype_node)
                       : holds_as(judge, known, K_NODE, type_node_in_focus);
    if (focus->kind == FOCUS_VALUE)
        return is_java ? holds_as(judge, known, JK_VALUE, jtype_value)
                       : holds_as(judge, known, K_VALUE, type_value_in_focus);
    if (focus->kind == FOCUS_DONE)
        return holds_as(judge, known, K_DONE, type_done);
    return holds(judge, focus->kind == FOCUS_THROW ? K_EXCEPTION : JK_JUMP);
}

ALWAYS_INLINED static inline bool entry_conforms(ConfigJudge *judge, const Entry *entry,
                                                 Type *accepted)
{
    *accepted = judge->type;
    judge->entry = entry;
    return holds(judge, rule_for_entry(entry->kind));
}

/* The entries from the top down, once the control has its type. Those before `end_of_kept` are as
 * the judge last saw them, so the first of those whose hole has the type that it had then ends the
 * walk. */
ALWAYS_INLINED static inline bool continuation_conforms(ConfigJudge *judge, const Machine *machine,
                                                        const Entry *end_of_kept)
{
    const Entry *entry = machine->top;
    size_t height = (size_t)(entry - machine->bottom);
    while (RARELY(height >= judge->accepted.capacity))
        judge->accepted.items = vector_grow(machine->state.arena, judge->accepted.items,
                                            &judge->accepted.capacity, sizeof(Type));
    Type *accepted = judge->accepted.items + height;
    for (; entry >= end_of_kept; entry--, accepted--) {
        if (!entry_conforms(judge, entry, accepted))
            return false;
        if (RARELY(entry == machine->bottom))
            return true;
    }
    return *accepted == judge->type || entry_conforms(judge, entry, accepted);
}

NOT_INLINED static bool frames_conform(ConfigJudge *judge, uint32_t first)
{
    if (!holds(judge, K_STACK))
        return false;
    for (judge->frame = first; judge->frame < judge->machine->frames.count; judge->frame++)
        if (!holds(judge, judge->frame_rule))
            return false;
    return true;
}

/* A run that was cut off or is stuck may have stopped in the middle of a step. */
static bool was_broken_off(const Machine *machine)
{
    return RARELY(machine->halted) && !status_has_state(machine->ending.status);
}

ALWAYS_INLINED static inline bool last_step_conforms(ConfigJudge *judge, const Machine *machine,
                                                     ControlRules known)
{
    const Trace *trace = &machine->state.trace;
    if (RARELY(trace->settled != trace->events.count) && !events_conform(&judge->state))
        return false;
    if (was_broken_off(machine))
        return true;
    uint32_t frames = machine->frames.count;
    if (RARELY(machine->kept.frames != frames || machine->top->frame + 1 != frames) &&
        !frames_conform(judge, machine->kept.frames))
        return false;
    return control_conforms(judge, known) &&
           continuation_conforms(judge, machine, machine->kept.end_of_entries) &&
           (!RARELY(machine->halted) || holds(judge, K_FINAL));
}

bool step_conforms(ConfigJudge *judge)
{
    return last_step_conforms(judge, judge->machine, ANY_CONTROL);
}

ALWAYS_INLINED static inline void run_under(ConfigJudge *judge, Machine *machine,
                                            ControlRules known)
{
    while (last_step_conforms(judge, machine, known) && !machine->halted)
        machine_step(machine);
}

NOT_INLINED INLINES_ITS_CALLS void run_while_conforming(ConfigJudge *judge, Machine *machine)
{
    ControlRules known = known_control_rules(judge);
    if (known == CORE_REFERENCE)
        run_under(judge, machine, CORE_REFERENCE);
    else if (known == JAVA_REFERENCE)
        run_under(judge, machine, JAVA_REFERENCE);
    else
        run_under(judge, machine, ANY_CONTROL);
}

/* The scopes of a frame lie above the entry that opens it, or above the bottom. */
static bool stores_conform(ConfigJudge *judge)
{
    const Machine *machine = judge->machine;
    judge->scopes = 0;
    for (uint32_t height = machine_height(machine) + 1; height-- > 0;) {
        const Entry *entry = &machine->bottom[height];
        judge->scopes += entry->kind == ENTRY_SCOPE;
        if (!opens_frame(entry->kind) && entry->kind != ENTRY_BOTTOM)
            continue;
        judge->entry = entry;
        judge->frame = entry->frame;
        if (judge->frame < machine->frames.count && !holds(judge, judge->store_rule))
            return false;
        judge->scopes = 0;
    }
    return true;
}

bool config_conforms(ConfigJudge *judge)
{
    const Machine *machine = judge->machine;
    if (!heap_conforms(&judge->state))
        return false;
    if (was_broken_off(machine)) {
        for (uint32_t frame = 0; frame < machine->frames.count; frame++)
            if (!store_conforms(&judge->state, machine_frame_store(machine, frame)))
                return false;
        return true;
    }
    judge->types_whole = true;
    bool conforms = frames_conform(judge, 0) && control_conforms(judge, ANY_CONTROL) &&
                    continuation_conforms(judge, machine, machine->bottom) &&
                    stores_conform(judge) && (!machine->state.java || holds(judge, JK_CLASSES)) &&
                    (!machine->halted || holds(judge, K_FINAL));
    judge->types_whole = false;
    return conforms;
}

uint64_t config_size(const Machine *machine)
{
    const ClassTable *classes = machine->state.classes;
    uint32_t of_classes = classes->java ? classes->type_count + classes->java->static_count : 0;
    return of_classes + machine->state.cells + machine->state.address_limit +
           machine_height(machine) + machine->held.count + machine->slots.count;
}
