#include "reports/output_text.h"

enum { FEW_LINES = 12, MAX_SHOWN_LINES = 12, CELL_BYTES = 48, BYTES_BEFORE_DIFFERENCE = 20 };

/* With its line break, if it has one. Empty past the end of the output. */
typedef struct {
    const char *bytes;
    size_t length;
} Line;

OutputLines lines_of_output(const Outcome *outcome)
{
    const char *output = outcome->output ? outcome->output : "";
    return (OutputLines){output, output + outcome->output_bytes};
}

static Line next_line(OutputLines *lines)
{
    const char *start = lines->next;
    const char *line_break = memchr(start, '\n', (size_t)(lines->end - start));
    lines->next = line_break ? line_break + 1 : lines->end;
    return (Line){start, (size_t)(lines->next - start)};
}

void add_plain_lines(TextTable *table, OutputLines lines)
{
    const char *label = "output";
    for (Line line; (line = next_line(&lines)).length; label = "") {
        line.length -= line.bytes[line.length - 1] == '\n';
        table_add(table, label);
        table_add(table, harmless_text(table->arena, line.bytes, line.length, SIZE_MAX));
    }
}

static bool continues_character(char byte)
{
    return (byte & 0xc0) == 0x80;
}

/* The part of the line from about `from` on. */
static const char *quoted_line(Arena *arena, Line line, size_t from)
{
    if (!line.length)
        return "";
    while (from && continues_character(line.bytes[from]))
        from--;
    Text text = {.arena = arena};
    text_add(&text, from ? "...\"" : "\"");
    size_t at = from;
    for (; at < line.length && (at < from + CELL_BYTES || continues_character(line.bytes[at]));
         at++) {
        unsigned char byte = (unsigned char)line.bytes[at];
        if (byte == '\n')
            text_add(&text, "\\n");
        else if (byte < ' ')
            text_printf(&text, "\\u%04x", byte);
        else
            text_printf(&text, "%s%c", byte == '"' || byte == '\\' ? "\\" : "", byte);
    }
    text_add(&text, at < line.length ? "\"..." : "\"");
    return harmless_text(arena, text.bytes, text.length, SIZE_MAX);
}

/* SIZE_MAX if they are all equal. A line that is not there differs from the start. */
static size_t first_difference(const Line *lines, uint32_t count)
{
    size_t first = SIZE_MAX;
    for (uint32_t i = 1; i < count; i++) {
        size_t at = 0;
        while (at < lines[0].length && at < lines[i].length &&
               lines[0].bytes[at] == lines[i].bytes[at])
            at++;
        if (at < first && (at < lines[0].length || at < lines[i].length))
            first = at;
    }
    return first;
}

static size_t most_lines(const OutputLines *outputs, uint32_t count)
{
    size_t most = 0;
    for (uint32_t i = 0; i < count; i++) {
        size_t lines = 0;
        for (OutputLines rest = outputs[i]; next_line(&rest).length;)
            lines++;
        most = lines > most ? lines : most;
    }
    return most;
}

size_t add_compared_lines(TextTable *table, OutputLines *outputs, uint32_t count)
{
    Line *lines = NEW_ARRAY(table->arena, Line, count);
    size_t total = most_lines(outputs, count);
    size_t shown = 0;
    for (size_t number = 1; number <= total && shown < MAX_SHOWN_LINES; number++) {
        for (uint32_t i = 0; i < count; i++)
            lines[i] = next_line(&outputs[i]);
        size_t difference = first_difference(lines, count);
        bool differs = difference != SIZE_MAX;
        if (!differs && total > FEW_LINES)
            continue;
        size_t from =
            differs && difference >= CELL_BYTES ? difference - BYTES_BEFORE_DIFFERENCE : 0;
        table_add(table, arena_printf(table->arena, "%c line %zu", differs ? '*' : ' ', number));
        for (uint32_t i = 0; i < count; i++)
            table_add(table, quoted_line(table->arena, lines[i], from));
        shown++;
    }
    return total - shown;
}
