/* The rules for a type's parents, supertypes, signatures, constructors and fields. */
#include "semantics/support/limits.h"
#include "semantics/typing/java/reference_rules.h"
#include "semantics/typing/java/type_table.h"

/* JVMS 4.3.3; `this` takes one, and a long two. */
enum { MAX_PARAMETER_WORDS = 255 };

/* [JC-Parents]  class C extends D implements Is:  D is a class, not final;  Is are distinct
 * interfaces */
void jc_parents(JavaChecker *c, Type type)
{
    const TypeInfo *t = info_of(c, type);
    if (type == TYPE_OBJECT)
        return;
    Type super = t->parents[0];
    if (!is_class(c->core.classes, super) || java_of(c, super)->modifiers & MOD_FINAL)
        reject(&c->core, t->decl->superclass.at, "%s cannot be extended: it is %s",
               text_of(c, super), is_class(c->core.classes, super) ? "final" : "an interface");
    for (uint32_t i = 1; i < t->parent_count; i++) {
        Place at = t->decl->interfaces[i - 1].at;
        if (!is_interface(c->core.classes, t->parents[i]))
            reject(&c->core, at, "%s is no interface", text_of(c, t->parents[i]));
        for (uint32_t earlier = 1; earlier < i; earlier++)
            if (t->parents[earlier] == t->parents[i])
                reject(&c->core, at, "%s is named twice", text_of(c, t->parents[i]));
    }
}

/* [JC-Subtypes]  P is a parent of T,  P ≤ U  ⟹  T ≤ U */
void jc_subtypes(JavaChecker *c, Type type)
{
    for (uint32_t i = 0; i < info_of(c, type)->parent_count; i++)
        add_supertypes_of(c, type, info_of(c, type)->parents[i]);
}

static bool elements_below(const JavaChecker *c, Type sub, Type super)
{
    Type element = element_type(c->core.classes, sub);
    return is_reference(element) && is_below(c, element, element_type(c->core.classes, super));
}

/* [JC-Array]  T[] ≤ Object, Cloneable      S ≤ T, both reference types  ⟹  S[] ≤ T[] */
void jc_array(JavaChecker *c, Type type)
{
    add_supertype(c, type, TYPE_OBJECT);
    add_supertype(c, type, TYPE_CLONEABLE);
    for (Type other = 0; other < type; other++) {
        if (!is_array(c->core.classes, other))
            continue;
        if (elements_below(c, type, other))
            add_supertype(c, type, other);
        if (elements_below(c, other, type))
            add_supertype(c, other, type);
    }
}

static void check_signature(JavaChecker *c, const Method *method)
{
    const MethodDecl *decl = method->decl;
    bool needs_body = !(method->java.modifiers & (MOD_ABSTRACT | MOD_NATIVE));
    if (needs_body != (decl->body != NULL))
        reject(&c->core, decl->name.at,
               needs_body ? "%s has no body, and is not abstract"
                          : "%s is abstract, and has a body",
               method_text(c, method));
    for (uint32_t i = 0; i < decl->throws_count; i++)
        if (!is_below(c, method->java.throws[i], TYPE_THRWBL))
            reject(&c->core, decl->throws[i].at, "%s is not below Throwable",
                   text_of(c, method->java.throws[i]));
    uint32_t words = !(method->java.modifiers & MOD_STATIC);
    for (uint32_t i = 0; i < method->param_count; i++)
        words += method_param(method, i).type == TYPE_LONG ? 2 : 1;
    if (words > MAX_PARAMETER_WORDS)
        reject(&c->core, decl->name.at, "there are too many parameters for the JVM");
}

/* [JC-Signatures]  m has a body ⟺ m is not abstract;  m throws E ⟹ E ≤ Throwable;  an interface has
 * no constructor, no initializer block, and no field without an initializer */
void jc_signatures(JavaChecker *c, Type type)
{
    const TypeInfo *t = info_of(c, type);
    for (uint32_t i = 0; i < t->decl->method_count; i++)
        check_signature(c, &t->own_methods[i]);
    if (t->sort != SORT_INTERFACE)
        return;
    if (t->java->constructors.count)
        reject(&c->core, t->java->constructors.items[0]->decl->name.at,
               "an interface has no constructor");
    for (uint32_t i = 0; i < t->decl->field_count; i++) {
        const FieldDecl *field = &t->decl->fields[i];
        if (!field->init)
            reject(&c->core, field->binder.name.at, "a field of an interface needs an initializer");
        if (field->binder.name.name == NAME_NONE)
            reject(&c->core, field->init->at, "an interface has no initializer block");
    }
}

/* The constructor of the same class that this one begins by calling, or NULL. */
static const Method *delegate_of(const Method *constructor)
{
    if (!constructor->body || constructor->body->sequence.count == 0)
        return NULL;
    const Node *first = constructor->body->sequence.items[0];
    return first->kind == JAVA_CHAIN && first->call.receiver->kind == JAVA_THIS ? first->call.method
                                                                                : NULL;
}

/* [JC-Constructors]  following this(...) from any constructor comes to an end */
void jc_constructors(JavaChecker *c, Type type)
{
    const TypeInfo *t = info_of(c, type);
    MethodList constructors = t->java->constructors;
    uint32_t *reached_in = NEW_ZEROED(c->core.arena, uint32_t, t->decl->method_count);
    for (uint32_t walk = 1; walk <= constructors.count; walk++) {
        for (const Method *at = constructors.items[walk - 1]; delegate_of(at);
             at = delegate_of(at)) {
            uint32_t *mark = &reached_in[at - t->own_methods];
            if (*mark == walk)
                reject(&c->core, at->decl->name.at, "%s calls itself", method_text(c, at));
            if (*mark)
                break;
            *mark = walk;
        }
    }
}

/* [JC-Fields]  fields(C) = fields(superclass of C), then the instance fields that C declares */
void jc_fields(JavaChecker *c, Type type)
{
    TypeInfo *t = info_of(c, type);
    const TypeInfo *super = t->parent_count ? info_of(c, t->parents[0]) : t;
    size_t room = (size_t)super->field_count + t->decl->field_count;
    c->core.member_entries += room;
    require_at_most(c, t->decl->name.at, c->core.member_entries, MAX_MEMBER_ENTRIES,
                    "members, inherited ones counted");
    t->fields = arena_copy(c->core.arena, super->fields, super->field_count * sizeof(Field),
                           room * sizeof(Field));
    t->field_count = super->field_count;
    for (Field *field = t->own_fields; field < t->own_fields + t->decl->field_count; field++) {
        if (field->name == NAME_NONE || field->java.modifiers & MOD_STATIC)
            continue;
        field->java.position = t->field_count;
        t->fields[t->field_count++] = *field;
    }
}
