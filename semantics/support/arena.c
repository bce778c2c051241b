#include "semantics/support/arena.h"

#include <stdio.h>
#include <unistd.h>

#ifdef UNDER_ASAN
#include <sanitizer/asan_interface.h>
/* ASan maps each large block afresh, and a whole chunk is poisoned at every reset. */
enum { RED_ZONE_BYTES = 16, CHUNK_BYTES = 1 << 16 };
#else
#define ASAN_POISON_MEMORY_REGION(start, bytes) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(start, bytes) ((void)0)
enum { RED_ZONE_BYTES = 0, CHUNK_BYTES = 1 << 20 };
#endif

enum { FIRST_VECTOR_CAPACITY = 8 };

/* Chunks that a reset keeps, or large programs would spend their time on page faults. */
enum { MAX_SPARES = 16 };

struct ArenaChunk {
    ArenaChunk *older;
    size_t size;
    char bytes[];
};

void out_of_memory(void)
{
    fputs("diffsem: error: out of memory\n", stderr);
    _exit(3);
}

static void start_on(Arena *arena, ArenaChunk *chunk)
{
    arena->chunks = chunk;
    arena->next = chunk->bytes;
    arena->room = chunk->size;
    ASAN_POISON_MEMORY_REGION(chunk->bytes, chunk->size);
}

static ArenaChunk *take_spare(Arena *arena)
{
    ArenaChunk *chunk = arena->spares;
    arena->spares = chunk->older;
    arena->spare_count--;
    return chunk;
}

static void give_up(Arena *arena, ArenaChunk *chunk)
{
    if (chunk->size != CHUNK_BYTES || arena->spare_count == MAX_SPARES) {
        free(chunk);
        return;
    }
    ASAN_POISON_MEMORY_REGION(chunk->bytes, chunk->size);
    chunk->older = arena->spares;
    arena->spares = chunk;
    arena->spare_count++;
}

void *arena_alloc_slowly(Arena *arena, size_t bytes)
{
    size_t rounded = ((bytes + 7) & ~(size_t)7) + RED_ZONE_BYTES;
    if (rounded >= arena->room) {
        size_t size = rounded > CHUNK_BYTES ? rounded : CHUNK_BYTES;
        ArenaChunk *chunk =
            size == CHUNK_BYTES && arena->spares ? take_spare(arena) : malloc(sizeof *chunk + size);
        if (!chunk)
            out_of_memory();
        *chunk = (ArenaChunk){.older = arena->chunks, .size = size};
        start_on(arena, chunk);
    }
    void *block = arena->next;
    arena->next += rounded;
    arena->room -= rounded;
    ASAN_UNPOISON_MEMORY_REGION(block, bytes);
    return block;
}

void *arena_copy(Arena *arena, const void *old, size_t kept, size_t bytes)
{
    void *block = arena_alloc(arena, bytes);
    return kept ? memcpy(block, old, kept) : block;
}

void *vector_grow(Arena *arena, const void *items, uint32_t *capacity, size_t item_bytes)
{
    if (*capacity > UINT32_MAX / 2)
        out_of_memory();
    size_t kept = *capacity * item_bytes;
    *capacity = *capacity ? *capacity * 2 : FIRST_VECTOR_CAPACITY;
    return arena_copy(arena, items, kept, *capacity * item_bytes);
}

char *arena_vprintf(Arena *arena, const char *format, va_list arguments)
{
    char short_text[256];
    va_list again;
    va_copy(again, arguments);
    size_t bytes = (size_t)vsnprintf(short_text, sizeof short_text, format, again) + 1;
    va_end(again);
    if (bytes <= sizeof short_text)
        return arena_copy(arena, short_text, bytes, bytes);
    char *text = arena_alloc(arena, bytes);
    vsnprintf(text, bytes, format, arguments);
    return text;
}

char *arena_printf(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vprintf(arena, format, arguments);
    va_end(arguments);
    return text;
}

void arena_reset(Arena *arena)
{
    ArenaChunk *chunk = arena->chunks;
    if (!chunk)
        return;
    while (chunk->older) {
        ArenaChunk *older = chunk->older;
        give_up(arena, chunk);
        chunk = older;
    }
    start_on(arena, chunk);
}

void arena_free(Arena *arena)
{
    arena_reset(arena);
    while (arena->spares)
        free(take_spare(arena));
    free(arena->chunks);
    *arena = (Arena){0};
}
