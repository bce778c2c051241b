#include "semantics/conform/state_typing.h"

#include "semantics/conform/java/state_typing.h"

const RuleInfo value_rule_info[VALUE_RULE_COUNT] = {VALUE_RULES(AS_RULE_INFO)
                                                        JAVA_VALUE_RULES(AS_RULE_INFO)};

/* [V-Int]  Val(int, ρ) = { n | |n| ≤ 2^53 − 1 } */
static bool value_int(UNUSED StateJudge *judge, Value value, UNUSED Type type)
{
    return value.kind == VALUE_INT && value.bits >= -MAX_INTEGER && value.bits <= MAX_INTEGER;
}

/* [V-Bool]  Val(bool, ρ) = {true, false} */
static bool value_bool(UNUSED StateJudge *judge, Value value, UNUSED Type type)
{
    return value.kind == VALUE_BOOL;
}

/* [V-Unit]  Val(unit, ρ) = {it} */
static bool value_unit(UNUSED StateJudge *judge, Value value, UNUSED Type type)
{
    return value.kind == VALUE_IT;
}

/* [V-Null]  Val(null, ρ) = {null} */
static bool value_null(UNUSED StateJudge *judge, Value value, UNUSED Type type)
{
    return value.kind == VALUE_NULL;
}

/* [V-Class], [V-Interface], [JV-Array]  Val(T, ρ) = {null} ∪ { o | o ∈ dom ρ ∧ ρ o ≤ T } */
static bool value_reference(StateJudge *judge, Value value, Type type)
{
    if (value.kind == VALUE_NULL)
        return true;
    Type class = class_of(judge->state, value_ref(value));
    return class != NO_TYPE && is_subtype(judge->state->classes, class, type);
}

/* [V-Object]  ρ o = C is a class, and h o f ∈ Val(T, ρ) for each f: T in fields C */
static bool value_object(StateJudge *judge, Value value, Type class)
{
    const State *state = judge->state;
    const TypeInfo *info = &state->classes->types[class];
    const Value *fields = state->objects[value_ref(value)].fields;
    if (info->sort != SORT_CLASS)
        return violate(judge, &value_rule_info[V_OBJECT], "%s is an object of what is no class",
                       state_value_text(state, value));
    for (uint32_t i = 0; i < info->field_count; i++)
        if (!value_conforms(judge, fields[i], info->fields[i].type))
            return violate(judge, &value_rule_info[V_OBJECT], "field %s of %s",
                           info->fields[i].spelling, state_value_text(state, value));
    return true;
}

/* [V-Extends]  ρ ⊆ ρ': what was at an address is still there, with its class */
static bool value_extends(StateJudge *judge, Value value, Type class)
{
    const State *state = judge->state;
    Ref ref = value_ref(value);
    if (ref >= judge->seen.count || judge->seen.items[ref].class == NO_TYPE)
        return true;
    Object before = judge->seen.items[ref];
    if (before.class == class && before.serial == state->objects[ref].serial)
        return true;
    const char *now = class == NO_TYPE
                          ? "vanished"
                          : arena_printf(state->arena, "became %s", state_value_text(state, value));
    return violate(judge, &value_rule_info[V_EXTENDS], "%s#%u %s",
                   type_text(state->classes, before.class), before.serial, now);
}

const ValueRules reference_value_rules = {{
    [V_INT] = value_int,
    [V_BOOL] = value_bool,
    [V_UNIT] = value_unit,
    [V_NULL] = value_null,
    [V_CLASS] = value_reference,
    [V_INTERFACE] = value_reference,
    [V_OBJECT] = value_object,
    [V_EXTENDS] = value_extends,
    [JV_INTEGRAL] = java_value_integral,
    [JV_ARRAY] = value_reference,
    [JV_ITEMS] = java_value_items,
    [JV_STRING] = java_value_string,
    [JV_OBJECT] = java_value_object,
    [JV_STATICS] = java_value_statics,
    [JV_CLASS_STATE] = java_value_class_state,
}};

void state_judge_init(StateJudge *judge, const ValueRules *rules, const State *state,
                      uint64_t *fired)
{
    *judge = (StateJudge){.rules = rules, .state = state, .fired = fired};
}

bool violate(StateJudge *judge, const RuleInfo *rule, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vprintf(judge->state->arena, format, arguments);
    va_end(arguments);
    Violation *violation = &judge->violation;
    if (violation->rule)
        violation->detail = arena_printf(judge->state->arena, "%s: %s", text, violation->detail);
    else
        *violation = (Violation){rule, text};
    return false;
}

bool violate_value(StateJudge *judge, ValueRuleId rule, Value value, Type type)
{
    return violate(judge, &value_rule_info[rule], "%s is no value of type %s",
                   state_value_text(judge->state, value), type_text(judge->state->classes, type));
}

static bool holds_at(StateJudge *judge, ValueRuleId rule, Ref ref)
{
    if (value_rule_holds(judge, rule, ref_value(ref), class_of(judge->state, ref)))
        return true;
    return !judge->violation.rule && violate(judge, &value_rule_info[rule], "it fails for %s",
                                             state_value_text(judge->state, ref_value(ref)));
}

static bool address_conforms(StateJudge *judge, Ref ref)
{
    const State *state = judge->state;
    if (!holds_at(judge, V_EXTENDS, ref))
        return false;
    if (class_of(state, ref) == NO_TYPE)
        return true;
    while (judge->seen.count <= ref)
        PUSH(state->arena, judge->seen, (Object){.class = NO_TYPE});
    judge->seen.items[ref] = state->objects[ref];
    return holds_at(judge,
                    state->java ? java_object_rule(state->classes, class_of(state, ref)) : V_OBJECT,
                    ref);
}

bool events_conform(StateJudge *judge)
{
    const Trace *trace = &judge->state->trace;
    for (uint32_t i = trace->settled; i < trace->events.count; i++) {
        const Event *event = &trace->events.items[i];
        if (event->kind == EVENT_CONTEXT && !address_conforms(judge, event->object))
            return false;
        if (event->kind > EVENT_CONTEXT && !java_event_conforms(judge, event))
            return false;
        bool writes =
            event->kind == EVENT_BIND || event->kind == EVENT_ASSIGN || event->kind == EVENT_WRITE;
        if (writes && !value_conforms(judge, event->value, event->type))
            return violate(judge, NULL, "%s %s", event->kind == EVENT_WRITE ? "field" : "variable",
                           name_text(judge->state->classes->names, event->name));
    }
    return true;
}

bool store_conforms(StateJudge *judge, Store store)
{
    for (uint32_t slot = 0; slot < store.method->slot_count; slot++) {
        Value value = store.slots[slot];
        if (value.kind != VALUE_UNBOUND && !value_conforms(judge, value, slot_type(store, slot)))
            return violate(judge, NULL, "variable %s",
                           name_text(judge->state->classes->names, store.method->slots[slot].name));
    }
    return true;
}

bool heap_conforms(StateJudge *judge)
{
    for (Ref ref = 1; ref < judge->state->address_limit; ref++) {
        bool ever_used = class_of(judge->state, ref) != NO_TYPE ||
                         (ref < judge->seen.count && judge->seen.items[ref].class != NO_TYPE);
        if (ever_used && !address_conforms(judge, ref))
            return false;
    }
    return !judge->state->java || value_rule_holds(judge, JV_STATICS, it_value(), NO_TYPE);
}
