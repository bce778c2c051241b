/* The rules for inheriting, overriding and hiding methods: JLS 8.4.8 and 9.4.1. */
#include "semantics/support/limits.h"
#include "semantics/typing/java/inheritance.h"
#include "semantics/typing/java/library.h"
#include "semantics/typing/java/lookup.h"
#include "semantics/typing/java/reference_rules.h"
#include "semantics/typing/java/type_table.h"

static bool is_abstract(const Method *method)
{
    return method->java.modifiers & MOD_ABSTRACT;
}

/* Only the library has one: CharSequence.isEmpty. */
static bool is_default(const JavaChecker *c, const Method *method)
{
    return !is_abstract(method) && is_interface(c->core.classes, method->owner);
}

static bool result_fits(const JavaChecker *c, const Method *method, const Method *other)
{
    return method->result == other->result ||
           (is_reference(method->result) && is_below(c, method->result, other->result));
}

static bool may_throw(const JavaChecker *c, const Method *method, Type thrown)
{
    for (uint32_t i = 0; i < method->java.throws_count; i++)
        if (is_below(c, thrown, method->java.throws[i]))
            return true;
    return is_below(c, thrown, TYPE_RUNTIME_EXCEPTION) || is_below(c, thrown, TYPE_ERROR);
}

/* JLS 15.12.2.5: two abstract methods act as one, with the narrower result and only the exceptions
 * that both allow. */
static const Method *merged(JavaChecker *c, const Method *a, const Method *b)
{
    const Method *narrower = result_fits(c, a, b) || !result_fits(c, b, a) ? a : b;
    Method *both = NEW(c->core.arena, Method);
    *both = *narrower;
    Type *throws = NEW_ARRAY(c->core.arena, Type, a->java.throws_count + b->java.throws_count);
    uint32_t count = 0;
    for (uint32_t i = 0; i < a->java.throws_count; i++)
        if (may_throw(c, b, a->java.throws[i]))
            throws[count++] = a->java.throws[i];
    Method kept = {.java = {.throws = throws, .throws_count = count}};
    for (uint32_t i = 0; i < b->java.throws_count; i++)
        if (may_throw(c, a, b->java.throws[i]) && !may_throw(c, &kept, b->java.throws[i]))
            throws[count++] = b->java.throws[i];
    both->java.throws = throws;
    both->java.throws_count = count;
    both->java.is_narrowed = a->java.is_narrowed || b->java.is_narrowed || a->result != b->result;
    if (b->java.modifiers & MOD_PUBLIC)
        both->java.modifiers = b->java.modifiers;
    return both;
}

/* Where the type has the method's selector; it is added there if it is new. */
static const Method **entry_for(TypeInfo *t, const Method *method)
{
    struct MemberEntry *entry = member_entry(t->method_index, method->java.selector);
    if (entry->name == NAME_NONE) {
        *entry = (struct MemberEntry){method->java.selector, t->method_count};
        t->methods[t->method_count++] = method;
    }
    return &t->methods[entry->position];
}

static uint32_t reserve_methods(JavaChecker *c, TypeInfo *t)
{
    uint64_t room = t->decl->method_count;
    for (uint32_t i = 0; i < t->parent_count; i++)
        room += info_of(c, t->parents[i])->method_count;
    c->core.member_entries += room;
    require_at_most(c, t->decl->name.at, c->core.member_entries, MAX_MEMBER_ENTRIES,
                    "members, inherited ones counted");
    t->methods = NEW_ARRAY(c->core.arena, const Method *, room);
    return (uint32_t)room;
}

static bool is_virtual(const Method *method)
{
    return method->name != NAME_INIT && !(method->java.modifiers & (MOD_STATIC | MOD_PRIVATE));
}

/* Many classes have just the selectors of their superclass, and so can share its index. */
static bool only_overrides(const JavaChecker *c, const TypeInfo *t)
{
    if (t->sort != SORT_CLASS || t->parent_count != 1)
        return false;
    for (const Method *m = t->own_methods; m < t->own_methods + t->decl->method_count; m++)
        if (is_virtual(m) && !find_override(c->core.classes, t->parents[0], m))
            return false;
    return true;
}

/* An interface has only Object's public methods, and does not pass them on. */
static bool passes(const TypeInfo *t, uint32_t parent, const Method *method)
{
    if (parent > 0)
        return method->owner != TYPE_OBJECT;
    return t->sort == SORT_CLASS || method->java.modifiers & MOD_PUBLIC;
}

static void inherit_methods(JavaChecker *c, TypeInfo *t)
{
    uint32_t room = reserve_methods(c, t);
    if (only_overrides(c, t)) {
        const TypeInfo *super = info_of(c, t->parents[0]);
        memcpy(t->methods, super->methods, super->method_count * sizeof(const Method *));
        t->method_count = super->method_count;
        t->method_index = super->method_index;
        return;
    }
    t->method_index = new_member_index(c, room);
    for (uint32_t p = 0; p < t->parent_count; p++) {
        const TypeInfo *parent = info_of(c, t->parents[p]);
        for (uint32_t m = 0; m < parent->method_count; m++) {
            const Method *method = parent->methods[m];
            if (!passes(t, p, method))
                continue;
            const Method **entry = entry_for(t, method);
            if (is_default(c, *entry))
                *entry = method;
            else if (*entry != method && is_abstract(*entry))
                *entry = merged(c, *entry, method);
        }
    }
}

/* [JC-Methods]  methods(T) = those that T declares, or else those of its superclass that have a
 * body, or else the abstract ones of all its parents, merged */
void jc_methods(JavaChecker *c, Type type)
{
    TypeInfo *t = info_of(c, type);
    inherit_methods(c, t);
    for (Method *m = t->own_methods; m < t->own_methods + t->decl->method_count; m++) {
        if (!is_virtual(m))
            continue;
        const Method **entry = entry_for(t, m);
        m->java.is_narrowed = (*entry)->java.is_narrowed || (*entry)->result != m->result;
        *entry = m;
    }
}

static int openness(const Method *method)
{
    Modifiers modifiers = method->java.modifiers;
    return modifiers & MOD_PUBLIC      ? 3
           : modifiers & MOD_PROTECTED ? 2
           : modifiers & MOD_PRIVATE   ? 0
                                       : 1;
}

static const char *obstacle(const JavaChecker *c, const Method *method, const Method *other)
{
    if ((method->java.modifiers ^ other->java.modifiers) & MOD_STATIC)
        return "just one of them is static";
    if (other->java.modifiers & MOD_FINAL)
        return "that is final";
    if (openness(method) < openness(other))
        return "it gives less access";
    if (!result_fits(c, method, other))
        return arena_printf(c->core.arena, "its result %s does not stand for %s",
                            text_of(c, method->result), text_of(c, other->result));
    for (uint32_t i = 0; i < method->java.throws_count; i++)
        if (!may_throw(c, other, method->java.throws[i]))
            return arena_printf(c->core.arena, "that does not throw %s",
                                text_of(c, method->java.throws[i]));
    return NULL;
}

void require_substitutable(JavaChecker *c, const Method *method, const Method *other, Place at)
{
    const char *why = obstacle(c, method, other);
    if (why)
        reject(&c->core, at, "%s of %s cannot take the place of the one of %s: %s",
               method_text(c, method), text_of(c, method->owner), text_of(c, other->owner), why);
}

void check_overriding(JavaChecker *c, Type type, Substitution *require)
{
    reject_if_overriding_lacking_method(c, type);
    const TypeInfo *t = info_of(c, type);
    for (const Method *m = t->own_methods; m < t->own_methods + t->decl->method_count; m++) {
        if (m->name == NAME_INIT)
            continue;
        bool overrides = false;
        for (uint32_t p = 0; p < t->parent_count; p++) {
            const Method *other = inheritable_like(c, t->parents[p], m);
            if (other && passes(t, p, other)) {
                require(c, m, other, m->decl->name.at);
                overrides = !(m->java.modifiers & MOD_STATIC);
            }
        }
        if (m->java.modifiers & MOD_OVERRIDE && !overrides) {
            reject(&c->core, m->decl->override_at, "%s has @Override, but overrides nothing",
                   method_text(c, m));
        }
    }
}

/* [JC-Override]  m has the signature of m' of a parent  ⟹  both or neither are static;  m' is not
 * final;  m gives as much access, has the result of m' or a reference type below it, and throws no
 * other checked exception.      @Override m  ⟹  there is such an instance method m' */
void jc_override(JavaChecker *c, Type type)
{
    check_overriding(c, type, require_substitutable);
}

static void check_inherited(JavaChecker *c, Type type, const Method *required)
{
    Place at = info_of(c, type)->decl->name.at;
    const Method *chosen = find_override(c->core.classes, type, required);
    if (chosen->owner == type)
        return;
    if (is_default(c, required) && is_interface(c->core.classes, chosen->owner) &&
        !is_below(c, chosen->owner, required->owner))
        refuse(c, at, "default method: %s inherits %s from both %s and %s", text_of(c, type),
               method_text(c, chosen), text_of(c, required->owner), text_of(c, chosen->owner));
    const Method *from_superclass =
        inheritable_like(c, superclass_of(c->core.classes, type), required);
    if (is_class(c->core.classes, type) && from_superclass && !is_abstract(from_superclass))
        require_substitutable(c, from_superclass, required, at);
    else if (!result_fits(c, chosen, required))
        reject(&c->core, at, "%s inherits %s with the result %s from %s, and with %s from %s",
               text_of(c, type), method_text(c, chosen), text_of(c, chosen->result),
               text_of(c, chosen->owner), text_of(c, required->result),
               text_of(c, required->owner));
}

/* [JC-Inherited]  T inherits m from its superclass and m' from an interface, of one signature:  if
 * m has a body, it could override m';  of several abstract ones, one has a result that fits all */
void jc_inherited(JavaChecker *c, Type type)
{
    const TypeInfo *t = info_of(c, type);
    for (uint32_t p = 0; t->parent_count > 1 && p < t->parent_count; p++) {
        const TypeInfo *parent = info_of(c, t->parents[p]);
        for (uint32_t m = 0; m < parent->method_count; m++)
            if (is_abstract(parent->methods[m]) || is_default(c, parent->methods[m]))
                check_inherited(c, type, parent->methods[m]);
    }
}

/* [JC-Implements]  C is not abstract  ⟹  no method of methods(C) is */
void jc_implements(JavaChecker *c, Type type)
{
    const TypeInfo *t = info_of(c, type);
    for (uint32_t m = 0; !(t->java->modifiers & MOD_ABSTRACT) && m < t->method_count; m++) {
        if (!is_abstract(t->methods[m]))
            continue;
        reject_if_overriding_lacking_method(c, type); /* one of those may be the body */
        reject(&c->core, t->decl->name.at, "%s is not abstract, and has no body for %s of %s",
               text_of(c, type), method_text(c, t->methods[m]), text_of(c, t->methods[m]->owner));
    }
}
