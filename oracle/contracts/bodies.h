/* Runs a body under dynamic dispatch from a search's initial state, choosing fields as it reads
 * them. */
#ifndef ORACLE_CONTRACTS_BODIES_H
#define ORACLE_CONTRACTS_BODIES_H

#include "oracle/contracts/search.h"

/* Runs the question's method, or ctor, as the receiver's class has it, and makes the outcome the
 * world's final state. False if the run shows nothing. With `breach`, it ends at the first. */
bool run_body(Search *s, Breach *breach);

/* The same for main, which has no receiver. */
void run_main(Search *s, Breach *breach);

/* Makes the receiver as `new` leaves it: with default fields, and known to no other object. */
void make_receiver_fresh(Search *s);

#endif
