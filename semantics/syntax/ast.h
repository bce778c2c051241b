/* The abstract syntax of every level. Trees are immutable, so they may share subtrees. */
#ifndef SEMANTICS_SYNTAX_AST_H
#define SEMANTICS_SYNTAX_AST_H

#include "semantics/support/diagnostic.h"
#include "semantics/support/names.h"
#include "semantics/syntax/java/nodes.h"

/* A name as written. One that was left out is NAME_NONE. */
typedef struct {
    Name name;
    Place at;
} Ident;

typedef struct {
    Ident name, type;
} Binder;

/* An index into the program's class table. */
typedef uint32_t Type;

/* X(kind, what to call it) */
#define CODE_KINDS(X)                        \
    X(EXPR_VARIABLE, "variable")             \
    X(EXPR_INT, "integer")                   \
    X(EXPR_BOOL, "boolean")                  \
    X(EXPR_NULL, "null")                     \
    X(EXPR_IT, "it")                         \
    X(EXPR_NOT, "not")                       \
    X(EXPR_NEGATE, "negation")               \
    X(EXPR_ARITHMETIC, "arithmetic")         \
    X(EXPR_COMPARE, "comparison")            \
    X(EXPR_EQUAL, "equality")                \
    X(EXPR_AND, "and")                       \
    X(EXPR_OR, "or")                         \
    X(EXPR_CAST, "cast")                     \
    X(EXPR_IS, "type-test")                  \
    X(EXPR_FIELD, "field-read")              \
    X(EXPR_CALL, "call")                     \
    X(EXPR_SUPER, "super-call")              \
    X(EXPR_NEW, "new")                       \
    X(EXPR_LET, "let")                       \
    X(STMT_SKIP, "skip")                     \
    X(STMT_SEQUENCE, "sequence")             \
    X(STMT_VAR, "var")                       \
    X(STMT_ASSIGN, "assignment")             \
    X(STMT_UPDATE, "field-update")           \
    X(STMT_EVALUATE, "expression-statement") \
    X(STMT_THROW, "throw")                   \
    X(STMT_IF, "if")                         \
    X(STMT_TRY, "try")                       \
    X(CLAUSE_CATCH, "catch")

/* Only contracts have these. */
#define PREDICATE_KINDS(X) X(SPEC_OLD, "old") X(SPEC_IMPLIES, "implication")

#define NODE_KINDS(X) CODE_KINDS(X) PREDICATE_KINDS(X) JAVA_NODE_KINDS(X)

#define AS_NODE_KIND(kind, name) kind,
typedef enum { NODE_KINDS(AS_NODE_KIND) } NodeKind;
enum { NODE_KIND_COUNT = JAVA_CATCH + 1 };

/* For a switch that has nothing to do with a whole list of kinds. */
#define AS_CASE(kind, name) case kind:

typedef enum {
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY, /* EXPR_ARITHMETIC */
    OP_LESS,
    OP_AT_MOST,
    OP_GREATER,
    OP_AT_LEAST, /* EXPR_COMPARE */
    OP_EQUAL,
    OP_UNEQUAL, /* EXPR_EQUAL */
    OP_AND,
    OP_OR,
    OP_IMPLIES, /* SPEC_IMPLIES; the rest are Java's */
    OP_DIVIDE,
    OP_REMAINDER,
    OP_SHIFT_LEFT,
    OP_SHIFT_RIGHT,
    OP_SHIFT_UNSIGNED,
    OP_BIT_AND,
    OP_BIT_XOR,
    OP_BIT_OR,
    OP_COMPLEMENT,
} Operator;

typedef struct Node Node;

/* Of the class table. */
typedef struct Field Field;
typedef struct Method Method;

typedef struct {
    const Node *const *items;
    uint32_t count;
} NodeList;

/* An expression, a command or a catch clause. `type`, `slot`, `target`, `member` and `method` are
 * set only in the copy that the type checker makes. java/nodes.h says which arms Java's nodes use.
 */
struct Node {
    NodeKind kind;
    Place at;
    Type type; /* static type; unit for a command */
    union {
        uint32_t slot; /* of the variable that is read, assigned or bound */
        Type target;   /* named by a cast, `is` or `new`; the superclass, for `super` */
    };
    union {
        int64_t integer;     /* EXPR_INT, never negative */
        bool truth;          /* EXPR_BOOL */
        Ident variable;      /* EXPR_VARIABLE */
        const Node *operand; /* EXPR_NOT, EXPR_NEGATE, STMT_EVALUATE, STMT_THROW, SPEC_OLD */
        NodeList sequence;   /* STMT_SEQUENCE, of two or more */
        struct {
            Operator op;
            const Node *left, *right;
        } binary; /* EXPR_ARITHMETIC to EXPR_OR, SPEC_IMPLIES */
        struct {
            Ident type;
            const Node *operand;
        } test; /* EXPR_CAST, EXPR_IS */
        struct {
            Ident name;
            const Node *object;
            const Node *value;   /* STMT_UPDATE only */
            const Field *member; /* in Java, and in contracts */
            bool by_simple_name; /* in Java */
        } field;                 /* EXPR_FIELD, STMT_UPDATE */
        struct {
            Ident name;           /* the method; for EXPR_NEW the class */
            const Node *receiver; /* EXPR_CALL only */
            NodeList args;
            const Method *method; /* in Java */
        } call;                   /* EXPR_CALL, EXPR_SUPER, EXPR_NEW */
        struct {
            Binder binder;    /* a let may leave out the type */
            const Node *init; /* EXPR_LET only */
            const Node *body;
            bool is_final; /* in Java */
        } scope;           /* EXPR_LET, STMT_VAR, CLAUSE_CATCH */
        struct {
            Ident name;
            const Node *value;
        } assign; /* STMT_ASSIGN */
        struct {
            const Node *condition, *then;
            const Node *otherwise; /* NULL without `else` */
        } branch;                  /* STMT_IF */
        struct {
            const Node *body;
            NodeList catches;
            const Node *finalizer; /* NULL without `finally` */
        } attempt;                 /* STMT_TRY */
        struct {
            Name type;    /* int, long, char, boolean or String; once checked, byte and short too */
            int64_t bits; /* the number, which may be negative; or 1 for true */
            const JavaString *string;
            const Field *member; /* the constant that was named here, if any */
        } literal;
        struct {
            const Node *init, *condition, *update, *body;
        } loop;
        struct {
            const Node *selector;
            NodeList body;
        } choice;
        struct {
            Ident label;
            const Node *body;
        } jump;
    };
};

typedef enum { VISIBLE_PUBLIC, VISIBLE_PROTECTED, VISIBLE_PRIVATE, VISIBLE_GHOST } Visibility;

/* Java's initializer blocks stand among its fields, in the order written, with NAME_NONE for name
 * and type. */
typedef struct {
    Visibility visibility; /* Java has `modifiers` instead */
    Binder binder;
    Modifiers modifiers;
    const Node *init; /* in Java, or NULL */
} FieldDecl;

typedef enum { SPEC_REQUIRES, SPEC_ENSURES, SPEC_ASSIGNABLE } ClauseKind;

typedef struct {
    ClauseKind kind;
    Place at;
    bool opens_case; /* it is the first, or follows `also` */
    NodeList terms;  /* one predicate; or the fields that are assignable, none for `nothing` */
} Clause;

typedef enum { SPEC_MODEL, SPEC_INVARIANT, SPEC_REPRESENTS } SpecKind;

/* A member of a type that only contracts see. */
typedef struct {
    SpecKind kind;
    Visibility visibility;
    Binder field;     /* SPEC_MODEL; SPEC_REPRESENTS has only the name */
    const Node *term; /* NULL for SPEC_MODEL */
} SpecDecl;

/* Also a constructor (named NAME_CTOR, in Java NAME_INIT) and main (NAME_MAIN); both have the
 * result type unit, or in Java void. */
typedef struct {
    Ident name, result;
    const Binder *params;
    uint32_t param_count;
    const Node *body; /* NULL in an interface, and if abstract or native */

    const Clause *clauses; /* its contract */
    uint32_t clause_count;

    Modifiers modifiers;      /* this and the rest are Java's */
    Place override_at;        /* of the annotation, if it has one */
    const bool *final_params; /* parallel to `params`, or NULL if none is final */
    const Ident *throws;
    uint32_t throws_count;
} MethodDecl;

/* A nested Java type is named "Outer.Inner". It follows Outer and the types nested there earlier.
 */
typedef struct {
    bool is_interface;
    Ident name;
    Ident superclass;        /* Object where none is written, and for an interface */
    const Ident *interfaces; /* implemented, or extended by an interface */
    const FieldDecl *fields;
    const MethodDecl *methods; /* the constructor among them */
    uint32_t interface_count, field_count, method_count;
    const SpecDecl *specs;
    uint32_t spec_count;
    Modifiers modifiers; /* in Java */
} TypeDecl;

typedef struct {
    Names *names;
    const TypeDecl *types;
    uint32_t type_count;
    MethodDecl main; /* all zero in Java, where main is a method of a class */
    bool is_java;
} Program;

/* Each of the first three contains the one before. */
typedef enum { LEVEL_CORE, LEVEL_FULL, LEVEL_CONTRACTS, LEVEL_JAVA } Level;
enum { LEVEL_COUNT = LEVEL_JAVA + 1 };

static inline bool is_expression(const Node *node)
{
    _Static_assert(JAVA_BLOCK < 64, "the kinds of expression fit a word");
    const uint64_t kinds = ((UINT64_C(1) << JAVA_BLOCK) - (UINT64_C(1) << SPEC_OLD)) |
                           ((UINT64_C(1) << STMT_SKIP) - 1);
    return node->kind < JAVA_BLOCK && (kinds >> node->kind & 1);
}

/* The places in Java's library start here, beyond those of any program. */
enum { FIRST_LIBRARY_PLACE = 1 << 30 };

static inline bool is_library_code(const Node *node)
{
    return node->at >= FIRST_LIBRARY_PLACE;
}

static inline bool param_is_final(const MethodDecl *method, uint32_t param)
{
    return method->final_params && method->final_params[param];
}

const char *node_kind_name(NodeKind kind);
const char *operator_text(Operator op);
const char *level_name(Level level);

#endif
