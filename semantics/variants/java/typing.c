/* Java's rules for declarations and code, changed on purpose. */
#include "semantics/typing/java/constants.h"
#include "semantics/typing/java/inheritance.h"
#include "semantics/typing/java/relations.h"
#include "semantics/typing/java/type_names.h"
#include "semantics/typing/java/type_table.h"
#include "semantics/variants/variant.h"

static void declared_as(JavaChecker *c, JavaClassRuleId rule, Type type)
{
    reference_java_class_rules.rule[rule](c, type);
}

static Type typed_as(JavaChecker *c, JavaTypingRuleId rule, Node *node)
{
    return reference_java_typing_rules.rule[rule](c, node);
}

/* The instance field that `field` hides, or NULL. */
static const Field *hidden_by(JavaChecker *c, const Field *field)
{
    if (field->java.modifiers & MOD_STATIC || is_foreign(c, field->owner))
        return NULL;
    Type super = superclass_of(c->core.classes, field->owner);
    for (; !is_foreign(c, super); super = superclass_of(c->core.classes, super)) {
        const Fact *fact = recall(c, FACT_FIELD, super, field->name);
        const Field *hidden = fact ? fact->pointer : NULL;
        if (hidden && hidden->owner == super && !(hidden->java.modifiers & MOD_STATIC))
            return hidden;
    }
    return NULL;
}

/* Only fields that are alike change places, so the same programs are well typed. */
static Type field_list_reversed(JavaChecker *c, Node *e)
{
    Type type = typed_as(c, JT_FIELD, e);
    const Field *hidden = hidden_by(c, e->field.member);
    while (hidden && hidden->type == type &&
           !((hidden->java.modifiers | e->field.member->java.modifiers) & MOD_FINAL)) {
        e->field.member = hidden;
        hidden = hidden_by(c, hidden);
    }
    return type;
}

static void hiding_field_shares_slot(JavaChecker *c, Type type)
{
    declared_as(c, JC_FIELDS, type);
    TypeInfo *t = info_of(c, type);
    for (Field *field = t->own_fields; field < t->own_fields + t->decl->field_count; field++) {
        const Field *hidden = field->name ? hidden_by(c, field) : NULL;
        if (hidden)
            field->java.position = hidden->java.position;
    }
}

static Type assignment_has_right_type(JavaChecker *c, Node *e)
{
    typed_as(c, JT_ASSIGN, e);
    return e->binary.right->type;
}

static void int_arrays_below_long_arrays(JavaChecker *c, Type type)
{
    declared_as(c, JC_ARRAY, type);
    Type element = element_type(c->core.classes, type);
    for (Type other = 0; is_primitive(element) && other < type; other++) {
        if (!is_array(c->core.classes, other))
            continue;
        if (is_below(c, element, element_type(c->core.classes, other)))
            add_supertype(c, type, other);
        if (is_below(c, element_type(c->core.classes, other), element))
            add_supertype(c, other, type);
    }
}

static void arrays_are_invariant(JavaChecker *c, Type type)
{
    add_supertype(c, type, TYPE_OBJECT);
    add_supertype(c, type, TYPE_CLONEABLE);
}

static bool narrows_parameters(const JavaChecker *c, const Method *method, const Method *other)
{
    if (method->name != other->name || method->param_count != other->param_count ||
        method->java.signature == other->java.signature ||
        !is_below(c, method->result, other->result) ||
        method->java.modifiers & (MOD_STATIC | MOD_PRIVATE | MOD_ABSTRACT))
        return false;
    for (uint32_t i = 0; i < method->param_count; i++)
        if (!is_below(c, method_param(method, i).type, method_param(other, i).type))
            return false;
    return true;
}

static void covariant_parameters(JavaChecker *c, Type type)
{
    declared_as(c, JC_METHODS, type);
    TypeInfo *t = info_of(c, type);
    for (const Method *own = t->own_methods; own < t->own_methods + t->decl->method_count; own++)
        for (uint32_t m = 0; m < t->method_count; m++)
            if (t->methods[m]->owner != type && !(t->methods[m]->java.modifiers & MOD_ABSTRACT) &&
                narrows_parameters(c, own, t->methods[m]))
                t->methods[m] = own;
}

static void require_related_results(JavaChecker *c, const Method *method, const Method *other,
                                    Place at)
{
    Method narrowed = *method;
    if (is_below(c, other->result, method->result))
        narrowed.result = other->result;
    require_substitutable(c, &narrowed, other, at);
}

static void contravariant_results(JavaChecker *c, Type type)
{
    check_overriding(c, type, require_related_results);
}

static void require_equal_results(JavaChecker *c, const Method *method, const Method *other,
                                  Place at)
{
    if (method->result != other->result)
        reject(&c->core, at, "%s has another result than in %s", method_text(c, method),
               text_of(c, other->owner));
    require_substitutable(c, method, other, at);
}

static void invariant_results(JavaChecker *c, Type type)
{
    check_overriding(c, type, require_equal_results);
}

static void abstract_method_left(UNUSED JavaChecker *c, UNUSED Type type)
{
}

static Type narrowing_without_cast(JavaChecker *c, Node *e)
{
    return is_integral(e->type) && is_integral(c->wanted) && !constant_fits(e, c->wanted)
               ? TYPE_UNIT
               : typed_as(c, JT_ASSIGNABLE, e);
}

static Type constants_not_narrowed(JavaChecker *c, Node *e)
{
    if (!has_type_below(c, e, c->wanted))
        reject(&c->core, e->at, "%s is not below %s", text_of(c, e->type), text_of(c, c->wanted));
    return typed_as(c, JT_ASSIGNABLE, e);
}

static Type abstract_class_instantiated(JavaChecker *c, Node *e)
{
    Type class = type_named(c, e->call.name);
    if (is_foreign(c, class))
        return typed_as(c, JT_NEW, e);
    JavaType *java = (JavaType *)java_of(c, class);
    Modifiers modifiers = java->modifiers;
    java->modifiers &= ~(Modifiers)MOD_ABSTRACT;
    Type type = typed_as(c, JT_NEW, e);
    java->modifiers = modifiers;
    return type;
}

static Type conditional_has_first_type(JavaChecker *c, Node *e)
{
    Type type = typed_as(c, JT_CONDITIONAL, e);
    return e->kind == JAVA_CONDITIONAL && is_class(c->core.classes, e->branch.then->type) &&
                   !has_intersection_type(e)
               ? e->branch.then->type
               : type;
}

static Type bytes_not_promoted(JavaChecker *c, Node *e)
{
    Type type = typed_as(c, JT_BINARY, e);
    bool alike =
        e->kind == JAVA_BINARY && type == TYPE_INT && e->binary.left->type == e->binary.right->type;
    return alike ? e->binary.left->type : type;
}

static Type this_in_static_code(UNUSED JavaChecker *c, UNUSED Node *e)
{
    return TYPE_UNIT;
}

static const Variant variants[] = {
    {"field-list-reversed",
     "a hidden field wins over the one of its type that hides it",
     "reported by von Oheimb and Nipkow; the effect is our inference",
     ONLY_ON_THE_JVM,
     {JAVA_TYPING(JT_FIELD, field_list_reversed)}},
    {"hidden-field-overwritten",
     "a hiding field is kept where the hidden one is",
     "reported of Doppio",
     SHALLOW,
     {JAVA_CLASS(JC_FIELDS, hiding_field_shares_slot)}},
    {"assignment-has-right-type",
     "an assignment has the type of its right side",
     IN_JAVA_LIGHT,
     DEEP,
     {JAVA_TYPING(JT_ASSIGN, assignment_has_right_type)}},
    {"primitive-arrays-covariant",
     "int[] is below long[], and so on",
     PLANTED,
     DEEP,
     {JAVA_CLASS(JC_ARRAY, int_arrays_below_long_arrays)}},
    {"arrays-invariant",
     "no array type is below another",
     PLANTED,
     SHALLOW,
     {JAVA_CLASS(JC_ARRAY, arrays_are_invariant)}},
    {"overload-overrides",
     "a method overrides one whose parameters are above its own",
     PLANTED,
     DEEP,
     {JAVA_CLASS(JC_METHODS, covariant_parameters)}},
    {"override-widens-result",
     "an overriding method may have a result above the overridden one's",
     PLANTED,
     DEEP,
     {JAVA_CLASS(JC_OVERRIDE, contravariant_results)}},
    {"override-keeps-result",
     "an overriding method must have the same result, as before Java 5",
     PLANTED,
     SHALLOW,
     {JAVA_CLASS(JC_OVERRIDE, invariant_results)}},
    {"abstract-method-left",
     "a class that is not abstract may leave methods without a body",
     PLANTED,
     SHALLOW,
     {JAVA_CLASS(JC_IMPLEMENTS, abstract_method_left)}},
    {"narrowing-without-cast",
     "any integral value is assignable to any integral type",
     PLANTED,
     SHALLOW,
     {JAVA_TYPING(JT_ASSIGNABLE, narrowing_without_cast)}},
    {"constants-not-narrowed",
     "an int constant is not assignable to a byte, short or char",
     PLANTED,
     SHALLOW,
     {JAVA_TYPING(JT_ASSIGNABLE, constants_not_narrowed)}},
    {"abstract-class-instantiated",
     "new may name an abstract class",
     PLANTED,
     DEEP,
     {JAVA_TYPING(JT_NEW, abstract_class_instantiated)}},
    {"conditional-has-first-type",
     "?: on objects has the class of its first branch",
     PLANTED,
     SHALLOW,
     {JAVA_TYPING(JT_CONDITIONAL, conditional_has_first_type)}},
    {"small-types-not-promoted",
     "an operator on two bytes, shorts or chars gives their type",
     PLANTED,
     SHALLOW,
     {JAVA_TYPING(JT_BINARY, bytes_not_promoted)}},
    {"this-in-static-code",
     "static code may use this and instance members",
     PLANTED,
     SHALLOW,
     {JAVA_TYPING(JT_INSTANCE, this_in_static_code)}},
};

const VariantList java_typing_variants = {variants, COUNT_OF(variants)};
