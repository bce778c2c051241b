#include "semantics/conform/state_typing.h"

#include "semantics/conform/java/state_typing.h"

const RuleInfo value_rule_info[VALUE_RULE_COUNT] = {VALUE_RULES(AS_RULE_INFO)
                                                        JAVA_VALUE_RULES(AS_RULE_INFO)};

/* [V-Int] to [V-Interface], [JV-Integral] and [JV-Array] are in domains/val.h. */
static bool value_in_domain(StateJudge *judge, Value value, Type type)
{
    return val_has(judge->state, judge->state->classes->types[type].sort, type, value);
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
    if (ref >= judge->seen_limit || judge->seen[ref].class == NO_TYPE)
        return true;
    SeenObject before = judge->seen[ref];
    if (before.class == class && before.serial == state->objects[ref].serial)
        return true;
    const char *now = class == NO_TYPE
                          ? "vanished"
                          : arena_printf(state->arena, "became %s", state_value_text(state, value));
    return violate(judge, &value_rule_info[V_EXTENDS], "%s#%u %s",
                   type_text(state->classes, before.class), before.serial, now);
}

const ValueRules reference_value_rules = {{
    [V_INT] = value_in_domain,
    [V_BOOL] = value_in_domain,
    [V_UNIT] = value_in_domain,
    [V_NULL] = value_in_domain,
    [V_CLASS] = value_in_domain,
    [V_INTERFACE] = value_in_domain,
    [V_OBJECT] = value_object,
    [V_EXTENDS] = value_extends,
    [JV_INTEGRAL] = value_in_domain,
    [JV_ARRAY] = value_in_domain,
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
    judge->has_reference_vals = true;
    for (TypeSort sort = 0; sort <= SORT_ARRAY; sort++)
        judge->has_reference_vals &= rules->rule[rule_for_sort(sort)] == value_in_domain;
}

void start_vetting(const StateJudge *judge, State *state)
{
    state_set_vetting(state, judge->has_reference_vals &&
                                 judge->rules->rule[V_OBJECT] == value_object &&
                                 judge->rules->rule[V_EXTENDS] == value_extends &&
                                 judge->rules->rule[JV_STRING] == java_value_string);
}

void end_vetting(StateJudge *judge, State *state)
{
    state_set_vetting(state, false);
    for (TypeSort sort = 0; sort <= SORT_ARRAY; sort++)
        judge->fired[rule_for_sort(sort)] += state->vetted[sort];
    judge->fired[state->java ? JV_STRING : V_OBJECT] += state->vetted_objects;
    judge->fired[V_EXTENDS] += state->vetted_objects;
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

NOT_INLINED bool value_conforms_by_rule(StateJudge *judge, Value value, Type type)
{
    ValueRuleId rule = rule_for_sort(judge->state->classes->types[type].sort);
    return judge->rules->rule[rule](judge, value, type) ||
           violate(judge, &value_rule_info[rule], "%s is no value of type %s",
                   state_value_text(judge->state, value), type_text(judge->state->classes, type));
}

static inline bool holds_at(StateJudge *judge, ValueRuleId rule, Ref ref)
{
    if (value_rule_holds(judge, rule, ref_value(ref), class_of(judge->state, ref)))
        return true;
    return !judge->violation.rule && violate(judge, &value_rule_info[rule], "it fails for %s",
                                             state_value_text(judge->state, ref_value(ref)));
}

NOT_INLINED static void see_further(StateJudge *judge)
{
    uint32_t limit = judge->state->address_limit;
    judge->seen = arena_copy(judge->state->arena, judge->seen,
                             judge->seen_limit * sizeof(SeenObject), limit * sizeof(SeenObject));
    while (judge->seen_limit < limit)
        judge->seen[judge->seen_limit++].class = NO_TYPE;
}

static inline void see(StateJudge *judge, Ref ref, Type class, uint32_t serial)
{
    if (ref >= judge->seen_limit)
        see_further(judge);
    judge->seen[ref] = (SeenObject){class, serial};
}

static bool address_conforms(StateJudge *judge, Ref ref)
{
    const State *state = judge->state;
    if (!holds_at(judge, V_EXTENDS, ref))
        return false;
    if (class_of(state, ref) == NO_TYPE)
        return true;
    see(judge, ref, state->objects[ref].class, state->objects[ref].serial);
    return holds_at(judge,
                    state->java ? java_object_rule(state->classes, class_of(state, ref)) : V_OBJECT,
                    ref);
}

static inline bool event_conforms(StateJudge *judge, const Event *event)
{
    if (event->kind == EVENT_BIND || event->kind == EVENT_ASSIGN || event->kind == EVENT_WRITE)
        return value_conforms(judge, event->value, event->type) ||
               violate(judge, NULL, "%s %s", event->kind == EVENT_WRITE ? "field" : "variable",
                       name_text(judge->state->classes->names, event->name));
    if (event->kind == EVENT_CONTEXT) {
        /* The object that was there may have passed vetting unseen. */
        if (event->value.bits != NO_TYPE)
            see(judge, event->object, (Type)event->value.bits, event->name);
        return address_conforms(judge, event->object);
    }
    return event->kind < EVENT_CONTEXT || java_event_conforms(judge, event);
}

NOT_INLINED bool events_conform(StateJudge *judge)
{
    const Trace *trace = &judge->state->trace;
    const Event *end = trace->events.items + trace->events.count;
    for (const Event *event = trace->events.items + trace->settled; event < end; event++)
        if (!event_conforms(judge, event))
            return false;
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
                         (ref < judge->seen_limit && judge->seen[ref].class != NO_TYPE);
        if (ever_used && !address_conforms(judge, ref))
            return false;
    }
    return !judge->state->java || value_rule_holds(judge, JV_STATICS, it_value(), NO_TYPE);
}
