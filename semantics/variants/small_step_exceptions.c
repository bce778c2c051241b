/* Wrong small-step rules for throwing, catching and finally. */
#include "semantics/step/moves.h"
#include "semantics/variants/as_reference.h"
#include "semantics/variants/variant.h"

static bool drop_entry(Machine *m)
{
    pop_entry(m);
    return true;
}

/* The nearest entry of that kind below the top one, or NULL. */
static const Entry *enclosing(const Machine *m, EntryKind kind)
{
    for (const Entry *entry = m->top; entry > m->bottom;)
        if ((--entry)->kind == kind)
            return entry;
    return NULL;
}

static bool failed_cast_raises_null_deref(Machine *m)
{
    return object_class(m, m->focus.value) != NO_TYPE &&
           machine_raise_new(m, TYPE_NULL_DEREF, pop_entry(m));
}

static bool rethrow_copies(Machine *m)
{
    const Node *thrown = m->top->node->operand;
    const Entry *scope = enclosing(m, ENTRY_SCOPE);
    Type class = object_class(m, m->focus.value);
    if (class == NO_TYPE || thrown->kind != EXPR_VARIABLE || !scope ||
        scope->node->kind != CLAUSE_CATCH || scope->node->slot != thrown->slot)
        return step_as(m, S_THROW);
    return machine_raise_new(m, class, pop_entry(m));
}

static bool sequence_ignores_exceptions(Machine *m)
{
    return m->top->kind == ENTRY_SEQUENCE ? focus_done(m) : step_as(m, S_PROPAGATE);
}

static bool throwing_ctor_keeps_frame(Machine *m)
{
    return m->top->node->kind == EXPR_NEW ? drop_entry(m) : step_as(m, S_RETURN_THROW);
}

static bool best_catch_wins(Machine *m)
{
    NodeList catches = m->top->node->attempt.catches;
    for (uint32_t i = m->top->index + 1; i < catches.count; i++)
        if (variable_type(m, catches.items[i]->slot) == object_class(m, m->focus.value) &&
            variable_type(m, catches.items[m->top->index]->slot) != object_class(m, m->focus.value))
            return false;
    return step_as(m, S_CATCH_MATCH);
}

static bool throwing_catch_skips_finally(Machine *m)
{
    bool from_handler = m->top->node->kind == CLAUSE_CATCH;
    const Node *clause = m->top->node;
    leave_scope(m);
    if (!from_handler || m->top->kind != ENTRY_FINALLY)
        return true;
    NodeList own = m->top->node->attempt.catches;
    for (uint32_t i = 0; i < own.count; i++)
        if (own.items[i] == clause)
            return drop_entry(m);
    return true;
}

static bool inner_finally_skipped(Machine *m)
{
    const Entry *outer = enclosing(m, ENTRY_FINALLY);
    return outer && outer->frame == m->top->frame ? drop_entry(m) : step_as(m, S_FINALLY_THROW);
}

static bool finally_swallows_exception(Machine *m)
{
    return step_as(m, S_FINALLY);
}

static bool resumes_outer_exception(Machine *m)
{
    const Entry *outer = enclosing(m, ENTRY_RESUME);
    Value pending = machine_held(m, outer ? outer : m->top, 0);
    pop_entry(m);
    return focus_throw(m, pending);
}

static const Variant variants[] = {
    {"failed-cast-raises-null-deref",
     "a failed cast raises NullDeref",
     PLANTED,
     SHALLOW,
     {STEP(S_CAST_FAIL, failed_cast_raises_null_deref)}},
    {"rethrow-copies",
     "throwing a catch variable again raises a new object of its class",
     PLANTED,
     DEEP,
     {STEP(S_THROW, rethrow_copies)}},
    {"sequence-ignores-exceptions",
     "a sequence goes on after a command that throws",
     PLANTED,
     SHALLOW,
     {STEP(S_PROPAGATE, sequence_ignores_exceptions)}},
    {"exception-leaves-variable-bound",
     "an exception that leaves a scope does not unbind its variable",
     PLANTED,
     SHALLOW,
     {STEP(S_SCOPE_THROW, drop_entry)}},
    {"throwing-ctor-keeps-frame",
     "an exception that leaves a ctor does not pop its frame",
     PLANTED,
     SHALLOW,
     {STEP(S_RETURN_THROW, throwing_ctor_keeps_frame)}},
    {"only-first-catch-tried",
     "an exception that the first catch does not take passes them all",
     PLANTED,
     SHALLOW,
     {STEP(S_CATCH_SKIP, drop_entry)}},
    {"best-catch-wins",
     "a later catch of the exact class is preferred to an earlier one that matches",
     PLANTED,
     SHALLOW,
     {STEP(S_CATCH_MATCH, best_catch_wins)}},
    {"throwing-catch-skips-finally",
     "finally is skipped after a catch that throws",
     PLANTED,
     DEEP,
     {STEP(S_SCOPE_THROW, throwing_catch_skips_finally)}},
    {"inner-finally-skipped",
     "an exception runs only the outermost finally of a method",
     PLANTED,
     DEEP,
     {STEP(S_FINALLY_THROW, inner_finally_skipped)}},
    {"finally-swallows-exception",
     "the pending exception is dropped when finally starts",
     PLANTED,
     SHALLOW,
     {STEP(S_FINALLY_THROW, finally_swallows_exception)}},
    {"resumes-outer-exception",
     "a finally within a finally resumes the outer one's pending exception",
     PLANTED,
     DEEP,
     {STEP(S_RESUME, resumes_outer_exception)}},
};

const VariantList step_exception_variants = {variants, COUNT_OF(variants)};
