/* What a Java program's class table has beyond the core's.
 *
 * `supertypes` is all of JLS 4.10, so it covers arrays, and byte ≤ short ≤ int ≤ long and
 * char ≤ int. A class's `fields` are its instance fields, hidden and private ones included, with
 * its superclass's first. Its `methods` are the instance methods that a call can dispatch to,
 * indexed by selector and not by name. An array type has Object's. */
#ifndef SEMANTICS_TYPING_JAVA_MEMBERS_H
#define SEMANTICS_TYPING_JAVA_MEMBERS_H

#include "semantics/syntax/ast.h"

typedef struct {
    Modifiers modifiers;       /* implicit ones included */
    uint32_t position;         /* in an object; if static, among the table's `statics` */
    const Node *constant;      /* the JAVA_LITERAL of a constant variable, or NULL */
    const Method *initializer; /* or NULL; a static constant's is never run */
} JavaField;

/* An initializer is a method too, and so is an implicit constructor. Neither has a `decl`. */
typedef struct {
    Modifiers modifiers; /* implicit ones included */
    uint32_t signature;  /* a number for the name and the parameter types */
    uint32_t selector;   /* not 0; the signature, but a private method has one of its own */
    uint32_t native;     /* a Native of natives.h, or 0 */
    bool is_counted;     /* toward depth and fuel: the program declares it */
    bool is_block;       /* an initializer block, and not a field's initializer */
    bool is_narrowed;    /* a supertype declares it with another result */
    const Type *throws;
    uint32_t throws_count;
} JavaMethod;

typedef struct {
    const Method *const *items;
    uint32_t count;
} MethodList;

typedef struct {
    const Type *items;
    uint32_t count;
} TypeList;

typedef struct {
    Modifiers modifiers;
    Type element;            /* of an array type; otherwise NO_TYPE */
    bool is_wrapper;         /* Integer or the like, of the library */
    Type outer, outermost;   /* the enclosing type or NO_TYPE; the top-level one, maybe itself */
    const char *text;        /* for messages: "int[]", "Outer.Inner", "String" */
    const char *binary_name; /* as getName() gives it: "[I", "Outer$Inner", "java.lang.String" */
    const char *simple_name; /* as getSimpleName() gives it */
    MethodList static_initializers, instance_initializers; /* in the order written */
    MethodList constructors;
    /* The interfaces with a bridge (bridges.h) that it is or that its own interfaces lead to, left
     * to right and each after those that it extends. */
    TypeList bridged;
} JavaType;

typedef struct {
    const Field *const *statics; /* of every class, but for the library's constants */
    uint32_t static_count;
    Type first_declared; /* the program's types follow the library's, and then its arrays */
} JavaTable;

#endif
