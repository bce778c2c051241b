#include "semantics/contracts/terms.h"

#include "semantics/support/deep_stack.h"
#include "semantics/syntax/tree.h"

static bool gives(Judge *j, Value value)
{
    j->value = value;
    return true;
}

static bool shows_nothing(Judge *j)
{
    j->inconclusive = true;
    return false;
}

static bool evaluate_variable(Judge *j, const Node *e, Scope scope)
{
    World *w = j->world;
    if (is_chosen(scope.slots[e->slot]))
        return gives(j, scope.slots[e->slot]);
    if (e->variable.name == NAME_RES)
        return gives(j, result_value(w));
    if (e->variable.name == NAME_EXC)
        return gives(j, exception_value(w));
    uint32_t index = e->slot - FIRST_PARAM_SLOT;
    return w->method && index < w->method->param_count && gives(j, argument_value(w, index));
}

static bool evaluate_operator(Judge *j, const Node *e, Scope scope)
{
    if (!evaluate(j, e->binary.left, scope))
        return false;
    Value left = j->value;
    if (!evaluate(j, e->binary.right, scope))
        return false;
    int64_t a = left.bits;
    int64_t b = j->value.bits;
    Operator op = e->binary.op;
    if (e->kind == EXPR_EQUAL)
        return gives(j, bool_value(same_value(left, j->value) == (op == OP_EQUAL)));
    if (e->kind == EXPR_COMPARE)
        return gives(j, bool_value(op == OP_LESS      ? a < b
                                   : op == OP_AT_MOST ? a <= b
                                   : op == OP_GREATER ? a > b
                                                      : a >= b));
    int64_t n = op == OP_ADD ? a + b : a - b;
    if ((op == OP_MULTIPLY && __builtin_mul_overflow(a, b, &n)) || n > MAX_INTEGER ||
        n < -MAX_INTEGER)
        return shows_nothing(j);
    return gives(j, int_value(n));
}

static bool evaluate_connective(Judge *j, const Node *e, Scope scope)
{
    if (!evaluate(j, e->binary.left, scope))
        return false;
    bool stops = j->value.bits == (e->kind == EXPR_OR);
    return stops ? gives(j, bool_value(e->kind != EXPR_AND)) : evaluate(j, e->binary.right, scope);
}

static bool is_below(const Judge *j, Value value, Type type)
{
    return value.kind == VALUE_REF &&
           is_subtype(j->classes, class_of(j->world->state, value_ref(value)), type);
}

static bool evaluate_field(Judge *j, const Node *e, Scope scope)
{
    if (!evaluate(j, e->field.object, scope))
        return false;
    World *w = j->world;
    Ref object = value_ref(j->value);
    if (object == NO_REF || (scope.tense == INITIAL && !is_old(w, object)))
        return false;
    if (!is_model(e->field.member)) {
        uint32_t position =
            field_position(j->classes, class_of(w->state, object), e->field.name.name);
        return position != NO_MEMBER &&
               gives(j, field_value(w, (Location){object, position}, scope.tense));
    }
    /* Deeper than there are model fields of objects, one is being read to find its own value. */
    if (j->model_depth > (uint64_t)w->state->allocations * j->contracts->model_count)
        return false;
    if (j->model_depth == 0)
        j->model_reads = 0;
    if (++j->model_reads > MAX_MODEL_READS)
        return shows_nothing(j);
    j->model_depth++;
    bool defined = judge_by(j, B_MODEL, (Matter){.node = e, .object = object, .scope = scope});
    j->model_depth--;
    return defined;
}

bool evaluate(Judge *j, const Node *e, Scope scope)
{
    switch (e->kind) {
    case EXPR_VARIABLE:
        return evaluate_variable(j, e, scope);
    case EXPR_INT:
        return gives(j, int_value(e->integer));
    case EXPR_BOOL:
        return gives(j, bool_value(e->truth));
    case EXPR_NULL:
    case EXPR_IT:
        return gives(j, default_value(e->type));
    case EXPR_NOT:
        return evaluate(j, e->operand, scope) && gives(j, bool_value(!j->value.bits));
    case EXPR_NEGATE:
        return evaluate(j, e->operand, scope) && gives(j, int_value(-j->value.bits));
    case EXPR_ARITHMETIC:
    case EXPR_COMPARE:
    case EXPR_EQUAL:
        return evaluate_operator(j, e, scope);
    case EXPR_AND:
    case EXPR_OR:
    case SPEC_IMPLIES:
        return evaluate_connective(j, e, scope);
    case EXPR_CAST:
        return evaluate(j, e->test.operand, scope) &&
               (j->value.kind == VALUE_NULL || is_below(j, j->value, e->target));
    case EXPR_IS:
        return evaluate(j, e->test.operand, scope) &&
               gives(j, bool_value(is_below(j, j->value, e->target)));
    case EXPR_FIELD:
        return evaluate_field(j, e, scope);
    case EXPR_LET:
        if (!evaluate(j, e->scope.init, scope))
            return false;
        scope.slots[e->slot] = j->value;
        return evaluate(j, e->scope.body, scope);
    case SPEC_OLD:
        return judge_by(j, B_OLD, (Matter){.node = e, .scope = scope});
        NON_PREDICATE_KINDS(AS_CASE)
        break;
    }
    UNREACHABLE();
}

bool evaluate_in(Judge *j, const Formula *formula, const Node *term, Ref self, Tense tense)
{
    if ((uintptr_t)__builtin_frame_address(0) < stack_floor() + formula->slot_count * sizeof(Value))
        return shows_nothing(j);
    Value slots[formula->slot_count];
    memset(slots, 0, sizeof slots);
    slots[SLOT_SELF] = ref_value(self);
    return evaluate(j, term, (Scope){slots, tense});
}

const Formula *representation_of(const Judge *j, Ref object, Name model)
{
    const Representation *nearest =
        nearest_representation(j->classes, j->contracts, class_of(j->world->state, object), model);
    return nearest ? &nearest->term : NULL;
}

typedef struct {
    Judge *judge;
    Locations *locations;
    VECTOR(Location) models; /* those visited, with a name for a position */
} Footprint;

static void add_reads(Footprint *f, const Node *term, Scope scope);

static void add_read(Footprint *f, const Node *read, Scope scope)
{
    Judge *j = f->judge;
    Arena *arena = j->world->state->arena;
    Ref object = evaluate(j, read->field.object, scope) ? value_ref(j->value) : NO_REF;
    Name name = read->field.name.name;
    if (object == NO_REF)
        return;
    if (!is_model(read->field.member)) {
        PUSH(arena, *f->locations,
             (Location){object,
                        field_position(j->classes, class_of(j->world->state, object), name)});
        return;
    }
    for (uint32_t i = 0; i < f->models.count; i++)
        if (f->models.items[i].object == object && f->models.items[i].position == name)
            return;
    PUSH(arena, f->models, (Location){object, name});
    const Formula *term = representation_of(j, object, name);
    if (!term)
        return;
    Value *slots = NEW_ZEROED(arena, Value, term->slot_count);
    slots[SLOT_SELF] = ref_value(object);
    add_reads(f, term->node, (Scope){slots, INITIAL});
}

/* Also those that && and || would skip in this state. */
static void add_reads(Footprint *f, const Node *term, Scope scope)
{
    if (term->kind == EXPR_FIELD)
        add_read(f, term, scope);
    if (term->kind == EXPR_LET)
        scope.slots[term->slot] = evaluate(f->judge, term->scope.init, scope)
                                      ? f->judge->value
                                      : default_value(term->scope.init->type);
    for (uint32_t i = 0, count = child_count(term); i < count; i++)
        add_reads(f, child_at(term, i), scope);
}

void add_locations(Judge *j, const Formula *field, Locations *locations)
{
    Value slots[field->slot_count];
    memset(slots, 0, sizeof slots);
    slots[SLOT_SELF] = ref_value(j->world->self);
    add_read(&(Footprint){j, .locations = locations}, field->node, (Scope){slots, INITIAL});
}
