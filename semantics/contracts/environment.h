/* Extended method environments made from contracts. The entry at a static type may do anything that
 * its contract allows, and anything at all where that assumes too much. The static-dispatch
 * evaluator runs over one as it does over the nominal environment.
 *
 * A ctor runs its body, as it has no contract. So does a super call: the superclass's contract
 * binds only receivers of exactly that class. */
#ifndef SEMANTICS_CONTRACTS_ENVIRONMENT_H
#define SEMANTICS_CONTRACTS_ENVIRONMENT_H

#include "semantics/contracts/judge.h"
#include "semantics/denote/denote.h"

/* One application of an entry. */
typedef struct Application Application;
struct Application {
    const Node *site;
    const Env *env;
    const Spec *spec; /* of the static type */
    World world;
    bool is_bound;   /* the contract's assumptions hold, so it promises something */
    bool is_allowed; /* once there is an outcome */
    Application *outer;
};

/* There are many such environments, and a resolver picks one, an outcome at a time. Embed it as a
 * first member. */
typedef struct Resolver Resolver;
struct Resolver {
    DenoteObserver observer; /* watches nothing: it is how an entry finds the rest */
    Judge *judge;
    /* Leaves an outcome in the heap, and returns the rest of it. */
    Result (*propose)(Resolver *resolver, Denoter *d, Application *call);
    /* Hears of each outcome. If it lets the run go on from one that is not allowed, that is no
     * longer a run under this environment. */
    void (*settled)(Resolver *resolver, Denoter *d, Application *call);
    Application *innermost; /* of those under way; after a cut-off, of those that never ended */
    uint64_t cells_copied;
};

/* Runs main, with a denoter for static dispatch. Ends as STATUS_LIMIT if keeping each call's
 * initial state takes too much. */
void denote_by_contracts(Denoter *d, Resolver *resolver, Bounds bounds);

/* What dynamic dispatch does for the call. */
Result run_receivers_body(Denoter *d, const Application *call);

#endif
