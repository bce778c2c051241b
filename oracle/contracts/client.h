/* A program that shows a failure of subtyping: it is right by the contracts of its static types,
 * and goes wrong when it runs. */
#ifndef ORACLE_CONTRACTS_CLIENT_H
#define ORACLE_CONTRACTS_CLIENT_H

#include "oracle/contracts/witness.h"

/* For the search's class and supertype, and its method if it has one. A client is given only once
 * both of those claims have been tried on it. */
Client surprised_client(Search *s);

/* client_code.c: the parts of one, from the search's world, where the judge's blame is the broken
 * promise. Each has a NULL body if it cannot be written. */
/* A caller does not get the res of a call that throws, so it may have to excuse those. */
MethodDecl client_main(Search *s, bool excuses_exceptions);
MethodDecl body_with_this_outcome(Search *s);

#endif
