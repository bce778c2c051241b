/* Operations that are likely to fail. Often several things go wrong in one of them, which shows the
 * order of the tests. */
#include "gen/java/statements.h"

enum { PROVOKING_RISK = 550 };

static void emit_division(Writer *g, Statements *out)
{
    Type type = wants(g, TOPIC_LONG, 50) ? J_LONG : J_INT;
    Operator op = odds(g, 50) ? OP_DIVIDE : OP_REMAINDER;
    Expr left = random_expr(g, solid(type), 1);
    Expr right = random_right_operand(g, op, type, 1);
    emit(g, out, print_statement(g, varying(binary_node(g, op, left.node, right.node), type)));
}

static Set covariant_types(const Writer *g)
{
    Set wider = 0;
    for (Set rest = g->plan->arrays; rest;) {
        Type array = set_take(&rest);
        wider |= type_plan(g, array)->above & ~set_of(array);
    }
    return wider & g->plan->arrays;
}

static void emit_array_hazard(Writer *g, Statements *out)
{
    Set arrays = g->plan->arrays;
    if (odds(g, 65)) {
        if (odds(g, 70))
            arrays = set_or_else(covariant_types(g), arrays);
        emit(g, out, evaluate_node(g, random_element_assignment(g, one_of(g, arrays), 2).node));
    } else if (g->body->target_count < MOST_TARGETS / 2 && wants(g, TOPIC_LOOPS, 35)) {
        emit_for_each(g, out, one_of(g, arrays), 0);
    } else {
        Expr e =
            odds(g, 65) ? random_new_array(g, one_of(g, arrays), 1) : random_length(g, arrays, 2);
        emit(g, out, print_statement(g, shown(g, e, true)));
    }
}

static void emit_null_hazard(Writer *g, Statements *out)
{
    const JavaPlan *plan = g->plan;
    Set fields = g->body->usual.fields & ~plan->static_fields & ~plan->final_fields;
    if (has(g, TOPIC_STRINGS) && g->body->target_count < MOST_TARGETS / 2 &&
        wants(g, TOPIC_SWITCH, 50))
        emit_switch(g, out, 0);
    else if (fields && odds(g, 50))
        emit(g, out, evaluate_node(g, random_field_assignment(g, one_of(g, fields), 3).node));
    else
        emit_call(g, out, 4);
}

void emit_hazard(Writer *g, Statements *out)
{
    Body *body = g->body;
    uint32_t risk = body->risk;
    body->risk = PROVOKING_RISK;
    if (g->plan->arrays && odds(g, 55)) {
        emit_array_hazard(g, out);
    } else if (wants(g, FEATURE_CASTS, 30)) {
        Expr e = random_cast(g, solid(random_object_type(g)), 2);
        emit(g, out, print_statement(g, shown(g, e, false)));
    } else if (wants(g, FEATURE_NULLS, 80)) {
        emit_null_hazard(g, out);
    } else {
        emit_division(g, out);
    }
    body->risk = risk;
}

void emit_unhandled_hazard(Writer *g, Statements *out)
{
    Body *body = g->body;
    Set handled = body->handled;
    body->handled |= set_between(J_NULL_POINTER, J_ARRAY_STORE);
    emit_hazard(g, out);
    body->handled = handled;
}
