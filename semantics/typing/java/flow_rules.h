/* The table of Java's flow rules: reachability, definite assignment and checked exceptions.
 * docs/java-flow.md explains them. */
#ifndef SEMANTICS_TYPING_JAVA_FLOW_RULES_H
#define SEMANTICS_TYPING_JAVA_FLOW_RULES_H

#include "semantics/typing/class_table.h"

/* Those for expressions, those for statements, and then the premises that they share. */
#define JAVA_FLOW_RULES(X)                                                                      \
    X(JF_OPERANDS, "JF-Operands", "what one operand assigns is assigned before the next")       \
    X(JF_CONSTANT, "JF-Constant", "anything holds when true is false, or false is true")        \
    X(JF_READ, "JF-Read", "a local or blank final field is definitely assigned before a read")  \
    X(JF_ASSIGN, "JF-Assign", "a variable is assigned after an assignment to it")               \
    X(JF_NOT, "JF-Not", "! exchanges what holds when true and when false")                      \
    X(JF_LOGICAL, "JF-Logical", "the right operand of && or || may not run")                    \
    X(JF_CONDITIONAL, "JF-Conditional", "after ?: holds what holds after both branches")        \
    X(JF_CALL, "JF-Call", "a call can throw what its method or constructor declares")           \
    X(JF_BLOCK, "JF-Block", "a block completes normally if its last statement does")            \
    X(JF_LOCAL, "JF-Local", "a new local is unassigned until its initializer has run")          \
    X(JF_IF, "JF-If", "after an if holds what holds after both branches")                       \
    X(JF_WHILE, "JF-While", "a while or for ends when its condition is false, or by a break")   \
    X(JF_DO, "JF-Do", "a do ends when its condition is false after the body, or by a break")    \
    X(JF_FOR_EACH, "JF-ForEach", "the body of a for-each may not run")                          \
    X(JF_SWITCH, "JF-Switch", "a switch goes to any label, and past all if none is default")    \
    X(JF_LABELLED, "JF-Labelled", "a labelled statement ends with its body, or by a break")     \
    X(JF_JUMP, "JF-Jump", "break, continue and return do not complete normally")                \
    X(JF_THROW, "JF-Throw", "a throw can throw its operand's type, or what a catch has caught") \
    X(JF_TRY, "JF-Try", "a catch may start at any point of its try block")                      \
    X(JF_FINALLY, "JF-Finally", "a finally may start at any point, and is on every way out")    \
    X(JF_CATCH, "JF-Catch",                                                                     \
      "a catch names what its try block can throw, and no earlier catch takes")                 \
    X(JF_REACHABLE, "JF-Reachable", "every statement can be reached")                           \
    X(JF_FINAL, "JF-Final",                                                                     \
      "a final variable is assigned only if it is blank and definitely unassigned")             \
    X(JF_RESULT, "JF-Result", "the body of a method with a result cannot complete normally")    \
    X(JF_INITIALIZER, "JF-Initializer", "an initializer can complete normally")                 \
    X(JF_BLANK_FINALS, "JF-BlankFinals",                                                        \
      "the static initializers, and each constructor, assign all their blank final fields")     \
    X(JF_REPORTED, "JF-Reported", "a checked exception is caught or declared")

typedef enum { JAVA_FLOW_RULES(AS_RULE_ID) JAVA_FLOW_RULE_COUNT } JavaFlowRuleId;
extern const RuleInfo java_flow_rule_info[JAVA_FLOW_RULE_COUNT];

/* Takes `flow` from just before a checked node to just after it. flow_state.h has the means. */
typedef struct Flow Flow;
typedef void JavaFlowRule(Flow *flow, const Node *node);

typedef struct {
    JavaFlowRule *rule[JAVA_FLOW_RULE_COUNT];
} JavaFlowRules;
extern const JavaFlowRules reference_java_flow_rules;

#endif
