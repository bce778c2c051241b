#include "semantics/support/diagnostic.h"

/* Of a longer line, only this much is shown on each side of the place. */
enum { CONTEXT_BYTES = 100 };

const RuleInfo limit_rule = {"Limit", NULL};
const RuleInfo unsupported_rule = {"Unsupported", NULL};

static bool continues_character(char byte)
{
    return ((uint8_t)byte & 0xC0) == 0x80;
}

Position position_of(const char *source, Place at)
{
    Position position = {1, 1};
    for (Place i = 0; i < at && source[i]; i++) {
        if (source[i] == '\n')
            position = (Position){position.line + 1, 1};
        else if (!continues_character(source[i]))
            position.column++;
    }
    return position;
}

/* Control characters become spaces, so that no file can drive the terminal. */
static void add_harmlessly(Text *out, const char *from, const char *to)
{
    for (const char *byte = from; byte < to; byte++) {
        bool c1_control = (uint8_t)byte[0] == 0xC2 && (uint8_t)byte[1] < 0xA0;
        bool control = c1_control || (uint8_t)*byte < ' ' || *byte == 0x7F;
        text_add_bytes(out, control ? " " : byte, 1);
        byte += c1_control;
    }
}

static void add_excerpt(Text *out, const char *source, Place at, uint32_t line)
{
    const char *place = source + at;
    const char *from = place;
    while (from > source && from[-1] != '\n' &&
           (place - from < CONTEXT_BYTES || continues_character(*from)))
        from--;
    const char *to = place;
    while (*to && *to != '\n' && (to - place < CONTEXT_BYTES || continues_character(*to)))
        to++;

    size_t start = out->length;
    text_printf(out, "%5u | ", line);
    size_t margin = out->length - start;
    text_add(out, from > source && from[-1] != '\n' ? "..." : "");
    add_harmlessly(out, from, place);
    size_t indent = display_width(out->bytes + start, out->length - start) - margin;
    add_harmlessly(out, place, to);
    text_add(out, *to && *to != '\n' ? "...\n" : "\n");
    text_repeat(out, ' ', margin - 2);
    text_add(out, "| ");
    text_repeat(out, ' ', indent);
    text_add(out, "^\n");
}

void diagnostic_render(Text *out, const char *path, const char *source, const Diagnostic *error)
{
    Position position = position_of(source, error->at);
    text_printf(out, "%s:%u:%u: error: %s [%s]\n", path, position.line, position.column,
                error->message, error->rule->name);
    if (*source)
        add_excerpt(out, source, error->at, position.line);
    if (error->rule->summary)
        text_printf(out, "      = rule %s: %s\n", error->rule->name, error->rule->summary);
}
