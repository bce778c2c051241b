#include "oracle/contracts/edges.h"

#include <stdlib.h>

#include "semantics/contracts/terms.h"

enum {
    MAX_UNKNOWNS = 4,
    MAX_ROOTS = 8,
    MAX_VALUES = 16,
    MAX_ELIMINATIONS = 400, /* for one cell */
    MAX_ELIMINATION_DEPTH = 4,
    MAX_MODEL_DEPTH = 6,
    MAX_RESIDUE = 1000, /* times any factor, that still fits */
};

/* `value`, plus so many times each unchosen integer. Without a value, nothing is known. */
typedef struct {
    Value value;
    uint32_t count;
    struct {
        const Value *cell;
        int64_t factor;
    } unknowns[MAX_UNKNOWNS];
} Form;

typedef struct {
    Judge *judge;
    Arena *arena;
    bool chooses_initial;
    uint32_t model_depth, eliminations;
    VECTOR(Form) differences; /* of the two sides of each comparison */
    Edges edges;
} Reader;

static const Form obscure = {.count = 0};

static Form constant(Value value)
{
    return (Form){.value = value};
}

static bool is_constant(const Form *form)
{
    return is_chosen(form->value) && form->count == 0;
}

static bool add_multiple(ValueBits *sum, int64_t a, int64_t b)
{
    int64_t product, total;
    if (__builtin_mul_overflow(a, b, &product) || __builtin_add_overflow(*sum, product, &total))
        return false;
    *sum = total;
    return total <= MAX_INTEGER && total >= -MAX_INTEGER;
}

static bool add_form(Form *sum, int64_t times, const Form *form)
{
    if (form->value.kind != VALUE_INT || !add_multiple(&sum->value.bits, times, form->value.bits))
        return false;
    for (uint32_t i = 0; i < form->count; i++) {
        uint32_t at = 0;
        while (at < sum->count && sum->unknowns[at].cell != form->unknowns[i].cell)
            at++;
        if (at == MAX_UNKNOWNS)
            return false;
        if (at == sum->count) {
            sum->unknowns[sum->count].cell = form->unknowns[i].cell;
            sum->unknowns[sum->count++].factor = 0;
        }
        if (!add_multiple(&sum->unknowns[at].factor, times, form->unknowns[i].factor))
            return false;
        if (sum->unknowns[at].factor == 0)
            sum->unknowns[at] = sum->unknowns[--sum->count];
    }
    return true;
}

/* m × a + n × b */
static Form combination(int64_t m, const Form *a, int64_t n, const Form *b)
{
    Form sum = constant(int_value(0));
    return add_form(&sum, m, a) && add_form(&sum, n, b) ? sum : obscure;
}

static void note(Reader *r, Integers *list, uint32_t most, int64_t n)
{
    for (uint32_t i = 0; i < list->count; i++)
        if (list->items[i] == n)
            return;
    if (list->count < most)
        PUSH(r->arena, *list, n);
}

static Form form_of_cell(const Value *cell, Type type)
{
    if (is_chosen(*cell) || type != TYPE_INT)
        return constant(*cell);
    return (Form){int_value(0), 1, {{cell, 1}}};
}

static Form read_term(Reader *r, const Node *e, Form *slots, Tense tense);

static Form read_formula(Reader *r, const Formula *formula, Ref self, Tense tense)
{
    Form *slots = NEW_ZEROED(r->arena, Form, formula->slot_count);
    slots[SLOT_SELF] = constant(ref_value(self));
    return read_term(r, formula->node, slots, tense);
}

static Form read_variable(Reader *r, const Node *e, const Form *slots)
{
    World *w = r->judge->world;
    uint32_t index = e->slot - FIRST_PARAM_SLOT;
    if (e->variable.name == NAME_RES || e->variable.name == NAME_EXC)
        return form_of_cell(e->variable.name == NAME_RES ? &w->res : &w->exc, e->type);
    if (r->model_depth || !w->method || index >= w->method->param_count)
        return slots[e->slot];
    return r->chooses_initial ? constant(argument_value(w, index))
                              : form_of_cell(&w->args[index], e->type);
}

static Form read_field(Reader *r, const Node *e, Form *slots, Tense tense)
{
    World *w = r->judge->world;
    Ref object = value_ref(read_term(r, e->field.object, slots, tense).value);
    if (object == NO_REF || (tense == INITIAL && !is_old(w, object)))
        return obscure;
    if (is_model(e->field.member)) {
        const Formula *term = representation_of(r->judge, object, e->field.name.name);
        r->model_depth++;
        Form form = term && r->model_depth <= MAX_MODEL_DEPTH ? read_formula(r, term, object, tense)
                                                              : obscure;
        r->model_depth--;
        return form;
    }
    Location at = {object, member_position(class_info(w, object)->field_index, e->field.name.name)};
    if (at.position == NO_MEMBER)
        return obscure;
    if (tense == INITIAL && r->chooses_initial)
        return constant(field_value(w, at, INITIAL));
    /* While the initial state is chosen, the final integers are unknowns of their own. */
    bool is_own_unknown = tense == FINAL && e->type == TYPE_INT;
    return form_of_cell(is_own_unknown ? &w->state->objects[object].fields[at.position]
                                       : field_cell(w, at, tense),
                        e->type);
}

static Form read_operator(Reader *r, const Node *e, Form *slots, Tense tense)
{
    Form a = read_term(r, e->binary.left, slots, tense);
    Form b = read_term(r, e->binary.right, slots, tense);
    if (e->binary.op == OP_MULTIPLY) {
        r->edges.is_curved = r->edges.is_curved || (a.count && b.count);
        return is_constant(&a)   ? combination(a.value.bits, &b, 0, &a)
               : is_constant(&b) ? combination(b.value.bits, &a, 0, &b)
                                 : obscure;
    }
    Form form = combination(1, &a, e->binary.op == OP_ADD ? 1 : -1, &b);
    if (e->kind == EXPR_ARITHMETIC)
        return form;
    if (form.count)
        PUSH(r->arena, r->differences, form);
    return obscure;
}

/* Truth values are not worked out: both sides of a connective are of interest. */
static Form read_by_kind(Reader *r, const Node *e, Form *slots, Tense tense)
{
    Form operand;
    switch (e->kind) {
    case EXPR_VARIABLE:
        return read_variable(r, e, slots);
    case EXPR_INT:
        return constant(int_value(e->integer));
    case EXPR_BOOL:
    case EXPR_NULL:
    case EXPR_IT:
        return obscure;
    case EXPR_NOT:
    case EXPR_NEGATE:
        operand = read_term(r, e->operand, slots, tense);
        return combination(-1, &operand, 0, &operand);
    case EXPR_ARITHMETIC:
    case EXPR_COMPARE:
    case EXPR_EQUAL:
    case EXPR_AND:
    case EXPR_OR:
    case SPEC_IMPLIES:
        return read_operator(r, e, slots, tense);
    case EXPR_CAST:
    case EXPR_IS:
        operand = read_term(r, e->test.operand, slots, tense);
        return e->kind == EXPR_CAST ? operand : obscure;
    case EXPR_FIELD:
        return read_field(r, e, slots, tense);
    case EXPR_LET:
        slots[e->slot] = read_term(r, e->scope.init, slots, tense);
        return read_term(r, e->scope.body, slots, tense);
    case SPEC_OLD:
        return read_term(r, e->operand, slots, INITIAL);
        NON_PREDICATE_KINDS(AS_CASE)
        break;
    }
    UNREACHABLE();
}

static Form read_term(Reader *r, const Node *e, Form *slots, Tense tense)
{
    Form form = read_by_kind(r, e, slots, tense);
    if (form.value.kind == VALUE_INT && form.count == 0)
        note(r, &r->edges.values, MAX_VALUES, form.value.bits);
    return form;
}

static int64_t factor_of(const Form *form, const Value *cell)
{
    for (uint32_t i = 0; i < form->count; i++)
        if (form->unknowns[i].cell == cell)
            return form->unknowns[i].factor;
    return 0;
}

/* Where the form is 0, once just `depth` other comparisons have taken out its other unknowns. */
static void find_roots(Reader *r, const Form *form, const Value *cell, uint32_t depth)
{
    int64_t factor = factor_of(form, cell);
    if (factor && form->count == 1 && depth == 0)
        note(r, &r->edges.roots, MAX_ROOTS, -form->value.bits / factor);
    if (!factor || form->count == 1 || form->count > depth + 1)
        return;
    const Value *other = form->unknowns[form->unknowns[0].cell == cell].cell;
    for (uint32_t i = 0; i < r->differences.count && r->eliminations < MAX_ELIMINATIONS; i++) {
        const Form *helper = &r->differences.items[i];
        if (!factor_of(helper, other))
            continue;
        r->eliminations++;
        Form rest = combination(factor_of(helper, other), form, -factor_of(form, other), helper);
        find_roots(r, &rest, cell, depth - 1);
    }
}

/* With the others at 0; with all alike; and so that one other can make up the rest exactly. */
static void guess_roots(Reader *r, const Form *form, const Value *cell)
{
    int64_t factor = factor_of(form, cell);
    if (!factor || form->count == 1)
        return;
    int64_t all = 0;
    for (uint32_t i = 0; i < form->count; i++)
        all += form->unknowns[i].factor;
    int64_t other = form->unknowns[form->unknowns[0].cell == cell].factor;
    int64_t n = 0;
    while (n < MAX_RESIDUE && n < llabs(other) && (form->value.bits + factor * n) % other)
        n++;
    note(r, &r->edges.guesses, MAX_ROOTS, n);
    note(r, &r->edges.guesses, MAX_ROOTS, -form->value.bits / (all ? all : factor));
    note(r, &r->edges.guesses, MAX_ROOTS, -form->value.bits / factor);
}

static Reader read_all(Judge *j, Watches watches, bool chooses_initial)
{
    Reader r = {j, j->world->state->arena, .chooses_initial = chooses_initial};
    for (uint32_t i = 0; i < watches.count; i++)
        read_formula(&r, watches.items[i].formula, j->world->self, watches.items[i].tense);
    return r;
}

Edges edges_for(Judge *j, Watches watches, const Value *cell)
{
    Reader r = read_all(j, watches, false);
    for (uint32_t depth = 0; depth <= MAX_ELIMINATION_DEPTH; depth++)
        for (uint32_t i = 0; i < r.differences.count; i++)
            find_roots(&r, &r.differences.items[i], cell, depth);
    for (uint32_t i = 0; i < r.differences.count; i++)
        guess_roots(&r, &r.differences.items[i], cell);
    return r.edges;
}

void choose_initial_reads(Judge *j, Watches watches)
{
    read_all(j, watches, true);
}
