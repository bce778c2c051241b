/* Adds to a state's trace. For the domains alone. */
#ifndef SEMANTICS_DOMAINS_RECORD_H
#define SEMANTICS_DOMAINS_RECORD_H

#include "semantics/domains/val.h"

COLD void grow_trace(State *state);

/* An event that run-time typing need not see is settled at once. */
ALWAYS_INLINED static inline void record_event(State *state, Event event)
{
    Trace *trace = &state->trace;
    uint32_t position = trace->events.count;
    if (position == trace->events.capacity)
        grow_trace(state);
    Event *place = &trace->events.items[position];
    /* One by one, or gcc builds the event on the stack and stalls on copying it. */
    place->kind = event.kind;
    place->name = event.name;
    place->type = event.type;
    place->object = event.object;
    place->value.bits = event.value.bits;
    place->value.kind = event.value.kind;
    place->at = event.at;
    trace->events.count = position + 1;
    if (state->vets_values && trace->settled == position && position < MAX_TRACE_EVENTS &&
        (is_write(event.kind) ? passes_vetting(state, event.value, event.type)
                              : event.kind < EVENT_CONTEXT))
        trace->settled = position + 1;
}

#endif
