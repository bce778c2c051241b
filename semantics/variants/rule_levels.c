/* Which rules the programs of each level can fire, so that coverage is held to just those. */
#include "semantics/variants/rulebook.h"

/* Java's own rules have names that begin with J. It shares these with the core. */
static const uint32_t shared_with_java[] = {
/* clang-format off */
#define D(id) (FIRST_DENOTE_RULE + D_##id)
    D(VARIABLE), D(NULL), D(NOT), D(AND), D(OR), D(LET), D(SKIP), D(EVALUATE), D(IF),
    D(CATCH_MATCH), D(CATCH_BIND),
#define S(id) (FIRST_STEP_RULE + S_##id)
    S(VARIABLE), S(NULL), S(UNARY_OPERAND), S(NOT), S(LAZY_LEFT), S(LAZY_STOP), S(LAZY_RIGHT),
    S(LET_INIT), S(LET), S(LET_END), S(SKIP), S(EVALUATE), S(DISCARD), S(IF_CONDITION), S(IF_TRUE),
    S(IF_FALSE), S(FINISH), S(SCOPE_END), S(PROPAGATE), S(SCOPE_THROW), S(RETURN_THROW),
    S(UNCAUGHT), S(TRY), S(TRY_END), S(CATCH_MATCH), S(CATCH_SKIP), S(CATCH_NONE), S(CATCH_BIND),
    S(FINALLY), S(FINALLY_THROW), S(RESUME), S(REPLACE),
#define V(id) (FIRST_VALUE_RULE + V_##id)
    V(BOOL), V(UNIT), V(NULL), V(CLASS), V(INTERFACE), V(OBJECT), V(EXTENDS),
#define K(id) (FIRST_CONFIG_RULE + K_##id)
    K(BOTTOM), K(UNARY), K(LAZY), K(LET), K(SCOPE), K(DISCARD), K(IF), K(CATCH), K(HANDLER),
    K(FINALLY), K(RESUME), K(VARIABLE), K(DONE), K(EXCEPTION), K(STACK), K(FINAL),
    /* clang-format on */
};

bool level_has_rule(Level level, uint32_t rule)
{
    if (rule_info(rule)->name[0] == 'J')
        return level == LEVEL_JAVA;
    if (rule >= FIRST_CONTRACT_RULE ||
        (rule >= FIRST_TYPING_RULE + T_OLD && rule < FIRST_JAVA_CLASS_RULE))
        return level == LEVEL_CONTRACTS;
    for (size_t i = 0; i < COUNT_OF(shared_with_java); i++)
        if (shared_with_java[i] == rule)
            return true;
    return level != LEVEL_JAVA;
}

uint32_t level_rule_count(Level level)
{
    uint32_t count = 0;
    for (uint32_t rule = 0; rule < RULE_COUNT; rule++)
        count += level_has_rule(level, rule);
    return count;
}
