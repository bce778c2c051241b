/* Wrong small-step rules for Java's blocks, loops, switches, jumps and class initialization. */
#include "semantics/step/java/moves.h"
#include "semantics/syntax/tree.h"
#include "semantics/variants/as_reference.h"
#include "semantics/variants/variant.h"

static bool declares_by_call(const Node *statement)
{
    const Node *init = statement->kind == JAVA_LOCAL ? statement->scope.init : NULL;
    return init && (init->kind == JAVA_CALL || init->kind == JAVA_CALL_STATIC ||
                    init->kind == JAVA_CALL_EXACT);
}

/* Whichever of two locals is named first within `node`, or NULL. */
static const Node *named_first(const Node *node, const Node *one, const Node *other)
{
    if (node->kind == EXPR_VARIABLE)
        return node->slot == one->slot ? one : node->slot == other->slot ? other : NULL;
    const Node *found = NULL;
    for (uint32_t i = 0; i < child_count(node) && !found; i++)
        found = named_first(child_at(node, i), one, other);
    return found;
}

/* T x = f(); U y = g(); h(y, x); where g() does not need x. */
static bool used_in_reverse(NodeList statements, uint32_t first)
{
    if (first + 2 >= statements.count)
        return false;
    const Node *x = statements.items[first];
    const Node *y = statements.items[first + 1];
    const Node *use = statements.items[first + 2];
    return declares_by_call(x) && declares_by_call(y) && !named_first(y, x, x) &&
           named_first(use, x, y) == y && named_first(use, x, x);
}

static bool calls_move_into_argument_order(Machine *m)
{
    NodeList statements = statements_of(m->top->node);
    uint32_t next = m->top->index;
    uint32_t instead = next > 0 && used_in_reverse(statements, next - 1) ? next - 1
                       : used_in_reverse(statements, next)               ? next + 1
                                                                         : next;
    if (instead == next)
        return step_as(m, JS_NEXT);
    advance_entry(m, m->top->kind, next + 1);
    declare_local(m, statements.items[instead]);
    return focus_on(m, statements.items[instead]);
}

static bool first_calls_move_too(Machine *m)
{
    if (!used_in_reverse(m->focus.node->sequence, 0))
        return step_as(m, JS_BLOCK);
    push_entry(m, JENTRY_BLOCK, m->focus.node);
    return m->halted || calls_move_into_argument_order(m);
}

static bool continue_skips_update(Machine *m)
{
    if (!step_as(m, JS_CONTINUE))
        return false;
    if (m->top->node->kind == JAVA_FOR)
        advance_entry(m, JENTRY_FOR_HEAD, 0);
    return true;
}

static bool continue_in_do_skips_test(Machine *m)
{
    if (!step_as(m, JS_CONTINUE))
        return false;
    if (m->top->node->kind != JAVA_DO)
        return true;
    advance_entry(m, JENTRY_TEST, 0);
    return focus_value(m, bool_value(true));
}

static bool continue_ignores_label(Machine *m)
{
    return m->focus.node->kind == JAVA_CONTINUE && focus_done(m);
}

static bool continue_only_leaves_switch(Machine *m)
{
    if (m->top->kind == JENTRY_SWITCH && m->focus.node->kind == JAVA_CONTINUE)
        return leave_construct(m) && focus_done(m);
    return step_as(m, JS_BREAK);
}

static bool jump_leaves_locals_bound(Machine *m)
{
    pop_entry(m);
    return true;
}

/* The array is named by a local, and each round looks there again. */
static bool for_each_rereads_array(Machine *m)
{
    Entry round = *m->top;
    const Node *source = round.node->scope.init;
    if (source->kind == EXPR_VARIABLE && array_in(m, variable_value(m, source->slot))) {
        pop_entry(m);
        push_entry(m, JENTRY_EACH_ROUND, round.node);
        advance_entry(m, JENTRY_EACH_ROUND, round.index);
        hold_value(m, variable_value(m, source->slot));
    }
    return step_as(m, JS_EACH_END);
}

static bool for_each_spends_no_fuel(Machine *m)
{
    uint64_t spent = m->calls_made;
    bool stepped = step_as(m, JS_EACH_ROUND);
    m->calls_made = spent;
    return stepped;
}

static bool no_fall_into_default(Machine *m)
{
    NodeList body = m->top->node->choice.body;
    uint32_t next = m->top->index;
    if (next < body.count && body.items[next]->kind == JAVA_CASE && !body.items[next]->operand &&
        body.items[next - 1]->kind != JAVA_CASE)
        return leave_construct(m);
    return step_as(m, JS_FALL_THROUGH);
}

static bool string_switch_by_identity(Machine *m)
{
    const JavaString *text = string_at(&m->state, value_ref(m->focus.value));
    if (text && interned_string(&m->state, text, m->top->node) != value_ref(m->focus.value))
        return false;
    return step_as(m, JS_SWITCH_CASE);
}

static bool return_rereads_local(Machine *m)
{
    const Node *jump = m->top->node;
    step_as(m, JS_RESUME_JUMP);
    if (jump->kind == JAVA_RETURN && jump->operand && jump->operand->kind == EXPR_VARIABLE &&
        variable_value(m, jump->operand->slot).kind != VALUE_UNBOUND)
        focus_jump(m, jump, variable_value(m, jump->operand->slot));
    return true;
}

static bool first_jump_wins(Machine *m)
{
    bool two_jumps = m->top->kind == JENTRY_PENDING && m->focus.kind == FOCUS_JUMP;
    return step_as(m, two_jumps ? JS_RESUME_JUMP : JS_REPLACE);
}

static bool exception_survives_jump(Machine *m)
{
    return step_as(m, m->top->kind == ENTRY_RESUME ? S_RESUME : JS_REPLACE);
}

/* A try's `finally` entry is on top as soon as the scope of its catch clause has gone. */
static bool jump_from_catch_skips_finally(Machine *m)
{
    const Node *clause = m->top->node;
    leave_scope(m);
    if (m->top->kind != ENTRY_FINALLY)
        return true;
    NodeList own = m->top->node->attempt.catches;
    for (uint32_t i = 0; i < own.count; i++)
        if (own.items[i] == clause)
            pop_entry(m);
    return true;
}

static bool class_initialized_before_arguments(Machine *m)
{
    bool follows_receiver = m->top->node->kind == JAVA_CALL_STATIC && m->top->held_count == 0;
    return (follows_receiver && step_as(m, JS_CALL_INIT)) || step_as(m, JS_ARGUMENT);
}

static bool failed_superclass_is_wrapped_again(Machine *m)
{
    return step_as(m, JS_CLASS_WRAP);
}

static const Variant variants[] = {
    {"calls-move-into-argument-order",
     "x = f(); y = g(); h(y, x) runs as h(g(), f()), with the effects out of source order",
     "reported of TeaVM",
     DEEP,
     {STEP(JS_NEXT, calls_move_into_argument_order), STEP(JS_BLOCK, first_calls_move_too)}},
    {"continue-skips-update",
     "continue in a for loop goes straight to the condition",
     PLANTED,
     SHALLOW,
     {STEP(JS_CONTINUE, continue_skips_update)}},
    {"continue-in-do-skips-test",
     "continue in a do loop goes straight to the body",
     PLANTED,
     SHALLOW,
     {STEP(JS_CONTINUE, continue_in_do_skips_test)}},
    {"continue-ignores-label",
     "continue repeats the innermost loop, whatever its label",
     PLANTED,
     DEEP,
     {STEP(JS_CONTINUE, continue_ignores_label)}},
    {"continue-only-leaves-switch",
     "continue within a switch acts as its break",
     PLANTED,
     DEEP,
     {STEP(JS_BREAK, continue_only_leaves_switch)}},
    {"jump-leaves-locals-bound",
     "a jump out of a block does not unbind its locals",
     PLANTED,
     SHALLOW,
     {STEP(JS_LEAVE, jump_leaves_locals_bound)}},
    {"for-each-rereads-array",
     "a for-each goes over another array once its body has assigned the variable",
     PLANTED,
     DEEP,
     {STEP(JS_EACH_END, for_each_rereads_array)}},
    {"for-each-spends-no-fuel",
     "the rounds of a for-each do not count toward fuel",
     PLANTED,
     SHALLOW,
     {STEP(JS_EACH_ROUND, for_each_spends_no_fuel)}},
    {"no-fall-into-default",
     "a switch ends instead of falling through into default",
     PLANTED,
     SHALLOW,
     {STEP(JS_FALL_THROUGH, no_fall_into_default)}},
    {"string-switch-by-identity",
     "a String matches a label only if it is the literal's own object",
     PLANTED,
     DEEP,
     {STEP(JS_SWITCH_CASE, string_switch_by_identity)}},
    {"return-rereads-local",
     "return x gives what the finally block left in x",
     PLANTED,
     DEEP,
     {STEP(JS_RESUME_JUMP, return_rereads_local)}},
    {"first-jump-wins",
     "a jump out of a finally block gives way to the jump that was pending",
     PLANTED,
     DEEP,
     {STEP(JS_REPLACE, first_jump_wins)}},
    {"exception-survives-jump",
     "a jump out of a finally block does not drop the pending exception",
     PLANTED,
     DEEP,
     {STEP(JS_REPLACE, exception_survives_jump)}},
    {"jump-from-catch-skips-finally",
     "finally is skipped by a break, continue or return in a catch block",
     PLANTED,
     DEEP,
     {STEP(JS_SCOPE_JUMP, jump_from_catch_skips_finally)}},
    {"static-write-does-not-initialize",
     "writing a static field does not initialize its class",
     PLANTED,
     SHALLOW,
     {STEP(JS_SET_STATIC_INIT, no_step_rule)}},
    {"class-initialized-before-arguments",
     "a static call initializes its class before it evaluates the arguments",
     PLANTED,
     SHALLOW,
     {STEP(JS_ARGUMENT, class_initialized_before_arguments)}},
    {"initializer-error-is-wrapped",
     "an Error from a static initializer is wrapped like any other exception",
     PLANTED,
     SHALLOW,
     {STEP(JS_CLASS_ERROR, no_step_rule)}},
    {"failed-superclass-is-wrapped-again",
     "a subclass wraps the failure of its superclass's initialization once more",
     PLANTED,
     DEEP,
     {STEP(JS_SUPER_THROW, failed_superclass_is_wrapped_again)}},
};

const VariantList java_step_control_variants = {variants, COUNT_OF(variants)};
