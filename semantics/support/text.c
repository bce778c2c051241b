#include "semantics/support/text.h"

#include <inttypes.h>
#include <utf8proc.h>

void text_make_room(Text *text, size_t length)
{
    text->capacity = 2 * (text->length + length) + 64;
    text->bytes = arena_copy(text->arena, text->bytes, text->length, text->capacity);
}

void text_add_number(Text *text, int64_t number)
{
    if (number >= 0 && number <= 9) /* most are, and printf is slow */
        *text_extend(text, 1) = (char)('0' + number);
    else
        text_printf(text, "%" PRId64, number);
}

void text_repeat(Text *text, char byte, size_t times)
{
    memset(text_extend(text, times), byte, times);
}

void text_printf(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_add(text, arena_vprintf(text->arena, format, arguments));
    va_end(arguments);
}

const char *text_string(const Text *text)
{
    return text->bytes ? text->bytes : "";
}

size_t display_width(const char *string, size_t length)
{
    size_t width = 0;
    for (size_t at = 0; at < length;) {
        int32_t point;
        utf8proc_ssize_t bytes =
            utf8proc_iterate((const uint8_t *)string + at, (utf8proc_ssize_t)(length - at), &point);
        width += bytes > 0 && point >= 0x80 ? (size_t)utf8proc_charwidth(point) : 1;
        at += bytes > 0 ? (size_t)bytes : 1;
    }
    return width;
}

const char *shell_word(Arena *arena, const char *text)
{
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,/:@";
    if (*text && !text[strspn(text, plain)])
        return text;
    Text quoted = {.arena = arena};
    text_add(&quoted, "'");
    for (; *text; text++)
        text_add_bytes(&quoted, *text == '\'' ? "'\\''" : text, *text == '\'' ? 4 : 1);
    text_add(&quoted, "'");
    return text_string(&quoted);
}

const char *harmless_text(Arena *arena, const char *bytes, size_t length, size_t most)
{
    Text text = {.arena = arena};
    size_t at = 0;
    while (at < length && at < most) {
        int32_t point;
        utf8proc_ssize_t step =
            utf8proc_iterate((const uint8_t *)bytes + at, (utf8proc_ssize_t)(length - at), &point);
        if (step > 0 && (point == '\n' || utf8proc_category(point) != UTF8PROC_CATEGORY_CC))
            text_add_bytes(&text, bytes + at, (size_t)step);
        else
            text_add(&text, step > 0 && (point == '\t' || point == '\r') ? " " : "?");
        at += step > 0 ? (size_t)step : 1;
    }
    text_add(&text, at < length ? "..." : "");
    return text_string(&text);
}
