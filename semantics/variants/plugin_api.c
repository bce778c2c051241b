/* The functions of diffsem_plugin.h. The Makefile exports every ds_ symbol. */
#include <stdio.h>

#include "semantics/denote/metalanguage.h"
#include "semantics/step/moves.h"
#include "semantics/syntax/tree.h"
#include "semantics/variants/plugin.h"

_Static_assert((int)DS_OBJECT == (int)VALUE_REF && (int)DS_INT == (int)VALUE_INT,
               "the kinds are numbered alike");

void plugin_mistake(uint32_t rule, const char *format, ...)
{
    char mistake[128];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(mistake, sizeof mistake, format, arguments);
    va_end(arguments);
    fprintf(stderr, "diffsem: the plug-in's rule %s %s\n", rule_info(rule)->name, mistake);
    abort();
}

#define REQUIRE(r, condition) \
    ((condition) ? (void)0 : plugin_mistake((r)->rule, "cannot use %s like this", __func__))

static const Node *own(const DsNode *node)
{
    return (const Node *)node;
}

static const DsNode *public_node(const Node *node)
{
    return (const DsNode *)node;
}

static Value own_value(DsValue value)
{
    return (Value){value.bits, value.kind <= DS_OBJECT ? (ValueKind)value.kind : VALUE_UNBOUND};
}

static DsValue public_value(Value value)
{
    return (DsValue){(DsKind)value.kind, value.bits};
}

static DsResult public_result(Result result)
{
    return (DsResult){public_value(result.exc ? ref_value(result.exc) : result.res),
                      result.exc != NO_REF};
}

Result result_from_plugin(const Node *node, DsResult result)
{
    Value value = own_value(result.value);
    return result.threw ? abruptly(node, value_ref(value)) : normally(value);
}

DsResult ds_reference_denote(DsRule *r)
{
    REQUIRE(r, r->denoter);
    return public_result(
        reference_denote_rules.rule[r->rule - FIRST_DENOTE_RULE](r->denoter, r->node, r->env));
}

DsType ds_reference_type(DsRule *r)
{
    REQUIRE(r, r->checker && r->node);
    return reference_typing_rules.rule[r->rule - FIRST_TYPING_RULE](r->checker, (Node *)r->node);
}

bool ds_reference_holds(DsRule *r)
{
    if (r->machine)
        return reference_step_rules.rule[r->rule - FIRST_STEP_RULE](r->machine);
    if (r->config_judge)
        return reference_config_rules.rule[r->rule - FIRST_CONFIG_RULE](r->config_judge);
    if (r->state_judge)
        return reference_value_rules.rule[r->rule - FIRST_VALUE_RULE](r->state_judge, r->value,
                                                                      r->subject);
    REQUIRE(r, r->rule < FIRST_TYPING_RULE);
    reference_class_rules.rule[r->rule - FIRST_CLASS_RULE](r->checker, r->subject);
    return true;
}

const DsNode *ds_reference_desugar(DsRule *r)
{
    REQUIRE(r, r->desugarer);
    return public_node(
        reference_desugar_rules.rule[r->rule - FIRST_DESUGAR_RULE](r->desugarer, r->node));
}

const DsNode *ds_node(DsRule *r)
{
    return public_node(r->node);
}

size_t ds_child_count(const DsNode *node)
{
    return child_count(own(node));
}

const DsNode *ds_child(const DsNode *node, size_t index)
{
    return index < ds_child_count(node) ? public_node(child_at(own(node), (uint32_t)index)) : NULL;
}

const char *ds_construct(const DsNode *node)
{
    NodeKind kind = own(node)->kind;
    return kind >= EXPR_ARITHMETIC && kind <= EXPR_OR ? operator_text(own(node)->binary.op)
                                                      : node_kind_name(kind);
}

DsType ds_static_type(const DsNode *node)
{
    return own(node)->type;
}

DsType ds_named_type(DsRule *r, const DsNode *node)
{
    const Ident *type = type_named_in(own(node));
    if (!type) {
        REQUIRE(r, own(node)->kind == EXPR_LET);
        return own(node)->scope.init->type;
    }
    return r->checker ? resolve_type(r->checker, *type) : r->classes->type_by_name[type->name];
}

DsType ds_type(DsRule *r, const char *name)
{
    for (Type type = 0; type < r->classes->type_count; type++)
        if (strcmp(type_text(r->classes, type), name) == 0)
            return type;
    return NO_TYPE;
}

bool ds_is_subtype(DsRule *r, DsType sub, DsType super)
{
    return sub < r->classes->type_count && super < r->classes->type_count &&
           is_subtype(r->classes, sub, super);
}

DsType ds_subject_type(DsRule *r)
{
    return r->subject;
}

DsResult ds_given(DsRule *r)
{
    if (r->denoter)
        return public_result((Result){it_value(), r->env->exc});
    const Machine *m = r->config_judge ? r->config_judge->machine : r->machine;
    if (!m)
        return (DsResult){public_value(r->value), false};
    bool has_value = m->focus.kind == FOCUS_VALUE || m->focus.kind == FOCUS_THROW;
    return (DsResult){public_value(has_value ? m->focus.value : it_value()),
                      m->focus.kind == FOCUS_THROW};
}

static State *state_of(DsRule *r)
{
    REQUIRE(r, r->denoter || r->machine);
    return r->denoter ? &r->denoter->state : &r->machine->state;
}

static DsValue stuck(DsRule *r, const char *reason)
{
    if (r->denoter)
        get_stuck(r->denoter, "%s", reason);
    machine_get_stuck(r->machine, reason);
    return (DsValue){DS_NO_VALUE, 0};
}

DsType ds_class_of(DsRule *r, DsValue object)
{
    if (object.kind == DS_NULL)
        return TYPE_NULL;
    return class_of(r->state_judge ? r->state_judge->state : state_of(r),
                    value_ref(own_value(object)));
}

static Store store_with(DsRule *r, const Node *node)
{
    REQUIRE(r, r->denoter || r->machine);
    Store store = r->denoter ? r->env->store : r->machine->store;
    REQUIRE(r, store.method && names_a_variable(node) && node->slot < store.method->slot_count);
    return store;
}

DsValue ds_read_variable(DsRule *r, const DsNode *node)
{
    Value value = store_with(r, own(node)).slots[own(node)->slot];
    return value.kind == VALUE_UNBOUND ? stuck(r, "the variable is not bound")
                                       : public_value(value);
}

void ds_write_variable(DsRule *r, const DsNode *node, DsValue value)
{
    store_assign(state_of(r), store_with(r, own(node)), own(node)->slot, own_value(value),
                 own(node));
}

static Name field_in(DsRule *r, const Node *node)
{
    REQUIRE(r, node->kind == EXPR_FIELD || node->kind == STMT_UPDATE);
    return node->field.name.name;
}

DsValue ds_read_field(DsRule *r, const DsNode *node, DsValue object)
{
    Value value;
    if (!heap_read(state_of(r), value_ref(own_value(object)), field_in(r, own(node)), &value))
        return stuck(r, "that is no object with the field");
    return public_value(value);
}

void ds_write_field(DsRule *r, const DsNode *node, DsValue object, DsValue value)
{
    if (!heap_write(state_of(r), value_ref(own_value(object)), field_in(r, own(node)),
                    own_value(value), own(node)))
        stuck(r, "that is no object with the field");
}

DsValue ds_new(DsRule *r, DsType class_type)
{
    REQUIRE(r, (r->denoter || r->machine) && class_type < r->classes->type_count);
    return public_value(ref_value(r->denoter ? allocate(r->denoter, class_type, r->node)
                                             : machine_allocate(r->machine, class_type, r->node)));
}

DsResult ds_throw(DsRule *r, DsValue exception)
{
    if (class_of(state_of(r), value_ref(own_value(exception))) == NO_TYPE)
        stuck(r, "only an object can be thrown");
    record_throw(state_of(r), value_ref(own_value(exception)), r->node);
    return (DsResult){exception, true};
}

DsResult ds_eval(DsRule *r, const DsNode *child)
{
    REQUIRE(r, r->denoter && r->env->store.method && child);
    return public_result(denote(r->denoter, own(child), r->env));
}

DsResult ds_eval_scope(DsRule *r, const DsNode *binder, DsValue value)
{
    REQUIRE(r, r->denoter && binds_a_variable(own(binder)));
    return public_result(denote_scope(r->denoter, own(binder), r->env, own_value(value)));
}

DsResult ds_apply(DsRule *r, const char *rule, const DsNode *node, DsResult given)
{
    uint32_t id = rule_named(rule) - FIRST_DENOTE_RULE;
    REQUIRE(r, r->denoter && node && id >= D_CATCH_BIND && id <= D_FINALLY);
    REQUIRE(r, own(node)->kind == (id == D_FINALLY ? STMT_TRY : CLAUSE_CATCH));
    if (id == D_FINALLY && !own(node)->attempt.finalizer)
        return given;
    Env env = *r->env;
    env.exc = given.threw ? value_ref(own_value(given.value)) : NO_REF;
    return public_result(denote_by(r->denoter, (DenoteRuleId)id, own(node), &env));
}

static bool is_call(const Node *node)
{
    return node && (node->kind == EXPR_CALL || node->kind == EXPR_SUPER || node->kind == EXPR_NEW);
}

DsResult ds_call(DsRule *r, DsType entry_type, DsValue self, const DsValue *args)
{
    REQUIRE(r, r->denoter && is_call(r->node) && entry_type < r->classes->type_count);
    ARGUMENTS_OF(r->denoter, r->node, values);
    for (uint32_t i = 0; i < r->node->call.args.count; i++)
        values[i] = own_value(args[i]);
    return public_result(apply_entry(r->denoter, r->node, r->env, entry_type,
                                     as_object(r->denoter, own_value(self)), values));
}

DsType ds_check_child(DsRule *r, size_t index)
{
    REQUIRE(r, r->checker && r->node && index < child_count(r->node));
    uint32_t count = child_count(r->node);
    const Node **children = NEW_ARRAY(r->checker->arena, const Node *, count);
    for (uint32_t i = 0; i < count; i++)
        children[i] = child_at(r->node, i);
    Type type = check_child(r->checker, &children[index]);
    *(Node *)r->node = *with_children(r->checker->arena, r->node, children);
    return type;
}

DsType ds_check_scope(DsRule *r, DsType variable_type)
{
    REQUIRE(r, r->checker && r->node && binds_a_variable(r->node) &&
                   variable_type < r->classes->type_count);
    return check_scope(r->checker, (Node *)r->node, variable_type);
}

DsType ds_declared_type(DsRule *r)
{
    REQUIRE(r, r->checker && r->node);
    const Node *node = r->node;
    if (node->kind == EXPR_VARIABLE || node->kind == STMT_ASSIGN)
        return r->checker->slots.items[node->slot].type;
    if (is_call(node)) {
        const Method *method = static_callee(r->classes, node);
        return node->kind == EXPR_NEW ? node->target
               : method               ? method->result
                                      : ds_reject(r, "there is no such method");
    }
    Name name = field_in(r, node);
    const Field *field = find_field(r->classes, node->field.object->type, name);
    return field ? field->type : ds_reject(r, "there is no such field");
}

DsType ds_parameter_type(DsRule *r, size_t index)
{
    REQUIRE(r, is_call(r->node));
    const Method *method = static_callee(r->classes, r->node);
    return method && index < method->param_count ? method_param(method, (uint32_t)index).type
                                                 : NO_TYPE;
}

DsType ds_reject(DsRule *r, const char *why)
{
    REQUIRE(r, r->checker);
    const TypeDecl *decl = r->node ? NULL : r->classes->types[r->subject].decl;
    reject(r->checker, r->node ? r->node->at : decl ? decl->name.at : 0, "%s", why);
}

DsValue ds_held(DsRule *r, size_t index)
{
    REQUIRE(r, r->machine);
    return public_value(held_value(r->machine, (uint32_t)index));
}

void ds_pop(DsRule *r)
{
    REQUIRE(r, r->machine);
    pop_entry(r->machine);
}

bool ds_step_to_node(DsRule *r, const DsNode *node)
{
    REQUIRE(r, r->machine);
    return focus_on(r->machine, own(node));
}

bool ds_step_to_result(DsRule *r, DsResult result)
{
    REQUIRE(r, r->machine);
    if (result.threw)
        return focus_throw(r->machine, own_value(result.value));
    return r->node && is_expression(r->node) ? focus_value(r->machine, own_value(result.value))
                                             : focus_done(r->machine);
}

const DsNode *ds_desugar(DsRule *r, const DsNode *child)
{
    REQUIRE(r, r->desugarer && child);
    return public_node((is_expression(own(child)) ? desugar_expression
                                                  : desugar_command)(r->desugarer, own(child)));
}

const DsNode *ds_desugar_operand(DsRule *r, const DsNode *child)
{
    REQUIRE(r, r->desugarer && child && is_expression(own(child)));
    return public_node(desugar_operand(r->desugarer, own(child), TYPE_OBJECT));
}

const DsNode *ds_with_children(DsRule *r, const DsNode *const *children)
{
    REQUIRE(r, r->desugarer);
    uint32_t count = child_count(r->node);
    const Node **own_children = NEW_ARRAY(r->desugarer->arena, const Node *, count);
    for (uint32_t i = 0; i < count; i++)
        own_children[i] = own(children[i]);
    return public_node(with_children(r->desugarer->arena, r->node, own_children));
}
