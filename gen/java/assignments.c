/* Assignments, compound assignments and steps. */
#include "gen/java/expressions.h"

static Expr random_step(Writer *g, Expr variable)
{
    NodeKind kind = odds(g, 55) ? JAVA_POSTFIX : JAVA_PREFIX;
    Operator op = odds(g, 60) ? OP_ADD : OP_SUBTRACT;
    return varying(operator_node(g, kind, op, variable.node, NULL), variable.type);
}

static Expr random_compound(Writer *g, Expr variable, uint32_t size)
{
    Operator op = OP_ADD;
    Expr value;
    if (variable.type == J_STRING) {
        value = random_suffix(g, size);
    } else if (variable.type == J_OBJECT) {
        value = maybe_tapped(g, random_literal(g, J_STRING), 30);
    } else if (variable.type == J_BOOLEAN) {
        op = (Operator)pcg_between(g->pcg, OP_BIT_AND, OP_BIT_OR);
        value = random_expr(g, solid(J_BOOLEAN), size);
    } else {
        op = random_operator(g);
        value = random_right_operand(g, op, wants(g, TOPIC_LONG, 40) ? J_LONG : J_INT, size);
    }
    variable.node = operator_node(g, JAVA_COMPOUND, op, variable.node, value.node);
    return variable;
}

/* `stored` is what the variable is promised to hold. */
static Expr change(Writer *g, Expr variable, Need stored, bool is_readable, uint32_t size)
{
    if (is_readable && is_number_type(variable.type) && odds(g, size <= 1 ? 60 : 22))
        return random_step(g, variable);
    bool has_operators = !is_object_type(variable.type) || variable.holds == J_STRING;
    if (is_readable && has_operators && odds(g, 55))
        return random_compound(g, variable, size);
    Expr value = random_assigned(g, stored, size);
    if (value.type == variable.type && value.node->kind != JAVA_CONDITIONAL)
        value = maybe_tapped(g, value, 25);
    return (Expr){assign_node(g, variable.node, value.node), variable.type, stored.type, true};
}

Expr random_local_assignment(Writer *g, uint32_t local, uint32_t size)
{
    Body *body = g->body;
    Need stored = {body->locals[local].holds, set_has(body->solid, local)};
    body->just_read = set_of(local);
    Expr e = change(g, local_expr(g, local), stored, set_has(body->flow.assigned, local), size);
    body->flow.assigned |= set_of(local);
    body->unshown |= set_of(local);
    return e;
}

Expr random_field_assignment(Writer *g, uint32_t field, uint32_t size)
{
    Expr variable = access_field(g, field, 1 + size / 2);
    g->unshown_fields |= set_of(field);
    return change(g, variable, (Need){variable.type, set_has(g->plan->solid_fields, field)}, true,
                  size);
}

/* An expression of type `array` whose object is of one of the `narrower` types. */
static Expr covariant_array(Writer *g, Type array, Set narrower)
{
    Set locals = 0;
    for (Set rest = locals_among(g, set_of(array)) & assigned_locals(g); rest;) {
        uint32_t local = set_take(&rest);
        locals |= set_if(set_has(narrower, g->body->locals[local].holds), set_of(local));
    }
    if (locals && odds(g, 80))
        return read_one_of(g, locals);
    return exactly(g, array, random_receiver(g, one_of(g, narrower), 1));
}

/* A type that the item's static type allows, and its array's class does not. */
static Type misfit_for(Writer *g, Expr item)
{
    Set types = g->plan->inhabited | g->plan->arrays | set_of(J_STRING) | set_of(item.type);
    types &= type_plan(g, item.type)->below & ~type_plan(g, item.holds)->below;
    return types ? one_of(g, types) : item.type;
}

Expr random_element_assignment(Writer *g, Type array, uint32_t size)
{
    Set narrower = type_plan(g, array)->below & g->plan->arrays & ~set_of(array);
    bool may_fail = narrower && dares(g, J_ARRAY_STORE);
    Expr e = may_fail || (narrower && odds(g, 15)) ? covariant_array(g, array, narrower)
                                                   : random_receiver(g, array, 1 + size / 4);
    Expr variable = random_element_of(g, e, 1 + size / 2);
    Type stored = may_fail ? misfit_for(g, variable) : variable.holds;
    g->body->unshown |= locals_among(g, related_types(g->plan, array) & g->plan->arrays);
    Need need = {(uint8_t)stored, set_has(g->plan->arrays, stored) || odds(g, 60)};
    return change(g, variable, need, true, size);
}

Expr random_assignment(Writer *g, Need need, uint32_t size)
{
    const Body *body = g->body;
    uint32_t rest = size > 2 ? size - 2 : 1;
    Set locals = body->assignable;
    if (need.type != J_VOID)
        locals &=
            locals_among(g, type_plan(g, need.type)->below) & (need.solid ? body->solid : locals);
    /* Changing what was just read shows a read that comes too late. */
    if (locals & body->just_read && odds(g, 40))
        return random_local_assignment(g, set_least(body->just_read), rest);
    Set arrays = g->plan->arrays && size > 1 && odds(g, 45) ? arrays_in_reach(g, need) : 0;
    if (arrays)
        return random_element_assignment(g, one_of(g, arrays), rest);
    Set fields = !locals || odds(g, 50) ? fields_in_reach(g, need) & ~g->plan->final_fields : 0;
    if (fields)
        return random_field_assignment(g, one_of(g, fields), rest);
    if (!locals)
        return (Expr){0};
    return random_local_assignment(g, one_of(g, set_or_else(locals & body->pending, locals)), rest);
}
