#include "semantics/support/limits.h"
#include "semantics/typing/java/flow_reference.h"

const RuleInfo java_flow_rule_info[JAVA_FLOW_RULE_COUNT] = {JAVA_FLOW_RULES(AS_RULE_INFO)};

const JavaFlowRules reference_java_flow_rules = {{
    [JF_OPERANDS] = jf_operands,
    [JF_CONSTANT] = jf_constant,
    [JF_READ] = jf_read,
    [JF_ASSIGN] = jf_assign,
    [JF_NOT] = jf_not,
    [JF_LOGICAL] = jf_logical,
    [JF_CONDITIONAL] = jf_conditional,
    [JF_CALL] = jf_call,
    [JF_BLOCK] = jf_block,
    [JF_LOCAL] = jf_local,
    [JF_IF] = jf_if,
    [JF_WHILE] = jf_while,
    [JF_DO] = jf_do,
    [JF_FOR_EACH] = jf_for_each,
    [JF_SWITCH] = jf_switch,
    [JF_LABELLED] = jf_labelled,
    [JF_JUMP] = jf_jump,
    [JF_THROW] = jf_throw,
    [JF_TRY] = jf_try,
    [JF_FINALLY] = jf_finally,
    [JF_CATCH] = jf_catch,
    [JF_REACHABLE] = jf_reachable,
    [JF_FINAL] = jf_final,
    [JF_RESULT] = jf_result,
    [JF_INITIALIZER] = jf_initializer,
    [JF_BLANK_FINALS] = jf_blank_finals,
    [JF_REPORTED] = jf_reported,
}};

/* Any other kind has JF_OPERANDS, which is 0. */
static const JavaFlowRuleId rule_for_kind[NODE_KIND_COUNT] = {
    [JAVA_LITERAL] = JF_CONSTANT,
    [EXPR_VARIABLE] = JF_READ,
    [JAVA_FIELD] = JF_READ,
    [JAVA_STATIC] = JF_READ,
    [JAVA_ASSIGN] = JF_ASSIGN,
    [JAVA_COMPOUND] = JF_ASSIGN,
    [JAVA_PREFIX] = JF_ASSIGN,
    [JAVA_POSTFIX] = JF_ASSIGN,
    [EXPR_NOT] = JF_NOT,
    [EXPR_AND] = JF_LOGICAL,
    [EXPR_OR] = JF_LOGICAL,
    [JAVA_CONDITIONAL] = JF_CONDITIONAL,
    [JAVA_CALL] = JF_CALL,
    [JAVA_CALL_STATIC] = JF_CALL,
    [JAVA_CALL_EXACT] = JF_CALL,
    [JAVA_NEW] = JF_CALL,
    [JAVA_CHAIN] = JF_CALL,
    [JAVA_BLOCK] = JF_BLOCK,
    [JAVA_LOCAL] = JF_LOCAL,
    [STMT_IF] = JF_IF,
    [JAVA_WHILE] = JF_WHILE,
    [JAVA_FOR] = JF_WHILE,
    [JAVA_DO] = JF_DO,
    [JAVA_FOR_EACH] = JF_FOR_EACH,
    [JAVA_SWITCH] = JF_SWITCH,
    [JAVA_LABELLED] = JF_LABELLED,
    [JAVA_BREAK] = JF_JUMP,
    [JAVA_CONTINUE] = JF_JUMP,
    [JAVA_RETURN] = JF_JUMP,
    [JAVA_THROW] = JF_THROW,
    [JAVA_TRY] = JF_TRY,
};

Branches flow_condition(Flow *flow, const Node *e)
{
    flow->work++;
    apply_flow_rule(flow, rule_for_kind[e->kind], e);
    Branches branches = {flow->now, flow->is_split ? flow->when_false : flow->now};
    flow->is_split = false;
    return branches;
}

void flow_value(Flow *flow, const Node *e)
{
    Branches branches = flow_condition(flow, e);
    flow->now = on_both(branches.when_true, branches.when_false);
}

void flow_statement(Flow *flow, const Node *s)
{
    spend_on_flow(flow, 1, s->at);
    apply_flow_rule(flow, JF_REACHABLE, s);
    bool has_finally = s->kind == JAVA_TRY && s->attempt.finalizer;
    apply_flow_rule(flow, has_finally ? JF_FINALLY : rule_for_kind[s->kind], s);
}

void land_jumps(Flow *flow, uint32_t first, NodeKind kind, const Node *target)
{
    spend_on_flow(flow, flow->jumps.count - first, target->at);
    uint32_t kept = first;
    for (uint32_t i = first; i < flow->jumps.count; i++) {
        PendingJump pending = flow->jumps.items[i];
        if (pending.jump->kind == kind && pending.jump->slot == target->slot)
            join_path(flow, pending.known, true);
        else
            flow->jumps.items[kept++] = pending;
    }
    flow->jumps.count = kept;
}

FlowVariable *watch_variable(Flow *flow, const Node *declaration)
{
    FlowVariable *variable = &flow->variables[declaration->slot];
    variable->bit = bit_of_address(flow, flow->next_address++);
    variable->assignability = declaration->scope.is_final ? ASSIGNED_ONCE : ASSIGNED_FREELY;
    if (flow->address_count < flow->next_address)
        flow->address_count = flow->next_address;
    flow->now.assigned &= ~variable->bit;
    flow->now.unassigned |= variable->bit;
    return variable;
}

FlowVariable *watch_bound_variable(Flow *flow, const Node *declaration)
{
    FlowVariable *variable = watch_variable(flow, declaration);
    flow->now.assigned |= variable->bit;
    flow->now.unassigned &= ~variable->bit;
    return variable;
}

bool is_open_field(const Flow *flow, const Field *field)
{
    return flow->field_count && field->owner == flow->method->owner &&
           field->java.modifiers & MOD_FINAL && !field->decl->init &&
           !((field->java.modifiers ^ flow->method->java.modifiers) & MOD_STATIC);
}

uint64_t bit_of_field(const Flow *flow, const Field *field)
{
    const FieldDecl *first = flow->classes->types[field->owner].decl->fields;
    return bit_of_address(flow, flow->field_addresses[field->decl - first]);
}

void reject_flow(Flow *flow, JavaFlowRuleId rule, Place at, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(flow->c->arena, format, arguments);
    va_end(arguments);
    flow->c->rule = &java_flow_rule_info[rule];
    reject(flow->c, at, "%s", message);
}

void spend_on_flow(Flow *flow, uint64_t steps, Place at)
{
    flow->work += steps;
    if (flow->work > MAX_FLOW_STEPS) {
        flow->c->rule = &limit_rule;
        reject(flow->c, at, "flow analysis of this type takes more than %d steps", MAX_FLOW_STEPS);
    }
}
