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

void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_add(Text *text, const char *string);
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
