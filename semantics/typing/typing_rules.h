/* Premises of the reference typing rules that their variants reuse. */
#ifndef SEMANTICS_TYPING_TYPING_RULES_H
#define SEMANTICS_TYPING_TYPING_RULES_H

#include "semantics/typing/checker.h"

/* Rejects the checked `e` unless its type is below `wanted`; `what` and `name` say who wants it. */
void require_below(Checker *c, const Node *e, Type wanted, const char *what, Name name);

/* Rejects a wrong number of arguments. Returns the callee: NULL for a class without a ctor. */
const Method *require_arity(Checker *c, const Node *call);

#endif
