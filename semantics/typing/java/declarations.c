#include "semantics/typing/java/declarations.h"

#include "semantics/typing/java/natives.h"
#include "semantics/typing/java/type_names.h"

static const RuleInfo distinct_rule = {
    "JC-Distinct", "a type declares a field of one name, or a method of one signature, only once"};

static Variable *first_slots(JavaChecker *c, Method *method)
{
    method->slot_count = FIRST_PARAM_SLOT + method->param_count;
    Variable *slots = NEW_ARRAY(c->core.arena, Variable, method->slot_count);
    slots[SLOT_SELF] = (Variable){NAME_THIS, method->owner == NO_TYPE ? TYPE_NULL : method->owner};
    slots[SLOT_RES] = (Variable){NAME_RES, method->result};
    method->slots = slots;
    return slots;
}

Method made_up_method(JavaChecker *c, Type owner, Name name, Modifiers modifiers)
{
    Method method = {.name = name, .owner = owner, .result = TYPE_UNIT};
    method.java.modifiers = modifiers;
    method.java.selector = method.java.signature = ++c->signature_count;
    first_slots(c, &method);
    return method;
}

static void declare_field(JavaChecker *c, Field *field)
{
    Ident name = field->decl->binder.name;
    field->type = type_named(c, field->decl->binder.type);
    if (is_interface(c->core.classes, field->owner))
        field->java.modifiers |= MOD_PUBLIC | MOD_STATIC | MOD_FINAL;
    Fact *fact = record(c, FACT_FIELD, field->owner, name.name);
    if (fact->pointer) {
        c->core.rule = &distinct_rule;
        reject(&c->core, name.at, "%s has a field %s already", text_of(c, field->owner),
               field->spelling);
    }
    fact->pointer = field;
    /* Every run would set up the library's constants, and none reads them from the heap. */
    if (field->java.modifiers & MOD_STATIC && !c->library && is_primitive(field->type)) {
        field->java.position = NO_MEMBER;
    } else if (field->java.modifiers & MOD_STATIC) {
        field->java.position = c->statics.count;
        PUSH(c->core.arena, c->statics, field);
    }
}

static void declare_initializer(JavaChecker *c, Field *field)
{
    Method *method = NEW(c->core.arena, Method);
    *method = made_up_method(c, field->owner, field->name ? field->name : c->named.initializer,
                             MOD_PRIVATE | (field->java.modifiers & MOD_STATIC));
    method->java.is_block = field->name == NAME_NONE;
    field->java.initializer = method;
}

static void declare_fields(JavaChecker *c, Type type, const TypeDecl *decl)
{
    Field *fields = NEW_ARRAY(c->core.arena, Field, decl->field_count);
    info_of(c, type)->own_fields = fields;
    for (uint32_t i = 0; i < decl->field_count; i++) {
        const FieldDecl *field = &decl->fields[i];
        Name name = field->binder.name.name;
        fields[i] = (Field){
            name, TYPE_UNIT, type, spelling_of(c, name), field, .java.modifiers = field->modifiers};
        if (name != NAME_NONE)
            declare_field(c, &fields[i]);
        if (field->init)
            declare_initializer(c, &fields[i]);
    }
}

static uint32_t extended_signature(JavaChecker *c, uint32_t signature, uint32_t by)
{
    const Fact *known = recall(c, FACT_SIGNATURE, signature, by);
    if (known)
        return known->number;
    return record(c, FACT_SIGNATURE, signature, by)->number = ++c->signature_count;
}

static void number_signature(JavaChecker *c, Method *method)
{
    uint32_t signature = extended_signature(c, 0, method->name);
    for (uint32_t i = 0; i < method->param_count; i++)
        signature = extended_signature(c, signature, method_param(method, i).type);
    method->java.signature = signature;
    method->java.selector = method->java.modifiers & MOD_PRIVATE ? ++c->signature_count : signature;
    Fact *fact = record(c, FACT_DECLARED, method->owner, signature);
    if (fact->pointer) {
        c->core.rule = &distinct_rule;
        reject(&c->core, method->decl->name.at, "%s has %s already", text_of(c, method->owner),
               method_text(c, method));
    }
    fact->pointer = method;
}

static Modifiers with_implicit_modifiers(const JavaChecker *c, Type owner, const MethodDecl *decl)
{
    Modifiers written = decl->modifiers;
    if (!is_interface(c->core.classes, owner) || written & MOD_PRIVATE)
        return written;
    bool is_default = !c->library && decl->body;
    return written | MOD_PUBLIC | (written & MOD_STATIC || is_default ? 0 : MOD_ABSTRACT);
}

static void declare_method(JavaChecker *c, Method *method, const MethodDecl *decl)
{
    *method = (Method){.name = decl->name.name, .owner = c->core.self, .decl = decl};
    method->result = result_type_named(c, decl->result);
    method->param_count = decl->param_count;
    Variable *params = first_slots(c, method) + FIRST_PARAM_SLOT;
    for (uint32_t i = 0; i < decl->param_count; i++)
        params[i] = (Variable){decl->params[i].name.name, type_named(c, decl->params[i].type)};
    Type *throws = NEW_ARRAY(c->core.arena, Type, decl->throws_count);
    for (uint32_t i = 0; i < decl->throws_count; i++)
        throws[i] = type_named(c, decl->throws[i]);
    method->java.throws = throws;
    method->java.throws_count = decl->throws_count;
    method->java.modifiers = with_implicit_modifiers(c, method->owner, decl);
    method->java.is_counted = c->library != NULL;
    number_signature(c, method);
    if (decl->modifiers & MOD_NATIVE)
        method->java.native = native_named(text_of(c, method->owner), spelling_of(c, method->name));
}

static void list_constructors(JavaChecker *c, Type type)
{
    const TypeInfo *info = info_of(c, type);
    const Method **items = NEW_ARRAY(c->core.arena, const Method *, info->decl->method_count + 1);
    uint32_t count = 0;
    for (uint32_t i = 0; i < info->decl->method_count; i++)
        if (info->own_methods[i].name == NAME_INIT)
            items[count++] = &info->own_methods[i];
    if (count == 0 && info->sort == SORT_CLASS) {
        Method *implicit = NEW(c->core.arena, Method);
        *implicit = made_up_method(c, type, NAME_INIT, info->java->modifiers & ACCESS_MODIFIERS);
        items[count++] = implicit;
    }
    ((JavaType *)info->java)->constructors = (MethodList){items, count};
}

void declare_members(JavaChecker *c, Type type)
{
    const TypeDecl *decl = info_of(c, type)->decl;
    c->core.self = type;
    declare_fields(c, type, decl);
    Method *methods = NEW_ARRAY(c->core.arena, Method, decl->method_count);
    info_of(c, type)->own_methods = methods;
    for (uint32_t i = 0; i < decl->method_count; i++)
        declare_method(c, &methods[i], &decl->methods[i]);
    list_constructors(c, type);
}
