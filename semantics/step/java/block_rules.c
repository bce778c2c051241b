/* Step rules for blocks, locals and switches. {x…: □; S…} has declared x… and has S… to run. */
#include "semantics/step/java/reference_rules.h"

/* NULL after the last of the block or switch on top. */
static const Node *next_statement(const Machine *m)
{
    NodeList statements = statements_of(m->top->node);
    return m->top->index < statements.count ? statements.items[m->top->index] : NULL;
}

/* [JS-Block]  ⟨{}, K⟩ → ⟨done, K⟩    ⟨{S…}, K⟩ steps as ⟨done, {: □; S…} · K⟩ does */
bool jstep_block(Machine *m)
{
    if (m->focus.node->sequence.count == 0)
        return focus_done(m);
    push_entry(m, JENTRY_BLOCK, m->focus.node);
    return m->halted || jstep_next(m);
}

/* [JS-FallThrough]  ⟨done, {x…: □; case c: S…} · K⟩ → ⟨done, {x…: □; S…} · K⟩   also for default */
bool jstep_fall_through(Machine *m)
{
    const Node *next = next_statement(m);
    if (!next || next->kind != JAVA_CASE)
        return false;
    advance_entry(m, JENTRY_SWITCH, m->top->index + 1);
    return true;
}

/* [JS-Next]  ⟨done, {x…: □; S1 S…} · K⟩ → ⟨S1, {x…: □; S…} · K⟩   and x… gains what S1 declares */
bool jstep_next(Machine *m)
{
    const Node *next = next_statement(m);
    if (!next)
        return false;
    advance_entry(m, m->top->kind, m->top->index + 1);
    declare_local(m, next);
    return focus_on(m, next);
}

/* [JS-ForLocals]  ⟨done, {x…: □} · for {y…} □ · K⟩ → ⟨done, for {y… x…} □ · K⟩
 * [JS-BlockEnd] takes any other finished block, as JS-Leave does. */
bool jstep_for_locals(Machine *m)
{
    if (m->top[-1].kind != JENTRY_FOR_HEAD)
        return false;
    NodeList statements = statements_of(m->top->node);
    pop_entry(m);
    for (uint32_t i = 0; i < statements.count; i++)
        declare_local(m, statements.items[i]);
    return true;
}

/* [JS-Local]  ⟨T x = E, K⟩ → ⟨E, T x = □ · K⟩    ⟨T x, K⟩ → ⟨done, K⟩ */
bool jstep_local(Machine *m)
{
    const Node *init = m->focus.node->scope.init;
    return init ? descend(m, JENTRY_LOCAL, init) : focus_done(m);
}

/* [JS-LocalBind]  ⟨v, T x = □ · K⟩ → ⟨done, K⟩   r := [r, x: v] */
bool jstep_local_bind(Machine *m)
{
    const Node *local = m->top->node;
    bind_variable(m, local->slot, m->focus.value, local);
    pop_entry(m);
    return focus_done(m);
}

/* [JS-Selector]  ⟨switch (E) {S…}, K⟩ → ⟨E, switch (□) {S…} · K⟩
 * [JS-SwitchNull]  ⟨null, switch (□) {S…} · K⟩ → ⟨raise NullPointerException, K⟩ */
bool jstep_selector(Machine *m)
{
    return descend(m, JENTRY_SELECTOR, m->focus.node->choice.selector);
}

static bool selector_equals(const Machine *m, const Node *constant)
{
    Value selector = m->focus.value;
    if (constant->literal.type != NAME_STRING)
        return selector.kind == VALUE_INT && selector.bits == constant->literal.bits;
    const JavaString *text = string_at(&m->state, value_ref(selector));
    return text && strings_equal(text, constant->literal.string);
}

static bool enter_at_label(Machine *m, bool of_default)
{
    NodeList body = m->top->node->choice.body;
    for (uint32_t i = 0; i < body.count; i++) {
        const Node *item = body.items[i];
        if (item->kind == JAVA_CASE &&
            (of_default ? !item->operand : item->operand && selector_equals(m, item->operand)))
            return machine_enter_switch(m, i);
    }
    return false;
}

/* [JS-SwitchCase]  ⟨v, switch (□) {S1… case c: S2…} · K⟩ → ⟨done, {x…: □; S2…} · K⟩   if v is the
 * integer c or has the text c. S1… declare x… */
bool jstep_switch_case(Machine *m)
{
    return enter_at_label(m, false);
}

/* [JS-SwitchDefault]  ⟨v, switch (□) {S1… default: S2…} · K⟩ → ⟨done, {x…: □; S2…} · K⟩   otherwise
 * [JS-SwitchNone]  ⟨v, switch (□) {S…} · K⟩ → ⟨done, K⟩   otherwise */
bool jstep_switch_default(Machine *m)
{
    return enter_at_label(m, true);
}
