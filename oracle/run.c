#include "oracle/run.h"

/* A whole configuration is typed whenever the steps so far have paid for it, which keeps deep
 * recursions linear. A thorough run starts with credit, so that it blames the very step. */
enum { CELLS_A_STEP = 4, THOROUGH_CREDIT = 5000000 };

typedef struct {
    DenoteObserver observer;
    StateJudge judge;
    uint64_t denotations;
} DomainWatch;

static bool changes_in_domain(DenoteObserver *observer)
{
    return events_conform(&((DomainWatch *)observer)->judge);
}

/* ⟦Γ ⊢ E: T⟧ yields a state for [res: T, exc: Thrwbl]. A command's res is `it`.
 * In Java, what throws has no res. */
static bool result_in_domain(DenoteObserver *observer, const Node *node, Result result)
{
    DomainWatch *watch = (DomainWatch *)observer;
    watch->denotations++;
    bool has_res = !result.exc || !watch->judge.state->java;
    if (has_res && !value_conforms(&watch->judge, result.res, node->type))
        return violate(&watch->judge, NULL, "res");
    return !result.exc || value_conforms(&watch->judge, ref_value(result.exc), TYPE_THRWBL) ||
           violate(&watch->judge, NULL, "exc");
}

static Outcome outcome_unless(Violation violation, const State *state, Store store, Ending ending)
{
    if (violation.rule)
        ending = (Ending){.status = STATUS_STUCK,
                          .reason = arena_printf(state->arena, "ill typed by %s: %s",
                                                 violation.rule->name, violation.detail)};
    return outcome_of(state, store, ending);
}

/* A thorough run shows everything to the rules, and so counts every denotation. */
static bool vets(const RunSetup *setup)
{
    return setup->typing != TYPED_WHOLE;
}

static Run run_denotation(const RunSetup *setup, Dispatch dispatch)
{
    uint64_t *fired = setup->coverage->fired;
    Denoter *d = denoter_new(setup->arena, &setup->rules->denote, setup->program, dispatch,
                             fired + FIRST_DENOTE_RULE);
    DomainWatch watch = {.observer = {.changed = changes_in_domain, .finished = result_in_domain}};
    state_judge_init(&watch.judge, &setup->rules->values, &d->state, fired + FIRST_VALUE_RULE);
    d->observer = setup->typing == UNTYPED ? NULL : &watch.observer;
    if (vets(setup))
        start_vetting(&watch.judge, &d->state);
    denote_program(d, setup->bounds);
    end_vetting(&watch.judge, &d->state);
    d->observer = NULL;
    if (setup->typing >= TYPED_NOW_AND_THEN && status_has_state(d->ending.status) &&
        heap_conforms(&watch.judge))
        store_conforms(&watch.judge, d->main_store);
    Violation violation = watch.judge.violation;
    return (Run){outcome_unless(violation, &d->state, d->main_store, d->ending),
                 violation,
                 &d->state,
                 denote_rule_info[d->rule].name,
                 d->node,
                 watch.denotations,
                 setup->bounds.fuel - d->fuel,
                 -1,
                 d->java.choices};
}

static void step_typing_wholes(Machine *m, ConfigJudge *judge, uint64_t credit)
{
    while (step_conforms(judge)) {
        credit += CELLS_A_STEP;
        uint64_t cost = config_size(m);
        if (credit >= cost || m->halted) {
            credit -= m->halted ? 0 : cost;
            if (!config_conforms(judge) || m->halted)
                return;
        }
        machine_step(m);
    }
}

static Run run_machine(const RunSetup *setup)
{
    const Rulebook *rules = setup->rules;
    uint64_t *fired = setup->coverage->fired;
    Machine *m = machine_start(setup->arena, &rules->step, setup->program, setup->bounds,
                               fired + FIRST_STEP_RULE);
    ConfigJudge judge;
    config_judge_init(&judge, &rules->values, &rules->configs, m, fired + FIRST_VALUE_RULE,
                      fired + FIRST_CONFIG_RULE);
    if (vets(setup))
        start_vetting(&judge.state, &m->state);
    if (setup->typing >= TYPED_NOW_AND_THEN)
        step_typing_wholes(m, &judge, setup->typing == TYPED_WHOLE ? THOROUGH_CREDIT : 0);
    else if (setup->typing == TYPED_BY_CHANGE)
        run_while_conforming(&judge, m);
    else
        machine_run(m);
    end_vetting(&judge.state, &m->state);
    Violation violation = judge.state.violation;
    return (Run){outcome_unless(violation, &m->state, machine_main_store(m), m->ending),
                 violation,
                 &m->state,
                 m->steps ? step_rule_info[m->last_rule].name : "start",
                 m->last_node,
                 m->steps,
                 m->calls_made,
                 m->deepest_attempt,
                 {0}};
}

Run run_evaluator(const RunSetup *setup, Evaluator evaluator)
{
    if (evaluator == EVAL_STEP)
        return run_machine(setup);
    return run_denotation(setup, evaluator == EVAL_STATIC ? DISPATCH_STATIC : DISPATCH_DYNAMIC);
}

const char *evaluator_name(Evaluator evaluator)
{
    static const char *const names[EVALUATOR_COUNT] = {"dynamic", "static", "step"};
    return names[evaluator];
}
