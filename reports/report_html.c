/* A report as one page, made of the files of reports/page/. Its scripts draw it from the JSON. */
#include "reports/format.h"
#include "reports/report.h"
#include "semantics/support/embed.h"
#include "semantics/support/json.h"
#include "semantics/syntax/java/lexer.h"
#include "semantics/syntax/lexer.h"

EMBED(page_template, "reports/page/page.html");
EMBED(page_style, "reports/page/page.css");
EMBED(page_dom, "reports/page/dom.js");
EMBED(page_program, "reports/page/program.js");
EMBED(page_outcomes, "reports/page/outcomes.js");
EMBED(page_heap, "reports/page/heap.js");
EMBED(page_stepper, "reports/page/stepper.js");
EMBED(page_entries, "reports/page/entries.js");
EMBED(page_charts, "reports/page/charts.js");
EMBED(page_evidence, "reports/page/evidence.js");
EMBED(page_main, "reports/page/main.js");

typedef struct {
    const char *name, *content;
} Slot;

/* Without a '<', nothing in it can end the element that it stands in. */
static const char *replacing(Arena *arena, const char *text, const char *less,
                             const char *ampersand)
{
    Text safe = {.arena = arena};
    while (*text) {
        size_t length = strcspn(text, "<&");
        text_add_bytes(&safe, text, length);
        text += length;
        if (*text)
            text_add(&safe, *text++ == '<' ? less : ampersand);
    }
    return text_string(&safe);
}

static json_t *keywords_to_json(void)
{
    json_t *keywords = json_array();
    for (int kind = 0; kind < TOKEN_KIND_COUNT; kind++)
        if (is_keyword((TokenKind)kind))
            json_array_append_new(keywords, json_string(token_spelling((TokenKind)kind)));
    json_t *java = json_array();
    for (JavaTokenKind kind = J_UNDERSCORE; kind <= J_WHILE; kind++)
        json_array_append_new(java, json_string(java_token_spelling(kind)));
    return json_pack("{so so}", "cjml", keywords, "java", java);
}

/* In one pass over the template, so that what is put in is never searched for slots. */
static void fill(FILE *out, const char *template, const Slot *slots, size_t count)
{
    for (const char *open; (open = strstr(template, "{{")); template = strstr(open, "}}") + 2) {
        fwrite(template, 1, (size_t)(open - template), out);
        for (size_t i = 0; i < count; i++)
            if (strncmp(open, slots[i].name, strlen(slots[i].name)) == 0)
                fputs(slots[i].content, out);
    }
    fputs(template, out);
}

void write_html(FILE *out, Arena *arena, json_t *report)
{
    Capture markdown;
    capture_start(&markdown);
    write_markdown(markdown.stream, arena, report);
    const char *without_script = capture_end(&markdown, arena);
    const char *data =
        json_to_text(arena, json_pack("{sO so}", "report", report, "keywords", keywords_to_json()));
    const Slot slots[] = {
        {"{{headline}}", replacing(arena, text_in(json_object_get(report, "verdict"), "headline"),
                                   "&lt;", "&amp;")},
        {"{{markdown}}", replacing(arena, without_script, "&lt;", "&amp;")},
        {"{{data}}", replacing(arena, data, "\\u003c", "\\u0026")},
        {"{{style}}", page_style},
        {"{{script}}",
         arena_printf(arena, "%s%s%s%s%s%s%s%s%s", page_dom, page_program, page_outcomes, page_heap,
                      page_stepper, page_entries, page_charts, page_evidence, page_main)},
    };
    fill(out, page_template, slots, COUNT_OF(slots));
}
