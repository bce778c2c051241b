/* The meaning of a whole program. */
#include "semantics/denote/metalanguage.h"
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

_Static_assert((int)D_CATCH_BIND == (int)CLAUSE_CATCH, "the first rules are indexed by node kind");
_Static_assert(JD_TRY - JD_FIELD == JAVA_TRY - JAVA_FIELD, "and so are the first of Java's");
_Static_assert(DENOTE_RULE_COUNT <= UINT8_MAX, "a rule fits a byte");

static void choose_rules(Denoter *d)
{
#define AS_RULE_FOR(kind, name) (kind) < JAVA_FIELD ? (kind) : JD_FIELD + ((kind)-JAVA_FIELD),
    static const uint8_t usual[NODE_KIND_COUNT] = {NODE_KINDS(AS_RULE_FOR)};
    memcpy(d->rule_for, usual, sizeof usual);
    if (d->dispatch == DISPATCH_STATIC) {
        d->rule_for[EXPR_CALL] = D_CALL_STATIC;
        d->rule_for[JAVA_CALL] = JD_CALL_NOMINAL;
    }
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
    choose_rules(d);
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
    denote_main(d, &mu, bounds.fuel);
}
