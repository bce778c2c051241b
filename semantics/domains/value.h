/* Values carry their kind, so a wrong rule gets stuck or fails run-time typing. */
#ifndef SEMANTICS_DOMAINS_VALUE_H
#define SEMANTICS_DOMAINS_VALUE_H

#include "semantics/typing/class_table.h"

/* An address. Allocators choose them; NO_REF is never an object's. */
typedef uint32_t Ref;
enum { NO_REF = 0 };

typedef enum {
    VALUE_UNBOUND, /* no value: the slot of a variable that is not in scope */
    VALUE_INT,
    VALUE_BOOL,
    VALUE_IT,
    VALUE_NULL,
    VALUE_REF,
} ValueKind;

/* Loosely aligned, so that a value has no padding and a denotation's result fits two registers. */
typedef int64_t ValueBits __attribute__((aligned(4)));

typedef struct {
    ValueBits bits; /* the integer, 1 for true, or the address; otherwise 0 */
    ValueKind kind;
} Value;

static inline Value no_value(void)
{
    return (Value){0, VALUE_UNBOUND};
}

static inline Value int_value(int64_t integer)
{
    return (Value){integer, VALUE_INT};
}

static inline Value bool_value(bool truth)
{
    return (Value){truth, VALUE_BOOL};
}

static inline Value it_value(void)
{
    return (Value){0, VALUE_IT};
}

static inline Value null_value(void)
{
    return (Value){0, VALUE_NULL};
}

static inline Value ref_value(Ref ref)
{
    return (Value){ref, VALUE_REF};
}

/* NO_REF unless the value is a reference. */
static inline Ref value_ref(Value value)
{
    return value.kind == VALUE_REF ? (Ref)value.bits : NO_REF;
}

static inline bool same_value(Value a, Value b)
{
    return a.kind == b.kind && a.bits == b.bits;
}

static inline Value default_value(Type type)
{
    static const ValueKind kinds[] = {[TYPE_INT] = VALUE_INT,
                                      [TYPE_BOOL] = VALUE_BOOL,
                                      [TYPE_UNIT] = VALUE_IT,
                                      [TYPE_NULL] = VALUE_NULL};
    return (Value){0, kinds[type < TYPE_NULL ? type : TYPE_NULL]};
}

/* "3", "true", "it", "null", or "#7" for a reference. */
const char *value_text(Arena *arena, Value value);

#endif
