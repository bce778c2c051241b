/* Run-time typing of Java's calls, frames and classes. */
#include "semantics/conform/java/reference_rules.h"

/* [JK-New]  new C □ (E…) : void ⇒ C */
bool jtype_new(ConfigJudge *judge)
{
    return awaits_type(judge, TYPE_UNIT);
}

static inline Type java_operand_type(const Node *call, uint32_t index)
{
    if (index > 0)
        return call->call.args.items[index - 1]->type;
    bool constructs = call->kind == JAVA_NEW || call->kind == JAVA_CHAIN;
    return constructs ? call->call.method->owner : type_if_any(call->call.receiver);
}

static inline bool holds_operands(ConfigJudge *judge)
{
    const Entry *entry = judge->entry;
    for (uint32_t i = first_new_value(judge); i < entry->held_count; i++)
        if (!holds_value(judge, i, java_operand_type(entry->node, i)))
            return false;
    return true;
}

/* [JK-Operands]  g(v0, …, □, …, En) : Ti ⇒ τ of the call   with the hole at i ≤ n, if vj ∈ Val(Tj,
 * ρ) for each j < i. Tj is τ Ej, but T0 is a constructor's class. For new C, C is usable. */
bool jtype_operands(ConfigJudge *judge)
{
    const Entry *entry = judge->entry;
    const Node *call = entry->node;
    if (entry->held_count > call->call.args.count)
        return fail_entry(judge, "it has too many operands");
    if (call->kind == JAVA_NEW && !class_is_usable(judge->machine, call->target))
        return fail_entry(judge, "its class is not initialized");
    return holds_operands(judge) && awaits_type(judge, java_operand_type(call, entry->held_count));
}

/* [JK-Invoke]  C::g(v0, …, vn) : cmd ⇒ τ of the call   if the control is done, each vj ∈ Val(Tj,
 * ρ), and ρ v0 ≤ C; for a static g, C is usable instead */
bool jtype_invoke(ConfigJudge *judge)
{
    const Machine *machine = judge->machine;
    const Entry *entry = judge->entry;
    if (entry != machine->top || machine->focus.kind != FOCUS_DONE ||
        entry->held_count != entry->node->call.args.count + 1)
        return fail_entry(judge, "it has another number of operands than the call");
    if (entry->node->kind == JAVA_CALL_STATIC) {
        if (!class_is_usable(machine, entry->class))
            return fail_entry(judge, "the method's class is not initialized");
    } else if (!is_object_of(judge, entry_value(judge, 0), entry->class)) {
        return fail_as_object(judge, JK_INVOKE, "the receiver", entry_value(judge, 0),
                              entry->class);
    }
    return holds_operands(judge) && awaits_type(judge, TYPE_COMMAND);
}

/* [JK-Instance]  instance i : cmd ⇒ cmd   if its frame is of a constructor */
bool jtype_instance(ConfigJudge *judge)
{
    if (store_of_entry(judge).method->name != NAME_INIT)
        return fail_entry(judge, "its frame is not a constructor's");
    return awaits_type(judge, TYPE_COMMAND);
}

/* [JK-Return]  called v0 : cmd ⇒ τ of the call   if its frame is of the method that the call names,
 * or of an override if the call is virtual; for new C, ρ v0 ≤ C */
bool jtype_return(ConfigJudge *judge)
{
    const Node *call = judge->entry->node;
    const Method *named = call->call.method;
    const Method *running = store_of_entry(judge).method;
    if (call->kind == JAVA_CALL ? running->java.selector != named->java.selector : running != named)
        return fail_entry(judge, "its frame is of another method");
    if (call->kind == JAVA_NEW && !is_object_of(judge, entry_value(judge, 0), call->target))
        return fail_as_object(judge, JK_RETURN, "the result", entry_value(judge, 0), call->target);
    return awaits_type(judge, TYPE_COMMAND);
}

/* [JK-Initializer]  initializer : cmd ⇒ cmd   if the entry below it is `statics C i v` or
 * `instance i`, and its frame is of the initializer before number i */
bool jtype_initializer(ConfigJudge *judge)
{
    const Entry *below = judge->entry - 1;
    const Method *running = store_of_entry(judge).method;
    const TypeInfo *types = classes_of(judge)->types;
    MethodList due = {0};
    if (below->kind == JENTRY_STATICS)
        due = types[below->class].java->static_initializers;
    else if (below->kind == JENTRY_INSTANCE && running->owner != NO_TYPE)
        due = types[running->owner].java->instance_initializers;
    if (below->index == 0 || below->index > due.count || due.items[below->index - 1] != running)
        return fail_entry(judge, "its frame is not of the initializer that was due");
    return fits_hole(judge, TYPE_COMMAND) && has_type(judge, TYPE_COMMAND);
}

/* [JK-Need]  need C : T ⇒ T   if the control is a value of type T, and C is not usable */
bool jtype_need(ConfigJudge *judge)
{
    const Machine *machine = judge->machine;
    if (judge->entry != machine->top || machine->focus.kind != FOCUS_VALUE)
        return fail_entry(judge, "no value waits for it");
    return !class_is_usable(machine, judge->entry->class) ||
           fail_entry(judge, "the class is usable already");
}

/* [JK-Superclass]  superclass C : T ⇒ T   if C is in progress */
bool jtype_superclass(ConfigJudge *judge)
{
    return class_state(judge->machine, judge->entry->class) == CLASS_IN_PROGRESS ||
           fail_entry(judge, "the class is not in progress");
}

/* [JK-Statics]  statics C i v : cmd ⇒ the least type of v   if C is in progress, and its superclass
 * is usable */
bool jtype_statics(ConfigJudge *judge)
{
    const Machine *machine = judge->machine;
    if (!jtype_superclass(judge))
        return false;
    if (!class_is_usable(machine, superclass_of(classes_of(judge), judge->entry->class)))
        return fail_entry(judge, "the superclass is not initialized");
    Type waiting = least_type_of(&machine->state, entry_value(judge, 0));
    if (waiting == NO_TYPE)
        return fail_entry(judge, "no value waits for it");
    return fits_hole(judge, TYPE_COMMAND) && has_type(judge, waiting);
}

/* [JK-Frame]  the parameters are bound, and ρ(r this) ≤ the owner; for a static method, the owner
 * is usable instead. The first frame, which only starts main, has no owner. */
bool jtype_frame(ConfigJudge *judge)
{
    Store store = machine_frame_store(judge->machine, judge->frame);
    const Method *method = store.method;
    if (judge->frame == 0)
        return true;
    if (method->java.modifiers & MOD_STATIC) {
        if (!class_is_usable(judge->machine, method->owner))
            return fail_rule(judge, JK_FRAME, "the method's class is not initialized");
    } else if (!is_object_of(judge, store.slots[SLOT_SELF], method->owner)) {
        return fail_as_object(judge, JK_FRAME, "this", store.slots[SLOT_SELF], method->owner);
    }
    return binds_parameters(judge, JK_FRAME, store, FIRST_PARAM_SLOT);
}

/* The locals with a value that the entries of the judge's frame have declared. */
static uint32_t bound_locals(const ConfigJudge *judge, Store store)
{
    const Machine *machine = judge->machine;
    uint32_t bound = 0;
    for (const Entry *entry = judge->entry; entry <= machine->top && entry->frame == judge->frame;
         entry++)
        for (uint32_t i = 0; entry_declares(entry) && i < entry->held_count; i++)
            bound += store.slots[machine_held(machine, entry, i).bits].kind != VALUE_UNBOUND;
    return bound;
}

/* [JK-Store]  dom r is the variables of JK-Frame and of the frame's scope entries, and some of the
 * locals that its entries have declared; and r x ∈ Val(T, ρ) for each x: T in dom r */
bool jtype_store(ConfigJudge *judge)
{
    Store store = machine_frame_store(judge->machine, judge->frame);
    bool has_this = judge->frame > 0 && !(store.method->java.modifiers & MOD_STATIC);
    return binds_just(judge, JK_STORE, store,
                      has_this + store.method->param_count + judge->scopes +
                          bound_locals(judge, store));
}

/* [JK-Classes]  a class is in progress only if it has an entry `superclass C` or `statics C i v`.
 * Each of those is known to have a class in progress, so counting shows it. */
bool jtype_classes(ConfigJudge *judge)
{
    const Machine *machine = judge->machine;
    uint32_t entries = 0;
    uint32_t in_progress = 0;
    for (const Entry *entry = machine->bottom; entry <= machine->top; entry++)
        entries += entry->kind == JENTRY_SUPERCLASS || entry->kind == JENTRY_STATICS;
    for (Type class = 0; class < classes_of(judge)->type_count; class ++)
        in_progress += class_state(machine, class) == CLASS_IN_PROGRESS;
    return in_progress == entries ||
           violate(&judge->state, &config_rule_info[JK_CLASSES],
                   "classes in progress: %u; being initialized: %u", in_progress, entries);
}
