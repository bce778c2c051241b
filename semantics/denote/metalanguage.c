#include "semantics/denote/metalanguage.h"

#include "semantics/support/deep_stack.h"

void end_run(Denoter *d, Status status, const char *reason)
{
    d->ending = (Ending){.status = status, .reason = reason};
    jump_back(d->bottom);
}

void cut_off(Denoter *d, Status status)
{
    end_run(d, status, NULL);
}

void get_stuck(Denoter *d, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *reason = arena_vprintf(d->state.arena, format, arguments);
    va_end(arguments);
    end_run(d, STATUS_STUCK,
            arena_printf(d->state.arena, "%s: %s", denote_rule_info[d->rule].name, reason));
}

void wrong_kind(Denoter *d, Value value, const char *wanted)
{
    get_stuck(d, "%s is not %s", state_value_text(&d->state, value), wanted);
}

void need_stack(Denoter *d, size_t count)
{
    if (RARELY((uintptr_t)__builtin_frame_address(0) < d->stack_floor + count * sizeof(Value)))
        end_run(d, STATUS_LIMIT, "the denotational evaluator's stack is full");
}

Value look_up(Denoter *d, Store store, uint32_t slot)
{
    if (store.slots[slot].kind == VALUE_UNBOUND)
        get_stuck(d, "the store has no variable %s",
                  name_text(d->state.classes->names, store.method->slots[slot].name));
    return store.slots[slot];
}

Ref allocate(Denoter *d, Type class, const Node *at)
{
    if (!is_class(d->state.classes, class))
        get_stuck(d, "%s is no class", type_text(d->state.classes, class));
    Ref least_unused = d->state.allocations + 1;
    if (!heap_place(&d->state, least_unused, class, at))
        end_run(d, STATUS_LIMIT, "the heap is full");
    return least_unused;
}

Result raise_at(Denoter *d, const Node *node, Ref exc)
{
    record_throw(&d->state, exc, node);
    return abruptly(node, exc);
}

void write_field(Denoter *d, const Node *update, Value object, Value value)
{
    Name field = update->field.name.name;
    if (!heap_write(&d->state, as_object(d, object), field, value, update))
        get_stuck(d, "%s has no field %s", state_value_text(&d->state, object),
                  name_text(d->state.classes->names, field));
}

Result denote_scope(Denoter *d, const Node *node, const Env *env, Value value)
{
    store_bind(&d->state, env->store, node->slot, value, node);
    Result result = denote(d, node->scope.body, env);
    store_unbind(env->store, node->slot);
    return result;
}

Ref denote_operands(Denoter *d, const Node *binary, const Env *env, Value *left, Value *right)
{
    Result first = denote(d, binary->binary.left, env);
    Result second = first.exc ? first : denote(d, binary->binary.right, env);
    *left = first.res;
    *right = second.res;
    return second.exc;
}

Ref denote_arguments(Denoter *d, const Node *call, const Env *env, Value *args)
{
    for (uint32_t i = 0; i < call->call.args.count; i++) {
        Result arg = denote(d, call->call.args.items[i], env);
        if (arg.exc)
            return arg.exc;
        args[i] = arg.res;
    }
    return NO_REF;
}

Result apply_entry(Denoter *d, const Node *site, const Env *env, Type type, Ref self,
                   const Value *args)
{
    Name name = site->kind == EXPR_NEW ? NAME_CTOR : site->call.name.name;
    Invocation call = {type, name, self, args, site->call.args.count, NULL};
    return env->mu->apply(d, env->mu, site, &call);
}

Result run_body_of(Denoter *d, const Node *site, const Env *env, Type holder)
{
    const ClassTable *classes = d->state.classes;
    Invocation call = *env->call;
    call.method = call.name == NAME_CTOR ? classes->types[holder].ctor
                                         : find_method(classes, holder, call.name);
    if (!call.method || !call.method->body)
        get_stuck(d, "%s has no body for %s", type_text(classes, holder),
                  name_text(classes->names, call.name));
    if (call.method->param_count != call.arg_count)
        get_stuck(d, "%s.%s has %u parameters and gets %u arguments", type_text(classes, holder),
                  name_text(classes->names, call.name), call.method->param_count, call.arg_count);
    return denote_by(d, D_APPROXIMATE, site, &(Env){.mu = env->mu, .call = &call});
}
