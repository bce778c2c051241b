#include "semantics/contracts/environment.h"

#include "semantics/denote/metalanguage.h"

Result run_receivers_body(Denoter *d, const Application *call)
{
    return run_body_of(d, call->site, call->env, class_of(&d->state, call->world.self));
}

/* The arguments are copied, as a cut-off leaves their stack frame. */
static Application *begin(Resolver *resolver, Denoter *d, const Node *site, const Env *env)
{
    const Invocation *invocation = env->call;
    Arena *arena = d->state.arena;
    resolver->cells_copied += d->state.cells + invocation->arg_count;
    if (resolver->cells_copied > MAX_CONTRACT_CELLS)
        cut_off(d, STATUS_LIMIT);
    const Spec *spec = spec_of(resolver->judge, invocation->type, invocation->name);
    size_t bytes = invocation->arg_count * sizeof(Value);
    const Value *args = arena_copy(arena, invocation->args, bytes, bytes);
    Application *call = NEW(arena, Application);
    *call =
        (Application){site, env, spec, world_at(&d->state, spec->method, invocation->self, args),
                      .outer = resolver->innermost};
    return call;
}

/* μ(T, m) s ∈ { t | s ∈ assumed(T, m) ⟹ (s, t) ∈ delivered(T, m) } */
static Result apply_contract(Denoter *d, const MethodEnv *mu, const Node *site,
                             const Invocation *invocation)
{
    Env env = {.mu = mu, .call = invocation};
    if (site->kind != EXPR_CALL)
        return run_body_of(d, site, &env, invocation->type);
    Resolver *resolver = (Resolver *)d->observer;
    Judge *j = resolver->judge;
    Application *call = resolver->innermost = begin(resolver, d, site, &env);
    j->world = &call->world;
    call->is_bound = holds(j, B_ASSUMES, call->spec);

    Result result = resolver->propose(resolver, d, call);
    j->world = &call->world;
    call->world.terminates = true;
    call->world.res = result.res;
    call->world.exc = result.exc ? ref_value(result.exc) : null_value();
    call->is_allowed = !call->is_bound || holds(j, B_DELIVERS, call->spec);
    resolver->innermost = call->outer;
    resolver->settled(resolver, d, call);
    return result;
}

void denote_by_contracts(Denoter *d, Resolver *resolver, Bounds bounds)
{
    d->observer = &resolver->observer;
    resolver->innermost = NULL;
    resolver->cells_copied = 0;
    denote_main(d, &(MethodEnv){apply_contract, bounds.depth}, bounds.fuel);
}
