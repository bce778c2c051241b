/* Adds to a state's trace. For the domains alone. */
#ifndef SEMANTICS_DOMAINS_RECORD_H
#define SEMANTICS_DOMAINS_RECORD_H

#include "semantics/domains/val.h"

/* One by one, or gcc builds the event on the stack and stalls on copying it. */
ALWAYS_INLINED static inline void put_event(Event *place, Event event)
{
    place->kind = event.kind;
    place->name = event.name;
    place->type = event.type;
    place->object = event.object;
    place->value.bits = event.value.bits;
    place->value.kind = event.value.kind;
    place->at = event.at;
}

/* Adds an event that run-time typing has yet to see, for the caller to fill in. */
Event *unsettled_event(State *state);

/* Vetting stops at an event that is not settled, and where the trace has to grow or be cut. */
static inline bool vets_next_event(const State *state)
{
    const Trace *trace = &state->trace;
    return trace->events.count < state->vetting_end && trace->settled == trace->events.count;
}

ALWAYS_INLINED static inline void record_settled(State *state, Event event)
{
    Trace *trace = &state->trace;
    uint32_t position = trace->events.count;
    trace->settled = trace->events.count = position + 1;
    put_event(&trace->events.items[position], event);
}

ALWAYS_INLINED static inline void record_event(State *state, Event event)
{
    bool passes = vets_next_event(state) &&
                  (has_typed_value(event.kind) ? passes_vetting(state, event.value, event.type)
                                               : event.kind < EVENT_CONTEXT);
    if (RARELY(!passes))
        put_event(unsettled_event(state), event);
    else
        record_settled(state, event);
}

#endif
