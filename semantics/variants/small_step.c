/* Wrong small-step rules for expressions, commands and calls. */
#include "semantics/step/moves.h"
#include "semantics/variants/as_reference.h"
#include "semantics/variants/variant.h"

static bool at_least_is_strict(Machine *m)
{
    const Node *e = m->top->node;
    if (e->kind != EXPR_COMPARE || e->binary.op != OP_AT_LEAST)
        return step_as(m, S_COMPARE);
    return give(m, bool_value(held_value(m, 0).bits > m->focus.value.bits));
}

static bool no_overflow_below(Machine *m)
{
    const Node *e = m->top->node;
    int64_t difference;
    if (e->kind == EXPR_ARITHMETIC && e->binary.op == OP_SUBTRACT &&
        !__builtin_sub_overflow(held_value(m, 0).bits, m->focus.value.bits, &difference) &&
        difference < 0)
        return give(m, int_value(difference));
    return step_as(m, S_ARITHMETIC);
}

/* As if `x.f` had only been noted, and were read when the operator is applied. */
static bool left_field_read_late(Machine *m)
{
    const Node *e = m->top->node;
    const Node *left = e->binary.left;
    Value right = m->focus.value;
    Value now;
    if (e->kind == EXPR_ARITHMETIC && left->kind == EXPR_FIELD &&
        left->field.object->kind == EXPR_VARIABLE &&
        heap_read(&m->state, value_ref(variable_value(m, left->field.object->slot)),
                  left->field.name.name, &now)) {
        pop_entry(m);
        push_entry(m, ENTRY_RIGHT, e);
        hold_value(m, now);
        focus_value(m, right);
    }
    return step_as(m, S_ARITHMETIC);
}

static bool objects_of_a_class_are_equal(Machine *m)
{
    const Node *e = m->top->node;
    Type class = object_class(m, m->focus.value);
    if (e->kind != EXPR_EQUAL || class == NO_TYPE || class != object_class(m, held_value(m, 0)))
        return step_as(m, S_EQUAL);
    return give(m, bool_value(e->binary.op == OP_EQUAL));
}

static bool lists_interface(const ClassTable *classes, Type class, Type interface)
{
    for (; class != TYPE_OBJECT; class = classes->types[class].parents[0])
        for (uint32_t i = 1; i < classes->types[class].parent_count; i++)
            if (classes->types[class].parents[i] == interface)
                return true;
    return false;
}

static bool is_misses_superinterfaces(Machine *m)
{
    const ClassTable *classes = m->state.classes;
    Type class = object_class(m, m->focus.value);
    Type target = m->top->node->target;
    if (class == NO_TYPE || !is_interface(classes, target))
        return step_as(m, S_IS);
    return give(m, bool_value(lists_interface(classes, class, target)));
}

static bool null_field_is_default(Machine *m)
{
    return m->focus.value.kind == VALUE_NULL && give(m, default_value(m->top->node->type));
}

static bool let_is_never_unbound(Machine *m)
{
    pop_entry(m);
    return true;
}

static bool bool_var_starts_true(Machine *m)
{
    const Node *var = m->focus.node;
    if (variable_type(m, var->slot) != TYPE_BOOL)
        return step_as(m, S_VAR);
    return enter_scope(m, var, bool_value(true));
}

static bool allocator_reuses_addresses(Machine *m)
{
    enum { ADDRESSES = 16 };
    const Node *creation = m->focus.node;
    if (m->state.allocations < ADDRESSES || !names_a_class(m, creation->target))
        return step_as(m, S_NEW_PLAIN);
    Ref ref = 1 + m->state.allocations % ADDRESSES;
    return heap_place(&m->state, ref, creation->target, creation) && focus_value(m, ref_value(ref));
}

/* The class of the body that this call site ran first is tried before any lookup. */
static bool stale_inline_cache(Machine *m)
{
    const Node *call = m->top->node;
    if (!step_as(m, S_DISPATCH))
        return false;
    const Trace *trace = &m->state.trace;
    for (uint32_t i = 0; i < trace->events.count; i++) {
        const Event *event = &trace->events.items[i];
        if (event->kind == EVENT_CALL && event->at == call)
            return !is_object_below(m, call_operand(m, 0), event->type) ||
                   select_class(m, event->type);
    }
    return true;
}

static bool dispatch_on_static_class(Machine *m)
{
    const Node *call = m->top->node;
    if (!step_as(m, S_DISPATCH))
        return false;
    return !names_a_class(m, call->call.receiver->type) ||
           select_class(m, call->call.receiver->type);
}

static bool ctor_ignores_depth(Machine *m)
{
    return m->top->node->kind != EXPR_NEW && step_as(m, S_DEPTH);
}

static bool super_costs_no_fuel(Machine *m)
{
    bool is_super = m->top->node->kind == EXPR_SUPER;
    uint64_t before = m->calls_made;
    bool entered = step_as(m, S_ENTER);
    m->calls_made = is_super ? before : m->calls_made;
    return entered;
}

/* Returns, and copies a variable of the callee into one of the caller. */
static bool return_leaking(Machine *m, uint32_t from, uint32_t to)
{
    const Node *call = m->top->node;
    Value leaked = variable_value(m, from);
    if (!step_as(m, S_RETURN))
        return false;
    if (!same_value(variable_value(m, to), leaked))
        assign_variable(m, to, leaked, call);
    return true;
}

static bool parameters_by_reference(Machine *m)
{
    NodeList args = m->top->node->call.args;
    if (args.count == 0 || args.items[0]->kind != EXPR_VARIABLE || args.items[0]->type != TYPE_INT)
        return step_as(m, S_RETURN);
    return return_leaking(m, FIRST_PARAM_SLOT, args.items[0]->slot);
}

static bool recursion_shares_res(Machine *m)
{
    uint32_t depth = machine_call_depth(m);
    if (depth < 2 || m->frames.items[depth - 1].method != m->store.method)
        return step_as(m, S_RETURN);
    return return_leaking(m, SLOT_RES, SLOT_RES);
}

static bool new_gives_ctor_result(Machine *m)
{
    if (m->top->node->kind != EXPR_NEW)
        return false;
    machine_pop_frame(m);
    return give(m, it_value());
}

static const Variant variants[] = {
    {"null-receiver-has-no-rule",
     "no rule applies to a call, field read or update on null",
     BY_SYME,
     SHALLOW,
     {STEP(S_CALL_NULL, no_step_rule), STEP(S_FIELD_NULL, no_step_rule),
      STEP(S_UPDATE_NULL, no_step_rule)}},
    {"null-downcast-has-no-rule",
     "no rule applies to a cast of null",
     IN_CLASSIC_JAVA,
     SHALLOW,
     {STEP(S_CAST_NULL, no_step_rule)}},
    {"at-least-is-strict",
     ">= is false for equal operands",
     PLANTED,
     SHALLOW,
     {STEP(S_COMPARE, at_least_is_strict)}},
    {"no-overflow-below",
     "a difference is tested only against the upper end of the range",
     PLANTED,
     SHALLOW,
     {STEP(S_ARITHMETIC, no_overflow_below)}},
    {"left-field-read-late",
     "in x.f + E the field is read after E, whose call may have written it",
     PLANTED,
     DEEP,
     {STEP(S_ARITHMETIC, left_field_read_late)}},
    {"objects-of-a-class-are-equal",
     "= compares two objects by their classes",
     PLANTED,
     SHALLOW,
     {STEP(S_EQUAL, objects_of_a_class_are_equal)}},
    {"is-misses-superinterfaces",
     "a type test sees only interfaces that a class lists, not those they extend",
     PLANTED,
     DEEP,
     {STEP(S_IS, is_misses_superinterfaces)}},
    {"null-field-is-default",
     "reading a field of null gives its default",
     PLANTED,
     SHALLOW,
     {STEP(S_FIELD_NULL, null_field_is_default)}},
    {"let-is-never-unbound",
     "a let's variable stays in the store",
     PLANTED,
     SHALLOW,
     {STEP(S_LET_END, let_is_never_unbound)}},
    {"bool-var-starts-true",
     "a local bool starts as true",
     PLANTED,
     SHALLOW,
     {STEP(S_VAR, bool_var_starts_true)}},
    {"allocator-reuses-addresses",
     "the allocator wraps round after 16 objects",
     PLANTED,
     SHALLOW,
     {STEP(S_NEW_PLAIN, allocator_reuses_addresses)}},
    {"stale-inline-cache",
     "a call site keeps its first body for any receiver below that body's class",
     PLANTED,
     DEEP,
     {STEP(S_DISPATCH, stale_inline_cache)}},
    {"dispatch-on-static-class",
     "a call goes by the receiver's static type, if that is a class",
     PLANTED,
     SHALLOW,
     {STEP(S_DISPATCH, dispatch_on_static_class)}},
    {"ctor-ignores-depth",
     "a ctor call is not tested against the depth bound",
     PLANTED,
     SHALLOW,
     {STEP(S_DEPTH, ctor_ignores_depth)}},
    {"super-costs-no-fuel",
     "super calls are not counted as calls made",
     PLANTED,
     DEEP,
     {STEP(S_ENTER, super_costs_no_fuel)}},
    {"parameters-by-reference",
     "an int variable given as first argument gets the parameter's final value",
     PLANTED,
     SHALLOW,
     {STEP(S_RETURN, parameters_by_reference)}},
    {"recursion-shares-res",
     "a method that calls itself shares res with that call",
     PLANTED,
     DEEP,
     {STEP(S_RETURN, recursion_shares_res)}},
    {"new-gives-ctor-result",
     "new gives what its ctor returns, not the object",
     PLANTED,
     SHALLOW,
     {STEP(S_RETURN_NEW, new_gives_ctor_result)}},
};

const VariantList step_variants = {variants, COUNT_OF(variants)};
