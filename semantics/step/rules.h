/* The rules of the small-step machine, as a table. docs/small-step.md gives them in full. */
#ifndef SEMANTICS_STEP_RULES_H
#define SEMANTICS_STEP_RULES_H

#include <stdbool.h>

#include "semantics/step/java/rules.h"
#include "semantics/support/rule_info.h"

/* Rules that share a left-hand shape stand together, in the order in which they are tried. */
#define STEP_RULES(X)                                                                              \
    X(S_VARIABLE, "S-Variable", "a variable gives its value")                                      \
    X(S_INT, "S-Int", "digits give their integer")                                                 \
    X(S_BOOL, "S-Bool", "true and false give themselves")                                          \
    X(S_NULL, "S-Null", "null gives itself")                                                       \
    X(S_IT, "S-It", "it gives itself")                                                             \
    X(S_UNARY_OPERAND, "S-UnaryOperand", "! and - start on their operand")                         \
    X(S_NOT, "S-Not", "! inverts a boolean")                                                       \
    X(S_NEGATE, "S-Negate", "- negates an integer")                                                \
    X(S_LEFT, "S-Left", "a strict operator starts on its left operand")                            \
    X(S_RIGHT, "S-Right", "a strict operator goes on to its right operand")                        \
    X(S_ARITHMETIC, "S-Arithmetic", "+, - and * give a result within the range")                   \
    X(S_COMPARE, "S-Compare", "<, <=, > and >= order integers")                                    \
    X(S_EQUAL, "S-Equal", "= and != compare any two values")                                       \
    X(S_OVERFLOW, "S-Overflow", "a result beyond the range ends the run")                          \
    X(S_LAZY_LEFT, "S-LazyLeft", "&& and || start on their left operand")                          \
    X(S_LAZY_STOP, "S-LazyStop", "false && E and true || E skip E")                                \
    X(S_LAZY_RIGHT, "S-LazyRight", "true && E and false || E become E")                            \
    X(S_CAST_OPERAND, "S-CastOperand", "a cast starts on its operand")                             \
    X(S_CAST, "S-Cast", "an object of a class below the type passes a cast")                       \
    X(S_CAST_NULL, "S-CastNull", "null passes every cast")                                         \
    X(S_CAST_FAIL, "S-CastFail", "any other object raises ClassCast")                              \
    X(S_IS_OPERAND, "S-IsOperand", "a type test starts on its operand")                            \
    X(S_IS, "S-Is", "a type test asks whether an object's class is below the type")                \
    X(S_IS_NULL, "S-IsNull", "null fails every type test")                                         \
    X(S_FIELD_OBJECT, "S-FieldObject", "a field read starts on its object")                        \
    X(S_FIELD, "S-Field", "a field read gives what the heap holds")                                \
    X(S_FIELD_NULL, "S-FieldNull", "reading a field of null raises NullDeref")                     \
    X(S_LET_INIT, "S-LetInit", "a let starts on its initializer")                                  \
    X(S_LET, "S-Let", "a let binds its variable and starts on its body")                           \
    X(S_LET_END, "S-LetEnd", "the value of a let's body leaves the variable's scope")              \
    X(S_SKIP, "S-Skip", "skip is done")                                                            \
    X(S_SEQUENCE, "S-Sequence", "a sequence starts on its first command")                          \
    X(S_NEXT, "S-Next", "a sequence goes on to its next command")                                  \
    X(S_VAR, "S-Var", "a var binds its variable to the default and starts on its body")            \
    X(S_SCOPE_END, "S-ScopeEnd", "a finished var or handler unbinds its variable")                 \
    X(S_ASSIGN_VALUE, "S-AssignValue", "an assignment starts on its right side")                   \
    X(S_ASSIGN, "S-Assign", "an assignment writes the store")                                      \
    X(S_UPDATE_OBJECT, "S-UpdateObject", "a field update starts on its object")                    \
    X(S_UPDATE_VALUE, "S-UpdateValue", "a field update goes on to its right side")                 \
    X(S_UPDATE, "S-Update", "a field update writes the heap")                                      \
    X(S_UPDATE_NULL, "S-UpdateNull", "updating a field of null raises NullDeref")                  \
    X(S_EVALUATE, "S-Evaluate", "an expression statement starts on its expression")                \
    X(S_DISCARD, "S-Discard", "an expression statement drops the value")                           \
    X(S_IF_CONDITION, "S-IfCondition", "an if starts on its condition")                            \
    X(S_IF_TRUE, "S-IfTrue", "true chooses the then branch")                                       \
    X(S_IF_FALSE, "S-IfFalse", "false chooses the else branch, if there is one")                   \
    X(S_FINISH, "S-Finish", "the run ends normally when main is done")                             \
    X(S_RECEIVER, "S-Receiver", "a call starts on its receiver")                                   \
    X(S_SUPER, "S-Super", "a super call has self as its receiver")                                 \
    X(S_NEW, "S-New", "new allocates the receiver of the class's constructor")                     \
    X(S_NEW_PLAIN, "S-NewPlain", "new of a class without a constructor only allocates")            \
    X(S_ARGUMENT, "S-Argument", "a call goes on to its next argument")                             \
    X(S_DISPATCH, "S-Dispatch", "a call selects the class of its receiver")                        \
    X(S_DISPATCH_STATIC, "S-DispatchStatic", "super and new select the class that they name")      \
    X(S_CALL_NULL, "S-CallNull", "a call on null raises NullDeref, after its arguments")           \
    X(S_DEPTH, "S-Depth", "a call with too many calls active ends the run")                        \
    X(S_FUEL, "S-Fuel", "a call after too many calls made ends the run")                           \
    X(S_ENTER, "S-Enter", "a call pushes a frame and starts on the selected body")                 \
    X(S_RETURN, "S-Return", "a finished method pops its frame and gives res")                      \
    X(S_RETURN_NEW, "S-ReturnNew", "a finished constructor pops its frame and gives the object")   \
    X(S_THROW_OPERAND, "S-ThrowOperand", "a throw starts on its operand")                          \
    X(S_THROW, "S-Throw", "a throw raises its object")                                             \
    X(S_THROW_NULL, "S-ThrowNull", "throwing null raises NullDeref")                               \
    X(S_PROPAGATE, "S-Propagate", "an exception abandons the construct that awaited a result")     \
    X(S_SCOPE_THROW, "S-ScopeThrow", "an exception that leaves a scope unbinds its variable")      \
    X(S_RETURN_THROW, "S-ReturnThrow", "an exception that leaves a call pops its frame")           \
    X(S_UNCAUGHT, "S-Uncaught", "an exception that leaves main ends the run")                      \
    X(S_TRY, "S-Try", "a try sets up its clauses and starts on its block")                         \
    X(S_TRY_END, "S-TryEnd", "a finished try block drops its catch clauses")                       \
    X(S_CATCH_MATCH, "S-CatchMatch", "a clause matches an exception of a class below its own")     \
    X(S_CATCH_SKIP, "S-CatchSkip", "a clause that does not match gives way to the next")           \
    X(S_CATCH_NONE, "S-CatchNone", "an exception that no clause matches goes on")                  \
    X(S_CATCH_BIND, "S-CatchBind", "the matching clause binds the exception and starts its block") \
    X(S_FINALLY, "S-Finally", "a finally block runs after a normal end")                           \
    X(S_FINALLY_THROW, "S-FinallyThrow", "a finally block runs with the exception pending")        \
    X(S_RESUME, "S-Resume", "the pending exception goes on after the finally block")               \
    X(S_REPLACE, "S-Replace", "a finally block's own exception replaces the pending one")

typedef enum { STEP_RULES(AS_RULE_ID) JAVA_STEP_RULES(AS_RULE_ID) STEP_RULE_COUNT } StepRuleId;
enum { CORE_STEP_RULE_COUNT = JS_LITERAL };
extern const RuleInfo step_rule_info[STEP_RULE_COUNT];

typedef struct Machine Machine;

/* Is called only on its left-hand shape: the kind of node in focus, or else the kind of focus and
 * of the top entry. Takes the step by the moves of moves.h and returns true; or, if its premises do
 * not hold, changes nothing and returns false. */
typedef bool StepRule(Machine *machine);

typedef struct {
    StepRule *rule[STEP_RULE_COUNT]; /* NULL removes a rule */
} StepRules;
extern const StepRules reference_step_rules;

#endif
