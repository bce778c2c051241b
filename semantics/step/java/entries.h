/* The entries that only Java's constructs make. docs/java-small-step.md has their notation. */
#ifndef SEMANTICS_STEP_JAVA_ENTRIES_H
#define SEMANTICS_STEP_JAVA_ENTRIES_H

#include "semantics/syntax/ast.h"

#define BINARY_NODES (NODE_BIT(JAVA_BINARY) | NODE_BIT(JAVA_CONCAT))
#define UPDATE_NODES (NODE_BIT(JAVA_COMPOUND) | NODE_BIT(JAVA_PREFIX) | NODE_BIT(JAVA_POSTFIX))
#define WRITE_NODES (NODE_BIT(JAVA_ASSIGN) | UPDATE_NODES)
#define JAVA_CALL_NODES                                                             \
    (NODE_BIT(JAVA_CALL) | NODE_BIT(JAVA_CALL_STATIC) | NODE_BIT(JAVA_CALL_EXACT) | \
     NODE_BIT(JAVA_NEW) | NODE_BIT(JAVA_CHAIN))
/* What can set off the initialization of a class. */
#define USE_NODES \
    (NODE_BIT(JAVA_STATIC) | WRITE_NODES | NODE_BIT(JAVA_CALL_STATIC) | NODE_BIT(JAVA_NEW))
#define LOOP_NODES (NODE_BIT(JAVA_WHILE) | NODE_BIT(JAVA_DO) | NODE_BIT(JAVA_FOR))
#define JUMP_NODES (NODE_BIT(JAVA_BREAK) | NODE_BIT(JAVA_CONTINUE) | NODE_BIT(JAVA_RETURN))

/* As ENTRY_KINDS. The last three are about the entry's `class`, and their node is its first use. */
#define JAVA_ENTRY_KINDS(X)                                                   \
    X(JENTRY_UNARY, NODE_BIT(JAVA_UNARY), "the operand")                      \
    X(JENTRY_CONVERT, NODE_BIT(JAVA_CONVERT), "the operand")                  \
    X(JENTRY_LEFT, BINARY_NODES | NODE_BIT(JAVA_INDEX), "the left operand")   \
    X(JENTRY_RIGHT, BINARY_NODES | UPDATE_NODES, "the right operand")         \
    X(JENTRY_CHOICE, NODE_BIT(JAVA_CONDITIONAL), "the condition")             \
    X(JENTRY_CAST, NODE_BIT(JAVA_CAST), "the operand")                        \
    X(JENTRY_INSTANCEOF, NODE_BIT(JAVA_INSTANCEOF), "the operand")            \
    X(JENTRY_FIELD, NODE_BIT(JAVA_FIELD), "the object")                       \
    X(JENTRY_STATIC, NODE_BIT(JAVA_STATIC), "the qualifier")                  \
    X(JENTRY_LENGTH, NODE_BIT(JAVA_LENGTH), "the array")                      \
    X(JENTRY_INDEX, NODE_BIT(JAVA_INDEX), "the index")                        \
    X(JENTRY_LENGTHS, NODE_BIT(JAVA_NEW_ARRAY), "a length")                   \
    X(JENTRY_ITEMS, NODE_BIT(JAVA_ARRAY), "an item")                          \
    X(JENTRY_TARGET, WRITE_NODES, "a part of the target")                     \
    X(JENTRY_OLD, UPDATE_NODES, "the old value")                              \
    X(JENTRY_NARROW, UPDATE_NODES, "the operator's result")                   \
    X(JENTRY_SET_LOCAL, WRITE_NODES, "the new value")                         \
    X(JENTRY_SET_FIELD, WRITE_NODES, "the new value")                         \
    X(JENTRY_SET_STATIC, WRITE_NODES, "the new value")                        \
    X(JENTRY_SET_ITEM, WRITE_NODES, "the new value")                          \
    X(JENTRY_BLOCK, NODE_BIT(JAVA_BLOCK), "a statement")                      \
    X(JENTRY_LOCAL, NODE_BIT(JAVA_LOCAL), "the initializer")                  \
    X(JENTRY_FOR_HEAD, NODE_BIT(JAVA_FOR), "the start or the update")         \
    X(JENTRY_TEST, LOOP_NODES, "the condition")                               \
    X(JENTRY_BODY, LOOP_NODES, "the body")                                    \
    X(JENTRY_EACH_ARRAY, NODE_BIT(JAVA_FOR_EACH), "the array")                \
    X(JENTRY_EACH_ROUND, NODE_BIT(JAVA_FOR_EACH), "a round")                  \
    X(JENTRY_SELECTOR, NODE_BIT(JAVA_SWITCH), "the selector")                 \
    X(JENTRY_SWITCH, NODE_BIT(JAVA_SWITCH), "a statement")                    \
    X(JENTRY_LABEL, NODE_BIT(JAVA_LABELLED), "the body")                      \
    X(JENTRY_RESULT, NODE_BIT(JAVA_RETURN), "the operand")                    \
    X(JENTRY_THROW, NODE_BIT(JAVA_THROW), "the operand")                      \
    X(JENTRY_PENDING, JUMP_NODES, "a finally block on the way")               \
    X(JENTRY_NEW, NODE_BIT(JAVA_NEW), "the allocation")                       \
    X(JENTRY_OPERANDS, JAVA_CALL_NODES, "an operand")                         \
    X(JENTRY_INVOKE, JAVA_CALL_NODES, "the start")                            \
    X(JENTRY_INSTANCE, NODE_BIT(JAVA_CHAIN), "the call and the initializers") \
    X(JENTRY_RETURN, JAVA_CALL_NODES, "the callee")                           \
    X(JENTRY_INITIALIZER, USE_NODES | NODE_BIT(JAVA_CHAIN), "an initializer") \
    X(JENTRY_NEED, USE_NODES, "the initialization")                           \
    X(JENTRY_SUPERCLASS, USE_NODES, "the superclass")                         \
    X(JENTRY_STATICS, USE_NODES, "the static initializers")

/* The parts of an assignment's target, which are evaluated in its place. */
static inline uint32_t target_part_count(const Node *target)
{
    return target->kind == EXPR_VARIABLE ? 0 : target->kind == JAVA_INDEX ? 2 : 1;
}

/* NULL for a static field that has no qualifying expression. */
static inline const Node *target_part(const Node *target, uint32_t index)
{
    if (target->kind != JAVA_INDEX)
        return target->field.object;
    return index == 0 ? target->binary.left : target->binary.right;
}

/* Of a block or a switch. */
static inline NodeList statements_of(const Node *node)
{
    return node->kind == JAVA_BLOCK ? node->sequence : node->choice.body;
}

#endif
