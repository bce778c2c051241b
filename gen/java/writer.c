#include "gen/java/tree.h"

Menu swarmed_menu(Writer *g, const Share *shares, uint32_t count)
{
    Menu menu;
    uint32_t favoured = pcg_next(g->pcg);
    favoured &= favoured >> MENU_CAPACITY;
    uint32_t total = 0;
    for (uint32_t i = 0; i < MENU_CAPACITY; i++) {
        if (i < count && has(g, shares[i].needs))
            total += (uint32_t)shares[i].weight << (set_has(favoured, i) ? 2 : 0);
        menu.up_to[i] = (uint16_t)total;
    }
    return menu;
}

static Type top_level_type(const JavaPlan *plan, Type type)
{
    while (plan->types[type].outer)
        type = plan->types[type].outer;
    return type;
}

static void find_reach(const JavaPlan *plan, Body *body, uint32_t rank)
{
    Set fields = set_below(plan->field_count) & ~plan->private_fields;
    Set methods = set_below(plan->method_count) & ~plan->private_methods;
    if (plan->private_fields | plan->private_methods) {
        Type nest = top_level_type(plan, body->self);
        for (Type type = J_MAIN; type < plan->declared_end; type++) {
            bool is_nestmate = top_level_type(plan, type) == nest;
            fields |= set_if(is_nestmate, plan->types[type].own_fields);
            methods |= set_if(is_nestmate, plan->types[type].own_methods);
        }
    }
    body->accessible_methods = methods;
    body->allowed.fields = fields & ~plan->blocks;
    body->allowed.methods = methods & ~plan->constructors & plan->methods_below[rank];

    body->usual = body->allowed;
    for (Set spared = set_if(!set_has(plan->failing, body->self), plan->failing); spared;) {
        Type class = set_take(&spared);
        body->usual.classes &= ~set_of(class);
        body->usual.fields &= ~plan->types[class].own_fields | plan->constants;
        body->usual.methods &= ~plan->types[class].own_methods;
    }
}

void start_body(Writer *g, Body *body, Type self, uint32_t rank, Set creatable)
{
    memset(body, 0, offsetof(Body, targets));
    body->self = self;
    body->flow.alive = true;
    body->allowed.classes = creatable & g->plan->concrete;
    find_reach(g->plan, body, rank);
    g->body = body;
}

static Reach common_reach(Reach a, Reach b)
{
    return (Reach){a.fields & b.fields, a.methods & b.methods, a.classes & b.classes};
}

void limit_reach(Body *body, Reach limit)
{
    body->allowed = common_reach(body->allowed, limit);
    body->usual = common_reach(body->usual, limit);
}

uint32_t add_java_local(Writer *g, Need need, bool assignable)
{
    Body *body = g->body;
    uint32_t local = body->local_count++;
    body->locals[local] = (JavaLocal){g->plan->words->of[WORD_VARIABLE][local],
                                      need.type,
                                      need.type,
                                      true,
                                      set_of(need.type),
                                      NULL};
    body->flow.assigned &= ~set_of(local);
    body->unread |= set_of(local);
    body->solid |= set_if(need.solid || !is_object_type(need.type), set_of(local));
    body->assignable |= set_if(assignable, set_of(local));
    return local;
}

void drop_locals_from(Writer *g, uint32_t first)
{
    Body *body = g->body;
    Set kept = set_below(first);
    body->local_count = first;
    body->solid &= kept;
    body->assignable &= kept;
    body->indices &= kept;
    body->unshown &= kept;
    body->pending &= kept;
    body->unread &= kept;
    body->just_read &= kept;
}

Set locals_among(const Writer *g, Set types)
{
    Set locals = 0;
    for (uint32_t i = 0; i < g->body->local_count; i++)
        locals |= (Set)set_has(types, g->body->locals[i].type) << i;
    return locals;
}

static Set with_rows(const Writer *g, Type type)
{
    Set types = type_plan(g, type)->above;
    while (set_has(g->plan->arrays, type = type_plan(g, type)->element))
        types |= type_plan(g, type)->above;
    return types;
}

Set types_at_hand(const Writer *g)
{
    const Body *body = g->body;
    Set types = set_if(body->has_this, type_plan(g, body->self)->above);
    for (Set rest = body->solid & body->flow.assigned; rest;)
        types |= with_rows(g, body->locals[set_take(&rest)].holds);
    for (Set rest = nearby_fields(g) & g->plan->solid_fields; rest;)
        types |= with_rows(g, g->plan->fields[set_take(&rest)].type);
    return types;
}

static bool is_in_scope(const Writer *g, Type nested)
{
    for (Type around = g->body->self; around; around = type_plan(g, around)->outer)
        if (around == type_plan(g, nested)->outer)
            return true;
    return false;
}

Name written_type(const Writer *g, Type type)
{
    const TypePlan *t = type_plan(g, type);
    return t->outer && g->prefers_simple_names && is_in_scope(g, type) ? t->simple_name : t->name;
}

const Node *type_qualifier(Writer *g, Type type)
{
    const TypePlan *t = type_plan(g, type);
    if (written_type(g, type) == t->simple_name)
        return name_node(g, t->simple_name);
    return select_node(g, type_qualifier(g, t->outer), t->simple_name);
}
