/* The forms of expression that every type has, and the choice among them. */
#include "gen/java/expressions.h"

static Expr tapped(Writer *g, Expr e)
{
    uint32_t tap = 0;
    while (tap < g->tap_count && g->taps[tap] != e.type)
        tap++;
    if (tap == MOST_TAPS || e.type == J_NULL)
        return e;
    if (tap == g->tap_count) {
        /* Each costs a declaration, so only that for ints comes readily. */
        if (e.type != J_INT && !odds(g, 30))
            return e;
        g->taps[g->tap_count++] = e.type;
        g->nodes += TAP_NODES;
    }
    Type self = g->body->self;
    bool in_main = self == J_MAIN || type_plan(g, self)->outer == J_MAIN;
    const Node *qualifier = in_main ? NULL : type_qualifier(g, J_MAIN);
    e.node = call_node(g, qualifier, g->java->taps[tap], only(g, e.node));
    e.varies = true;
    return e;
}

Expr maybe_tapped(Writer *g, Expr e, uint32_t percent)
{
    return wants(g, FEATURE_TAPS, percent) ? tapped(g, e) : e;
}

static Expr random_tap(Writer *g, Need need, uint32_t size)
{
    return tapped(g, random_expr(g, need, size - 1));
}

Expr read_one_of(Writer *g, Set locals)
{
    Body *body = g->body;
    if (locals & body->unread && odds(g, 70))
        locals &= body->unread;
    uint32_t local = one_of(g, locals);
    body->unread &= ~set_of(local);
    body->just_read = set_of(local);
    return local_expr(g, local);
}

/* A variable whose object is known to be of the type needed, though its own type does not say. */
static Expr narrowed_local(Writer *g, Type type, Set locals)
{
    Set fitting = 0;
    for (Set rest = locals; rest;) {
        uint32_t local = set_take(&rest);
        fitting |= set_if(flows_into(g, g->body->locals[local].holds, type), set_of(local));
    }
    return fitting ? cast_to(g, type, read_one_of(g, fitting)) : (Expr){0};
}

static Expr object_leaf(Writer *g, Need need, Set usable, Set fields)
{
    Expr e = narrowed_local(g, need.type, usable);
    if (e.node)
        return e;
    if (fields)
        return access_field(g, one_of(g, fields), 1);
    Type rows = type_plan(g, need.type)->array;
    if (rows && set_has(g->plan->arrays, need.type) && set_has(types_at_hand(g), rows))
        return random_element_of(g, random_receiver(g, rows, 1), 1);
    return random_object(g, need, 1);
}

static Expr random_leaf(Writer *g, Need need, UNUSED uint32_t size)
{
    const Body *body = g->body;
    Set types = type_plan(g, need.type)->below;
    Set usable = assigned_locals(g) & (need.solid ? body->solid : ~(Set)0);
    Set locals = locals_among(g, types) & usable;
    bool has_literals = !is_object_type(need.type) || need.type == J_STRING;
    if (body->has_this && set_has(types, body->self) && (!locals || odds(g, 40)))
        return this_expr(g);
    if (locals && odds(g, has_literals && !(locals & body->unread) ? 70 : 92))
        return read_one_of(g, locals);
    if (has_literals && odds(g, 45))
        return random_literal(g, need.type);
    Set fields = fields_among(g, nearby_fields(g), types);
    fields &= need.solid ? g->plan->solid_fields : ~(Set)0;
    if (!has_literals)
        return object_leaf(g, need, usable & ~locals, fields);
    return fields ? access_field(g, one_of(g, fields), 1) : random_literal(g, need.type);
}

static bool fits(int64_t value, Type type)
{
    if (type == J_CHAR)
        return value == (uint16_t)value;
    return type == J_BYTE ? value >= INT8_MIN && value <= INT8_MAX
                          : value >= INT16_MIN && value <= INT16_MAX;
}

/* JLS 15.25.2. Beside an int constant whose value is not known here, `narrow` is made an int. */
static Type beside_int(Writer *g, Expr *narrow, Expr other)
{
    if (other.node->kind == JAVA_LITERAL)
        return fits(other.node->literal.bits, narrow->type) ? narrow->type : J_INT;
    if (!other.varies)
        *narrow = cast_to(g, J_INT, *narrow);
    return J_INT;
}

/* Casts an arm where the type would otherwise be one that the plan does not have. */
static Type conditional_type(Writer *g, Type needed, Expr *then, Expr *otherwise)
{
    if (is_narrow_type(then->type) && otherwise->type == J_INT)
        return beside_int(g, then, *otherwise);
    if (is_narrow_type(otherwise->type) && then->type == J_INT)
        return beside_int(g, otherwise, *then);
    if (otherwise->type != J_NULL && flows_into(g, then->type, otherwise->type))
        return otherwise->type;
    if (then->type != J_NULL && flows_into(g, otherwise->type, then->type))
        return then->type;
    if (is_number_type(needed))
        return J_INT;
    *then = cast_to(g, needed, *then);
    return needed;
}

/* javac simplifies more than constant expressions, such as `false && x` and `"a" == null`. */
static bool may_be_folded(Expr condition)
{
    const Node *node = condition.node;
    if (node->kind == JAVA_BINARY && node->binary.op < OP_EQUAL)
        return !condition.varies;
    return node->kind != JAVA_CALL && node->kind != JAVA_INSTANCEOF;
}

static Expr conditional_expr(Writer *g, Need need, uint32_t size, bool is_assigned)
{
    Condition condition = random_condition(g, size / 2);
    FlowFacts *flow = &g->body->flow;
    flow->assigned = condition.if_true;
    Expr then = random_expr(g, need, size / 3);
    Set after_then = flow->assigned;
    flow->assigned = condition.if_false;
    Expr otherwise = random_expr(g, need, size / 3);
    flow->assigned &= after_then;
    /* javac 17 crashes on (false ? x : null).f++ */
    if (may_be_folded(condition.e)) {
        then = typed_as(g, need.type, then);
        otherwise = typed_as(g, need.type, otherwise);
    }
    Type type = is_assigned ? need.type : conditional_type(g, need.type, &then, &otherwise);
    Node *node = java_conditional(g->arena, condition.e.node, then.node, otherwise.node);
    return computed(counted(g, node), type, condition.e.varies || then.varies || otherwise.varies);
}

static Expr random_conditional(Writer *g, Need need, uint32_t size)
{
    return conditional_expr(g, need, size, false);
}

static Expr random_operation(Writer *g, Need need, uint32_t size)
{
    if (need.type == J_BOOLEAN)
        return random_test(g, size).e;
    if (is_narrow_type(need.type))
        return random_conversion(g, need.type, size);
    if (is_number_type(need.type))
        return random_arithmetic(g, need.type, size);
    if (need.type == J_STRING)
        return random_concatenation(g, size);
    return odds(g, 70) ? random_leaf(g, need, size) : random_object(g, need, size);
}

static Expr random_change_of_type(Writer *g, Need need, uint32_t size)
{
    if (is_number_type(need.type))
        return g->plan->numbers == set_of(J_INT) ? (Expr){0}
                                                 : random_conversion(g, need.type, size);
    return is_object_type(need.type) && has(g, FEATURE_CASTS) ? random_cast(g, need, size)
                                                              : (Expr){0};
}

static bool dares_to_divide(Writer *g)
{
    return g->body->risk && dares(g, J_ARITHMETIC) && odds(g, 15);
}

/* e / 0, or for other types 1 / 0 > 0 ? e : ... */
static Expr failing(Writer *g, Expr e)
{
    if (e.type == J_INT || e.type == J_LONG)
        return varying(binary_node(g, OP_DIVIDE, e.node, int_node(g, 0)), e.type);
    const Node *quotient = binary_node(g, OP_DIVIDE, int_node(g, 1), int_node(g, 0));
    const Node *condition = binary_node(g, OP_GREATER, quotient, int_node(g, 0));
    Expr other = is_object_type(e.type) ? null_expr(g) : random_literal(g, e.type);
    return varying(counted(g, java_conditional(g->arena, condition, e.node, other.node)), e.type);
}

Expr maybe_failing(Writer *g, Expr e)
{
    return dares_to_divide(g) ? failing(g, e) : e;
}

static Expr failing_leaf(Writer *g, Need need)
{
    Set before = assigned_locals(g);
    Expr e = typed_as(g, need.type, random_leaf(g, need, 1));
    g->body->flow.assigned = before;
    return failing(g, e);
}

/* X(form, weight, what it needs) */
#define EXPRESSION_FORMS(X)                            \
    X(random_leaf, 3, ANY_PROGRAM)                     \
    X(random_operation, 10, ANY_PROGRAM)               \
    X(random_change_of_type, 4, ANY_PROGRAM)           \
    X(random_call, 9, ANY_PROGRAM)                     \
    X(random_field_read, 6, FEATURE_FIELDS)            \
    X(random_element_read, 6, TOPIC_ARRAYS)            \
    X(random_conditional, 2, FEATURE_BRANCHES)         \
    X(random_assignment, 5, TOPIC_EFFECTS_IN_OPERANDS) \
    X(random_tap, 4, FEATURE_TAPS)                     \
    X(random_library_call, 5, TOPIC_LIBRARY)

void choose_java_expression_menu(Writer *g)
{
    static const Share shares[] = {EXPRESSION_FORMS(AS_SHARE)};
    g->expression_menu = swarmed_menu(g, shares, COUNT_OF(shares));
}

Expr random_expr(Writer *g, Need need, uint32_t size)
{
    static Expr (*const forms[])(Writer *, Need, uint32_t) = {EXPRESSION_FORMS(AS_FORM)};
    if (!need.solid && is_object_type(need.type) && wants(g, FEATURE_NULLS, 20))
        return null_expr(g);
    if (dares_to_divide(g))
        return failing_leaf(g, need);
    if (size <= 1)
        return random_leaf(g, need, size);
    Expr e = forms[menu_pick(g->pcg, &g->expression_menu)](g, need, size);
    return e.node ? e : random_operation(g, need, size);
}

Expr random_assigned(Writer *g, Need need, uint32_t size)
{
    if (is_narrow_type(need.type) && odds(g, size <= 1 ? 65 : 25))
        return literal_of(g, J_INT, random_bits(g, need.type));
    /* Here its arms need not be related. */
    if (is_object_type(need.type) && size > 3 && wants(g, FEATURE_BRANCHES, 6))
        return conditional_expr(g, need, size, true);
    return random_expr(g, need, size);
}

Expr random_initial(Writer *g, Need need, uint32_t size)
{
    if (set_has(g->plan->arrays, need.type) && odds(g, 35))
        return random_array_items(g, need.type, NAME_NONE, size);
    return random_assigned(g, need, size);
}

Expr random_receiver(Writer *g, Type type, uint32_t size)
{
    Expr e;
    if (!dares(g, J_NULL_POINTER))
        e = random_expr(g, solid(type), size);
    else
        e = odds(g, 65) ? null_expr(g) : random_expr(g, nullable(type), size);
    return maybe_tapped(g, typed_as(g, type, e), 15);
}

Expr random_ignored_receiver(Writer *g, Type type, uint32_t size)
{
    Expr e = random_expr(g, nullable(type), size);
    return maybe_tapped(g, typed_as(g, type, e), 40);
}
