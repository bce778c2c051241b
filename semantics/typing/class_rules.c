/* What a class table holds, and when it is well formed (the report's section 2.4). */
#include "semantics/typing/table_builder.h"

const RuleInfo class_rule_info[CLASS_RULE_COUNT] = {CLASS_RULES(AS_RULE_INFO)};

static const TypeInfo *parent_of(const Checker *c, const TypeInfo *type, uint32_t index)
{
    return &c->classes->types[type->parents[index]];
}

/* [C-Parents]  super C ∈ ClassName,  superinterfaces T ⊆ InterfaceName */
static void class_parents(Checker *c, Type type)
{
    const TypeInfo *t = &c->classes->types[type];
    if (!is_class(c->classes, t->parents[0]))
        reject(c, t->decl->superclass.at, "class %s extends %s, which is an interface",
               type_spelled(c, type), type_spelled(c, t->parents[0]));
    for (uint32_t i = 1; i < t->parent_count; i++)
        if (!is_interface(c->classes, t->parents[i]))
            reject(c, t->decl->interfaces[i - 1].at, "%s is a class, where %s needs an interface",
                   type_spelled(c, t->parents[i]), type_spelled(c, type));
}

/* [C-Subtypes]  ≤ is the reflexive, transitive closure of  C ≤ super C,  I ≤ Object,  and
 *               T ≤ I for I ∈ superinterfaces T */
static void class_subtypes(Checker *c, Type type)
{
    const TypeInfo *t = &c->classes->types[type];
    for (uint32_t i = 0; i < t->parent_count; i++)
        inherit_supertypes(c, type, t->parents[i]);
}

/* [C-Fields]  fields T = fields (super T) ∪ ⋃ { fields I | I ∈ superinterfaces T } ∪ dfields T */
static void class_fields(Checker *c, Type type)
{
    TypeInfo *t = &c->classes->types[type];
    for (uint32_t i = 0; i < t->parent_count; i++)
        for (uint32_t f = 0; f < parent_of(c, t, i)->field_count; f++)
            add_field(t, &parent_of(c, t, i)->fields[f]);
    for (uint32_t f = 0; f < t->decl->field_count; f++)
        add_field(t, &t->own_fields[f]);
}

/* [C-Methods]  T has the m that it declares; failing that, a class has its superclass's and an
 *              interface its superinterfaces'. A ctor is not inherited. */
static void class_methods(Checker *c, Type type)
{
    TypeInfo *t = &c->classes->types[type];
    for (uint32_t m = 0; m < t->decl->method_count; m++) {
        if (t->own_methods[m].name != NAME_CTOR)
            add_method(t, &t->own_methods[m]);
        else if (!t->ctor)
            t->ctor = &t->own_methods[m];
    }
    uint32_t donors = t->sort == SORT_CLASS ? 1 : t->parent_count;
    for (uint32_t i = 0; i < donors; i++)
        for (uint32_t m = 0; m < parent_of(c, t, i)->method_count; m++)
            add_method(t, parent_of(c, t, i)->methods[m]);
}

/* [C-Distinct]  the names in dfields T are distinct, and so are those of T's methods */
static void class_distinct(Checker *c, Type type)
{
    const TypeInfo *t = &c->classes->types[type];
    for (uint32_t f = 0; f < t->decl->field_count; f++) {
        const Field *own = &t->own_fields[f];
        const Field *first = find_field(c->classes, type, own->name);
        if (first && first->owner == type && first->decl != own->decl)
            reject(c, own->decl->binder.name.at, "%s declares field %s twice",
                   type_spelled(c, type), own->spelling);
    }
    for (uint32_t m = 0; m < t->decl->method_count; m++) {
        const Method *own = &t->own_methods[m];
        const Method *first =
            own->name == NAME_CTOR ? t->ctor : find_method(c->classes, type, own->name);
        if (first != own && first && first->owner == type)
            reject(c, own->decl->name.at, "%s declares %s twice, and there is no overloading",
                   type_spelled(c, type), spelled(c, own->name));
    }
}

/* [C-Ghost]  vis f: T ∈ dfields I  ⟹  vis = ghost */
static void class_ghost(Checker *c, Type type)
{
    const TypeDecl *decl = c->classes->types[type].decl;
    for (uint32_t f = 0; decl->is_interface && f < decl->field_count; f++)
        if (decl->fields[f].visibility != VISIBLE_GHOST)
            reject(c, decl->fields[f].binder.name.at, "field %s of interface %s must be ghost",
                   spelled(c, decl->fields[f].binder.name.name), type_spelled(c, type));
}

/* [C-NoShadowing]  f ∈ dfields T  ⟹  f ∉ fields U for each parent U of T */
static void class_no_shadowing(Checker *c, Type type)
{
    const TypeInfo *t = &c->classes->types[type];
    for (uint32_t f = 0; f < t->decl->field_count; f++) {
        const Field *own = &t->own_fields[f];
        const Field *first = find_field(c->classes, type, own->name);
        if (first && first->owner != type)
            reject(c, own->decl->binder.name.at, "%s has field %s already, from %s",
                   type_spelled(c, type), own->spelling, type_spelled(c, first->owner));
    }
}

/* [C-FieldsAgree]  T inherits f: T1 from U1 and f: T2 from U2 ≠ U1
 *                  ⟹  U1 and U2 are interfaces, and T1 = T2 */
static void class_fields_agree(Checker *c, Type type)
{
    const TypeInfo *t = &c->classes->types[type];
    for (uint32_t i = 1; i < t->parent_count; i++) {
        for (uint32_t f = 0; f < parent_of(c, t, i)->field_count; f++) {
            const Field *other = &parent_of(c, t, i)->fields[f];
            const Field *first = find_field(c->classes, type, other->name);
            if (first && first->owner != other->owner &&
                (first->type != other->type || !is_interface(c->classes, first->owner)))
                reject(c, t->decl->name.at, "%s inherits %s: %s from %s, and %s: %s from %s",
                       type_spelled(c, type), first->spelling, type_spelled(c, first->type),
                       type_spelled(c, first->owner), other->spelling, type_spelled(c, other->type),
                       type_spelled(c, other->owner));
        }
    }
}

static bool same_signature(const Method *a, const Method *b)
{
    if (a->result != b->result || a->param_count != b->param_count)
        return false;
    for (uint32_t i = 0; i < a->param_count; i++)
        if (method_param(a, i).name != method_param(b, i).name ||
            method_param(a, i).type != method_param(b, i).type)
            return false;
    return true;
}

static const char *signature_text(const Checker *c, const Method *method)
{
    Text text = {.arena = c->arena};
    text_printf(&text, "%s.%s(", type_spelled(c, method->owner), spelled(c, method->name));
    for (uint32_t i = 0; i < method->param_count; i++)
        text_printf(&text, "%s%s: %s", i ? ", " : "", spelled(c, method_param(method, i).name),
                    type_spelled(c, method_param(method, i).type));
    text_printf(&text, "): %s", type_spelled(c, method->result));
    return text_string(&text);
}

/* [C-Override]  T ≤ U and mtype(U, m) is defined  ⟹  mtype(T, m) = mtype(U, m) */
static void class_override(Checker *c, Type type)
{
    const TypeInfo *t = &c->classes->types[type];
    for (uint32_t i = 0; i < t->parent_count; i++) {
        for (uint32_t m = 0; m < parent_of(c, t, i)->method_count; m++) {
            const Method *above = parent_of(c, t, i)->methods[m];
            const Method *mine = find_method(c->classes, type, above->name);
            if (mine && mine != above && !same_signature(mine, above))
                reject(c, mine->owner == type ? mine->decl->name.at : t->decl->name.at,
                       "in %s, %s does not match %s", type_spelled(c, type),
                       signature_text(c, mine), signature_text(c, above));
        }
    }
}

/* [C-Implements]  I ∈ superinterfaces C and mtype(I, m) is defined  ⟹  C has a method m */
static void class_implements(Checker *c, Type type)
{
    const TypeInfo *t = &c->classes->types[type];
    for (uint32_t i = 1; i < t->parent_count; i++) {
        for (uint32_t m = 0; m < parent_of(c, t, i)->method_count; m++) {
            const Method *wanted = parent_of(c, t, i)->methods[m];
            if (!find_method(c->classes, type, wanted->name))
                reject(c, t->decl->name.at, "%s does not implement %s", type_spelled(c, type),
                       signature_text(c, wanted));
        }
    }
}

const ClassRules reference_class_rules = {{
    [C_PARENTS] = class_parents,
    [C_SUBTYPES] = class_subtypes,
    [C_FIELDS] = class_fields,
    [C_METHODS] = class_methods,
    [C_DISTINCT] = class_distinct,
    [C_GHOST] = class_ghost,
    [C_NO_SHADOWING] = class_no_shadowing,
    [C_FIELDS_AGREE] = class_fields_agree,
    [C_OVERRIDE] = class_override,
    [C_IMPLEMENTS] = class_implements,
}};
