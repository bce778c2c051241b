#include "semantics/typing/java/bodies.h"

#include "semantics/typing/java/code.h"
#include "semantics/typing/java/constants.h"
#include "semantics/typing/java/declarations.h"
#include "semantics/typing/java/lookup.h"

static void begin_body(JavaChecker *c, const Method *method)
{
    c->core.self = method->owner;
    c->body = (Body){.method = method, .is_static = method->java.modifiers & MOD_STATIC};
    c->core.slots.count = c->core.slots.capacity = 0;
    for (uint32_t slot = 0; slot < FIRST_PARAM_SLOT; slot++)
        new_slot(c, method->slots[slot].name, method->slots[slot].type);
}

static void end_body(JavaChecker *c, Method *method)
{
    require_short_strings(c);
    method->slots = c->core.slots.items;
    method->slot_count = c->core.slots.count;
    leave_scope(c, 0);
}

static NodeList only(JavaChecker *c, const Node *item)
{
    return (NodeList){arena_copy(c->core.arena, &item, sizeof item, sizeof item), 1};
}

static const Node *block_evaluating(JavaChecker *c, const Node *e)
{
    Node *statement = new_node(c, STMT_EVALUATE, e->at, TYPE_UNIT);
    statement->operand = e;
    Node *block = new_node(c, JAVA_BLOCK, e->at, TYPE_UNIT);
    block->sequence = only(c, statement);
    return block;
}

static const Node *initialization(JavaChecker *c, const Field *field, const Node *value)
{
    Ident name = field->decl->binder.name;
    Node *variable =
        new_node(c, c->body.is_static ? JAVA_STATIC : JAVA_FIELD, name.at, field->type);
    variable->field.name = name;
    variable->field.member = field;
    variable->field.by_simple_name = true;
    if (!c->body.is_static)
        variable->field.object = new_node(c, JAVA_THIS, name.at, field->owner);
    Node *assignment = new_node(c, JAVA_ASSIGN, name.at, field->type);
    assignment->binary.left = variable;
    assignment->binary.right = value;
    return block_evaluating(c, assignment);
}

static bool may_be_constant(const Field *field)
{
    return field->java.modifiers & MOD_FINAL && field->java.initializer &&
           (is_primitive(field->type) || field->type == TYPE_STRING);
}

static void check_initializer(JavaChecker *c, Field *field)
{
    Method *method = (Method *)field->java.initializer;
    begin_body(c, method);
    c->body.initialized = field;
    method->body = field->decl->init; /* so a constant that needs itself is none */
    if (method->java.is_block) {
        check_node(c, &method->body);
    } else {
        c->core.rule = &java_typing_rule_info[JT_ASSIGNABLE];
        check_assignable(c, &method->body, field->type);
        if (may_be_constant(field) && is_constant(method->body)) {
            Node *constant = new_node(c, JAVA_LITERAL, method->body->at, field->type);
            become_constant(c, constant, method->body, field->type);
            field->java.constant = constant;
        }
        method->body = initialization(c, field, method->body);
    }
    end_body(c, method);
}

/* It interrupts only other initializers of fields, and these have no locals in scope. */
const Node *constant_of(JavaChecker *c, const Field *field)
{
    if (may_be_constant(field) && !field->java.initializer->body) {
        Body body = c->body;
        __typeof__(c->core.slots) slots = c->core.slots;
        Type self = c->core.self;
        const RuleInfo *rule = c->core.rule;
        check_initializer(c, (Field *)field);
        c->body = body;
        c->core.slots = slots;
        c->core.self = self;
        c->core.rule = rule;
    }
    return field->java.constant;
}

void find_constants(JavaChecker *c, Type type)
{
    for (uint32_t i = 0; i < info_of(c, type)->decl->field_count; i++)
        constant_of(c, &info_of(c, type)->own_fields[i]);
}

/* The body of a constructor, with super() put first if it has no constructor call there. */
static const Node *with_constructor_call(JavaChecker *c, const Method *constructor)
{
    const Node *body = constructor->decl ? constructor->decl->body : NULL;
    NodeList written = body ? body->sequence : (NodeList){0};
    if (written.count && written.items[0]->kind == JAVA_CHAIN)
        return body;
    Place at = body ? body->at : info_of(c, constructor->owner)->decl->name.at;
    Node *call = new_node(c, JAVA_CHAIN, at, TYPE_UNIT);
    call->call.name = (Ident){NAME_INIT, at};
    call->call.receiver = new_node(c, JAVA_SUPER, at, TYPE_UNIT);
    const Node **items = NEW_ARRAY(c->core.arena, const Node *, 1 + written.count);
    items[0] = call;
    for (uint32_t i = 0; i < written.count; i++)
        items[1 + i] = written.items[i];
    Node *block = new_node(c, JAVA_BLOCK, at, TYPE_UNIT);
    block->sequence = (NodeList){items, 1 + written.count};
    block->slot = body ? body->slot : at;
    c->core.size -= body ? 2 : 3; /* the size is of what is written */
    return block;
}

static void check_method(JavaChecker *c, Method *method)
{
    begin_body(c, method);
    for (uint32_t i = 0; i < method->param_count; i++) {
        Node parameter = {.kind = JAVA_LOCAL, .scope.binder = method->decl->params[i]};
        declare_local(c, &parameter, method_param(method, i).type);
    }
    if (method->name == NAME_INIT && method->owner != TYPE_OBJECT) {
        method->body = with_constructor_call(c, method);
        c->body.may_call_constructor = true;
    } else {
        method->body = method->decl->body;
    }
    if (method->body)
        check_node(c, &method->body);
    end_body(c, method);
}

static MethodList initializers(JavaChecker *c, Type type, Modifiers is_static)
{
    const TypeInfo *t = info_of(c, type);
    const Method **items = NEW_ARRAY(c->core.arena, const Method *, t->decl->field_count);
    uint32_t count = 0;
    for (const Field *f = t->own_fields; f < t->own_fields + t->decl->field_count; f++)
        if (f->java.initializer && (f->java.modifiers & MOD_STATIC) == is_static &&
            !(is_static && f->java.constant))
            items[count++] = f->java.initializer;
    return (MethodList){items, count};
}

void check_bodies(JavaChecker *c, Type type)
{
    const TypeDecl *decl = info_of(c, type)->decl;
    JavaType *java = (JavaType *)java_of(c, type);
    c->core.size += 1 + decl->field_count + decl->method_count;
    for (uint32_t i = 0; i < decl->field_count; i++) {
        Field *field = &info_of(c, type)->own_fields[i];
        if (field->java.initializer && !field->java.initializer->body)
            check_initializer(c, field);
    }
    if (java->constructors.count && !java->constructors.items[0]->decl)
        check_method(c, (Method *)java->constructors.items[0]);
    for (uint32_t i = 0; i < decl->method_count; i++)
        check_method(c, &info_of(c, type)->own_methods[i]);
    java->static_initializers = initializers(c, type, MOD_STATIC);
    java->instance_initializers = initializers(c, type, 0);
}

static const Method *main_of(JavaChecker *c, Type type)
{
    const ClassTable *classes = c->core.classes;
    MethodList named = methods_named(c, type, (Ident){NAME_MAIN, info_of(c, type)->decl->name.at});
    for (uint32_t i = 0; i < named.count; i++) {
        const Method *m = named.items[i];
        if (m->param_count == 1 && is_array(classes, method_param(m, 0).type) &&
            element_type(classes, method_param(m, 0).type) == TYPE_STRING &&
            m->result == TYPE_UNIT && m->java.modifiers & MOD_PUBLIC &&
            m->java.modifiers & MOD_STATIC)
            return m;
    }
    return NULL;
}

static Type main_class(JavaChecker *c, uint32_t declared_count)
{
    for (const Type *type = c->declared; type < c->declared + declared_count; type++)
        if (java_of(c, *type)->outer == NO_TYPE && java_of(c, *type)->modifiers & MOD_PUBLIC &&
            main_of(c, *type))
            return *type;
    for (const Type *type = c->declared; type < c->declared + declared_count; type++)
        if (main_of(c, *type) && main_of(c, *type)->owner == *type)
            return *type;
    return NO_TYPE;
}

Method entry_method(JavaChecker *c, uint32_t declared_count)
{
    Method entry = made_up_method(c, NO_TYPE, NAME_MAIN, MOD_STATIC);
    Type class = main_class(c, declared_count);
    if (class == NO_TYPE)
        return entry;
    Method *main = NEW(c->core.arena, Method);
    *main = *main_of(c, class);
    main->owner =
        class; /* the JVM initializes the class that it is given, also if that inherits main */
    main->java.is_counted = false;

    Ident name = main->decl->name;
    Node *arguments = new_node(c, JAVA_ARRAY, name.at, method_param(main, 0).type);
    arguments->target = arguments->type;
    Node *call = new_node(c, JAVA_CALL_STATIC, name.at, TYPE_UNIT);
    call->call.name = name;
    call->call.args = only(c, arguments);
    call->call.method = main;
    entry.body = block_evaluating(c, call);
    return entry;
}
