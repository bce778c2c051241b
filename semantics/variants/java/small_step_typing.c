/* Run-time typing of Java that is too strict: it rejects states that good programs reach. */
#include "semantics/conform/config_premises.h"
#include "semantics/variants/variant.h"

/* The static rule for a[i] = v, with the array that `a` has become: what is in the hole must be
 * below its element type. That need not hold until v is a value and has passed the store check. */
static bool store_typed_by_static_rule(ConfigJudge *judge)
{
    const ClassTable *classes = classes_of(judge);
    Type array = class_of(&judge->machine->state, value_ref(entry_value(judge, 0)));
    if (array != NO_TYPE && is_array(classes, array) &&
        !is_primitive(element_type(classes, array)) &&
        !fits_hole(judge, element_type(classes, array)))
        return false;
    return reference_config_rules.rule[JK_SET_ITEM](judge);
}

static bool assigned_local_must_be_bound(ConfigJudge *judge)
{
    const Node *target = judge->entry->node->binary.left;
    if (!is_bound_in(store_of_entry(judge), target->slot, target->variable.name))
        return fail_entry(judge, "its variable is not bound");
    return reference_config_rules.rule[JK_SET_LOCAL](judge);
}

static const Variant variants[] = {
    {"store-typed-by-static-rule",
     "an array store is ill typed midway once its array narrows below its right side",
     BY_SYME,
     SHALLOW,
     {CONFIG(JK_SET_ITEM, store_typed_by_static_rule)}},
    {"assigned-local-must-be-bound",
     "an assignment is ill typed while its local has no value yet",
     PLANTED,
     SHALLOW,
     {CONFIG(JK_SET_LOCAL, assigned_local_must_be_bound)}},
};

const VariantList java_conform_variants = {variants, COUNT_OF(variants)};
