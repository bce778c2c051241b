#include "gen/commands.h"

#include "gen/expressions.h"
#include "gen/weights.h"

enum { USUAL_MOST_CATCHES = 3, MAX_CATCHES = 7, LEAST_COMPOUND_SIZE = 6, RISK_WHEN_CAUGHT = 20 };

typedef enum {
    FORM_ASSIGN,
    FORM_UPDATE,
    FORM_CALL,
    FORM_ODD,
    FORM_THROW,
    FORM_IF, /* from here on, they hold commands */
    FORM_GUARD,
    FORM_VAR,
    FORM_CATCH,
    FORM_FINALLY,
    FORM_COUNT,
} Form;

static const Weight weights[FORM_COUNT] = {
    [FORM_ASSIGN] = {14, ALWAYS},
    [FORM_UPDATE] = {11, FEATURE_FIELDS},
    [FORM_CALL] = {8, ALWAYS},
    [FORM_ODD] = {2, FEATURE_ODDITIES},
    [FORM_THROW] = {1, FEATURE_THROW},
    [FORM_IF] = {8, FEATURE_BRANCHES},
    [FORM_GUARD] = {3, FEATURE_BRANCHES},
    [FORM_VAR] = {4, ALWAYS},
    [FORM_CATCH] = {21, FEATURE_CATCH},
    [FORM_FINALLY] = {12, FEATURE_FINALLY},
};

void choose_command_menu(Context *g)
{
    g->command_menu = swarm_menu(g, weights, FORM_COUNT);
}

static const Node *assign(Context *g, uint32_t local, Typed value)
{
    return stmt_assign(g->arena, ident(g->locals[local].name), value.node);
}

/* Folds `news` into `old` so that both, and the order of such folds, show in the result. */
static Typed accumulate(Context *g, Typed old, Typed news)
{
    if (old.type == TYPE_BOOL)
        return combine(g, OP_UNEQUAL, old, news);
    if (chance(g, 60))
        return combine(g, OP_SUBTRACT, news, old);
    return combine(g, OP_ADD, combine(g, OP_MULTIPLY, old, int_literal(g, 2)), news);
}

const Node *gen_assignment(Context *g, uint32_t local, uint32_t size)
{
    Promise promise = {g->local_holds[local], set_has(g->solid, local)};
    if (chance_if(g, promise.type <= TYPE_BOOL, 40)) {
        Typed news = gen_value(g, promise, size > 3 ? size - 3 : 1);
        return assign(g, local, accumulate(g, use_local(g, local), news));
    }
    Typed value = gen_value(g, promise, size - 1);
    bool idle =
        value.node->kind == EXPR_VARIABLE && value.node->variable.name == g->locals[local].name;
    return assign(g, local, idle ? gen_value(g, promise, size + 1) : value);
}

const Node *make_solid(Context *g, uint32_t local, Type holds)
{
    const Node *first_value = assign(g, local, gen_value(g, (Promise){holds, true}, 2));
    g->local_holds[local] = (uint8_t)holds;
    set_solid(g, local, true);
    return first_value;
}

const Node *gen_update(Context *g, uint32_t field, Typed object, uint32_t size)
{
    const PlannedField *f = &g->plan.fields[field];
    uint32_t first = g->operands.count;
    const Node *holder = as_operand(g, object, NO_TYPE);
    Typed value = gen_value(g, (Promise){f->type, false}, size > 3 ? size - 3 : 1);
    if (chance_if(g, (f->type == TYPE_INT) & (holder->kind == EXPR_VARIABLE), 60))
        value =
            accumulate(g, (Typed){expr_field(g->arena, holder, ident(f->name)), TYPE_INT}, value);
    const Node *content = as_operand(g, value, f->type);
    return with_vars(g, first, stmt_update(g->arena, holder, ident(f->name), content));
}

static const Node *gen_any_update(Context *g, uint32_t size)
{
    if (!g->visible)
        return NULL;
    uint32_t field = pick_at_hand(g, g->visible, members_at_hand(g).fields);
    Typed object = gen_holder(g, g->plan.fields[field].holders, size / 4);
    return gen_update(g, field, object, size);
}

static const Node *discard(Context *g, Typed e)
{
    if (!g->core)
        return node_unary(g->arena, STMT_EVALUATE, e.node);
    uint32_t first = g->operands.count;
    as_operand(g, e, TYPE_OBJECT);
    return with_vars(g, first, node_leaf(g->arena, STMT_SKIP));
}

static Set locals_that_can_hold(const Context *g, Type type, bool solid)
{
    return locals_holding(g, g->plan.types[type].above) & g->assignable &
           ~set_either(solid, 0, g->solid);
}

const Node *keep_value(Context *g, Typed e, bool solid)
{
    Set targets = locals_that_can_hold(g, e.type, solid);
    if (!targets || chance(g, 12))
        return discard(g, e);
    uint32_t local = set_pick(&g->pcg, targets);
    bool folds = chance_if(g, e.type <= TYPE_BOOL, 60);
    return assign(g, local, folds ? accumulate(g, use_local(g, local), e) : e);
}

static const Node *gen_call_command(Context *g, uint32_t size)
{
    if (!g->callable || !g->calls_left)
        return NULL;
    uint32_t signature = pick_callee(g, g->callable);
    Typed call = gen_call(g, signature, NULL, size > 3 ? size - 3 : 1);
    return keep_value(g, call, g->plan.signatures[signature].result.solid);
}

static const Node *gen_odd_command(Context *g, uint32_t size)
{
    if (chance(g, 30))
        return node_leaf(g->arena, STMT_SKIP);
    Type type = pick_type(&g->plan, &g->pcg);
    return discard(g, gen_value(g, (Promise){type, false}, size - 1));
}

const Node *branch_on(Context *g, Typed condition, const Node *then, const Node *otherwise)
{
    uint32_t first = g->operands.count;
    return with_vars(g, first,
                     stmt_if(g->arena, as_operand(g, condition, NO_TYPE), then, otherwise));
}

static const Node *gen_throw(Context *g, uint32_t size)
{
    Set types = types_into(g, TYPE_THRWBL);
    if (g->handled && chance(g, 75))
        types = g->handled | set_of(TYPE_NULL);
    bool solid = !is_on(g, FEATURE_NULLS) || chance(g, 70);
    uint32_t first = g->operands.count;
    const Node *thrown = as_operand(g, gen_reference(g, types, solid, size), TYPE_THRWBL);
    return with_vars(g, first, node_unary(g->arena, STMT_THROW, thrown));
}

/* A throw in the midst of a block is conditional, or what follows would be dead. */
static const Node *gen_guarded_throw(Context *g, uint32_t size)
{
    Typed condition = gen_bool(g, size / 2);
    return branch_on(g, condition, gen_throw(g, size / 3), NULL);
}

static const Node *gen_block(Context *g, uint32_t size)
{
    Commands commands = no_commands(g);
    add_commands(g, &commands, size);
    return sequence_of(g, &commands);
}

static const Node *gen_if(Context *g, uint32_t size)
{
    Typed condition = gen_bool(g, 2 + pcg_below(&g->pcg, size < 12 ? size / 2 : 6));
    size -= 4;
    bool two_ways = chance(g, 55);
    const Node *then = gen_block(g, share_of(g, &size, two_ways ? 2 : 1));
    return branch_on(g, condition, then, two_ways ? gen_block(g, size) : NULL);
}

/* if x != null then ..., or if x is T then ..., with that knowledge used inside. */
static const Node *gen_guard(Context *g, uint32_t size)
{
    Set references = locals_of(g, g->plan.classes | g->plan.interfaces);
    if (!references)
        return NULL;
    uint32_t local = set_pick(&g->pcg, references);
    uint8_t held_before = g->local_holds[local];
    bool was_solid = set_has(g->solid, local);
    Typed condition;
    if (is_on(g, FEATURE_CASTS) && chance(g, 50)) {
        g->local_holds[local] = (uint8_t)set_pick(&g->pcg, types_below(g, held_before));
        condition = test_type(g, EXPR_IS, g->local_holds[local], use_local(g, local));
    } else {
        Typed null = {node_leaf(g->arena, EXPR_NULL), TYPE_NULL};
        condition = combine(g, OP_UNEQUAL, use_local(g, local), null);
    }
    set_solid(g, local, true);
    const Node *then = gen_block(g, size - 4);
    g->local_holds[local] = held_before;
    set_solid(g, local, was_solid);
    return branch_on(g, condition, then, NULL);
}

static const Node *gen_var(Context *g, uint32_t size)
{
    Type type = pick_type(&g->plan, &g->pcg);
    Set classes = types_below(g, type) & g->creatable;
    bool solid = classes && chance(g, 75);
    Type holds = solid ? set_pick(&g->pcg, classes) : type;
    Commands commands = no_commands(g);
    uint32_t local = add_local(g, NAME_NONE, (Promise){type, false}, true);
    if (solid)
        append(g, &commands, make_solid(g, local, holds));
    add_commands(g, &commands, size - 4);
    Binder variable = local_binder(g, local);
    drop_locals(g, local);
    return stmt_var(g->arena, variable, sequence_of(g, &commands));
}

/* One part of a try, which `throw_percent` of the time ends by throwing. */
static const Node *gen_part(Context *g, uint32_t size, uint32_t throw_percent)
{
    Commands commands = no_commands(g);
    bool throws = chance_if(g, is_on(g, FEATURE_THROW), throw_percent);
    if (size > 2 || !throws)
        add_commands(g, &commands, throws ? size - 2 : size);
    if (throws)
        append(g, &commands, gen_throw(g, 1 + pcg_below(&g->pcg, 3)));
    return sequence_of(g, &commands);
}

static const Node *gen_catch(Context *g, Type caught, uint32_t size, uint32_t throw_percent)
{
    Set keepers = locals_that_can_hold(g, caught, true);
    uint32_t local = add_local(g, NAME_NONE, (Promise){caught, true}, true);
    const Node *handler = gen_part(g, size, throw_percent);
    if (chance_if(g, keepers, 60))
        handler = stmt_prepend(g->arena, assign(g, set_pick(&g->pcg, keepers), use_local(g, local)),
                               handler);
    const Node *clause = clause_catch(g->arena, local_binder(g, local), handler);
    drop_locals(g, local);
    return clause;
}

static const Node *gen_try(Context *g, uint32_t catch_count, bool finally, uint32_t size)
{
    uint32_t outer_risk = g->risk;
    Set outer_handled = g->handled;
    Type caught[MAX_CATCHES];
    for (uint32_t i = 0; i < catch_count; i++) {
        bool everything = i + 1 == catch_count && chance(g, 55);
        caught[i] = everything ? TYPE_THRWBL : set_pick(&g->pcg, types_below(g, TYPE_THRWBL));
        g->handled |= types_below(g, caught[i]);
    }
    if (set_has(g->handled, TYPE_NULL_DEREF) && is_on(g, FEATURE_NULLS))
        g->risk = RISK_WHEN_CAUGHT;
    size -= 1 + catch_count;
    uint32_t parts = catch_count + finally;
    uint32_t body_size = size / 3;
    size -= body_size;
    body_size += share_of(g, &size, 1 + parts);
    const Node *body = gen_part(g, body_size, g->handled ? 70 : 25);
    g->risk = outer_risk;
    g->handled = outer_handled;

    uint32_t throw_percent = outer_handled ? 35 : 10;
    const Node **catches = NEW_ARRAY(g->arena, const Node *, catch_count);
    for (uint32_t i = 0; i < catch_count; i++)
        catches[i] = gen_catch(g, caught[i], share_of(g, &size, parts--), throw_percent);
    const Node *finalizer = finally ? gen_part(g, share_of(g, &size, 1), throw_percent) : NULL;
    return stmt_try(g->arena, body, (NodeList){catches, catch_count}, finalizer);
}

static const Node *gen_catching(Context *g, uint32_t size)
{
    uint32_t catch_count = 1;
    bool many = is_on(g, FEATURE_LONG_LISTS);
    uint32_t most = g->core ? 1 : many ? MAX_CATCHES : USUAL_MOST_CATCHES;
    while (catch_count < most && catch_count + 2 < size && chance(g, many ? 70 : 35))
        catch_count++;
    return gen_try(g, catch_count, !g->core && is_on(g, FEATURE_FINALLY) && chance(g, 55), size);
}

/* NULL if the form is not possible here. */
static const Node *gen_form(Context *g, Form form, uint32_t size)
{
    switch (form) {
    case FORM_ASSIGN:
    case FORM_COUNT:
        return NULL;
    case FORM_UPDATE:
        return gen_any_update(g, size);
    case FORM_CALL:
        return gen_call_command(g, size);
    case FORM_ODD:
        return gen_odd_command(g, size);
    case FORM_THROW:
        return gen_guarded_throw(g, size);
    case FORM_IF:
        return gen_if(g, size);
    case FORM_GUARD:
        return gen_guard(g, size);
    case FORM_VAR:
        return gen_var(g, size);
    case FORM_CATCH:
        return gen_catching(g, size);
    case FORM_FINALLY:
        return gen_try(g, 0, true, size);
    }
    UNREACHABLE();
}

/* Replacing an object would hide what was done to it, so mostly another kind of variable. */
static uint32_t pick_target(Context *g)
{
    Set others = g->assignable & ~g->solid & ~locals_of_type(g, TYPE_UNIT);
    Set targets = set_either(chance(g, 75), others, 0);
    return set_pick(&g->pcg, set_or_else(targets, g->assignable));
}

static Form pick_form(Context *g, uint32_t size)
{
    Form form = (Form)menu_pick(&g->pcg, &g->command_menu);
    bool is_too_large =
        (form >= FORM_IF) & ((size < LEAST_COMPOUND_SIZE) | (g->local_count >= MAX_SCOPE));
    return (Form)either(is_too_large, pcg_below_if(&g->pcg, is_too_large, FORM_ODD), form);
}

static uint32_t pick_share(Context *g, bool compound, uint32_t size)
{
    uint32_t share =
        pcg_between(&g->pcg, either(compound, size / 3, 3), either(compound, size, 11));
    uint32_t least = either(compound, LEAST_COMPOUND_SIZE, 0);
    share = share < least ? least : share;
    return share > size + 2 ? size + 2 : share;
}

void add_commands(Context *g, Commands *commands, uint32_t size)
{
    do {
        Form form = pick_form(g, size);
        uint32_t share = pick_share(g, form >= FORM_IF, size);
        const Node *command = gen_form(g, form, share);
        if (!command)
            command = gen_assignment(g, pick_target(g), share < 12 ? share : 12);
        append(g, commands, command);
        size = either(size > share, size - share, 0);
    } while (size > 2);
}
