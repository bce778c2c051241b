/* The statements that contain no others. */
#include "gen/java/statements.h"

void emit_print(Writer *g, Statements *out, uint32_t size)
{
    Set unshown = g->body->unshown & assigned_locals(g);
    if (unshown && odds(g, 35)) {
        show_locals(g, out, (Expr){0}, unshown);
        return;
    }
    Set fields = odds(g, 40) ? fields_in_reach(g, nullable(J_VOID)) : 0;
    if (fields) {
        uint32_t field = one_of(g, set_or_else(fields & g->unshown_fields, fields));
        Expr e = access_field(g, field, size / 2);
        g->unshown_fields &= ~set_of(field);
        emit(g, out, print_statement(g, shown(g, e, set_has(g->plan->solid_fields, field))));
        return;
    }
    Type type = odds(g, 20) ? J_BOOLEAN : random_type(g->plan, g->pcg, g->plan->inhabited);
    Expr e = random_expr(g, solid(type), size + 1);
    emit(g, out, print_statement(g, shown(g, e, true)));
}

/* Half of the variables for objects have a wider type than what they hold. */
static Type narrower_type(Writer *g, Type type)
{
    Set narrower =
        type_plan(g, type)->below & (g->plan->inhabited | g->plan->arrays | set_of(J_STRING));
    return narrower && odds(g, 55) ? one_of(g, narrower) : type;
}

void emit_local_of(Writer *g, Statements *out, Type type, uint32_t size)
{
    Body *body = g->body;
    bool is_final = wants(g, TOPIC_FINAL, 25) || wants(g, TOPIC_CONSTANTS, 25);
    bool is_solid = body->local_count < 2 || !wants(g, FEATURE_NULLS, 20);
    Need held = {(uint8_t)narrower_type(g, type), is_solid};
    Expr init = held.type == type ? random_initial(g, held, size) : random_expr(g, held, size);
    uint32_t local =
        add_java_local(g, (Need){(uint8_t)type, is_solid && init.type != J_NULL}, !is_final);
    bool knows_more = is_object_type(init.holds) && (is_final || odds(g, 50));
    body->locals[local].holds = knows_more ? init.holds : held.type;
    body->locals[local].varies = !is_final || init.varies;
    body->locals[local].constant = is_final && init.node->kind == JAVA_LITERAL ? init.node : NULL;
    body->flow.assigned |= set_of(local);
    body->unshown |=
        set_if(init.node->kind != JAVA_LITERAL && (!is_object_type(type) || type == J_STRING),
               set_of(local));
    Node *declaration = binding_node(g, JAVA_LOCAL, local, init.node);
    declaration->scope.is_final = is_final;
    emit(g, out, declaration);
}

void emit_local(Writer *g, Statements *out, uint32_t size)
{
    if (g->body->local_count >= MOST_LOCALS)
        emit_print(g, out, size);
    else
        emit_local_of(g, out, random_type(g->plan, g->pcg, g->plan->inhabited), size - 1);
}

/* Keeps the results of calls in locals, and then uses them together, in any order. */
void emit_saved_results(Writer *g, Statements *out, uint32_t size)
{
    Body *body = g->body;
    Set methods = body->calls_left && body->local_count < MOST_LOCALS
                      ? methods_giving(g, nullable(J_VOID))
                      : 0;
    if (!repeats(g))
        methods &= ~g->called;
    Set saved = 0;
    for (uint32_t count = 0; methods && count < 2; count++) {
        uint32_t method = one_of(g, methods);
        if (planned_result(g->plan, method) == J_VOID)
            continue;
        Expr e = call_method(g, method, 2);
        uint32_t local = add_java_local(g, solid(e.type), true);
        body->flow.assigned |= set_of(local);
        saved |= set_of(local);
        emit(g, out, binding_node(g, JAVA_LOCAL, local, e.node));
    }
    body->unread = saved;
    body->unshown |= saved;
    if (saved && odds(g, 50))
        show_locals(g, out, (Expr){0}, saved);
    else
        emit_call(g, out, size);
}

void emit_result(Writer *g, Statements *out, Expr e)
{
    bool is_plain = !is_object_type(e.type) || e.type == J_STRING;
    if (e.type != J_VOID && odds(g, is_plain ? 75 : 35))
        emit(g, out, print_statement(g, shown(g, e, e.node->kind != JAVA_ASSIGN)));
    else
        emit(g, out, evaluate_node(g, e.node));
}

void emit_assignment(Writer *g, Statements *out, uint32_t size)
{
    Expr e = random_assignment(g, nullable(J_VOID), size + 1);
    if (!e.node)
        emit_local(g, out, size);
    else if (odds(g, 35))
        emit_result(g, out, e);
    else
        emit(g, out, evaluate_node(g, e.node));
}

void emit_call(Writer *g, Statements *out, uint32_t size)
{
    Expr e = random_call(g, nullable(J_VOID), size);
    if (e.node)
        emit_result(g, out, e);
    else
        emit_assignment(g, out, size);
}

void emit_array_use(Writer *g, Statements *out, uint32_t size)
{
    Set arrays = arrays_in_reach(g, nullable(J_VOID));
    if (!arrays && g->body->local_count < MOST_LOCALS)
        emit_local_of(g, out, one_of(g, g->plan->arrays), size);
    else if (arrays && wants(g, TOPIC_LIBRARY, 12))
        emit(g, out, random_array_copy(g, one_of(g, arrays)));
    else
        emit(g, out,
             evaluate_node(g, random_element_assignment(
                                  g, one_of(g, set_or_else(arrays, g->plan->arrays)), size / 2)
                                  .node));
}

void emit_oddity(Writer *g, Statements *out, uint32_t size)
{
    if (odds(g, 40))
        emit(g, out, bare_node(g, STMT_SKIP));
    else if (odds(g, 30))
        emit(g, out, block_node(g, (NodeList){0}));
    else
        emit(g, out, random_block(g, size + 4, 0));
}

static Set callable_statics(const Writer *g, Type class)
{
    Set methods = type_plan(g, class)->methods & g->plan->static_methods & g->body->allowed.methods;
    for (Set rest = methods; rest;) {
        uint32_t method = set_take(&rest);
        methods &= ~set_if(!may_call(g, method), set_of(method));
    }
    return methods;
}

/* None of these initializes the class. */
static void emit_mention(Writer *g, Statements *out, Type class)
{
    const TypePlan *t = type_plan(g, class);
    Expr e;
    if (!wants(g, FEATURE_CASTS, 30)) {
        Name array = joined_name(g->names, t->name, "[]", NAME_NONE);
        const Node *made = creation_node(g, JAVA_NEW_ARRAY, array, only(g, int_node(g, 1)));
        e = varying(select_node(g, made, NAME_LENGTH), J_INT);
    } else {
        Expr object = exactly(g, J_OBJECT, random_expr(g, nullable(J_OBJECT), 1));
        e = varying(test_node(g, JAVA_INSTANCEOF, class, object.node), J_BOOLEAN);
    }
    emit(g, out, print_statement(g, e));
}

void emit_touch(Writer *g, Statements *out, Type class)
{
    const Body *body = g->body;
    Set fields = type_plan(g, class)->fields & g->plan->static_fields & body->allowed.fields;
    Set methods = callable_statics(g, class);
    bool can_create = set_has(body->allowed.classes, class);
    if (odds(g, 12) || (!fields && !methods && !can_create)) {
        emit_mention(g, out, class);
    } else if (can_create && ((!fields && !methods) || odds(g, 35))) {
        emit(g, out, evaluate_node(g, random_instance(g, class, 3).node));
    } else if (methods && (!fields || odds(g, 40))) {
        emit_result(g, out, call_method(g, one_of(g, methods), 3));
    } else {
        uint32_t field = one_of(g, fields);
        if (!set_has(g->plan->final_fields, field) && odds(g, 45))
            emit(g, out, evaluate_node(g, random_field_assignment(g, field, 2).node));
        else
            emit(g, out, print_statement(g, shown(g, access_field(g, field, 2), false)));
    }
}
