/* What gcc and clang both offer beyond C11. */
#ifndef SEMANTICS_SUPPORT_COMPILER_H
#define SEMANTICS_SUPPORT_COMPILER_H

#include <stdlib.h>

#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))
#define COLD __attribute__((cold, noinline))
#define UNUSED __attribute__((unused))
#define UNREACHABLE() abort()
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#if defined(__SANITIZE_ADDRESS__)
#define UNDER_ASAN 1
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define UNDER_ASAN 1
#endif
#endif

#endif
