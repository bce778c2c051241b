/* What gcc and clang both offer beyond C11. */
#ifndef SEMANTICS_SUPPORT_COMPILER_H
#define SEMANTICS_SUPPORT_COMPILER_H

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))
#define COLD __attribute__((cold, noinline))
#define NOT_INLINED __attribute__((noinline))
#define ALWAYS_INLINED __attribute__((always_inline))
#define INLINES_ITS_CALLS __attribute__((flatten))
#define RARELY(condition) __builtin_expect((condition) != 0, 0)
#define UNUSED __attribute__((unused))
#define UNREACHABLE() abort()
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* `first ? a : b`, for a condition that no processor could predict: it compiles to no branch. */
static inline uint32_t either(bool first, uint32_t a, uint32_t b)
{
    return b ^ ((a ^ b) & -(uint32_t)first);
}

#if defined(__SANITIZE_ADDRESS__)
#define UNDER_ASAN 1
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define UNDER_ASAN 1
#endif
#endif

#endif
