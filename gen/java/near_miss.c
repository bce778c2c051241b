#include "gen/java/near_miss.h"

#include "gen/java/borderline.h"
#include "gen/java/breaks.h"
#include "semantics/denote/denote.h"
#include "semantics/syntax/java/parser.h"

enum { TRIES = 12, PERCENT_BORDERLINE = 60 };

static const Bounds short_run = {.depth = 8, .fuel = 30};

static const struct {
    JavaBreak *apply;
    uint32_t weight;
} breaks[] = {
    {swap_operand, 10},     {convert_operand, 7},     {drop_cast, 3},
    {change_operator, 4},   {change_type_in_code, 7}, {change_name_in_code, 3},
    {change_receiver, 8},   {change_arguments, 3},    {change_literal, 3},
    {drop_statement, 3},    {repeat_statement, 3},    {move_statement, 2},
    {insert_jump, 4},       {insert_assignment, 3},   {guard_statement, 3},
    {unwrap_statement, 3},  {settle_condition, 3},    {change_local, 4},
    {change_label, 3},      {change_handlers, 4},     {change_modifier, 5},
    {change_visibility, 3}, {change_member, 7},       {copy_member, 7},
    {drop_member, 2},       {move_field, 2},          {change_type_modifier, 2},
    {change_parents, 2},    {repeat_type, 1},
};

typedef struct {
    DenoteObserver observer;
    JavaBreaker *breaker;
} Visits;

static void visit(DenoteObserver *observer, const Node *node)
{
    JavaBreaker *b = ((Visits *)observer)->breaker;
    if (node_number(node) < b->outline.annotation.node_count)
        b->ran[node_number(node)] = true;
}

/* A run starts on no clause, label or target of an assignment; these count if their parent does. */
static void mark_what_runs(JavaBreaker *b)
{
    const Outline *o = &b->outline;
    Visits visits = {{.started = visit}, b};
    uint64_t uncounted[DENOTE_RULE_COUNT] = {0};
    Denoter *d = denoter_new(b->arena, &reference_denote_rules, o->annotation.checked,
                             DISPATCH_DYNAMIC, uncounted);
    d->observer = &visits.observer;
    denote_program(d, short_run);
    d->observer = NULL;
    for (uint32_t site = 0; site < o->sites.count; site++) {
        const Node *node = node_at_site(o, site), *parent = parent_of_site(o, site);
        if (parent && (is_expression(parent) || !is_plain_statement(node)))
            b->ran[node_number(node)] |= b->ran[node_number(parent)];
    }
}

static JavaBreaker *java_breaker_for(const Breaker *core)
{
    const Program *program = core->survey.program;
    JavaBreaker *b = NEW(core->arena, JavaBreaker);
    *b = (JavaBreaker){outline_of(core->arena, program), core->arena, program->names, core->pcg,
                       NULL};
    b->ran = NEW_ZEROED(b->arena, bool, b->outline.annotation.node_count);
    if (b->outline.annotation.checked)
        mark_what_runs(b);
    return b;
}

static JavaBreak *pick_break(Pcg *pcg)
{
    uint32_t total = 0;
    for (size_t i = 0; i < COUNT_OF(breaks); i++)
        total += breaks[i].weight;
    size_t chosen = 0;
    for (uint32_t draw = pcg_below(pcg, total); draw >= breaks[chosen].weight; chosen++)
        draw -= breaks[chosen].weight;
    return breaks[chosen].apply;
}

static const Program *broken_program(JavaBreaker *b)
{
    const Program *draft = pick_break(b->pcg)(b);
    const Node *differing;
    return draft && !programs_equal(draft, b->outline.program, &differing)
               ? finished_draft(&b->outline, draft)
               : NULL;
}

/* NULL for the few that the parser refuses, as with a modifier twice. */
static const Program *borderline_program(JavaBreaker *b)
{
    Diagnostic error;
    return parse_java_program(b->arena, b->names, borderline_text(b->arena, b->pcg), &error);
}

const Program *next_java_near_miss(Breaker *b)
{
    if (!b->java)
        b->java = java_breaker_for(b);
    bool borderline = pcg_percent(b->pcg, PERCENT_BORDERLINE);
    const Program *near_miss = NULL;
    for (int i = 0; i < TRIES && !near_miss; i++)
        near_miss = borderline ? borderline_program(b->java) : broken_program(b->java);
    return near_miss;
}
