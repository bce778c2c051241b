/* The types that every Java class table starts with, and lookups in one. */
#ifndef SEMANTICS_TYPING_JAVA_TYPES_H
#define SEMANTICS_TYPING_JAVA_TYPES_H

#include "semantics/typing/class_table.h"

/* X(type, name): the classes of lang.jlib that rules have to name. It has others, which follow. */
#define KNOWN_CLASSES(X)                                     \
    X(TYPE_STRING, "String")                                 \
    X(TYPE_CLASS, "Class")                                   \
    X(TYPE_CLONEABLE, "Cloneable")                           \
    X(TYPE_EXCEPTION, "Exception")                           \
    X(TYPE_RUNTIME_EXCEPTION, "RuntimeException")            \
    X(TYPE_ERROR, "Error")                                   \
    X(TYPE_ARITHMETIC, "ArithmeticException")                \
    X(TYPE_ARRAY_INDEX, "ArrayIndexOutOfBoundsException")    \
    X(TYPE_STRING_INDEX, "StringIndexOutOfBoundsException")  \
    X(TYPE_NEGATIVE_SIZE, "NegativeArraySizeException")      \
    X(TYPE_ARRAY_STORE, "ArrayStoreException")               \
    X(TYPE_INITIALIZER_ERROR, "ExceptionInInitializerError") \
    X(TYPE_NO_CLASS_DEF, "NoClassDefFoundError")

/* The core's numbers stand for Java's int, boolean, void, the null type, Object, Throwable,
 * NullPointerException and ClassCastException. */
#define AS_KNOWN_TYPE(type, name) type,
enum {
    TYPE_BYTE = FIRST_DECLARED_TYPE,
    TYPE_SHORT,
    TYPE_CHAR,
    TYPE_LONG,
    KNOWN_CLASSES(AS_KNOWN_TYPE) KNOWN_JAVA_TYPE_COUNT
};

static inline bool is_integral(Type type)
{
    return type == TYPE_INT || (type >= TYPE_BYTE && type <= TYPE_LONG);
}

static inline bool is_primitive(Type type)
{
    return type == TYPE_BOOL || is_integral(type);
}

static inline bool is_array(const ClassTable *classes, Type type)
{
    return classes->types[type].sort == SORT_ARRAY;
}

static inline Type element_type(const ClassTable *classes, Type array)
{
    return classes->types[array].java->element;
}

/* NO_TYPE for Object. An interface's is Object. */
static inline Type superclass_of(const ClassTable *classes, Type type)
{
    return classes->types[type].parent_count ? classes->types[type].parents[0] : NO_TYPE;
}

/* Those that are initialized after the superclass of `type` and before it, in order. */
static inline TypeList interfaces_initialized_with(const ClassTable *classes, Type type)
{
    return is_class(classes, type) ? classes->types[type].java->bridged : (TypeList){0};
}

/* What `type` declares or inherits for the instance method `called`; maybe abstract, or NULL. */
static inline const Method *find_override(const ClassTable *classes, Type type,
                                          const Method *called)
{
    return find_method(classes, type, called->java.selector);
}

#endif
