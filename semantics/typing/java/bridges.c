#include "semantics/typing/java/bridges.h"

#include "semantics/support/limits.h"

static bool has_bridge(const TypeInfo *t)
{
    for (uint32_t i = 0; t->sort == SORT_INTERFACE && i < t->decl->method_count; i++)
        if (t->own_methods[i].java.is_narrowed)
            return true;
    return false;
}

static bool is_above_earlier_interface(const JavaChecker *c, const TypeInfo *t, uint32_t parent,
                                       Type interface)
{
    for (uint32_t earlier = 1; earlier < parent; earlier++)
        if (is_below(c, t->parents[earlier], interface))
            return true;
    return false;
}

void list_bridged_interfaces(JavaChecker *c, Type type)
{
    const TypeInfo *t = info_of(c, type);
    VECTOR(Type) bridged = {0};
    for (uint32_t p = 1; p < t->parent_count; p++) {
        TypeList theirs = java_of(c, t->parents[p])->bridged;
        c->core.member_entries += theirs.count;
        require_at_most(c, t->decl->name.at, c->core.member_entries, MAX_MEMBER_ENTRIES,
                        "members, inherited ones counted");
        for (uint32_t i = 0; i < theirs.count; i++)
            if (!is_above_earlier_interface(c, t, p, theirs.items[i]))
                PUSH(c->core.arena, bridged, theirs.items[i]);
    }
    if (has_bridge(t))
        PUSH(c->core.arena, bridged, type);
    ((JavaType *)t->java)->bridged = (TypeList){bridged.items, bridged.count};
}
