#include "semantics/conform/config_premises.h"

static const char *describe(const ConfigJudge *judge, Type type)
{
    if (type < classes_of(judge)->type_count)
        return type_text(classes_of(judge), type);
    return type == TYPE_COMMAND ? "a command" : type == TYPE_ABRUPT ? "an exception" : "no type";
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

bool fail_to_fit(ConfigJudge *judge, Type hole)
{
    const Machine *machine = judge->machine;
    const char *found =
        judge->entry == machine->top ? machine_control_text(machine) : "the entry above";
    return violate(&judge->state, &config_rule_info[judge->entry->kind],
                   "expected %s, but found %s, which is %s", describe(judge, hole), found,
                   describe(judge, judge->type));
}
