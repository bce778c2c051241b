/* Run-time typing of Java's statements and jumps. The type `jump` is below cmd and nothing else. */
#include "semantics/conform/java/reference_rules.h"

/* The entry's values are slots of its frame, past those of this and the parameters. */
static bool declares_locals(ConfigJudge *judge)
{
    for (uint32_t i = first_new_value(judge); i < judge->entry->held_count; i++) {
        const Method *method = store_of_entry(judge).method;
        Value slot = entry_value(judge, i);
        if (slot.kind != VALUE_INT || slot.bits < FIRST_PARAM_SLOT + method->param_count ||
            slot.bits >= method->slot_count)
            return fail_entry(judge, "it has declared what is no local of its frame");
    }
    return true;
}

/* [JK-ForHead], [JK-Body]  for □, body L : cmd ⇒ cmd   if the loop's locals are its frame's */
bool jtype_loop(ConfigJudge *judge)
{
    return declares_locals(judge) && awaits_type(judge, TYPE_COMMAND);
}

/* [JK-Test]  test L : boolean ⇒ cmd   likewise; or τ E ⇒ cmd, if L has the condition E */
bool jtype_test(ConfigJudge *judge)
{
    const Node *condition = judge->entry->node->loop.condition;
    return declares_locals(judge) && awaits_type(judge, condition ? condition->type : TYPE_BOOL);
}

/* [JK-Block], [JK-Switch]  {x…: □; S…} : cmd ⇒ cmd   if x… are locals of its frame, and the hole is
 * at one of its statements or labels */
bool jtype_block(ConfigJudge *judge)
{
    const Entry *entry = judge->entry;
    if (entry->index == 0 || entry->index > statements_of(entry->node).count)
        return fail_entry(judge, "its hole is at none of its statements");
    return jtype_loop(judge);
}

/* [JK-Local]  T x = □ : τ E ⇒ cmd   if x is a variable of the frame */
bool jtype_local(ConfigJudge *judge)
{
    const Node *local = judge->entry->node;
    if (!local->scope.init ||
        !is_variable_of(store_of_entry(judge), local->slot, local->scope.binder.name.name))
        return fail_entry(judge, "it has no initializer, or its variable is none of the frame's");
    return awaits(judge, local->scope.init);
}

/* [JK-EachRound]  each a i : cmd ⇒ cmd   if a is an array in Val(τ E, ρ) of at least i items */
bool jtype_each_round(ConfigJudge *judge)
{
    if (!holds_value(judge, 0, judge->entry->node->scope.init->type))
        return false;
    const Array *array = array_at(&judge->machine->state, value_ref(entry_value(judge, 0)));
    if (!array || judge->entry->index > array->length)
        return fail_entry(judge, "it has no array, or is past the end");
    return awaits_type(judge, TYPE_COMMAND);
}

/* [JK-Selector]  switch (□) {S…} : τ E ⇒ cmd */
bool jtype_selector(ConfigJudge *judge)
{
    return awaits(judge, judge->entry->node->choice.selector);
}

/* A return carries a value of the method's result type, and the other jumps `it`. */
static bool carries(ConfigJudge *judge, const Node *jump, Value value, const Method *method)
{
    return value_conforms(&judge->state, value,
                          jump->kind == JAVA_RETURN ? method->result : TYPE_UNIT) ||
           violate(&judge->state, NULL, "what the jump carries");
}

/* [JK-Pending]  pending j : cmd ⇒ cmd   if j carries a value as in JK-Jump */
bool jtype_pending(ConfigJudge *judge)
{
    return carries(judge, judge->entry->node, entry_value(judge, 0),
                   store_of_entry(judge).method) &&
           awaits_type(judge, TYPE_COMMAND);
}

static bool is_target_of(const Node *jump, const Entry *entry)
{
    if (jump->kind == JAVA_RETURN)
        return entry->kind == JENTRY_RETURN;
    bool is_round = entry->kind == JENTRY_BODY || entry->kind == JENTRY_EACH_ROUND;
    bool can_break = entry->kind == JENTRY_SWITCH || entry->kind == JENTRY_LABEL;
    return (is_round || (can_break && jump->kind == JAVA_BREAK)) && entry->node->slot == jump->slot;
}

/* Looks first where the last jump's target was, so that a jump's whole way costs one search. */
static bool finds_target(ConfigJudge *judge, const Node *jump)
{
    const Machine *machine = judge->machine;
    uint32_t frame = machine->top->frame;
    uint32_t height = machine_height(machine);
    if (judge->jump_target <= height && machine->bottom[judge->jump_target].frame == frame &&
        is_target_of(jump, &machine->bottom[judge->jump_target]))
        return true;
    for (; height > 0 && machine->bottom[height].frame == frame; height--)
        if (is_target_of(jump, &machine->bottom[height])) {
            judge->jump_target = height;
            return true;
        }
    return false;
}

/* [JK-Jump]  break n, continue n : jump   if an entry of the newest frame is of construct n
 *            return v : jump   if the newest frame is a call's, with v in Val of its result type */
bool jtype_jump(ConfigJudge *judge)
{
    const Machine *machine = judge->machine;
    const Node *jump = machine->focus.node;
    judge->type = TYPE_JUMP;
    if (!finds_target(judge, jump))
        return fail_rule(judge, JK_JUMP, "its target is not in the newest frame");
    return carries(judge, jump, machine->focus.value, machine->store.method);
}
