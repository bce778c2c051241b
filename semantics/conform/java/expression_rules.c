/* Run-time typing of Java's expressions, other than calls. An entry that only awaits one part of
 * its construct has the function of a core rule; the table in conform/config_rules.c says which. */
#include "semantics/conform/java/reference_rules.h"

/* The type in which op=, ++ or -- computes. */
static Type promoted_type(const Node *update)
{
    return update->target;
}

/* [JK-Index]  v[□] : τ E2 ⇒ τ(E1[E2])   if v ∈ Val(τ E1, ρ)
 * [JK-Right]  v ⊕ □ : τ E2 ⇒ τ(E1 ⊕ E2)   likewise. In E1 op= E2 it has the promoted type instead,
 * and ++ and -- await an int. */
bool jtype_right(ConfigJudge *judge)
{
    const Node *node = judge->entry->node;
    bool is_step = node->kind == JAVA_PREFIX || node->kind == JAVA_POSTFIX;
    if (!holds_value(judge, 0, node->binary.left->type) ||
        !awaits_type(judge, is_step ? TYPE_INT : node->binary.right->type))
        return false;
    if (is_step || node->kind == JAVA_COMPOUND)
        judge->type = promoted_type(node);
    return true;
}

/* [JK-Static]  □.C.f : τ E ⇒ τ(E.f)   with void for a qualifier E that is absent */
bool jtype_static(ConfigJudge *judge)
{
    return awaits_type(judge, type_if_any(judge->entry->node->field.object));
}

/* [JK-Lengths]  new T[n…][□][E…] : τ Ei ⇒ the array type   with the hole at i, if
 * nj ∈ Val(τ Ej, ρ) for each j < i */
bool jtype_lengths(ConfigJudge *judge)
{
    const Entry *entry = judge->entry;
    NodeList lengths = entry->node->call.args;
    if (entry->held_count >= lengths.count)
        return fail_entry(judge, "it has too many lengths");
    for (uint32_t i = first_new_value(judge); i < entry->held_count; i++)
        if (!holds_value(judge, i, lengths.items[i]->type))
            return false;
    return awaits(judge, lengths.items[entry->held_count]);
}

/* [JK-Items]  a{i: □, E…} : τ Ei ⇒ T[]   if ρ a is T[] itself, and a has a place for each item */
bool jtype_items(ConfigJudge *judge)
{
    const Entry *entry = judge->entry;
    const State *state = &judge->machine->state;
    NodeList items = entry->node->call.args;
    Ref array = value_ref(entry_value(judge, 0));
    if (class_of(state, array) != entry->node->type ||
        array_at(state, array)->length != items.count)
        return fail_entry(judge, "its array is of another type or length");
    if (entry->index >= items.count)
        return fail_entry(judge, "no item is left");
    return awaits(judge, items.items[entry->index]);
}

static bool holds_parts(ConfigJudge *judge, const Node *target, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        if (!holds_value(judge, i, type_if_any(target_part(target, i))))
            return false;
    return true;
}

/* [JK-Target]  t = E, with the hole at part i of t : τ of that part ⇒ τ(t = E)   if each earlier
 * part has a value of its type; likewise for op=, ++ and -- */
bool jtype_target(ConfigJudge *judge)
{
    const Node *target = judge->entry->node->binary.left;
    uint32_t hole = judge->entry->held_count;
    if (hole >= target_part_count(target))
        return fail_entry(judge, "no part is left");
    return holds_parts(judge, target, hole) &&
           awaits_type(judge, type_if_any(target_part(target, hole)));
}

/* The entry holds a value for each part of its target, and then maybe the target's old value. */
static bool holds_place(ConfigJudge *judge, bool with_old)
{
    const Node *target = judge->entry->node->binary.left;
    uint32_t parts = target_part_count(target);
    if (judge->entry->held_count != parts + with_old)
        return fail_entry(judge, "it holds another number of values than its target needs");
    return holds_parts(judge, target, parts) &&
           (!with_old || holds_value(judge, parts, target->type));
}

/* [JK-Old]  p (□) op= E : τ t ⇒ τ t   if the place p has values of the types of the parts of t */
bool jtype_old(ConfigJudge *judge)
{
    return holds_place(judge, false) && awaits(judge, judge->entry->node->binary.left);
}

/* [JK-Narrow]  p (v) := narrow □ : the promoted type ⇒ τ t   if p is as above and
 * v ∈ Val(τ t, ρ) */
bool jtype_narrow(ConfigJudge *judge)
{
    return holds_place(judge, true) && awaits_type(judge, promoted_type(judge->entry->node));
}

/* [JK-SetField], [JK-SetStatic], [JK-SetItem]
 *     p := □ : τ E ⇒ τ(t = E)    p (v) := □ : τ t ⇒ τ t   if p and v are as above
 * The static rule would ask that what is in the hole be below the type of p. But the array of
 * a[i] := □ may have narrowed to one that cannot hold it, and only JS-StoreCheck finds that out. */
bool jtype_set(ConfigJudge *judge)
{
    const Node *write = judge->entry->node;
    if (judge->entry->kind != entry_to_set(write->binary.left))
        return fail_entry(judge, "its target is of another kind");
    bool is_plain = write->kind == JAVA_ASSIGN;
    return holds_place(judge, !is_plain) &&
           awaits(judge, is_plain ? write->binary.right : write->binary.left);
}

/* [JK-SetLocal]  x := □ is typed likewise   if x is a variable of the frame, bound or not */
bool jtype_set_local(ConfigJudge *judge)
{
    const Node *target = judge->entry->node->binary.left;
    return jtype_set(judge) &&
           (is_variable_of(store_of_entry(judge), target->slot, target->variable.name) ||
            fail_entry(judge, "its variable is none of the frame's"));
}

/* [JK-Node]  E : τ E    S : cmd    an integer literal has the least type of its value, which is
 * below τ E. this ∈ dom r if it is in focus, and no label or catch clause is. */
bool jtype_node(ConfigJudge *judge)
{
    const Machine *machine = judge->machine;
    const Node *node = machine->focus.node;
    judge->type = type_of_node(node);
    if (node->kind == JAVA_LITERAL && is_integral(node->type)) {
        judge->type = least_type_of(&machine->state, int_value(node->literal.bits));
        return is_run_time_subtype(judge, judge->type, node->type) ||
               fail_rule(judge, JK_NODE, "the literal is outside its type");
    }
    if (node->kind == JAVA_THIS && machine->store.slots[SLOT_SELF].kind == VALUE_UNBOUND)
        return fail_rule(judge, JK_NODE, "the newest frame has no this");
    return (node->kind != JAVA_CASE && node->kind != JAVA_CATCH) ||
           fail_rule(judge, JK_NODE, "it is no expression or statement");
}

/* [JK-Value]  v : T   where T is boolean, void, the null type or ρ v; or for an integer the meet of
 * the integral types that have it */
bool jtype_value(ConfigJudge *judge)
{
    judge->type = least_type_of(&judge->machine->state, judge->machine->focus.value);
    return judge->type != NO_TYPE || fail_rule(judge, JK_VALUE, "it has no type");
}
