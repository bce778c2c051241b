/* What a run did, in order. The domains record the writes, so no rule can hide one. The trace
 * serves twice: evaluators must agree on it, and run-time typing checks its newest events. */
#ifndef SEMANTICS_DOMAINS_TRACE_H
#define SEMANTICS_DOMAINS_TRACE_H

#include "semantics/domains/value.h"
#include "semantics/support/limits.h"

typedef enum {
    /* `name` of class `type` starts on the receiver `object`, once both bounds allow it. Then
     * come the bindings of self, of the parameters from left to right, and of res. */
    EVENT_CALL,
    EVENT_BIND,   /* variable `name`, declared `type`, comes into scope holding `value` */
    EVENT_ASSIGN, /* variable `name`, declared `type`, gets `value` */
    EVENT_WRITE,  /* field `name` of `object`, declared `type`, gets `value` */
    /* `object` is raised by a throw, a null receiver or a failed cast. Passing an exception on,
     * after a finally block for instance, is no event. */
    EVENT_THROW,
    /* The ref context gives `object` the class `type` (NO_TYPE: none any more). What was there had
     * the class `value` and the serial `name`. Not compared. */
    EVENT_CONTEXT,
    /* The rest are Java's. There, a static method or field has NO_REF for its object. */
    EVENT_STORE, /* item number `name` of the array `object`, of element `type`, gets `value` */
    EVENT_CLASS, /* class `type` enters the ClassState `value` */
    EVENT_PRINT, /* `value` is printed as a `type`, and then `name` line ends: 0 or 1 */
} EventKind;

static inline bool has_typed_value(EventKind kind)
{
    return kind == EVENT_BIND || kind == EVENT_ASSIGN || kind == EVENT_WRITE ||
           kind == EVENT_STORE || kind == EVENT_PRINT;
}

typedef struct {
    EventKind kind;
    Name name;
    Type type;
    Ref object;
    Value value;
    const Node *at; /* the construct at work, for explanations; NULL while main is set up */
} Event;

typedef struct {
    VECTOR(Event) events;
    uint32_t settled; /* events from here on are new since the last trace_settle */
    bool truncated;
} Trace;

/* Evaluators call this once the new events have had their chance to be looked at. */
static inline void trace_settle(Trace *trace)
{
    if (trace->settled == trace->events.count)
        return;
    if (trace->events.count > MAX_TRACE_EVENTS) {
        trace->events.count = MAX_TRACE_EVENTS;
        trace->truncated = true;
    }
    trace->settled = trace->events.count;
}

#endif
