#include "oracle/contracts/static_runs.h"

#include "oracle/contracts/search.h"
#include "semantics/contracts/environment.h"
#include "semantics/denote/metalanguage.h"

enum { MAX_TRIES = 4000, MAX_WORK = 4000000 };

typedef struct {
    Resolver resolver;
    Search *search;
    const Node *unbound_call;
    bool is_allowed;
} Explorer;

static _Noreturn void abandon(Explorer *x, Denoter *d)
{
    x->is_allowed = false;
    cut_off(d, STATUS_STUCK);
}

static Result propose_by_contract(Resolver *resolver, Denoter *d, Application *call)
{
    Explorer *x = (Explorer *)resolver;
    Search *s = x->search;
    World *w = &call->world;
    if (!call->is_bound) {
        x->unbound_call = call->site;
        abandon(x, d);
    }
    search_for(s, class_of(&d->state, w->self), call->spec, NULL);
    w->chooser = &s->chooser;
    open_final_state(w);
    if (!holds(s->judge, B_DELIVERS, call->spec))
        abandon(x, d);
    Result result = {.res = result_value(w)};
    result.exc = value_ref(exception_value(w));
    disturb_final_state(s, false);
    commit_final_state(w);
    return result;
}

static void drop_if_forbidden(Resolver *resolver, Denoter *d, Application *call)
{
    if (!call->is_allowed)
        abandon((Explorer *)resolver, d);
}

static bool is_listed(const StaticRuns *runs, const Outcome *outcome)
{
    for (uint32_t i = 0; i < runs->outcomes.count; i++)
        if (outcomes_agree(&runs->outcomes.items[i], outcome))
            return true;
    return false;
}

StaticRuns static_runs(Arena *arena, const ContractRules *rules, const CheckedProgram *program,
                       TableKind table, Bounds bounds)
{
    Judge *judge =
        judge_new(arena, rules, program, table, NEW_ZEROED(arena, uint64_t, CONTRACT_RULE_COUNT));
    Search *s = search_new(judge, program, bounds, (SearchBudget){.final_states = MAX_TRIES}, 0);
    Explorer x = {{.judge = judge, .propose = propose_by_contract, .settled = drop_if_forbidden},
                  .search = s};
    s->is_wide = true;
    StaticRuns runs = {0};
    uint64_t *uncounted = NEW_ZEROED(arena, uint64_t, DENOTE_RULE_COUNT);
    for (bool more = true; more && s->work < MAX_WORK && ++s->finals_tried <= MAX_TRIES;) {
        Denoter *d =
            denoter_new(&s->scratch, &reference_denote_rules, program, DISPATCH_STATIC, uncounted);
        x.is_allowed = true;
        denote_by_contracts(d, &x.resolver, bounds);
        s->work += x.resolver.cells_copied;
        runs.runs += x.is_allowed;
        Outcome outcome = outcome_of(&d->state, d->main_store, d->ending);
        if (x.is_allowed && !is_listed(&runs, &outcome)) {
            d->state.arena = arena;
            if (runs.outcomes.count < MAX_STATIC_OUTCOMES)
                PUSH(arena, runs.outcomes, outcome_of(&d->state, d->main_store, d->ending));
            else
                runs.has_more_outcomes = true;
        }
        arena_reset(&s->scratch);
        if (s->finals_tried < MAX_TRIES / 2)
            more = tape_advance(&s->final);
        else
            tape_clear(&s->final);
    }
    runs.unbound_call = x.unbound_call;
    search_free(s);
    return runs;
}
