#include "oracle/contracts/witness.h"

#include <inttypes.h>

#include "semantics/syntax/printer.h"

const RuleInfo property_info[PROPERTY_COUNT] = {PROPERTIES(AS_RULE_INFO)};

enum { MAX_FRESH_SHOWN = 8 };

/* Old objects count from 1. The others go on from there, in the order of their addresses. */
const char *object_name(const Search *s, Ref object)
{
    const World *w = &s->world;
    uint32_t number = 0;
    while (number < w->old.count && w->old.items[number] != object)
        number++;
    bool is_new = number == w->old.count;
    for (uint32_t i = 0; is_new && i < w->fresh.count; i++)
        number += w->fresh.items[i] < object;
    for (Ref earlier = 1; is_new && w->fresh.count == 0 && earlier < object; earlier++)
        number += !is_old(w, earlier) && earlier >= s->first_of_run;
    return arena_printf(s->judge->arena, "%s#%u",
                        type_text(s->judge->classes, class_of(w->state, object)), number + 1);
}

static const char *text_of(const Search *s, Value value)
{
    return value.kind == VALUE_REF ? object_name(s, value_ref(value))
           : is_chosen(value)      ? value_text(s->judge->arena, value)
                                   : "_";
}

typedef struct {
    Search *search;
    Witness witness;
    VECTOR(Ref) fresh; /* those that the outcome mentions */
} Description;

static const char *mention(Description *d, Value value)
{
    Ref object = value_ref(value);
    bool is_news =
        object != NO_REF && !is_old(&d->search->world, object) && d->fresh.count < MAX_FRESH_SHOWN;
    for (uint32_t i = 0; is_news && i < d->fresh.count; i++)
        is_news = d->fresh.items[i] != object;
    if (is_news)
        PUSH(d->search->judge->arena, d->fresh, object);
    return text_of(d->search, value);
}

static const char *fields_text(Description *d, Ref object, Tense tense)
{
    const World *w = &d->search->world;
    Text text = {.arena = d->search->judge->arena};
    text_add(&text, object_name(d->search, object));
    const char *before = " {";
    for (Location at = {object, 0}; at.position < class_info(w, object)->field_count;
         at.position++) {
        Value value = *field_cell(w, at, tense);
        if (is_chosen(value)) {
            text_printf(&text, "%s%s: %s", before, field_at(w, at)->spelling, mention(d, value));
            before = ", ";
        }
    }
    text_add(&text, *before == ',' ? "}" : "");
    return text_string(&text);
}

static const char *call_text(const Search *s)
{
    const World *w = &s->world;
    Text text = {.arena = s->judge->arena};
    if (w->method->name == NAME_CTOR)
        text_printf(&text, "%s = new %s(", object_name(s, w->self),
                    type_text(s->judge->classes, s->class));
    else
        text_printf(&text, "%s.%s(", object_name(s, w->self),
                    name_text(s->judge->classes->names, w->method->name));
    for (uint32_t i = 0; i < w->method->param_count; i++)
        text_printf(&text, "%s%s: %s", i ? ", " : "",
                    name_text(s->judge->classes->names, method_param(w->method, i).name),
                    text_of(s, w->args[i]));
    text_add(&text, ")");
    return text_string(&text);
}

static void add_outcome(Description *d, const char *line)
{
    PUSH(d->search->judge->arena, d->witness.outcome, line);
}

static void describe_ending(Description *d)
{
    const Search *s = d->search;
    const World *w = &s->world;
    Arena *arena = s->judge->arena;
    if (s->breach.method) {
        mention(d, ref_value(s->breach.receiver));
    } else if (!w->terminates && s->denoter->ending.status == STATUS_DEPTH) {
        add_outcome(d, arena_printf(arena, "cut off at depth %u", s->bounds.depth));
    } else if (!w->terminates) {
        add_outcome(
            d, arena_printf(arena, "cut off out of fuel, after %" PRIu64 " calls", s->bounds.fuel));
    } else if (w->method) {
        bool has_result = w->method->result != TYPE_UNIT && is_chosen(w->res);
        const char *result = has_result ? mention(d, w->res) : "";
        if (w->exc.kind == VALUE_REF)
            add_outcome(d, arena_printf(arena, "throws %s%s%s", mention(d, w->exc),
                                        has_result ? ", with res = " : "", result));
        else
            add_outcome(d, arena_printf(arena, "returns%s%s", has_result ? " " : "", result));
        if (w->method->name == NAME_CTOR)
            mention(d, ref_value(w->self));
    }
}

static void describe_changes(Description *d)
{
    World *w = &d->search->world;
    Arena *arena = d->search->judge->arena;
    for (uint32_t i = 0; i < w->old.count; i++)
        for (Location at = {w->old.items[i], 0};
             at.position < class_info(w, at.object)->field_count; at.position++)
            if (may_have_changed(w, at))
                add_outcome(d, arena_printf(arena, "%s.%s is now %s",
                                            object_name(d->search, at.object),
                                            field_at(w, at)->spelling,
                                            mention(d, *field_cell(w, at, FINAL))));
    for (uint32_t i = 0; i < d->fresh.count; i++) {
        const char *fields = fields_text(d, d->fresh.items[i], FINAL);
        if (strchr(fields, '{'))
            add_outcome(d, arena_printf(arena, "the new %s", fields));
    }
}

Witness describe_world(Search *s, bool with_outcome)
{
    const World *w = &s->world;
    Description d = {s, .witness.call = w->method ? call_text(s) : NULL};
    for (uint32_t i = 0; i < w->old.count; i++) {
        const char *line = fields_text(&d, w->old.items[i], INITIAL);
        PUSH(s->judge->arena, d.witness.state, line);
    }
    if (with_outcome)
        describe_ending(&d);
    if (with_outcome && (w->terminates || s->breach.method))
        describe_changes(&d);
    return d.witness;
}

static const char *term_text(const Search *s, const Formula *formula)
{
    return print_node_briefly(s->judge->arena, s->judge->classes->names, false, formula->node,
                              CLAUSE_WIDTH);
}

void cite_formulas(Search *s, Witness *witness, const char *keyword, Formulas formulas)
{
    Arena *arena = s->judge->arena;
    for (uint32_t i = 0; i < formulas.count; i++) {
        const Formula *formula = formulas.items[i];
        PUSH(arena, witness->clauses,
             (CitedClause){arena_printf(arena, "%s %s", keyword, term_text(s, formula)),
                           type_text(s->judge->classes, formula->owner), formula->node->at});
    }
}

void cite_frame(Search *s, Witness *witness, const SpecCase *one)
{
    Text text = {.arena = s->judge->arena};
    text_add(&text, one->frame.count ? "assignable " : "assignable nothing");
    for (uint32_t i = 0; i < one->frame.count; i++)
        text_printf(&text, "%s%s", i ? ", " : "", term_text(s, one->frame.items[i]));
    PUSH(s->judge->arena, witness->clauses,
         (CitedClause){text_string(&text), type_text(s->judge->classes, one->method->owner),
                       one->frame_at});
}

void cite_blame(Search *s, Witness *witness, Blame blame)
{
    static const char *const keywords[] = {[BLAME_REQUIRES] = "requires",
                                           [BLAME_ENSURES] = "ensures",
                                           [BLAME_INVARIANT] = "invariant"};
    if (blame.kind == BLAME_FRAME)
        cite_frame(s, witness, blame.one);
    else if (blame.formula)
        cite_formulas(s, witness, keywords[blame.kind], (Formulas){&blame.formula, 1, 1});
}

const char *witness_line(Arena *arena, const Witness *witness)
{
    Text text = {.arena = arena};
    text_add(&text, witness->summary);
    for (uint32_t i = 0; i < witness->state.count; i++)
        text_printf(&text, "%s%s", i ? ", " : "; from ", witness->state.items[i]);
    if (witness->call)
        text_printf(&text, "; at %s", witness->call);
    for (uint32_t i = 0; i < witness->outcome.count; i++)
        text_printf(&text, "%s%s", i ? ", " : "; ", witness->outcome.items[i]);
    return text_string(&text);
}
