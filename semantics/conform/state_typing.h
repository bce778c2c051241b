/* Run-time typing of values, stores and heaps: the papers' semantic domains Val, Store and Heap,
 * and their demand that ref contexts only grow. docs/run-time-typing.md gives the rules. */
#ifndef SEMANTICS_CONFORM_STATE_TYPING_H
#define SEMANTICS_CONFORM_STATE_TYPING_H

#include "semantics/conform/java/value_rules.h"
#include "semantics/domains/state.h"

#define VALUE_RULES(X)                                                                           \
    X(V_INT, "V-Int", "Val(int) is the integers within the range")                               \
    X(V_BOOL, "V-Bool", "Val(bool) is true and false")                                           \
    X(V_UNIT, "V-Unit", "Val(unit) is it")                                                       \
    X(V_NULL, "V-Null", "the null type has only null")                                           \
    X(V_CLASS, "V-Class", "Val(C) is null and the allocated objects of classes below C")         \
    X(V_INTERFACE, "V-Interface", "Val(I) is null and the allocated objects of classes below I") \
    X(V_OBJECT, "V-Object", "an object has a class, and each field holds a value of its type")   \
    X(V_EXTENDS, "V-Extends", "no object vanishes, is replaced or changes class")

typedef enum { VALUE_RULES(AS_RULE_ID) JAVA_VALUE_RULES(AS_RULE_ID) VALUE_RULE_COUNT } ValueRuleId;
enum { CORE_VALUE_RULE_COUNT = JV_INTEGRAL };
extern const RuleInfo value_rule_info[VALUE_RULE_COUNT];

typedef struct StateJudge StateJudge;

/* Whether `value` has `type`. A rule about an object gets its reference and its class in ρ,
 * and JV-ClassState the new state and the class. */
typedef bool ValueRule(StateJudge *judge, Value value, Type type);

typedef struct {
    ValueRule *rule[VALUE_RULE_COUNT];
} ValueRules;
extern const ValueRules reference_value_rules;

typedef struct {
    const RuleInfo *rule; /* the innermost that failed; NULL while all is well */
    const char *detail;
} Violation;

/* Follows one run from its first event. Each judgement below returns false on a violation. */
struct StateJudge {
    const ValueRules *rules;
    const State *state;
    uint64_t *fired;       /* VALUE_RULE_COUNT counters */
    VECTOR(Object) seen;   /* by address: the ref context as this judge last saw it */
    uint8_t *class_states; /* likewise, by type; NULL until a Java class changes state */
    Violation violation;
};

void state_judge_init(StateJudge *judge, const ValueRules *rules, const State *state,
                      uint64_t *fired);

/* Records a violation of `rule` and returns false. If one is recorded already, that stays the
 * cause and the text goes before its detail, to say where it was. */
COLD bool violate(StateJudge *judge, const RuleInfo *rule, const char *format, ...) PRINTF_LIKE(3);

COLD bool violate_value(StateJudge *judge, ValueRuleId rule, Value value, Type type);

static inline bool value_rule_holds(StateJudge *judge, ValueRuleId rule, Value value, Type type)
{
    judge->fired[rule]++;
    return judge->rules->rule[rule](judge, value, type);
}

/* value ∈ Val(type, ρ) */
static inline bool value_conforms(StateJudge *judge, Value value, Type type)
{
    static const uint8_t by_sort[] = {[SORT_INT] = V_INT,
                                      [SORT_BOOL] = V_BOOL,
                                      [SORT_UNIT] = V_UNIT,
                                      [SORT_NULL] = V_NULL,
                                      [SORT_CLASS] = V_CLASS,
                                      [SORT_INTERFACE] = V_INTERFACE,
                                      [SORT_INTEGRAL] = JV_INTEGRAL,
                                      [SORT_ARRAY] = JV_ARRAY};
    ValueRuleId rule = by_sort[judge->state->classes->types[type].sort];
    return value_rule_holds(judge, rule, value, type) || violate_value(judge, rule, value, type);
}

bool events_conform(StateJudge *judge);

/* What was written and allocated since the trace last settled. */
static inline bool changes_conform(StateJudge *judge)
{
    const Trace *trace = &judge->state->trace;
    return trace->settled == trace->events.count || events_conform(judge);
}

/* Every bound variable of `store`; every object and static field, and ρ against what the judge has
 * seen. */
bool store_conforms(StateJudge *judge, Store store);
bool heap_conforms(StateJudge *judge);

#endif
