/* Checking contracts: the walk over them, and the rules that only they need. */
#ifndef SEMANTICS_TYPING_CONTRACT_RULES_H
#define SEMANTICS_TYPING_CONTRACT_RULES_H

#include "semantics/typing/checker.h"

TypingRule type_old, type_implies, type_specified_field, type_predicate, type_model,
    type_represents, type_represented;

/* Both do nothing for a program without contracts. The first is due once the class table is
 * built, so that errors in code can name model fields. */
void declare_model_fields(Checker *c, const Program *program);
void check_contracts(Checker *c);

#endif
