/* Programs with contracts, whose verdicts are known by construction. docs/contracts.md describes
 * them. */
#ifndef GEN_CONTRACTS_GENERATOR_H
#define GEN_CONTRACTS_GENERATOR_H

#include "gen/generator.h"

/* A program says which it has by the name of main's first variable, so that its text alone is
 * enough to try it again. */
#define INTENTS(X)                                                                            \
    X(INTENT_REFINE, "built_to_refine",                                                       \
      "every class refines its supertypes, and meets its contracts")                          \
    X(INTENT_INHERIT, "built_to_inherit", "every class meets the contracts that it inherits") \
    X(INTENT_SURPRISE, "built_to_surprise",                                                   \
      "every class meets its own contracts, and one is no behavioural subtype")               \
    X(INTENT_FAIL, "built_to_fail", "one body breaks its contract, or never ends")

typedef enum { INTENTS(AS_RULE_ID) NO_INTENT } Intent;
extern const RuleInfo intent_info[NO_INTENT];

Intent intent_named(const char *name);
Intent intent_of(const Program *program);

/* As generate_program, which calls it. */
const Program *generate_contract_program(Arena *arena, Vocabulary *vocabulary,
                                         const GenSettings *settings, Pcg *pcg);

#endif
