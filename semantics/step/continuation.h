/* The entries of a continuation: constructs with a hole □ where evaluation is under way.
 * docs/small-step.md has the notation for each. */
#ifndef SEMANTICS_STEP_CONTINUATION_H
#define SEMANTICS_STEP_CONTINUATION_H

#include "semantics/step/java/entries.h"

typedef unsigned __int128 NodeKindSet;
#define NODE_BIT(kind) ((NodeKindSet)1 << (kind))
#define STRICT_NODES (NODE_BIT(EXPR_ARITHMETIC) | NODE_BIT(EXPR_COMPARE) | NODE_BIT(EXPR_EQUAL))
#define CALL_NODES (NODE_BIT(EXPR_CALL) | NODE_BIT(EXPR_SUPER) | NODE_BIT(EXPR_NEW))
#define TRY_NODES (NODE_BIT(STMT_TRY) | NODE_BIT(JAVA_TRY))
#define CATCH_NODES (NODE_BIT(CLAUSE_CATCH) | NODE_BIT(JAVA_CATCH))
#define SCOPE_NODES \
    (NODE_BIT(EXPR_LET) | NODE_BIT(STMT_VAR) | CATCH_NODES | NODE_BIT(JAVA_FOR_EACH))
_Static_assert(NODE_KIND_COUNT <= 128, "a NodeKindSet has a bit for each kind");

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
    X(ENTRY_CATCH, TRY_NODES, "the try block")                                \
    X(ENTRY_HANDLER, CATCH_NODES, "the match")                                \
    X(ENTRY_FINALLY, TRY_NODES, "what precedes the finally block")            \
    X(ENTRY_RESUME, TRY_NODES, "the finally block")

#define AS_ENTRY_KIND(kind, nodes, hole) kind,
typedef enum { ENTRY_KINDS(AS_ENTRY_KIND) JAVA_ENTRY_KINDS(AS_ENTRY_KIND) } EntryKind;
enum { ENTRY_KIND_COUNT = JENTRY_STATICS + 1 };

/* Whether the entry stands for a call that is active, and so has a frame. */
static inline bool opens_frame(EntryKind kind)
{
    return kind == ENTRY_RETURN || kind == JENTRY_RETURN || kind == JENTRY_INITIALIZER;
}

typedef struct {
    const Node *node; /* of a kind that suits `kind`; NULL for ENTRY_BOTTOM */
    EntryKind kind;
    /* ENTRY_SEQUENCE: the next command. ENTRY_CATCH: the next clause. ENTRY_INVOKE: the class C.
     * In Java, the next statement, item or initializer. */
    uint32_t index;
    uint32_t first_held, held_count; /* its values, within the machine's `held` */
    uint32_t frame; /* the frames opened from the bottom to here, so the one that its hole uses */
    Type class;     /* in Java, that which was selected for a call or is being initialized */

    /* Run-time typing notes here the type that it last found in the hole, and how many of the
     * values it has seen. A move that changes the entry sets the first to NOT_TYPED. */
    Type typed_hole;
    uint32_t typed_values;
} Entry;

#define NOT_TYPED (NO_TYPE / 2)

#endif
