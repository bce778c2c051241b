/* What the printers of both languages share: the text so far, and how much more is wanted. */
#ifndef SEMANTICS_SYNTAX_PRINT_STATE_H
#define SEMANTICS_SYNTAX_PRINT_STATE_H

#include "semantics/syntax/ast.h"

typedef struct {
    Text out;
    const Names *names;
    uint32_t indent;
    bool one_line, bracketed;
    size_t room; /* bytes worth printing, and levels worth entering */
    size_t level;
} Printer;

static inline void put(Printer *p, const char *text)
{
    text_add(&p->out, text);
}

static inline void put_name(Printer *p, Ident name)
{
    put(p, name_text(p->names, name.name));
}

static inline bool is_full(const Printer *p)
{
    return p->out.length > p->room;
}

/* Says whether a node is worth printing. If so, the caller lowers `level` afterwards. */
static inline bool enter_node(Printer *p)
{
    if (is_full(p))
        return false;
    if (p->level > p->room) {
        put(p, "...");
        return false;
    }
    p->level++;
    return true;
}

/* Indenting without end would make deep programs print in quadratic space. */
static inline void start_line(Printer *p, size_t indent_width, uint32_t max_indent)
{
    put(p, p->one_line ? " " : "\n");
    if (!p->one_line)
        text_repeat(&p->out, ' ', indent_width * (p->indent < max_indent ? p->indent : max_indent));
}

/* What fits its room, in whole characters, and "..." for any more. */
static inline const char *text_that_fits(Printer *p)
{
    if (is_full(p)) {
        p->out.length = p->room;
        while (p->out.length > 0 && ((uint8_t)p->out.bytes[p->out.length] & 0xC0) == 0x80)
            p->out.length--;
        put(p, "...");
    }
    return text_string(&p->out);
}

#endif
