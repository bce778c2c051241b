/* Methods and constructors. */
#include "gen/java/bodies.h"

/* Methods */

/* A parameter may take the name of a field. */
static void declare_parameters(Writer *g, MethodDecl *decl, uint32_t method)
{
    Body *body = g->body;
    const SignaturePlan *signature = planned_signature(g->plan, method);
    Binder *params = NEW_ARRAY(g->arena, Binder, signature->param_count);
    bool *finals = NULL;
    for (uint32_t i = 0; i < signature->param_count; i++) {
        bool is_final = wants(g, TOPIC_FINAL, 15);
        if (is_final && !finals)
            finals = NEW_ZEROED(g->arena, bool, signature->param_count);
        if (is_final)
            finals[i] = true;
        add_java_local(g, parameter_need(g->plan, method, i),
                       !is_final && !(i == 0 && signature->counts_down));
        Set fields = type_plan(g, body->self)->fields;
        if (i == 0 && fields && wants(g, TOPIC_HIDING, 20)) {
            const FieldPlan *shadowed = &g->plan->fields[one_of(g, fields)];
            body->locals[i].name = shadowed->name;
            body->needs_qualifier |= shadowed->namesakes;
        }
        params[i] = binder(body->locals[i].name, written_type(g, signature->params[i]));
    }
    body->flow.assigned = set_below(signature->param_count);
    decl->params = params;
    decl->param_count = signature->param_count;
    decl->final_params = finals;
}

/* Every body says that it started, and a real one also with what. */
static void emit_greeting(Writer *g, Statements *out, uint32_t size)
{
    Set plain = locals_among(g, set_between(J_BOOLEAN, J_LONG) | set_of(J_STRING));
    if (size > 0 && plain && odds(g, 70))
        show_locals(g, out, next_mark(g), plain);
    else
        emit(g, out, mark_statement(g));
}

static void emit_change_of_own_field(Writer *g, Statements *out, uint32_t percent)
{
    Set fields =
        type_plan(g, g->body->self)->own_fields & nearby_fields(g) & ~g->plan->final_fields;
    if (fields && odds(g, percent))
        emit_result(g, out, random_field_assignment(g, one_of(g, fields), 1));
}

/* if (n > 0) m(n - 1, ...) */
static void emit_recursion(Writer *g, Statements *out, uint32_t method)
{
    Operator op = wants(g, FEATURE_RUNAWAY, 60) ? OP_ADD : OP_SUBTRACT;
    const Node *more = binary_node(g, OP_GREATER, local_expr(g, 0).node, int_node(g, 0));
    const Node *fewer = binary_node(g, op, local_expr(g, 0).node, int_node(g, 1));
    Set before = assigned_locals(g);
    Statements then = {0};
    emit_result(g, &then, call_on_this(g, method, fewer));
    start_path(g, before);
    emit(g, out, if_node(g, more, block_node(g, listed(&then)), NULL));
}

static void emit_call_of_overridden(Writer *g, Statements *out, uint32_t method)
{
    const Body *body = g->body;
    Set above = type_plan(g, type_plan(g, body->self)->superclass)->methods &
                planned_signature(g->plan, method)->methods & body->accessible_methods;
    if (body->has_this && above && may_call(g, set_least(above)) &&
        !(g->plan->methods[set_least(above)].modifiers & MOD_ABSTRACT) &&
        wants(g, FEATURE_SUPER, 70))
        emit_result(g, out, call_on_super(g, set_least(above)));
}

static void emit_method_code(Writer *g, Statements *out, uint32_t method, uint32_t size)
{
    Body *body = g->body;
    uint32_t end = g->nodes + size;
    body->calls_left = pcg_between(g->pcg, 1, 2);
    emit_change_of_own_field(g, out, 45);
    emit_call_of_overridden(g, out, method);
    if (planned_signature(g->plan, method)->counts_down)
        emit_recursion(g, out, method);
    if (body->handled && wants(g, FEATURE_BRANCHES, 60))
        emit_guarded(g, out, emit_throw);
    if (size > 8 && odds(g, body->local_count ? 20 : 60))
        emit_local_of(g, out, body->result ? body->result : one_of(g, g->plan->numbers), 1);
    if (size > 4 && (has(g, FEATURE_CATCH) || has(g, FEATURE_FINALLY)) && wants(g, TOPIC_JUMPS, 35))
        emit_try(g, out, size);
    if (body->flow.alive && g->nodes + 8 < end)
        emit_statements(g, out, end - g->nodes - 4);
    emit_ending(g, out, 0, 0);
    if (body->flow.alive && body->handled && odds(g, 45))
        emit_throw(g, out);
}

static const Node *method_body(Writer *g, uint32_t method, uint32_t size)
{
    Body *body = g->body;
    Statements statements = {0};
    body->result = planned_result(g->plan, method);
    body->may_return = true;
    emit_greeting(g, &statements, size);
    if (size > 0)
        emit_method_code(g, &statements, method, size);
    if (body->flow.alive && body->result != J_VOID)
        emit_return(g, &statements);
    return block_node(g, listed(&statements));
}

/* Returns whether it is this(...), which goes to an earlier constructor. */
static bool emit_chain(Writer *g, Statements *out, uint32_t constructor)
{
    const TypePlan *self = type_plan(g, g->body->self);
    Set earlier = self->constructors & set_below(constructor);
    if (earlier && odds(g, 65)) {
        emit(g, out, random_chain(g, JAVA_THIS, earlier, self->constructors));
        return true;
    }
    Set above = type_plan(g, self->superclass)->constructors;
    bool needs_arguments = above && planned_signature(g->plan, set_least(above))->param_count;
    if (needs_arguments || odds(g, above ? 50 : 10))
        emit(g, out, random_chain(g, JAVA_SUPER, above, above));
    return false;
}

static const Node *constructor_body(Writer *g, uint32_t constructor, uint32_t size)
{
    Body *body = g->body;
    Statements statements = {0};
    Reach allowed = body->allowed;
    Reach usual = body->usual;
    Set blanks = blank_finals(g, body->self, false);
    hide_fields(body, blanks);
    body->has_this = false;
    bool is_complete = emit_chain(g, &statements, constructor);
    body->has_this = true;
    emit_greeting(g, &statements, size);
    for (Set rest = set_if(!is_complete, blanks); rest;)
        emit(g, &statements, blank_assignment(g, set_take(&rest)));
    body->allowed = allowed;
    body->usual = usual;
    if (size == 0)
        return block_node(g, listed(&statements));
    emit_change_of_own_field(g, &statements, 50);
    /* An overriding method then sees fields that are not yet initialized. */
    Set virtuals = type_plan(g, body->self)->methods & usual.methods & ~g->plan->static_methods;
    uint32_t method = virtuals ? one_of(g, virtuals) : 0;
    if (virtuals && may_call(g, method) && (repeats(g) || odds(g, 15)))
        emit_result(g, &statements, call_on_this(g, method, NULL));
    body->calls_left = 1;
    body->may_return = true;
    if (body->handled && has(g, FEATURE_BRANCHES))
        emit_guarded(g, &statements, emit_throw);
    return finish_block(g, &statements, 0, size / 2, 0);
}

static void start_method(Writer *g, Body *body, uint32_t method)
{
    const MemberPlan *m = &g->plan->methods[method];
    const SignaturePlan *signature = planned_signature(g->plan, method);
    if (signature->name == NAME_INIT)
        start_body(g, body, m->owner, g->plan->early_count, set_below(m->owner));
    else
        start_body(g, body, m->owner, m->signature,
                   set_if(!set_has(g->plan->early_methods, method), g->plan->classes));
    body->has_this = !(m->modifiers & MOD_STATIC);
    if (m->throws && signature->throws)
        body->handled = type_plan(g, signature->throws)->below;
}

MethodDecl random_method(Writer *g, uint32_t method, uint32_t size)
{
    const JavaPlan *plan = g->plan;
    const SignaturePlan *signature = planned_signature(plan, method);
    Body *outer = g->body;
    Body body;
    start_method(g, &body, method);
    MethodDecl decl = {.name = ident(signature->name),
                       .result = ident(written_type(g, planned_result(plan, method))),
                       .modifiers = plan->methods[method].modifiers};
    g->nodes++;
    declare_parameters(g, &decl, method);
    if (body.handled && (set_has(plan->checked, signature->throws) || odds(g, 30))) {
        Ident *thrown = NEW(g->arena, Ident);
        *thrown = ident(written_type(g, signature->throws));
        decl.throws = thrown;
        decl.throws_count = 1;
    }
    if (signature->name == NAME_INIT)
        decl.body = constructor_body(g, method, size);
    else if (!(decl.modifiers & MOD_ABSTRACT))
        decl.body = method_body(g, method, size);
    if (set_has(plan->interfaces, body.self) && !wants(g, FEATURE_ODDITIES, 40))
        decl.modifiers &= MOD_OVERRIDE | MOD_STATIC;
    g->body = outer;
    return decl;
}

/* Small methods that are always alike */

static MethodDecl with_one_parameter(Writer *g, Name name, Type result, Type type)
{
    uint32_t local = add_java_local(g, nullable(type), false);
    Binder *param = NEW(g->arena, Binder);
    *param = binder(g->body->locals[local].name, written_type(g, type));
    return (MethodDecl){ident(name), ident(written_type(g, result)), param, 1, .body = NULL};
}

MethodDecl declare_tap(Writer *g, uint32_t tap)
{
    Type type = g->taps[tap];
    Body *outer = g->body;
    Body body;
    start_body(g, &body, J_MAIN, 0, 0);
    MethodDecl decl = with_one_parameter(g, g->java->taps[tap], type, type);
    const Node *statements[2];
    statements[0] =
        is_printable(g, type) ? print_statement(g, local_expr(g, 0)) : mark_statement(g);
    statements[1] = operand_node(g, JAVA_RETURN, local_expr(g, 0).node);
    decl.body = block_node(g, node_list(g->arena, statements, 2));
    decl.modifiers = MOD_STATIC;
    g->body = outer;
    return decl;
}

MethodDecl declare_message_constructor(Writer *g, Type exception)
{
    Body *outer = g->body;
    Body body;
    start_body(g, &body, exception, 0, 0);
    MethodDecl decl = with_one_parameter(g, NAME_INIT, J_VOID, J_STRING);
    NodeList args = only(g, local_expr(g, 0).node);
    const Node *chain = java_chain(g->arena, JAVA_SUPER, args);
    decl.body = block_node(g, only(g, chain));
    g->body = outer;
    return decl;
}
