#include "reports/tap.h"

#include "reports/explanation.h"
#include "reports/format.h"

enum { MAX_COMMENT_BYTES = 1 << 16 };

void tap_plan(FILE *out, uint32_t count)
{
    fprintf(out, "TAP version 13\n1..%u\n", count);
}

/* After a bare #, a name could turn its own failure into a TODO. */
static void print_escaped(FILE *out, Arena *arena, const char *text)
{
    for (const char *at = one_line(arena, text); *at; at++)
        fprintf(out, "%s%c", *at == '#' || *at == '\\' ? "\\" : "", *at);
}

static void tap_comment(FILE *out, Arena *arena, const char *text)
{
    for (const char *line = harmless_text(arena, text, strlen(text), MAX_COMMENT_BYTES); *line;) {
        size_t length = strcspn(line, "\n");
        fprintf(out, "#%s%.*s\n", length ? " " : "", (int)length, line);
        line += length + (line[length] == '\n');
    }
}

static void explain(FILE *out, const Case *c, const CaseResult *result)
{
    fprintf(out, "%s:%u: %s\n", c->file, c->line, result->failure);
    if (c->why)
        fprintf(out, "%s\n", c->why);
    print_numbered(out, result->source);
    const Trial *trial = result->trial;
    if (trial && trial->failed) {
        print_failure(out, trial, result->source);
        return;
    }
    fprintf(out, "%s\n", result->detail);
    if (trial && trial->checked)
        print_trial_outcomes(out, 2, trial);
}

void tap_result(FILE *out, Arena *arena, uint32_t number, const Case *c, const CaseResult *result,
                const char *command)
{
    fprintf(out, "%sok %u - ", result->failure ? "not " : "", number);
    print_escaped(out, arena, c->name);
    if (case_was_skipped(result))
        fprintf(out, " # SKIP %s", one_line(arena, result->detail));
    fputc('\n', out);
    if (!result->failure)
        return;
    Capture capture;
    capture_start(&capture);
    explain(capture.stream, c, result);
    tap_comment(out, arena, capture_end(&capture, arena));
    tap_comment(out, arena, arena_printf(arena, "To reproduce: %s", command));
}
