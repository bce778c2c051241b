/* The rules for names, fields and `this`: JLS 6.5, 15.8 and 15.11. */
#include "semantics/typing/java/code.h"
#include "semantics/typing/java/library.h"
#include "semantics/typing/java/library_gaps.h"
#include "semantics/typing/java/lookup.h"
#include "semantics/typing/java/reference_rules.h"
#include "semantics/typing/java/relations.h"
#include "semantics/typing/java/type_names.h"

/* [JT-Instance]  the code is not static, nor an argument of this(...) or super(...), and the
 * object that is needed is of its own class. The node stands for that object. */
Type jt_instance(JavaChecker *c, Node *e)
{
    if (c->body.is_static || e->type != c->core.self)
        reject(&c->core, e->at, "this needs an object of %s, but the context is static",
               text_of(c, e->type));
    if (c->body.precedes_object)
        reject(&c->core, e->at,
               "the object cannot be used before its superclass's constructor is called");
    return TYPE_UNIT;
}

/* [JT-This]  in C:  this: C      super: the superclass of C */
Type jt_this(JavaChecker *c, Node *e)
{
    e->type = c->core.self;
    e->slot = SLOT_SELF;
    apply_typing_rule(c, JT_INSTANCE, e);
    return e->kind == JAVA_THIS ? c->core.self : superclass_of(c->core.classes, c->core.self);
}

/* [JT-Field]  the site declares or inherits just one f, and it is accessible there */
Type jt_field(JavaChecker *c, Node *e)
{
    const Field *field = field_named(c, c->site, e->field.name);
    if (!is_accessible(c, field->java.modifiers, field->owner, c->site))
        reject(&c->core, e->field.name.at, "field %s of %s is not accessible here", field->spelling,
               text_of(c, c->site));
    e->field.member = field;
    return field->type;
}

static Type become_field(JavaChecker *c, Node *e, Type site)
{
    c->site = site;
    Type type = apply_typing_rule(c, JT_FIELD, e);
    e->kind = e->field.member->java.modifiers & MOD_STATIC ? JAVA_STATIC : JAVA_FIELD;
    return type;
}

static Type become_simple_field(JavaChecker *c, Node *e, Type site)
{
    *e = (Node){.at = e->at, .field = {.name = e->variable, .by_simple_name = true}};
    Type type = become_field(c, e, site);
    if (e->kind == JAVA_FIELD)
        e->field.object = implicit_this(c, site, e->at);
    return type;
}

/* [JT-Name]  x: Γ x;  or else the field x of the innermost enclosing type that has one;  or else
 * the type x */
Type jt_name(JavaChecker *c, Node *e)
{
    Ident name = e->variable;
    const Local *local = local_named(c, name.name);
    if (local) {
        e->kind = EXPR_VARIABLE;
        e->slot = local->slot;
        return c->core.slots.items[e->slot].type;
    }
    for (Type site = c->core.self; site != NO_TYPE; site = java_of(c, site)->outer)
        if (field_named(c, site, name))
            return become_simple_field(c, e, site);
    Type type = c->qualifier ? find_simple_type(c, c->core.self, name) : NO_TYPE;
    if (type != NO_TYPE)
        return type;
    if (c->qualifier)
        refuse_if_lacking_type(c, name);
    reject_if_private_above(c, c->core.self, name, false);
    reject(&c->core, name.at, "there is no variable %s%s in scope", c->qualifier ? "or type " : "",
           spelling_of(c, name.name));
}

/* JLS 6.5.2: a variable or a type in scope obscures a package. */
static bool names_package(JavaChecker *c, Ident name)
{
    if (local_named(c, name.name) || !is_package_root(spelling_of(c, name.name)))
        return false;
    for (Type site = c->core.self; site != NO_TYPE; site = java_of(c, site)->outer)
        if (field_named(c, site, name))
            return false;
    return find_simple_type(c, c->core.self, name) == NO_TYPE;
}

static bool is_capitalized(const JavaChecker *c, Ident name)
{
    return *spelling_of(c, name.name) >= 'A' && *spelling_of(c, name.name) <= 'Z';
}

/* The type, if the selection is a package of the JDK and then a class's name; or else NO_TYPE. */
static Type type_in_package(JavaChecker *c, const Node *e)
{
    enum { MAX_PARTS = 8 };
    Ident parts[MAX_PARTS] = {e->field.name}; /* the last first */
    if (!is_capitalized(c, parts[0]))
        return NO_TYPE;
    uint32_t count = 1;
    for (e = e->field.object; e->kind == JAVA_SELECT; e = e->field.object) {
        if (e->slot || count == MAX_PARTS - 1 || is_capitalized(c, e->field.name))
            return NO_TYPE;
        parts[count++] = e->field.name;
    }
    if (e->kind != JAVA_NAME || e->slot || count == 1 || !names_package(c, e->variable))
        return NO_TYPE;
    c->core.size += count;
    Text whole = {.arena = c->core.arena};
    text_add(&whole, spelling_of(c, e->variable.name));
    for (uint32_t i = count; i--;)
        text_printf(&whole, ".%s", spelling_of(c, parts[i].name));
    if (count != 2 || e->variable.name != c->named.java || parts[1].name != c->named.lang)
        refuse(c, e->at, "package: %s", text_string(&whole));
    Type type = java_lang_type(c, parts[0]);
    if (type == NO_TYPE)
        reject(&c->core, parts[0].at, "there is no type %s", text_string(&whole));
    return type;
}

static Type become_type(Node *e, Type type)
{
    *e = (Node){.kind = JAVA_NAME, .at = e->at, .variable = e->field.name};
    return type;
}

/* Of the parts of the object's type, the one that has the field; or NO_TYPE. */
static Type site_of_field(JavaChecker *c, const Node *object, Ident name)
{
    TypeList parts = type_parts(c, object);
    Type site = NO_TYPE;
    for (uint32_t i = 0; i < parts.count; i++) {
        const Field *field = field_named(c, parts.items[i], name);
        if (field && site == NO_TYPE)
            site = parts.items[i];
        else if (field && field != field_named(c, site, name))
            reject(&c->core, name.at, "%s is ambiguous", spelling_of(c, name.name));
    }
    return site;
}

/* [JT-Select]  E: T[] ⟹ E.length: int      E: T, T has f ⟹ E.f: the type of f      T.f if f is
 * static      T.U if T has the member type U, and no field U      java.lang.U */
Type jt_select(JavaChecker *c, Node *e)
{
    Ident name = e->field.name;
    Type qualified = type_in_package(c, e);
    if (qualified != NO_TYPE)
        return become_type(e, qualified);
    Node *object = check_qualifier(c, &e->field.object);
    if (name.name == NAME_LENGTH && is_array(c->core.classes, object->type)) {
        if (!is_accessible_type(c, object->type))
            reject(&c->core, name.at, "the type %s is not accessible here",
                   text_of(c, object->type));
        *e = (Node){.kind = JAVA_LENGTH, .at = e->at, .operand = object};
        return TYPE_INT;
    }
    Type site = site_of_field(c, object, name);
    if (site == NO_TYPE) {
        Type member = object->kind == JAVA_NAME ? find_member_type(c, object->type, name) : NO_TYPE;
        if (member == NO_TYPE) {
            refuse_if_lacking_member(c, object->type, name);
            reject_if_private_above(c, object->type, name, false);
            reject(&c->core, name.at, "%s has no field %s", text_of(c, object->type),
                   spelling_of(c, name.name));
        }
        return become_type(e, member);
    }
    use_as(c, object, site);
    e->field.by_simple_name = false;
    Type type = become_field(c, e, site);
    if (object->kind == JAVA_NAME && e->kind == JAVA_FIELD)
        reject(&c->core, name.at, "field %s is not static", spelling_of(c, name.name));
    e->field.object = as_receiver(c, object);
    return type;
}

/* [JT-Forward]  an initializer of C reads by its simple name a field f of C, and both or neither
 * are static  ⟹  f is declared before that initializer */
Type jt_forward(JavaChecker *c, Node *e)
{
    const Field *field = e->field.member;
    const Field *current = c->body.initialized;
    if (current && field->owner == current->owner && field >= current &&
        !((field->java.modifiers ^ current->java.modifiers) & MOD_STATIC))
        reject(&c->core, e->at,
               field == current ? "%s is read in its own initializer"
                                : "%s is read before its declaration",
               field->spelling);
    return TYPE_UNIT;
}
