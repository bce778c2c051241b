/* What the rules of config_typing.h are written with. */
#ifndef SEMANTICS_CONFORM_CONFIG_PREMISES_H
#define SEMANTICS_CONFORM_CONFIG_PREMISES_H

#include "semantics/conform/config_typing.h"

/* Each records a violation and returns false; the last, one of the rule for the judge's entry. */
COLD bool fail_rule(ConfigJudge *judge, ConfigRuleId rule, const char *why);
COLD bool fail_as_object(ConfigJudge *judge, ConfigRuleId rule, const char *role, Value value,
                         Type type);
COLD bool fail_to_fit(ConfigJudge *judge, Type hole);

static inline const ClassTable *classes_of(const ConfigJudge *judge)
{
    return judge->machine->state.classes;
}

static inline Type type_of_node(const Node *node)
{
    return is_expression(node) ? node->type : TYPE_COMMAND;
}

static inline bool is_run_time_subtype(const ConfigJudge *judge, Type sub, Type super)
{
    const ClassTable *classes = classes_of(judge);
    return sub == super || sub == TYPE_ABRUPT ||
           (sub < classes->type_count && super < classes->type_count &&
            is_subtype(classes, sub, super));
}

static inline bool is_object_of(const ConfigJudge *judge, Value value, Type type)
{
    Type class = class_of(&judge->machine->state, value_ref(value));
    return class != NO_TYPE && is_run_time_subtype(judge, class, type);
}

static inline bool fits_hole(ConfigJudge *judge, Type hole)
{
    return is_run_time_subtype(judge, judge->type, hole) || fail_to_fit(judge, hole);
}

/* entry : hole ⇒ τ of the entry's construct */
static inline bool awaits_type(ConfigJudge *judge, Type hole)
{
    if (!fits_hole(judge, hole))
        return false;
    judge->type = type_of_node(judge->entry->node);
    return true;
}

static inline bool awaits(ConfigJudge *judge, const Node *part)
{
    return awaits_type(judge, type_of_node(part));
}

static inline Value entry_value(const ConfigJudge *judge, uint32_t index)
{
    return machine_held(judge->machine, judge->entry, index);
}

/* The entry's value number `index` is in Val(type, ρ). */
static inline bool holds_value(ConfigJudge *judge, uint32_t index, Type type)
{
    if (type >= classes_of(judge)->type_count)
        return fail_rule(judge, (ConfigRuleId)judge->entry->kind,
                         "it holds a value that has no type");
    return value_conforms(&judge->state, entry_value(judge, index), type) ||
           violate(&judge->state, NULL, "held operand %u", index + 1);
}

/* K-Stack has shown that the frame is there, unless a variant of it is lax. */
static inline Store store_of_entry(const ConfigJudge *judge)
{
    const Machine *machine = judge->machine;
    uint32_t frame = judge->entry->frame;
    return frame < machine_call_depth(machine) ? machine_frame_store(machine, frame)
                                               : machine->store;
}

static inline bool is_bound_in(Store store, uint32_t slot, Name name)
{
    return slot < store.method->slot_count && store.method->slots[slot].name == name &&
           store.slots[slot].kind != VALUE_UNBOUND;
}

#endif
