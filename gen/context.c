#include "gen/context.h"

static bool is_visible(const Context *g, const PlannedField *field)
{
    if (field->visibility == VISIBLE_PRIVATE)
        return g->self == field->owner;
    return field->visibility != VISIBLE_PROTECTED ||
           (g->self != NO_TYPE && set_has(types_below(g, field->owner), g->self));
}

void enter_body(Context *g, Type self, uint32_t rank)
{
    const Plan *plan = &g->plan;
    g->self = self;
    g->risk = g->base_risk;
    g->temporary_count = 0;
    g->tap_percent = plan->tap_class == NO_TYPE || rank == 0 ? 0 : self == NO_TYPE ? 22 : 5;
    g->handled = g->callable = g->visible = 0;
    drop_locals(g, 0);

    if (is_on(g, FEATURE_RUNAWAY) && chance(g, 40))
        rank = plan->signature_count;
    g->creatable = plan->classes;
    for (Set rest = plan->classes & ~set_below(FIRST_DECLARED_TYPE); rest;) {
        Type class = set_take(&rest);
        if (plan->types[class].ctor != NO_SIGNATURE && plan->types[class].ctor >= rank)
            g->creatable &= ~set_of(class);
    }
    Set obtainable = g->creatable | (self == NO_TYPE ? 0 : set_of(self));
    for (uint32_t s = 0; s < rank; s++)
        if (plan->signatures[s].holders & obtainable)
            g->callable |= set_of(s);
    for (uint32_t f = 0; f < plan->field_count; f++)
        if ((plan->fields[f].holders & obtainable) && is_visible(g, &plan->fields[f]))
            g->visible |= set_of(f);
}

uint32_t add_local(Context *g, Name name, Promise promise, bool assignable)
{
    uint32_t local = g->local_count++;
    /* Numbered as if self and res were not there, so that parameters start at the first word. */
    uint32_t word = g->self == NO_TYPE ? local : local - FIRST_PARAM_SLOT;
    g->locals[local] =
        (Local){name ? name : g->plan.words->of[WORD_VARIABLE][word], promise.type, promise.type};
    g->solid |= promise.solid ? set_of(local) : 0;
    g->assignable |= assignable ? set_of(local) : 0;
    return local;
}

void drop_locals(Context *g, uint32_t first)
{
    g->local_count = first;
    g->solid &= set_below(first);
    g->assignable &= set_below(first);
}

Set locals_of(const Context *g, Set types)
{
    Set locals = 0;
    for (uint32_t i = 0; i < g->local_count; i++)
        locals |= (types >> g->locals[i].type & 1) << i;
    return locals;
}

Set methods_at_hand(const Context *g)
{
    Set methods = 0;
    for (Set rest = g->solid; rest;)
        methods |= g->plan.types[g->locals[set_take(&rest)].type].methods;
    return methods;
}

Set fields_at_hand(const Context *g)
{
    Set fields = 0;
    for (Set rest = g->solid; rest;)
        fields |= g->plan.types[g->locals[set_take(&rest)].type].fields;
    return fields;
}

uint32_t pick_at_hand(Context *g, Set candidates, Set at_hand)
{
    return set_pick(g->pcg,
                    (candidates & at_hand) && chance(g, 80) ? candidates & at_hand : candidates);
}

Typed use_local(Context *g, uint32_t local)
{
    return (Typed){expr_variable(g->arena, ident(g->locals[local].name)), g->locals[local].type};
}

Binder local_binder(const Context *g, uint32_t local)
{
    return (Binder){ident(g->locals[local].name), planned_type(g, g->locals[local].type)};
}

const Node *as_operand(Context *g, Typed e, Type wanted)
{
    if (!g->core || e.node->kind == EXPR_VARIABLE)
        return e.node;
    Ident name = ident(temporary_name(g->vocabulary, g->temporary_count++));
    Ident type = planned_type(g, e.type == TYPE_NULL ? wanted : e.type);
    PUSH(g->arena, g->operands, (Operand){{name, type}, e.node});
    return expr_variable(g->arena, name);
}

Typed with_lets(Context *g, uint32_t first, const Node *e, Type type)
{
    while (g->operands.count > first) {
        Operand operand = g->operands.items[--g->operands.count];
        e = expr_let(g->arena, (Binder){.name = operand.binder.name}, operand.init, e);
    }
    return (Typed){e, type};
}

const Node *with_vars(Context *g, uint32_t first, const Node *command)
{
    while (g->operands.count > first) {
        Operand operand = g->operands.items[--g->operands.count];
        command = stmt_var_init(g->arena, operand.binder, operand.init, command);
    }
    return command;
}

uint32_t share_of(Context *g, uint32_t *budget, uint32_t parts)
{
    uint32_t share = parts > 1 ? 1 + pcg_below(g->pcg, 2 * *budget / parts) : *budget;
    *budget = *budget > share ? *budget - share : 0;
    return share ? share : 1;
}
