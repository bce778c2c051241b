/* What a search may choose for a variable or field, simplest first. */
#include "oracle/contracts/search.h"
#include "semantics/syntax/rewrite.h"

/* Random integers stay small, so that a recursion on one ends within the bounds. */
enum { SMALL_INTEGER = 12, FEW_FRESH_OBJECTS = 3, MAX_CONSTANTS = 256 };

typedef struct {
    Rewriter rewriter;
    Integers found;
} ConstantFinder;

static const Node *note_constant(Rewriter *r, UNUSED const Node *original, Node *copy)
{
    Integers *found = &((ConstantFinder *)r)->found;
    bool negated = copy->kind == EXPR_NEGATE && copy->operand->kind == EXPR_INT;
    if (!negated && copy->kind != EXPR_INT)
        return copy;
    int64_t n = negated ? -copy->operand->integer : copy->integer;
    for (uint32_t i = 0; i < found->count; i++)
        if (found->items[i] == n)
            return copy;
    if (found->count < MAX_CONSTANTS)
        PUSH(r->arena, *found, n);
    return copy;
}

Integers constants_of(Arena *arena, const Program *program)
{
    Program types_alone = *program;
    types_alone.main.body = NULL;
    ConstantFinder finder = {.rewriter = {.arena = arena, .revise = note_constant}};
    rewrite_program(&finder.rewriter, &types_alone);
    return finder.found;
}

static void offer_integer(Tape *tape, int64_t n)
{
    if (n >= -MAX_INTEGER && n <= MAX_INTEGER && !tape_offers(tape, PICK_NUMBER, n))
        tape_offer(tape, PICK_NUMBER, n);
}

static void offer_range(Tape *tape, int64_t least, int64_t most)
{
    for (int64_t n = 0; n <= most || -n >= least; n++) {
        offer_integer(tape, n <= most ? n : 0);
        offer_integer(tape, -n >= least ? -n : 0);
    }
}

static void offer_near(Tape *tape, Integers centres)
{
    static const int64_t offsets[] = {0, 1, -1};
    for (size_t o = 0; o < COUNT_OF(offsets); o++)
        for (uint32_t i = 0; i < centres.count; i++)
            offer_integer(tape, centres.items[i] + offsets[o]);
}

static int64_t one_of(Search *s, Integers integers)
{
    return integers.count ? integers.items[pcg_below(&s->pcg, integers.count)] : 0;
}

static int64_t random_within(Search *s, uint32_t distance)
{
    return (int64_t)pcg_below(&s->pcg, 2 * distance + 1) - distance;
}

static int64_t random_integer(Search *s, const Value *cell)
{
    uint32_t way = pcg_below(&s->pcg, 10);
    if (way < 3)
        return random_within(s, way < 1 ? 2 : SMALL_INTEGER);
    int64_t centre;
    if (way < 7) {
        Edges edges = edges_for(s->judge, s->watches, cell);
        centre = one_of(s, way < 6 && edges.roots.count ? edges.roots : edges.values);
    } else {
        centre = one_of(s, s->constants);
    }
    if (way == 9) {
        int64_t other = one_of(s, s->constants);
        centre += pcg_percent(&s->pcg, 50) ? other : -other;
    }
    if (pcg_percent(&s->pcg, 10))
        centre = -centre;
    return pcg_percent(&s->pcg, 40) ? centre : centre + random_within(s, 2);
}

static void offer_initial_integers(Search *s, const Value *cell)
{
    Tape *tape = &s->initial;
    if (!s->scope) {
        int64_t n = random_integer(s, cell);
        tape_offer(tape, PICK_NUMBER, n >= -MAX_INTEGER && n <= MAX_INTEGER ? n : 0);
        return;
    }
    offer_range(tape, s->scope->least, s->scope->most);
    if (s->scope->with_edges)
        offer_near(tape, edges_for(s->judge, s->watches, cell).roots);
    if (s->scope->with_constants)
        offer_near(tape, s->constants);
}

static void offer_square_roots(Tape *tape, Integers squares)
{
    for (uint32_t i = 0; i < squares.count; i++) {
        int64_t root = 0;
        for (int64_t bit = 1 << 26; bit; bit /= 2)
            root += (root + bit) * (root + bit) <= squares.items[i] ? bit : 0;
        offer_integer(tape, root);
        offer_integer(tape, root + 1);
        offer_integer(tape, -root);
    }
}

static void offer_final_integers(Search *s, const Value *cell)
{
    Edges edges = edges_for(s->judge, s->watches, cell);
    offer_near(&s->final, edges.roots);
    bool is_loose = edges.is_curved || edges.guesses.count;
    s->wanted_width = s->wanted_width || is_loose;
    if (s->is_wide && is_loose) {
        offer_near(&s->final, edges.guesses);
        offer_range(&s->final, -SMALL_INTEGER, SMALL_INTEGER);
    }
    if (s->is_wide && edges.is_curved) {
        offer_near(&s->final, edges.values);
        offer_square_roots(&s->final, edges.values);
    }
    if (edges.roots.count == 0)
        offer_range(&s->final, -1, 1);
}

static bool fits(const World *w, Ref object, Type type)
{
    return is_subtype(w->state->classes, class_of(w->state, object), type);
}

static void offer_references(Search *s, Tape *tape, Blank blank)
{
    World *w = s->judge->world;
    const ClassTable *classes = w->state->classes;
    tape_offer(tape, PICK_NULL, 0);
    bool has_room = w->fresh.count < (s->is_wide ? MOST_FRESH_OBJECTS : FEW_FRESH_OBJECTS);
    s->wanted_width = s->wanted_width || (blank.tense == FINAL && !has_room);
    if (blank.tense == INITIAL) {
        has_room = w->old.count < (s->scope ? s->scope->objects : RANDOM_OBJECTS);
        s->wanted_more_objects = s->wanted_more_objects || !has_room;
    }
    for (uint32_t i = 0; i < w->old.count; i++)
        if (fits(w, w->old.items[i], blank.type))
            tape_offer(tape, PICK_OLD, i);
    for (uint32_t i = 0; blank.tense == FINAL && i < w->fresh.count; i++)
        if (fits(w, w->fresh.items[i], blank.type))
            tape_offer(tape, PICK_FRESH, i);
    for (Type class = TYPE_OBJECT; has_room && class < classes->type_count; class ++)
        if (is_class(classes, class) && is_subtype(classes, class, blank.type))
            tape_offer(tape, PICK_ANOTHER, class);
}

static void offer_values(Search *s, Tape *tape, Blank blank)
{
    tape_open_fork(tape);
    if (blank.may_stay || blank.type == TYPE_UNIT)
        tape_offer(tape, PICK_DEFAULT, 0);
    if (blank.type == TYPE_BOOL)
        offer_range(tape, 0, 1);
    else if (blank.type == TYPE_INT)
        (blank.tense == INITIAL ? offer_initial_integers : offer_final_integers)(s, blank.cell);
    else if (blank.type != TYPE_UNIT)
        offer_references(s, tape, blank);
}

/* While a state is simplified, a pick may come to a place that it does not suit. */
static Value value_of(World *w, Pick pick, Blank blank)
{
    if (pick.kind == PICK_DEFAULT && blank.may_stay)
        return no_value();
    if (pick.kind == PICK_NUMBER && blank.type <= TYPE_BOOL)
        return blank.type == TYPE_INT ? int_value(pick.n) : bool_value(pick.n);
    if (pick.kind == PICK_OLD && pick.n < w->old.count && fits(w, w->old.items[pick.n], blank.type))
        return ref_value(w->old.items[pick.n]);
    if (pick.kind == PICK_FRESH)
        return ref_value(w->fresh.items[pick.n]);
    if (pick.kind == PICK_ANOTHER && is_subtype(w->state->classes, (Type)pick.n, blank.type))
        return ref_value(
            (blank.tense == INITIAL ? add_old_object : add_fresh_object)(w, (Type)pick.n));
    return default_value(blank.type);
}

static void choose_at_random(Search *s, Tape *tape)
{
    Fork *fork = newest_fork(tape);
    uint32_t first = 0;
    /* Long chains are too unlikely otherwise. Another object is the last kind to be offered. */
    if (s->grows && tape->picks.items[tape->picks.count - 1].kind == PICK_ANOTHER &&
        pcg_percent(&s->pcg, 80))
        while (tape->picks.items[fork->first + first].kind != PICK_ANOTHER)
            first++;
    fork->taken = pcg_between(&s->pcg, first, fork->count - 1);
}

/* The second half of the budget goes to final states far from those that came first. They are the
 * same each time, so that a state can be had again from its initial choices. */
static void pick_final(Search *s)
{
    Pcg pcg = pcg_for_index(s->finals_tried, s->final.position);
    if (s->finals_tried > s->budget.final_states / 2)
        newest_fork(&s->final)->taken = pcg_below(&pcg, newest_fork(&s->final)->count);
}

Value choose_value(Chooser *chooser, World *world, Blank blank)
{
    Search *s = (Search *)chooser;
    Tape *tape = blank.tense == INITIAL ? &s->initial : &s->final;
    if (!tape_replays(tape)) {
        offer_values(s, tape, blank);
        if (blank.tense == FINAL)
            pick_final(s);
        else if (!s->scope)
            choose_at_random(s, tape);
    }
    return value_of(world, tape_take(tape), blank);
}

/* NO_TYPE if the type has no objects. */
static Type class_below(const ClassTable *classes, Type type)
{
    for (Type class = TYPE_OBJECT; class < classes->type_count; class ++)
        if (is_class(classes, class) && is_subtype(classes, class, type))
            return class;
    return NO_TYPE;
}

static bool can_change(const ClassTable *classes, const Field *field)
{
    return field->type <= TYPE_BOOL || class_below(classes, field->type) != NO_TYPE;
}

static void change(Search *s, Location at)
{
    World *w = s->judge->world;
    Type type = field_at(w, at)->type;
    Value *before = field_cell(w, at, INITIAL);
    if (!is_chosen(*before)) {
        s->borrowed = before;
        *before = default_value(type);
    }
    w->state->objects[at.object].fields[at.position] =
        type == TYPE_INT    ? int_value(before->bits ? 0 : 1)
        : type == TYPE_BOOL ? bool_value(!before->bits)
        : before->kind == VALUE_REF
            ? null_value()
            : ref_value(add_fresh_object(w, class_below(w->state->classes, type)));
}

/* A place is an index among the old objects, or a class, and then a position. */
static void offer_disturbances(Search *s, bool bystanders)
{
    const World *w = s->judge->world;
    const ClassTable *classes = w->state->classes;
    tape_open_fork(&s->final);
    tape_offer(&s->final, PICK_DEFAULT, 0);
    for (uint32_t i = 0; i < w->old.count; i++)
        for (Location at = {w->old.items[i], 0};
             at.position < class_info(w, at.object)->field_count; at.position++)
            if (at.object != s->bystander && !is_chosen(*field_cell(w, at, FINAL)) &&
                can_change(classes, field_at(w, at)))
                tape_offer(&s->final, PICK_OLD, (int64_t)i << 32 | at.position);
    for (Type class = FIRST_DECLARED_TYPE; bystanders && class < classes->type_count; class ++) {
        for (uint32_t f = 0; bystanders && f < classes->types[class].field_count; f++) {
            bystanders =
                !is_class(classes, class) || !can_change(classes, &classes->types[class].fields[f]);
            if (!bystanders)
                tape_offer(&s->final, PICK_ANOTHER, (int64_t) class << 32 | f);
        }
    }
}

void disturb_final_state(Search *s, bool bystanders)
{
    World *w = s->judge->world;
    if (!tape_replays(&s->final)) {
        offer_disturbances(s, bystanders);
        pick_final(s);
    }
    Pick pick = tape_take(&s->final);
    w->is_open = false;
    if (pick.kind == PICK_ANOTHER)
        s->bystander = add_old_object(w, (Type)(pick.n >> 32));
    if (pick.kind != PICK_DEFAULT)
        change(s, (Location){pick.kind == PICK_OLD ? w->old.items[pick.n >> 32] : s->bystander,
                             (uint32_t)pick.n});
}
