#include "semantics/conform/java/state_typing.h"

#include "semantics/domains/java/state.h"

static bool item_conforms(StateJudge *judge, Ref array, uint32_t index, Value item)
{
    const State *state = judge->state;
    return value_conforms(judge, item, element_type(state->classes, class_of(state, array))) ||
           violate(judge, NULL, "item %u of %s", index, state_value_text(state, ref_value(array)));
}

/* [JV-Items]  ρ a = T[], a is within the size bound, and h a i ∈ Val(T, ρ) for each index i */
bool java_value_items(StateJudge *judge, Value value, UNUSED Type class)
{
    const Array *array = judge->state->objects[value_ref(value)].array;
    if (array->length > MAX_JAVA_LENGTH)
        return false;
    for (uint32_t i = 0; i < array->length; i++)
        if (!item_conforms(judge, value_ref(value), i, array->items[i]))
            return false;
    return true;
}

/* [JV-String]  ρ s = String, and h s is a text within the size bound */
bool java_value_string(StateJudge *judge, Value value, UNUSED Type class)
{
    const JavaString *text = judge->state->objects[value_ref(value)].string;
    return text && text->length <= MAX_JAVA_LENGTH;
}

/* [JV-Object]  ρ o is not abstract, and V-Object holds of o */
bool java_value_object(StateJudge *judge, Value value, Type class)
{
    const JavaType *info = judge->state->classes->types[class].java;
    if (info && (info->modifiers & MOD_ABSTRACT))
        return violate(judge, &value_rule_info[JV_OBJECT], "%s is an object of an abstract class",
                       state_value_text(judge->state, value));
    return value_rule_holds(judge, V_OBJECT, value, class);
}

/* [JV-Statics]  h C.f ∈ Val(T, ρ) for each static field f: T of each class C */
bool java_value_statics(StateJudge *judge, UNUSED Value value, UNUSED Type type)
{
    const JavaTable *table = judge->state->classes->java;
    for (uint32_t i = 0; i < table->static_count; i++)
        if (!value_conforms(judge, judge->state->java->statics[i], table->statics[i]->type))
            return violate(judge, NULL, "static field %s", table->statics[i]->spelling);
    return true;
}

/* The library's classes start out ready, and the program's fresh. */
static uint8_t *seen_class_states(StateJudge *judge)
{
    const ClassTable *classes = judge->state->classes;
    if (!judge->class_states) {
        judge->class_states = NEW_ZEROED(judge->state->arena, uint8_t, classes->type_count);
        memset(judge->class_states, CLASS_READY, classes->java->first_declared);
    }
    return judge->class_states;
}

/* [JV-ClassState]  a class goes from fresh to in progress, and from there to ready or failed; to
 * ready only if its superclass is ready or in progress */
bool java_value_class_state(StateJudge *judge, Value value, Type class)
{
    static const char *const words[] = {"fresh", "in progress", "ready", "failed"};
    const ClassTable *classes = judge->state->classes;
    uint8_t *seen = seen_class_states(judge);
    ClassState before = seen[class];
    ClassState now = (ClassState)value.bits;
    seen[class] = (uint8_t)now;
    if (now == CLASS_FRESH ||
        before != (now == CLASS_IN_PROGRESS ? CLASS_FRESH : CLASS_IN_PROGRESS))
        return violate(judge, &value_rule_info[JV_CLASS_STATE], "%s was %s and becomes %s",
                       type_text(classes, class), words[before], words[now]);
    ClassState above = seen[superclass_of(classes, class)];
    return now != CLASS_READY || above == CLASS_READY || above == CLASS_IN_PROGRESS ||
           violate(judge, &value_rule_info[JV_CLASS_STATE],
                   "%s becomes ready, but its superclass is %s", type_text(classes, class),
                   words[above]);
}

ValueRuleId java_object_rule(const ClassTable *classes, Type class)
{
    return is_array(classes, class) ? JV_ITEMS : class == TYPE_STRING ? JV_STRING : JV_OBJECT;
}

bool java_event_conforms(StateJudge *judge, const Event *event)
{
    if (event->kind == EVENT_STORE)
        return item_conforms(judge, event->object, event->name, event->value);
    if (event->kind == EVENT_CLASS)
        return value_rule_holds(judge, JV_CLASS_STATE, event->value, event->type);
    return value_conforms(judge, event->value, event->type) || violate(judge, NULL, "the output");
}
