/* The tables of Java's rules for declarations and for code. docs/java-typing.md states them. */
#ifndef SEMANTICS_TYPING_JAVA_RULES_H
#define SEMANTICS_TYPING_JAVA_RULES_H

#include "semantics/typing/class_table.h"

/* Applied in this order to each declared type: up to JC-Subtypes before any member is looked at, up
 * to JC-Methods before any code, up to JC-Override before the type's own, and the rest after all.
 * The rules that build come to a type after its parents. JC-Array is for each new array type. */
#define JAVA_CLASS_RULES(X)                                                                        \
    X(JC_PARENTS, "JC-Parents",                                                                    \
      "a class extends a class that is not final; the other parents are distinct interfaces")      \
    X(JC_SUBTYPES, "JC-Subtypes", "a type is below itself and all that its parents are below")     \
    X(JC_MODIFIERS, "JC-Modifiers", "modifiers suit their declaration and each other")             \
    X(JC_SIGNATURES, "JC-Signatures",                                                              \
      "just the abstract methods lack a body; a throws clause names throwables")                   \
    X(JC_METHODS, "JC-Methods",                                                                    \
      "a type has its own methods and those it inherits and does not override")                    \
    X(JC_IMPLEMENTS, "JC-Implements", "a class that is not abstract has no abstract method")       \
    X(JC_INHERITED, "JC-Inherited", "inherited methods of one signature agree")                    \
    X(JC_OVERRIDE, "JC-Override", "a method can stand in for each one that it overrides or hides") \
    X(JC_CONSTRUCTORS, "JC-Constructors", "no constructor calls itself")                           \
    X(JC_FIELDS, "JC-Fields",                                                                      \
      "an object has its superclass's fields and then its own, hidden ones included")              \
    X(JC_ARRAY, "JC-Array",                                                                        \
      "arrays of references are covariant; any array is below Object and Cloneable")

/* The rules for nodes, and from JT-Assignable on the premises that they share. */
#define JAVA_TYPING_RULES(X)                                                                       \
    X(JT_LITERAL, "JT-Literal", "a literal has its type")                                          \
    X(JT_THIS, "JT-This", "this has the type of the enclosing class")                              \
    X(JT_NAME, "JT-Name",                                                                          \
      "a name is a local, or else a field of an enclosing type, or else a type")                   \
    X(JT_SELECT, "JT-Select", "after a dot stands a field, an array's length or a member type")    \
    X(JT_INDEX, "JT-Index", "an array is indexed by an int")                                       \
    X(JT_CALL, "JT-Call",                                                                          \
      "a method is a member of its receiver's static type, or of an enclosing type")               \
    X(JT_NEW, "JT-New", "new names a class that is not abstract")                                  \
    X(JT_NEW_ARRAY, "JT-NewArray", "the lengths of a new array are ints")                          \
    X(JT_ARRAY, "JT-Array",                                                                        \
      "the items of an array initializer are assignable to its element type")                      \
    X(JT_NOT, "JT-Not", "! takes a boolean")                                                       \
    X(JT_LOGICAL, "JT-Logical", "&& and || take two booleans")                                     \
    X(JT_UNARY, "JT-Unary", "+, - and ~ take an integral operand, and promote it")                 \
    X(JT_BINARY, "JT-Binary",                                                                      \
      "an operator takes operands of its kind, and promotes integral ones")                        \
    X(JT_CONDITIONAL, "JT-Conditional",                                                            \
      "?: takes a boolean, and has the least type above its branches")                             \
    X(JT_CAST, "JT-Cast",                                                                          \
      "a cast is between integral types, or between types that can share a value")                 \
    X(JT_INSTANCEOF, "JT-Instanceof", "instanceof needs reference types that can share an object") \
    X(JT_ASSIGN, "JT-Assign",                                                                      \
      "an assignment has the type of its variable, to which the value is assignable")              \
    X(JT_COMPOUND, "JT-Compound",                                                                  \
      "the result of the operator in op= can be cast to the variable's type")                      \
    X(JT_STEP, "JT-Step", "++ and -- take an integral variable")                                   \
    X(JT_SKIP, "JT-Skip", "the empty statement is well typed")                                     \
    X(JT_EVALUATE, "JT-Evaluate",                                                                  \
      "an assignment, a step, a call or a new object may stand as a statement")                    \
    X(JT_BLOCK, "JT-Block", "a block's locals are in scope up to its end")                         \
    X(JT_LOCAL, "JT-Local", "a local's initializer is assignable to it")                           \
    X(JT_CHAIN, "JT-Chain",                                                                        \
      "a constructor call comes first in a constructor, and its arguments have no this")           \
    X(JT_IF, "JT-If", "the condition of an if is a boolean")                                       \
    X(JT_LOOP, "JT-Loop", "the condition of a loop is a boolean")                                  \
    X(JT_FOR_EACH, "JT-ForEach", "the items of the array are assignable to the loop's variable")   \
    X(JT_SWITCH, "JT-Switch", "a switch is on a String or a type below int")                       \
    X(JT_CASE, "JT-Case",                                                                          \
      "the labels of a switch are distinct constants, assignable to the selector's type")          \
    X(JT_LABELLED, "JT-Labelled", "a label is not in scope already")                               \
    X(JT_BREAK, "JT-Break", "break is inside its label, or a loop or switch")                      \
    X(JT_CONTINUE, "JT-Continue", "continue is inside a loop, which has its label")                \
    X(JT_RETURN, "JT-Return",                                                                      \
      "return has a value just if the method has a result, to which it is assignable")             \
    X(JT_THROW, "JT-Throw", "what is thrown is below Throwable")                                   \
    X(JT_TRY, "JT-Try", "each part of a try is well typed")                                        \
    X(JT_CATCH, "JT-Catch", "what is caught is below Throwable")                                   \
    X(JT_ASSIGNABLE, "JT-Assignable",                                                              \
      "a value is below the type wanted, or is a constant below int that fits it")                 \
    X(JT_OVERLOAD, "JT-Overload",                                                                  \
      "of the accessible methods that take the arguments, one is the most specific")               \
    X(JT_FIELD, "JT-Field",                                                                        \
      "a field is the one that the static type declares or inherits, and is accessible")           \
    X(JT_INSTANCE, "JT-Instance",                                                                  \
      "static code and the arguments of a constructor call have no this")                          \
    X(JT_FORWARD, "JT-Forward",                                                                    \
      "an initializer reads no later field of its class by its simple name")                       \
    X(JT_BINDER, "JT-Binder", "a new local or parameter is not in scope already")

typedef enum { JAVA_CLASS_RULES(AS_RULE_ID) JAVA_CLASS_RULE_COUNT } JavaClassRuleId;
typedef enum { JAVA_TYPING_RULES(AS_RULE_ID) JAVA_TYPING_RULE_COUNT } JavaTypingRuleId;
extern const RuleInfo java_class_rule_info[JAVA_CLASS_RULE_COUNT];
extern const RuleInfo java_typing_rule_info[JAVA_TYPING_RULE_COUNT];

typedef struct JavaChecker JavaChecker;

/* Builds or checks the entry of `type`. */
typedef void JavaClassRule(JavaChecker *c, Type type);

/* Gets a fresh copy of the node, turns it into the checked node, and returns its type: void for a
 * statement. A premise gets the node that it is about. */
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
