#include "semantics/typing/java/checker.h"

const RuleInfo java_class_rule_info[JAVA_CLASS_RULE_COUNT] = {JAVA_CLASS_RULES(AS_RULE_INFO)};
const RuleInfo java_typing_rule_info[JAVA_TYPING_RULE_COUNT] = {JAVA_TYPING_RULES(AS_RULE_INFO)};
const JavaClassRules reference_java_class_rules;
const JavaTypingRules reference_java_typing_rules;

const CheckedProgram *check_java_program(UNUSED Arena *arena, UNUSED CheckerSetup setup,
                                         UNUSED const Program *program, Diagnostic *error)
{
    *error = (Diagnostic){0, &unsupported_rule, "Java is unsupported"};
    return NULL;
}
