/* The entries of a continuation: constructs with a hole □ where evaluation is under way.
 * docs/small-step.md has the notation for each. */
#ifndef SEMANTICS_STEP_CONTINUATION_H
#define SEMANTICS_STEP_CONTINUATION_H

#include "semantics/syntax/ast.h"

#define NODE_BIT(kind) (UINT64_C(1) << (kind))
#define STRICT_NODES (NODE_BIT(EXPR_ARITHMETIC) | NODE_BIT(EXPR_COMPARE) | NODE_BIT(EXPR_EQUAL))
#define CALL_NODES (NODE_BIT(EXPR_CALL) | NODE_BIT(EXPR_SUPER) | NODE_BIT(EXPR_NEW))
#define SCOPE_NODES (NODE_BIT(EXPR_LET) | NODE_BIT(STMT_VAR) | NODE_BIT(CLAUSE_CATCH))
_Static_assert(CLAUSE_CATCH < 64, "a set of node kinds is one word");

/* X(kind, the kinds of node that it can be made of, what its hole is) */
#define ENTRY_KINDS(X)                                                        \
    X(ENTRY_BOTTOM, 0, "the body of main")                                    \
    X(ENTRY_UNARY, NODE_BIT(EXPR_NOT) | NODE_BIT(EXPR_NEGATE), "the operand") \
    X(ENTRY_LEFT, STRICT_NODES, "the left operand")                           \
    X(ENTRY_RIGHT, STRICT_NODES, "the right operand")                         \
    X(ENTRY_LAZY, NODE_BIT(EXPR_AND) | NODE_BIT(EXPR_OR), "the left operand") \
    X(ENTRY_CAST, NODE_BIT(EXPR_CAST), "the operand")                         \
    X(ENTRY_IS, NODE_BIT(EXPR_IS), "the operand")                             \
    X(ENTRY_FIELD, NODE_BIT(EXPR_FIELD), "the object")                        \
    X(ENTRY_LET, NODE_BIT(EXPR_LET), "the initializer")                       \
    X(ENTRY_SCOPE, SCOPE_NODES, "the body")                                   \
    X(ENTRY_SEQUENCE, NODE_BIT(STMT_SEQUENCE), "a command")                   \
    X(ENTRY_ASSIGN, NODE_BIT(STMT_ASSIGN), "the right side")                  \
    X(ENTRY_UPDATE_OBJECT, NODE_BIT(STMT_UPDATE), "the object")               \
    X(ENTRY_UPDATE_VALUE, NODE_BIT(STMT_UPDATE), "the right side")            \
    X(ENTRY_DISCARD, NODE_BIT(STMT_EVALUATE), "the value")                    \
    X(ENTRY_IF, NODE_BIT(STMT_IF), "the condition")                           \
    X(ENTRY_OPERANDS, CALL_NODES, "an operand")                               \
    X(ENTRY_INVOKE, CALL_NODES, "the last operand")                           \
    X(ENTRY_RETURN, CALL_NODES, "the callee")                                 \
    X(ENTRY_THROW, NODE_BIT(STMT_THROW), "the operand")                       \
    X(ENTRY_CATCH, NODE_BIT(STMT_TRY), "the try block")                       \
    X(ENTRY_HANDLER, NODE_BIT(CLAUSE_CATCH), "the match")                     \
    X(ENTRY_FINALLY, NODE_BIT(STMT_TRY), "what precedes the finally block")   \
    X(ENTRY_RESUME, NODE_BIT(STMT_TRY), "the finally block")

#define AS_ENTRY_KIND(kind, nodes, hole) kind,
typedef enum { ENTRY_KINDS(AS_ENTRY_KIND) } EntryKind;
enum { ENTRY_KIND_COUNT = ENTRY_RESUME + 1 };

typedef struct {
    const Node *node; /* of a kind that suits `kind`; NULL for ENTRY_BOTTOM */
    EntryKind kind;
    /* ENTRY_SEQUENCE: the next command. ENTRY_CATCH: the next clause. ENTRY_INVOKE: the class C. */
    uint32_t index;
    uint32_t first_held, held_count; /* its values, within the machine's `held` */
    uint32_t frame; /* the ENTRY_RETURNs from the bottom to here, so the frame that its hole uses */
} Entry;

#endif
