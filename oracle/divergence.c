#include "oracle/divergence.h"

#include "oracle/renaming.h"
#include "semantics/domains/java/state.h"
#include "semantics/syntax/printer.h"

enum { MAX_MOMENTS = 2000000, QUOTE_WIDTH = 40 };

typedef enum { STARTS, GIVES, THROWS, JUMPS, DOES, ENDS } MomentKind;

typedef struct {
    MomentKind kind;
    Ending ending;
    uint64_t step;
    Event event;      /* for the first four kinds, only `at` and `value` */
    const Node *jump; /* the break, continue or return of JUMPS */
} Moment;

typedef struct {
    DenoteObserver observer;
    const State *state;
    const Jump *jump; /* what a denotational run has pending */
    uint64_t step;
    VECTOR(Moment) moments;
} Timeline;

static bool note(Timeline *timeline, MomentKind kind, Event event)
{
    if (timeline->moments.count == MAX_MOMENTS)
        return false;
    PUSH(timeline->state->arena, timeline->moments,
         (Moment){.kind = kind, .step = timeline->step, .event = event});
    return true;
}

static void note_ending(Timeline *timeline, Ending ending)
{
    if (note(timeline, ENDS, (Event){0}))
        timeline->moments.items[timeline->moments.count - 1].ending = ending;
}

static bool note_jump(Timeline *timeline, const Node *left, Jump jump)
{
    if (!note(timeline, JUMPS, (Event){.at = left, .value = jump.value}))
        return false;
    timeline->moments.items[timeline->moments.count - 1].jump = jump.by;
    return true;
}

static bool note_events(DenoteObserver *observer)
{
    Timeline *timeline = (Timeline *)observer;
    const Trace *trace = &timeline->state->trace;
    for (uint32_t i = trace->settled; i < trace->events.count; i++)
        if (trace->events.items[i].kind != EVENT_CONTEXT)
            note(timeline, DOES, trace->events.items[i]);
    return timeline->moments.count < MAX_MOMENTS;
}

static void note_start(DenoteObserver *observer, const Node *node)
{
    note((Timeline *)observer, STARTS, (Event){.at = node});
}

static bool note_result(DenoteObserver *observer, const Node *node, Result result)
{
    Timeline *timeline = (Timeline *)observer;
    if (timeline->jump->by && !result.exc)
        return note_jump(timeline, node, *timeline->jump);
    return note(timeline, result.exc ? THROWS : GIVES,
                (Event){.at = node, .value = result.exc ? ref_value(result.exc) : result.res});
}

static Timeline denotational_timeline(const RunSetup *setup, Evaluator evaluator)
{
    Denoter *d = denoter_new(setup->arena, &setup->rules->denote, setup->program,
                             evaluator == EVAL_STATIC ? DISPATCH_STATIC : DISPATCH_DYNAMIC,
                             setup->coverage->fired + FIRST_DENOTE_RULE);
    Timeline timeline = {.observer = {note_events, note_start, note_result},
                         .state = &d->state,
                         .jump = &d->java.jump};
    d->observer = &timeline.observer;
    denote_program(d, setup->bounds);
    d->observer = NULL;
    note_ending(&timeline, d->ending);
    return timeline;
}

typedef struct {
    const Node *node;
    uint32_t height;
} Unfinished;

static void note_finish(Timeline *timeline, const Node *node, Focus focus)
{
    Value value = focus.kind == FOCUS_DONE ? it_value() : focus.value;
    if (focus.kind == FOCUS_JUMP)
        note_jump(timeline, node, (Jump){focus.node, value});
    else
        note(timeline, focus.kind == FOCUS_THROW ? THROWS : GIVES,
             (Event){.at = node, .value = value});
}

static Timeline small_step_timeline(const RunSetup *setup)
{
    Machine *m = machine_start(setup->arena, &setup->rules->step, setup->program, setup->bounds,
                               setup->coverage->fired + FIRST_STEP_RULE);
    Timeline timeline = {.state = &m->state};
    VECTOR(Unfinished) open = {0};
    for (; note_events(&timeline.observer) && !m->halted;
         machine_step(m), timeline.step = m->steps) {
        Focus focus = machine_focus(m);
        if (focus.kind == FOCUS_NODE) {
            note_start(&timeline.observer, focus.node);
            PUSH(setup->arena, open, (Unfinished){focus.node, machine_height(m)});
            continue;
        }
        while (open.count && open.items[open.count - 1].height >= machine_height(m))
            note_finish(&timeline, open.items[--open.count].node, focus);
    }
    note_ending(&timeline, m->ending);
    return timeline;
}

static bool moments_correspond(Renaming *renaming, const Moment *a, const Moment *b)
{
    if (a->kind != b->kind)
        return false;
    if (a->kind == ENDS)
        return a->ending.status == b->ending.status &&
               refs_correspond(renaming, a->ending.exception, b->ending.exception);
    if (a->kind == DOES)
        return events_correspond(renaming, &a->event, &b->event);
    return a->event.at == b->event.at && a->jump == b->jump &&
           values_correspond(renaming, a->event.value, b->event.value);
}

static const char *quoted(const State *state, const Node *node)
{
    return print_node_briefly(state->arena, state->classes->names, state->classes->java, node,
                              QUOTE_WIDTH);
}

static const char *moment_text(const State *state, const Moment *moment)
{
    Arena *arena = state->arena;
    const char *value = state_value_text(state, moment->event.value);
    switch (moment->kind) {
    case STARTS:
        return arena_printf(arena, "goes on to `%s`", quoted(state, moment->event.at));
    case GIVES:
        return is_expression(moment->event.at) ? arena_printf(arena, "gives %s", value)
                                               : "finishes normally";
    case THROWS:
        return arena_printf(arena, "ends with exception %s", value);
    case JUMPS:
        return moment->event.value.kind == VALUE_IT
                   ? arena_printf(arena, "leaves by `%s`", quoted(state, moment->jump))
                   : arena_printf(arena, "returns %s", value);
    case DOES:
        return arena_printf(arena, "does `%s`", event_text(state, &moment->event));
    case ENDS:
        return arena_printf(arena, "ends the run as %s", status_name(moment->ending.status));
    }
    UNREACHABLE();
}

static bool is_cut_off(const Moment *moment)
{
    return moment->kind == ENDS &&
           (moment->ending.status == STATUS_DEPTH || moment->ending.status == STATUS_FUEL);
}

static bool is_of_initialization(const State *state, const Moment *moment)
{
    const Event *event = &moment->event;
    return state->java && moment->kind == DOES &&
           (event->kind == EVENT_CLASS ||
            (event->kind == EVENT_THROW && class_of(state, event->object) == TYPE_NO_CLASS_DEF));
}

typedef struct {
    const Node *node;
    uint32_t initializations; /* that it set off, and that have not ended well */
} Construct;

static void count_initializations(Construct *construct, const Event *event)
{
    if (event->kind == EVENT_CLASS && event->value.bits == CLASS_IN_PROGRESS)
        construct->initializations++;
    if (event->kind == EVENT_CLASS && event->value.bits == CLASS_READY)
        construct->initializations--;
}

Divergence find_divergence(const RunSetup *setup, Evaluator denotational)
{
    Timeline a = denotational_timeline(setup, denotational);
    Timeline b = small_step_timeline(setup);
    Renaming renaming = renaming_between(a.state, b.state);
    VECTOR(Construct) open = {0};
    PUSH(setup->arena, open, (Construct){NULL, 0});
    for (uint32_t i = 0; i < a.moments.count && i < b.moments.count; i++) {
        const Moment *left = &a.moments.items[i];
        const Moment *right = &b.moments.items[i];
        Construct *innermost = &open.items[open.count - 1];
        if (!moments_correspond(&renaming, left, right))
            return (Divergence){true,
                                is_cut_off(left) || is_cut_off(right),
                                innermost->initializations || is_of_initialization(a.state, left) ||
                                    is_of_initialization(b.state, right),
                                innermost->node,
                                right->step,
                                moment_text(a.state, left),
                                moment_text(b.state, right)};
        if (left->kind == STARTS)
            PUSH(setup->arena, open, (Construct){left->event.at, 0});
        else if (left->kind <= JUMPS && open.count > 1)
            open.count--;
        else if (left->kind == DOES)
            count_initializations(innermost, &left->event);
    }
    return (Divergence){.found = false};
}
