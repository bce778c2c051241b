/* The types and members of a Java program, planned before any code is written.
 *
 * A type's supertypes and the class around it have lower numbers than it has. Calls end because a
 * body calls only signatures with lower numbers than its own. Constructors and instance
 * initializers call only the first few, the early ones, which create no objects; and they
 * themselves create only objects of lower classes. */
#ifndef GEN_JAVA_PLAN_H
#define GEN_JAVA_PLAN_H

#include "gen/vocabulary.h"

/* X(id, the percentage of programs that have it on): the features that only Java has. */
#define TOPICS(X)                    \
    X(TOPIC_NESTING, 35)             \
    X(TOPIC_ABSTRACT, 35)            \
    X(TOPIC_FINAL, 35)               \
    X(TOPIC_OVERLOADS, 35)           \
    X(TOPIC_HIDING, 40)              \
    X(TOPIC_STATICS, 55)             \
    X(TOPIC_INITIALIZERS, 40)        \
    X(TOPIC_FAILING_CLASS, 14)       \
    X(TOPIC_CONSTANTS, 35)           \
    X(TOPIC_OBJECT_METHODS, 18)      \
    X(TOPIC_NARROW_TYPES, 50)        \
    X(TOPIC_LONG, 45)                \
    X(TOPIC_BITS, 50)                \
    X(TOPIC_EDGE_VALUES, 50)         \
    X(TOPIC_EFFECTS_IN_OPERANDS, 55) \
    X(TOPIC_ARRAYS, 50)              \
    X(TOPIC_STRINGS, 40)             \
    X(TOPIC_LIBRARY, 30)             \
    X(TOPIC_LOOPS, 55)               \
    X(TOPIC_SWITCH, 40)              \
    X(TOPIC_JUMPS, 65)               \
    X(TOPIC_LATE_LOCALS, 30)         \
    X(TOPIC_CHECKED_EXCEPTIONS, 50)

/* Topics and features are members of one set. */
#define AS_TOPIC_ID(id, percent) id,
enum { ANY_PROGRAM = FEATURE_COUNT, TOPICS(AS_TOPIC_ID) TOPIC_END };

/* X(id, name, superclass): the library's classes that programs name. */
#define PLANNED_LIBRARY(X)                                         \
    X(J_OBJECT, "Object", J_VOID)                                  \
    X(J_STRING, "String", J_OBJECT)                                \
    X(J_THROWABLE, "Throwable", J_OBJECT)                          \
    X(J_EXCEPTION, "Exception", J_THROWABLE)                       \
    X(J_RUNTIME, "RuntimeException", J_EXCEPTION)                  \
    X(J_ERROR, "Error", J_THROWABLE)                               \
    X(J_ILLEGAL_STATE, "IllegalStateException", J_RUNTIME)         \
    X(J_NULL_POINTER, "NullPointerException", J_RUNTIME)           \
    X(J_CLASS_CAST, "ClassCastException", J_RUNTIME)               \
    X(J_ARITHMETIC, "ArithmeticException", J_RUNTIME)              \
    X(J_INDEX, "IndexOutOfBoundsException", J_RUNTIME)             \
    X(J_ARRAY_INDEX, "ArrayIndexOutOfBoundsException", J_INDEX)    \
    X(J_NEGATIVE_SIZE, "NegativeArraySizeException", J_RUNTIME)    \
    X(J_ARRAY_STORE, "ArrayStoreException", J_RUNTIME)             \
    X(J_INITIALIZER_ERROR, "ExceptionInInitializerError", J_ERROR) \
    X(J_NO_CLASS_DEF, "NoClassDefFoundError", J_ERROR)

/* J_VOID also stands for no type at all. Main is the first declared type. */
#define AS_PLANNED_ID(id, name, superclass) id,
enum {
    J_VOID,
    J_NULL,
    J_BOOLEAN,
    J_BYTE,
    J_SHORT,
    J_CHAR,
    J_INT,
    J_LONG,
    PLANNED_LIBRARY(AS_PLANNED_ID) J_MAIN
};

enum { MOST_PARAMETERS = 10, RESULT_CHOICES = 3 };

typedef struct {
    Name name, simple_name; /* "Outer.Inner" and "Inner" */
    Modifiers modifiers;
    uint8_t superclass, outer, element, array;
    Set above, below;    /* by widening, and with the type itself */
    Set interfaces;      /* its direct ones */
    Set fields, methods; /* its members, whether declared or inherited */
    Set own_fields, own_methods, constructors;
} TypePlan;

typedef struct {
    Name name;
    uint8_t param_count, params[MOST_PARAMETERS];
    uint8_t results[RESULT_CHOICES]; /* each is a subtype of the one before, or the same */
    uint8_t throws;                  /* what its bodies may throw on purpose, checked or not */
    bool counts_down;                /* it recurses while its first parameter is positive */
    Set methods;                     /* those that have it */
} SignaturePlan;

/* Also a constructor. */
typedef struct {
    uint8_t signature, owner;
    uint8_t narrowing; /* which of the signature's results it has */
    bool throws;
    Modifiers modifiers; /* the implicit ones of an interface's included */
} MemberPlan;

typedef enum {
    FIELD_PLAIN,
    FIELD_INITIALIZED,
    FIELD_CONSTANT,
    FIELD_BLANK_FINAL,
    FIELD_BLOCK, /* no field, but an initializer block in the place of one */
} FieldKind;

typedef struct {
    Name name;
    FieldKind kind;
    Modifiers modifiers; /* the implicit ones of an interface's included */
    uint8_t owner, type;
    Set namesakes; /* itself included */
} FieldPlan;

typedef struct {
    Set features;
    const Wording *words;

    uint32_t type_count, declared_end; /* array types follow the declared ones */
    Set classes;                       /* declared, and neither Main nor exceptions */
    Set interfaces, exceptions, arrays;
    Set concrete;  /* of `classes` */
    Set failing;   /* classes whose initialization is meant to throw, with their subclasses */
    Set inhabited; /* declared types above a concrete class that does not fail */
    Set checked;   /* exception classes */
    Set with_message, numbers;

    uint32_t signature_count, early_count, method_count, field_count;
    Set early_methods, static_methods, static_fields, final_fields;
    Set private_methods, constructors, private_fields, constants, blocks;
    Set solid_fields;      /* never null once initialized, unless a promise is broken */
    Set to_string, equals; /* the methods that override Object's */

    TypePlan types[SET_CAPACITY];
    SignaturePlan signatures[SET_CAPACITY];
    Set methods_below[SET_CAPACITY + 1]; /* by rank: those of the signatures before it */
    MemberPlan methods[SET_CAPACITY];
    FieldPlan fields[SET_CAPACITY];
} JavaPlan;

/* What planning draws on. `scale` is 0 for a tiny program, 1 for a usual one and up to 4. */
typedef struct {
    JavaPlan *plan;
    Pcg *pcg;
    Vocabulary *vocabulary;
    uint32_t scale;
} Planner;

/* The types before J_MAIN, which are the same in every plan. */
void plan_java_library(TypePlan *types, Names *names);

/* In this order, once `features` and `words` are set. */
void plan_java_types(Planner *p);
void plan_java_fields(Planner *p);
void plan_java_methods(Planner *p);

/* A type for a variable. Of the declared types, it takes only those in `declared`. */
Type random_type(const JavaPlan *plan, Pcg *pcg, Set declared);

/* No modifier, unless the program has the feature. */
Modifiers random_visibility(const Planner *p, bool may_be_private);

static inline bool plan_has(const JavaPlan *plan, uint32_t feature)
{
    return set_has(plan->features, feature);
}

/* True in `percent` of the draws if the feature is on, and otherwise never. */
static inline bool plan_wants(const Planner *p, uint32_t feature, uint32_t percent)
{
    return plan_has(p->plan, feature) && pcg_percent(p->pcg, percent);
}

static inline Set set_between(uint32_t least, uint32_t most)
{
    return set_below(most + 1) & ~set_below(least);
}

static inline Set set_if(bool condition, Set set)
{
    return condition ? set : 0;
}

static inline bool is_number_type(Type type)
{
    return type >= J_BYTE && type <= J_LONG;
}

static inline bool is_narrow_type(Type type)
{
    return type >= J_BYTE && type <= J_CHAR;
}

static inline bool is_object_type(Type type)
{
    return type >= J_OBJECT;
}

/* Its supertypes and subtypes, and itself. */
static inline Set related_types(const JavaPlan *plan, Type type)
{
    return (plan->types[type].above | plan->types[type].below) & ~set_of(J_NULL);
}

static inline uint32_t dimensions_of(const JavaPlan *plan, Type type)
{
    uint32_t count = 0;
    for (; plan->types[type].element; type = plan->types[type].element)
        count++;
    return count;
}

static inline Type planned_result(const JavaPlan *plan, uint32_t method)
{
    const MemberPlan *m = &plan->methods[method];
    return plan->signatures[m->signature].results[m->narrowing];
}

static inline const SignaturePlan *planned_signature(const JavaPlan *plan, uint32_t method)
{
    return &plan->signatures[plan->methods[method].signature];
}

#endif
