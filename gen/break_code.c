/* Breaks of one command or expression that the program runs. */
#include "gen/breaks.h"
#include "gen/choice.h"
#include "semantics/syntax/tree.h"

/* Draws the kind of construct first, so that rare ones are broken as often as common ones. */
ALWAYS_INLINED static inline const Site *pick_site(Breaker *b, bool (*suits)(const Node *))
{
    Set kinds = 0;
    for (uint32_t i = 0; i < b->live.count; i++)
        kinds |= (Set)suits(b->live.items[i]->node) << b->live.items[i]->node->kind;
    if (!kinds)
        return NULL;
    NodeKind kind = (NodeKind)set_pick(b->pcg, kinds);
    const Site *picked = NULL;
    for (uint32_t i = 0, seen = 0; i < b->live.count; i++) {
        const Site *site = b->live.items[i];
        if (site->node->kind == kind && suits(site->node) && pcg_below(b->pcg, ++seen) == 0)
            picked = site;
    }
    return picked;
}

static const Program *with_node(Breaker *b, const Site *site, const Node *replacement)
{
    return with_replacement(b->arena, &b->survey, site, site->node, replacement);
}

static const Program *with_wrong_operand(Breaker *b, const Site *site, const Node *operand)
{
    return with_replacement(b->arena, &b->survey, site, operand, wrong_value(b, operand->type));
}

static bool has_operand(const Node *node)
{
    const Node *first = child_at(node, 0);
    return first && is_expression(first);
}

const Program *break_operand(Breaker *b)
{
    const Site *site = pick_site(b, has_operand);
    if (!site)
        return NULL;
    const Node *operand = child_at(site->node, pcg_below(b->pcg, child_count(site->node)));
    operand = is_expression(operand) ? operand : child_at(site->node, 0);
    return with_wrong_operand(b, site, operand);
}

static bool names_a_type(const Node *node)
{
    return type_named_in(node);
}

const Program *break_type(Breaker *b)
{
    const Site *site = pick_site(b, names_a_type);
    if (!site)
        return NULL;
    Node *copy = copy_node(b->arena, site->node);
    Ident *type = (Ident *)type_named_in(copy);
    type->name =
        pcg_percent(b->pcg, 5)
            ? unused_name(b)
            : type_name(&b->survey, type_near(b, b->survey.classes->type_by_name[type->name]));
    return with_node(b, site, copy);
}

/* Any of the body's, in scope or not. */
static Variable any_variable(Breaker *b, const Site *site)
{
    return site->method->slots[pcg_below(b->pcg, site->method->slot_count)];
}

const Program *break_variable(Breaker *b)
{
    const Site *site = pick_site(b, names_a_variable);
    if (!site)
        return NULL;
    Node *copy = copy_node(b->arena, site->node);
    ((Ident *)member_or_variable_in(copy))->name = any_variable(b, site).name;
    return with_node(b, site, copy);
}

static bool is_command(const Node *node)
{
    return !is_expression(node) && node->kind != CLAUSE_CATCH;
}

/* After a command comes an assignment of the right type, to a variable that may not allow one. */
const Program *break_assignment(Breaker *b)
{
    const Site *site = pick_site(b, is_command);
    if (!site)
        return NULL;
    Variable target = any_variable(b, site);
    const Node *assignment =
        stmt_assign(b->arena, ident(target.name), default_literal(b->arena, target.type));
    return with_node(b, site, stmt_prepend(b->arena, site->node, assignment));
}

/* Ahead of a command comes a var, let or catch whose name may be in scope already, or reserved. */
const Program *break_binder(Breaker *b)
{
    const Site *site = pick_site(b, is_command);
    if (!site)
        return NULL;
    Arena *arena = b->arena;
    Name name = pcg_percent(b->pcg, 10) ? NAME_EXC : any_variable(b, site).name;
    Binder x = binder(name, NAME_THRWBL);
    const Node *skip = node_leaf(arena, STMT_SKIP);
    const Node *null = node_leaf(arena, EXPR_NULL);
    const Node *clause = clause_catch(arena, x, skip);
    const Node *binders[] = {
        stmt_var(arena, x, skip), node_unary(arena, STMT_EVALUATE, expr_let(arena, x, null, null)),
        stmt_try(arena, node_unary(arena, STMT_THROW, null), node_list(arena, &clause, 1), NULL)};
    const Node *chosen = binders[pcg_below(b->pcg, COUNT_OF(binders))];
    return with_node(b, site, stmt_prepend(arena, chosen, site->node));
}

static bool names_a_member(const Node *node)
{
    return member_or_variable_in(node) && !names_a_variable(node);
}

const Program *break_member(Breaker *b)
{
    const Site *site = pick_site(b, names_a_member);
    if (!site)
        return NULL;
    const TypeInfo *holder = &b->survey.classes->types[any_type(b)];
    bool is_field = site->node->kind == EXPR_FIELD || site->node->kind == STMT_UPDATE;
    uint32_t count = is_field ? holder->field_count : holder->method_count;
    if (!count)
        return NULL;
    uint32_t member = pcg_below(b->pcg, count);
    Node *copy = copy_node(b->arena, site->node);
    ((Ident *)member_or_variable_in(copy))->name =
        is_field ? holder->fields[member].name : holder->methods[member]->name;
    return with_node(b, site, copy);
}

static bool takes_arguments(const Node *node)
{
    return node->kind == EXPR_CALL || node->kind == EXPR_SUPER || node->kind == EXPR_NEW;
}

const Program *break_argument(Breaker *b)
{
    const Site *site = pick_site(b, takes_arguments);
    if (!site)
        return NULL;
    Node *copy = copy_node(b->arena, site->node);
    NodeList *args = &copy->call.args;
    uint32_t how = pcg_below(b->pcg, 6);
    if (how == 0) {
        const Node *extra = simple_value(b->arena, &b->survey, any_type(b));
        APPEND(b->arena, args->items, args->count, &extra);
        return with_node(b, site, copy);
    }
    if (args->count == 0)
        return NULL;
    uint32_t index = pcg_below(b->pcg, args->count);
    if (how > 1)
        return with_wrong_operand(b, site, args->items[index]);
    REMOVE_AT(b->arena, args->items, args->count, index);
    return with_node(b, site, copy);
}
