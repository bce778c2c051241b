/* Decides which parts of a configuration to type, and by which rule. */
#include "semantics/conform/config_typing.h"

#include "semantics/conform/java/reference_rules.h"

_Static_assert((int)K_RESUME == (int)ENTRY_RESUME &&
                   JK_STATICS - JK_UNARY == ENTRY_KIND_COUNT - 1 - JENTRY_UNARY,
               "each kind of entry has a rule");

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

ALWAYS_INLINED static inline bool entry_conforms(ConfigJudge *judge, Entry *entry)
{
    entry->typed_hole = judge->type;
    judge->entry = entry;
    bool conforms = holds(judge, rule_for_entry(entry->kind));
    entry->typed_values = entry->held_count;
    return conforms;
}

/* From the top down, once the control has its type: the entries that changed, and then the first
 * that did not, unless its hole has the type that it had. */
ALWAYS_INLINED static inline bool changed_entries_conform(ConfigJudge *judge,
                                                          const Machine *machine)
{
    for (Entry *entry = machine->top; entry->typed_hole != judge->type; entry--) {
        bool has_changed = entry->typed_hole == NOT_TYPED;
        if (!entry_conforms(judge, entry))
            return false;
        if (!has_changed || RARELY(entry == machine->bottom))
            break;
    }
    return true;
}

static bool all_entries_conform(ConfigJudge *judge)
{
    const Machine *machine = judge->machine;
    for (uint32_t height = machine_height(machine) + 1; height-- > 0;)
        if (!entry_conforms(judge, &machine->bottom[height]))
            return false;
    return true;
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

static inline bool has_new_events(const Machine *machine)
{
    return machine->state.trace.settled != machine->state.trace.events.count;
}

static inline bool frames_have_changed(const Machine *machine)
{
    uint32_t frames = machine->frames.count;
    return machine->kept_frames != frames || machine->top->frame + 1 != frames;
}

static inline bool events_and_frames_conform(ConfigJudge *judge, const Machine *machine)
{
    return (!has_new_events(machine) || events_conform(&judge->state)) &&
           (was_broken_off(machine) || !frames_have_changed(machine) ||
            frames_conform(judge, machine->kept_frames));
}

NOT_INLINED bool step_conforms(ConfigJudge *judge)
{
    const Machine *machine = judge->machine;
    return events_and_frames_conform(judge, machine) &&
           (was_broken_off(machine) ||
            (control_conforms(judge, ANY_CONTROL) && changed_entries_conform(judge, machine) &&
             (!machine->halted || holds(judge, K_FINAL))));
}

/* Most steps leave nothing to type but the control and the entries, and nothing to settle. */
ALWAYS_INLINED static inline void run_under(ConfigJudge *judge, Machine *machine,
                                            ControlRules known)
{
    for (; !RARELY(machine->halted); machine_apply_rule(machine)) {
        if (RARELY(has_new_events(machine) || frames_have_changed(machine))) {
            if (!events_and_frames_conform(judge, machine))
                return;
            machine_settle(machine);
        }
        if (!control_conforms(judge, known) || !changed_entries_conform(judge, machine))
            return;
    }
    step_conforms(judge);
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
                    all_entries_conform(judge) && stores_conform(judge) &&
                    (!machine->state.java || holds(judge, JK_CLASSES)) &&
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
