/* The tables of Java's rules for declarations and for code. */
#ifndef SEMANTICS_TYPING_JAVA_RULES_H
#define SEMANTICS_TYPING_JAVA_RULES_H

#include "semantics/typing/class_table.h"

#define JAVA_CLASS_RULES(X) X(JC_PARENTS, "JC-Parents", "a class extends a class")
#define JAVA_TYPING_RULES(X) X(JT_LITERAL, "JT-Literal", "a literal has its type")

typedef enum { JAVA_CLASS_RULES(AS_RULE_ID) JAVA_CLASS_RULE_COUNT } JavaClassRuleId;
typedef enum { JAVA_TYPING_RULES(AS_RULE_ID) JAVA_TYPING_RULE_COUNT } JavaTypingRuleId;
extern const RuleInfo java_class_rule_info[JAVA_CLASS_RULE_COUNT];
extern const RuleInfo java_typing_rule_info[JAVA_TYPING_RULE_COUNT];

typedef struct JavaChecker JavaChecker;
typedef void JavaClassRule(JavaChecker *c, Type type);
typedef Type JavaTypingRule(JavaChecker *c, Node *node);

typedef struct {
    JavaClassRule *rule[JAVA_CLASS_RULE_COUNT];
} JavaClassRules;

typedef struct {
    JavaTypingRule *rule[JAVA_TYPING_RULE_COUNT];
} JavaTypingRules;

extern const JavaClassRules reference_java_class_rules;
extern const JavaTypingRules reference_java_typing_rules;

#endif
