/* Relations between types other than subtyping: promotion, casting and least upper bounds. */
#ifndef SEMANTICS_TYPING_JAVA_RELATIONS_H
#define SEMANTICS_TYPING_JAVA_RELATIONS_H

#include "semantics/typing/java/context.h"

/* JLS 5.6, of integral types. */
static inline Type promoted(Type a, Type b)
{
    return a == TYPE_LONG || b == TYPE_LONG ? TYPE_LONG : TYPE_INT;
}

/* The type of a ?: may be an intersection, which the class table has no entry for. Such a node has
 * one of the parts as its type, and in `target` one more than its place in `intersections`. */
static inline bool has_intersection_type(const Node *e)
{
    return e->kind == JAVA_CONDITIONAL && e->target;
}

static inline TypeList type_parts(const JavaChecker *c, const Node *e)
{
    return has_intersection_type(e) ? c->intersections.items[e->target - 1]
                                    : (TypeList){&e->type, 1};
}

/* Whether the type of a checked expression is below `type`. */
static inline bool has_type_below(const JavaChecker *c, const Node *e, Type type)
{
    TypeList parts = type_parts(c, e);
    for (uint32_t i = 0; i < parts.count; i++)
        if (is_below(c, parts.items[i], type))
            return true;
    return false;
}

/* Given has_type_below, sees to it that the node's own `type` is below too. */
void use_as(JavaChecker *c, const Node *e, Type type);

/* JLS 4.10.4. Gives a ?: whose branches are references its type, and returns that. */
Type join_branches(JavaChecker *c, Node *conditional);

/* The element type of a checked expression. Rejects one that is no array. */
Type item_type(JavaChecker *c, const Node *array);

/* JLS 5.5.1, between reference types. */
bool can_cast(const JavaChecker *c, const Node *e, Type type);

#endif
