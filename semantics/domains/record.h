/* Adds to a state's trace. For the domains alone. */
#ifndef SEMANTICS_DOMAINS_RECORD_H
#define SEMANTICS_DOMAINS_RECORD_H

#include "semantics/domains/val.h"

COLD void grow_trace(State *state);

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

/* There is always room for one more event. If it `passes` vetting, it is settled at once. */
ALWAYS_INLINED static inline void record_vetted(State *state, Event event, bool passes)
{
    Trace *trace = &state->trace;
    uint32_t position = trace->events.count++;
    put_event(&trace->events.items[position], event);
    if (passes)
        trace->settled = position + 1;
    if (RARELY(position + 1 == trace->events.capacity))
        grow_trace(state);
}

static inline bool vets_next_event(const State *state)
{
    const Trace *trace = &state->trace;
    return state->is_vetting && trace->settled == trace->events.count &&
           trace->settled < MAX_TRACE_EVENTS;
}

ALWAYS_INLINED static inline void record_event(State *state, Event event)
{
    bool passes = vets_next_event(state) &&
                  (has_typed_value(event.kind) ? passes_vetting(state, event.value, event.type)
                                               : event.kind < EVENT_CONTEXT);
    record_vetted(state, event, passes);
}

#endif
