/* The table of Java's flow rules: reachability, definite assignment and checked exceptions. */
#ifndef SEMANTICS_TYPING_JAVA_FLOW_RULES_H
#define SEMANTICS_TYPING_JAVA_FLOW_RULES_H

#include "semantics/typing/class_table.h"

#define JAVA_FLOW_RULES(X) X(JF_REACHABLE, "JF-Reachable", "every statement can be reached")

typedef enum { JAVA_FLOW_RULES(AS_RULE_ID) JAVA_FLOW_RULE_COUNT } JavaFlowRuleId;
extern const RuleInfo java_flow_rule_info[JAVA_FLOW_RULE_COUNT];

typedef struct Flow Flow;
typedef void JavaFlowRule(Flow *flow, const Node *node);

typedef struct {
    JavaFlowRule *rule[JAVA_FLOW_RULE_COUNT];
} JavaFlowRules;
extern const JavaFlowRules reference_java_flow_rules;

#endif
