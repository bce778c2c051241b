/* Run-time typing that is too strict: it rejects states that good programs reach. */
#include "semantics/conform/config_premises.h"
#include "semantics/variants/variant.h"

static bool integers_have_32_bits(UNUSED StateJudge *judge, Value value, UNUSED Type type)
{
    return value.kind == VALUE_INT && value.bits >= INT32_MIN && value.bits <= INT32_MAX;
}

static bool values_have_exact_class(StateJudge *judge, Value value, Type type)
{
    return value.kind == VALUE_NULL || class_of(judge->state, value_ref(value)) == type;
}

static bool unrelated_cast_is_ill_typed(ConfigJudge *judge)
{
    Type target = judge->entry->node->target;
    Type operand = judge->type;
    bool both_classes = operand < classes_of(judge)->type_count &&
                        is_class(classes_of(judge), operand) && is_class(classes_of(judge), target);
    if (both_classes && !is_run_time_subtype(judge, operand, target) &&
        !is_run_time_subtype(judge, target, operand))
        return fail_rule(judge, K_CAST, "the operand's class is unrelated to the cast's");
    return reference_config_rules.rule[K_CAST](judge);
}

static bool null_object_is_ill_typed(ConfigJudge *judge)
{
    return judge->type == TYPE_NULL ? fail_rule(judge, K_FIELD, "the null type has no fields")
                                    : reference_config_rules.rule[K_FIELD](judge);
}

static bool self_has_exact_class(ConfigJudge *judge)
{
    Store store = machine_frame_store(judge->machine, judge->frame);
    if (judge->frame > 0 &&
        class_of(&judge->machine->state, value_ref(store.slots[SLOT_SELF])) != store.method->owner)
        return fail_rule(judge, K_FRAME, "self is not of the class that declares the method");
    return reference_config_rules.rule[K_FRAME](judge);
}

static bool finally_awaits_no_exception(ConfigJudge *judge)
{
    return judge->type == TYPE_ABRUPT ? fail_rule(judge, K_RESUME, "two exceptions are pending")
                                      : reference_config_rules.rule[K_RESUME](judge);
}

static const Variant variants[] = {
    {"integers-have-32-bits",
     "Val(int) is the 32-bit integers",
     PLANTED,
     SHALLOW,
     {VALUE(V_INT, integers_have_32_bits)}},
    {"values-have-exact-class",
     "Val(C) leaves out objects of subclasses",
     PLANTED,
     SHALLOW,
     {VALUE(V_CLASS, values_have_exact_class)}},
    {"unrelated-cast-is-ill-typed",
     "a cast is ill typed once its operand narrows to an unrelated class",
     IN_CLASSIC_JAVA,
     SHALLOW,
     {CONFIG(K_CAST, unrelated_cast_is_ill_typed)}},
    {"null-object-is-ill-typed",
     "a field read is ill typed once its object narrows to null",
     PLANTED,
     SHALLOW,
     {CONFIG(K_FIELD, null_object_is_ill_typed)}},
    {"self-has-exact-class",
     "a frame's self must be of the class that declares the method",
     PLANTED,
     SHALLOW,
     {CONFIG(K_FRAME, self_has_exact_class)}},
    {"second-exception-is-ill-typed",
     "a finally block may not throw while an exception is pending",
     PLANTED,
     SHALLOW,
     {CONFIG(K_RESUME, finally_awaits_no_exception)}},
};

const VariantList conform_variants = {variants, COUNT_OF(variants)};
