#include "semantics/typing/java/flow.h"

const RuleInfo java_flow_rule_info[JAVA_FLOW_RULE_COUNT] = {JAVA_FLOW_RULES(AS_RULE_INFO)};
const JavaFlowRules reference_java_flow_rules;

void check_flow(UNUSED Checker *c, UNUSED Type type)
{
}
