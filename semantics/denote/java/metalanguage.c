#include "semantics/denote/java/metalanguage.h"

void end_as_the_domains_say(Denoter *d)
{
    Ending ending = d->state.java->cut_off;
    if (ending.status == STATUS_STUCK)
        get_stuck(d, "%s", ending.reason);
    end_run(d, ending.status, ending.reason);
}

const Array *as_array(Denoter *d, Value value)
{
    const Array *array = array_at(&d->state, value_ref(value));
    if (!array)
        wrong_kind(d, value, "an array");
    return array;
}

const JavaString *as_string(Denoter *d, Value value)
{
    const JavaString *string = string_at(&d->state, value_ref(value));
    if (!string)
        wrong_kind(d, value, "a string");
    return string;
}

Value literal_value(Denoter *d, const Node *literal, const Node *at)
{
    if (literal->literal.type == NAME_STRING)
        return ref_value(made(d, interned_string(&d->state, literal->literal.string, at)));
    return literal->literal.type == NAME_BOOLEAN ? bool_value(literal->literal.bits)
                                                 : int_value(literal->literal.bits);
}

Result operate(Denoter *d, const Node *e, const Env *env, Value left, Value right)
{
    static const DenoteRuleId rules[] = {
        [OP_ADD] = JD_ARITHMETIC,    [OP_SUBTRACT] = JD_ARITHMETIC,  [OP_MULTIPLY] = JD_ARITHMETIC,
        [OP_DIVIDE] = JD_DIVIDE,     [OP_REMAINDER] = JD_DIVIDE,     [OP_SHIFT_LEFT] = JD_SHIFT,
        [OP_SHIFT_RIGHT] = JD_SHIFT, [OP_SHIFT_UNSIGNED] = JD_SHIFT, [OP_BIT_AND] = JD_BITWISE,
        [OP_BIT_XOR] = JD_BITWISE,   [OP_BIT_OR] = JD_BITWISE,       [OP_LESS] = JD_COMPARE,
        [OP_AT_MOST] = JD_COMPARE,   [OP_GREATER] = JD_COMPARE,      [OP_AT_LEAST] = JD_COMPARE,
        [OP_EQUAL] = JD_EQUAL,       [OP_UNEQUAL] = JD_EQUAL,
    };
    DenoteRuleId rule = e->target == TYPE_STRING ? JD_APPEND : rules[e->binary.op];
    return denote_given(d, rule, e, env, (Given){.left = left, .right = right});
}

Ref locate(Denoter *d, const Node *variable, const Env *env, Lvalue *lvalue)
{
    *lvalue = (Lvalue){.variable = variable};
    if (variable->kind == JAVA_INDEX)
        return denote_operands(d, variable, env, &lvalue->holder, &lvalue->index);
    if (variable->kind == EXPR_VARIABLE)
        return NO_REF;
    if (variable->kind != JAVA_FIELD && variable->kind != JAVA_STATIC)
        get_stuck(d, "a %s is no variable", node_kind_name(variable->kind));
    if (!variable->field.object)
        return NO_REF;
    Result o = denote(d, variable->field.object, env);
    lvalue->holder = o.res;
    return o.exc;
}

/* What comes before any access to a field or an item; returns what that threw, or NO_REF. */
static Ref approach(Denoter *d, const Node *e, const Env *env, const Lvalue *lvalue)
{
    const Node *variable = lvalue->variable;
    if (variable->kind == JAVA_INDEX)
        return denote_given(d, JD_INDEX_TEST, e, env,
                            (Given){.left = lvalue->holder, .right = lvalue->index})
            .exc;
    if (variable->kind == JAVA_FIELD)
        return is_null(lvalue->holder) ? denote_by(d, JD_NULL_POINTER, e, env).exc : NO_REF;
    const Field *field = variable->field.member;
    return field->java.constant ? NO_REF : initialize(d, e, env, field->owner);
}

static Ref holder_of_field(Denoter *d, const Lvalue *lvalue)
{
    return lvalue->variable->kind == JAVA_FIELD ? as_object(d, lvalue->holder) : NO_REF;
}

static _Noreturn void no_such_variable(Denoter *d, const Lvalue *lvalue)
{
    const Node *variable = lvalue->variable;
    const char *holder = state_value_text(&d->state, lvalue->holder);
    if (variable->kind == JAVA_INDEX)
        get_stuck(d, "%s has no item %s", holder, state_value_text(&d->state, lvalue->index));
    get_stuck(d, "%s has no field %s", holder, variable->field.member->spelling);
}

Result load(Denoter *d, const Node *e, const Env *env, const Lvalue *lvalue)
{
    const Node *variable = lvalue->variable;
    if (variable->kind == EXPR_VARIABLE)
        return normally(look_up(d, env->store, variable->slot));
    Ref exc = approach(d, e, env, lvalue);
    if (exc)
        return abruptly(e, exc);
    if (variable->kind == JAVA_INDEX) {
        const Array *array = as_array(d, lvalue->holder);
        if ((uint64_t)as_int(d, lvalue->index) >= array->length)
            no_such_variable(d, lvalue);
        return normally(array->items[lvalue->index.bits]);
    }
    const Field *field = variable->field.member;
    if (field->java.constant)
        return normally(literal_value(d, field->java.constant, e));
    Value content;
    if (!field_read(&d->state, holder_of_field(d, lvalue), field, &content))
        no_such_variable(d, lvalue);
    return normally(content);
}

Result save(Denoter *d, const Node *e, const Env *env, const Lvalue *lvalue, Value value)
{
    const Node *variable = lvalue->variable;
    if (variable->kind == EXPR_VARIABLE) {
        store_assign(&d->state, env->store, variable->slot, value, e);
        return normally(value);
    }
    bool is_item = variable->kind == JAVA_INDEX;
    Ref exc = approach(d, e, env, lvalue);
    if (!exc && is_item)
        exc =
            denote_given(d, JD_STORE_CHECK, e, env, (Given){.left = lvalue->holder, .right = value})
                .exc;
    if (exc)
        return abruptly(e, exc);
    bool written =
        is_item
            ? array_write(&d->state, value_ref(lvalue->holder), as_int(d, lvalue->index), value, e)
            : field_write(&d->state, holder_of_field(d, lvalue), variable->field.member, value, e);
    if (!written)
        no_such_variable(d, lvalue);
    return normally(value);
}

const Node *matching_catch(Denoter *d, const Node *s, const Env *pending)
{
    for (uint32_t i = 0; pending->exc && i < s->attempt.catches.count; i++)
        if (as_bool(d, denote_by(d, D_CATCH_MATCH, s->attempt.catches.items[i], pending).res))
            return s->attempt.catches.items[i];
    return NULL;
}

Ref call_initializers(Denoter *d, const Node *site, const Env *env, MethodList methods, Ref self)
{
    Ref exc = NO_REF;
    for (uint32_t i = 0; i < methods.count && !exc; i++)
        exc = invoke(d, site, env, methods.items[i]->owner, methods.items[i], self, NULL, 0).exc;
    return exc;
}

Result run_method(Denoter *d, const Node *site, const Env *env, const Method *method)
{
    const ClassTable *classes = d->state.classes;
    Invocation call = *env->call;
    if (!is_concrete(method))
        get_stuck(d, "%s has no body for %s", type_text(classes, call.type),
                  name_text(classes->names, call.name));
    if (method->param_count != call.arg_count)
        get_stuck(d, "%s.%s has %u parameters and gets %u arguments",
                  type_text(classes, method->owner), name_text(classes->names, call.name),
                  method->param_count, call.arg_count);
    if (d->dispatch == DISPATCH_STATIC && site->kind == JAVA_CALL &&
        d->java.choices.count < MAX_TRACE_EVENTS)
        PUSH(d->state.arena, d->java.choices,
             (Choice){site, method, class_of(&d->state, call.self), d->state.trace.events.count});
    call.method = method;
    return denote_by(d, method->java.native ? JD_NATIVE : JD_APPROXIMATE, site,
                     &(Env){.mu = env->mu, .call = &call});
}
