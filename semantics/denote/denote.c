/* The meaning of a whole program. */
#include "semantics/denote/application.h"
#include "semantics/domains/java/state.h"
#include "semantics/support/deep_stack.h"

static Result apply_normal(Denoter *d, const MethodEnv *mu, const Node *site,
                           const Invocation *call)
{
    return denote_by(d, d->state.java ? JD_ENTRY : D_ENTRY, site, &(Env){.mu = mu, .call = call});
}

static Result apply_nominal(Denoter *d, const MethodEnv *mu, const Node *site,
                            const Invocation *call)
{
    return denote_by(d, d->state.java ? JD_ENTRY_NOMINAL : D_ENTRY_NOMINAL, site,
                     &(Env){.mu = mu, .call = call});
}

MethodEnv approximation(uint32_t j)
{
    return (MethodEnv){apply_normal, j};
}

/* The nominal extended environment, built as μ_j is. */
static MethodEnv nominal_approximation(uint32_t j)
{
    return (MethodEnv){apply_nominal, j};
}

static Ref least_unused_address(const State *state)
{
    return state->allocations + 1;
}

Denoter *denoter_new(Arena *arena, const DenoteRules *rules, const CheckedProgram *program,
                     Dispatch dispatch, uint64_t *fired)
{
    Denoter *d = NEW_ZEROED(arena, Denoter, 1);
    state_init(&d->state, arena, &program->classes);
    if (program->classes.java)
        java_state_init(&d->state, least_unused_address);
    d->main_store = store_empty(&program->main, NEW_ARRAY(arena, Value, program->main.slot_count));
    d->rule = D_VAR; /* main's variables are bound as var binds its own */
    d->rules = rules;
    d->dispatch = dispatch;
    apply_rules_in_full(d);
    d->fired = fired;
    d->stack_floor = stack_floor();
    return d;
}

void denote_main(Denoter *d, const MethodEnv *mu, uint64_t fuel)
{
    d->fuel = fuel;
    if (setjmp(d->bottom))
        return;
    const Method *main = d->main_store.method;
    if (!main->body)
        end_run(d, STATUS_STUCK, "the program has no main");
    for (uint32_t i = 0; i < main->param_count; i++)
        store_bind(&d->state, d->main_store, FIRST_PARAM_SLOT + i,
                   default_value(method_param(main, i).type), NULL);
    Ref exc = denote(d, main->body, &(Env){.mu = mu, .store = d->main_store}).exc;
    d->ending = (Ending){.status = exc ? STATUS_EXCEPTION : STATUS_NORMAL, .exception = exc};
}

void denote_program(Denoter *d, Bounds bounds)
{
    MethodEnv mu = d->dispatch == DISPATCH_STATIC ? nominal_approximation(bounds.depth)
                                                  : approximation(bounds.depth);
    if (d->state.is_vetting)
        inline_reference_rules(d);
    denote_main(d, &mu, bounds.fuel);
}
