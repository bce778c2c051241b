/* A growing UTF-8 string in an arena. */
#ifndef SEMANTICS_SUPPORT_TEXT_H
#define SEMANTICS_SUPPORT_TEXT_H

#include "semantics/support/arena.h"

/* Start one as (Text){.arena = arena}. */
typedef struct {
    Arena *arena;
    char *bytes;
    size_t length, capacity;
} Text;

COLD void text_make_room(Text *text, size_t length);

/* Adds `length` bytes for the caller to fill in. */
static inline char *text_extend(Text *text, size_t length)
{
    if (text->length + length >= text->capacity)
        text_make_room(text, length);
    char *added = text->bytes + text->length;
    text->length += length;
    added[length] = '\0';
    return added;
}

static inline void text_add_bytes(Text *text, const char *bytes, size_t length)
{
    memcpy(text_extend(text, length), bytes, length);
}

static inline void text_add(Text *text, const char *string)
{
    text_add_bytes(text, string, strlen(string));
}

void text_add_number(Text *text, int64_t number);
void text_repeat(Text *text, char byte, size_t times);
void text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2);

/* The text so far, NUL-terminated; valid until the next addition. */
const char *text_string(const Text *text);

/* The columns that a terminal gives the first `length` bytes of `string`. */
size_t display_width(const char *string, size_t length);

/* As one word of a shell command. */
const char *shell_word(Arena *arena, const char *text);

/* At most `most` bytes of text from outside, as UTF-8 without control characters but newlines. */
const char *harmless_text(Arena *arena, const char *bytes, size_t length, size_t most);

#endif
