#include "semantics/conform/config_premises.h"

static const char *describe(const ConfigJudge *judge, Type type)
{
    if (type < classes_of(judge)->type_count)
        return type_text(classes_of(judge), type);
    if (type == TYPE_7_BITS || type == TYPE_15_BITS)
        return type == TYPE_7_BITS ? "byte" : "short";
    return type == TYPE_JUMP      ? "a jump"
           : type == TYPE_COMMAND ? "a command"
           : type == TYPE_ABRUPT  ? "an exception"
                                  : "no type";
}

bool fail_rule(ConfigJudge *judge, ConfigRuleId rule, const char *why)
{
    return violate(&judge->state, &config_rule_info[rule], "%s", why);
}

bool fail_as_object(ConfigJudge *judge, ConfigRuleId rule, const char *role, Value value, Type type)
{
    return violate(&judge->state, &config_rule_info[rule], "%s is %s, which is no object below %s",
                   role, state_value_text(&judge->machine->state, value), describe(judge, type));
}

bool fail_entry(ConfigJudge *judge, const char *why)
{
    return fail_rule(judge, rule_for_entry(judge->entry->kind), why);
}

bool fail_to_fit(ConfigJudge *judge, Type hole)
{
    const Machine *machine = judge->machine;
    const char *found =
        judge->entry == machine->top ? machine_control_text(machine) : "the entry above";
    return violate(&judge->state, &config_rule_info[rule_for_entry(judge->entry->kind)],
                   "expected %s, but found %s, which is %s", describe(judge, hole), found,
                   describe(judge, judge->type));
}

bool binds_parameters(ConfigJudge *judge, ConfigRuleId rule, Store store, uint32_t first)
{
    const Method *method = store.method;
    for (uint32_t slot = first; slot < FIRST_PARAM_SLOT + method->param_count; slot++)
        if (store.slots[slot].kind == VALUE_UNBOUND)
            return violate(&judge->state, &config_rule_info[rule], "%s is not bound",
                           name_text(classes_of(judge)->names, method->slots[slot].name));
    return true;
}

bool binds_just(ConfigJudge *judge, ConfigRuleId rule, Store store, uint32_t in_scope)
{
    uint32_t bound = 0;
    for (uint32_t slot = 0; slot < store.method->slot_count; slot++)
        bound += store.slots[slot].kind != VALUE_UNBOUND;
    if (bound != in_scope)
        return violate(&judge->state, &config_rule_info[rule], "variables bound: %u; in scope: %u",
                       bound, in_scope);
    return store_conforms(&judge->state, store);
}
