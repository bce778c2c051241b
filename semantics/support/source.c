#include "semantics/support/source.h"

#include <iconv.h>
#include <utf8proc.h>

#include "semantics/support/limits.h"

enum { DOS_END_OF_FILE = 0x1A, MAX_COMBINING_RUN = 256 };

static const RuleInfo encoding_rule = {"Encoding",
                                       "a file is text in UTF-8, UTF-16, UTF-32 or Latin-1"};

static bool starts_with(const char *bytes, size_t length, const char *mark, size_t mark_length)
{
    return length >= mark_length && memcmp(bytes, mark, mark_length) == 0;
}

/* Without a mark, wide text shows itself by where the zeros of its first ASCII character fall. */
static const char *wide_encoding(const char *bytes, size_t length)
{
    if (length < 2)
        return NULL;
    bool has_four = length >= 4;
    if (starts_with(bytes, length, "\xFF\xFE\0\0", 4) ||
        (has_four && bytes[0] && !bytes[1] && !bytes[2] && !bytes[3]))
        return "UTF-32LE";
    if (has_four && !bytes[0] && !bytes[1] && bytes[3])
        return "UTF-32BE";
    if (starts_with(bytes, length, "\xFF\xFE", 2) || (bytes[0] && !bytes[1]))
        return "UTF-16LE";
    if (starts_with(bytes, length, "\xFE\xFF", 2) || (!bytes[0] && bytes[1]))
        return "UTF-16BE";
    return NULL;
}

/* Adds as much as is valid in `encoding`, and says whether that was all. */
static bool add_converted(Text *out, const char *encoding, const char *bytes, size_t length)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return false;
    char *in = (char *)bytes;
    for (bool progressed = true; length > 0 && progressed;) {
        char block[4096];
        char *next = block;
        size_t room = sizeof block;
        iconv(converter, &in, &length, &next, &room);
        text_add_bytes(out, block, sizeof block - room);
        progressed = room < sizeof block;
    }
    iconv_close(converter);
    return length == 0;
}

static size_t valid_utf8_prefix(const char *bytes, size_t length)
{
    size_t at = 0;
    while (at < length) {
        int32_t point;
        utf8proc_ssize_t step =
            utf8proc_iterate((const uint8_t *)bytes + at, (utf8proc_ssize_t)(length - at), &point);
        if (step <= 0)
            break;
        at += (size_t)step;
    }
    return at;
}

/* Byte by byte, so that a Latin-1 comment pasted into a UTF-8 file spoils neither. */
static void add_narrow(Text *out, const char *bytes, size_t length)
{
    Text legacy[128] = {{0}};
    for (size_t at = 0;; at++) {
        size_t valid = valid_utf8_prefix(bytes + at, length - at);
        text_add_bytes(out, bytes + at, valid);
        at += valid;
        if (at == length)
            return;
        Text *character = &legacy[(uint8_t)bytes[at] & 0x7F];
        if (!character->arena) {
            character->arena = out->arena;
            if (!add_converted(character, "WINDOWS-1252", bytes + at, 1))
                add_converted(character, "ISO-8859-1", bytes + at, 1);
        }
        text_add(out, text_string(character));
    }
}

static void tidy_line_ends(Text *text)
{
    char *bytes = text->bytes;
    size_t kept = 0;
    size_t at = starts_with(bytes, text->length, "\xEF\xBB\xBF", 3) ? 3 : 0;
    for (; at < text->length; at++) {
        if (bytes[at] != '\r')
            bytes[kept++] = bytes[at];
        else if (bytes[at + 1] != '\n')
            bytes[kept++] = '\n';
    }
    if (kept > 0 && bytes[kept - 1] == DOS_END_OF_FILE)
        kept--;
    bytes[kept] = '\0';
    text->length = kept;
}

/* Normalizing sorts each run of combining marks in quadratic time, so absurd runs are left. */
static bool wants_composing(const Text *text)
{
    bool ascii = true;
    size_t run = 0;
    for (size_t at = 0; at < text->length && run <= MAX_COMBINING_RUN;) {
        int32_t point;
        at += (size_t)utf8proc_iterate((const uint8_t *)text->bytes + at, -1, &point);
        ascii = ascii && point < 0x80;
        run = point >= 0x80 && utf8proc_category(point) == UTF8PROC_CATEGORY_MN ? run + 1 : 0;
    }
    return !ascii && run <= MAX_COMBINING_RUN;
}

static const char *composed(const Text *text)
{
    if (!wants_composing(text))
        return text->bytes;
    char *normal = (char *)utf8proc_NFC((const uint8_t *)text->bytes);
    if (!normal)
        out_of_memory();
    const char *copy = arena_printf(text->arena, "%s", normal);
    free(normal);
    return copy;
}

static bool decode(Arena *arena, const char *bytes, size_t length, bool compose,
                   const char **source, Diagnostic *error)
{
    *source = "";
    if (length > MAX_SOURCE_BYTES) {
        *error = (Diagnostic){
            0, &limit_rule,
            arena_printf(arena, "the file is larger than %d MiB", MAX_SOURCE_BYTES >> 20)};
        return false;
    }
    Text text = {.arena = arena};
    text_add(&text, "");
    const char *wide = wide_encoding(bytes, length);
    bool whole = true;
    if (wide)
        whole = add_converted(&text, wide, bytes, length);
    else
        add_narrow(&text, bytes, length);
    tidy_line_ends(&text);
    if (strlen(text.bytes) < text.length) {
        *error = (Diagnostic){0, &encoding_rule, "this is a binary file: it holds a NUL byte"};
        return false;
    }
    *source = compose ? composed(&text) : text.bytes;
    if (!whole)
        *error = (Diagnostic){
            (Place)strlen(*source), &encoding_rule,
            arena_printf(arena, "the file is binary, or %s that breaks off here", wide)};
    return whole;
}

bool source_decode(Arena *arena, const char *bytes, size_t length, const char **source,
                   Diagnostic *error)
{
    return decode(arena, bytes, length, true, source, error);
}

bool source_decode_exactly(Arena *arena, const char *bytes, size_t length, const char **source,
                           Diagnostic *error)
{
    return decode(arena, bytes, length, false, source, error);
}
