#include "gen/expressions.h"

#include "gen/weights.h"
#include "semantics/support/limits.h"

typedef enum {
    FORM_ATOM,
    FORM_FIELD,
    FORM_CALL,
    FORM_SUPER,
    FORM_LET,
    FORM_UNARY,  /* - or ! */
    FORM_BINARY, /* arithmetic, or a comparison */
    FORM_EQUAL,  /* this and the next two give a bool */
    FORM_CONNECTIVE,
    FORM_IS,
    FORM_NEW, /* this and the rest give a reference */
    FORM_CAST,
    FORM_WIDEN,
    FORM_COUNT,
} Form;

/* The weights of each form for int, bool and references. */
static const Weight int_weights[FORM_COUNT] = {
    [FORM_ATOM] = {2, ALWAYS},      [FORM_FIELD] = {13, FEATURE_FIELDS},
    [FORM_CALL] = {10, ALWAYS},     [FORM_SUPER] = {1, FEATURE_SUPER},
    [FORM_LET] = {3, FEATURE_LETS}, [FORM_UNARY] = {2, ALWAYS},
    [FORM_BINARY] = {14, ALWAYS},
};
static const Weight bool_weights[FORM_COUNT] = {
    [FORM_ATOM] = {2, ALWAYS},
    [FORM_FIELD] = {3, FEATURE_FIELDS},
    [FORM_CALL] = {6, ALWAYS},
    [FORM_SUPER] = {1, FEATURE_SUPER},
    [FORM_LET] = {2, FEATURE_LETS},
    [FORM_UNARY] = {3, ALWAYS},
    [FORM_BINARY] = {8, ALWAYS},
    [FORM_EQUAL] = {6, ALWAYS},
    [FORM_CONNECTIVE] = {19, FEATURE_CONNECTIVES},
    [FORM_IS] = {9, FEATURE_CASTS},
};
static const Weight reference_weights[FORM_COUNT] = {
    [FORM_ATOM] = {12, ALWAYS},       [FORM_FIELD] = {6, FEATURE_FIELDS},
    [FORM_CALL] = {5, ALWAYS},        [FORM_SUPER] = {1, FEATURE_SUPER},
    [FORM_LET] = {2, FEATURE_LETS},   [FORM_NEW] = {5, ALWAYS},
    [FORM_CAST] = {8, FEATURE_CASTS}, [FORM_WIDEN] = {2, ALWAYS},
};

void choose_expression_menus(Context *g)
{
    g->int_menu = swarm_menu(g, int_weights, FORM_COUNT);
    g->bool_menu = swarm_menu(g, bool_weights, FORM_COUNT);
    g->reference_menu = swarm_menu(g, reference_weights, FORM_COUNT);
}

/* What an expression must be. Each form returns NOTHING if it cannot be that. */
typedef struct {
    Set types;
    bool solid;
} Goal;

#define NOTHING ((Typed){NULL, NO_TYPE})

static Typed gen_goal(Context *g, Goal goal, uint32_t size);

static Set reference_types(const Context *g)
{
    return g->plan.classes | g->plan.interfaces;
}

Typed int_literal(Context *g, int64_t value)
{
    return (Typed){expr_int(g->arena, value), TYPE_INT};
}

static Typed gen_int_literal(Context *g)
{
    /* Where 32 bits, a product or the range itself run out. */
    static const int64_t edges[] = {INT32_MAX,   INT64_C(1) << 31, INT64_C(1) << 32,
                                    94906266,    INT64_C(1) << 52, MAX_INTEGER - 1,
                                    MAX_INTEGER, MAX_INTEGER};
    if (chance_if(g, is_on(g, FEATURE_BIG_INTEGERS), 15))
        return int_literal(g, edges[pcg_below(&g->pcg, COUNT_OF(edges))]);
    uint32_t limit = either(chance(g, 70), 4, 10);
    return int_literal(g, pcg_below(&g->pcg, limit));
}

static Typed gen_null(Context *g)
{
    return (Typed){node_leaf(g->arena, EXPR_NULL), TYPE_NULL};
}

/* let x: type be init in x */
static Typed widen(Context *g, Type type, Typed init)
{
    uint32_t local = add_local(g, NAME_NONE, (Promise){type, false}, false);
    const Node *let =
        expr_let(g->arena, local_binder(g, local), init.node, use_local(g, local).node);
    drop_locals(g, local);
    return (Typed){let, type};
}

static NodeList gen_arguments(Context *g, uint32_t signature, const Node *count, uint32_t size)
{
    const MethodPlan *s = &g->plan.signatures[signature];
    const Node **args = NEW_ARRAY(g->arena, const Node *, s->param_count);
    for (uint32_t i = 0; i < s->param_count; i++) {
        Typed arg;
        if (i == 0 && s->counted)
            arg = count ? (Typed){count, TYPE_INT}
                        : int_literal(g, pcg_below(&g->pcg, is_on(g, FEATURE_RUNAWAY) ? 9 : 3));
        else
            arg = gen_value(g, s->params[i], share_of(g, &size, s->param_count - i));
        args[i] = as_operand(g, arg, s->params[i].type);
    }
    return (NodeList){args, s->param_count};
}

static Typed gen_new(Context *g, Goal goal, uint32_t size)
{
    Set classes = goal.types & g->creatable;
    if (!classes)
        return NOTHING;
    classes = set_or_else(classes & ~set_either(chance(g, 70), set_below(FIRST_DECLARED_TYPE), 0),
                          classes);
    Type class = set_pick(&g->pcg, classes);
    uint32_t ctor = g->plan.types[class].ctor;
    NodeList args = {0};
    if (ctor != NO_SIGNATURE) {
        /* Without this, a ctor that wants an object of its own class would never be done. */
        Set creatable = g->creatable;
        g->creatable &= size > 1 ? ~set_of(class) : set_below(FIRST_DECLARED_TYPE);
        args = gen_arguments(g, ctor, NULL, size - 1);
        g->creatable = creatable;
    }
    return (Typed){expr_new(g->arena, planned_type(g, class), args), class};
}

static Typed gen_reference_atom(Context *g, Goal goal, Set locals)
{
    Set usable = set_either(goal.solid, locals & g->solid, locals);
    bool may_be_null = !goal.solid & set_has(goal.types, TYPE_NULL);
    if (chance_if(g, may_be_null & is_on(g, FEATURE_NULLS), 20))
        return gen_null(g);
    if (chance_if(g, usable, 85))
        return use_local(g, set_pick(&g->pcg, usable));
    Typed created = gen_new(g, goal, 1);
    if (created.node)
        return created;
    if (locals)
        return use_local(g, set_pick(&g->pcg, set_or_else(usable, locals)));
    if (set_has(goal.types, TYPE_NULL))
        return gen_null(g);
    Type type = set_pick(&g->pcg, goal.types);
    return widen(g, type, gen_null(g));
}

static Typed gen_atom(Context *g, Goal goal)
{
    if (goal.types & reference_types(g))
        return gen_reference_atom(g, goal, locals_of(g, goal.types));
    Set locals = locals_of_type(g, set_least(goal.types));
    if (chance_if(g, locals, g->core ? 85 : 55))
        return use_local(g, set_pick(&g->pcg, locals));
    if (goal.types == set_of(TYPE_INT))
        return gen_int_literal(g);
    if (goal.types == set_of(TYPE_BOOL))
        return (Typed){expr_bool(g->arena, chance(g, 60)), TYPE_BOOL};
    return (Typed){node_leaf(g->arena, EXPR_IT), TYPE_UNIT};
}

Typed gen_holder(Context *g, Set holders, uint32_t size)
{
    if (!chance(g, g->risk))
        return gen_reference(g, holders, true, size);
    if (chance(g, 55))
        return gen_reference(g, holders, false, size);
    Type type = set_pick(&g->pcg, holders);
    return widen(g, type, gen_null(g));
}

static Typed gen_field(Context *g, Goal goal, uint32_t size)
{
    Set fields = (goal.solid ? 0 : g->visible) &
                 set_where(g->plan.field_types, g->plan.field_count, goal.types);
    if (!fields)
        return NOTHING;
    const PlannedField *field = &g->plan.fields[pick_at_hand(g, fields, members_at_hand(g).fields)];
    const Node *object = as_operand(g, gen_holder(g, field->holders, size / 2), NO_TYPE);
    return (Typed){expr_field(g->arena, object, ident(field->name)), field->type};
}

Typed gen_call(Context *g, uint32_t signature, const Node *count, uint32_t size)
{
    const MethodPlan *s = &g->plan.signatures[signature];
    uint32_t first = g->operands.count;
    Typed receiver = gen_holder(g, s->holders, share_of(g, &size, 2 + s->param_count));
    const Node *object = as_operand(g, receiver, NO_TYPE);
    NodeList args = gen_arguments(g, signature, count, size);
    return with_lets(g, first, expr_call(g->arena, object, ident(s->name), args), s->result.type);
}

Typed gen_super_call(Context *g, uint32_t signature, const Node *count, uint32_t size)
{
    const MethodPlan *s = &g->plan.signatures[signature];
    uint32_t first = g->operands.count;
    NodeList args = gen_arguments(g, signature, count, size);
    return with_lets(g, first, expr_super(g->arena, ident(s->name), args), s->result.type);
}

static Typed gen_invocation(Context *g, Goal goal, bool of_super, uint32_t size)
{
    Set candidates = g->calls_left ? g->callable : 0;
    if (of_super)
        candidates &=
            g->self == NO_TYPE ? 0 : g->plan.types[g->plan.types[g->self].superclass].methods;
    Set fitting = candidates &
                  set_where(g->plan.result_types, g->plan.signature_count, goal.types) &
                  (goal.solid ? g->plan.solid_results : ~(Set)0);
    if (!fitting)
        return NOTHING;
    return (of_super ? gen_super_call : gen_call)(g, pick_callee(g, fitting), NULL, size - 1);
}

/* let x be E in let y be F in x. The value has to outlast whatever F does, and may be of the null
 * type, which no declaration can name. */
static Typed gen_delayed(Context *g, Goal goal, uint32_t size)
{
    bool may_be_null = !goal.solid && set_has(goal.types, TYPE_NULL);
    Typed value =
        may_be_null && chance(g, 40) ? gen_null(g) : gen_goal(g, goal, share_of(g, &size, 2));
    uint32_t x = add_local(g, NAME_NONE, (Promise){value.type, false}, false);
    Typed meanwhile =
        chance(g, 60) ? gen_bool(g, size + 2) : gen_value(g, (Promise){TYPE_INT, false}, size + 1);
    uint32_t y = add_local(g, NAME_NONE, (Promise){meanwhile.type, false}, false);
    const Node *inner = expr_let(g->arena, binder(g->locals[y].name, NAME_NONE), meanwhile.node,
                                 use_local(g, x).node);
    const Node *let = expr_let(g->arena, binder(g->locals[x].name, NAME_NONE), value.node, inner);
    drop_locals(g, x);
    return (Typed){let, value.type};
}

static Typed gen_let(Context *g, Goal goal, uint32_t size)
{
    if (g->local_count >= MAX_SCOPE)
        return NOTHING;
    if (chance(g, 25))
        return gen_delayed(g, goal, size / 2);
    size--;
    Promise promise = {pick_type(&g->plan, &g->pcg), false};
    promise.solid = (types_below(g, promise.type) & g->creatable) && chance(g, 70);
    Typed init = gen_value(g, promise, share_of(g, &size, 2));
    bool annotated = chance(g, 40);
    if (!annotated)
        promise.type = init.type;
    uint32_t local = add_local(g, NAME_NONE, promise, false);
    Binder variable = local_binder(g, local);
    variable.type.name = annotated ? variable.type.name : NAME_NONE;
    Typed body = gen_goal(g, goal, size);
    drop_locals(g, local);
    return (Typed){expr_let(g->arena, variable, init.node, body.node), body.type};
}

static Typed gen_unary(Context *g, Goal goal, uint32_t size)
{
    Typed operand = gen_goal(g, goal, size - 1);
    NodeKind kind = operand.type == TYPE_INT ? EXPR_NEGATE : EXPR_NOT;
    return (Typed){node_unary(g->arena, kind, as_operand(g, operand, NO_TYPE)), operand.type};
}

Typed combine(Context *g, Operator op, Typed left, Typed right)
{
    uint32_t first = g->operands.count;
    const Node *a = as_operand(g, left, TYPE_OBJECT);
    const Node *b = as_operand(g, right, TYPE_OBJECT);
    return with_lets(g, first, expr_binary(g->arena, op, a, b),
                     op <= OP_MULTIPLY ? TYPE_INT : TYPE_BOOL);
}

static Typed gen_binary(Context *g, Operator op, Type left_type, Type right_type, uint32_t size)
{
    size--;
    Typed left = gen_value(g, (Promise){left_type, false}, share_of(g, &size, 2));
    /* Products of variables would overflow too many runs. */
    bool modest = chance_if(g, op == OP_MULTIPLY, 75);
    Typed right = modest ? gen_int_literal(g) : gen_value(g, (Promise){right_type, false}, size);
    return combine(g, op, left, right);
}

static Typed gen_equality(Context *g, uint32_t size)
{
    Operator op = chance(g, 50) ? OP_EQUAL : OP_UNEQUAL;
    Type left = pick_type(&g->plan, &g->pcg);
    bool mixed = is_on(g, FEATURE_ODDITIES) && chance(g, 45);
    Type right = mixed ? pcg_below(&g->pcg, TYPE_OBJECT) : left;
    return gen_binary(g, op, left, right == TYPE_NULL ? TYPE_OBJECT : right, size);
}

Typed test_type(Context *g, NodeKind kind, Type target, Typed operand)
{
    uint32_t first = g->operands.count;
    const Node *test =
        expr_test(g->arena, kind, planned_type(g, target), as_operand(g, operand, TYPE_OBJECT));
    return with_lets(g, first, test, kind == EXPR_CAST ? target : TYPE_BOOL);
}

/* An operand for a cast or test to `target` whose object, if all goes well, is below `holding`. */
static Typed gen_from_above(Context *g, Type target, Type holding, uint32_t size)
{
    Set above = g->plan.types[target].above;
    Set known = locals_of(g, above) & g->solid & locals_holding(g, types_below(g, holding));
    if (chance_if(g, known, 80))
        return use_local(g, set_pick(&g->pcg, known));
    Type from = set_pick(&g->pcg, above & g->plan.types[holding].above);
    return widen(g, from, gen_reference(g, types_below(g, holding), true, size / 2));
}

static Typed gen_test(Context *g, NodeKind kind, Type target, bool may_fail, uint32_t size)
{
    Set above = g->plan.types[target].above;
    Typed operand;
    if (!may_fail)
        operand = gen_from_above(g, target, target, size);
    else if (chance(g, 45))
        operand = gen_from_above(g, target, set_pick(&g->pcg, above), size);
    else
        operand = gen_reference(g, above | set_of(TYPE_NULL), false, size - 1);
    return test_type(g, kind, target, operand);
}

static Typed gen_cast(Context *g, Goal goal, uint32_t size)
{
    Type target = set_pick(&g->pcg, goal.types & reference_types(g));
    bool may_fail = chance(g, 5 + 2 * g->risk);
    if (!may_fail && !(types_below(g, target) & g->creatable))
        return NOTHING;
    return gen_test(g, EXPR_CAST, target, may_fail, size);
}

static Typed gen_widening(Context *g, Goal goal, uint32_t size)
{
    Type type = set_pick(&g->pcg, goal.types & reference_types(g));
    if (goal.solid && !(types_below(g, type) & g->creatable))
        return NOTHING;
    return widen(g, type, gen_reference(g, types_into(g, type), goal.solid, size - 2));
}

static Typed gen_form(Context *g, Form form, Goal goal, uint32_t size)
{
    static const Operator arithmetic[] = {OP_ADD, OP_ADD, OP_SUBTRACT, OP_SUBTRACT, OP_MULTIPLY};
    switch (form) {
    case FORM_ATOM:
    case FORM_COUNT:
        return gen_atom(g, goal);
    case FORM_FIELD:
        return gen_field(g, goal, size);
    case FORM_CALL:
    case FORM_SUPER:
        return gen_invocation(g, goal, form == FORM_SUPER, size);
    case FORM_LET:
        return gen_let(g, goal, size);
    case FORM_UNARY:
        return gen_unary(g, goal, size);
    case FORM_BINARY:
        return gen_binary(g,
                          goal.types == set_of(TYPE_INT)
                              ? arithmetic[pcg_below(&g->pcg, COUNT_OF(arithmetic))]
                              : (Operator)pcg_between(&g->pcg, OP_LESS, OP_AT_LEAST),
                          TYPE_INT, TYPE_INT, size);
    case FORM_EQUAL:
        return gen_equality(g, size);
    case FORM_CONNECTIVE:
        return gen_binary(g, chance(g, 50) ? OP_AND : OP_OR, TYPE_BOOL, TYPE_BOOL, size);
    case FORM_IS:
        return gen_test(g, EXPR_IS, pick_reference_type(&g->plan, &g->pcg), true, size);
    case FORM_NEW:
        return gen_new(g, goal, size);
    case FORM_CAST:
        return gen_cast(g, goal, size);
    case FORM_WIDEN:
        return gen_widening(g, goal, size);
    }
    UNREACHABLE();
}

static Form pick_form(Context *g, Set types)
{
    if (types == set_of(TYPE_UNIT))
        return chance(g, 50) ? FORM_CALL : FORM_FIELD;
    const Menu *menus[] = {&g->int_menu, &g->bool_menu, &g->reference_menu};
    return (Form)menu_pick(&g->pcg,
                           menus[(types != set_of(TYPE_INT)) + (types > set_of(TYPE_BOOL))]);
}

/* x.tap(k) for an int, and else  let y be x.tap(k) in E */
static Typed gen_tapped(Context *g, Goal goal, uint32_t size)
{
    Set loggers = locals_of(g, types_below(g, g->plan.tap_class)) & g->solid;
    if (!loggers || g->local_count >= MAX_SCOPE)
        return NOTHING;
    uint32_t first = g->operands.count;
    const Node *k = as_operand(g, int_literal(g, pcg_between(&g->pcg, 1, 9)), NO_TYPE);
    const Node *call = expr_call(g->arena, use_local(g, set_least(loggers)).node,
                                 ident(g->plan.signatures[0].name), node_list(g->arena, &k, 1));
    Typed tap = with_lets(g, first, call, TYPE_INT);
    if (goal.types == set_of(TYPE_INT) && size < 4)
        return tap;
    uint32_t local = add_local(g, NAME_NONE, (Promise){TYPE_INT, false}, false);
    Binder variable = {.name = local_binder(g, local).name};
    Typed body = size > 4 ? gen_goal(g, goal, size - 3) : gen_atom(g, goal);
    drop_locals(g, local);
    return (Typed){expr_let(g->arena, variable, tap.node, body.node), body.type};
}

static Typed gen_goal(Context *g, Goal goal, uint32_t size)
{
    uint32_t first = g->operands.count;
    Typed e = chance_if(g, g->tap_percent, g->tap_percent) ? gen_tapped(g, goal, size) : NOTHING;
    for (int attempts = size > 1 ? 2 : 0; attempts > 0 && !e.node; attempts--)
        e = gen_form(g, pick_form(g, goal.types), goal, size);
    if (!e.node)
        e = gen_atom(g, goal);
    return with_lets(g, first, e.node, e.type);
}

Typed gen_value(Context *g, Promise promise, uint32_t size)
{
    return gen_goal(g, (Goal){types_into(g, promise.type), promise.solid}, size);
}

Typed gen_bool(Context *g, uint32_t size)
{
    return gen_value(g, (Promise){TYPE_BOOL, false}, size);
}

Typed gen_reference(Context *g, Set types, bool solid, uint32_t size)
{
    return gen_goal(g, (Goal){types, solid}, size);
}
