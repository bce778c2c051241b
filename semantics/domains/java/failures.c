/* The throwables that the JVM itself makes, worded as OpenJDK 17 words them. */
#include <inttypes.h>

#include "semantics/domains/java/strings.h"

Ref failure_saying(State *state, Type class, const char *message, const Node *at)
{
    Ref failure = new_object(state, class, at);
    if (!failure || !message)
        return failure;
    Ref text = new_string(state, decoded(state->arena, message), at);
    if (!text)
        return NO_REF;
    *field_cell(state, failure, TYPE_THRWBL, THROWABLE_MESSAGE) = ref_value(text);
    return failure;
}

static Ref with_cause(State *state, Ref failure, Value cause)
{
    if (failure) {
        *field_cell(state, failure, TYPE_THRWBL, THROWABLE_CAUSE) = cause;
        *field_cell(state, failure, TYPE_THRWBL, THROWABLE_HAS_CAUSE) = bool_value(true);
    }
    return failure;
}

/* The JDK's message describes bytecode, which we do not have. */
Ref null_pointer_failure(State *state, const Node *at)
{
    return failure_saying(state, TYPE_NULL_DEREF, NULL, at);
}

Ref division_failure(State *state, const Node *at)
{
    return failure_saying(state, TYPE_ARITHMETIC, "/ by zero", at);
}

Ref index_failure(State *state, int64_t index, uint32_t length, const Node *at)
{
    const char *message =
        arena_printf(state->arena, "Index %" PRId64 " out of bounds for length %u", index, length);
    return failure_saying(state, TYPE_ARRAY_INDEX, message, at);
}

Ref negative_size_failure(State *state, int64_t length, const Node *at)
{
    const char *message = arena_printf(state->arena, "%" PRId64, length);
    return failure_saying(state, TYPE_NEGATIVE_SIZE, message, at);
}

Ref store_failure(State *state, Type stored_class, const Node *at)
{
    return failure_saying(state, TYPE_ARRAY_STORE, binary_name(state, stored_class), at);
}

static const char *module_of(const ClassTable *classes, Type type)
{
    while (is_array(classes, type))
        type = element_type(classes, type);
    return type < classes->java->first_declared ? "module java.base of loader 'bootstrap'"
                                                : "unnamed module of loader 'app'";
}

Ref cast_failure(State *state, Type class, Type target, const Node *at)
{
    const char *from = binary_name(state, class);
    const char *to = binary_name(state, target);
    const char *from_module = module_of(state->classes, class);
    const char *to_module = module_of(state->classes, target);
    const char *message =
        strcmp(from_module, to_module) == 0
            ? arena_printf(state->arena,
                           "class %s cannot be cast to class %s (%s and %s are in %s)", from, to,
                           from, to, to_module)
            : arena_printf(state->arena,
                           "class %s cannot be cast to class %s (%s is in %s; %s is in %s)", from,
                           to, from, from_module, to, to_module);
    return failure_saying(state, TYPE_CLASS_CAST, message, at);
}

Ref initializer_failure(State *state, Ref cause, const Node *at)
{
    return with_cause(state, new_object(state, TYPE_INITIALIZER_ERROR, at), ref_value(cause));
}

/* The JVM keeps only the class and the message of what the initializer threw. */
static Ref remembered_failure(State *state, Ref thrown, Value message, const Node *at)
{
    const JavaString *text = string_at(state, value_ref(message));
    const char *summary =
        arena_printf(state->arena, "Exception %s%s%s [in thread \"main\"]",
                     binary_name(state, class_of(state, thrown)), text ? ": " : "",
                     text ? encoded(state->arena, units_of(text)) : "");
    return with_cause(state, failure_saying(state, TYPE_INITIALIZER_ERROR, summary, at),
                      null_value());
}

Ref failed_class_failure(State *state, Type class, const Node *at)
{
    const char *complaint =
        arena_printf(state->arena, "Could not initialize class %s", binary_name(state, class));
    Ref failure = failure_saying(state, TYPE_NO_CLASS_DEF, complaint, at);
    Ref thrown = class_record(state, class)->failure;
    Value message;
    if (!failure ||
        !field_read(state, thrown, declared_field(state, TYPE_THRWBL, THROWABLE_MESSAGE), &message))
        return failure;
    Ref cause = remembered_failure(state, thrown, message, at);
    return cause ? with_cause(state, failure, ref_value(cause)) : NO_REF;
}
