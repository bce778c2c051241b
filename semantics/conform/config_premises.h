/* What the rules of config_typing.h are written with. */
#ifndef SEMANTICS_CONFORM_CONFIG_PREMISES_H
#define SEMANTICS_CONFORM_CONFIG_PREMISES_H

#include "semantics/conform/config_typing.h"
#include "semantics/typing/java/types.h"

/* Each records a violation and returns false; the last two, one of the rule for the judge's entry.
 */
COLD bool fail_rule(ConfigJudge *judge, ConfigRuleId rule, const char *why);
COLD bool fail_as_object(ConfigJudge *judge, ConfigRuleId rule, const char *role, Value value,
                         Type type);
COLD bool fail_entry(ConfigJudge *judge, const char *why);
COLD bool fail_to_fit(ConfigJudge *judge, Type hole);

/* The reference rules for the control, which config_typing.c inlines. */
ConfigRule type_variable_in_focus, type_node_in_focus, type_value_in_focus, type_done;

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
    if (sub == super)
        return true;
    if (sub < classes->type_count)
        return super < classes->type_count && is_subtype(classes, sub, super);
    if (sub == TYPE_7_BITS || sub == TYPE_15_BITS)
        return is_integral(super) && (sub == TYPE_7_BITS || super != TYPE_BYTE);
    return sub == TYPE_ABRUPT || (sub == TYPE_JUMP && super == TYPE_COMMAND);
}

/* int, bool, unit, the null type or ρ v; NO_TYPE for no value or a dangling reference. */
static inline Type type_by_kind(const State *state, Value value)
{
    static const Type by_kind[] = {[VALUE_UNBOUND] = NO_TYPE,
                                   [VALUE_INT] = TYPE_INT,
                                   [VALUE_BOOL] = TYPE_BOOL,
                                   [VALUE_IT] = TYPE_UNIT,
                                   [VALUE_NULL] = TYPE_NULL};
    return value.kind == VALUE_REF ? class_of(state, value_ref(value)) : by_kind[value.kind];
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

/* Concludes a rule. */
static inline bool has_type(ConfigJudge *judge, Type type)
{
    judge->type = type;
    return true;
}

/* entry : hole ⇒ τ of the entry's construct */
static inline bool awaits_type(ConfigJudge *judge, Type hole)
{
    return fits_hole(judge, hole) && has_type(judge, type_of_node(judge->entry->node));
}

/* For a part that is an expression. */
static inline bool awaits(ConfigJudge *judge, const Node *part)
{
    return awaits_type(judge, part->type);
}

static inline Value entry_value(const ConfigJudge *judge, uint32_t index)
{
    return machine_held(judge->machine, judge->entry, index);
}

/* The entry's values before this one need no second look. */
static inline uint32_t first_new_value(const ConfigJudge *judge)
{
    return judge->types_whole ? 0 : judge->entry->typed_values;
}

/* The entry's value number `index` is in Val(type, ρ). */
ALWAYS_INLINED static inline bool holds_value(ConfigJudge *judge, uint32_t index, Type type)
{
    if (type >= classes_of(judge)->type_count)
        return fail_entry(judge, "it holds a value that has no type");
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

static inline bool is_variable_of(Store store, uint32_t slot, Name name)
{
    return slot < store.method->slot_count && store.method->slots[slot].name == name;
}

static inline bool is_bound_in(Store store, uint32_t slot, Name name)
{
    return is_variable_of(store, slot, name) && store.slots[slot].kind != VALUE_UNBOUND;
}

/* Premises of `rule`: the variables from slot `first` to the last parameter are bound; just
 * `in_scope` variables are, each to a value of its type. */
bool binds_parameters(ConfigJudge *judge, ConfigRuleId rule, Store store, uint32_t first);
bool binds_just(ConfigJudge *judge, ConfigRuleId rule, Store store, uint32_t in_scope);

#endif
