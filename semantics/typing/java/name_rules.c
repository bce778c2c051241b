/* The rules for names, fields and `this`: JLS 6.5, 15.8 and 15.11. */
#include "semantics/typing/java/code.h"
#include "semantics/typing/java/library.h"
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
    if (!c->qualifier)
        reject(&c->core, name.at, "there is no variable %s in scope", spelling_of(c, name.name));
    Type type = find_simple_type(c, c->core.self, name);
    if (type == NO_TYPE) {
        refuse_if_lacking_type(c, name);
        reject(&c->core, name.at, "there is no variable or type %s in scope",
               spelling_of(c, name.name));
    }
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
 * static      T.U if T has the member type U, and no field U */
Type jt_select(JavaChecker *c, Node *e)
{
    Ident name = e->field.name;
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
            reject(&c->core, name.at, "%s has no field %s", text_of(c, object->type),
                   spelling_of(c, name.name));
        }
        *e = (Node){.kind = JAVA_NAME, .at = e->at, .variable = name};
        return member;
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
