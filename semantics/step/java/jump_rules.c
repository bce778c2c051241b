/* Step rules for labels, jumps and throw. A jump j is `break n`, `continue n` or `return v`, where
 * n is the number of a loop, switch or label. It goes down the continuation one entry a step, as an
 * exception does. The core's rules do the rest of try, catch and finally. */
#include "semantics/step/java/reference_rules.h"

/* [JS-Label]  ⟨l: S, K⟩ → ⟨S, l: □ · K⟩
 * [JS-LabelEnd]  ⟨done, l: □ · K⟩ → ⟨done, K⟩ */
bool jstep_label(Machine *m)
{
    return descend(m, JENTRY_LABEL, m->focus.node->jump.body);
}

/* [JS-Jump]  ⟨`break`, K⟩ → ⟨break n, K⟩   and likewise for continue */
bool jstep_jump(Machine *m)
{
    return focus_jump(m, m->focus.node, it_value());
}

/* [JS-ReturnStart]  ⟨`return E`, K⟩ → ⟨E, return □ · K⟩    ⟨`return`, K⟩ → ⟨return it, K⟩ */
bool jstep_return_start(Machine *m)
{
    const Node *operand = m->focus.node->operand;
    return operand ? descend(m, JENTRY_RESULT, operand) : jstep_jump(m);
}

/* [JS-ReturnValue]  ⟨v, return □ · K⟩ → ⟨return v, K⟩ */
bool jstep_return_value(Machine *m)
{
    const Node *jump = pop_entry(m);
    return focus_jump(m, jump, m->focus.value);
}

static bool has_arrived(const Machine *m, NodeKind jump)
{
    return m->focus.node->kind == jump && m->focus.node->slot == m->top->node->slot;
}

/* [JS-Continue]  ⟨continue n, k · K⟩ → ⟨done, k · K⟩   if k is the body or a round of loop n */
bool jstep_continue(Machine *m)
{
    return has_arrived(m, JAVA_CONTINUE) && focus_done(m);
}

/* [JS-Break]  ⟨break n, k · K⟩ → ⟨done, K⟩   if k is of construct n; its locals are unbound */
bool jstep_break(Machine *m)
{
    return has_arrived(m, JAVA_BREAK) && leave_construct(m) && focus_done(m);
}

/* [JS-Leave]  ⟨j, k · K⟩ → ⟨j, K⟩   otherwise, for a block, switch, loop, label or catch list
 * [JS-Unwind]  ⟨↑o, k · K⟩ → ⟨↑o, K⟩   for a block, switch or loop; both unbind the locals of k
 * [JS-ScopeJump]  ⟨j, scope x · K⟩ → ⟨j, K⟩   r := r − x */
bool jstep_leave(Machine *m)
{
    return leave_construct(m);
}

/* [JS-FinallyJump]  ⟨j, finally S · K⟩ → ⟨S, pending j · K⟩ */
bool jstep_finally_jump(Machine *m)
{
    const Node *finalizer = m->top->node->attempt.finalizer;
    pop_entry(m);
    push_entry(m, JENTRY_PENDING, m->focus.node);
    hold_value(m, m->focus.value);
    return focus_on(m, finalizer);
}

/* [JS-ResumeJump]  ⟨done, pending j · K⟩ → ⟨j, K⟩
 * [JS-Replace]  ⟨c, k · K⟩ → ⟨c, K⟩   for a jump c and k = resume o; for a jump or an exception c
 * and k = pending j */
bool jstep_resume_jump(Machine *m)
{
    Value result = held_value(m, 0);
    const Node *jump = pop_entry(m);
    return focus_jump(m, jump, result);
}

/* [JS-ThrowOperand]  ⟨throw E, K⟩ → ⟨E, throw □ · K⟩
 * [JS-Throw] goes on as S-Throw does.
 * [JS-ThrowNull]  ⟨null, throw □ · K⟩ → ⟨raise NullPointerException, K⟩ */
bool jstep_throw_operand(Machine *m)
{
    return descend(m, JENTRY_THROW, m->focus.node->operand);
}
