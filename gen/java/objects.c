/* New objects and arrays, and casts between reference types. */
#include "gen/java/expressions.h"

#include "semantics/support/limits.h"

static Set ordinary_types(const Writer *g)
{
    return g->plan->inhabited | g->plan->arrays | set_between(J_OBJECT, J_STRING);
}

Type random_object_type(Writer *g)
{
    Set types = g->plan->inhabited | g->plan->arrays;
    if (!types || odds(g, 10))
        return J_OBJECT;
    return one_of(g, set_or_else(types & types_at_hand(g), types));
}

Type random_castable_type(Writer *g, Type type)
{
    const JavaPlan *plan = g->plan;
    Set types = related_types(plan, type) & (ordinary_types(g) | plan->classes);
    if (set_has(plan->interfaces | plan->classes, type) &&
        !(type_plan(g, type)->modifiers & MOD_FINAL))
        types |= plan->interfaces;
    Set undecided = types & ~type_plan(g, type)->above;
    return one_of(g, undecided && odds(g, 85) ? undecided : types);
}

/* (T) (S) e, through a supertype of both. */
Expr random_cast(Writer *g, Need need, uint32_t size)
{
    Set narrower = type_plan(g, need.type)->below & ordinary_types(g);
    Type to = narrower && odds(g, 35) ? one_of(g, narrower) : need.type;
    Type from = to;
    if (to != J_OBJECT && dares(g, J_CLASS_CAST))
        from = one_of(g, ordinary_types(g) & ~type_plan(g, to)->below);
    Type through = one_of(g, type_plan(g, to)->above & type_plan(g, from)->above);
    Expr e = random_expr(g, (Need){(uint8_t)from, need.solid}, size - 1);
    if (!set_has(related_types(g->plan, to) | set_of(J_NULL), e.type) || odds(g, 60))
        e = exactly(g, through, e);
    return cast_to(g, to, e);
}

/* With `shows_order`, it often has an effect, which a failure before it must not skip. */
static const Node *random_array_length(Writer *g, bool shows_order)
{
    Expr effect = shows_order && wants(g, TOPIC_EFFECTS_IN_OPERANDS, 60)
                      ? random_assignment(g, solid(J_INT), 1)
                      : (Expr){0};
    if (effect.node) {
        const Node *bit = binary_node(g, OP_BIT_AND, effect.node, int_node(g, 1));
        return binary_node(g, OP_ADD, bit, int_node(g, 2));
    }
    int64_t length = 2 + odds(g, 30);
    if (dares(g, J_NEGATIVE_SIZE))
        length = 1 - length;
    else if (dares(g, J_ARRAY_INDEX))
        length = 0;
    else if (wants(g, FEATURE_RUNAWAY, 12))
        length = odds(g, 50) ? MAX_JAVA_LENGTH + 1 : INT32_MAX;
    return maybe_tapped(g, maybe_failing(g, literal_of(g, J_INT, length)), shows_order ? 80 : 35)
        .node;
}

Expr random_array_items(Writer *g, Type array, Name written, uint32_t size)
{
    Type element = type_plan(g, array)->element;
    bool has_rows = set_has(g->plan->arrays, element);
    uint32_t count = dares(g, J_ARRAY_INDEX) ? 0 : !has_rows && odds(g, 30) ? 3 : 2;
    const Node **items = NEW_ARRAY(g->arena, const Node *, count);
    for (uint32_t i = 0; i < count; i++) {
        Expr item = random_initial(g, (Need){(uint8_t)element, has_rows}, size / count);
        /* A tap would hide that an int is a constant, and { ... } is no expression. */
        if (!has_rows && item.type == element && item.node->kind != JAVA_CONDITIONAL)
            item = maybe_tapped(g, item, 20);
        items[i] = item.node;
    }
    return varying(creation_node(g, JAVA_ARRAY, written, (NodeList){items, count}), array);
}

Expr random_new_array(Writer *g, Type array, uint32_t size)
{
    Name name = type_plan(g, array)->name;
    if (odds(g, size > 2 ? 45 : 15))
        return random_array_items(g, array, name, size);
    uint32_t count = dimensions_of(g->plan, array);
    if (count > 1 && (dares(g, J_NULL_POINTER) || odds(g, 5)))
        count = pcg_between(g->pcg, 1, count - 1);
    const Node **lengths = NEW_ARRAY(g->arena, const Node *, count);
    for (uint32_t i = 0; i < count; i++)
        lengths[i] = random_array_length(g, i > 0 && g->body->risk);
    return varying(creation_node(g, JAVA_NEW_ARRAY, name, (NodeList){lengths, count}), array);
}

Expr random_exception(Writer *g, Type class)
{
    NodeList args = {0};
    if (set_has(g->plan->with_message, class) && (class > J_MAIN || odds(g, 50)))
        args = only(g, next_mark(g).node);
    return varying(creation_node(g, JAVA_NEW, written_type(g, class), args), class);
}

Expr random_object(Writer *g, Need need, uint32_t size)
{
    Set below = type_plan(g, need.type)->below;
    if (set_has(g->plan->arrays, need.type))
        return random_new_array(g, odds(g, 12) ? one_of(g, below & g->plan->arrays) : need.type,
                                size);
    if (flows_into(g, need.type, J_THROWABLE))
        return random_exception(g, need.type);
    Set classes = below & g->body->usual.classes;
    if (need.type == J_OBJECT && (!classes || odds(g, 30))) {
        if (g->plan->arrays && odds(g, 50))
            return random_new_array(g, one_of(g, g->plan->arrays), 1);
        if (odds(g, 60))
            return random_literal(g, J_STRING);
        return varying(creation_node(g, JAVA_NEW, NAME_OBJECT, (NodeList){0}), J_OBJECT);
    }
    if (!classes)
        return null_expr(g);
    /* The least has the fewest superclasses to construct. */
    if (!repeats(g))
        classes = set_or_else(classes & ~g->created, set_of(set_least(classes)));
    return random_instance(g, odds(g, 40) ? set_greatest(classes) : one_of(g, classes), size);
}
