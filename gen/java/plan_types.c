/* Plans the classes, interfaces, exception classes and array types. */
#include "gen/java/words.h"

enum { MOST_ARRAY_TYPES = 14, MOST_DIMENSIONS = 3 };

static void place_below(TypePlan *types, Type type, Set supertypes)
{
    types[type].above |= supertypes;
    for (Set rest = supertypes; rest;)
        types[set_take(&rest)].below |= set_of(type);
}

static void place_reference(TypePlan *types, Type type, Set supertypes)
{
    place_below(types, type, supertypes | set_of(type));
    place_below(types, J_NULL, set_of(type));
}

void plan_java_library(TypePlan *types, Names *names)
{
#define AS_LIBRARY_ROW(id, name, superclass) [id] = {name, superclass},
    static const struct {
        const char *name;
        uint8_t superclass;
    } rows[J_MAIN] = {{"void", 0}, {"null", 0},  {"boolean", 0},
                      {"byte", 0}, {"short", 0}, {"char", 0},
                      {"int", 0},  {"long", 0},  PLANNED_LIBRARY(AS_LIBRARY_ROW)};
    for (Type type = 0; type < J_MAIN; type++) {
        Name name = name_spelled(names, rows[type].name);
        types[type] = (TypePlan){name, name, .superclass = rows[type].superclass};
    }
    for (Type type = J_NULL; type < J_MAIN; type++) {
        if (is_object_type(type))
            place_reference(types, type, types[types[type].superclass].above);
        else if (is_number_type(type))
            place_below(types, type, set_between(type, J_LONG) & ~set_of(J_CHAR));
        place_below(types, type, set_of(type));
    }
    types[J_STRING].modifiers = MOD_FINAL;
}

/* `outers` are the classes that it may be nested in. */
static Type add_type(Planner *p, Name name, Type superclass, Set interfaces, Set outers)
{
    JavaPlan *plan = p->plan;
    Type type = plan->type_count++;
    TypePlan *t = &plan->types[type];
    *t = (TypePlan){name, name, .superclass = (uint8_t)superclass, .interfaces = interfaces};
    Set supertypes = plan->types[superclass].above;
    for (Set rest = interfaces; rest;)
        supertypes |= plan->types[set_take(&rest)].above;
    place_reference(plan->types, type, supertypes);
    if (outers) {
        t->outer = (uint8_t)set_pick(p->pcg, outers);
        t->name = joined_name(p->vocabulary->names, plan->types[t->outer].name, ".", name);
        t->modifiers = MOD_STATIC;
    }
    return type;
}

/* Mostly Main, whose nest then shares its private members. Nesting is two deep at most. */
static Set choose_outers(Planner *p)
{
    const JavaPlan *plan = p->plan;
    if (!plan_wants(p, TOPIC_NESTING, 75))
        return 0;
    Set outers = 0;
    if (pcg_percent(p->pcg, 25)) {
        for (Set rest = plan->classes; rest;) {
            Type class = set_take(&rest);
            outers |= set_if(plan->types[class].outer <= J_MAIN, set_of(class));
        }
    }
    return set_or_else(outers, set_of(J_MAIN));
}

static Set some_interfaces(Planner *p, uint32_t percent)
{
    Set chosen = 0;
    for (Set rest = p->plan->interfaces; rest;) {
        Type interface = set_take(&rest);
        chosen |= set_if(pcg_percent(p->pcg, percent), set_of(interface));
    }
    return chosen;
}

static void plan_interfaces(Planner *p)
{
    JavaPlan *plan = p->plan;
    if (!plan_wants(p, FEATURE_INTERFACES, 70))
        return;
    uint32_t count = pcg_between(p->pcg, 1, 1 + p->scale);
    count += pcg_percent(p->pcg, 15);
    for (uint32_t i = 0; i < count; i++) {
        Set parents = some_interfaces(p, 55);
        Set outers = choose_outers(p);
        Type type = add_type(p, plan->words->of[WORD_INTERFACE][i], J_OBJECT, parents, outers);
        if (pcg_percent(p->pcg, 70))
            plan->types[type].modifiers = 0;
        plan->interfaces |= set_of(type);
    }
}

static void plan_classes(Planner *p)
{
    JavaPlan *plan = p->plan;
    uint32_t count = pcg_between(p->pcg, 1 + (p->scale > 0), 2 + 2 * p->scale);
    for (uint32_t i = 0; i < count; i++) {
        Type superclass = J_OBJECT;
        if (plan->classes && pcg_percent(p->pcg, 85))
            superclass = pcg_percent(p->pcg, 65) ? set_greatest(plan->classes)
                                                 : set_pick(p->pcg, plan->classes);
        Set interfaces = some_interfaces(p, 40);
        Set outers = choose_outers(p);
        plan->classes |=
            set_of(add_type(p, plan->words->of[WORD_CLASS][i], superclass, interfaces, outers));
    }
    for (Set rest = plan->classes; rest;) {
        Type class = set_take(&rest);
        TypePlan *t = &plan->types[class];
        bool is_leaf = set_greatest(t->below) == class;
        if (!is_leaf && plan_wants(p, TOPIC_ABSTRACT, 65))
            t->modifiers |= MOD_ABSTRACT;
        else
            plan->concrete |= set_of(class);
        if (is_leaf && plan_wants(p, TOPIC_FINAL, 30))
            t->modifiers |= MOD_FINAL;
    }
}

/* A failing type leaves some class that can still be used. An interface takes none with it. */
static void choose_failing(Planner *p)
{
    JavaPlan *plan = p->plan;
    if (plan_has(plan, TOPIC_FAILING_CLASS)) {
        Type class = set_pick(p->pcg, plan->classes);
        plan->failing = plan->types[class].below & plan->classes;
    }
    for (Set rest = plan->concrete & ~plan->failing; rest;)
        plan->inhabited |= plan->types[set_take(&rest)].above & ~set_of(J_OBJECT);
}

static void plan_exceptions(Planner *p)
{
    JavaPlan *plan = p->plan;
    plan->with_message = set_between(J_THROWABLE, J_ILLEGAL_STATE);
    uint32_t count = plan_has(plan, FEATURE_THROW) ? pcg_below(p->pcg, 3 + p->scale) : 0;
    for (uint32_t i = 0; i < count; i++) {
        Type superclass = pcg_percent(p->pcg, 80) ? J_RUNTIME : J_ERROR;
        if (plan->exceptions && pcg_percent(p->pcg, 60))
            superclass = set_pick(p->pcg, plan->exceptions);
        else if (plan_wants(p, TOPIC_CHECKED_EXCEPTIONS, 80))
            superclass = pcg_percent(p->pcg, 85) ? J_EXCEPTION : J_THROWABLE;
        Set outers = choose_outers(p);
        Type type = add_type(p, plan->words->of[WORD_EXCEPTION][i], superclass, 0, outers);
        plan->exceptions |= set_of(type);
        /* Below a declared class it has to do as that one does. */
        if (set_has(plan->with_message, superclass) &&
            (superclass > J_MAIN || plan_wants(p, FEATURE_CTORS, 35)))
            plan->with_message |= set_of(type);
    }
    plan->checked = plan->types[J_THROWABLE].below & ~plan->types[J_RUNTIME].below &
                    ~plan->types[J_ERROR].below;
}

static Type add_array(Planner *p, Type element)
{
    JavaPlan *plan = p->plan;
    TypePlan *types = plan->types;
    if (types[element].array || set_size(plan->arrays) == MOST_ARRAY_TYPES ||
        dimensions_of(plan, element) == MOST_DIMENSIONS)
        return types[element].array;
    Type array = plan->type_count++;
    Name name = joined_name(p->vocabulary->names, types[element].name, "[]", NAME_NONE);
    types[array] = (TypePlan){name, name, .superclass = J_OBJECT, .element = (uint8_t)element};
    types[element].array = (uint8_t)array;
    place_reference(types, array, set_of(J_OBJECT));
    for (Set rest = set_if(is_object_type(element), plan->arrays); rest;) {
        Type other = set_take(&rest);
        if (set_has(types[element].above, types[other].element))
            place_below(types, array, set_of(other));
        else if (set_has(types[element].below, types[other].element))
            place_below(types, other, set_of(array));
    }
    plan->arrays |= set_of(array);
    return array;
}

/* Arrays of references come in related pairs, for covariance. */
static void plan_arrays(Planner *p)
{
    JavaPlan *plan = p->plan;
    for (uint32_t count = pcg_between(p->pcg, 1, 1 + p->scale); count > 0; count--) {
        Type element = random_type(plan, p->pcg, plan->inhabited);
        if (plan->inhabited && pcg_percent(p->pcg, 40))
            element = set_pick(p->pcg, plan->inhabited);
        else if (plan_wants(p, TOPIC_STRINGS, 20))
            element = J_STRING;
        Type kin = element;
        if (is_object_type(element)) {
            Set others = plan->inhabited | plan->arrays | set_between(J_OBJECT, J_STRING);
            kin = set_pick(p->pcg, related_types(plan, element) & others & ~set_of(element));
        }
        do {
            element = add_array(p, element);
            kin = add_array(p, kin);
        } while (element && kin && pcg_percent(p->pcg, 28));
    }
}

void plan_java_types(Planner *p)
{
    JavaPlan *plan = p->plan;
    const JavaVocabulary *java = p->vocabulary->java;
    memcpy(plan->types, java->library, sizeof java->library);
    plan->type_count = J_MAIN;
    plan->numbers = set_of(J_INT) | set_if(plan_has(plan, TOPIC_LONG), set_of(J_LONG)) |
                    set_if(plan_has(plan, TOPIC_NARROW_TYPES), set_between(J_BYTE, J_CHAR));
    add_type(p, java->words[W_MAIN], J_OBJECT, 0, 0);
    plan->types[J_MAIN].modifiers = MOD_PUBLIC;
    plan_interfaces(p);
    plan_classes(p);
    choose_failing(p);
    plan_exceptions(p);
    plan->declared_end = plan->type_count;
    for (Type type = J_MAIN; type < plan->declared_end; type++)
        if (plan->types[type].outer)
            plan->types[type].modifiers |= random_visibility(p, false);
    if (plan_has(plan, TOPIC_ARRAYS))
        plan_arrays(p);
}

Type random_type(const JavaPlan *plan, Pcg *pcg, Set declared)
{
    Set choices = 0;
    switch (pcg_below(pcg, 16)) {
    case 0:
        return J_BOOLEAN;
    case 1:
        return declared || plan->arrays ? J_OBJECT : J_INT;
    case 2:
    case 3:
    case 4:
        return plan_has(plan, TOPIC_STRINGS) ? J_STRING : J_INT;
    case 5:
    case 6:
    case 7:
        choices = plan->arrays;
        break;
    case 8:
    case 9:
    case 10:
        choices = declared;
        break;
    default:
        break;
    }
    return set_pick(pcg, set_or_else(choices, plan->numbers));
}

Modifiers random_visibility(const Planner *p, bool may_be_private)
{
    static const Modifiers choices[] = {0, MOD_PUBLIC, MOD_PROTECTED, MOD_PRIVATE};
    if (!plan_has(p->plan, FEATURE_VISIBILITY))
        return 0;
    return choices[pcg_below(p->pcg, may_be_private ? 4 : 3)];
}
