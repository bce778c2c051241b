#include "semantics/domains/value.h"

#include <inttypes.h>

const char *value_text(Arena *arena, Value value)
{
    switch (value.kind) {
    case VALUE_UNBOUND:
        return "no value";
    case VALUE_INT:
        return arena_printf(arena, "%" PRId64, value.bits);
    case VALUE_BOOL:
        return value.bits ? "true" : "false";
    case VALUE_IT:
        return "it";
    case VALUE_NULL:
        return "null";
    case VALUE_REF:
        return arena_printf(arena, "#%" PRId64, value.bits);
    }
    UNREACHABLE();
}
