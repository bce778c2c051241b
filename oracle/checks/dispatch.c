/* Static dispatch equals dynamic up to the first call at which the two must pick different bodies.
 * Which bodies those are is worked out here from the class table, not taken from the rules: a
 * static rule that picked the wrong body would otherwise excuse itself. */
#include "oracle/checks/checks.h"
#include "oracle/renaming.h"
#include "semantics/typing/java/types.h"

static Type owner_at(const State *state, const Event *call, Type holder)
{
    const Method *method = call->name == NAME_CTOR
                               ? state->classes->types[holder].ctor
                               : find_method(state->classes, holder, call->name);
    return method ? method->owner : NO_TYPE;
}

/* The class whose body the nominal environment has for this call. */
static Type nominal_owner(const State *state, const Event *call)
{
    if (call->at->kind != EXPR_CALL)
        return owner_at(state, call, call->at->target);
    Type type = call->at->call.receiver->type;
    Type class = is_class(state->classes, type) ? type : class_of(state, call->object);
    return class == NO_TYPE ? NO_TYPE : owner_at(state, call, class);
}

static const Event *first_call_that_is_not_nominal(const State *state)
{
    /* Gathered first, as a branch on each event's kind would be mispredicted. */
    const Event **calls = NEW_ARRAY(state->arena, const Event *, state->trace.events.count);
    uint32_t count = 0;
    for (uint32_t i = 0; i < state->trace.events.count; i++) {
        calls[count] = &state->trace.events.items[i];
        count += calls[count]->kind == EVENT_CALL;
    }
    for (uint32_t i = 0; i < count; i++)
        if (calls[i]->type != nominal_owner(state, calls[i]))
            return calls[i];
    return NULL;
}

/* A Java call may pick a native method, which has no event. So the static run lists its choices. */
static const Method *nominal_method(const ClassTable *classes, const Choice *choice)
{
    const Method *called = choice->site->call.method;
    Type type = choice->site->call.receiver->type;
    const Method *own = is_interface(classes, type) ? NULL : find_override(classes, type, called);
    return own && !(own->java.modifiers & MOD_ABSTRACT)
               ? own
               : find_override(classes, choice->class, called);
}

static Verdict fail_at_choice(Trial *trial, const Choice *choice)
{
    const ClassTable *classes = &trial->checked->classes;
    trial->failure.evaluator = EVAL_STATIC;
    return fail_at(trial, construct_name(choice->site), choice->site,
                   "the static run calls %s.%s, but the nominal environment has another body there",
                   type_text(classes, choice->method->owner),
                   name_text(classes->names, choice->method->name));
}

static Verdict check_java_dispatch(Trial *trial, const Run *dynamic, const Run *nominal)
{
    const ClassTable *classes = &trial->checked->classes;
    const Choice *parting = NULL;
    for (uint32_t i = 0; i < nominal->choices.count; i++) {
        const Choice *choice = &nominal->choices.items[i];
        if (choice->method != nominal_method(classes, choice))
            return fail_at_choice(trial, choice);
        const Method *called = choice->site->call.method;
        if (!parting && choice->method != find_override(classes, choice->class, called))
            parting = choice;
    }

    bool same_outcome = outcomes_agree(&dynamic->outcome, &nominal->outcome);
    EventPair first = first_different_events(dynamic->state, nominal->state);
    if (!first.a && !first.b && same_outcome)
        return VERDICT_PASSED;
    bool may_part =
        parting ? !first.b || first.b - nominal->state->trace.events.items >= parting->events_before
                : nominal->choices.count == MAX_TRACE_EVENTS;
    if (!may_part)
        return fail_at_divergence(trial, EVAL_STATIC);
    trial->dispatch_sensitive = !same_outcome;
    return VERDICT_UNDECIDED;
}

Verdict check_dispatch(Trial *trial)
{
    const Run *dynamic = &trial->runs[EVAL_DYNAMIC];
    const Run *nominal = &trial->runs[EVAL_STATIC];
    if (hit_limit(dynamic) || hit_limit(nominal))
        return VERDICT_UNDECIDED;
    if (nominal->state->java)
        return check_java_dispatch(trial, dynamic, nominal);
    const Event *stray = first_call_that_is_not_nominal(nominal->state);
    if (stray) {
        trial->failure.evaluator = EVAL_STATIC;
        return fail_at(
            trial, construct_name(stray->at), stray->at,
            "the static run does `%s`, but the nominal environment has another body there",
            event_text(nominal->state, stray));
    }

    bool same_outcome = outcomes_agree(&dynamic->outcome, &nominal->outcome);
    EventPair first = first_different_events(dynamic->state, nominal->state);
    if (!first.a && !first.b && same_outcome)
        return VERDICT_PASSED;
    bool parts_at_a_call = first.a && first.b && first.a->kind == EVENT_CALL &&
                           first.b->kind == EVENT_CALL && first.a->at == first.b->at &&
                           first.a->type != first.b->type;
    bool parts_out_of_sight = !first.a && !first.b && dynamic->state->trace.truncated;
    if (!parts_at_a_call && !parts_out_of_sight)
        return fail_at_divergence(trial, EVAL_STATIC);
    trial->dispatch_sensitive = !same_outcome;
    return VERDICT_UNDECIDED;
}
