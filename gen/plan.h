/* The generator's own picture of a class table, drawn before any code is. */
#ifndef GEN_PLAN_H
#define GEN_PLAN_H

#include "gen/vocabulary.h"
#include "semantics/typing/class_table.h" /* only for the numbers of the built-in types */

enum { MAX_PLANNED_PARAMS = 10, NO_SIGNATURE = SET_CAPACITY };

/* A promise that a variable, parameter or result is never null makes it "solid". Keeping such
 * promises is what lets runs get somewhere; breaking one on purpose is a "risk". */
typedef struct {
    Type type;
    bool solid;
} Promise;

/* A body calls only signatures with lower numbers, so runs end unless recursion is planned. */
typedef struct {
    Name name;
    Promise result, params[MAX_PLANNED_PARAMS];
    uint32_t param_count;
    bool counted; /* recursive, with the first parameter counting down */
    bool for_interfaces, overridden;
    Set holders; /* the types that have it; none for a ctor */
    Set ctor_of; /* one class, or none */
} MethodPlan;

typedef struct {
    Name name;
    Type type, owner;
    Visibility visibility;
    Set holders;
} PlannedField;

typedef struct {
    Name name;
    Type superclass;
    Set interfaces;   /* direct */
    Set above, below; /* both with itself; `below` without the null type */
    Set fields, own_fields, methods, own_methods;
    Set hidden_fields; /* from its code; the null type stands for main */
    uint32_t ctor;     /* or NO_SIGNATURE */
} PlannedType;

typedef struct {
    Set methods, fields;
} Members;

typedef struct {
    Set features;
    const Wording *words;
    PlannedType types[SET_CAPACITY];
    PlannedField fields[SET_CAPACITY];
    MethodPlan signatures[SET_CAPACITY];
    uint32_t type_count, field_count, signature_count;
    SetTable field_types, result_types;
    Set solid_results;
    Set classes, interfaces; /* the built-in classes too */
    Set ordinary;            /* declared classes that are no exceptions */
    /* By a body's rank: the classes that need no ctor of that number or above, and their members.
     */
    Set creatable_below[SET_CAPACITY + 1];
    Members members_below[SET_CAPACITY + 1];
    /* If the program has taps: the class whose method number 0 folds its argument into field number
     * 0. Calls of it ahead of operands make the order of evaluation show in the final state. */
    Type tap_class; /* else NO_TYPE */
} Plan;

/* `features` and `words` are set already. A type's number is greater than its supertypes'. */
void plan_class_table(Plan *plan, Pcg *pcg, uint32_t size);

/* A type for a variable or member, mostly int or a type with objects. */
Type pick_type(const Plan *plan, Pcg *pcg);
Type pick_reference_type(const Plan *plan, Pcg *pcg);

static inline bool has_feature(const Plan *plan, Feature feature)
{
    return set_has(plan->features, feature);
}

#endif
