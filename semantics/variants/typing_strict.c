/* Typing rules that reject good programs. */
#include "semantics/typing/table_builder.h"
#include "semantics/variants/variant.h"

static void interface_not_below_object(Checker *c, Type type)
{
    const TypeInfo *t = &c->classes->types[type];
    if (t->sort != SORT_INTERFACE)
        reference_class_rules.rule[C_SUBTYPES](c, type);
    for (uint32_t i = 1; i < t->parent_count; i++)
        inherit_supertypes(c, type, t->parents[i]);
}

static void diamond_field_rejected(Checker *c, Type type)
{
    const TypeInfo *t = &c->classes->types[type];
    for (uint32_t i = 1; i < t->parent_count; i++) {
        const TypeInfo *parent = &c->classes->types[t->parents[i]];
        for (uint32_t f = 0; f < parent->field_count; f++)
            if (find_field(c->classes, type, parent->fields[f].name)->owner !=
                parent->fields[f].owner)
                reject(c, t->decl->name.at, "%s inherits field %s twice", type_spelled(c, type),
                       parent->fields[f].spelling);
    }
}

static void inherited_body_does_not_implement(Checker *c, Type type)
{
    reference_class_rules.rule[C_IMPLEMENTS](c, type);
    const TypeInfo *t = &c->classes->types[type];
    for (uint32_t i = 1; t->sort == SORT_CLASS && i < t->parent_count; i++) {
        const TypeInfo *parent = &c->classes->types[t->parents[i]];
        for (uint32_t m = 0; m < parent->method_count; m++)
            if (!is_subtype(c->classes,
                            find_method(c->classes, type, parent->methods[m]->name)->owner,
                            t->parents[i]))
                reject(c, t->decl->name.at, "%s does not implement %s", type_spelled(c, type),
                       spelled(c, parent->methods[m]->name));
    }
}

static const Field *accessed(const Checker *c, const Node *e)
{
    return find_field(c->classes, e->field.object->type, e->field.name.name);
}

static Type protected_is_private(Checker *c, Node *e)
{
    if (accessed(c, e)->decl->visibility == VISIBLE_PROTECTED && c->self != accessed(c, e)->owner)
        reject(c, e->at, "field %s is not visible", accessed(c, e)->spelling);
    return reference_typing_rules.rule[T_VISIBLE](c, e);
}

static Type private_is_per_object(Checker *c, Node *e)
{
    const Node *object = e->field.object;
    bool of_self = object->kind == EXPR_VARIABLE && object->variable.name == NAME_SELF;
    if (accessed(c, e)->decl->visibility == VISIBLE_PRIVATE && !of_self)
        reject(c, e->at, "field %s is private to its object", accessed(c, e)->spelling);
    return reference_typing_rules.rule[T_VISIBLE](c, e);
}

static Type equality_needs_related_types(Checker *c, Node *e)
{
    Type left = check_child(c, &e->binary.left);
    Type right = check_child(c, &e->binary.right);
    if (!is_subtype(c->classes, left, right) && !is_subtype(c->classes, right, left))
        reject(c, e->at, "%s and %s cannot be compared", type_spelled(c, left),
               type_spelled(c, right));
    return TYPE_BOOL;
}

static Type null_has_type_object(UNUSED Checker *c, UNUSED Node *e)
{
    return TYPE_OBJECT;
}

static Type super_needs_direct_declaration(Checker *c, Node *e)
{
    Type type = reference_typing_rules.rule[T_SUPER](c, e);
    if (static_callee(c->classes, e)->owner != e->target)
        reject(c, e->at, "%s does not declare %s", type_spelled(c, e->target),
               spelled(c, e->call.name.name));
    return type;
}

static const Variant variants[] = {
    {"interface-not-below-object",
     "the subtyping rule I <= Object is missing",
     PLANTED,
     SHALLOW,
     {CLASS(C_SUBTYPES, interface_not_below_object)}},
    {"diamond-field-rejected",
     "two interfaces may not give a class one ghost field",
     PLANTED,
     DEEP,
     {CLASS(C_FIELDS_AGREE, diamond_field_rejected)}},
    {"inherited-body-does-not-implement",
     "a method inherited from a class without the interface does not implement it",
     PLANTED,
     DEEP,
     {CLASS(C_IMPLEMENTS, inherited_body_does_not_implement)}},
    {"protected-is-private",
     "subclasses cannot use a protected field",
     PLANTED,
     SHALLOW,
     {TYPING(T_VISIBLE, protected_is_private)}},
    {"private-is-per-object",
     "a private field can be used only on self",
     PLANTED,
     SHALLOW,
     {TYPING(T_VISIBLE, private_is_per_object)}},
    {"equality-needs-related-types",
     "= needs one operand's type to be below the other's",
     PLANTED,
     SHALLOW,
     {TYPING(T_EQUAL, equality_needs_related_types)}},
    {"null-has-type-object",
     "null has the type Object",
     PLANTED,
     SHALLOW,
     {TYPING(T_NULL, null_has_type_object)}},
    {"super-needs-direct-declaration",
     "super.m needs the superclass to declare m, not just inherit it",
     PLANTED,
     SHALLOW,
     {TYPING(T_SUPER, super_needs_direct_declaration)}},
};

const VariantList strict_typing_variants = {variants, COUNT_OF(variants)};
