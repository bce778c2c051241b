/* Smaller commands and expressions. */
#include "gen/reductions.h"
#include "semantics/syntax/tree.h"

/* Each round brings deeper descendants and later variables within these. */
enum { MAX_HOISTED = 24, MAX_VARIABLES = 12, LEAST_LEAP = 100 };

static bool offer_node(Shrinker *s, const Node *old, const Node *replacement)
{
    return offer(s, draft_with(s, old, replacement));
}

/* The sequence with `count` items from `first` on replaced by `middle`. */
static const Node *splice(Shrinker *s, NodeList items, uint32_t first, uint32_t count,
                          NodeList middle)
{
    VECTOR(const Node *) kept = {0};
    for (uint32_t i = 0; i < first; i++)
        PUSH(s->arena, kept, items.items[i]);
    for (uint32_t i = 0; i < middle.count; i++)
        PUSH(s->arena, kept, middle.items[i]);
    for (uint32_t i = first + count; i < items.count; i++)
        PUSH(s->arena, kept, items.items[i]);
    return stmt_sequence(s->arena, kept.items, kept.count);
}

/* Halves, then quarters and so on, each from the end: what follows a fault never matters. */
static bool cut_sequence(Shrinker *s, const Node *node)
{
    NodeList items = node->sequence;
    for (uint32_t chunk = items.count / 2; chunk > 0; chunk /= 2)
        for (uint32_t end = items.count; end >= chunk; end -= chunk)
            if (offer_node(s, node, splice(s, items, end - chunk, chunk, (NodeList){0})))
                return true;
    for (uint32_t i = 0; i < items.count; i++)
        if (items.items[i]->kind == STMT_SEQUENCE &&
            offer_node(s, node, splice(s, items, i, 1, items.items[i]->sequence)))
            return true;
    return false;
}

static bool cut_try(Shrinker *s, const Node *node)
{
    uint32_t clauses = child_count(node) - 1;
    for (uint32_t i = 0; i < clauses && clauses > 1; i++) {
        Node *copy = copy_node(s->arena, node);
        NodeList *catches = &copy->attempt.catches;
        if (i < catches->count)
            REMOVE_AT(s->arena, catches->items, catches->count, i);
        else
            copy->attempt.finalizer = NULL;
        if (offer_node(s, node, copy))
            return true;
    }
    return false;
}

static bool cut_else(Shrinker *s, const Node *node)
{
    return node->branch.otherwise &&
           offer_node(s, node, stmt_if(s->arena, node->branch.condition, node->branch.then, NULL));
}

/* Hoists from halfway down, a quarter of the way and so on. A long chain of vars or operators would
 * otherwise lose one link at a time. */
bool hoist_from_afar(Shrinker *s, uint32_t place)
{
    const Site *sites = s->survey.sites.items;
    const Node *node = sites[place].node;
    for (uint32_t leap = (sites[place].end - place) / 2; leap >= LEAST_LEAP; leap /= 2) {
        uint32_t inner = place + leap;
        while (inner > place && sites[inner].node->kind != node->kind)
            inner = sites[inner].parent;
        if (inner > place && offer_node(s, node, sites[inner].node))
            return true;
    }
    return false;
}

/* Removes commands, or parts of one, or puts a command within it in its place. */
bool cut_code(Shrinker *s, uint32_t place)
{
    const Site *sites = s->survey.sites.items;
    const Node *node = sites[place].node;
    if (is_expression(node) || node->kind == CLAUSE_CATCH || node->kind == STMT_SKIP)
        return false;
    if (offer_node(s, node, node_leaf(s->arena, STMT_SKIP)))
        return true;
    if (node->kind == STMT_SEQUENCE)
        return cut_sequence(s, node);
    if (hoist_from_afar(s, place))
        return true;
    for (uint32_t inner = place + 1, tried = 0; inner < sites[place].end && tried < MAX_HOISTED;
         inner++) {
        const Node *command = sites[inner].node;
        if (is_expression(command) || command->kind == CLAUSE_CATCH || command->kind == STMT_SKIP)
            continue;
        tried++;
        if (offer_node(s, node, command))
            return true;
    }
    return (node->kind == STMT_TRY && cut_try(s, node)) ||
           (node->kind == STMT_IF && cut_else(s, node));
}

static bool is_literal(const Node *node)
{
    return node->kind >= EXPR_INT && node->kind <= EXPR_IT;
}

/* A fault at the edge of the range needs a large value, which may have come a long way. */
static bool offer_largest_constant(Shrinker *s, const Node *e)
{
    int64_t largest = 0;
    for (uint32_t i = 0; i < s->survey.sites.count; i++) {
        const Node *node = s->survey.sites.items[i].node;
        largest = node->kind == EXPR_INT && node->integer > largest ? node->integer : largest;
    }
    return largest >= INT32_MAX &&
           (offer_node(s, e, expr_int(s->arena, largest)) ||
            offer_node(s, e, node_unary(s->arena, EXPR_NEGATE, expr_int(s->arena, largest))));
}

static bool offer_constants(Shrinker *s, const Node *e)
{
    if (offer_node(s, e, default_literal(s->arena, e->type)))
        return true;
    if (e->type == TYPE_BOOL)
        return offer_node(s, e, expr_bool(s->arena, true));
    if (e->type != TYPE_INT)
        return false;
    return offer_node(s, e, expr_int(s->arena, 1)) || offer_node(s, e, expr_int(s->arena, 2)) ||
           (e->kind == EXPR_INT ? offer_node(s, e, expr_int(s->arena, e->integer / 2))
                                : offer_largest_constant(s, e));
}

/* Where the context allows, such as in an equality or an expression statement, any type will do. */
static bool any_type_fits(const Node *parent)
{
    return parent->kind == STMT_EVALUATE || parent->kind == EXPR_EQUAL || parent->kind == EXPR_LET;
}

static bool might_fit(const Shrinker *s, const Site *site, Type type)
{
    Type had = site->node->type;
    return type == had || (type >= TYPE_NULL && had >= TYPE_NULL) ||
           any_type_fits(s->survey.sites.items[site->parent].node);
}

static bool offer_objects_and_variables(Shrinker *s, const Site *site)
{
    const ClassTable *classes = s->survey.classes;
    const Node *e = site->node;
    for (Type class = TYPE_OBJECT; e->type >= TYPE_NULL && class < classes->type_count; class ++) {
        bool related = is_subtype(classes, class, e->type) || is_subtype(classes, e->type, class);
        if (related && is_class(classes, class) &&
            offer_node(s, e, simple_value(s->arena, &s->survey, class)))
            return true;
    }
    for (uint32_t slot = 0;
         child_count(e) && slot < site->method->slot_count && slot < MAX_VARIABLES; slot++) {
        Variable variable = site->method->slots[slot];
        if (might_fit(s, site, variable.type) &&
            offer_node(s, e, expr_variable(s->arena, ident(variable.name))))
            return true;
    }
    return false;
}

/* An expression inside takes the node's place: as it is, or else as a command. */
static bool hoist_expression(Shrinker *s, uint32_t place)
{
    const Site *sites = s->survey.sites.items;
    const Node *node = sites[place].node;
    for (uint32_t inner = place + 1, tried = 0; inner < sites[place].end && tried < MAX_HOISTED;
         inner++) {
        const Node *e = sites[inner].node;
        if (!is_expression(e) ||
            (is_expression(node) ? !might_fit(s, &sites[place], e->type) : is_literal(e)))
            continue;
        tried++;
        if (offer_node(s, node, is_expression(node) ? e : node_unary(s->arena, STMT_EVALUATE, e)))
            return true;
    }
    return false;
}

static const Program *retype_node(Shrinker *s, const void *node, Name type)
{
    Node *copy = copy_node(s->arena, node);
    ((Ident *)type_named_in(copy))->name = type;
    return draft_with(s, node, copy);
}

bool simplify_code(Shrinker *s, uint32_t place)
{
    const Site *site = &s->survey.sites.items[place];
    const Node *node = site->node;
    const Ident *type = type_named_in(node);
    if (is_expression(node) &&
        (offer_constants(s, node) || (!is_literal(node) && offer_objects_and_variables(s, site))))
        return true;
    if (node->kind != STMT_SEQUENCE && node->kind != CLAUSE_CATCH && hoist_expression(s, place))
        return true;
    /* Most often a command is there only to throw. */
    if (!is_expression(node) && node->kind != CLAUSE_CATCH &&
        offer_node(s, node, node_unary(s->arena, STMT_THROW, node_leaf(s->arena, EXPR_NULL))))
        return true;
    if (node->kind == EXPR_LET && type && offer(s, retype_node(s, node, NAME_NONE)))
        return true;
    return type &&
           offer_simpler_types(s, s->survey.classes->type_by_name[type->name], retype_node, node);
}

typedef struct {
    Rewriter rewriter;
    int64_t from, to;
} Lowering;

static const Node *lower(Rewriter *r, UNUSED const Node *original, Node *copy)
{
    const Lowering *lowering = (const Lowering *)r;
    if (copy->kind == EXPR_INT && copy->integer == lowering->from)
        copy->integer = lowering->to;
    return copy;
}

/* Everywhere at once, for faults that need two integers to be equal. */
bool lower_constant(Shrinker *s, uint32_t place)
{
    const Node *node = s->survey.sites.items[place].node;
    for (int64_t to = 0; node->kind == EXPR_INT && to < node->integer && to < 3; to++) {
        Lowering lowering = {{.arena = s->arena, .revise = lower}, node->integer, to};
        if (offer(s, rewrite_program(&lowering.rewriter, s->survey.program)))
            return true;
    }
    return false;
}
