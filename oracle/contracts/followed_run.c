#include "oracle/contracts/followed_run.h"

#include "semantics/contracts/environment.h"

typedef struct {
    Resolver resolver;
    FollowedRun run;
} Follower;

static Result propose_dynamic_outcome(UNUSED Resolver *resolver, Denoter *d, Application *call)
{
    return run_receivers_body(d, call);
}

/* CONTRACT_RULE_COUNT if every rule of refinement holds of this call. */
static ContractRuleId broken_refinement(Judge *j, const Spec *spec, const Spec *above)
{
    ContractRuleId rule = B_REFINES_PRE;
    while (rule <= B_REFINES_INVARIANT && refines(j, rule, spec, above))
        rule++;
    return rule <= B_REFINES_INVARIANT ? rule : CONTRACT_RULE_COUNT;
}

static void note_flaw(Judge *j, Flaw *flaw, const Application *call, const char *site,
                      const char *detail)
{
    if (!flaw->call && !j->inconclusive)
        *flaw = (Flaw){call->site, site, detail};
}

/* An upper bound is least if it forbids no more than its cases do (Lemma 27). */
static bool join_is_least(Judge *j, const Spec *spec)
{
    bool each_allows = true;
    for (uint32_t i = 0; i < spec->cases.count && each_allows; i++)
        each_allows = !case_holds(j, B_REQUIRES, spec->cases.items[i]) ||
                      case_holds(j, B_ENSURES, spec->cases.items[i]);
    return !each_allows || !holds(j, B_JOIN_PRE, spec) || holds(j, B_JOIN_POST, spec);
}

static void try_inheritance(Follower *f, const Application *call, const Spec *own)
{
    Judge *j = f->resolver.judge;
    const char *class = type_text(j->classes, own->type);
    for (Type above = FIRST_DECLARED_TYPE; above < j->classes->type_count; above++) {
        if (above == own->type || !is_subtype(j->classes, own->type, above) ||
            !find_method(j->classes, above, own->method->name))
            continue;
        ContractRuleId rule = broken_refinement(j, own, spec_of(j, above, own->method->name));
        if (rule != CONTRACT_RULE_COUNT)
            note_flaw(
                j, &f->run.inheritance, call, contract_rule_info[rule].name,
                arena_printf(
                    j->arena,
                    "at this call, what %s inherits does not refine the contract of %s: %s fails",
                    class, type_text(j->classes, above), contract_rule_info[rule].name));
    }
    if (own->cases.count > 1 && !join_is_least(j, own))
        note_flaw(j, &f->run.inheritance, call, "join",
                  arena_printf(
                      j->arena,
                      "each case that %s has allows this call's outcome, and their join does not",
                      class));
}

static void try_abstraction(Follower *f, const Application *call, const Spec *own)
{
    static const char *const promises[] = {
        [BLAME_ENSURES] = "ensures", [BLAME_INVARIANT] = "invariant", [BLAME_FRAME] = "assignable"};
    Judge *j = f->resolver.judge;
    f->run.surprises++;
    holds(j, B_DELIVERS, call->spec);
    const char *promise = j->blame.kind <= BLAME_FRAME && promises[j->blame.kind]
                              ? promises[j->blame.kind]
                              : "contract";
    ContractRuleId broken = broken_refinement(j, own, call->spec);
    /* Liskov and Wing's rule may stand in for the other, so it has to be as sound. */
    if (broken == CONTRACT_RULE_COUNT ||
        (broken == B_REFINES_POST && refines(j, B_LISKOV_WING, own, call->spec)))
        note_flaw(j, &f->run.abstraction, call, promise,
                  arena_printf(
                      j->arena,
                      "under the %s table, %s meets its contract at this call, and that passes for "
                      "a refinement of %s's; yet no static run has this outcome, because of its %s",
                      table_name(j->table), type_text(j->classes, own->type),
                      type_text(j->classes, call->spec->type), promise));
}

static void judge_call(Resolver *resolver, UNUSED Denoter *d, Application *call)
{
    Follower *f = (Follower *)resolver;
    Judge *j = resolver->judge;
    World *w = j->world = &call->world;
    const Spec *own = spec_of(j, class_of(w->state, w->self), call->spec->method->name);
    bool is_bound = call->is_bound && invariant_holds(j, own, w->self, INITIAL);
    bool is_own_bound = holds(j, B_ASSUMES, own);
    bool is_broken = is_own_bound && !holds(j, B_DELIVERS, own);
    PUSH(j->arena, f->run.judgements,
         (uint32_t)(is_bound | is_own_bound << 1 | is_broken << 2 | call->is_allowed << 3));
    PUSH(j->arena, f->run.calls, call->site);
    if (!w->terminates)
        return;
    f->run.unbound_calls += !is_bound;
    f->run.broken_bodies += is_broken && !j->inconclusive;
    f->run.overrides +=
        is_bound && own->method != call->spec->method && !same_cases(own, call->spec);
    if (is_bound && !is_broken && !call->is_allowed && !j->inconclusive)
        try_abstraction(f, call, own);
    if (j->table == TABLE_INHERITED)
        try_inheritance(f, call, own);
}

FollowedRun follow_run(Arena *arena, const ContractRules *rules, uint64_t *fired,
                       const CheckedProgram *program, TableKind table, Bounds bounds)
{
    Follower f = {.resolver = {.judge = judge_new(arena, rules, program, table, fired),
                               .propose = propose_dynamic_outcome,
                               .settled = judge_call}};
    Denoter *d = denoter_new(arena, &reference_denote_rules, program, DISPATCH_STATIC,
                             NEW_ZEROED(arena, uint64_t, DENOTE_RULE_COUNT));
    denote_by_contracts(d, &f.resolver, bounds);
    f.run.outcome = outcome_of(&d->state, d->main_store, d->ending);
    bool is_bottom = d->ending.status == STATUS_DEPTH || d->ending.status == STATUS_FUEL;
    for (Application *call = f.resolver.innermost; call && is_bottom; call = call->outer)
        judge_call(&f.resolver, d, call);
    return f.run;
}
