/* What the native methods share. Each is a function of a NativeCall, named as in natives.h. */
#ifndef SEMANTICS_DOMAINS_JAVA_NATIVE_CALL_H
#define SEMANTICS_DOMAINS_JAVA_NATIVE_CALL_H

#include "semantics/domains/java/strings.h"
#include "semantics/typing/java/natives.h"

/* The receiver and the arguments have the types that the method declares. */
typedef struct {
    State *state;
    const Method *method;
    Ref self;
    const Value *args;
    const Node *at;
} NativeCall;

typedef NativeResult NativeMethod(const NativeCall *call);

#define AS_NATIVE_METHOD(native, function, class, method) NativeMethod function;
NATIVES(AS_NATIVE_METHOD)

static inline int32_t int_arg(const NativeCall *call, uint32_t index)
{
    return (int32_t)call->args[index].bits;
}

/* For the overload that leaves the argument out, `otherwise`. */
static inline int32_t optional_int_arg(const NativeCall *call, uint32_t index, int64_t otherwise)
{
    return index < call->method->param_count ? int_arg(call, index) : (int32_t)otherwise;
}

/* NULL for null. */
static inline const JavaString *string_arg(const NativeCall *call, uint32_t index)
{
    return string_at(call->state, value_ref(call->args[index]));
}

static inline Units own_units(const NativeCall *call)
{
    return units_of(call->state->objects[call->self].string);
}

/* The text of a primitive, a String, a null String or a char[]. False for a null char[]. */
bool text_arg(const NativeCall *call, uint32_t index, Digits *room, Units *units);

/* The first `length` items of a char[], in the arena. */
Units char_units(State *state, const Value *items, uint32_t length);

static inline NativeResult giving(Value value)
{
    return (NativeResult){.result = value};
}

/* NO_REF, from whatever failed to make the object, ends the run. */
static inline NativeResult giving_object(Ref ref)
{
    return (NativeResult){.result = ref_value(ref), .ends_run = ref == NO_REF};
}

static inline NativeResult ending_run(void)
{
    return giving_object(NO_REF);
}

static inline NativeResult giving_self(const NativeCall *call)
{
    return giving_object(call->self);
}

static inline NativeResult giving_text(const NativeCall *call, Units units)
{
    return giving_object(new_string(call->state, units, call->at));
}

/* Fresh, unless it is empty: the JDK then gives the literal. */
NativeResult giving_part(const NativeCall *call, Units units);

NativeResult throwing(const NativeCall *call, Type class, const char *format, ...) PRINTF_LIKE(3);
NativeResult throwing_null_pointer(const NativeCall *call);

static inline bool is_range(int32_t begin, int32_t end, uint32_t length)
{
    return begin >= 0 && begin <= end && (uint32_t)end <= length;
}

static inline bool is_span(int32_t offset, int32_t count, uint32_t length)
{
    return offset >= 0 && count >= 0 && (int64_t)offset + count <= length;
}

static inline NativeResult throwing_bad_range(const NativeCall *call, int32_t begin, int32_t end,
                                              uint32_t length)
{
    return throwing(call, TYPE_STRING_INDEX, "begin %d, end %d, length %u", begin, end, length);
}

static inline NativeResult throwing_bad_span(const NativeCall *call, int32_t offset, int32_t count,
                                             uint32_t length)
{
    return throwing(call, TYPE_STRING_INDEX, "offset %d, count %d, length %u", offset, count,
                    length);
}

/* A class that lang.jlib has, by its simple name. */
Type library_class(const NativeCall *call, const char *name);

#endif
