/* Flow analysis that lets a run get stuck, or that refuses good programs. */
#include "semantics/syntax/tree.h"
#include "semantics/typing/java/flow_state.h"
#include "semantics/variants/variant.h"

static void flow_as(Flow *flow, JavaFlowRuleId rule, const Node *node)
{
    reference_java_flow_rules.rule[rule](flow, node);
}

/* The bits of the locals that are assigned anywhere in `node`. */
static uint64_t assigned_within(const Flow *flow, const Node *node)
{
    uint64_t bits = 0;
    if (node->kind == JAVA_ASSIGN && node->binary.left->kind == EXPR_VARIABLE)
        bits = flow->variables[node->binary.left->slot].bit;
    for (uint32_t i = 0, count = child_count(node); i < count; i++)
        bits |= assigned_within(flow, child_at(node, i));
    return bits;
}

static void declaration_assigns(Flow *flow, const Node *s)
{
    flow_as(flow, JF_LOCAL, s);
    flow->now.assigned |= flow->variables[s->slot].bit;
}

static void either_branch_assigns(Flow *flow, const Node *s)
{
    flow_as(flow, JF_IF, s);
    flow->now.assigned |= assigned_within(flow, s);
}

static void try_block_always_assigns(Flow *flow, const Node *s)
{
    flow_as(flow, JF_TRY, s);
    flow->now.assigned |= assigned_within(flow, s->attempt.body);
}

static void any_case_assigns(Flow *flow, const Node *s)
{
    flow_as(flow, JF_SWITCH, s);
    flow->now.assigned |= assigned_within(flow, s);
}

static bool has_return(const Node *node)
{
    for (uint32_t i = 0, count = child_count(node); i < count; i++)
        if (has_return(child_at(node, i)))
            return true;
    return node->kind == JAVA_RETURN;
}

static void any_return_will_do(Flow *flow, const Node *body)
{
    if (!has_return(body))
        flow_as(flow, JF_RESULT, body);
}

static void constant_if_hides_a_branch(Flow *flow, const Node *s)
{
    const Node *condition = s->branch.condition;
    if (condition->kind == JAVA_LITERAL && (!condition->literal.bits || s->branch.otherwise))
        reject_flow(flow, JF_IF, s->at, "a branch is unreachable");
    flow_as(flow, JF_IF, s);
}

static void constants_tell_nothing(UNUSED Flow *flow, UNUSED const Node *e)
{
}

static void rethrow_is_imprecise(Flow *flow, const Node *s)
{
    flow_as(flow, JF_THROW, s);
    may_throw(flow, s->operand->type, s->at);
}

static const Variant variants[] = {
    {"declaration-assigns",
     "a local without an initializer counts as assigned, as a field does",
     PLANTED,
     SHALLOW,
     {JAVA_FLOW(JF_LOCAL, declaration_assigns)}},
    {"either-branch-assigns",
     "a local is assigned after an if when either branch assigns it",
     PLANTED,
     SHALLOW,
     {JAVA_FLOW(JF_IF, either_branch_assigns)}},
    {"try-block-always-assigns",
     "what a try block assigns is assigned after the try, whatever was caught",
     PLANTED,
     DEEP,
     {JAVA_FLOW(JF_TRY, try_block_always_assigns)}},
    {"any-case-assigns",
     "a local is assigned after a switch when any of its cases assigns it",
     PLANTED,
     DEEP,
     {JAVA_FLOW(JF_SWITCH, any_case_assigns)}},
    {"any-return-will-do",
     "a method with a result needs a return somewhere, not on every path",
     PLANTED,
     SHALLOW,
     {JAVA_FLOW(JF_RESULT, any_return_will_do)}},
    {"constant-if-hides-a-branch",
     "the branch of an if that a constant rules out is unreachable, as a loop's body is",
     PLANTED,
     SHALLOW,
     {JAVA_FLOW(JF_IF, constant_if_hides_a_branch)}},
    {"constants-tell-nothing",
     "definite assignment takes a constant condition for one that can go either way",
     PLANTED,
     SHALLOW,
     {JAVA_FLOW(JF_CONSTANT, constants_tell_nothing)}},
    {"rethrow-is-imprecise",
     "rethrowing a catch parameter can throw its declared type, as before Java 7",
     PLANTED,
     SHALLOW,
     {JAVA_FLOW(JF_THROW, rethrow_is_imprecise)}},
};

const VariantList java_flow_variants = {variants, COUNT_OF(variants)};
