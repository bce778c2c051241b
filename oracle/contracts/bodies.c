#include "oracle/contracts/bodies.h"

#include "semantics/denote/metalanguage.h"

typedef struct {
    const Node *node;
    Value left, right;
} OpenComparison;

typedef struct {
    DenoteObserver observer; /* it is also how a rule finds the rest */
    Search *search;
    Breach *breach;
    DenoteRules rules;
    Node outermost;
    VECTOR(OpenComparison) open;
} BodyRun;

/* D-Field, but through the world. */
static Result read_chosen_field(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->field.object, env);
    if (v.exc)
        return abruptly(e, v.exc);
    if (is_null(v.res))
        return denote_by(d, D_NULL_DEREF, e, env);
    World *w = &((BodyRun *)d->observer)->search->world;
    Ref object = as_object(d, v.res);
    Location at = {object, member_position(class_info(w, object)->field_index, e->field.name.name)};
    return normally(field_value(w, at, FINAL));
}

static void require_invariant(Denoter *d, Breach where)
{
    BodyRun *run = (BodyRun *)d->observer;
    Judge *j = run->search->judge;
    if (invariant_holds(j, spec_of(j, class_of(&d->state, where.receiver), NAME_NONE),
                        where.receiver, FINAL))
        return;
    *run->breach = where;
    run->breach->site = where.site == &run->outermost ? NULL : where.site;
    cut_off(d, STATUS_STUCK);
}

/* A ctor owes the invariant only at its end, and not if it throws. */
static Result run_between_visible_states(Denoter *d, const Node *site, const Env *env)
{
    Breach where = {env->store.method, site, value_ref(env->store.slots[SLOT_SELF]), false};
    bool is_ctor = where.method->name == NAME_CTOR;
    if (!is_ctor)
        require_invariant(d, where);
    Result result = reference_denote_rules.rule[D_METHOD](d, site, env);
    where.is_return = true;
    if (!is_ctor || !result.exc)
        require_invariant(d, where);
    return result;
}

/* Nobody reads the trace, and a long run would fill memory with it. */
static bool drop_events(DenoteObserver *observer)
{
    ((BodyRun *)observer)->search->denoter->state.trace.events.count = 0;
    return true;
}

static bool has_room(const BodyRun *run)
{
    return run->search->steering->latest.count < MAX_COMPARISONS;
}

static void note_start(DenoteObserver *observer, const Node *node)
{
    BodyRun *run = (BodyRun *)observer;
    if ((node->kind == EXPR_COMPARE || node->kind == EXPR_EQUAL) && has_room(run))
        PUSH(&run->search->scratch, run->open, (OpenComparison){.node = node});
}

static bool note_result(DenoteObserver *observer, const Node *node, Result result)
{
    BodyRun *run = (BodyRun *)observer;
    if (run->open.count == 0 || !has_room(run))
        return true;
    OpenComparison *top = &run->open.items[run->open.count - 1];
    Comparisons *made = &run->search->steering->latest;
    if (node == top->node->binary.left || node == top->node->binary.right)
        *(node == top->node->binary.left ? &top->left : &top->right) = result.res;
    if (node == top->node && top->left.kind == VALUE_INT && top->right.kind == VALUE_INT) {
        made->items[made->count].node = node;
        made->items[made->count++].difference = top->left.bits - top->right.bits;
    }
    run->open.count -= node == top->node;
    return true;
}

static BodyRun *prepare(Search *s, Breach *breach)
{
    BodyRun *run = NEW(&s->scratch, BodyRun);
    *run = (BodyRun){{.changed = drop_events}, s, breach, .rules = reference_denote_rules};
    run->rules.rule[D_FIELD] = read_chosen_field;
    if (s->steering) {
        run->observer.started = note_start;
        run->observer.finished = note_result;
    }
    if (breach) {
        *breach = (Breach){.method = NULL};
        run->rules.rule[D_METHOD] = run_between_visible_states;
    }
    s->denoter->rules = &run->rules;
    s->denoter->observer = &run->observer;
    s->denoter->fuel = s->bounds.fuel;
    s->world.is_open = false;
    if (s->world.old.count)
        s->first_of_run = s->denoter->state.allocations + 1;
    return run;
}

static void invoke(Search *s, const BodyRun *run)
{
    Denoter *d = s->denoter;
    World *w = &s->world;
    if (setjmp(d->bottom))
        return;
    MethodEnv mu = approximation(s->bounds.depth);
    Invocation call = {s->class, s->method->name, w->self, w->args, s->method->param_count, NULL};
    Result result = mu.apply(d, &mu, &run->outermost, &call);
    w->res = result.res;
    w->exc = result.exc ? ref_value(result.exc) : null_value();
    d->ending.status = STATUS_NORMAL;
}

bool run_body(Search *s, Breach *breach)
{
    open_final_state(&s->world);
    const BodyRun *run = prepare(s, breach);
    for (uint32_t i = 0; i < s->method->param_count; i++)
        argument_value(&s->world, i);
    invoke(s, run);
    s->work += s->bounds.fuel - s->denoter->fuel;
    Status status = s->denoter->ending.status;
    s->world.terminates = status == STATUS_NORMAL;
    bool overflows = status == STATUS_OVERFLOW || status == STATUS_LIMIT;
    s->bodies_run++;
    s->bodies_overflowed += overflows;
    s->counts.overflowed_states += overflows;
    return !overflows && status != STATUS_STUCK;
}

void run_main(Search *s, Breach *breach)
{
    make_receiver_fresh(s);
    s->first_of_run = s->world.self + 1; /* main has no use for the search's receiver */
    prepare(s, breach);
    denote_program(s->denoter, s->bounds);
}

void make_receiver_fresh(Search *s)
{
    World *w = &s->world;
    w->initial_fields.count = w->old.count = 0;
    for (Location at = {w->self, 0}; at.position < class_info(w, w->self)->field_count;
         at.position++)
        *field_cell(w, at, FINAL) = default_value(field_at(w, at)->type);
}
