/* The denotational rules that only Java has, and what they add to a run. docs/java-semantics.md is
 * what they implement. */
#ifndef SEMANTICS_DENOTE_JAVA_RULES_H
#define SEMANTICS_DENOTE_JAVA_RULES_H

#include "semantics/domains/state.h"

/* One for each kind from JAVA_FIELD to JAVA_TRY, in that order; then the parts that they share. */
#define JAVA_DENOTE_RULES(X)                                                                       \
    X(JD_FIELD, "JD-Field", "object, null test, then the field's constant or its value")           \
    X(JD_STATIC, "JD-Static", "a constant; or initialize the field's owner, and read")             \
    X(JD_LENGTH, "JD-Length", "array, null test, length")                                          \
    X(JD_STATIC_CALL, "JD-StaticCall", "arguments, initialize the method's owner, call")           \
    X(JD_EXACT_CALL, "JD-ExactCall", "a private or super call runs the method that it names")      \
    X(JD_CONVERT, "JD-Convert", "narrowing keeps the low bits")                                    \
    X(JD_CONCAT, "JD-Concat", "both sides, then append")                                           \
    X(JD_LITERAL, "JD-Literal", "a constant denotes itself; equal strings are one object")         \
    X(JD_THIS, "JD-This", "the receiver is in the store")                                          \
    X(JD_INDEX, "JD-Index", "array, index, the two tests, read")                                   \
    X(JD_CALL, "JD-Call", "dynamic dispatch: the entry at the receiver's class")                   \
    X(JD_NEW, "JD-New", "initialize the class, allocate, arguments, constructor")                  \
    X(JD_NEW_ARRAY, "JD-NewArray", "all lengths, the test for a negative one, allocate")           \
    X(JD_ARRAY, "JD-Array", "allocate, then evaluate and store each item")                         \
    X(JD_UNARY, "JD-Unary", "+, - and ~ wrap in the promoted type")                                \
    X(JD_BINARY, "JD-Binary", "both operands, then the operator")                                  \
    X(JD_CONDITIONAL, "JD-Conditional", "evaluate one branch")                                     \
    X(JD_CAST, "JD-Cast", "null and objects below the type pass a cast")                           \
    X(JD_INSTANCEOF, "JD-Instanceof", "only objects below the type are instances")                 \
    X(JD_ASSIGN, "JD-Assign", "the variable's parts, the value, the tests, write")                 \
    X(JD_COMPOUND, "JD-Compound", "read, the operand, the operator, narrow, write")                \
    X(JD_PREFIX, "JD-Prefix", "step a variable by one, and give the new value")                    \
    X(JD_POSTFIX, "JD-Postfix", "step a variable by one, and give the old value")                  \
    X(JD_BLOCK, "JD-Block", "run statements until one throws or jumps")                            \
    X(JD_LOCAL, "JD-Local", "a local has its initializer's value, or none")                        \
    X(JD_CHAIN, "JD-Chain", "call a constructor; after super, the instance initializers")          \
    X(JD_WHILE, "JD-While", "test, then a round")                                                  \
    X(JD_DO, "JD-Do", "a round, then test")                                                        \
    X(JD_FOR, "JD-For", "start; then test, a round and update")                                    \
    X(JD_FOR_EACH, "JD-ForEach", "the array once, then a round for each item")                     \
    X(JD_SWITCH, "JD-Switch", "go on from the label that matches, or else from default")           \
    X(JD_CASE, "JD-Case", "a label matches an equal number or an equal text")                      \
    X(JD_LABELLED, "JD-Labelled", "a break to the label ends here")                                \
    X(JD_BREAK, "JD-Break", "the break becomes pending")                                           \
    X(JD_CONTINUE, "JD-Continue", "the continue becomes pending")                                  \
    X(JD_RETURN, "JD-Return", "the operand; then the return becomes pending")                      \
    X(JD_THROW, "JD-Throw", "the object becomes exc")                                              \
    X(JD_TRY, "JD-Try", "the body, the first catch that matches, then finally")                    \
    X(JD_FINALLY, "JD-Finally",                                                                    \
      "always runs; if it throws or jumps, that replaces what is pending")                         \
    X(JD_ROUND, "JD-Round", "spend fuel and run a loop's body, where its continue ends")           \
    X(JD_ARITHMETIC, "JD-Arithmetic", "+, - and * wrap")                                           \
    X(JD_DIVIDE, "JD-Divide", "/ and % round toward zero, and throw on zero")                      \
    X(JD_SHIFT, "JD-Shift", "only the low five or six bits of the distance count")                 \
    X(JD_BITWISE, "JD-Bitwise", "&, ^ and | on integers and on booleans")                          \
    X(JD_COMPARE, "JD-Compare", "the order of the integers")                                       \
    X(JD_EQUAL, "JD-Equal", "the same number, truth value or object")                              \
    X(JD_APPEND, "JD-Append", "a fresh string of two values, each written as its type says")       \
    X(JD_NULL_POINTER, "JD-NullPointer", "raise a fresh NullPointerException")                     \
    X(JD_INDEX_TEST, "JD-IndexTest", "an array is not null, and has the index")                    \
    X(JD_STORE_CHECK, "JD-StoreCheck", "an array takes only what its run-time element type has")   \
    X(JD_INITIALIZE, "JD-Initialize",                                                              \
      "a class is initialized once, after its superclass and bridged interfaces")                  \
    X(JD_INITIALIZERS, "JD-Initializers", "static initializers run in the order written")          \
    X(JD_INIT_FAILURE, "JD-InitFailure", "the class has failed, and what is no Error is wrapped")  \
    X(JD_CALL_NOMINAL, "JD-CallNominal",                                                           \
      "static dispatch: the entry at the receiver's static type")                                  \
    X(JD_ENTRY, "JD-Entry", "a class's entry is the method that it declares or inherits")          \
    X(JD_ENTRY_NOMINAL, "JD-EntryNominal", "an abstract entry is that of the receiver's class")    \
    X(JD_APPROXIMATE, "JD-Approximate", "the program's own methods run in the environment before") \
    X(JD_METHOD, "JD-Method", "bind and run the body, where a return ends")                        \
    X(JD_NATIVE, "JD-Native", "the library gives the result or the exception")

/* Beside exc, a Java store has this variable for the break, continue or return that is pending.
 * No call starts or ends with one, so a run needs just one such variable. */
typedef struct {
    const Node *by; /* NULL if none is */
    Value value;    /* what is returned, or `it` */
} Jump;

/* What a shared part is applied to. */
typedef struct {
    Value left, right; /* operands; an array and an index or item; a selector; a for-each's item */
    Type class;        /* to be initialized */
} Given;

/* A virtual call, and the method that it was about to run. Unlike an event, it is there for a
 * native method, and for a call that is then cut off. */
typedef struct {
    const Node *site;
    const Method *method;
    Type class;             /* of the receiver */
    uint32_t events_before; /* in the trace */
} Choice;

/* Keeps the first MAX_TRACE_EVENTS. */
typedef VECTOR(Choice) Choices;

typedef struct {
    Jump jump;
    uint32_t uncounted_calls; /* that are active */
    Choices choices;          /* under static dispatch */
} JavaRun;

#endif
