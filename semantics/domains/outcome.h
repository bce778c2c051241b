/* What a run shows, in a form that no longer depends on the allocator or the class table. */
#ifndef SEMANTICS_DOMAINS_OUTCOME_H
#define SEMANTICS_DOMAINS_OUTCOME_H

#include "semantics/domains/state.h"

/* After the null test, a call ends the run as STATUS_DEPTH if `depth` calls are active, else as
 * STATUS_FUEL if `fuel` calls were made. */
typedef struct {
    uint32_t depth;
    uint64_t fuel;
} Bounds;

typedef enum {
    STATUS_NORMAL,
    STATUS_EXCEPTION,
    STATUS_DEPTH,
    STATUS_FUEL,
    STATUS_OVERFLOW,
    STATUS_SIZE,  /* a Java array or string would be longer than MAX_JAVA_LENGTH */
    STATUS_STUCK, /* no rule applies */
    STATUS_LIMIT, /* says nothing about the program: the run outgrew limits.h or the C stack */
} Status;
enum { STATUS_COUNT = STATUS_LIMIT + 1 };

typedef struct {
    Status status;
    Ref exception;      /* for STATUS_EXCEPTION */
    const char *reason; /* for STATUS_STUCK and STATUS_LIMIT */
} Ending;

/* In an outcome, a reference is an index into its `objects`, from 0. */
typedef struct {
    Name name;
    Value value;
} Binding;

typedef struct {
    Name class;
    uint32_t field_count;
    const Binding *fields;
} OutcomeObject;

/* Only a normal or exceptional outcome has a store, an exception and objects. These are the
 * reachable ones, breadth first from the store and then the exception, fields by name. */
typedef struct {
    const Names *names;
    Status status;
    const char *reason;
    const Binding *store;
    uint32_t store_count;
    Value exception;
    const OutcomeObject *objects;
    uint32_t object_count;

    /* A Java outcome has these instead. The output is UTF-8, and never NULL there; the class is as
     * getName() gives it, and NULL unless an exception is uncaught. */
    const char *output, *exception_class;
    size_t output_bytes;      /* as it may hold NULs */
    uint32_t identity_hashes; /* how many the run gave out; neither compared nor in JSON */
} Outcome;

/* Lives in the state's arena. A reference that dangles makes the outcome stuck. */
Outcome outcome_of(const State *state, Store main_store, Ending ending);

/* Equality up to renaming of references. No stuck outcome equals another. */
bool outcomes_agree(const Outcome *a, const Outcome *b);

const char *status_name(Status status);

static inline bool status_has_state(Status status)
{
    return status == STATUS_NORMAL || status == STATUS_EXCEPTION;
}

#endif
