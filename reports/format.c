#include "reports/format.h"

#include <inttypes.h>

const char *with_commas(Arena *arena, uint64_t number)
{
    if (number < 1000)
        return arena_printf(arena, "%" PRIu64, number);
    return arena_printf(arena, "%s,%03" PRIu64, with_commas(arena, number / 1000), number % 1000);
}

const char *counted(Arena *arena, uint64_t number, const char *noun)
{
    return arena_printf(arena, "%s %s%s", with_commas(arena, number), noun, number == 1 ? "" : "s");
}

const char *duration_text(Arena *arena, double seconds)
{
    uint64_t whole = (uint64_t)seconds;
    if (seconds < 1)
        return arena_printf(arena, "%.0f ms", seconds * 1000);
    if (seconds < 120)
        return arena_printf(arena, "%.1f s", seconds);
    if (seconds < 7200)
        return arena_printf(arena, "%" PRIu64 " min %" PRIu64 " s", whole / 60, whole % 60);
    return arena_printf(arena, "%" PRIu64 " h %" PRIu64 " min", whole / 3600, whole / 60 % 60);
}

double percent_of(uint64_t part, uint64_t whole)
{
    return whole ? 100.0 * (double)part / (double)whole : 0;
}

void print_indented(FILE *out, int indent, const char *text)
{
    while (*text) {
        size_t length = strcspn(text, "\n");
        fprintf(out, "%*s%.*s\n", indent, "", (int)length, text);
        text += length + (text[length] == '\n');
    }
}

void print_numbered(FILE *out, const char *source)
{
    for (uint32_t number = 1; *source; number++) {
        size_t length = strcspn(source, "\n");
        fprintf(out, "%5u | %.*s\n", number, (int)length, source);
        source += length + (source[length] == '\n');
    }
}

const char *one_line(Arena *arena, const char *text)
{
    char *line = arena_printf(arena, "%s", harmless_text(arena, text, strlen(text), SIZE_MAX));
    for (char *at = line; (at = strchr(at, '\n'));)
        *at = ' ';
    return line;
}

void capture_start(Capture *capture)
{
    capture->stream = open_memstream(&capture->bytes, &capture->length);
    if (!capture->stream)
        out_of_memory();
}

const char *capture_end(Capture *capture, Arena *arena)
{
    if (fclose(capture->stream) != 0)
        out_of_memory();
    const char *text = arena_copy(arena, capture->bytes, capture->length + 1, capture->length + 1);
    free(capture->bytes);
    return text;
}

void table_add(TextTable *table, const char *cell)
{
    PUSH(table->arena, table->cells, cell);
}

void table_print(FILE *out, int indent, const TextTable *table)
{
    size_t columns = strlen(table->alignment);
    const char *const *cells = table->cells.items;
    size_t *widths = NEW_ZEROED(table->arena, size_t, columns);
    for (size_t i = 0; i < table->cells.count; i++) {
        size_t width = display_width(cells[i], strlen(cells[i]));
        widths[i % columns] = width > widths[i % columns] ? width : widths[i % columns];
    }
    /* Spaces wait for text to follow them, so that no line ends in any. */
    size_t owed = 0;
    for (size_t i = 0; i < table->cells.count; i++) {
        size_t column = i % columns;
        size_t padding = widths[column] - display_width(cells[i], strlen(cells[i]));
        bool right = table->alignment[column] == 'r';
        owed = (column ? owed + 2 : (size_t)indent) + (right ? padding : 0);
        if (*cells[i]) {
            fprintf(out, "%*s%s", (int)owed, "", cells[i]);
            owed = 0;
        }
        owed += right ? 0 : padding;
        if (column + 1 == columns)
            fputc('\n', out);
    }
}
