/* Every answer is remembered, or a lattice of interfaces would take exponential time. */
#include "semantics/typing/java/lookup.h"

#include "semantics/support/limits.h"
#include "semantics/typing/java/type_names.h"

static const Field ambiguous_field = {.java.modifiers = MOD_PUBLIC};

static void count_entries(JavaChecker *c, Place at, uint32_t more)
{
    c->core.member_entries += more;
    require_at_most(c, at, c->core.member_entries, MAX_MEMBER_ENTRIES,
                    "members, inherited ones counted");
}

/* The library is another package. */
static bool is_inherited(const JavaChecker *c, Modifiers modifiers, Type owner)
{
    return modifiers & (MOD_PUBLIC | MOD_PROTECTED) ||
           !(modifiers & MOD_PRIVATE || is_foreign(c, owner));
}

static const Field *member_field(JavaChecker *c, Type type, Ident name)
{
    if (type == TYPE_OBJECT)
        return NULL;
    const Fact *known = recall_about(c, FACT_FIELD, type, name.name);
    if (known)
        return known->pointer;
    const Field *found = NULL;
    const TypeInfo *info = info_of(c, type);
    for (uint32_t i = 0; i < info->parent_count; i++) {
        const Field *field = member_field(c, info->parents[i], name);
        if (field && is_inherited(c, field->java.modifiers, field->owner))
            found = !found || found == field ? field : &ambiguous_field;
    }
    count_entries(c, name.at, 1);
    record(c, FACT_FIELD, type, name.name)->pointer = found;
    return found;
}

const Field *field_named(JavaChecker *c, Type type, Ident name)
{
    const Field *field = member_field(c, type, name);
    if (field == &ambiguous_field)
        reject(&c->core, name.at, "%s is ambiguous: %s inherits two fields of that name",
               spelling_of(c, name.name), text_of(c, type));
    return field;
}

static bool passes_to_heirs(const JavaChecker *c, const Method *method)
{
    Modifiers modifiers = method->java.modifiers;
    return is_inherited(c, modifiers, method->owner) &&
           !(modifiers & MOD_STATIC && is_interface(c->core.classes, method->owner));
}

typedef VECTOR(const Method *) Overloads;

static bool has_signature(const Overloads *overloads, uint32_t count, const Method *method)
{
    for (uint32_t i = 0; i < count; i++)
        if (overloads->items[i]->java.signature == method->java.signature)
            return true;
    return false;
}

/* Of several instance methods with one signature, JC-Methods has chosen. */
static void add_inherited(JavaChecker *c, Type type, Ident name, Overloads *overloads)
{
    const TypeInfo *info = info_of(c, type);
    for (uint32_t p = 0; p < info->parent_count; p++) {
        MethodList theirs = methods_named(c, info->parents[p], name);
        uint32_t earlier = overloads->count;
        for (uint32_t m = 0; m < theirs.count; m++) {
            const Method *method = theirs.items[m];
            if (!passes_to_heirs(c, method) || has_signature(overloads, earlier, method))
                continue;
            if (!(method->java.modifiers & MOD_STATIC))
                method = find_override(c->core.classes, type, method);
            if (method)
                PUSH(c->core.arena, *overloads, method);
        }
    }
    count_entries(c, name.at, 1 + overloads->count);
}

MethodList methods_named(JavaChecker *c, Type type, Ident name)
{
    static const Overloads none;
    if (is_array(c->core.classes, type))
        type = TYPE_OBJECT;
    const Fact *known = recall_about(c, FACT_METHODS, type, name.name);
    const Overloads *overloads = known ? known->pointer : &none;
    if (!known && type != TYPE_OBJECT) {
        Overloads inherited = {0};
        add_inherited(c, type, name, &inherited);
        if (inherited.count)
            overloads = arena_copy(c->core.arena, &inherited, sizeof inherited, sizeof inherited);
        record(c, FACT_METHODS, type, name.name)->pointer = overloads;
    }
    return (MethodList){overloads->items, overloads->count};
}

void index_own_methods(JavaChecker *c, Type type)
{
    const TypeInfo *info = info_of(c, type);
    uint32_t count = info->decl->method_count;
    Overloads **opened = NEW_ZEROED(c->core.arena, Overloads *, count);
    for (uint32_t i = 0; i < count; i++) {
        const Method *method = &info->own_methods[i];
        if (method->name == NAME_INIT)
            continue;
        Fact *fact = record(c, FACT_METHODS, type, method->name);
        if (!fact->pointer)
            fact->pointer = opened[i] = NEW_ZEROED(c->core.arena, Overloads, 1);
        PUSH(c->core.arena, *(Overloads *)fact->pointer, method);
    }
    for (uint32_t i = 0; i < count; i++)
        if (opened[i])
            add_inherited(c, type, info->own_methods[i].decl->name, opened[i]);
}

const Method *inheritable_like(JavaChecker *c, Type parent, const Method *method)
{
    MethodList theirs = methods_named(c, parent, method->decl->name);
    for (uint32_t i = 0; i < theirs.count; i++)
        if (theirs.items[i]->java.signature == method->java.signature)
            return passes_to_heirs(c, theirs.items[i]) ? theirs.items[i] : NULL;
    return NULL;
}

void reject_if_private_above(JavaChecker *c, Type site, Ident name, bool is_method)
{
    for (Type type = site; !is_foreign(c, type) && is_class(c->core.classes, type);) {
        type = superclass_of(c->core.classes, type);
        if (!is_foreign(c, type) && (is_method ? methods_named(c, type, name).count != 0
                                               : member_field(c, type, name) != NULL))
            reject(&c->core, name.at, "%s %s is private in %s, so %s does not inherit it",
                   is_method ? "method" : "field", spelling_of(c, name.name), text_of(c, type),
                   text_of(c, site));
    }
}

/* JLS 6.6.2: outside its package, only through the class of the code, or one around it. */
static bool reaches_protected(const JavaChecker *c, Modifiers modifiers, Type owner, Type site)
{
    for (Type user = c->core.self; user != NO_TYPE; user = java_of(c, user)->outer)
        if (is_class(c->core.classes, user) && is_below(c, user, owner) &&
            (modifiers & MOD_STATIC || is_below(c, site, user)))
            return true;
    return false;
}

bool is_accessible(const JavaChecker *c, Modifiers modifiers, Type owner, Type site)
{
    if (modifiers & MOD_PRIVATE)
        return java_of(c, owner)->outermost == java_of(c, c->core.self)->outermost;
    if (!is_accessible_type(c, site))
        return false;
    if (modifiers & MOD_PUBLIC || !is_foreign(c, owner))
        return true;
    return modifiers & MOD_PROTECTED && reaches_protected(c, modifiers, owner, site);
}
