/* The reference rules of run-time typing for configurations.
 *
 * τ E is the type that the checker gave E, and cmd that of every command. k : A ⇒ B says that the
 * entry k awaits anything of a type below A, and then has the type B. */
#include "semantics/conform/config_premises.h"
#include "semantics/conform/java/reference_rules.h"

const RuleInfo config_rule_info[CONFIG_RULE_COUNT] = {CONFIG_RULES(AS_RULE_INFO)
                                                          JAVA_CONFIG_RULES(AS_RULE_INFO)};

/* [K-Bottom]  ε awaits cmd */
static bool type_bottom(ConfigJudge *judge)
{
    return fits_hole(judge, TYPE_COMMAND);
}

/* [K-Unary]  ⊖□ : τ E ⇒ τ(⊖E)
 * [K-Discard]  discard □ : τ E ⇒ cmd
 * [K-Throw]  throw □ : τ E ⇒ cmd */
static bool type_sole_operand(ConfigJudge *judge)
{
    return awaits(judge, judge->entry->node->operand);
}

/* [K-Left], [K-Lazy]  □ ⊕ E2 : τ E1 ⇒ τ(E1 ⊕ E2) */
static bool type_left(ConfigJudge *judge)
{
    return awaits(judge, judge->entry->node->binary.left);
}

/* [K-Right]  v ⊕ □ : τ E2 ⇒ τ(E1 ⊕ E2)   if v ∈ Val(τ E1, ρ) */
static bool type_right(ConfigJudge *judge)
{
    const Node *binary = judge->entry->node;
    return holds_value(judge, 0, binary->binary.left->type) && awaits(judge, binary->binary.right);
}

/* [K-Cast]  (U) □ : τ E ⇒ U
 * [K-Is]  □ is U : τ E ⇒ bool
 * What is in the hole may have narrowed to a class that is unrelated to U. */
static bool type_test(ConfigJudge *judge)
{
    return awaits(judge, judge->entry->node->test.operand);
}

/* [K-Field]  □.f : τ E ⇒ τ(E.f)
 * [K-UpdateObject]  □.f := E2 : τ E1 ⇒ cmd */
static bool type_field_object(ConfigJudge *judge)
{
    return awaits(judge, judge->entry->node->field.object);
}

/* [K-Let]  let x be □ in E2 : τ E1 ⇒ τ E2 */
static bool type_let(ConfigJudge *judge)
{
    return awaits(judge, judge->entry->node->scope.init);
}

/* [K-Scope]  scope x : τ B ⇒ τ B   for the body B of x's binder, if x ∈ dom r */
static bool type_scope(ConfigJudge *judge)
{
    const Node *scope = judge->entry->node;
    if (!is_bound_in(store_of_entry(judge), scope->slot, scope->scope.binder.name.name))
        return fail_rule(judge, K_SCOPE, "its variable is not bound");
    return awaits_type(judge, type_of_node(scope->scope.body));
}

/* [K-Sequence]  □; S1; S2… : cmd ⇒ cmd */
static bool type_sequence(ConfigJudge *judge)
{
    if (judge->entry->index >= judge->entry->node->sequence.count)
        return fail_rule(judge, K_SEQUENCE, "no command is left");
    return awaits_type(judge, TYPE_COMMAND);
}

/* [K-Assign]  x := □ : τ E ⇒ cmd   if x ∈ dom r */
static bool type_assign(ConfigJudge *judge)
{
    const Node *assignment = judge->entry->node;
    if (!is_bound_in(store_of_entry(judge), assignment->slot, assignment->assign.name.name))
        return fail_rule(judge, K_ASSIGN, "its variable is not bound");
    return awaits(judge, assignment->assign.value);
}

/* [K-UpdateValue]  v.f := □ : τ E2 ⇒ cmd   if v ∈ Val(τ E1, ρ) */
static bool type_update_value(ConfigJudge *judge)
{
    const Node *update = judge->entry->node;
    return holds_value(judge, 0, update->field.object->type) && awaits(judge, update->field.value);
}

/* [K-If]  if □ then S1 else S2 : τ E ⇒ cmd */
static bool type_if(ConfigJudge *judge)
{
    return awaits(judge, judge->entry->node->branch.condition);
}

static inline Type operand_type(const Node *call, uint32_t index)
{
    if (index > 0)
        return call->call.args.items[index - 1]->type;
    return call->kind == EXPR_CALL ? call->call.receiver->type : call->target;
}

/* [K-Operands]  g(v0, …, □, …, En) : Ti ⇒ τ of the call   with the hole at i ≤ n, if
 * vj ∈ Val(Tj, ρ) for each j < i. Tj is τ Ej, but T0 is the class that super or new names. */
static bool type_operands(ConfigJudge *judge)
{
    const Entry *entry = judge->entry;
    if (entry->held_count > entry->node->call.args.count)
        return fail_entry(judge, "it has too many operands");
    for (uint32_t i = first_new_value(judge); i < entry->held_count; i++)
        if (!holds_value(judge, i, operand_type(entry->node, i)))
            return false;
    return awaits_type(judge, operand_type(entry->node, entry->held_count));
}

/* [K-Invoke]  C::g(v0, …, □) has the type of g(v0, …, □)   if the control is the last operand vn,
 * and ρ v0 ≤ C */
static bool type_invoke(ConfigJudge *judge)
{
    const Machine *machine = judge->machine;
    const Entry *entry = judge->entry;
    if (entry != machine->top || machine->focus.kind != FOCUS_VALUE ||
        entry->held_count < entry->node->call.args.count)
        return fail_rule(judge, K_INVOKE, "an operand is not evaluated");
    Value receiver = entry->held_count > 0 ? entry_value(judge, 0) : machine->focus.value;
    if (!is_object_of(judge, receiver, entry->index))
        return fail_as_object(judge, K_INVOKE, "the receiver", receiver, entry->index);
    return type_operands(judge);
}

/* [K-Return]  return : cmd ⇒ τ of the call   if its frame is of a method with the call's name
 *             return o : cmd ⇒ C   for new C, if its frame is of a ctor and ρ o ≤ C */
static bool type_return(ConfigJudge *judge)
{
    const Node *call = judge->entry->node;
    bool creates = call->kind == EXPR_NEW;
    if (store_of_entry(judge).method->name != (creates ? NAME_CTOR : call->call.name.name))
        return fail_rule(judge, K_RETURN, "its frame is of another method");
    if (creates && !is_object_of(judge, entry_value(judge, 0), call->target))
        return fail_as_object(judge, K_RETURN, "the result", entry_value(judge, 0), call->target);
    return awaits_type(judge, TYPE_COMMAND);
}

/* [K-Catch]  catch H… : cmd ⇒ cmd */
static bool type_catch(ConfigJudge *judge)
{
    return awaits_type(judge, TYPE_COMMAND);
}

/* [K-Handler]  handle (x: C) S : abrupt ⇒ cmd   if the control is ↑o with ρ o ≤ C */
static bool type_handler(ConfigJudge *judge)
{
    if (!awaits_type(judge, TYPE_ABRUPT))
        return false;
    Store store = store_of_entry(judge);
    uint32_t slot = judge->entry->node->slot;
    Type class = slot < store.method->slot_count ? slot_type(store, slot) : NO_TYPE;
    Value exception = judge->machine->focus.value;
    return is_object_of(judge, exception, class) ||
           fail_as_object(judge, K_HANDLER, "the exception", exception, class);
}

/* [K-Finally]  finally S : cmd ⇒ cmd */
static bool type_finally(ConfigJudge *judge)
{
    if (!judge->entry->node->attempt.finalizer)
        return fail_rule(judge, K_FINALLY, "there is no finally block");
    return awaits_type(judge, TYPE_COMMAND);
}

/* [K-Resume]  resume o : cmd ⇒ cmd   if ρ o ≤ Thrwbl */
static bool type_resume(ConfigJudge *judge)
{
    if (!is_object_of(judge, entry_value(judge, 0), TYPE_THRWBL))
        return fail_as_object(judge, K_RESUME, "the pending exception", entry_value(judge, 0),
                              TYPE_THRWBL);
    return awaits_type(judge, TYPE_COMMAND);
}

/* [K-Variable]  x : τ x   if x ∈ dom r */
bool type_variable_in_focus(ConfigJudge *judge)
{
    const Node *variable = judge->machine->focus.node;
    judge->type = variable->type;
    return is_bound_in(judge->machine->store, variable->slot, variable->variable.name) ||
           fail_rule(judge, K_VARIABLE, "it is not bound in the newest frame");
}

/* [K-Node]  E : τ E    S : cmd */
bool type_node_in_focus(ConfigJudge *judge)
{
    const Node *node = judge->machine->focus.node;
    judge->type = type_of_node(node);
    return node->kind != CLAUSE_CATCH || fail_rule(judge, K_NODE, "it is no expression or command");
}

/* [K-Value]  v : T   if v ∈ Val(T, ρ), where T is int, bool, unit, the null type or ρ v */
bool type_value_in_focus(ConfigJudge *judge)
{
    Value value = judge->machine->focus.value;
    judge->type = type_by_kind(&judge->machine->state, value);
    if (judge->type == NO_TYPE)
        return fail_rule(judge, K_VALUE, "it has no type");
    /* Only an integer can be outside the type that its kind gives it. */
    return value.kind != VALUE_INT || value_conforms(&judge->state, value, TYPE_INT);
}

/* [K-Done]  done : cmd */
bool type_done(ConfigJudge *judge)
{
    judge->type = TYPE_COMMAND;
    return true;
}

/* [K-Exception]  ↑o : abrupt   if ρ o ≤ Thrwbl */
static bool type_exception(ConfigJudge *judge)
{
    Value exception = judge->machine->focus.value;
    judge->type = TYPE_ABRUPT;
    return is_object_of(judge, exception, TYPE_THRWBL) ||
           fail_as_object(judge, K_EXCEPTION, "the exception", exception, TYPE_THRWBL);
}

/* [K-Stack]  the frames are one more than the return entries */
static bool type_stack(ConfigJudge *judge)
{
    const Machine *machine = judge->machine;
    return machine->top->frame == machine_call_depth(machine) ||
           violate(&judge->state, &config_rule_info[K_STACK],
                   "frames above main's: %u; calls to return from: %u", machine_call_depth(machine),
                   machine->top->frame);
}

/* self, res and the parameters; main has only the last. */
static uint32_t first_fixed_slot(const Method *method)
{
    return method->owner == NO_TYPE ? FIRST_PARAM_SLOT : SLOT_SELF;
}

/* [K-Frame]  the parameters are bound; unless it is main's, so is res, and ρ(r self) ≤ the owner */
static bool type_frame(ConfigJudge *judge)
{
    Store store = machine_frame_store(judge->machine, judge->frame);
    const Method *method = store.method;
    if (judge->frame > 0 && !is_object_of(judge, store.slots[SLOT_SELF], method->owner))
        return fail_as_object(judge, K_FRAME, "self", store.slots[SLOT_SELF], method->owner);
    return binds_parameters(judge, K_FRAME, store, first_fixed_slot(method));
}

/* [K-Store]  dom r is the variables of K-Frame and of the frame's scope entries, and
 * r x ∈ Val(T, ρ) for each x: T. Those are known to be bound, so counting shows the rest. */
static bool type_store(ConfigJudge *judge)
{
    Store store = machine_frame_store(judge->machine, judge->frame);
    uint32_t in_scope = FIRST_PARAM_SLOT + store.method->param_count -
                        first_fixed_slot(store.method) + judge->scopes;
    return binds_just(judge, K_STORE, store, in_scope);
}

/* [K-Final]  a run ends normally only at ⟨done, ε⟩, and with the exception o only at ⟨↑o, ε⟩ */
static bool type_final(ConfigJudge *judge)
{
    const Machine *machine = judge->machine;
    if (machine_height(machine) > 0)
        return fail_rule(judge, K_FINAL, "the run ended with entries left");
    Focus focus = machine->focus;
    bool agrees =
        machine->ending.status == STATUS_NORMAL
            ? focus.kind == FOCUS_DONE
            : focus.kind == FOCUS_THROW && value_ref(focus.value) == machine->ending.exception;
    return agrees || fail_rule(judge, K_FINAL, "the run did not end as its control says");
}

const ConfigRules reference_config_rules = {{
    [K_BOTTOM] = type_bottom,
    [K_UNARY] = type_sole_operand,
    [K_LEFT] = type_left,
    [K_RIGHT] = type_right,
    [K_LAZY] = type_left,
    [K_CAST] = type_test,
    [K_IS] = type_test,
    [K_FIELD] = type_field_object,
    [K_LET] = type_let,
    [K_SCOPE] = type_scope,
    [K_SEQUENCE] = type_sequence,
    [K_ASSIGN] = type_assign,
    [K_UPDATE_OBJECT] = type_field_object,
    [K_UPDATE_VALUE] = type_update_value,
    [K_DISCARD] = type_sole_operand,
    [K_IF] = type_if,
    [K_OPERANDS] = type_operands,
    [K_INVOKE] = type_invoke,
    [K_RETURN] = type_return,
    [K_THROW] = type_sole_operand,
    [K_CATCH] = type_catch,
    [K_HANDLER] = type_handler,
    [K_FINALLY] = type_finally,
    [K_RESUME] = type_resume,
    [K_VARIABLE] = type_variable_in_focus,
    [K_NODE] = type_node_in_focus,
    [K_VALUE] = type_value_in_focus,
    [K_DONE] = type_done,
    [K_EXCEPTION] = type_exception,
    [K_STACK] = type_stack,
    [K_FRAME] = type_frame,
    [K_STORE] = type_store,
    [K_FINAL] = type_final,

    [JK_UNARY] = type_left,
    [JK_CONVERT] = type_sole_operand,
    [JK_LEFT] = type_left,
    [JK_RIGHT] = jtype_right,
    [JK_CHOICE] = type_if,
    [JK_CAST] = type_test,
    [JK_INSTANCEOF] = type_test,
    [JK_FIELD] = type_field_object,
    [JK_STATIC] = jtype_static,
    [JK_LENGTH] = type_sole_operand,
    [JK_INDEX] = jtype_right,
    [JK_LENGTHS] = jtype_lengths,
    [JK_ITEMS] = jtype_items,
    [JK_TARGET] = jtype_target,
    [JK_OLD] = jtype_old,
    [JK_NARROW] = jtype_narrow,
    [JK_SET_LOCAL] = jtype_set_local,
    [JK_SET_FIELD] = jtype_set,
    [JK_SET_STATIC] = jtype_set,
    [JK_SET_ITEM] = jtype_set,
    [JK_BLOCK] = jtype_block,
    [JK_LOCAL] = jtype_local,
    [JK_FOR_HEAD] = jtype_loop,
    [JK_TEST] = jtype_test,
    [JK_BODY] = jtype_loop,
    [JK_EACH_ARRAY] = type_let,
    [JK_EACH_ROUND] = jtype_each_round,
    [JK_SELECTOR] = jtype_selector,
    [JK_SWITCH] = jtype_block,
    [JK_LABEL] = type_catch,
    [JK_RESULT] = type_sole_operand,
    [JK_THROW] = type_sole_operand,
    [JK_PENDING] = jtype_pending,
    [JK_NEW] = jtype_new,
    [JK_OPERANDS] = jtype_operands,
    [JK_INVOKE] = jtype_invoke,
    [JK_INSTANCE] = jtype_instance,
    [JK_RETURN] = jtype_return,
    [JK_INITIALIZER] = jtype_initializer,
    [JK_NEED] = jtype_need,
    [JK_SUPERCLASS] = jtype_superclass,
    [JK_STATICS] = jtype_statics,
    [JK_NODE] = jtype_node,
    [JK_VALUE] = jtype_value,
    [JK_JUMP] = jtype_jump,
    [JK_FRAME] = jtype_frame,
    [JK_STORE] = jtype_store,
    [JK_CLASSES] = jtype_classes,
}};
