#include "semantics/typing/java/natives.h"

#include <string.h>

#define AS_ROW(native, function, class, method) [native] = {class, method},

Native native_named(const char *class, const char *method)
{
    static const struct {
        const char *class, *method;
    } rows[NATIVE_COUNT] = {NATIVES(AS_ROW)};
    for (Native native = NATIVE_MISSING + 1; native < NATIVE_COUNT; native++)
        if (strcmp(rows[native].method, method) == 0 && strcmp(rows[native].class, class) == 0)
            return native;
    return NATIVE_MISSING;
}
