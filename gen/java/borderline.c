#include "gen/java/borderline.h"

#include <assert.h>
#include <ctype.h>

enum { DEEPEST_CHOICE = 7, MOST_ALTERNATIVES = 31, PERCENT_CODE = 55 };

typedef struct {
    const char *start;
    size_t length;
} Span;

typedef struct {
    Span reference;
    size_t start, length; /* in the text */
} Remembered;

typedef struct {
    Pcg *pcg;
    const Production *grammar;
    Text text;
    VECTOR(Remembered) remembered;
} Expander;

static const char *expand_choice(Expander *e, const char *choice, uint32_t depth);

/* The ~, the closing bracket or the end of the text that ends the alternative. */
static const char *end_of_alternative(const char *at)
{
    for (int open = 0;; at++) {
        at += strcspn(at, "()~");
        if (!*at || (!open && *at != '('))
            return at;
        open += (*at == '(') - (*at == ')');
    }
}

static const char *text_of_production(const Expander *e, Span name)
{
    for (const Production *p = e->grammar; p->name; p++)
        if (*p->name == *name.start && strncmp(p->name, name.start, name.length) == 0 &&
            !p->name[name.length])
            return p->text;
    UNREACHABLE();
}

/* Gets what follows the #, and returns what follows the reference. */
static const char *expand_reference(Expander *e, const char *at, uint32_t depth)
{
    Span name = {at, strspn(at, "abcdefghijklmnopqrstuvwxyz_")};
    Span reference = {at, name.length + (isdigit((unsigned char)at[name.length]) != 0)};
    for (uint32_t i = 0; i < e->remembered.count; i++) {
        Remembered old = e->remembered.items[i];
        if (old.reference.length == reference.length &&
            memcmp(old.reference.start, at, reference.length) == 0) {
            /* Growing leaves the old bytes in the arena. */
            text_add_bytes(&e->text, e->text.bytes + old.start, old.length);
            return at + reference.length;
        }
    }
    size_t start = e->text.length;
    expand_choice(e, text_of_production(e, name), depth + 1);
    if (reference.length > name.length)
        PUSH(e->text.arena, e->remembered, (Remembered){reference, start, e->text.length - start});
    return at + reference.length;
}

/* Returns where the alternatives end. */
static const char *expand_choice(Expander *e, const char *choice, uint32_t depth)
{
    const char *starts[MOST_ALTERNATIVES + 1] = {choice};
    uint32_t count = 0;
    const char *last;
    do {
        assert(count < MOST_ALTERNATIVES);
        last = end_of_alternative(starts[count]);
        starts[++count] = last + 1;
    } while (*last == '~');
    uint32_t chosen = depth < DEEPEST_CHOICE ? pcg_below(e->pcg, count) : 0;
    for (const char *at = starts[chosen], *end = starts[chosen + 1] - 1; at < end;) {
        size_t plain = strcspn(at, "#$");
        plain = plain < (size_t)(end - at) ? plain : (size_t)(end - at);
        text_add_bytes(&e->text, at, plain);
        at += plain;
        if (at < end)
            at = *at == '#' ? expand_reference(e, at + 1, depth)
                            : expand_choice(e, at + 2, depth) + 1;
    }
    return last;
}

const char *borderline_text(Arena *arena, Pcg *pcg)
{
    bool of_code = pcg_percent(pcg, PERCENT_CODE);
    Expander e = {pcg, of_code ? borderline_code : borderline_declarations, {.arena = arena}, {0}};
    expand_choice(&e, e.grammar[0].text, 0);
    return text_string(&e.text);
}
