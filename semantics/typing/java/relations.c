#include "semantics/typing/java/relations.h"

#include "semantics/typing/java/type_table.h"

void use_as(JavaChecker *c, const Node *e, Type type)
{
    if (!has_intersection_type(e) || is_below(c, e->type, type))
        return;
    ((Node *)e)->type = type;
    use_as(c, e->branch.then, type);
    use_as(c, e->branch.otherwise, type);
}

static uint64_t *supertypes_of_any(JavaChecker *c, TypeList parts)
{
    uint64_t *row = NEW_ZEROED(c->core.arena, uint64_t, row_words(c));
    for (uint32_t i = 0; i < parts.count; i++)
        for (uint32_t word = 0; word < row_words(c); word++)
            row[word] |= info_of(c, parts.items[i])->supertypes[word];
    return row;
}

/* The least classes and interfaces above both, the class first. */
static TypeList least_shared(JavaChecker *c, TypeList a, TypeList b)
{
    uint64_t *shared = supertypes_of_any(c, a);
    const uint64_t *of_b = supertypes_of_any(c, b);
    for (uint32_t word = 0; word < row_words(c); word++)
        shared[word] &= of_b[word];
    uint64_t *above = NEW_ZEROED(c->core.arena, uint64_t, row_words(c));
    VECTOR(Type) found = {0};
    for (uint32_t word = 0; word < row_words(c); word++)
        for (uint64_t bits = shared[word]; bits; bits &= bits - 1)
            PUSH(c->core.arena, found, word * 64 + (Type)__builtin_ctzll(bits));
    for (uint32_t i = 0; i < found.count; i++) {
        const TypeInfo *info = info_of(c, found.items[i]);
        for (uint32_t p = 0; p < info->parent_count; p++)
            above[info->parents[p] / 64] |= UINT64_C(1) << info->parents[p] % 64;
    }
    uint32_t count = 0;
    for (uint32_t i = 0; i < found.count; i++) {
        Type type = found.items[i];
        if (above[type / 64] >> type % 64 & 1)
            continue;
        uint32_t place = is_class(c->core.classes, type) ? 0 : count;
        found.items[count++] = found.items[place];
        found.items[place] = type;
    }
    return (TypeList){found.items, count};
}

static bool holds_references(const JavaChecker *c, Type type)
{
    return is_array(c->core.classes, type) && is_reference(element_type(c->core.classes, type));
}

static TypeList elements_of(JavaChecker *c, TypeList arrays)
{
    Type *elements = NEW_ARRAY(c->core.arena, Type, arrays.count);
    for (uint32_t i = 0; i < arrays.count; i++)
        elements[i] = element_type(c->core.classes, arrays.items[i]);
    return (TypeList){elements, arrays.count};
}

/* An array of an intersection is kept as the intersection of the arrays. */
static TypeList least_upper_bound(JavaChecker *c, TypeList a, TypeList b, Place at)
{
    if (a.items[0] == TYPE_NULL || (a.count + b.count == 2 && is_below(c, a.items[0], b.items[0])))
        return b;
    if (b.items[0] == TYPE_NULL || (a.count + b.count == 2 && is_below(c, b.items[0], a.items[0])))
        return a;
    if (!holds_references(c, a.items[0]) || !holds_references(c, b.items[0]))
        return least_shared(c, a, b);
    TypeList elements = least_upper_bound(c, elements_of(c, a), elements_of(c, b), at);
    Type *arrays = NEW_ARRAY(c->core.arena, Type, elements.count);
    for (uint32_t i = 0; i < elements.count; i++)
        arrays[i] = array_of(c, elements.items[i], at);
    return (TypeList){arrays, elements.count};
}

Type join_branches(JavaChecker *c, Node *conditional)
{
    const Node *then = conditional->branch.then;
    const Node *otherwise = conditional->branch.otherwise;
    TypeList parts =
        least_upper_bound(c, type_parts(c, then), type_parts(c, otherwise), conditional->at);
    if (parts.count > 1) {
        PUSH(c->core.arena, c->intersections, parts);
        conditional->target = c->intersections.count;
    }
    use_as(c, then, parts.items[0]);
    use_as(c, otherwise, parts.items[0]);
    return parts.items[0];
}

Type item_type(JavaChecker *c, const Node *array)
{
    if (!is_array(c->core.classes, array->type))
        reject(&c->core, array->at, "an array is needed, but this has type %s",
               text_of(c, array->type));
    if (has_intersection_type(array))
        refuse(c, array->at, "intersection type: the elements of this array");
    return element_type(c->core.classes, array->type);
}

static bool can_share_an_object(const JavaChecker *c, Type a, Type b)
{
    const ClassTable *classes = c->core.classes;
    if (is_below(c, a, b) || is_below(c, b, a))
        return true;
    if (holds_references(c, a) && holds_references(c, b))
        return can_share_an_object(c, element_type(classes, a), element_type(classes, b));
    return (is_interface(classes, a) || is_interface(classes, b)) &&
           !((java_of(c, a)->modifiers | java_of(c, b)->modifiers) & MOD_FINAL);
}

bool can_cast(const JavaChecker *c, const Node *e, Type type)
{
    if (!is_reference(e->type) || !is_reference(type))
        return false;
    TypeList parts = type_parts(c, e);
    for (uint32_t i = 0; i < parts.count; i++)
        if (!can_share_an_object(c, parts.items[i], type))
            return false;
    return true;
}
