#include "semantics/domains/java/native_call.h"

Units char_units(State *state, const Value *items, uint32_t length)
{
    uint16_t *units = NEW_ARRAY(state->arena, uint16_t, length);
    for (uint32_t i = 0; i < length; i++)
        units[i] = (uint16_t)items[i].bits;
    return (Units){units, length};
}

bool text_arg(const NativeCall *call, uint32_t index, Digits *room, Units *units)
{
    Type type = method_param(call->method, index).type;
    if (!is_array(call->state->classes, type)) {
        *units = converted(call->state, room, call->args[index], type);
        return true;
    }
    const Array *chars = array_at(call->state, value_ref(call->args[index]));
    if (chars)
        *units = char_units(call->state, chars->items, chars->length);
    return chars;
}

NativeResult giving_part(const NativeCall *call, Units units)
{
    return units.length ? giving_text(call, units)
                        : giving_object(pooled_string(call->state, units, NO_REF, call->at));
}

static NativeResult raising(Ref exception)
{
    return (NativeResult){.exception = exception, .ends_run = exception == NO_REF};
}

NativeResult throwing(const NativeCall *call, Type class, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(call->state->arena, format, arguments);
    va_end(arguments);
    return raising(failure_saying(call->state, class, message, call->at));
}

NativeResult throwing_null_pointer(const NativeCall *call)
{
    return raising(null_pointer_failure(call->state, call->at));
}

Type library_class(const NativeCall *call, const char *name)
{
    const ClassTable *classes = call->state->classes;
    for (Type type = TYPE_OBJECT; type < classes->java->first_declared; type++)
        if (strcmp(classes->types[type].java->simple_name, name) == 0)
            return type;
    UNREACHABLE();
}

/* Under a wrong rule, anything may be passed. */
static bool is_of_type(const State *state, Value value, Type type)
{
    if (is_primitive(type))
        return value.kind == java_default(type).kind;
    Type class = class_of(state, value_ref(value));
    if (value.kind == VALUE_NULL || class == NO_TYPE)
        return value.kind == VALUE_NULL;
    return type == TYPE_OBJECT || class == type ||
           (type == TYPE_THRWBL && is_subtype(state->classes, class, type));
}

static COLD NativeResult stuck_on(const NativeCall *call, Value value)
{
    State *state = call->state;
    const char *reason = arena_printf(state->arena, "the native method %s.%s cannot take %s",
                                      type_text(state->classes, call->method->owner),
                                      name_text(state->classes->names, call->method->name),
                                      state_value_text(state, value));
    state->java->cut_off = (Ending){.status = STATUS_STUCK, .reason = reason};
    return ending_run();
}

#define AS_ENTRY(native, function, class, method) [native] = (function),

NOT_INLINED NativeResult call_native(State *state, const Method *method, Ref self,
                                     const Value *args, const Node *at)
{
    static NativeMethod *const functions[NATIVE_COUNT] = {NATIVES(AS_ENTRY)};
    NativeCall call = {state, method, self, args, at};
    NativeMethod *function = functions[method->java.native];
    if (!function || (!(method->java.modifiers & MOD_STATIC) &&
                      !is_of_type(state, ref_value(self), method->owner)))
        return stuck_on(&call, self ? ref_value(self) : null_value());
    for (uint32_t i = 0; i < method->param_count; i++)
        if (!is_of_type(state, args[i], method_param(method, i).type))
            return stuck_on(&call, args[i]);
    return function(&call);
}
