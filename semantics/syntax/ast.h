/* The abstract syntax of every level. Trees are immutable, so they may share subtrees. */
#ifndef SEMANTICS_SYNTAX_AST_H
#define SEMANTICS_SYNTAX_AST_H

#include "semantics/support/diagnostic.h"
#include "semantics/support/names.h"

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
#define NODE_KINDS(X)                        \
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

#define AS_NODE_KIND(kind, name) kind,
typedef enum { NODE_KINDS(AS_NODE_KIND) } NodeKind;
enum { NODE_KIND_COUNT = CLAUSE_CATCH + 1 };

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
} Operator;

typedef struct Node Node;

typedef struct {
    const Node *const *items;
    uint32_t count;
} NodeList;

/* An expression, a command or a catch clause. `type`, `slot` and `target` are set only in the
 * copy that the type checker makes. */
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
        const Node *operand; /* EXPR_NOT, EXPR_NEGATE, STMT_EVALUATE, STMT_THROW */
        NodeList sequence;   /* STMT_SEQUENCE, of two or more */
        struct {
            Operator op;
            const Node *left, *right;
        } binary; /* EXPR_ARITHMETIC to EXPR_OR */
        struct {
            Ident type;
            const Node *operand;
        } test; /* EXPR_CAST, EXPR_IS */
        struct {
            Ident name;
            const Node *object;
            const Node *value; /* STMT_UPDATE only */
        } field;               /* EXPR_FIELD, STMT_UPDATE */
        struct {
            Ident name;           /* the method; for EXPR_NEW the class */
            const Node *receiver; /* EXPR_CALL only */
            NodeList args;
        } call; /* EXPR_CALL, EXPR_SUPER, EXPR_NEW */
        struct {
            Binder binder;    /* a let may leave out the type */
            const Node *init; /* EXPR_LET only */
            const Node *body;
        } scope; /* EXPR_LET, STMT_VAR, CLAUSE_CATCH */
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
    };
};

typedef enum { VISIBLE_PUBLIC, VISIBLE_PROTECTED, VISIBLE_PRIVATE, VISIBLE_GHOST } Visibility;

typedef struct {
    Visibility visibility;
    Binder binder;
} FieldDecl;

/* Also a constructor (named NAME_CTOR) and main (NAME_MAIN); both have the result type unit. */
typedef struct {
    Ident name, result;
    const Binder *params;
    uint32_t param_count;
    const Node *body; /* NULL in an interface */
} MethodDecl;

typedef struct {
    bool is_interface;
    Ident name;
    Ident superclass;        /* Object where none is written, and for an interface */
    const Ident *interfaces; /* implemented, or extended by an interface */
    const FieldDecl *fields;
    const MethodDecl *methods; /* the constructor among them */
    uint32_t interface_count, field_count, method_count;
} TypeDecl;

typedef struct {
    Names *names;
    const TypeDecl *types;
    uint32_t type_count;
    MethodDecl main;
} Program;

typedef enum { LEVEL_CORE, LEVEL_FULL } Level;

static inline bool is_expression(const Node *node)
{
    return node->kind <= EXPR_LET;
}

const char *node_kind_name(NodeKind kind);
const char *operator_text(Operator op);
const char *level_name(Level level);

#endif
