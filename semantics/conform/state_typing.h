/* Run-time typing of values, stores and heaps: the papers' semantic domains Val, Store and Heap,
 * and their demand that ref contexts only grow. docs/run-time-typing.md gives the rules. */
#ifndef SEMANTICS_CONFORM_STATE_TYPING_H
#define SEMANTICS_CONFORM_STATE_TYPING_H

#include "semantics/conform/java/value_rules.h"
#include "semantics/domains/val.h"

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

typedef struct {
    Type class;
    uint32_t serial;
} SeenObject;

/* Follows one run from its first event. Each judgement below returns false on a violation. */
struct StateJudge {
    const ValueRules *rules;
    const State *state;
    bool has_reference_vals; /* so that val_has may stand for a call through `rules` */
    uint64_t *fired;         /* VALUE_RULE_COUNT counters */
    SeenObject *seen;        /* by address: the ref context as this judge last saw it */
    uint32_t seen_limit;
    uint8_t *class_states; /* likewise, but by type; NULL until a Java class changes state */
    Violation violation;
};

void state_judge_init(StateJudge *judge, const ValueRules *rules, const State *state,
                      uint64_t *fired);

/* Records a violation of `rule` and returns false. If one is recorded already, that stays the
 * cause and the text goes before its detail, to say where it was. */
COLD bool violate(StateJudge *judge, const RuleInfo *rule, const char *format, ...) PRINTF_LIKE(3);

static inline bool value_rule_holds(StateJudge *judge, ValueRuleId rule, Value value, Type type)
{
    judge->fired[rule]++;
    return judge->rules->rule[rule](judge, value, type);
}

bool value_conforms_by_rule(StateJudge *judge, Value value, Type type);

static inline ValueRuleId rule_for_sort(TypeSort sort)
{
    static const uint8_t by_sort[] = {[SORT_INT] = V_INT,
                                      [SORT_BOOL] = V_BOOL,
                                      [SORT_UNIT] = V_UNIT,
                                      [SORT_NULL] = V_NULL,
                                      [SORT_CLASS] = V_CLASS,
                                      [SORT_INTERFACE] = V_INTERFACE,
                                      [SORT_INTEGRAL] = JV_INTEGRAL,
                                      [SORT_ARRAY] = JV_ARRAY};
    return by_sort[sort];
}

/* value ∈ Val(type, ρ) */
ALWAYS_INLINED static inline bool value_conforms(StateJudge *judge, Value value, Type type)
{
    TypeSort sort = judge->state->classes->types[type].sort;
    judge->fired[rule_for_sort(sort)]++;
    return (judge->has_reference_vals && val_has(judge->state, sort, type, value)) ||
           value_conforms_by_rule(judge, value, type);
}

/* Leaves to the judge's state what it can test by itself, which is faster; and after the run,
 * counts those tests as rules that fired. */
void start_vetting(const StateJudge *judge, State *state);
void end_vetting(StateJudge *judge, State *state);

/* What was written and allocated since the trace last settled. */
bool events_conform(StateJudge *judge);

/* Every bound variable of `store`; every object and static field, and ρ against what the judge has
 * seen. */
bool store_conforms(StateJudge *judge, Store store);
bool heap_conforms(StateJudge *judge);

#endif
