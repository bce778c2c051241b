/* The states that would refute each property. All are about a search's `spec`, and `above`. */
#ifndef ORACLE_CONTRACTS_GOALS_H
#define ORACLE_CONTRACTS_GOALS_H

#include "oracle/contracts/bodies.h"

/* Each leaves the judge's blame at the clause to show. */
Goal breaks_precondition_rule, breaks_postcondition_rule, breaks_invariant_rule, breaks_liskov_wing;
Goal body_breaks_postcondition_rule; /* by its own outcome, which no edge may lead to */
Goal has_no_allowed_outcome, body_breaks_contract, ctor_breaks_invariant;
Goal body_breaks_visible_state, main_breaks_visible_state;

/* No goal: whether another spec, with cases that all apply, may be met from the state in hand. */
bool may_have_outcome(Search *s, const Spec *spec);

/* The search's case applies, and so does the invariant. */
Goal meets_precondition;

/* Some object has the invariant; one with default fields lacks it. */
Goal meets_invariant, starts_without_invariant;

/* `above` promises something that the receiver's class need not deliver: as its body shows; or by
 * some outcome that `spec` allows; or as `spec` promises nothing at all here. */
Goal body_surprises, outcome_surprises, nothing_is_promised;

#endif
