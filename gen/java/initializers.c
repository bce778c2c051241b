/* Field initializers and initializer blocks. */
#include "gen/java/bodies.h"

Set blank_finals(const Writer *g, Type class, bool is_static)
{
    Set blanks = 0;
    for (Set rest = type_plan(g, class)->own_fields; rest;) {
        uint32_t field = set_take(&rest);
        blanks |= set_if(g->plan->fields[field].kind == FIELD_BLANK_FINAL, set_of(field));
    }
    return blanks & (is_static ? g->plan->static_fields : ~g->plan->static_fields);
}

void hide_fields(Body *body, Set fields)
{
    limit_reach(body, (Reach){~fields, ~(Set)0, ~(Set)0});
}

static Need field_need(const Writer *g, uint32_t field)
{
    return (Need){g->plan->fields[field].type, set_has(g->plan->solid_fields, field)};
}

const Node *blank_assignment(Writer *g, uint32_t field)
{
    Name name = g->plan->fields[field].name;
    bool is_qualified =
        g->body->has_this && (set_has(g->body->needs_qualifier, field) || odds(g, 40));
    const Node *variable =
        is_qualified ? select_node(g, this_expr(g).node, name) : name_node(g, name);
    const Node *value = random_assigned(g, field_need(g, field), 2).node;
    return evaluate_node(g, assign_node(g, variable, value));
}

/* A static initializer runs once, so it may call and create anything. */
static void start_initializer(Writer *g, Body *body, uint32_t field)
{
    const JavaPlan *plan = g->plan;
    Type owner = plan->fields[field].owner;
    bool is_static = set_has(plan->static_fields, field);
    if (is_static)
        start_body(g, body, owner, plan->signature_count, plan->classes);
    else
        start_body(g, body, owner, g->plan->early_count, set_below(owner));
    body->has_this = !is_static;
    body->must_complete = true;
    body->calls_left = 1;
    Set ahead = plan->types[owner].own_fields & ~set_below(field);
    body->needs_qualifier = ahead & (is_static ? plan->static_fields : ~plan->static_fields);
    /* Those ahead are still null, which would end many runs. */
    body->usual.fields &= ~fields_among(g, body->needs_qualifier, ~set_between(J_BOOLEAN, J_LONG));
    bool waits_for_constructors = !is_static && plan->types[owner].constructors;
    hide_fields(body,
                blank_finals(g, owner, is_static) & (waits_for_constructors ? ~(Set)0 : ahead));
}

static void emit_failure(Writer *g, Statements *out)
{
    Statements then = {0};
    Set before = assigned_locals(g);
    if (has(g, FEATURE_THROW) && has(g, FEATURE_BRANCHES)) {
        emit_throw(g, &then);
        start_path(g, before);
        emit(g, out, if_node(g, literal_of(g, J_BOOLEAN, true).node, then.items[0], NULL));
    } else {
        const Node *quotient = binary_node(g, OP_DIVIDE, int_node(g, 1), int_node(g, 0));
        emit(g, out, print_statement(g, varying(quotient, J_INT)));
    }
}

/* A static block often uses another class, whose own may lead back here. */
static const Node *initializer_block(Writer *g, uint32_t field, uint32_t size)
{
    const JavaPlan *plan = g->plan;
    Type self = g->body->self;
    Statements statements = {0};
    emit(g, &statements, mark_statement(g));
    Set others = (plan->classes | plan->interfaces) & ~set_of(self);
    others &= ~set_if(!set_has(plan->failing, self) && odds(g, 85), plan->failing);
    if (!g->body->has_this && others && size > 0 && odds(g, 45))
        emit_touch(g, &statements, one_of(g, others));
    else if (size > 0 && odds(g, 50))
        emit_statements(g, &statements, size);
    emit_ending(g, &statements, 0, 0);
    if (plan->failing && self == set_least(plan->failing) &&
        field == set_greatest(plan->types[self].own_fields))
        emit_failure(g, &statements);
    return block_node(g, listed(&statements));
}

static Set constants_before(const Writer *g, uint32_t field)
{
    return g->body->allowed.fields & g->plan->static_fields & g->plan->constants & set_below(field);
}

static const Node *initial_value(Writer *g, uint32_t field, uint32_t size)
{
    const FieldPlan *f = &g->plan->fields[field];
    if (f->kind == FIELD_CONSTANT)
        return random_constant(g, f->type, constants_before(g, field)).node;
    if (f->kind == FIELD_BLOCK)
        return initializer_block(g, field, size);
    if (f->kind != FIELD_INITIALIZED)
        return NULL;
    if (is_object_type(f->type) || !wants(g, FEATURE_TAPS, 60))
        return random_initial(g, field_need(g, field), pcg_between(g->pcg, 1, size > 0 ? 4 : 1))
            .node;
    return maybe_tapped(g, random_expr(g, field_need(g, field), 1), 100).node;
}

void add_random_fields(Writer *g, Type type, TypeDecl *decl, uint32_t size)
{
    const TypePlan *t = type_plan(g, type);
    FieldDecl *fields = NEW_ARRAY(g->arena, FieldDecl, 2 * set_size(t->own_fields));
    Body *outer = g->body;
    Body body;
    uint32_t count = 0;
    for (Set rest = t->own_fields; rest;) {
        uint32_t field = set_take(&rest);
        const FieldPlan *f = &g->plan->fields[field];
        start_initializer(g, &body, field);
        FieldDecl *made = &fields[count++];
        *made = (FieldDecl){.modifiers = f->modifiers, .init = initial_value(g, field, size)};
        if (f->kind != FIELD_BLOCK)
            made->binder = binder(f->name, written_type(g, f->type));
        if (decl->is_interface && !wants(g, FEATURE_ODDITIES, 40))
            made->modifiers = 0;
        if (f->kind == FIELD_BLANK_FINAL && (!body.has_this || !t->constructors))
            fields[count++] =
                (FieldDecl){.modifiers = f->modifiers & MOD_STATIC,
                            .init = block_node(g, only(g, blank_assignment(g, field)))};
    }
    g->nodes += count;
    g->body = outer;
    decl->fields = fields;
    decl->field_count = count;
}
