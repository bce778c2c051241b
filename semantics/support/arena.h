/* Bump allocation: everything about one program lives and dies together. */
#ifndef SEMANTICS_SUPPORT_ARENA_H
#define SEMANTICS_SUPPORT_ARENA_H

#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "semantics/support/compiler.h"

typedef struct ArenaChunk ArenaChunk;

/* A zeroed Arena is empty and ready. */
typedef struct {
    char *next;
    size_t room;
    ArenaChunk *chunks, *spares;
    uint32_t spare_count;
} Arena;

/* Ends the process with status 3. No allocation in the project returns NULL. */
_Noreturn void out_of_memory(void);

COLD void *arena_alloc_slowly(Arena *arena, size_t bytes);

/* Uninitialized, and aligned for pointers and 64-bit integers. */
ALWAYS_INLINED static inline void *arena_alloc(Arena *arena, size_t bytes)
{
#ifndef UNDER_ASAN
    size_t rounded = (bytes + 7) & ~(size_t)7;
    if (rounded < arena->room) {
        void *block = arena->next;
        arena->next += rounded;
        arena->room -= rounded;
        return block;
    }
#endif
    return arena_alloc_slowly(arena, bytes);
}

static inline void *arena_zeroed(Arena *arena, size_t bytes)
{
    return memset(arena_alloc(arena, bytes), 0, bytes);
}

/* A block of `bytes` that begins with the first `kept` bytes of `old`. */
void *arena_copy(Arena *arena, const void *old, size_t kept, size_t bytes);

char *arena_printf(Arena *arena, const char *format, ...) PRINTF_LIKE(2);
char *arena_vprintf(Arena *arena, const char *format, va_list arguments);

/* Both end the life of every block; a reset keeps some memory for the next program. */
void arena_reset(Arena *arena);
void arena_free(Arena *arena);

#define NEW(arena, T) ((T *)arena_alloc(arena, sizeof(T)))
#define NEW_ARRAY(arena, T, count) ((T *)arena_alloc(arena, sizeof(T) * (size_t)(count)))
#define NEW_ZEROED(arena, T, count) ((T *)arena_zeroed(arena, sizeof(T) * (size_t)(count)))
#define COPY_OF(arena, array, count) \
    arena_copy(arena, array, (count) * sizeof *(array), (count) * sizeof *(array))

/* A growable array in an arena; a zeroed one is empty. Growing moves the items. */
#define VECTOR(T)                                          \
    struct {                                               \
        T *items; /* NOLINT(bugprone-macro-parentheses) */ \
        uint32_t count, capacity;                          \
    }

void *vector_grow(Arena *arena, const void *items, uint32_t *capacity, size_t item_bytes);

/* Appends its last argument, which must not itself use the vector. */
#define PUSH(arena, vector, ...)                                                                \
    do {                                                                                        \
        if ((vector).count == (vector).capacity)                                                \
            (vector).items =                                                                    \
                vector_grow(arena, (vector).items, &(vector).capacity, sizeof *(vector).items); \
        (vector).items[(vector).count] = (__VA_ARGS__);                                         \
        (vector).count++;                                                                       \
    } while (0)

#endif
