#include "gen/context.h"

void enter_body(Context *g, Type self, uint32_t rank)
{
    const Plan *plan = &g->plan;
    g->self = self;
    g->risk = g->base_risk;
    g->temporary_count = 0;
    g->tap_percent = plan->tap_class == NO_TYPE || rank == 0 ? 0 : self == NO_TYPE ? 30 : 5;
    g->handled = 0;
    drop_locals(g, 0);

    if (is_on(g, FEATURE_RUNAWAY) && chance(g, 40))
        rank = plan->signature_count;
    g->creatable = plan->creatable_below[rank];
    Members members = plan->members_below[rank];
    const PlannedType *own = &plan->types[either(self == NO_TYPE, TYPE_NULL, self)];
    g->callable = (members.methods | own->methods) & set_below(rank);
    g->visible = (members.fields | own->fields) & ~own->hidden_fields;
}

static inline void note_members_at_hand(Context *g, uint32_t local)
{
    const PlannedType *type = &g->plan.types[g->locals[local].type];
    Set if_solid = -(Set)set_has(g->solid, local);
    g->at_hand[local + 1] = (Members){g->at_hand[local].methods | (type->methods & if_solid),
                                      g->at_hand[local].fields | (type->fields & if_solid)};
}

uint32_t add_local(Context *g, Name name, Promise promise, bool assignable)
{
    uint32_t local = g->local_count++;
    /* Numbered as if self and res were not there, so that parameters start at the first word. */
    uint32_t word = g->self == NO_TYPE ? local : local - FIRST_PARAM_SLOT;
    g->locals[local] = (Local){name ? name : g->plan.words->of[WORD_VARIABLE][word], promise.type};
    g->of_type[g->local_types[local]] &= ~set_of(local);
    g->of_type[promise.type] |= set_of(local);
    g->local_types[local] = g->local_holds[local] = (uint8_t)promise.type;
    g->solid |= (Set)promise.solid << local;
    note_members_at_hand(g, local);
    g->assignable |= (Set)assignable << local;
    return local;
}

void drop_locals(Context *g, uint32_t first)
{
    g->local_count = first;
    g->solid &= set_below(first);
    g->assignable &= set_below(first);
}

void set_solid(Context *g, uint32_t local, bool solid)
{
    g->solid = (g->solid & ~set_of(local)) | (Set)solid << local;
    for (; local < g->local_count; local++)
        note_members_at_hand(g, local);
}

uint32_t pick_at_hand(Context *g, Set candidates, Set at_hand)
{
    Set preferred = candidates & at_hand;
    bool prefers = chance_if(g, preferred, 80);
    return set_pick(&g->pcg, set_either(prefers, preferred, candidates));
}

/* Running the same code again seldom shows anything new, so most programs spend their time on more
 * of it. */
uint32_t pick_callee(Context *g, Set candidates)
{
    uint32_t signature = pick_at_hand(g, candidates, members_at_hand(g).methods);
    g->calls_left--;
    bool may_recur = chance_if(g, !g->repeats & g->plan.signatures[signature].overridden, 50);
    g->callable &= ~((Set) !(may_recur | g->repeats) << signature);
    return signature;
}

Typed use_local(Context *g, uint32_t local)
{
    return (Typed){expr_variable(g->arena, ident(g->locals[local].name)), g->locals[local].type};
}

Binder local_binder(const Context *g, uint32_t local)
{
    return (Binder){ident(g->locals[local].name), planned_type(g, g->locals[local].type)};
}

NOT_INLINED const Node *name_operand(Context *g, Typed e, Type wanted)
{
    Ident name = ident(temporary_name(g->vocabulary, g->temporary_count++));
    Ident type = planned_type(g, e.type == TYPE_NULL ? wanted : e.type);
    PUSH(g->arena, g->operands, (Operand){{name, type}, e.node});
    return expr_variable(g->arena, name);
}

NOT_INLINED const Node *bind_by_lets(Context *g, uint32_t first, const Node *e)
{
    while (g->operands.count > first) {
        Operand operand = g->operands.items[--g->operands.count];
        e = expr_let(g->arena, (Binder){.name = operand.binder.name}, operand.init, e);
    }
    return e;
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
    uint32_t drawn = 1 + pcg_below_if(&g->pcg, parts > 1, 2 * *budget / (parts + !parts));
    uint32_t share = either(parts > 1, drawn, *budget);
    *budget = either(*budget > share, *budget - share, 0);
    return share + !share;
}
