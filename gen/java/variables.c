/* Fields and array items, in each of the ways in which Java lets one name them. */
#include "gen/java/expressions.h"

Set fields_among(const Writer *g, Set fields, Set types)
{
    Set fitting = 0;
    for (Set rest = fields; rest;) {
        uint32_t field = set_take(&rest);
        fitting |= (Set)set_has(types, g->plan->fields[field].type) << field;
    }
    return fitting;
}

/* Whether, in `type`, the field's name means that field and no other. */
static bool names_field(const Writer *g, Type type, uint32_t field)
{
    return (type_plan(g, type)->fields & g->plan->fields[field].namesakes) == set_of(field);
}

static bool simple_name_finds(const Writer *g, uint32_t field)
{
    const Body *body = g->body;
    const TypePlan *self = type_plan(g, body->self);
    if (set_has(body->needs_qualifier, field))
        return false;
    if (names_field(g, body->self, field))
        return true;
    for (Set rest = g->plan->fields[field].namesakes; rest;)
        if (set_has(self->above, g->plan->fields[set_take(&rest)].owner))
            return false;
    return set_has(g->plan->static_fields, field) && names_field(g, self->outer, field);
}

static const Node *field_of(Writer *g, Expr object, uint32_t field)
{
    const FieldPlan *f = &g->plan->fields[field];
    if (!names_field(g, object.type, field))
        object = cast_to(g, f->owner, object);
    return select_node(g, object.node, f->name);
}

static const Node *static_access(Writer *g, uint32_t field, uint32_t size)
{
    const FieldPlan *f = &g->plan->fields[field];
    if (simple_name_finds(g, field) && odds(g, 70))
        return name_node(g, f->name);
    if (f->owner != J_MAIN && size > 1 && odds(g, 20))
        return field_of(g, random_ignored_receiver(g, f->owner, size - 1), field);
    Type qualifier = one_of(g, type_plan(g, f->owner)->below & ~set_of(J_NULL));
    if (!names_field(g, qualifier, field))
        qualifier = f->owner;
    return select_node(g, type_qualifier(g, qualifier), f->name);
}

static const Node *instance_access(Writer *g, uint32_t field, uint32_t size)
{
    const Body *body = g->body;
    const FieldPlan *f = &g->plan->fields[field];
    if (!body->has_this || !flows_into(g, body->self, f->owner) || (size > 1 && odds(g, 20)))
        return field_of(g, random_receiver(g, f->owner, size - 1), field);
    if (simple_name_finds(g, field) && odds(g, 65))
        return name_node(g, f->name);
    if (names_field(g, type_plan(g, body->self)->superclass, field) && wants(g, FEATURE_SUPER, 60))
        return select_node(g, bare_node(g, JAVA_SUPER), f->name);
    return field_of(g, this_expr(g), field);
}

Expr access_field(Writer *g, uint32_t field, uint32_t size)
{
    const Node *node = set_has(g->plan->static_fields, field) ? static_access(g, field, size)
                                                              : instance_access(g, field, size);
    return computed(node, g->plan->fields[field].type, !set_has(g->plan->final_fields, field));
}

Set fields_in_reach(const Writer *g, Need need)
{
    const JavaPlan *plan = g->plan;
    Set fields = g->body->usual.fields;
    if (need.type != J_VOID)
        fields = fields_among(g, fields, type_plan(g, need.type)->below) &
                 (need.solid ? plan->solid_fields : fields);
    if (!(fields & ~plan->static_fields))
        return fields;
    Set reachable = plan->static_fields;
    for (Set rest = types_at_hand(g) & plan->classes; rest;)
        reachable |= plan->types[set_take(&rest)].own_fields;
    return fields & reachable;
}

Expr random_field_read(Writer *g, Need need, uint32_t size)
{
    Set fields = fields_in_reach(g, need);
    if (!fields)
        return (Expr){0};
    uint32_t field = one_of(g, set_or_else(fields & g->unshown_fields, fields));
    return access_field(g, field, size);
}

static const Node *random_index(Writer *g, uint32_t size)
{
    static const int32_t outside[] = {-1, 2, 3, 3, INT32_MIN, INT32_MAX};
    if (dares(g, J_ARRAY_INDEX)) {
        int32_t index = outside[pcg_below(g->pcg, COUNT_OF(outside))];
        return maybe_tapped(g, literal_of(g, J_INT, index), 50).node;
    }
    if (g->body->indices && odds(g, 60))
        return local_expr(g, one_of(g, g->body->indices)).node;
    if (size > 1 && odds(g, 40)) {
        Expr e =
            has(g, TOPIC_EFFECTS_IN_OPERANDS) ? random_assignment(g, solid(J_INT), 1) : (Expr){0};
        if (!e.node)
            e = random_expr(g, solid(J_INT), size);
        return binary_node(g, OP_BIT_AND, e.node, int_node(g, 1));
    }
    Type type = wants(g, TOPIC_NARROW_TYPES, 5) ? J_CHAR : J_INT;
    Expr index = literal_of(g, type, odds(g, 50));
    return maybe_tapped(g, maybe_failing(g, index), 40).node;
}

Expr random_element_of(Writer *g, Expr array, uint32_t size)
{
    const Node *index = random_index(g, size);
    return (Expr){index_node(g, array.node, index), type_plan(g, array.type)->element,
                  type_plan(g, array.holds)->element, true};
}

Set arrays_in_reach(const Writer *g, Need need)
{
    Set arrays = 0;
    for (Set rest = g->plan->arrays; rest;) {
        Type array = set_take(&rest);
        Type element = type_plan(g, array)->element;
        bool is_solid = !is_object_type(element) || set_has(g->plan->arrays, element);
        if (need.type == J_VOID || (flows_into(g, element, need.type) && (is_solid || !need.solid)))
            arrays |= set_of(array);
    }
    return arrays ? arrays & types_at_hand(g) : 0;
}

Expr random_element_read(Writer *g, Need need, uint32_t size)
{
    Set arrays = arrays_in_reach(g, need);
    if (!arrays)
        return (Expr){0};
    return random_element_of(g, random_receiver(g, one_of(g, arrays), size / 2), size / 2);
}
