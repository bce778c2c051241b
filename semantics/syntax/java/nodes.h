/* The nodes that only Java programs have. Beside each stands the arm of Node that it uses.
 *
 * Java also has the core's EXPR_NULL, EXPR_NOT, EXPR_AND, EXPR_OR, STMT_SKIP (the empty statement),
 * STMT_EVALUATE and STMT_IF; its checked copy has EXPR_VARIABLE and EXPR_LET too. Brackets leave no
 * node. A type is written as one name, such as "Outer.Inner[][]"; void is NAME_VOID. */
#ifndef SEMANTICS_SYNTAX_JAVA_NODES_H
#define SEMANTICS_SYNTAX_JAVA_NODES_H

#include <stdint.h>

/* Only the parser's tree has these; checking finds out what they stand for. */
#define JAVA_UNRESOLVED_KINDS(X)                                                  \
    X(JAVA_NAME, "name")        /* variable: a local, a field or a type */        \
    X(JAVA_SUPER, "super")      /* before a dot, or as the receiver of a chain */ \
    X(JAVA_SELECT, "selection") /* field: object.name */

/* Only the checked copy has these. */
#define JAVA_RESOLVED_KINDS(X)                                                                    \
    X(JAVA_FIELD, "instance-field")    /* field: object and member */                             \
    X(JAVA_STATIC, "static-field")     /* field: member; an object, if any, is evaluated first */ \
    X(JAVA_LENGTH, "array-length")     /* operand */                                              \
    X(JAVA_CALL_STATIC, "static-call") /* call: method; a receiver, if any, is evaluated first */ \
    X(JAVA_CALL_EXACT, "exact-call")   /* call: a private or super method, without dispatch */    \
    X(JAVA_CONVERT, "conversion")      /* operand, narrowed to the node's integral type */        \
    X(JAVA_CONCAT, "concatenation")    /* binary: each side is primitive, a String or null */

/* A checked JAVA_UNARY, JAVA_BINARY, JAVA_COMPOUND, JAVA_PREFIX or JAVA_POSTFIX has in `target` the
 * type in which it computes: int, long, boolean, String for +=, or Object to compare references.
 * What it assigns to is an EXPR_VARIABLE, JAVA_FIELD, JAVA_STATIC or JAVA_INDEX. */
#define JAVA_EXPRESSION_KINDS(X)                                                                   \
    X(JAVA_LITERAL, "literal") /* literal; once checked, every constant expression */              \
    X(JAVA_THIS, "this")                                                                           \
    X(JAVA_INDEX, "array-access")       /* binary: left[right] */                                  \
    X(JAVA_CALL, "method-call")         /* call: maybe no receiver; once checked, a virtual one */ \
    X(JAVA_NEW, "instance-creation")    /* call: name is the class, `target` once checked */       \
    X(JAVA_NEW_ARRAY, "array-creation") /* call: name is the array's type, args the lengths */     \
    X(JAVA_ARRAY, "array-initializer")  /* call: name is the type or NAME_NONE, args the items */  \
    X(JAVA_UNARY, "unary-operator")     /* binary: OP_ADD, OP_SUBTRACT or OP_COMPLEMENT on left */ \
    X(JAVA_BINARY, "binary-operator")   /* binary: any but && and || */                            \
    X(JAVA_CONDITIONAL, "conditional")  /* branch */                                               \
    X(JAVA_CAST, "java-cast")           /* test; once checked, to a reference type `target` */     \
    X(JAVA_INSTANCEOF, "instanceof")    /* test, and `target` */                                   \
    X(JAVA_ASSIGN, "simple-assignment") /* binary: left = right */                                 \
    X(JAVA_COMPOUND, "compound-assignment") /* binary: left op= right */                           \
    X(JAVA_PREFIX, "prefix-step")           /* binary: OP_ADD or OP_SUBTRACT on left */            \
    X(JAVA_POSTFIX, "postfix-step")

/* A checked loop, switch or labelled statement has a number in `slot`, unique in its method, and a
 * break or continue has the number of the one that it leaves or repeats. */
#define JAVA_STATEMENT_KINDS(X)                                                               \
    X(JAVA_BLOCK, "block")            /* sequence, of any length */                           \
    X(JAVA_LOCAL, "local-variable")   /* scope: one declarator, maybe an init, and no body */ \
    X(JAVA_CHAIN, "constructor-call") /* call: the receiver is JAVA_THIS or JAVA_SUPER */     \
    X(JAVA_WHILE, "while")            /* loop: condition and body */                          \
    X(JAVA_DO, "do")                                                                          \
    X(JAVA_FOR, "for")           /* loop: init and update are blocks; maybe no condition */   \
    X(JAVA_FOR_EACH, "for-each") /* scope: init is the array */                               \
    X(JAVA_SWITCH, "switch")     /* choice: labels and statements in one list */              \
    X(JAVA_CASE, "case")         /* operand; NULL for default */                              \
    X(JAVA_LABELLED, "label")    /* jump: label and body */                                   \
    X(JAVA_BREAK, "break")       /* jump: maybe a label */                                    \
    X(JAVA_CONTINUE, "continue")                                                              \
    X(JAVA_RETURN, "return")    /* operand, or NULL */                                        \
    X(JAVA_THROW, "java-throw") /* operand */                                                 \
    X(JAVA_TRY, "java-try")     /* attempt */                                                 \
    X(JAVA_CATCH, "java-catch") /* scope; `slot` is the variable's, of the type caught */

#define JAVA_NODE_KINDS(X) \
    JAVA_UNRESOLVED_KINDS(X) JAVA_RESOLVED_KINDS(X) JAVA_EXPRESSION_KINDS(X) JAVA_STATEMENT_KINDS(X)

/* Two things that the parser notes in `slot`. A JAVA_BLOCK has the place of its closing brace. A
 * JAVA_NAME or JAVA_SELECT has this if it stood in brackets, and so cannot name a type. */
enum { IN_BRACKETS = 1 };

/* X(modifier, as written), in the order in which they are printed. Only the library is native. */
#define MODIFIERS(X)                 \
    X(MOD_OVERRIDE, 0, "@Override")  \
    X(MOD_PUBLIC, 1, "public")       \
    X(MOD_PROTECTED, 2, "protected") \
    X(MOD_PRIVATE, 3, "private")     \
    X(MOD_ABSTRACT, 4, "abstract")   \
    X(MOD_STATIC, 5, "static")       \
    X(MOD_FINAL, 6, "final")         \
    X(MOD_TRANSIENT, 7, "transient") \
    X(MOD_VOLATILE, 8, "volatile")   \
    X(MOD_NATIVE, 9, "native")       \
    X(MOD_STRICTFP, 10, "strictfp")

#define AS_MODIFIER(modifier, bit, text) modifier = 1 << (bit),
enum { MODIFIERS(AS_MODIFIER) };
typedef uint32_t Modifiers;

/* UTF-16, as Java has it. */
typedef struct {
    uint32_t length;
    uint16_t units[];
} JavaString;

#endif
